package panta.measure;

import panta.sph.Field;
import panta.sph.Frame;

/** A body's particles in horizontal bands of equal height, from the lowest to the highest. */
final class Layers {
  private static final int BANDS = 48;

  private final int[] counts = new int[BANDS];

  /** The mean of each band, in m and m/s. */
  private final float[] heights = new float[BANDS];

  private final float[] speeds = new float[BANDS];
  private final int particles;

  /** The body's edges, in m. */
  private final double bottom;

  private final double top;

  Layers(Frame frame, int[] own, double lowest, double highest) {
    particles = own.length;
    bottom = lowest - frame.world().spacing() / 2;
    top = highest + frame.world().spacing() / 2;
    for (int i : own) {
      float height = frame.get(Field.Y, i);
      int band = Math.min(BANDS - 1, (int) (BANDS * (height - lowest) / (highest - lowest)));
      counts[band]++;
      heights[band] += (height - heights[band]) / counts[band];
      speeds[band] += (frame.get(Field.VX, i) - speeds[band]) / counts[band];
    }
  }

  /** The share of the particles below a height in m. */
  double shareBelow(double height) {
    double below = 0;
    for (int band = 0; band < BANDS; band++) {
      below += heights[band] < height ? counts[band] : 0;
    }
    return below / particles;
  }

  /** The velocity to the right at a height in m, along the line through the two nearest bands. */
  double flowSpeed(double height) {
    int lower = -1;
    int upper = -1;
    for (int band = 0; band < BANDS; band++) {
      if (counts[band] > 0 && (lower < 0 || heights[upper] < height)) {
        lower = upper;
        upper = band;
      }
    }
    if (lower < 0) {
      return upper < 0 ? Double.NaN : speeds[upper];
    }
    double inside = Math.max(bottom, Math.min(top, height));
    double share = (inside - heights[lower]) / (heights[upper] - heights[lower]);
    return speeds[lower] + Math.max(-1, Math.min(2, share)) * (speeds[upper] - speeds[lower]);
  }
}
