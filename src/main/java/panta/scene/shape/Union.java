package panta.scene.shape;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;

/** Several shapes as one. */
public final class Union implements Shape {
  private final Shape[] parts;
  private final Box[] boxes;
  private final Box bounds;

  public Union(List<Shape> parts) {
    this.parts = parts.toArray(Shape[]::new);
    this.boxes = parts.stream().map(Shape::bounds).toArray(Box[]::new);
    this.bounds = Arrays.stream(boxes).reduce(Bounds::join).orElseThrow();
  }

  @Override
  public double distance(double x, double y, double z) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < parts.length; k++) {
      // No part is nearer than its box, so most need no closer look.
      double least = boxes[k].distance(x, y, z);
      if (least < nearest) {
        nearest = Math.min(nearest, Math.max(least, parts[k].distance(x, y, z)));
      }
    }
    return nearest;
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Union that && Arrays.equals(parts, that.parts);
  }

  @Override
  public int hashCode() {
    return bounds.hashCode();
  }
}
