package panta.sph.geometry;

import java.util.List;

/** A point or direction, y up. In 2D, z is 0. */
public record Vector(double x, double y, double z) {
  public static final Vector ZERO = new Vector(0, 0, 0);
  public static final Vector X = new Vector(1, 0, 0);
  public static final Vector Y = new Vector(0, 1, 0);
  public static final Vector Z = new Vector(0, 0, 1);
  public static final List<Vector> AXES = List.of(X, Y, Z);

  /** The component along axis 0, 1 or 2. */
  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y, z + other.z);
  }

  public Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y, z - other.z);
  }

  public Vector times(double factor) {
    return new Vector(x * factor, y * factor, z * factor);
  }

  public double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** The smaller of each pair of components. */
  public Vector min(Vector other) {
    return new Vector(Math.min(x, other.x), Math.min(y, other.y), Math.min(z, other.z));
  }

  /** The larger of each pair of components. */
  public Vector max(Vector other) {
    return new Vector(Math.max(x, other.x), Math.max(y, other.y), Math.max(z, other.z));
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  /** The same direction at length 1; zero stays zero. */
  public Vector unit() {
    double length = length();
    return length == 0 ? this : times(1 / length);
  }
}
