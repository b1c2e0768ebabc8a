package panta.scene.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import panta.rheology.Material;
import panta.scene.build.MeshFiles;
import panta.scene.build.PartReader;
import panta.scene.build.ShapeForm;
import panta.scene.build.WorldReader;
import panta.scene.shape.Capsule;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Sphere;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Domain;
import panta.sph.world.Paint;
import panta.text.YamlNode;
import panta.text.YamlPath;

/**
 * What a scene file draws, whether or not it is ready to run.
 *
 * @param spacing in m
 * @param gravity in m/s²
 * @param duration in s
 * @param materials those that its bodies use, with the main one first
 * @param parts the bodies, heat sources and instruments in the file's order, and then the walls
 */
public record Sketch(
    int dimensions,
    double spacing,
    Vector gravity,
    double duration,
    Domain domain,
    List<Material> materials,
    List<ScenePart> parts) {

  static Sketch read(YamlNode root, MeshFiles meshes) {
    PartReader reader = new PartReader(root, meshes);
    List<ScenePart> parts = new ArrayList<>();
    List<Body> bodies = reader.bodies(root.find("bodies").orElse(root.emptied()));
    for (int index = 0; index < bodies.size(); index++) {
      YamlNode node = root.items("bodies").get(index);
      parts.add(body(reader, YamlPath.of("bodies").then(index), node, bodies.get(index)));
    }
    for (int index = 0; index < root.items("heat-sources").size(); index++) {
      parts.add(heater(reader, index, root.items("heat-sources").get(index)));
    }
    for (int index = 0; index < root.items("instruments").size(); index++) {
      parts.add(instrument(reader, index, root.items("instruments").get(index)));
    }
    for (Domain.Side side : List.of(Domain.Side.values()).subList(0, 2 * reader.dimensions())) {
      String name = YamlNode.word(side);
      YamlPath path = YamlPath.of("domain", "walls", name);
      parts.add(new ScenePart(PartKind.WALL, name, path, null, null, 0, null));
    }
    return new Sketch(
        reader.dimensions(),
        WorldReader.spacing(root.get("spacing")),
        root.find("gravity").map(reader::vector).orElse(WorldReader.USUAL_GRAVITY),
        root.get("duration").positive(),
        reader.domain(),
        reader.materials(),
        List.copyOf(parts));
  }

  private static ScenePart body(PartReader reader, YamlPath path, YamlNode node, Body body) {
    PartKind kind = PartKind.OUTLET;
    Shape shape;
    int colour = 0;
    if (body instanceof Body.Nozzle nozzle) {
      shape = new Sphere(nozzle.center(), nozzle.diameter() / 2);
      colour = colour(reader.materials().get(body.material()), nozzle.paint(), shape);
      return new ScenePart(
          PartKind.NOZZLE, body.name(), path, shape, unplaced("nozzle", shape), colour, body);
    } else if (body instanceof Body.Matter matter) {
      Material material = reader.materials().get(body.material());
      kind = solid(material) ? PartKind.SOLID : PartKind.FLUID;
      shape = matter.shape();
      colour = colour(material, node.has("colour") ? matter.paint() : Paint.NONE, shape);
    } else if (body instanceof Body.Rigid rigid) {
      kind = PartKind.FREE_BODY;
      shape = rigid.shape();
      colour = rigid.colour();
    } else if (body instanceof Body.Obstacle obstacle) {
      kind = PartKind.OBSTACLE;
      shape = obstacle.shape();
      colour = obstacle.colour();
    } else {
      shape = ((Body.Outlet) body).shape();
    }
    return new ScenePart(kind, body.name(), path, shape, reader.form(node), colour, body);
  }

  /** Whether a body of a material is called a solid, and not a fluid. */
  public static boolean solid(Material material) {
    return material.elasticity() != null;
  }

  private static int colour(Material material, Paint paint, Shape shape) {
    int painted = paint.colourAt(shape.bounds().center());
    return painted == Paint.MATERIAL ? material.colour() : painted;
  }

  private static ScenePart heater(PartReader reader, int index, YamlNode node) {
    Optional<YamlNode> region = node.find("region");
    return new ScenePart(
        PartKind.HEATER,
        String.valueOf(index + 1),
        YamlPath.of("heat-sources").then(index),
        region.map(reader::region).orElse(null),
        region.map(reader::form).orElse(null),
        0,
        null);
  }

  private static ScenePart instrument(PartReader reader, int index, YamlNode node) {
    String key =
        Stream.of("probe", "profile", "flow-meter").filter(node::has).findFirst().orElse("");
    Shape shape = null;
    if (!key.isEmpty()) {
      YamlNode ends = node.get(key);
      boolean point = key.equals("probe");
      Vector from = reader.vector(ends.get(point ? "at" : "from"));
      shape = new Capsule(from, point ? from : reader.vector(ends.get("to")), 0);
    }
    return new ScenePart(
        PartKind.INSTRUMENT,
        node.get("name").text(),
        YamlPath.of("instruments").then(index),
        shape,
        shape == null ? null : unplaced(key, shape),
        0,
        null);
  }

  private static ShapeForm unplaced(String key, Shape shape) {
    return new ShapeForm(key, shape.bounds(), new Pose(Vector.ZERO, Vector.ZERO, Rotation.NONE), 1);
  }

  public Box tank() {
    return domain.box();
  }

  public Optional<ScenePart> part(YamlPath path) {
    return parts.stream().filter(part -> part.path().equals(path)).findFirst();
  }

  public Optional<ScenePart> body(String name) {
    return parts.stream()
        .filter(part -> part.body() != null && part.name().equals(name))
        .findFirst();
  }
}
