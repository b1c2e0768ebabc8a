package panta.sph.boundary;

import java.util.ArrayList;
import java.util.List;
import panta.sph.core.Matrices;
import panta.sph.geometry.Box;
import panta.sph.geometry.Lattice;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;

/**
 * A shape's volume, centroid and tensor of inertia at unit density, by summing over a fine grid.
 */
final class Inertia {
  final double volume;
  final Vector centre;
  private final double[] tensor = new double[9];
  private final double[] inverse = new double[9];

  Inertia(Shape shape, int dimensions) {
    Box box = Lattice.bounds(shape, dimensions);
    Vector size = box.size();
    int cells = dimensions == 2 ? 160 : 40;
    Vector step = size.times(1.0 / cells);
    double cell = step.x() * step.y() * (dimensions == 3 ? step.z() : 1);
    List<Vector> points = new ArrayList<>();
    Vector sum = Vector.ZERO;
    for (int k = 0; k < (dimensions == 3 ? cells : 1) * cells * cells; k++) {
      Vector offset =
          new Vector(
              (k % cells + 0.5) * step.x(),
              (k / cells % cells + 0.5) * step.y(),
              (k / cells / cells + 0.5) * step.z());
      if (shape.distance(box.min().plus(offset)) < 0) {
        points.add(box.min().plus(offset));
        sum = sum.plus(box.min().plus(offset));
      }
    }
    Vector mean = points.isEmpty() ? box.center() : sum.times(1.0 / points.size());
    centre = mean.minus(box.center()).length() < 1e-9 * size.length() ? box.center() : mean;
    volume = cell * Math.max(1, points.size());
    Matrices.addToDiagonal(tensor, 0, 3, volume * step.dot(step) / 12);
    for (Vector point : points) {
      Vector arm = point.minus(centre);
      Matrices.addToDiagonal(tensor, 0, 3, cell * arm.dot(arm));
      for (int k = 0; k < 9; k++) {
        tensor[k] -= cell * arm.get(k / 3) * arm.get(k % 3);
      }
    }
    Matrices.invert(tensor, inverse, 0);
  }

  Vector times(Vector spin, Rotation rotation) {
    return turned(tensor, spin, rotation);
  }

  Vector inverseTimes(Vector momentum, Rotation rotation) {
    return turned(inverse, momentum, rotation);
  }

  private static Vector turned(double[] m, Vector world, Rotation rotation) {
    return rotation.apply(Matrices.times(m, 0, rotation.undo(world)));
  }
}
