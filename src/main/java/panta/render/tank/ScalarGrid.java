package panta.render.tank;

import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;

/** A number at each node of a lattice, x fastest. */
public class ScalarGrid {
  /** The place of the first node, in m. */
  public final double[] origin = new double[3];

  /** The distance between nodes along each axis, in m. */
  public final double[] cell = new double[3];

  public final int[] counts = new int[3];
  public float[] values = new float[0];

  /**
   * How deep each node is inside a shape, within a region. The outermost nodes count as outside, so
   * the surface is closed. A region with no depth gives one layer.
   *
   * @param detail the cell size wanted, in m
   * @param most the most cells along an axis
   */
  public static ScalarGrid inside(Shape shape, Box region, double detail, int most) {
    ScalarGrid grid = new ScalarGrid();
    boolean flat = region.size().z() == 0;
    for (int axis = 0; axis < 3; axis++) {
      double length = region.size().get(axis);
      int cells = (int) Math.max(6, Math.min(most, Math.ceil(length / detail)));
      grid.cell[axis] = length / cells;
      grid.origin[axis] = region.min().get(axis) - 1.5 * grid.cell[axis];
      grid.counts[axis] = flat && axis == 2 ? 1 : cells + 4;
    }
    grid.allocate();
    int node = 0;
    for (int k = 0; k < grid.counts[2]; k++) {
      for (int j = 0; j < grid.counts[1]; j++) {
        for (int i = 0; i < grid.counts[0]; i++) {
          double depth = -shape.distance(grid.place(0, i), grid.place(1, j), grid.place(2, k));
          boolean outermost = grid.ends(0, i) || grid.ends(1, j) || (!flat && grid.ends(2, k));
          grid.values[node++] = (float) (outermost ? Math.min(depth, -1e-9) : depth);
        }
      }
    }
    return grid;
  }

  private boolean ends(int axis, int step) {
    return step == 0 || step == counts[axis] - 1;
  }

  final void allocate() {
    if (values.length < nodes()) {
      values = new float[nodes() * 5 / 4];
    }
  }

  public final int nodes() {
    return counts[0] * counts[1] * counts[2];
  }

  public final int index(int i, int j, int k) {
    return i + counts[0] * (j + counts[1] * k);
  }

  /** The coordinate in m at a number of cells along an axis. */
  public final double place(int axis, double steps) {
    return origin[axis] + steps * cell[axis];
  }
}
