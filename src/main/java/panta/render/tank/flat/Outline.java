package panta.render.tank.flat;

import java.awt.geom.Path2D;
import java.util.LinkedHashMap;
import java.util.Map;
import panta.render.tank.ScalarGrid;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;

/** Traces a shape's section at z = 0, by marching squares. */
public final class Outline {
  private static final int CELLS = 320;

  private Outline() {}

  /** The outline within a region that has no depth, in m. */
  public static Path2D of(Shape shape, Box region) {
    double detail = Math.max(region.size().x(), region.size().y()) / CELLS;
    ScalarGrid grid = ScalarGrid.inside(shape, region, detail, CELLS);
    Map<Integer, Integer> next = links(grid);
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    while (!next.isEmpty()) {
      Integer edge = next.keySet().iterator().next();
      double[] drawn = crossing(grid, edge);
      double[] held = drawn;
      path.moveTo(drawn[0], drawn[1]);
      while ((edge = next.remove(edge)) != null) {
        double[] point = crossing(grid, edge);
        if (bends(drawn, held, point, 0.02 * detail)) {
          path.lineTo(held[0], held[1]);
          drawn = held;
        }
        held = point;
      }
      path.closePath();
    }
    return path;
  }

  /** Whether the middle of three points is off the line through the other two. */
  private static boolean bends(double[] from, double[] middle, double[] to, double tolerance) {
    double x = to[0] - from[0];
    double y = to[1] - from[1];
    return Math.abs(x * (middle[1] - from[1]) - y * (middle[0] - from[0]))
        > tolerance * Math.hypot(x, y);
  }

  /**
   * For each edge that the outline crosses, the next one. An edge is twice the index of its first
   * node, plus 1 if it runs up.
   */
  private static Map<Integer, Integer> links(ScalarGrid grid) {
    Map<Integer, Integer> next = new LinkedHashMap<>();
    int columns = grid.counts[0];
    int[] corners = {0, 1, columns + 1, columns, 0};
    int[] edges = {0, 3, 2 * columns, 1};
    for (int row = 0; row < grid.counts[1] - 1; row++) {
      for (int node = row * columns; node < (row + 1) * columns - 1; node++) {
        for (int side = 0; side < 4; side++) {
          if (grid.values[node + corners[side]] > 0 && grid.values[node + corners[side + 1]] <= 0) {
            int other = (side + 1) % 4;
            while (grid.values[node + corners[other + 1]] <= 0) {
              other = (other + 1) % 4;
            }
            next.put(2 * node + edges[side], 2 * node + edges[other]);
          }
        }
      }
    }
    return next;
  }

  private static double[] crossing(ScalarGrid grid, int edge) {
    int node = edge / 2;
    int columns = grid.counts[0];
    boolean up = edge % 2 == 1;
    double share = grid.values[node] / (grid.values[node] - grid.values[node + (up ? columns : 1)]);
    int row = node / columns;
    return new double[] {
      grid.place(0, node % columns + (up ? 0 : share)), grid.place(1, row + (up ? share : 0))
    };
  }
}
