package panta.lab.rheometer;

import org.jspecify.annotations.Nullable;
import panta.rheology.Elasticity;
import panta.rheology.FlowModel;
import panta.rheology.Material;
import panta.rheology.StructuredFlow;
import panta.rheology.ViscoelasticFlow;

/**
 * A material between two plates without inertia, and all that it remembers. The stress is the sum
 * of the dashpot's and the spring's.
 *
 * @param time since it was loaded, in s
 * @param strain the plate's travel over the gap
 * @param rate the shear rate now, in 1/s
 * @param structure from 0 to 1, of a thixotropic fluid
 * @param polymerStress of a Maxwell element, in Pa
 * @param springStrain the part of the strain that the spring holds
 * @param torn whether the spring has failed for good
 */
record ShearedSample(
    Material material,
    double time,
    double strain,
    double rate,
    double structure,
    double polymerStress,
    double springStrain,
    boolean torn) {
  /** A shear strain γ has a deviatoric strain of norm γ/√2, which is what the limits measure. */
  private static final double SHEAR_PER_NORM = Math.sqrt(2);

  static ShearedSample fresh(Material material) {
    double structure = model(material) instanceof StructuredFlow flow ? flow.initialStructure() : 1;
    return new ShearedSample(material, 0, 0, 0, structure, 0, 0, false);
  }

  private static @Nullable FlowModel model(Material material) {
    return material.flow() == null ? null : material.flow().model();
  }

  /** After some seconds at one shear rate. */
  ShearedSample sheared(double shearRate, double seconds) {
    return sheared(shearRate, shearRate, seconds);
  }

  /** After some seconds in which the shear rate moves evenly from one value to another. */
  ShearedSample sheared(double from, double to, double seconds) {
    double mean = (from + to) / 2;
    double newStrain = strain + mean * seconds;
    FlowModel model = model(material);
    double newStructure =
        model instanceof StructuredFlow flow
            ? flow.structureAfter(structure, Math.abs(mean), seconds)
            : structure;
    double polymer = 0;
    if (model instanceof ViscoelasticFlow flow) {
      // The exact solution of λ dτ/dt + τ = μ γ̇ over the step.
      double spent = seconds / flow.relaxationTime();
      double relaxed = -Math.expm1(-spent);
      double driven = from * relaxed + (to - from) * (1 - relaxed / spent);
      polymer = polymerStress * Math.exp(-spent) + flow.polymerViscosity() * driven;
    }
    double spring = 0;
    boolean broken = torn;
    Elasticity elasticity = material.elasticity();
    if (elasticity != null && !torn) {
      double most = SHEAR_PER_NORM * elasticity.elasticLimit();
      spring = Math.max(-most, Math.min(most, springStrain + mean * seconds));
      broken = Math.abs(newStrain - spring) > SHEAR_PER_NORM * elasticity.plasticLimit() + 1e-9;
    }
    return new ShearedSample(
        material, time + seconds, newStrain, to, newStructure, polymer, spring, broken);
  }

  /** In Pa. At rest, a yield stress adds nothing. */
  double stress() {
    Elasticity elasticity = material.elasticity();
    double elastic = elasticity == null || torn ? 0 : elasticity.shearModulus() * springStrain;
    FlowModel model = model(material);
    if (model instanceof ViscoelasticFlow flow) {
      return elastic + polymerStress + flow.solventViscosity() * rate;
    }
    if (model == null || rate == 0) {
      return elastic;
    }
    double speed = Math.abs(rate);
    double viscous =
        model instanceof StructuredFlow flow ? flow.stress(speed, structure) : model.stress(speed);
    return elastic + Math.signum(rate) * viscous;
  }

  RheometerMoment moment() {
    return new RheometerMoment(time, strain, rate, stress());
  }
}
