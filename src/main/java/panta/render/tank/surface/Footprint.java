package panta.render.tank.surface;

import panta.render.tank.ScalarGrid;

/** The block of a grid's nodes that a ball round a particle may reach. */
final class Footprint {
  /** How many nodes it has along each axis. */
  final int[] counts = new int[3];

  /** Along each axis, each node's squared distance from the particle, in radii. */
  final float[][] squares = new float[3][32];

  /** Its lowest node. */
  int first;

  /**
   * Moves to a point, and says whether it has any node there. Lengths are in m.
   *
   * @param border how many layers of nodes all round the grid to keep clear of
   */
  boolean place(ScalarGrid grid, double x, double y, double z, double radius, int border) {
    counts[2] = 1;
    squares[2][0] = 0;
    int k = grid.dimensions() == 2 ? 0 : span(grid, 2, z, radius, border);
    if (counts[2] <= 0) {
      return false;
    }
    first = grid.index(span(grid, 0, x, radius, border), span(grid, 1, y, radius, border), k);
    return counts[0] > 0 && counts[1] > 0;
  }

  private int span(ScalarGrid grid, int axis, double place, double radius, int border) {
    float at = (float) grid.steps(axis, place);
    float each = (float) (grid.cell[axis] / radius);
    float reach = Math.min(squares[axis].length / 2f - 1, 1 / each);
    int from = Math.max(border, (int) (at - reach + 1));
    counts[axis] = Math.min(grid.counts[axis] - 1 - border, (int) (at + reach)) - from + 1;
    float offset = (from - at) * each;
    for (int step = 0; step < counts[axis]; step++, offset += each) {
      squares[axis][step] = offset * offset;
    }
    return from;
  }

  /** A value, or 0 if it is negative, with no branch for the processor to mispredict. */
  static float positive(float value) {
    return 0.5f * (value + Math.abs(value));
  }
}
