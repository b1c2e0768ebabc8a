package panta.render.tank.surface;

import java.util.Arrays;
import panta.render.tank.Rgb;

/**
 * Smooths the particles' graininess out of a surface's free faces. With G a Gaussian blur along the
 * surface, each vertex moves along its normal to 2Gx − G²x (Tukey's twicing), which shrinks nothing
 * to first order. It is left alone where that would move its neighbourhood by more than graininess
 * explains, so corners, ripples and threads keep their shape.
 */
final class Fairing {
  /** The most that graininess moves a surface, as a root mean square in spacings. */
  private static final float GRAIN = 0.2f;

  /** How far below its neighbourhood the bottom of a full crease lies, in spacings. */
  private static final float CREASE = 0.4f;

  private static final int MOST_NEIGHBOURS = 6;

  /** The vertices that have free faces. All other arrays count those alone. */
  private int[] free = new int[0];

  private int[] indices = new int[0];
  private int[] neighbours = new int[0];
  private int[] degrees = new int[0];
  private float[] blurred = new float[0];
  private float[] residual = new float[0];
  private float[] scratch = new float[0];
  private float[] moves = new float[0];
  private int count;

  /** Learns which vertices of a surface are neighbours. */
  void connect(Surface surface) {
    if (free.length < surface.vertices) {
      int room = surface.tags.length;
      free = new int[room];
      indices = new int[room];
      degrees = new int[room];
      moves = new float[room];
      neighbours = new int[MOST_NEIGHBOURS * room];
      blurred = new float[3 * room];
      residual = new float[3 * room];
      scratch = new float[3 * room];
    }
    Arrays.fill(indices, 0, surface.vertices, -1);
    count = 0;
    int order = surface.order();
    for (int face = 0; face < surface.faces; face++) {
      if (surface.kinds[face] == Surface.FREE) {
        int from = index(surface.corner(face, order - 1));
        for (int corner = 0; corner < order; corner++) {
          int to = index(surface.corner(face, corner));
          link(from, to);
          link(to, from);
          from = to;
        }
      }
    }
  }

  private int index(int vertex) {
    if (indices[vertex] < 0) {
      free[count] = vertex;
      degrees[count] = 0;
      indices[vertex] = count++;
    }
    return indices[vertex];
  }

  private void link(int from, int to) {
    int first = MOST_NEIGHBOURS * from;
    for (int at = first; at < first + degrees[from]; at++) {
      if (neighbours[at] == 3 * to) {
        return;
      }
    }
    neighbours[first + degrees[from]++] = 3 * to;
  }

  /**
   * Smooths the surface that was last connected, and finds its normals and creases.
   *
   * @param reach of G, in vertices
   * @param broad whether G is so wide that the local mean of the moves is a shrinkage, to be taken
   *     off
   */
  void smooth(Surface surface, int reach, boolean broad, float spacing) {
    smoothNormals(surface, Math.min(3, reach / 2));
    gather(surface.points, blurred);
    gather(surface.points, residual);
    blur(blurred, reach);
    for (int at = 0; at < 3 * count; at++) {
      residual[at] -= blurred[at];
    }
    System.arraycopy(residual, 0, blurred, 0, 3 * count);
    blur(blurred, reach);
    for (int index = 0; index < count; index++) {
      float move = 0;
      float hollow = 0;
      for (int axis = 0, at = 3 * index; axis < 3; axis++, at++) {
        move += (blurred[at] - residual[at]) * surface.normals[3 * free[index] + axis];
        hollow -= blurred[at] * surface.normals[3 * free[index] + axis];
      }
      surface.creases[free[index]] = Rgb.unit(hollow / (CREASE * spacing));
      moves[index] = move;
      residual[3 * index] = move * move / (GRAIN * GRAIN * spacing * spacing);
      residual[3 * index + 1] = move;
    }
    blur(residual, reach);
    for (int index = 0; index < count; index++) {
      float mean = broad ? residual[3 * index + 1] : 0;
      float excess = residual[3 * index];
      surface.move(free[index], (moves[index] - mean) / (1 + excess * excess * excess));
    }
    surface.findNormals();
  }

  /** Blurs the normals alone, whose slightest roughness a highlight would show. */
  void smoothNormals(Surface surface, int reach) {
    gather(surface.normals, blurred);
    blur(blurred, reach);
    for (int index = 0; index < count; index++) {
      System.arraycopy(blurred, 3 * index, surface.normals, 3 * free[index], 3);
    }
    surface.normalise();
  }

  private void gather(float[] all, float[] own) {
    for (int index = 0; index < count; index++) {
      int at = 3 * free[index];
      own[3 * index] = all[at];
      own[3 * index + 1] = all[at + 1];
      own[3 * index + 2] = all[at + 2];
    }
  }

  /**
   * Each cycle of n passes is a box filter 2n + 1 vertices wide, which would take n(n + 1)/3 plain
   * averages (fast semi-iterative diffusion). Two cycles are near enough to a Gaussian.
   */
  private void blur(float[] triples, int reach) {
    for (int cycle = 0; cycle < 2; cycle++) {
      System.arraycopy(triples, 0, scratch, 0, 3 * count);
      // The two arrays take turns, in the order that leaves the result in the first.
      for (int pass = 0; pass < reach; pass++) {
        boolean home = (reach - pass) % 2 == 1;
        average(
            home ? scratch : triples, home ? triples : scratch, (4f * pass + 2) / (2 * pass + 3));
      }
    }
  }

  /** Moves each triple of one array some way toward its neighbourhood's mean in another. */
  private void average(float[] from, float[] to, float way) {
    for (int index = 0; index < count; index++) {
      float x = from[3 * index];
      float y = from[3 * index + 1];
      float z = from[3 * index + 2];
      int first = MOST_NEIGHBOURS * index;
      for (int at = first + degrees[index] - 1; at >= first; at--) {
        int other = neighbours[at];
        x += from[other];
        y += from[other + 1];
        z += from[other + 2];
      }
      float share = 1f / (degrees[index] + 1);
      to[3 * index] += way * (x * share - to[3 * index]);
      to[3 * index + 1] += way * (y * share - to[3 * index + 1]);
      to[3 * index + 2] += way * (z * share - to[3 * index + 2]);
    }
  }
}
