package panta.rheology;

import java.util.List;

/** Aligned chains slide past each other more easily: S = c − I and R = S + α S² (Giesekus). */
record Giesekus(double viscosity, double restTime, double mobility) implements PolymerMode {
  private static final Parameter MOBILITY =
      Parameter.of(
              "mobility",
              "Mobility",
              "α",
              "",
              "How much more easily aligned chains slide. It thins the liquid in fast shear.")
          .slider(0.001, 0.5, 0.2)
          .orZero()
          .atMost(0.99);
  static final ModelType TYPE =
      Modes.type(
          "giesekus",
          "Giesekus",
          "Springy, and thinner the faster it is sheared, like shampoo.",
          "\\begin{array}{c}\\tau_p + \\lambda\\overset{\\nabla}{\\tau_p} + \\frac{\\alpha\\lambda}{\\mu}\\tau_p^2 = \\mu\\,\\dot\\gamma\\\\ \\tau = \\tau_p + \\mu_s\\,\\dot\\gamma\\end{array}",
          List.of(MOBILITY),
          values -> new Giesekus(values[0], values[1], values[2]));

  /** √(1 + 16 α (1 − α) Wi²). */
  private double root(double weissenberg) {
    return Math.hypot(1, 4 * Math.sqrt(mobility * (1 - mobility)) * weissenberg);
  }

  /**
   * (1 − f)²/(1 + (1 − 2α) f), where f = −S_yy = (1 − χ)/(1 + (1 − 2α) χ) and χ² = 2/(1 + root).
   */
  @Override
  public double thinning(double weissenberg) {
    double chi = Math.sqrt(2 / (1 + root(weissenberg)));
    return 2 * (1 - mobility) * chi * chi / (1 + (1 - 2 * mobility) * chi);
  }

  /** 2 f (1 − α f)/(α (1 − f)), arranged so that it holds at α = 0. */
  @Override
  public double normalStress(double weissenberg) {
    double root = root(weissenberg);
    double chi = Math.sqrt(2 / (1 + root));
    double below = 1 + (1 - 2 * mobility) * chi;
    double perMobility =
        16 * (1 - mobility) * Math.pow(weissenberg / (1 + root), 2) / (1 + chi) / below;
    return perMobility * (1 - mobility * mobility * perMobility) * below / ((1 - mobility) * chi);
  }

  /** Along each axis α S² + (1 − k) S = k, with k = 2 Wi along the stretch and −Wi across it. */
  @Override
  public double tension(double weissenberg) {
    return steady(2 * weissenberg) - steady(-weissenberg);
  }

  private double steady(double k) {
    double root = Math.sqrt((1 - k) * (1 - k) + 4 * mobility * k);
    return k <= 1 ? 2 * k / (1 - k + root) : (k - 1 + root) / (2 * mobility);
  }

  @Override
  public double relaxationTime(double[] c, int at) {
    return restTime / (1 + mobility * Math.max(0, Conformation.excessTrace(c, at)));
  }

  /** S ← S M⁻¹, with M = I + h (I + α S). S and M share their axes, and M's values exceed 1. */
  @Override
  public void relax(double[] c, int at, double seconds) {
    double kept = restTime / (restTime + seconds);
    double drag = mobility * (1 - kept);
    double xx = c[at] - 1;
    double yy = c[at + 4] - 1;
    double zz = c[at + 8] - 1;
    double xy = c[at + 1];
    double xz = c[at + 2];
    double yz = c[at + 5];
    // The cofactors of M/(1 + h) = I + drag S.
    double mxx = 1 + drag * xx;
    double myy = 1 + drag * yy;
    double mzz = 1 + drag * zz;
    double kxx = myy * mzz - drag * drag * yz * yz;
    double kyy = mxx * mzz - drag * drag * xz * xz;
    double kzz = mxx * myy - drag * drag * xy * xy;
    double kxy = drag * (drag * xz * yz - xy * mzz);
    double kxz = drag * (drag * xy * yz - xz * myy);
    double kyz = drag * (drag * xy * xz - yz * mxx);
    double scale = kept / (mxx * kxx + drag * (xy * kxy + xz * kxz));
    c[at] = 1 + scale * (xx * kxx + xy * kxy + xz * kxz);
    c[at + 4] = 1 + scale * (xy * kxy + yy * kyy + yz * kyz);
    c[at + 8] = 1 + scale * (xz * kxz + yz * kyz + zz * kzz);
    c[at + 1] = scale * (xx * kxy + xy * kyy + xz * kyz);
    c[at + 2] = scale * (xx * kxz + xy * kyz + xz * kzz);
    c[at + 5] = scale * (xy * kxz + yy * kyz + yz * kzz);
    c[at + 3] = c[at + 1];
    c[at + 6] = c[at + 2];
    c[at + 7] = c[at + 5];
  }
}
