package panta.scene.shape;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;

/** A polygon in x and y, drawn out along z. With no depth it extends through every z. */
public final class Prism implements Shape {
  private final double[] xs;
  private final double[] ys;
  private final double back;
  private final double front;
  private final Box bounds;

  /** The corners go round either way; their z is ignored. */
  public Prism(List<Vector> corners, double back, double front) {
    this.xs = corners.stream().mapToDouble(Vector::x).toArray();
    this.ys = corners.stream().mapToDouble(Vector::y).toArray();
    this.back = back;
    this.front = front;
    Box flat = Bounds.of(corners);
    this.bounds =
        new Box(
            new Vector(flat.min().x(), flat.min().y(), back),
            new Vector(flat.max().x(), flat.max().y(), front));
  }

  @Override
  public double distance(double x, double y, double z) {
    double nearest = Double.POSITIVE_INFINITY;
    boolean inside = false;
    for (int i = 0, previous = xs.length - 1; i < xs.length; previous = i++) {
      double edgeX = xs[previous] - xs[i];
      double edgeY = ys[previous] - ys[i];
      nearest = Math.min(nearest, Distances.squaredToSegment(x - xs[i], y - ys[i], edgeX, edgeY));
      if ((ys[i] > y) != (ys[previous] > y) && x < xs[i] + edgeX * (y - ys[i]) / edgeY) {
        inside = !inside;
      }
    }
    double flat = (inside ? -1 : 1) * Math.sqrt(nearest);
    if (back == front) {
      return flat;
    }
    double depth = Math.max(back - z, z - front);
    return flat > 0 && depth > 0 ? Distances.length(flat, depth) : Math.max(flat, depth);
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Prism that
        && bounds.equals(that.bounds)
        && Arrays.equals(xs, that.xs)
        && Arrays.equals(ys, that.ys);
  }

  @Override
  public int hashCode() {
    return bounds.hashCode();
  }
}
