package panta.render.tank;

/**
 * Turns a value into a colour. The colours run from dark violet through teal to yellow, after
 * viridis: they grow steadily lighter, so they read the same with any colour vision.
 *
 * @param low the value of the darkest colour
 * @param high the value of the lightest colour
 */
public record ColourScale(double low, double high, boolean logarithmic) {
  private static final int[] STOPS = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  /** The colour at a share of the way along the scale. */
  public static int colourAt(double share) {
    double place = share > 0 ? Math.min(1, share) * (STOPS.length - 1) : 0;
    int stop = Math.min(STOPS.length - 2, (int) place);
    return Rgb.mix(STOPS[stop], STOPS[stop + 1], (int) (256 * (place - stop)));
  }

  /** How far along the scale a value is, from 0 to 1. */
  float share(double value) {
    return Rgb.unit(
        (float)
            (logarithmic
                ? Math.log(value / low) / Math.log(high / low)
                : (value - low) / (high - low)));
  }
}
