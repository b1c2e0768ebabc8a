package panta.rheology;

import java.util.List;

/**
 * Chains that stiffen as they near their full length: S = R = f c − I, with f = (L² − 3)/(L² − tr
 * c) (finitely extensible dumbbells, with Peterlin's closure).
 */
record FeneP(double viscosity, double restTime, double extensibility) implements PolymerMode {
  /** The highest f. A chain that its caller has stretched past its length is this stiff. */
  private static final double STIFFEST = 1e9;

  private static final Parameter EXTENSIBILITY =
      Parameter.of(
              "extensibility",
              "Extensibility",
              "L²",
              "",
              "The square of a chain's full length, over that of its coil. It must exceed 3.")
          .slider(5, 1e4, 100)
          .atMost(1e9);
  static final ModelType TYPE =
      Modes.type(
          "fene-p",
          "FENE-P",
          "Long chains that uncoil until they are taut, and draw out threads, like saliva.",
          "\\begin{array}{c}\\tau_p = \\frac{\\mu}{\\lambda}(f c - I) = -\\mu\\overset{\\nabla}{c}\\\\ f = (L^2 - 3)/(L^2 - \\mathrm{tr}\\,c)\\end{array}",
          List.of(EXTENSIBILITY),
          values -> new FeneP(values[0], values[1], values[2]));

  FeneP {
    if (extensibility <= 3) {
      throw new InvalidParameterException(
          EXTENSIBILITY.key(),
          "extensibility must be above 3, which is tr c at rest. " + EXTENSIBILITY.advice());
    }
  }

  /** 1/f, where f³ − f² = 2 Wi²/L². */
  @Override
  public double thinning(double weissenberg) {
    double half = 27 * weissenberg * weissenberg / extensibility;
    double root = Math.cbrt(1 + half + Math.sqrt(half) * Math.sqrt(half + 2));
    return 3 / (1 + root + 1 / root);
  }

  /** With g = f − 2 Wi: c_xx = 1/g and c_yy = 1/(f + Wi), which must give that f back. */
  @Override
  public double tension(double weissenberg) {
    double wi = weissenberg;
    double g =
        Bisection.least(
            1e-30,
            1e30,
            x -> (x + 2 * wi) * (extensibility - 1 / x - 2 / (x + 3 * wi)) >= extensibility - 3);
    return (g + 2 * wi) * 3 * wi / (g * (g + 3 * wi));
  }

  private double stiffening(double[] c, int at) {
    double slack = 1 - Conformation.excessTrace(c, at) / (extensibility - 3);
    return 1 / Math.max(slack, 1 / STIFFEST);
  }

  @Override
  public void stress(double[] c, int at, double[] out, int outAt) {
    Conformation.combine(stiffening(c, at), c, at, -1, out, outAt);
  }

  @Override
  public double relaxationTime(double[] c, int at) {
    return restTime / stiffening(c, at);
  }

  /**
   * c ← (c + h I)/(1 + h f), with f taken after the step. That is a quadratic in f, whose root
   * leaves tr c below L² however far the chain was stretched.
   */
  @Override
  public void relax(double[] c, int at, double seconds) {
    if (seconds <= 0) {
      return;
    }
    double kept = restTime / (restTime + seconds);
    double lost = seconds / (restTime + seconds);
    // With f = 1 + g: lost g² + b g − excess = 0.
    double excess = kept * Conformation.excessTrace(c, at) / extensibility;
    double b = 1 - 3 * kept / extensibility - excess;
    double root = Math.sqrt(b * b + 4 * lost * excess);
    double g = b > 0 ? 2 * excess / (b + root) : (root - b) / (2 * lost);
    Conformation.combine(kept / (1 + lost * g), c, at, lost / (1 + lost * g), c, at);
  }
}
