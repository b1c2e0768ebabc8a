package panta.rheology;

import java.util.List;

/** A plateau that gives way to a power law at a stress: μ = μ₀/(1 + (τ/τ½)^(α − 1)) (Ellis). */
record Ellis(double atRest, double halfStress, double exponent) implements FlowModel {
  private static final Parameter HALF_STRESS =
      Parameter.of(
              "half-stress",
              "Halving stress",
              "τ½",
              "Pa",
              "The stress at which it is half as thick as at rest.")
          .slider(0.01, 1e5, 50);
  private static final Parameter EXPONENT =
      Parameter.of(
              "stress-exponent",
              "Stress exponent",
              "α",
              "",
              "How steeply it thins: at high rates the flow index is 1/α.")
          .slider(1, 8, 2.5)
          .atMost(50);
  static final ModelType TYPE =
      new ModelType(
          "ellis",
          "Ellis",
          "Thick at rest, and ever thinner once the stress passes a threshold, like wallpaper paste.",
          "\\mu = \\frac{\\mu_0}{1 + (\\tau/\\tau_{1/2})^{\\alpha - 1}}",
          List.of(Shared.ZERO_SHEAR_VISCOSITY, HALF_STRESS, EXPONENT),
          values ->
              new Ellis(
                  Values.get(values, Shared.ZERO_SHEAR_VISCOSITY),
                  Values.get(values, HALF_STRESS),
                  Values.get(values, EXPONENT)));

  /** Solves x + x^α = μ₀γ̇/τ½ for x = τ/τ½, by Newton's method on the logarithms. */
  @Override
  public double stress(double shearRate) {
    double target = atRest * shearRate / halfStress;
    double x = Math.min(target, Math.pow(target, 1 / exponent));
    for (int i = 0; i < Newton.MOST_STEPS && x > 0; i++) {
      double power = Math.pow(x, exponent);
      double step = Math.log((x + power) / target) * (x + power) / (x + exponent * power);
      x *= Math.exp(-step);
      if (step <= Newton.LAST_STEP) {
        break;
      }
    }
    return halfStress * x;
  }

  @Override
  public double differentialViscosity(double shearRate) {
    return atRest / (1 + exponent * Math.pow(stress(shearRate) / halfStress, exponent - 1));
  }

  @Override
  public double shearRate(double stress) {
    double x = Math.max(0, stress) / halfStress;
    return halfStress / atRest * (x + Math.pow(x, exponent));
  }
}
