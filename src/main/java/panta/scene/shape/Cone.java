package panta.scene.shape;

import org.jspecify.annotations.Nullable;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;

/** A cone with flat ends, or with equal radii a cylinder. Its ends must be apart. */
public final class Cone implements Shape {
  private final Vector from;
  private final Vector axis;
  private final double length;
  private final double fromRadius;
  private final double toRadius;

  public Cone(Vector from, Vector to, double fromRadius, double toRadius) {
    this.from = from;
    this.axis = to.minus(from).unit();
    this.length = to.minus(from).length();
    this.fromRadius = fromRadius;
    this.toRadius = toRadius;
  }

  @Override
  public double distance(double x, double y, double z) {
    double px = x - from.x();
    double py = y - from.y();
    double pz = z - from.z();
    double along = px * axis.x() + py * axis.y() + pz * axis.z();
    double across = Math.sqrt(Math.max(0, px * px + py * py + pz * pz - along * along));
    double taper = toRadius - fromRadius;
    double side = Distances.squaredToSegment(across - fromRadius, along, taper, length);
    double base = Distances.squaredToSegment(across, along, fromRadius, 0);
    double tip = Distances.squaredToSegment(across, along - length, toRadius, 0);
    boolean inside = along > 0 && along < length && across < fromRadius + taper * along / length;
    return (inside ? -1 : 1) * Math.sqrt(Math.min(side, Math.min(base, tip)));
  }

  @Override
  public Box bounds() {
    return Bounds.join(
        Bounds.ofDisc(from, axis, fromRadius, 0),
        Bounds.ofDisc(from.plus(axis.times(length)), axis, toRadius, 0));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cone that
        && from.equals(that.from)
        && axis.equals(that.axis)
        && length == that.length
        && fromRadius == that.fromRadius
        && toRadius == that.toRadius;
  }

  @Override
  public int hashCode() {
    return from.hashCode();
  }
}
