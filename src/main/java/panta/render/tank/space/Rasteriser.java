package panta.render.tank.space;

import java.util.Arrays;
import panta.render.tank.Pixels;
import panta.render.tank.Rgb;

/** Fills triangles and balls into a picture, keeping the nearest at each pixel. */
final class Rasteriser {
  private Pixels pixels = new Pixels(1, 1);

  /** One over the distance of what each pixel shows, which is linear across a triangle. */
  private float[] nearness = new float[0];

  private int[] rowAbove = new int[0];

  void start(Pixels target) {
    pixels = target;
    if (nearness.length != pixels.values.length || rowAbove.length != pixels.width) {
      nearness = new float[pixels.values.length];
      rowAbove = new int[pixels.width];
    }
    Arrays.fill(nearness, 0);
  }

  /**
   * Fills a triangle that faces the viewer, blending the colours of its vertices.
   *
   * @param at pixel x, pixel y and distance of every vertex
   */
  void triangle(float[] at, int[] colours, int a, int b, int c) {
    float ax = at[3 * a];
    float ay = at[3 * a + 1];
    float bx = at[3 * b] - ax;
    float by = at[3 * b + 1] - ay;
    float cx = at[3 * c] - ax;
    float cy = at[3 * c + 1] - ay;
    float area = bx * cy - by * cx;
    if (!(area < -1e-4f)) {
      return;
    }
    int top = Math.max(0, ceiling(ay + least(0, least(by, cy)) - 0.5f));
    int bottom = Math.min(pixels.height, ceiling(ay - least(0, least(-by, -cy)) - 0.5f));
    // The weights of b and c, per pixel across and down.
    float bAcross = cy / area;
    float bDown = -cx / area;
    float cAcross = -by / area;
    float cDown = bx / area;
    float near = 1 / at[3 * a + 2];
    float nearB = 1 / at[3 * b + 2] - near;
    float nearC = 1 / at[3 * c + 2] - near;
    float nearAcross = bAcross * nearB + cAcross * nearC;
    boolean even = colours[a] == colours[b] && colours[a] == colours[c];
    for (int y = top; y < bottom; y++) {
      float dy = y + 0.5f - ay;
      float from = -Float.MAX_VALUE;
      float to = Float.MAX_VALUE;
      for (int edge = 0; edge < 3; edge++) {
        float slope = edge == 0 ? bAcross : edge == 1 ? cAcross : -bAcross - cAcross;
        float weight = edge == 0 ? bDown * dy : edge == 1 ? cDown * dy : 1 - (bDown + cDown) * dy;
        if (slope > 0) {
          from = -least(-from, weight / slope);
        } else if (slope < 0) {
          to = least(to, -weight / slope);
        }
      }
      int left = ceiling(-least(0, -(ax + from - 0.502f)));
      int right = ceiling(least(pixels.width, ax + to - 0.498f));
      float dx = left + 0.5f - ax;
      float weightB = bAcross * dx + bDown * dy;
      float weightC = cAcross * dx + cDown * dy;
      float here = near + weightB * nearB + weightC * nearC;
      for (int index = y * pixels.width + left; left < right; left++, index++) {
        if (here > nearness[index]) {
          nearness[index] = here;
          pixels.values[index] =
              Rgb.OPAQUE
                  | (even
                      ? colours[a]
                      : blend(colours[a], colours[b], colours[c], weightB, weightC));
        }
        here += nearAcross;
        weightB += bAcross;
        weightC += cAcross;
      }
    }
  }

  private static int blend(int a, int b, int c, float weightB, float weightC) {
    int second = Math.max(0, Math.min(256, (int) (256 * weightB)));
    int third = Math.max(0, Math.min(256 - second, (int) (256 * weightC)));
    int first = 256 - second - third;
    int redBlue = (a & 0xFF00FF) * first + (b & 0xFF00FF) * second + (c & 0xFF00FF) * third;
    int green = (a & 0xFF00) * first + (b & 0xFF00) * second + (c & 0xFF00) * third;
    return redBlue >>> 8 & 0xFF00FF | green >>> 8 & 0xFF00;
  }

  private static float least(float first, float second) {
    return first < second ? first : second;
  }

  private static int ceiling(float value) {
    int whole = (int) value;
    return value > whole && whole < Integer.MAX_VALUE ? whole + 1 : whole;
  }

  /** Fills a lit ball, given its centre's pixel and distance, and its radius in pixels and in m. */
  void ball(float[] at, float radius, float metres, int colour) {
    int right = Math.min(pixels.width - 1, (int) (at[0] + radius));
    int bottom = Math.min(pixels.height - 1, (int) (at[1] + radius));
    float nearest = 1 / (at[2] - metres);
    float near = 1 / at[2];
    for (int y = Math.max(0, (int) (at[1] - radius)); y <= bottom; y++) {
      float up = (at[1] - y - 0.5f) / radius;
      for (int x = Math.max(0, (int) (at[0] - radius)); x <= right; x++) {
        int index = y * pixels.width + x;
        if (nearest > nearness[index]) {
          float across = (x + 0.5f - at[0]) / radius;
          float left = 1 - across * across - up * up;
          float out = left > 0 ? (float) Math.sqrt(left) : 0;
          float here = near + out * (nearest - near);
          if (left > 0 && here > nearness[index]) {
            nearness[index] = here;
            pixels.values[index] = Rgb.OPAQUE | Lighting.shade(colour, across, up, out);
          }
        }
      }
    }
  }

  /** Softens the steps along every edge where the colour jumps. */
  void smoothEdges() {
    int width = pixels.width;
    int[] values = pixels.values;
    System.arraycopy(values, 0, rowAbove, 0, width);
    for (int y = 1; y < pixels.height - 1; y++) {
      int before = values[y * width];
      for (int x = 1, index = y * width + 1; x < width - 1; x++, index++) {
        int here = values[index];
        int above = rowAbove[x];
        int after = values[index + 1];
        int below = values[index + width];
        if (differ(before, after) || differ(above, below)) {
          int around = Rgb.mix(Rgb.mix(before, after, 128), Rgb.mix(above, below, 128), 128);
          values[index] = Rgb.OPAQUE | Rgb.mix(here, around, 150);
        }
        rowAbove[x] = here;
        before = here;
      }
    }
  }

  private static boolean differ(int first, int second) {
    return first != second && Math.abs((first >> 8 & 255) - (second >> 8 & 255)) > 18;
  }
}
