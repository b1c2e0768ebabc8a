package panta.render.chart;

import java.util.stream.DoubleStream;
import panta.render.RoundNumbers;

/**
 * One axis of a {@link Plot}, and the mapping between its values and fractions of its length.
 *
 * @param title the quantity with its unit
 * @param low NaN if the axis is to be fitted to the data
 */
public record Axis(String title, boolean log, double low, double high) {
  private static final double FARTHEST = 1e30;

  public static Axis linear(String title) {
    return new Axis(title, false, Double.NaN, Double.NaN);
  }

  public static Axis log(String title) {
    return new Axis(title, true, Double.NaN, Double.NaN);
  }

  /** With a fixed range. One that cannot be drawn is fitted to the data instead. */
  public Axis between(double from, double to) {
    return new Axis(title, log, from, to);
  }

  /** Whether it has a range that can be drawn. */
  public boolean fixed() {
    return shows(low) && shows(high) && high > low;
  }

  /** Whether a value has a place on an axis of this kind, in range or not. */
  public boolean shows(double value) {
    return Math.abs(value) < 1e150 && (!log || value > 1e-150);
  }

  public boolean contains(double value) {
    return value >= low && value <= high;
  }

  /** Where a value lies: 0 at the low end and 1 at the high end. */
  public double fraction(double value) {
    return log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
  }

  /** The inverse of {@link #fraction}. */
  public double value(double fraction) {
    return log ? low * Math.pow(high / low, fraction) : low + fraction * (high - low);
  }

  /** The part between two fractions, which zooms or pans; itself if that goes absurdly far. */
  public Axis part(double from, double to) {
    Axis part = between(value(from), value(to));
    boolean sane =
        part.fixed()
            && part.high - part.low > 1e-4 * Math.abs(part.high)
            && part.high - part.low > 1 / FARTHEST
            && Math.max(-part.low, part.high) < FARTHEST
            && (!log || part.low > 1 / FARTHEST);
    return sane ? part : this;
  }

  /** With a round range that holds some values; a linear one takes in zero. */
  public Axis fitted(DoubleStream values) {
    var range =
        values.filter(value -> shows(value * 1e30) && shows(value / 1e30)).summaryStatistics();
    if (range.getCount() == 0) {
      return log ? between(0.1, 10) : between(0, 1);
    }
    double least = range.getMin();
    double most = range.getMax();
    if (log) {
      // More room below, where notes are written.
      double from =
          Math.floor(Math.log10(least) - 0.04 - 0.06 * (Math.log10(most) - Math.log10(least)));
      double to = Math.ceil(Math.log10(most) + 0.04);
      return between(Math.pow(10, from), Math.pow(10, to));
    }
    least = Math.min(0, least);
    most = Math.max(0, most);
    if (most - least < 1e-200) {
      return between(0, 1);
    }
    double step = RoundNumbers.atLeast((most - least) / 10);
    return between(step * Math.floor(least * 1.02 / step), step * Math.ceil(most * 1.02 / step));
  }
}
