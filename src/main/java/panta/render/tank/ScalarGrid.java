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
  private float[] before = new float[0];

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
      grid.origin[axis] = region.min().get(axis) - 0.5 * grid.cell[axis];
      grid.counts[axis] = flat && axis == 2 ? 1 : cells + 2;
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

  /** Takes the nodes of another grid. The values are left to be set. */
  public final void layOutAs(ScalarGrid other) {
    System.arraycopy(other.origin, 0, origin, 0, 3);
    System.arraycopy(other.cell, 0, cell, 0, 3);
    System.arraycopy(other.counts, 0, counts, 0, 3);
    allocate();
  }

  /** Makes room for the nodes. */
  public final void allocate() {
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

  /** How many cells along an axis a node is. */
  public final int step(int node, int axis) {
    return node / (axis == 0 ? 1 : axis == 1 ? counts[0] : counts[0] * counts[1]) % counts[axis];
  }

  public final boolean outermost(int node) {
    return ends(0, step(node, 0))
        || ends(1, step(node, 1))
        || (counts[2] > 1 && ends(2, step(node, 2)));
  }

  /** The coordinate in m at a number of cells along an axis. */
  public final double place(int axis, double steps) {
    return origin[axis] + steps * cell[axis];
  }

  /** How many cells along an axis a coordinate in m is. */
  public final double steps(int axis, double place) {
    return (place - origin[axis]) / cell[axis];
  }

  /** The cell along an axis that holds a coordinate in m, or else the nearest. */
  public final int cellOf(int axis, double place) {
    return counts[axis] == 1
        ? 0
        : Math.max(0, Math.min(counts[axis] - 2, (int) steps(axis, place)));
  }

  /** 2 for a single layer, or else 3. */
  public final int dimensions() {
    return counts[2] == 1 ? 2 : 3;
  }

  /** The value at a point in m, interpolated among all but the outermost nodes. */
  public final float sample(double x, double y, double z) {
    float i = inner(0, x);
    float j = inner(1, y);
    float k = counts[2] == 1 ? 0 : inner(2, z);
    int node = index((int) i, (int) j, (int) k);
    float near = inLayer(node, i - (int) i, j - (int) j);
    if (counts[2] == 1) {
      return near;
    }
    float far = inLayer(node + counts[0] * counts[1], i - (int) i, j - (int) j);
    return near + (k - (int) k) * (far - near);
  }

  private float inner(int axis, double place) {
    float steps = (float) steps(axis, place);
    int last = counts[axis] - 2;
    return steps > 1 ? (steps < last ? steps : last) : 1;
  }

  private float inLayer(int node, float x, float y) {
    int above = node + counts[0];
    float low = values[node] + x * (values[node + 1] - values[node]);
    float high = values[above] + x * (values[above + 1] - values[above]);
    return low + y * (high - low);
  }

  /** Gives each node a share, up to a third, of both its neighbours along an axis. */
  public final void blur(int axis, float share) {
    int stride = axis == 0 ? 1 : axis == 1 ? counts[0] : counts[0] * counts[1];
    int block = stride * counts[axis];
    float[] from = before = before.length < nodes() ? new float[values.length] : before;
    float[] to = values;
    System.arraycopy(to, 0, from, 0, nodes());
    for (int start = 0; start < nodes(); start += block) {
      for (int node = start + stride; node < start + block - stride; node++) {
        to[node] += share * (from[node - stride] + from[node + stride] - 2 * from[node]);
      }
    }
  }
}
