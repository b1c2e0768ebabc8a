package panta.render.tank;

/**
 * The colour of a clear material. As in the Beer–Lambert law, each channel of its own colour is
 * raised to a power that grows with its thickness, so honey runs from gold to brown. The power
 * levels off, or a deep pool would be black.
 */
public final class Absorption {
  /** The thickness that gives half of the deepest colour, in diagonals of the tank. */
  public static final float HALF_THICKNESS = 0.06f;

  private static final float LEAST = 0.22f;

  /** Powers from 0 to 2, in this many steps for each unit. */
  private static final int STEPS = 128;

  private static final byte[] POWERS = powers();

  private Absorption() {}

  private static byte[] powers() {
    byte[] powers = new byte[256 * 2 * STEPS];
    for (int at = 0; at < powers.length; at++) {
      double power = (double) (at >> 8) / STEPS;
      powers[at] = (byte) Math.round(255 * Math.pow(Math.max(2, at & 255) / 255.0, power));
    }
    return powers;
  }

  /**
   * What is seen of a material with something behind it.
   *
   * @param thickness along the line of sight, in units of {@link #HALF_THICKNESS}
   */
  public static int through(int colour, float clarity, float thickness, int behind) {
    if (clarity <= 0) {
      return colour;
    }
    // Even a drop must show, and the clearest liquids take longest to darken.
    float absorbed = LEAST + (thickness > 0 ? thickness : 0) * Rgb.unit(0.22f + 2 * (1 - clarity));
    float depth = absorbed / (1 + absorbed);
    int light = Rgb.mix(Rgb.WHITE, behind, (int) (256 * passed(clarity, depth)));
    int row = row(clarity, depth);
    return channel(row, colour, light, 16)
        | channel(row, colour, light, 8)
        | channel(row, colour, light, 0);
  }

  /** The share of the light that comes from behind. The rest is scattered from within. */
  private static float passed(float clarity, float depth) {
    return clarity * Rgb.unit(0.85f - depth * (0.25f + 2.5f * (1 - clarity)));
  }

  private static int row(float clarity, float depth) {
    float deepest = 0.85f + Rgb.unit(7 * (1 - clarity));
    float power = 1 + Rgb.unit(1.25f * clarity) * (deepest * (0.14f + 0.9f * depth) - 1);
    return (int) (STEPS * power) << 8;
  }

  private static int channel(int row, int colour, int light, int shift) {
    return ((POWERS[row | colour >> shift & 255] & 255) * ((light >> shift & 255) + 1) >> 8)
        << shift;
  }
}
