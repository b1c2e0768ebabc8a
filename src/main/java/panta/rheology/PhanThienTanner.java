package panta.rheology;

import java.util.List;

/**
 * A network whose junctions let go faster when it is stretched: S = c − I and R = exp(ε tr S) S
 * (Phan-Thien and Tanner's exponential law, with no slip).
 */
record PhanThienTanner(double viscosity, double restTime, double epsilon) implements PolymerMode {
  private static final Parameter EPSILON =
      Parameter.of(
              "epsilon",
              "Loosening",
              "ε",
              "",
              "How readily a stretched network lets go. It limits the resistance to stretching.")
          .slider(0.001, 1, 0.1)
          .orZero()
          .atMost(10);
  static final ModelType TYPE =
      Modes.type(
          "ptt",
          "Phan-Thien–Tanner",
          "A tangle that stiffens when it is stretched and then lets go, like molten plastic.",
          "\\begin{array}{c}e^{\\,\\varepsilon\\lambda\\,\\mathrm{tr}\\,\\tau_p/\\mu}\\,\\tau_p + \\lambda\\overset{\\nabla}{\\tau_p} = \\mu\\,\\dot\\gamma\\\\ \\tau = \\tau_p + \\mu_s\\,\\dot\\gamma\\end{array}",
          List.of(EPSILON),
          values -> new PhanThienTanner(values[0], values[1], values[2]));

  /** exp(−y/2), where y eʸ = 4 ε Wi². */
  @Override
  public double thinning(double weissenberg) {
    double target = 4 * epsilon * weissenberg * weissenberg;
    double y = Math.log1p(target);
    for (int i = 0; i < Newton.MOST_STEPS; i++) {
      double step = (y - target * Math.exp(-y)) / (1 + y);
      y -= step;
      if (step <= Newton.LAST_STEP * y) {
        break;
      }
    }
    return Math.exp(-y / 2);
  }

  /** With f = exp(ε tr S) and g = f − 2 Wi: S_xx = 2 Wi/g and S_yy = −Wi/(f + Wi). */
  @Override
  public double tension(double weissenberg) {
    if (epsilon == 0) {
      return new Maxwell(viscosity, restTime).tension(weissenberg);
    }
    double wi = weissenberg;
    double g =
        Bisection.least(
            1e-30, 1e30, x -> Math.log(x + 2 * wi) * x * (x + 3 * wi) >= 6 * epsilon * wi * wi);
    return 2 * wi / g + wi / (g + 3 * wi);
  }

  @Override
  public double relaxationTime(double[] c, int at) {
    // Beyond this exponent the time would round to 0, which no caller could divide by.
    return restTime * Math.exp(-Math.min(200, epsilon * Conformation.excessTrace(c, at)));
  }

  /** S ← S/(1 + h eˣ), where x is ε tr S after the step: x (1 + h eˣ) = ε tr S before it. */
  @Override
  public void relax(double[] c, int at, double seconds) {
    double spent = seconds / restTime;
    double before = epsilon * Conformation.excessTrace(c, at);
    double x = before / (1 + spent);
    if (before > 0 && spent > 0) {
      x = Math.min(x, Math.log1p(before / spent));
      for (int i = 0; i < Newton.MOST_STEPS; i++) {
        double rate = spent * Math.exp(x);
        double step = (x * (1 + rate) - before) / (1 + rate * (1 + x));
        x -= step;
        if (step <= Newton.LAST_STEP * x) {
          break;
        }
      }
    }
    Conformation.shrink(c, at, spent > 0 ? 1 / (1 + spent * Math.exp(x)) : 1);
  }
}
