package panta.scene.document;

import static panta.scene.document.SceneEdit.group;

import java.util.List;
import java.util.Map;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/**
 * The shapes that the mouse draws. In a 3D tank a circle is a ball, and the rest fill its depth.
 */
public enum DrawnShape {
  /** From one corner to the opposite one. */
  RECTANGLE,
  /** From its centre to its edge. */
  CIRCLE,
  /** A bar with round ends, from one to the other. */
  LINE,
  /** Through all its corners. */
  POLYGON;

  /** Half the thickness of a new line, in spacings. */
  private static final double LINE_RADIUS = 1.5;

  /** Its key and values, from the points of a gesture. */
  Map<String, Object> keys(SceneEdit edit, List<Vector> points) {
    Box tank = edit.sketch().tank();
    Vector first = points.get(0);
    Vector last = points.get(points.size() - 1);
    double least = edit.sketch().spacing();
    return switch (this) {
      case RECTANGLE -> {
        Vector min = first.min(last);
        Vector max = first.max(last).max(min.plus(new Vector(least, least, 0)));
        yield group(
            "box",
            group(
                "min",
                edit.listed(atDepth(min, tank.min())),
                "max",
                edit.listed(atDepth(max, tank.max()))));
      }
      case CIRCLE -> {
        double radius = Math.max(least, last.minus(first).length());
        List<Double> center = edit.listed(atDepth(first, tank.center()));
        yield group("sphere", group("center", center, "radius", edit.rounded(radius)));
      }
      case LINE -> {
        double radius = edit.rounded(LINE_RADIUS * least);
        Map<String, Object> bar =
            group(
                "capsule",
                group("from", flat(edit, first), "to", flat(edit, last), "radius", radius));
        yield edit.sketch().dimensions() == 2 ? bar : group("extrude", bar);
      }
      case POLYGON ->
          group("polygon", group("points", points.stream().map(at -> flat(edit, at)).toList()));
    };
  }

  static Vector atDepth(Vector point, Vector depth) {
    return new Vector(point.x(), point.y(), depth.z());
  }

  private static List<Double> flat(SceneEdit edit, Vector point) {
    return edit.listed(point).subList(0, 2);
  }
}
