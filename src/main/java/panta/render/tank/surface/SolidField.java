package panta.render.tank.surface;

import panta.render.tank.ScalarGrid;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;

/**
 * A solid's shape on a grid, in its own coordinates.
 *
 * @param depth how far inside it each node is, in m
 * @param filled the share of the smearing kernel round each node that it fills
 * @param region outside which it has no effect
 */
record SolidField(ScalarGrid depth, ScalarGrid filled, Box region) {
  private static final int MOST_FLAT_CELLS = 400;
  private static final int MOST_SPATIAL_CELLS = 72;

  /**
   * @param bounds of the part of the shape that matters; no depth in 2D
   * @param spread the kernel's standard deviation, in m
   */
  static SolidField of(Shape shape, Box bounds, double spread) {
    boolean flat = bounds.size().z() == 0;
    Vector margin = new Vector(1, 1, flat ? 0 : 1).times(3.5 * spread);
    Box region = new Box(bounds.min().minus(margin), bounds.max().plus(margin));
    ScalarGrid depth =
        ScalarGrid.inside(
            shape, region, (flat ? 0.6 : 1) * spread, flat ? MOST_FLAT_CELLS : MOST_SPATIAL_CELLS);
    ScalarGrid filled = new ScalarGrid();
    filled.layOutAs(depth);
    float ramp = (float) Math.max(depth.cell[0], Math.max(depth.cell[1], depth.cell[2]));
    for (int node = 0; node < depth.nodes(); node++) {
      filled.values[node] = Math.max(0, Math.min(1, 0.5f + depth.values[node] / ramp));
    }
    for (int axis = 0; axis < (flat ? 2 : 3); axis++) {
      // The ramp and the interpolation have already spread it by a variance of a quarter.
      double variance = Math.pow(spread / depth.cell[axis], 2) - 0.25;
      for (; variance > 0; variance -= 0.5) {
        filled.blur(axis, (float) Math.min(0.25, variance / 2));
      }
    }
    return new SolidField(depth, filled, region);
  }
}
