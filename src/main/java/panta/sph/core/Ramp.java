package panta.sph.core;

/** A switch without a jump. */
public final class Ramp {
  private Ramp() {}

  /** Rises in a straight line from 0 at {@code low} to 1 at {@code high}. */
  public static double of(double value, double low, double high) {
    return value <= low ? 0 : value >= high ? 1 : (value - low) / (high - low);
  }
}
