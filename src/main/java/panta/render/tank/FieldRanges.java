package panta.render.tank;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import panta.measure.Colouring;
import panta.render.RoundNumbers;
import panta.sph.Frame;

/**
 * The ranges of the colour scales. A range ends on round numbers and only ever widens, so colours
 * do not flicker and a colour means the same while scrubbing. Tanks that share one instance share
 * their legend. Any thread may use it.
 */
public final class FieldRanges {
  private static final int SAMPLES = 600;

  /** The share of particles at each end that may lie beyond the scale. */
  private static final double OUTLIERS = 0.01;

  private final Map<Colouring, double[]> seen = new EnumMap<>(Colouring.class);

  /** Forgets what has been seen, for another scene or material. */
  public synchronized void reset() {
    seen.clear();
  }

  /** Ranges that start as these are, and widen on their own. */
  public synchronized FieldRanges copy() {
    FieldRanges copy = new FieldRanges();
    seen.forEach((colouring, range) -> copy.seen.put(colouring, range.clone()));
    return copy;
  }

  /** The scale for a frame, widened to hold it. */
  synchronized ColourScale scale(Colouring colouring, Frame frame) {
    double[] range =
        seen.computeIfAbsent(
            colouring, key -> new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY});
    widen(range, colouring, frame);
    double low = range[0] <= range[1] ? range[0] : 1;
    double high = range[0] <= range[1] ? range[1] : 1;
    return switch (colouring) {
      case MATERIAL, YIELDED, STRUCTURE, FROZEN -> new ColourScale(0, 1, false);
      case SPEED, STRAIN -> new ColourScale(0, RoundNumbers.atLeast(Math.max(high, 1e-3)), false);
      case SHEAR_RATE, STRESS -> {
        double top = decadeAbove(Math.max(high, 0.1));
        yield new ColourScale(top / 1e4, top, true);
      }
      case VISCOSITY -> {
        double bottom = 1 / decadeAbove(1 / low);
        yield new ColourScale(bottom, Math.max(10 * bottom, decadeAbove(high)), true);
      }
      case STRETCH -> new ColourScale(1, 1 + RoundNumbers.atLeast(Math.max(high - 1, 0.1)), false);
      case PRESSURE, NORMAL_STRESS -> {
        // A trace of suction at a free surface is not worth a part of the scale.
        double bottom = -low > 0.05 * Math.abs(high) ? -RoundNumbers.atLeast(-low) : 0;
        yield new ColourScale(bottom, RoundNumbers.atLeast(Math.max(high, 1)), false);
      }
      case TEMPERATURE -> {
        double bottom = 10 * Math.floor(low / 10 + 1e-3);
        double top = Math.max(bottom + 10, 10 * Math.ceil(high / 10 - 1e-3));
        yield new ColourScale(bottom, top, false);
      }
    };
  }

  private static double decadeAbove(double value) {
    return Math.pow(10, Math.ceil(Math.log10(value) - 1e-6));
  }

  private static void widen(double[] range, Colouring colouring, Frame frame) {
    int samples = Math.min(SAMPLES, frame.size());
    float[] values = new float[samples];
    int count = 0;
    for (int sample = 0; sample < samples; sample++) {
      // A large prime stride does not fall in step with the rows that particles start in.
      int particle = (int) (sample * 15_485_863L % frame.size());
      float value = colouring.value(frame, particle);
      if (Float.isFinite(value) && (value > 0 || colouring != Colouring.VISCOSITY)) {
        values[count++] = value;
      }
    }
    if (count > 0) {
      Arrays.sort(values, 0, count);
      int skipped = (int) (OUTLIERS * count);
      range[0] = Math.min(range[0], values[skipped]);
      range[1] = Math.max(range[1], values[count - 1 - skipped]);
    }
  }
}
