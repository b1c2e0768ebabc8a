package panta.render.tank.flat;

import java.awt.Rectangle;
import java.util.Arrays;
import panta.render.tank.ScalarGrid;
import panta.render.tank.surface.Surface;

/**
 * How far below the free surface each node is, in pixels; negative just above it. The nearest
 * vertex is passed from node to node, down the picture and back (Danielsson's distance transform).
 * Nodes are the centres of every few pixels, with one layer to spare all round.
 */
final class DepthGrid extends ScalarGrid {
  /** The depth where there is no free surface at all. */
  private static final float BOTTOMLESS = 1e4f;

  /** Of each node; −1 for none. */
  int[] nearest = new int[0];

  /** Between nodes, in pixels. */
  int step;

  private float[] places = new float[0];

  /**
   * @param pixels x and y of each of the surface's vertices in the picture
   * @param spacing of the particles, in pixels
   */
  void fill(Surface surface, float[] pixels, Rectangle area, int every, float spacing) {
    step = every;
    places = pixels;
    // Nodes keep their places from frame to frame, or a surface at rest would shimmer.
    origin[0] = (area.x / step - 1) * step + 0.5;
    origin[1] = (area.y / step - 1) * step + 0.5;
    Arrays.fill(cell, step);
    counts[0] = area.width / step + 5;
    counts[1] = area.height / step + 5;
    counts[2] = 1;
    allocate();
    nearest = nearest.length < nodes() ? new int[values.length] : nearest;
    Arrays.fill(nearest, 0, nodes(), -1);
    Arrays.fill(values, 0, nodes(), BOTTOMLESS * BOTTOMLESS);
    for (int face = 0; face < surface.faces(); face++) {
      if (surface.kind(face) == Surface.FREE) {
        seed(surface.corner(face, 0));
        seed(surface.corner(face, 1));
      }
    }
    sweep(1);
    sweep(-1);
    measure(surface, spacing);
    for (int pass = 0; pass < 2; pass++) {
      blur(0, 0.25f);
      blur(1, 0.25f);
    }
  }

  private void seed(int vertex) {
    int column = cellOf(0, places[2 * vertex]);
    int row = cellOf(1, places[2 * vertex + 1]);
    for (int corner = 0; corner < 4; corner++) {
      int i = column + (corner & 1);
      int j = row + (corner >> 1);
      offer(index(i, j, 0), vertex, (float) place(0, i), (float) place(1, j));
    }
  }

  private void offer(int node, int vertex, float x, float y) {
    if (vertex >= 0 && vertex != nearest[node]) {
      float dx = places[2 * vertex] - x;
      float dy = places[2 * vertex + 1] - y;
      if (dx * dx + dy * dy < values[node]) {
        values[node] = dx * dx + dy * dy;
        nearest[node] = vertex;
      }
    }
  }

  private void sweep(int direction) {
    int columns = counts[0];
    float left = (float) origin[0];
    for (int row = direction > 0 ? 1 : counts[1] - 2;
        row >= 0 && row < counts[1];
        row += direction) {
      float y = (float) place(1, row);
      int start = row * columns;
      for (int column = 0, node = start; column < columns; column++, node++) {
        offer(node, nearest[node - direction * columns], left + column * step, y);
        offer(node, nearest[column > 0 ? node - 1 : node], left + column * step, y);
      }
      for (int column = columns - 2, node = start + column; column >= 0; column--, node--) {
        offer(node, nearest[node + 1], left + column * step, y);
      }
    }
  }

  /**
   * The distance is to a short piece of the nearest vertex's tangent, or the gaps between vertices
   * would show. Only the nodes just outside the surface matter in the air, and past a surface's end
   * its tangent says nothing of where the air is.
   */
  private void measure(Surface surface, float spacing) {
    float gap = 0.4f * spacing;
    for (int row = 0, node = 0; row < counts[1]; row++) {
      float y = (float) place(1, row);
      float x = (float) origin[0];
      for (int column = 0; column < counts[0]; column++, node++, x += step) {
        float square = values[node];
        int vertex = nearest[node];
        if (vertex >= 0 && square < 25 * step * step + gap * gap) {
          float below =
              surface.normals[3 * vertex] * (places[2 * vertex] - x)
                  - surface.normals[3 * vertex + 1] * (places[2 * vertex + 1] - y);
          float distance = (float) Math.sqrt(Math.max(below * below, square - gap * gap));
          values[node] = below < -0.5f * distance ? -distance : distance;
        } else {
          values[node] = (float) Math.sqrt(square - gap * gap);
        }
      }
    }
  }
}
