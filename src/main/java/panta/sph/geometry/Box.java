package panta.sph.geometry;

import java.util.List;

/** A box along the axes. With no depth in z it is a rectangle that extends through every z. */
public record Box(Vector min, Vector max) implements Shape {
  /** The smallest box that holds some points, or a single point if there are none. */
  public static Box around(List<Vector> points, Vector ifNone) {
    Box box = points.isEmpty() ? new Box(ifNone, ifNone) : new Box(points.get(0), points.get(0));
    for (Vector point : points) {
      box = new Box(box.min.min(point), box.max.max(point));
    }
    return box;
  }

  @Override
  public double distance(double x, double y, double z) {
    double dx = Math.max(min.x() - x, x - max.x());
    double dy = Math.max(min.y() - y, y - max.y());
    double dz = min.z() == max.z() ? Double.NEGATIVE_INFINITY : Math.max(min.z() - z, z - max.z());
    double deepest = Math.max(dx, Math.max(dy, dz));
    if (deepest <= 0) {
      return deepest;
    }
    dx = Math.max(dx, 0);
    dy = Math.max(dy, 0);
    dz = Math.max(dz, 0);
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  @Override
  public Box bounds() {
    return this;
  }

  public Vector size() {
    return max.minus(min);
  }

  public Vector center() {
    return min.plus(max).times(0.5);
  }
}
