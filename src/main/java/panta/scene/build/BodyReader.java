package panta.scene.build;

import java.util.List;
import java.util.stream.Stream;
import panta.scene.Colours;
import panta.scene.MaterialReader;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Sphere;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Motion;
import panta.sph.world.Paint;
import panta.text.YamlNode;

/** Reads one entry of {@code bodies}: matter, a rigid body, an obstacle, a nozzle or an outlet. */
record BodyReader(Quantities quantities, ShapeReader shapes, SceneMaterials materials) {
  private static final int RIGID_COLOUR = 0xF4F4F0;
  private static final int OBSTACLE_COLOUR = 0x8A929B;

  private static final List<String> MATTER =
      withShape("name", "material", "velocity", "spin", "temperature", "hold");
  private static final List<String> RIGID = withShape("name", "rigid", "velocity", "spin");
  private static final List<String> OBSTACLE = withShape("name", "obstacle", "motion");
  private static final List<String> NOZZLE =
      List.of("name", "material", "nozzle", "velocity", "temperature", "motion", "colour", "paint");
  private static final List<String> OUTLET =
      withShape("name", "outlet").stream()
          .filter(key -> !key.equals("colour") && !key.equals("paint"))
          .toList();
  private static final List<String> ANY =
      Stream.of(MATTER, RIGID, OBSTACLE, NOZZLE, OUTLET).flatMap(List::stream).distinct().toList();

  private static List<String> withShape(String... keys) {
    return Stream.concat(Stream.of(keys), ShapeReader.KEYS.stream()).toList();
  }

  /** A body with no name is named for its place in the list, counted from 1. */
  Body read(YamlNode node, int place) {
    node.allowOnly(ANY);
    String name = node.text("name", "body-" + place);
    if (node.has("rigid")) {
      return rigid(name, only(node, RIGID, "A rigid body"));
    }
    if (node.has("obstacle")) {
      return obstacle(name, only(node, OBSTACLE, "An obstacle"));
    }
    if (node.has("outlet")) {
      return outlet(name, only(node, OUTLET, "An outlet"));
    }
    if (!node.has("material")) {
      throw node.error(
          "This body does not say what it is made of.",
          "Add 'material: NAME', 'rigid: {density: …}', 'obstacle: {}' or 'outlet: {}'.");
    }
    return node.has("nozzle")
        ? nozzle(name, only(node, NOZZLE, "A nozzle"))
        : matter(name, only(node, MATTER, "A body of material"));
  }

  private static YamlNode only(YamlNode node, List<String> keys, String kind) {
    node.entries()
        .forEach(
            (key, value) -> {
              if (!keys.contains(key)) {
                boolean obstacle = node.has("obstacle") && !key.equals("material");
                throw value.error(
                    kind + " cannot have '" + key + "'.",
                    obstacle ? "Remove it, or put it under 'obstacle' or 'motion'." : "Remove it.");
              }
            });
    return node;
  }

  private Body matter(String name, YamlNode node) {
    ShapeReader.Painted painted = shapes.read(node);
    return new Body.Matter(
        name,
        painted.shape(),
        materials.indexOf(node.get("material")),
        quantities.vector(node, "velocity"),
        quantities.spin(node),
        temperature(node),
        node.find("hold").map(shapes::region).orElse(null),
        painted.paint());
  }

  private Body rigid(String name, YamlNode node) {
    YamlNode rigid = node.get("rigid").allowOnly("density", "dimples", "contact-angle");
    Shape shape = plainShape(node);
    boolean dimples = rigid.flag("dimples", false);
    if (dimples && !(shape instanceof Sphere)) {
      throw rigid.error("Only a sphere can have dimples.", "Remove 'dimples'.");
    }
    return new Body.Rigid(
        name,
        shape,
        MaterialReader.density(rigid.get("density")),
        quantities.vector(node, "velocity"),
        quantities.spin(node),
        node.find("colour").map(Colours::read).orElse(RIGID_COLOUR),
        dimples ? Body.Rigid.Kind.GOLF_BALL : Body.Rigid.Kind.PLAIN,
        DomainReader.contactAngle(rigid));
  }

  private Body obstacle(String name, YamlNode node) {
    YamlNode surface =
        node.get("obstacle").allowOnly("cuts", "slip", "velocity", "temperature", "contact-angle");
    Shape shape = plainShape(node);
    return new Body.Obstacle(
        name,
        shape,
        motion(node, shape.bounds().center()),
        new DomainReader(quantities).wall(surface),
        surface.flag("cuts", false),
        node.find("colour").map(Colours::read).orElse(OBSTACLE_COLOUR));
  }

  private Body outlet(String name, YamlNode node) {
    YamlNode settings = node.get("outlet");
    if (!settings.isEmpty() && !(settings.isMap() && settings.entries().isEmpty())) {
      throw settings.error(
          "An outlet has no settings.", "Write 'outlet: {}', and give its shape beside that.");
    }
    return new Body.Outlet(name, shapes.read(node).shape());
  }

  private Shape plainShape(YamlNode node) {
    if (node.has("paint")) {
      throw node.get("paint").error("Only particles take paint.", "Give this body a 'colour'.");
    }
    return shapes.read(node).shape();
  }

  private Body nozzle(String name, YamlNode node) {
    YamlNode opening = node.get("nozzle").allowOnly("center", "diameter", "start", "stop");
    Vector center = quantities.vector(opening.get("center"));
    double diameter = Quantities.length(opening.get("diameter"));
    Vector velocity = quantities.vector(node.get("velocity"));
    if (velocity.length() < 1e-9) {
      throw node.get("velocity")
          .error("This nozzle pours nothing.", "Give the velocity at which material leaves it.");
    }
    Quantities.Period period = Quantities.Period.of(opening);
    Vector reach = new Vector(1, 1, quantities.dimensions() - 2).times(diameter / 2);
    Box bounds = new Box(center.minus(reach), center.plus(reach));
    return new Body.Nozzle(
        name,
        center,
        diameter,
        velocity,
        materials.indexOf(node.get("material")),
        temperature(node),
        period.start(),
        period.stop(),
        motion(node, center),
        new PaintReader(quantities, shapes).read(node, bounds, Paint.NONE));
  }

  private Motion motion(YamlNode node, Vector center) {
    return node.find("motion")
        .map(script -> ScriptedMotion.read(script, quantities, center))
        .orElse(Motion.STILL);
  }

  private static double temperature(YamlNode node) {
    return node.find("temperature").map(Quantities::temperature).orElse(Quantities.ROOM);
  }
}
