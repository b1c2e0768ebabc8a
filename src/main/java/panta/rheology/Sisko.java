package panta.rheology;

import java.util.List;

/** A power law that levels off at high rates: τ = μ∞ γ̇ + K γ̇ⁿ (Sisko). */
record Sisko(double atSpeed, double consistency, double flowIndex) implements FlowModel {
  static final ModelType TYPE =
      new ModelType(
          "sisko",
          "Sisko",
          "Thins as it is stirred, down to a steady thickness, like grease.",
          "\\tau = \\mu_\\infty\\,\\dot\\gamma + K\\,\\dot\\gamma^{\\,n}",
          List.of(Shared.INFINITE_SHEAR_VISCOSITY, Shared.CONSISTENCY, Shared.FLOW_INDEX),
          values ->
              new Sisko(
                  Values.get(values, Shared.INFINITE_SHEAR_VISCOSITY),
                  Values.get(values, Shared.CONSISTENCY),
                  Values.get(values, Shared.FLOW_INDEX)));

  @Override
  public double stress(double shearRate) {
    return atSpeed * shearRate + consistency * Math.pow(shearRate, flowIndex);
  }
}
