package panta.scene.build;

import java.util.ArrayList;
import java.util.List;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Domain;
import panta.sph.world.HeatSource;
import panta.sph.world.World;
import panta.text.Numbers;
import panta.text.Suggestions;
import panta.text.YamlNode;

/** Reads the part of a scene file that the solver needs. */
public final class WorldReader {
  /** In m/s². */
  public static final Vector USUAL_GRAVITY = new Vector(0, -9.81, 0);

  static final int MOST_BODIES = 200;
  private static final int MOST_HEAT_SOURCES = 100;
  private static final double MOST_STEPS = 1e9;

  private WorldReader() {}

  public static World read(YamlNode root, MeshFiles meshes) {
    Quantities quantities = new Quantities(dimensions(root));
    double spacing = spacing(root.get("spacing"));
    root.get("duration").positive();
    double duration = root.get("duration").between(0, Quantities.LONGEST);
    Domain domain = new DomainReader(quantities).read(root.get("domain"));
    ShapeReader shapes = new ShapeReader(quantities, domain.box(), meshes);
    SceneMaterials materials = new SceneMaterials(root);
    List<Body> bodies = bodies(root.get("bodies"), new BodyReader(quantities, shapes, materials));
    if (bodies.stream().allMatch(body -> body.material() < 0)) {
      throw root.get("bodies")
          .error("There is no material in the tank.", "Add a body with 'material: NAME'.");
    }
    List<HeatSource> sources = new ArrayList<>();
    for (YamlNode source : root.items("heat-sources")) {
      if (materials.used().stream().allMatch(material -> material.thermal() == null)) {
        throw source.error(
            "No material in this scene takes up heat.", "Give one 'thermal: {diffusivity: …}'.");
      }
      if (sources.size() == MOST_HEAT_SOURCES) {
        throw source.error(
            "There are more than " + MOST_HEAT_SOURCES + " heat sources.", "Use fewer.");
      }
      sources.add(heatSource(source, shapes, bodies));
    }
    return new World(
        quantities.dimensions(),
        spacing,
        root.find("gravity").map(quantities::vector).orElse(USUAL_GRAVITY),
        duration,
        longestStep(root, duration),
        domain,
        materials.used(),
        bodies,
        List.copyOf(sources));
  }

  public static double spacing(YamlNode node) {
    node.positive();
    return node.between(1e-9, 1000);
  }

  /** Where the key is absent, the tank's corners tell. */
  static int dimensions(YamlNode root) {
    if (!root.has("dimensions")) {
      YamlNode corner = root.get("domain").find("min").orElse(root);
      return corner.isList() && corner.items().size() == 3 ? 3 : 2;
    }
    YamlNode node = root.get("dimensions");
    if (node.number() != 2 && node.number() != 3) {
      throw node.error("'dimensions' must be 2 or 3, but is " + node.text() + ".", "Write 2 or 3.");
    }
    return node.integer();
  }

  private static double longestStep(YamlNode root, double duration) {
    double step = root.positive("time-step", Double.POSITIVE_INFINITY);
    if (duration / step > MOST_STEPS) {
      throw root.get("time-step")
          .error(
              "The run would take more than " + Numbers.count((long) MOST_STEPS) + " steps.",
              "Remove 'time-step': the solver chooses its own.");
    }
    return step;
  }

  static List<Body> bodies(YamlNode node, BodyReader reader) {
    List<YamlNode> items = node.items();
    if (items.size() > MOST_BODIES) {
      throw node.error(
          "There are " + items.size() + " bodies, over the limit of " + MOST_BODIES + ".",
          "Join some with 'union'.");
    }
    List<Body> bodies = new ArrayList<>();
    for (YamlNode item : items) {
      Body body = reader.read(item, bodies.size() + 1);
      int twin = bodies.stream().map(Body::name).toList().indexOf(body.name());
      if (twin >= 0) {
        throw item.find("name")
            .orElse(item)
            .error(
                "The body on line "
                    + items.get(twin).line()
                    + " is also named "
                    + Suggestions.quote(body.name())
                    + ".",
                "Give each body its own name.");
      }
      bodies.add(body);
    }
    return List.copyOf(bodies);
  }

  private static HeatSource heatSource(YamlNode node, ShapeReader shapes, List<Body> bodies) {
    node.allowOnly("region", "surface-of", "rate", "transfer", "temperature", "start", "stop");
    boolean air = node.has("transfer");
    if (air && node.has("rate")) {
      throw node.get("transfer")
          .error("A heat source has a 'rate' or a 'transfer', not both.", "Remove one of the two.");
    }
    List<String> names = bodies.stream().filter(b -> b.material() >= 0).map(Body::name).toList();
    Quantities.Period period = Quantities.Period.of(node);
    return new HeatSource(
        node.find("region").map(shapes::region).orElse(null),
        node.find("surface-of").map(body -> body.choice(names)).orElse(null),
        air ? 0 : node.get("rate").between(1e-9, 1e9),
        air ? node.get("transfer").between(1e-9, 1e9) : 0,
        Quantities.temperature(node.get("temperature")),
        period.start(),
        period.stop());
  }
}
