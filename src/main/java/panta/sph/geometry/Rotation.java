package panta.sph.geometry;

/** A rotation, as a unit quaternion. */
public record Rotation(double w, double x, double y, double z) {
  public static final Rotation NONE = new Rotation(1, 0, 0, 0);

  /** The turn about a vector by its length in radians. */
  public static Rotation about(Vector turn) {
    double half = turn.length() / 2;
    Vector axis = turn.unit().times(Math.sin(half));
    return new Rotation(Math.cos(half), axis.x(), axis.y(), axis.z());
  }

  /** This rotation followed by another. */
  public Rotation then(Rotation next) {
    Vector a = new Vector(next.x, next.y, next.z);
    Vector b = new Vector(x, y, z);
    Vector v = b.times(next.w).plus(a.times(w)).plus(a.cross(b));
    double scalar = next.w * w - a.dot(b);
    double norm = Math.sqrt(scalar * scalar + v.dot(v));
    return new Rotation(scalar / norm, v.x() / norm, v.y() / norm, v.z() / norm);
  }

  public Rotation inverse() {
    return new Rotation(w, -x, -y, -z);
  }

  public Vector apply(Vector point) {
    return turn(w, point);
  }

  /** What the inverse rotation makes of a point. */
  public Vector undo(Vector point) {
    return turn(-w, point);
  }

  /** Without vectors in between, since the solver calls it for each particle near a body. */
  private Vector turn(double scalar, Vector p) {
    double tx = 2 * (y * p.z() - z * p.y());
    double ty = 2 * (z * p.x() - x * p.z());
    double tz = 2 * (x * p.y() - y * p.x());
    return new Vector(
        p.x() + scalar * tx + (y * tz - z * ty),
        p.y() + scalar * ty + (z * tx - x * tz),
        p.z() + scalar * tz + (x * ty - y * tx));
  }
}
