package panta.render.tank.surface;

import java.util.function.IntUnaryOperator;
import panta.render.tank.ScalarGrid;

/**
 * Turns a level of a 2D or 3D grid into a surface, by the method of surface nets: a vertex in each
 * cell that the level passes through, and a face across each edge that it crosses. The outermost
 * nodes must be below the level. What reaches them is cut off flat, midway to the next layer.
 */
public final class SurfaceNet {
  private int[] vertexOfCell = new int[0];
  private final float[] values = new float[8];
  private final int[] at = new int[3];
  private final int[] strides = new int[3];

  /**
   * Fills a surface with that of all that is above a level.
   *
   * @param tag of a cell's vertex, given the cell's lowest node
   */
  public void build(ScalarGrid grid, float level, IntUnaryOperator tag, Surface surface) {
    surface.clear(grid.dimensions());
    if (vertexOfCell.length < grid.nodes()) {
      vertexOfCell = new int[grid.values.length];
    }
    int row = grid.counts[0];
    int layer = grid.dimensions() == 2 ? 0 : row * grid.counts[1];
    strides[0] = 1;
    strides[1] = row;
    strides[2] = layer;
    float[] all = grid.values;
    for (int k = 0; k < Math.max(1, grid.counts[2] - 1); k++) {
      for (int j = 0; j < grid.counts[1] - 1; j++) {
        int inside = 0;
        for (int i = 0, node = grid.index(0, j, k); i < row - 1; i++, node++) {
          inside =
              inside >> 1 & 0x55
                  | (all[node + 1] > level ? 2 : 0)
                  | (all[node + 1 + row] > level ? 8 : 0)
                  | (all[node + 1 + layer] > level ? 32 : 0)
                  | (all[node + 1 + row + layer] > level ? 128 : 0);
          if (inside != 0 && inside != 255) {
            at[0] = i;
            at[1] = j;
            at[2] = k;
            vertexOfCell[node] = addVertex(grid, level, node, tag.applyAsInt(node), surface);
            addFaces(grid, node, inside, surface);
          }
        }
      }
    }
  }

  /** Adds a vertex at the mean of the places where the level crosses the cell's inner edges. */
  private int addVertex(ScalarGrid grid, float level, int node, int tag, Surface surface) {
    int corners = 1 << grid.dimensions();
    int sides = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      sides |= at[axis] == 0 || at[axis] == grid.counts[axis] - 2 ? 1 << axis : 0;
    }
    for (int corner = 0; corner < corners; corner++) {
      values[corner] =
          grid.values[node + grid.index(corner & 1, corner >> 1 & 1, corner >> 2)] - level;
    }
    float x = 0;
    float y = 0;
    float z = 0;
    int crossings = 0;
    for (int corner = 0; corner < corners; corner++) {
      for (int along = 1; along < corners; along *= 2) {
        if (((corner | sides) & along) == 0
            && (values[corner] > 0) != (values[corner | along] > 0)) {
          float share = values[corner] / (values[corner] - values[corner | along]);
          x += along == 1 ? share : corner & 1;
          y += along == 2 ? share : corner >> 1 & 1;
          z += along == 4 ? share : corner >> 2;
          crossings++;
        }
      }
    }
    int central = crossings == 0 ? 7 : sides;
    return surface.addVertex(
        grid.place(0, at[0] + ((central & 1) != 0 ? 0.5 : x / crossings)),
        grid.place(1, at[1] + ((central & 2) != 0 ? 0.5 : y / crossings)),
        corners == 4 ? 0 : grid.place(2, at[2] + ((central & 4) != 0 ? 0.5 : z / crossings)),
        sides,
        tag);
  }

  /** Joins the cells round each edge from a cell's lowest corner that is crossed. */
  private void addFaces(ScalarGrid grid, int node, int inside, Surface surface) {
    boolean leaves = (inside & 1) != 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (leaves == ((inside >> (1 << axis) & 1) != 0)) {
        continue;
      }
      int kind =
          at[axis] == 0
              ? 2 * axis
              : at[axis] == grid.counts[axis] - 2 ? 2 * axis + 1 : Surface.FREE;
      int here = vertexOfCell[node];
      if (grid.dimensions() == 2) {
        int before = vertexOfCell[node - strides[1 - axis]];
        boolean arrives = leaves == (axis == 0);
        surface.addFace(kind, arrives ? before : here, arrives ? here : before, 0, 0);
      } else {
        int across = strides[(axis + 1) % 3];
        int beside = strides[(axis + 2) % 3];
        surface.addFace(
            kind,
            here,
            vertexOfCell[node - (leaves ? across : beside)],
            vertexOfCell[node - across - beside],
            vertexOfCell[node - (leaves ? beside : across)]);
      }
    }
  }
}
