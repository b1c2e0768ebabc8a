package panta.lab.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import panta.lab.Messages;
import panta.lab.fit.Estimate;
import panta.text.Numbers;

/** Rounds an estimate to its uncertainty: the interval's half width keeps two digits. */
public final class Rounding {
  private static final int MOST_DIGITS = 6;

  private Rounding() {}

  /** The estimate with its three numbers rounded. One that is not determined keeps two digits. */
  public static Estimate of(Estimate estimate) {
    return new Estimate(
        estimate.parameter(),
        round(estimate.value(), estimate),
        round(estimate.low(), estimate),
        round(estimate.high(), estimate),
        estimate.status());
  }

  private static double round(double value, Estimate estimate) {
    if (!Double.isFinite(value) || value == 0 || estimate.status() == Estimate.Status.FIXED) {
      return value;
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    double reach =
        Math.max(
            (estimate.high() - estimate.low()) / 2,
            Math.abs(value) * Math.pow(10, 1 - MOST_DIGITS));
    if (estimate.status() == Estimate.Status.UNDETERMINED || reach > Math.abs(value)) {
      return exact.round(new MathContext(2)).doubleValue();
    }
    return exact
        .setScale(1 - (int) Math.floor(Math.log10(reach)), RoundingMode.HALF_EVEN)
        .doubleValue();
  }

  /** For a caption: "τ₀ = 42.1 Pa (41.3 to 42.9)". */
  public static String phrase(Estimate exact) {
    Estimate estimate = of(exact);
    String value =
        (estimate.parameter().symbol()
                + " = "
                + Numbers.display(estimate.value(), MOST_DIGITS)
                + " "
                + estimate.parameter().unit())
            .strip();
    return Messages.get(
        "caption." + estimate.status(),
        value,
        Numbers.display(estimate.low(), MOST_DIGITS),
        Numbers.display(estimate.high(), MOST_DIGITS));
  }
}
