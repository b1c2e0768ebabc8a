package panta.render.tank;

import java.awt.Color;

/** Arithmetic on colours packed as 0xRRGGBB. */
public final class Rgb {
  public static final int OPAQUE = 0xFF000000;
  public static final int WHITE = 0xFFFFFF;

  private Rgb() {}

  /** From the first colour at weight 0 to the second at weight 256. */
  public static int mix(int from, int to, int weight) {
    int rest = 256 - weight;
    int redBlue = ((from & 0xFF00FF) * rest + (to & 0xFF00FF) * weight) >>> 8;
    int green = ((from & 0xFF00) * rest + (to & 0xFF00) * weight) >>> 8;
    return redBlue & 0xFF00FF | green & 0xFF00;
  }

  /** Scaled by a factor, then lifted toward white by a gloss from 0 to 1. */
  public static int lit(int colour, float factor, float gloss) {
    float keep = factor * (1 - gloss);
    float lift = 255 * gloss;
    return pack(
        (colour >> 16 & 255) * keep + lift,
        (colour >> 8 & 255) * keep + lift,
        (colour & 255) * keep + lift);
  }

  /** From channels that are not negative. */
  public static int pack(float red, float green, float blue) {
    return Math.min(255, (int) (red + 0.5f)) << 16
        | Math.min(255, (int) (green + 0.5f)) << 8
        | Math.min(255, (int) (blue + 0.5f));
  }

  /** The nearest value from 0 to 1; 0 for one that is not a number. */
  public static float unit(float value) {
    return value > 0 ? (value < 1 ? value : 1) : 0;
  }

  /** From 0 to 255. */
  public static int brightness(int colour) {
    return (2 * (colour >> 16 & 255) + 5 * (colour >> 8 & 255) + (colour & 255)) >> 3;
  }

  public static Color awt(int colour) {
    return new Color(colour);
  }

  public static Color awt(int colour, double opacity) {
    return new Color((int) (255 * opacity) << 24 | colour & WHITE, true);
  }
}
