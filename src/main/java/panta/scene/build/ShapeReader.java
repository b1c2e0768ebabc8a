package panta.scene.build;

import java.util.List;
import java.util.stream.Stream;
import panta.scene.shape.Difference;
import panta.scene.shape.Extruded;
import panta.scene.shape.Intersection;
import panta.scene.shape.Placed;
import panta.scene.shape.Revolved;
import panta.scene.shape.Union;
import panta.sph.geometry.Box;
import panta.sph.geometry.Lattice;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Sphere;
import panta.sph.geometry.Vector;
import panta.sph.world.Paint;
import panta.text.YamlNode;

/** Reads a shape with its parts, its colours and its placing. */
final class ShapeReader {
  private static final List<String> SHAPES =
      Stream.concat(
              Primitives.NAMES.stream(),
              Stream.of("union", "subtract", "intersect", "shape", "extrude", "revolve"))
          .toList();

  /** The keys that describe a shape, beside which a body has its own. */
  static final List<String> KEYS =
      Stream.concat(SHAPES.stream(), Stream.of("scale", "rotate", "move", "colour", "paint"))
          .toList();

  /** The limit on shapes in a scene, parts included; a polygon counts once for each point. */
  static final int MOST = 1000;

  /** A shape and the colours that it gives its particles. */
  record Painted(Shape shape, Paint paint) {}

  private final Quantities quantities;
  private final Primitives primitives;
  private int count;

  ShapeReader(Quantities quantities, Box tank, MeshFiles meshes) {
    this.quantities = quantities;
    this.primitives = new Primitives(quantities, tank, meshes);
  }

  /** A region: a shape, or a box's {@code min} and {@code max} alone. */
  Shape region(YamlNode node) {
    if (node.has("min") || node.has("max")) {
      return quantities.box(node.allowOnly("min", "max"));
    }
    return part(node).shape();
  }

  Painted part(YamlNode node) {
    return read(node.allowOnly(KEYS));
  }

  /** Reads the {@link #KEYS} of a node, whose other keys are the caller's to check. */
  Painted read(YamlNode node) {
    List<String> given = node.entries().keySet().stream().filter(SHAPES::contains).toList();
    if (given.isEmpty()) {
      throw node.error(
          "This has no shape.",
          "Add one, such as 'box: {min: …, max: …}' or 'sphere: {center: …, radius: …}'.");
    }
    if (given.size() > 1) {
      throw node.get(given.get(1))
          .error(
              "There are two shapes here, '" + given.get(0) + "' and '" + given.get(1) + "'.",
              "Keep one, or list both under 'union'.");
    }
    YamlNode details = node.get(given.get(0));
    count += given.get(0).equals("polygon") ? details.items("points").size() : 1;
    if (count > MOST) {
      throw node.error(
          "There are more than " + MOST + " shapes and polygon points.", "Use fewer, or a mesh.");
    }
    Painted bare = bare(given.get(0), details);
    Paint paint = new PaintReader(quantities, this).read(node, bare.shape().bounds(), bare.paint());
    return place(node, new Painted(bare.shape(), paint));
  }

  /** How the shape of a body or a region is written. */
  ShapeForm form(YamlNode node) {
    if (node.has("min")) {
      Box box = quantities.box(node);
      return new ShapeForm("", box, new Pose(box.center(), box.center(), Rotation.NONE), 1);
    }
    String key =
        node.entries().keySet().stream().filter(SHAPES::contains).findFirst().orElseThrow();
    Box bounds = bare(key, node.get(key)).shape().bounds();
    return new ShapeForm(key, bounds, pose(node, bounds.center()), scale(node));
  }

