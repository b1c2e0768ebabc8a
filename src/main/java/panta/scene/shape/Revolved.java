package panta.scene.shape;

import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;

/**
 * What a shape's section at z = 0 sweeps out in a whole turn about an axis.
 *
 * @param axis 0 for one along x, and 1 for one along y
 * @param through a point of the axis, in m
 */
public record Revolved(Shape section, int axis, Vector through) implements Shape {
  private static final int HALVINGS = 16;

  @Override
  public double distance(double x, double y, double z) {
    double along = axis == 0 ? x : y;
    double radius = Distances.length((axis == 0 ? y : x) - through.get(1 - axis), z - through.z());
    return Math.min(onSide(1, along, radius), onSide(-1, along, radius));
  }

  /**
   * An edge of the section that lies on the axis is no face of the solid. Where it is the nearest
   * edge, the depth is taken from the first place farther out that has another.
   */
  private double onSide(int side, double along, double radius) {
    double distance = flat(along, side * radius);
    if (!nearestIsAxis(distance, radius)) {
      return distance;
    }
    double low = radius;
    double high = reach();
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = (low + high) / 2;
      if (nearestIsAxis(flat(along, side * middle), middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.min(distance, flat(along, side * high));
  }

  private static boolean nearestIsAxis(double distance, double radius) {
    return Math.abs(distance + radius) <= 1e-12 + 1e-9 * radius;
  }

  private double flat(double along, double across) {
    return axis == 0
        ? section.distance(along, through.y() + across, 0)
        : section.distance(through.x() + across, along, 0);
  }

  private double reach() {
    Box flat = section.bounds();
    double middle = through.get(1 - axis);
    return Math.max(middle - flat.min().get(1 - axis), flat.max().get(1 - axis) - middle);
  }

  /** The point of the section that passes through a point of the tank. */
  public Vector original(Vector point) {
    double along = point.get(axis);
    Vector offset = point.minus(through);
    double radius = Distances.length(offset.get(1 - axis), offset.z());
    double across = flat(along, radius) <= Math.max(0, flat(along, -radius)) ? radius : -radius;
    return axis == 0
        ? new Vector(along, through.y() + across, 0)
        : new Vector(through.x() + across, along, 0);
  }

  @Override
  public Box bounds() {
    Box flat = section.bounds();
    Box round = Bounds.around(through, new Vector(1, 1, 1).times(reach()));
    Box xs = axis == 0 ? flat : round;
    Box ys = axis == 0 ? round : flat;
    return new Box(
        new Vector(xs.min().x(), ys.min().y(), round.min().z()),
        new Vector(xs.max().x(), ys.max().y(), round.max().z()));
  }
}
