package panta.render.tank.space;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import panta.render.tank.ScalarGrid;
import panta.sph.geometry.Box;

/**
 * Turns a level of a 3D grid into a mesh, by the method of surface nets: a vertex in each cell that
 * the level passes through, and a quadrilateral across each edge that it crosses.
 */
final class SurfaceNet {
  private int[] vertexOfCell = new int[0];
  private float[] sums = new float[0];
  private int[] neighbours = new int[0];
  private final float[] values = new float[8];

  /**
   * Fills a mesh with the surface of all that is above a level. The outermost nodes must be below.
   *
   * @param colour of a cell, given its lowest node
   */
  void build(ScalarGrid grid, float level, IntUnaryOperator colour, ColouredMesh mesh) {
    mesh.clear();
    if (vertexOfCell.length < grid.nodes()) {
      vertexOfCell = new int[grid.values.length];
    }
    int row = grid.counts[0];
    int layer = row * grid.counts[1];
    float[] all = grid.values;
    for (int k = 0; k < grid.counts[2] - 1; k++) {
      for (int j = 0; j < grid.counts[1] - 1; j++) {
        int inside = 0;
        for (int i = -1, node = grid.index(-1, j, k); i < row - 1; i++, node++) {
          inside =
              inside >> 1 & 0x55
                  | (all[node + 1] > level ? 2 : 0)
                  | (all[node + 1 + row] > level ? 8 : 0)
                  | (all[node + 1 + layer] > level ? 32 : 0)
                  | (all[node + 1 + row + layer] > level ? 128 : 0);
          if (inside != 0 && inside != 255 && i >= 0) {
            vertexOfCell[node] = addVertex(grid, level, i, j, k, colour.applyAsInt(node), mesh);
            join(mesh, node, inside, 2, row, layer);
            join(mesh, node, inside, 4, layer, 1);
            join(mesh, node, inside, 16, 1, row);
          }
        }
      }
    }
  }

  /** Adds a vertex at the mean of the places where the level crosses the cell's edges. */
  private int addVertex(
      ScalarGrid grid, float level, int i, int j, int k, int colour, ColouredMesh mesh) {
    for (int corner = 0; corner < 8; corner++) {
      values[corner] =
          grid.values[grid.index(i + (corner & 1), j + (corner >> 1 & 1), k + (corner >> 2))]
              - level;
    }
    float x = 0;
    float y = 0;
    float z = 0;
    int crossings = 0;
    for (int corner = 0; corner < 8; corner++) {
      for (int along = 1; along < 8; along *= 2) {
        if ((corner & along) == 0 && (values[corner] > 0) != (values[corner | along] > 0)) {
          float share = values[corner] / (values[corner] - values[corner | along]);
          x += along == 1 ? share : corner & 1;
          y += along == 2 ? share : corner >> 1 & 1;
          z += along == 4 ? share : corner >> 2;
          crossings++;
        }
      }
    }
    return mesh.addVertex(
        grid.place(0, i + x / crossings),
        grid.place(1, j + y / crossings),
        grid.place(2, k + z / crossings),
        colour);
  }

  /**
   * Joins the four cells round the edge from a cell's lowest corner to another, if it is crossed.
   */
  private void join(
      ColouredMesh mesh, int node, int inside, int otherCorner, int across, int beside) {
    boolean startsInside = (inside & 1) != 0;
    if (startsInside != ((inside & otherCorner) != 0)) {
      mesh.addQuad(
          vertexOfCell[node],
          vertexOfCell[node - (startsInside ? across : beside)],
          vertexOfCell[node - across - beside],
          vertexOfCell[node - (startsInside ? beside : across)]);
    }
  }

  /** Replaces each vertex's three numbers, a place or a normal, by the mean of its neighbours'. */
  void smooth(ColouredMesh mesh, float[] triples) {
    if (neighbours.length < mesh.vertices) {
      neighbours = new int[mesh.colours.length];
      sums = new float[3 * neighbours.length];
    }
    Arrays.fill(neighbours, 0, mesh.vertices, 1);
    System.arraycopy(triples, 0, sums, 0, 3 * mesh.vertices);
    for (int at = 0; at < 3 * mesh.triangles; at += 6) {
      int from = mesh.corners[at + 5];
      for (int corner = 0; corner < 4; corner++) {
        int to = mesh.corners[at + (corner == 3 ? 5 : corner)];
        neighbours[to]++;
        sums[3 * to] += triples[3 * from];
        sums[3 * to + 1] += triples[3 * from + 1];
        sums[3 * to + 2] += triples[3 * from + 2];
        from = to;
      }
    }
    for (int at = 0; at < 3 * mesh.vertices; at++) {
      triples[at] = sums[at] / neighbours[at / 3];
    }
  }

  /** Presses whatever sticks out of a box flat against its sides. */
  static void clip(ColouredMesh mesh, Box box) {
    for (int axis = 0; axis < 3; axis++) {
      float low = (float) box.min().get(axis);
      float high = (float) box.max().get(axis);
      for (int at = axis; at < 3 * mesh.vertices; at += 3) {
        float place = mesh.points[at];
        mesh.points[at] = place < low ? low : place > high ? high : place;
      }
    }
  }
}