  private Painted bare(String name, YamlNode node) {
    if (name.equals("extrude") || name.equals("revolve")) {
      return swept(name, node);
    }
    if (Primitives.NAMES.contains(name)) {
      return new Painted(primitives.read(name, node), Paint.NONE);
    }
    if (name.equals("shape")) {
      return part(node);
    }
    List<Painted> parts = node.items().stream().map(this::part).toList();
    if (parts.size() < (name.equals("union") ? 1 : 2)) {
      throw node.error("'" + name + "' has too few shapes.", "List two or more under it.");
    }
    List<Shape> shapes = parts.stream().map(Painted::shape).toList();
    Shape first = shapes.get(0);
    Paint firstPaint = parts.get(0).paint();
    return switch (name) {
      case "subtract" ->
          new Painted(
              new Difference(first, new Union(shapes.subList(1, shapes.size()))), firstPaint);
      case "intersect" ->
          new Painted(shapes.stream().reduce(Intersection::new).orElseThrow(), firstPaint);
      default -> new Painted(new Union(shapes), unionPaint(parts));
    };
  }

  /** A 3D shape from a 2D one, which is written beside the keys that say how. */
  private Painted swept(String name, YamlNode node) {
    if (quantities.dimensions() == 2) {
      throw node.error(
          "'" + name + "' makes a 3D shape from a 2D one, and this is 2D.",
          "Write the shape without it.");
    }
    boolean extruded = name.equals("extrude");
    List<String> own = extruded ? List.of("z") : List.of("axis", "through");
    node.allowOnly(Stream.concat(KEYS.stream(), own.stream()).toList());
    Quantities plane = new Quantities(2);
    Box tank = primitives.tank();
    ShapeReader flat = new ShapeReader(plane, Lattice.bounds(tank, 2), primitives.meshes());
    flat.count = count;
    Painted section = flat.read(node);
    count = flat.count;
    Paint paint = section.paint();
    if (extruded) {
      Vector depths = primitives.depths(node);
      return new Painted(
          new Extruded(section.shape(), depths.x(), depths.y()),
          paint == Paint.NONE ? paint : new Paints.Through(paint));
    }
    int axis = node.find("axis").map(plane::axis).orElse(1);
    Revolved shape = new Revolved(section.shape(), axis, quantities.vector(node, "through"));
    return new Painted(shape, paint == Paint.NONE ? paint : new Paints.Round(paint, shape));
  }

  private static Paint unionPaint(List<Painted> parts) {
    if (parts.stream().allMatch(part -> part.paint() == Paint.NONE)) {
      return Paint.NONE;
    }
    return new Paints.Parts(parts.get(0).paint(), parts.subList(1, parts.size()));
  }

  private Painted place(YamlNode node, Painted painted) {
    if (!node.has("scale") && !node.has("rotate") && !node.has("move")) {
      return painted;
    }
    Shape shape = painted.shape();
    Pose pose = pose(node, shape.bounds().center());
    double scale = scale(node);
    Placed placed = new Placed(shape, pose, scale);
    double size = placed.bounds().size().length();
    if (!(size < 1e12)) {
      throw node.error("This shape is absurdly large.", "Check 'scale'.");
    }
    Paint paint = painted.paint();
    return new Painted(
        simplest(shape, placed, pose, scale),
        paint == Paint.NONE ? paint : new Paints.Moved(paint, placed));
  }

  private Pose pose(YamlNode node, Vector middle) {
    Vector pivot = middle;
    Rotation rotation = Rotation.NONE;
    if (node.has("rotate")) {
      YamlNode turn = node.get("rotate");
      YamlNode degrees =
          turn.isMap() ? turn.allowOnly("degrees", "axis", "about").get("degrees") : turn;
      Vector axis = turn.isMap() ? quantities.turningAxis(turn) : Quantities.Z;
      rotation = Rotation.about(axis.times(Math.toRadians(Quantities.signed(degrees))));
      pivot = turn.isMap() && turn.has("about") ? quantities.vector(turn.get("about")) : pivot;
    }
    return new Pose(pivot, pivot.plus(quantities.vector(node, "move")), rotation);
  }

  private static double scale(YamlNode node) {
    return node.find("scale").map(value -> value.between(1e-6, 1e6)).orElse(1.0);
  }

  /** A moved box is still a box, and a ball a ball: those are quicker and their bounds tight. */
  private static Shape simplest(Shape shape, Placed placed, Pose pose, double scale) {
    if (shape instanceof Sphere sphere) {
      return new Sphere(placed.bounds().center(), sphere.radius() * scale);
    }
    return shape instanceof Box && pose.rotation().equals(Rotation.NONE) ? placed.bounds() : placed;
  }
}
