package panta.scene.build;

import java.util.List;
import panta.scene.shape.Bowl;
import panta.scene.shape.Capsule;
import panta.scene.shape.Cone;
import panta.scene.shape.Ellipsoid;
import panta.scene.shape.Mesh;
import panta.scene.shape.Placed;
import panta.scene.shape.Prism;
import panta.scene.shape.Rounded;
import panta.scene.shape.Torus;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Sphere;
import panta.sph.geometry.Vector;
import panta.text.YamlNode;

/** Reads the shapes that are not made of other shapes. */
record Primitives(Quantities quantities, Box tank, MeshFiles meshes) {
  static final List<String> NAMES =
      List.of(
          "box",
          "sphere",
          "ellipsoid",
          "capsule",
          "cylinder",
          "cone",
          "torus",
          "bowl",
          "polygon",
          "mesh");

  /** Reads the value of one of the {@link #NAMES}. */
  Shape read(String name, YamlNode node) {
    return switch (name) {
      case "box" -> box(node.allowOnly("min", "max", "rounding"));
      case "sphere" -> new Sphere(center(node.allowOnly("center", "radius")), radius(node));
      case "ellipsoid" -> ellipsoid(node.allowOnly("center", "radii"));
      case "capsule" ->
          new Capsule(
              point(node.allowOnly("from", "to", "radius"), "from"),
              point(node, "to"),
              radius(node));
      case "cylinder" -> cone(node.allowOnly("from", "to", "radius"), radius(node));
      case "cone" ->
          cone(
              node.allowOnly("from", "to", "radius", "end-radius"),
              node.find("end-radius").map(end -> end.between(0, Quantities.LARGEST)).orElse(0.0));
      case "torus" -> torus(node.allowOnly("center", "radius", "tube-radius", "axis"));
      case "bowl" ->
          new Bowl(
              center(node.allowOnly("center", "radius", "thickness")),
              radius(node),
              Quantities.length(node.get("thickness")));
      case "polygon" -> polygon(node.allowOnly("points", "z"));
      case "mesh" -> mesh(node.allowOnly("file", "center", "size"));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private Vector point(YamlNode node, String key) {
    return quantities.vector(node.get(key));
  }

  private Vector center(YamlNode node) {
    return point(node, "center");
  }

  private static double radius(YamlNode node) {
    return Quantities.length(node.get("radius"));
  }

  private boolean flat() {
    return quantities.dimensions() == 2;
  }

  private Shape box(YamlNode node) {
    Box box = quantities.box(node);
    if (!node.has("rounding")) {
      return box;
    }
    Vector size = box.size();
    double thinnest = Math.min(Math.min(size.x(), size.y()), flat() ? size.x() : size.z());
    double radius = Math.min(Quantities.length(node.get("rounding")), 0.499 * thinnest);
    Vector inset = new Vector(radius, radius, flat() ? 0 : radius);
    return new Rounded(new Box(box.min().plus(inset), box.max().minus(inset)), radius);
  }

  private Shape ellipsoid(YamlNode node) {
    Vector radii = point(node, "radii");
    node.get("radii").items().forEach(Quantities::length);
    double depth = flat() ? Math.max(radii.x(), radii.y()) : radii.z();
    return new Ellipsoid(center(node), new Vector(radii.x(), radii.y(), depth));
  }

  private Shape cone(YamlNode node, double endRadius) {
    Vector from = point(node, "from");
    Vector to = point(node, "to");
    if (to.minus(from).length() < 1e-9) {
      throw node.get("to").error("'from' and 'to' are the same point.", "Move one of them.");
    }
    return new Cone(from, to, radius(node), endRadius);
  }

  private Shape torus(YamlNode node) {
    return new Torus(
        center(node),
        node.find("axis").map(quantities::direction).orElse(flat() ? Quantities.Z : Quantities.Y),
        radius(node),
        Quantities.length(node.get("tube-radius")));
  }

  private Shape polygon(YamlNode node) {
    List<Vector> corners =
        node.get("points").items().stream().map(point -> Quantities.components(point, 2)).toList();
    if (corners.size() < 3) {
      throw node.get("points")
          .error(
              "A polygon has 3 points or more, not " + corners.size() + ".",
              "Write them as [[0, 0], [1, 0], [0, 1]].");
    }
    Vector depths = depths(node);
    return new Prism(corners, depths.x(), depths.y());
  }

  /** The back and the front of what is drawn out along z, as an x and a y. */
  Vector depths(YamlNode node) {
    if (flat() || !node.has("z")) {
      return new Vector(tank.min().z(), tank.max().z(), 0);
    }
    Vector range = Quantities.components(node.get("z"), 2);
    if (range.y() <= range.x()) {
      throw node.get("z").error("The front is not beyond the back.", "Write 'z: [back, front]'.");
    }
    return range;
  }

  private Shape mesh(YamlNode node) {
    Mesh mesh = meshes.read(node.get("file"));
    Vector size = mesh.bounds().size();
    double longest = Math.max(size.x(), Math.max(size.y(), size.z()));
    double scale = node.find("size").map(Quantities::length).orElse(longest) / longest;
    Vector middle = mesh.bounds().center();
    Vector kept = new Vector(middle.x(), middle.y(), flat() ? 0 : middle.z());
    Vector center = node.has("center") ? center(node) : kept;
    return new Placed(mesh, new Pose(middle, center, Rotation.NONE), scale);
  }
}
