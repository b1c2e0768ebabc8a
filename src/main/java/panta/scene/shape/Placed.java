package panta.scene.shape;

import org.jspecify.annotations.Nullable;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;

/** A shape scaled and turned about a pivot, and then moved. */
public final class Placed implements Shape {
  private final Shape shape;
  private final Vector pivot;
  private final Vector position;
  private final double scale;

  /** The shape's own axes in the tank, divided by the scale. */
  private final Vector alongX;

  private final Vector alongY;
  private final Vector alongZ;
  private final Box bounds;

  public Placed(Shape shape, Pose pose, double scale) {
    this.shape = shape;
    this.pivot = pose.pivot();
    this.position = pose.position();
    this.scale = scale;
    Rotation rotation = pose.rotation();
    this.alongX = rotation.apply(new Vector(1 / scale, 0, 0));
    this.alongY = rotation.apply(new Vector(0, 1 / scale, 0));
    this.alongZ = rotation.apply(new Vector(0, 0, 1 / scale));
    this.bounds =
        Bounds.of(
            Bounds.corners(shape.bounds()).stream()
                .map(corner -> position.plus(rotation.apply(corner.minus(pivot).times(scale))))
                .toList());
  }

  /** The point of the original shape that now lies at a point of the tank. */
  public Vector original(Vector point) {
    Vector offset = point.minus(position);
    return pivot.plus(new Vector(offset.dot(alongX), offset.dot(alongY), offset.dot(alongZ)));
  }

  @Override
  public double distance(double x, double y, double z) {
    double dx = x - position.x();
    double dy = y - position.y();
    double dz = z - position.z();
    return scale
        * shape.distance(
            pivot.x() + dx * alongX.x() + dy * alongX.y() + dz * alongX.z(),
            pivot.y() + dx * alongY.x() + dy * alongY.y() + dz * alongY.z(),
            pivot.z() + dx * alongZ.x() + dy * alongZ.y() + dz * alongZ.z());
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Placed that
        && shape.equals(that.shape)
        && pivot.equals(that.pivot)
        && position.equals(that.position)
        && alongX.equals(that.alongX)
        && alongY.equals(that.alongY);
  }

  @Override
  public int hashCode() {
    return bounds.hashCode();
  }
}
