package panta.render.tank.space;

import panta.render.tank.Pixels;

/**
 * Cuts a mesh's triangles into runs of pixels, for a subclass to fill. Neighbouring triangles share
 * no pixel and leave none out, which sums of thickness rely on.
 */
abstract class Rasteriser {
  /** The bits after the point in a place along a row. */
  private static final int FRACTION = 16;

  Pixels pixels = new Pixels(1, 1);

  /** The triangle's vertices. */
  int a;

  int b;
  int c;

  /** Whether the triangle faces the viewer. */
  boolean front;

  /** The weights of b and c, and the distance in m, at the first pixel of the run. */
  float weightB;

  float weightC;
  float distance;

  /** What each of those gains from one pixel to the next. */
  float stepB;

  float stepC;
  float stepDistance;

  /** Called for each triangle, before its runs. */
  void startTriangle() {}

  /** Fills the pixels from one index up to another. */
  abstract void fill(int from, int to);

  /**
   * @param backs whether triangles that face away are wanted too
   */
  final void draw(Pixels target, SeenMesh seen, boolean backs) {
    pixels = target;
    int[] corners = seen.mesh.corners;
    float[] at = seen.places;
    for (int corner = 0; corner < 3 * seen.mesh.triangles; corner += 3) {
      a = corners[corner];
      b = corners[corner + 1];
      c = corners[corner + 2];
      float area =
          (at[3 * b] - at[3 * a]) * (at[3 * c + 1] - at[3 * a + 1])
              - (at[3 * b + 1] - at[3 * a + 1]) * (at[3 * c] - at[3 * a]);
      front = area < 0;
      if (front || (backs && area > 0)) {
        scan(at, 1 / area);
      }
    }
  }

  private void scan(float[] at, float inverseArea) {
    int upper = at[3 * a + 1] <= at[3 * b + 1] ? 3 * a : 3 * b;
    int lower = 3 * (a + b) - upper;
    int top = at[3 * c + 1] < at[upper + 1] ? 3 * c : upper;
    int bottom = at[3 * c + 1] >= at[lower + 1] ? 3 * c : lower;
    int middle = 3 * (a + b + c) - top - bottom;
    int first = pixel(at[top + 1], pixels.height);
    int last = pixel(at[bottom + 1], pixels.height);
    if (first == last) {
      return;
    }
    float ax = at[3 * a];
    float ay = at[3 * a + 1];
    stepB = (at[3 * c + 1] - ay) * inverseArea;
    stepC = (ay - at[3 * b + 1]) * inverseArea;
    float downB = (ax - at[3 * c]) * inverseArea;
    float downC = (at[3 * b] - ax) * inverseArea;
    float fartherB = at[3 * b + 2] - at[3 * a + 2];
    float fartherC = at[3 * c + 2] - at[3 * a + 2];
    stepDistance = stepB * fartherB + stepC * fartherC;
    startTriangle();
    int turn = pixel(at[middle + 1], pixels.height);
    long longStep = step(at, top, bottom);
    long longEdge = crossing(at, top, bottom, first);
    long shortStep = step(at, top, middle);
    long shortEdge = crossing(at, top, middle, first);
    float startB = stepB * (0.5f - ax);
    float startC = stepC * (0.5f - ax);
    float down = first + 0.5f - ay;
    for (int y = first; y < last; y++, down++, longEdge += longStep, shortEdge += shortStep) {
      if (y == turn) {
        shortStep = step(at, middle, bottom);
        shortEdge = crossing(at, middle, bottom, y);
      }
      int left = Math.max(0, (int) (Math.min(longEdge, shortEdge) >> FRACTION));
      int right = Math.min(pixels.width, (int) (Math.max(longEdge, shortEdge) >> FRACTION));
      if (left < right) {
        weightB = startB + stepB * left + downB * down;
        weightC = startC + stepC * left + downC * down;
        distance = at[3 * a + 2] + weightB * fartherB + weightC * fartherC;
        fill(y * pixels.width + left, y * pixels.width + right);
      }
    }
  }

  /** How far across an edge moves with each row. */
  private static long step(float[] at, int from, int to) {
    return (long) ((at[to] - at[from]) / (at[to + 1] - at[from + 1]) * (1 << FRACTION));
  }

  /** Where an edge crosses the middle of a row, plus half a pixel. */
  private static long crossing(float[] at, int from, int to, int row) {
    float share = (row + 0.5f - at[from + 1]) / (at[to + 1] - at[from + 1]);
    return (long) ((at[from] + 0.5f + share * (at[to] - at[from])) * (1 << FRACTION));
  }

  /** The first pixel whose centre is past a place, from 0 to a limit. */
  private static int pixel(float place, int limit) {
    return Math.max(0, Math.min(limit, (int) (place + 0.5f)));
  }

  /** A mix of the vertices' colours, at weights of b and c. */
  final int blend(int[] colours, float ofB, float ofC) {
    int second = Math.max(0, Math.min(256, (int) (256 * ofB)));
    int third = Math.max(0, Math.min(256 - second, (int) (256 * ofC)));
    int first = 256 - second - third;
    int redBlue =
        (colours[a] & 0xFF00FF) * first
            + (colours[b] & 0xFF00FF) * second
            + (colours[c] & 0xFF00FF) * third;
    int green =
        (colours[a] & 0xFF00) * first
            + (colours[b] & 0xFF00) * second
            + (colours[c] & 0xFF00) * third;
    return redBlue >>> 8 & 0xFF00FF | green >>> 8 & 0xFF00;
  }

  /** One of some numbers that each vertex has, at weights of b and c. */
  final float between(float[] values, int each, int which, float ofB, float ofC) {
    float first = values[each * a + which];
    return first
        + ofB * (values[each * b + which] - first)
        + ofC * (values[each * c + which] - first);
  }
}
