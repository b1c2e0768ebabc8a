package panta.rheology;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import panta.text.Numbers;

/**
 * Finds where a typed formula is negative, undefined or endless. It samples the rates, and then
 * looks closely wherever any part of the formula peaks, dips or changes sign, since a pole or a
 * narrow hole can lie between two samples.
 */
final class FormulaCheck {
  private static final int PER_DECADE = 12;
  private static final double[] RATES =
      IntStream.rangeClosed(0, 12 * PER_DECADE)
          .mapToDouble(i -> FormulaCurve.SLOWEST * Math.pow(10, (double) i / PER_DECADE))
          .map(rate -> Math.min(rate, FormulaCurve.FASTEST))
          .toArray();

  /** In Pa. No fluid bears more, so a formula that passes it has run away. */
  private static final double ENDLESS = 1e100;

  /** Enough thirds to narrow two samples down to neighbouring doubles. */
  private static final int NARROWINGS = 90;

  private final FlowFormula formula;
  private final FormulaCurve curve;

  private FormulaCheck(FlowFormula formula, FormulaCurve curve) {
    this.formula = formula;
    this.curve = curve;
  }

  /**
   * @throws InvalidParameterException for the formula's key, with the rate at which it fails
   */
  static void check(FlowFormula formula, Map<String, Double> values) {
    FormulaCheck check = new FormulaCheck(formula, new FlowFormula.Factory(formula).apply(values));
    double[] suspects =
        formula.arithmetic().parts(FlowFormula.RATE, values).stream()
            .flatMapToDouble(part -> Arrays.stream(turns(part)))
            .sorted()
            .toArray();
    Arrays.stream(suspects).forEach(check::seekPole);
    check.sample();
    Arrays.stream(suspects).forEach(check::seekHole);
    check.approachRest();
  }

  private boolean fails(double rate) {
    double stress = curve.typed(rate);
    return !(stress >= 0 && stress < ENDLESS);
  }

  private void sample() {
    for (int i = 0; i < RATES.length; i++) {
      if (fails(RATES[i])) {
        throw i > 0 ? from(RATES[i - 1], RATES[i]) : fromRest();
      }
    }
    if (Arrays.stream(RATES).allMatch(rate -> curve.typed(rate) == 0)) {
      throw refusal("zero at every shear rate");
    }
  }

  private InvalidParameterException from(double good, double bad) {
    double edge = edge(good, bad);
    return refusal(fault(edge) + " from a shear rate of " + rate(edge));
  }

  private InvalidParameterException fromRest() {
    String start = fault(RATES[0]) + " at a shear rate of " + rate(RATES[0]);
    for (int i = 1; i < RATES.length; i++) {
      if (!fails(RATES[i])) {
        return refusal(start + ", and up to " + rate(edge(RATES[i], RATES[i - 1])));
      }
    }
    return refusal(start + ", and fails at every higher one too");
  }

  /** The failing rate nearest to a good one, by bisection. */
  private double edge(double good, double bad) {
    double last = good;
    double first = bad;
    for (int i = 0; i < 40; i++) {
      double middle = (last + first) / 2;
      if (fails(middle)) {
        first = middle;
      } else {
        last = middle;
      }
    }
    return first;
  }

  /** The rates at which the size of a part has a peak or a dip, as at a pole or a zero. */
  private static double[] turns(DoubleUnaryOperator part) {
    double[] sizes = Arrays.stream(RATES).map(part).map(Math::abs).toArray();
    return IntStream.range(1, RATES.length - 1)
        .filter(i -> (sizes[i] - sizes[i - 1]) * (sizes[i + 1] - sizes[i]) < 0)
        .filter(i -> Math.abs(2 * sizes[i] - sizes[i - 1] - sizes[i + 1]) > 1e-9 * sizes[i])
        .mapToDouble(i -> narrowed(part, i, Math.signum(sizes[i] - sizes[i - 1])))
        .toArray();
  }

  private static double narrowed(DoubleUnaryOperator part, int sample, double sign) {
    double low = RATES[sample - 1];
    double high = RATES[sample + 1];
    for (int i = 0; i < NARROWINGS; i++) {
      double left = low + (high - low) / 3;
      double right = high - (high - low) / 3;
      if (sign * Math.abs(part.applyAsDouble(left)) < sign * Math.abs(part.applyAsDouble(right))) {
        low = left;
      } else {
        high = right;
      }
    }
    return (low + high) / 2;
  }

  /**
   * Towards a pole, even a logarithm's, each step a thousand times nearer adds at least as much.
   */
  private void seekPole(double rate) {
    for (double side : new double[] {-1, 1}) {
      if (runsAway(step -> curve.typed(rate * (1 + side * step * 1e-5)))) {
        throw refusal("endless at a shear rate of " + rate(rate));
      }
    }
  }

  private void seekHole(double rate) {
    for (double near : new double[] {rate, rate * (1 - 1e-9), rate * (1 + 1e-9)}) {
      if (fails(near)) {
        throw refusal(fault(near) + " at a shear rate of " + rate(near));
      }
    }
  }

  private void approachRest() {
    if (runsAway(step -> curve.typed(1e-20 * Math.pow(step, 10)))) {
      throw new InvalidParameterException(
          formula.key(),
          "The formula's stress is endless as the shear rate falls to 0 1/s. "
              + "A viscosity may rise no faster than 1/rate.");
    }
  }

  private static boolean runsAway(DoubleUnaryOperator stress) {
    double far = Math.abs(stress.applyAsDouble(1));
    double nearer = Math.abs(stress.applyAsDouble(1e-3));
    double nearest = Math.abs(stress.applyAsDouble(1e-6));
    return nearer > 1.0001 * far && !(nearest - nearer < 0.9 * (nearer - far));
  }

  private String fault(double rate) {
    double stress = curve.typed(rate);
    return Double.isNaN(stress)
        ? "undefined"
        : Math.abs(stress) >= ENDLESS ? "endless" : "negative";
  }

  private static String rate(double rate) {
    return Numbers.format(rate, 4) + " 1/s";
  }

  private InvalidParameterException refusal(String fault) {
    return new InvalidParameterException(
        formula.key(),
        "The formula's "
            + formula.key()
            + " is "
            + fault
            + ". It must be finite and not negative from 1e-6 to 1e6 1/s; min and max can bound it.");
  }
}
