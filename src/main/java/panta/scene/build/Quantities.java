package panta.scene.build;

import java.util.List;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.text.Suggestions;
import panta.text.YamlNode;

/** Reads physical values, in a scene of 2 or 3 dimensions, and refuses absurd ones. */
public record Quantities(int dimensions) {
  /** In °C. */
  public static final double ROOM = 20;

  /** The limit on any coordinate, speed or acceleration, in SI units. */
  static final double LARGEST = 1e5;

  /** The limit on any time, in s. */
  public static final double LONGEST = 1e7;

  static final Vector X = new Vector(1, 0, 0);
  static final Vector Y = new Vector(0, 1, 0);
  static final Vector Z = new Vector(0, 0, 1);

  public static double temperature(YamlNode node) {
    return node.between(-273.15, 5000);
  }

  static double length(YamlNode node) {
    node.positive();
    return node.between(1e-9, LARGEST);
  }

  static double signed(YamlNode node) {
    return node.between(-LARGEST, LARGEST);
  }

  /** When something starts and stops, in s. */
  record Period(double start, double stop) {
    static Period of(YamlNode node) {
      double start = node.find("start").map(time -> time.between(0, LONGEST)).orElse(0.0);
      double stop = node.number("stop", Double.POSITIVE_INFINITY);
      if (stop <= start) {
        throw node.get("stop").error("'stop' is not after 'start'.", "Give a later time.");
      }
      return new Period(start, stop);
    }

    /** For how long it has been going on at a time. */
    double elapsed(double time) {
      return Math.max(start, Math.min(stop, time)) - start;
    }
  }

  public Vector vector(YamlNode node) {
    return components(node, dimensions);
  }

  /** Zero if the key is absent. */
  Vector vector(YamlNode parent, String key) {
    return parent.find(key).map(this::vector).orElse(Vector.ZERO);
  }

  static Vector components(YamlNode node, int count) {
    String form = count == 2 ? "[x, y]" : "[x, y, z]";
    List<YamlNode> items = node.isList() ? node.items() : List.of();
    if (items.size() != count) {
      throw node.error(
          Suggestions.quote(node.key())
              + " must be a list of "
              + count
              + " numbers here"
              + (node.isList() ? ", but has " + items.size() + "." : "."),
          "Write "
              + form
              + (items.size() > count ? " with decimal points" : "")
              + (node.isList() ? ", and check 'dimensions'." : "."));
    }
    return new Vector(
        signed(items.get(0)), signed(items.get(1)), count == 3 ? signed(items.get(2)) : 0);
  }

  /** A vector of length 1, given as a vector or as x, y or z. */
  Vector direction(YamlNode node) {
    if (node.isScalar()) {
      return List.of(X, Y, Z).get(axis(node));
    }
    Vector vector = vector(node);
    if (vector.length() < 1e-9) {
      throw node.error("This direction has no length.", "Write x, y or a vector that is not 0.");
    }
    return vector.unit();
  }

  /** 0, 1 or 2 for x, y or z. */
  int axis(YamlNode node) {
    List<String> axes = List.of("x", "y", "z").subList(0, dimensions);
    return axes.indexOf(node.choice(axes));
  }

  /** What a turn is about: z unless an {@code axis} is given, which only 3D allows. */
  Vector turningAxis(YamlNode parent) {
    if (dimensions == 2 && parent.has("axis")) {
      throw parent.get("axis").error("In 2D, things turn only in the plane.", "Remove 'axis'.");
    }
    return parent.find("axis").map(this::direction).orElse(Z);
  }

  /** In rad/s: a number for a spin about z or, in 3D, a vector. Zero if absent. */
  Vector spin(YamlNode parent) {
    return parent
        .find("spin")
        .map(node -> dimensions == 3 && node.isList() ? vector(node) : Z.times(signed(node)))
        .orElse(Vector.ZERO);
  }

  /** From the {@code min} and {@code max} of a node, whose other keys are the caller's to check. */
  Box box(YamlNode node) {
    Box box = new Box(vector(node.get("min")), vector(node.get("max")));
    for (int axis = 0; axis < dimensions; axis++) {
      if (box.size().get(axis) <= 0) {
        throw node.get("max")
            .error(
                "'max' is not beyond 'min' along " + "xyz".charAt(axis) + ".",
                "Give the lower corner as 'min' and the upper one as 'max'.");
      }
    }
    return box;
  }
}
