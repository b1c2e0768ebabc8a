package panta.lab.study;

import java.util.Map;

/**
 * What to make of some tests.
 *
 * @param model the one to fit; empty for all that suit
 * @param fixed values to hold, by model and then by key
 * @param modes how many an elastic liquid has; 0 for as many as the data support
 * @param reference the temperature of a master curve, in °C; NaN for the middle one
 * @param shifts a master curve's factors by temperature, in place of those that would be found
 */
public record Plan(
    Aim aim,
    String model,
    Map<String, Map<String, Double>> fixed,
    int modes,
    double reference,
    Map<Double, Double> shifts) {
  /** What the tests are for. */
  public enum Aim {
    /** One material for all of them. */
    FIT,
    /** Flow models on the complex viscosity of frequency sweeps. */
    COX_MERZ,
    MASTER_CURVE,
    /** The data alone. */
    OVERLAY
  }

  public static Plan of(Aim aim) {
    return new Plan(aim, "", Map.of(), 0, Double.NaN, Map.of());
  }

  public Plan holding(Map<String, Map<String, Double>> values) {
    return new Plan(aim, model, values, modes, reference, shifts);
  }

  public Plan shifting(double degrees, Map<Double, Double> factors) {
    return new Plan(aim, model, fixed, modes, degrees, factors);
  }
}
