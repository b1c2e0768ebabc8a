package panta.sph.term;

import panta.rheology.FlowModel;

/**
 * The viscosity of a suspension whose flow curve bends back in an S. One shear rate then has up to
 * three stresses, so the viscosity follows the stress τ = μ γ̇, as contacts form and part:
 *
 * <pre>d ln μ/dt = (γ̇ + γ̇_fold)/γ₀ · (ln μ_steady(τ) − ln μ)</pre>
 *
 * A set stress so reaches every part of the curve, and a set rate stays on its branch until that
 * ends. With no delay at all, the backward part would have no solution in a liquid with inertia.
 */
final class Jamming {
  /** γ₀: the strain in which grains find or lose their contacts. */
  private static final double STRAIN = 0.1;

  /** Every curve is on its last branch at this rate, in 1/s. */
  private static final double FASTEST = 1e12;

  private final FlowModel model;

  /** At rest, and with every contact made, in Pa·s. */
  private final double thinnest;

  private final double thickest;

  /** γ̇_fold: where the first branch ends, in 1/s. It sets how soon grains part at rest. */
  private final double foldRate;

  Jamming(FlowModel model) {
    this.model = model;
    thinnest = model.viscosity(1 / FASTEST);
    thickest = model.viscosity(FASTEST);
    double rate = 1 / FASTEST;
    for (double stress = 2 * thinnest * rate; model.shearRate(stress) > rate; stress *= 1.05) {
      rate = model.shearRate(stress);
    }
    foldRate = rate;
  }

  /** The viscosity in Pa·s after some seconds at a stress in Pa and a shear rate in 1/s. */
  double viscosityAfter(double before, double stress, double shearRate, double seconds) {
    double steady = stress > 0 ? Math.min(thickest, stress / model.shearRate(stress)) : thinnest;
    double kept = Math.exp(-seconds * (shearRate + foldRate) / STRAIN);
    return steady * Math.pow(before / steady, kept);
  }
}
