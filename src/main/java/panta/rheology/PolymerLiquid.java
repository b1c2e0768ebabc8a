package panta.rheology;

import java.util.List;

/** Modes of one law side by side, and beside a Newtonian solvent. Their stresses add. */
record PolymerLiquid(List<PolymerMode> polymers, double solventViscosity)
    implements ViscoelasticFlow {
  @Override
  public List<ElasticMode> modes() {
    return List.copyOf(polymers);
  }

  @Override
  public double polymerViscosity() {
    double sum = 0;
    for (PolymerMode mode : polymers) {
      sum += mode.viscosity();
    }
    return sum;
  }

  @Override
  public double relaxationTime() {
    double total = polymerViscosity();
    double mean = 0;
    for (PolymerMode mode : polymers) {
      mean += mode.viscosity() / total * mode.restTime();
    }
    return mean;
  }

  @Override
  public double stress(double shearRate) {
    return viscosity(shearRate) * shearRate;
  }

  @Override
  public double viscosity(double shearRate) {
    double sum = 0;
    for (PolymerMode mode : polymers) {
      sum += mode.viscosity() * mode.thinning(mode.restTime() * shearRate);
    }
    return sum + solventViscosity;
  }

  @Override
  public double differentialViscosity(double shearRate) {
    return linear() ? viscosity(0) : ViscoelasticFlow.super.differentialViscosity(shearRate);
  }

  @Override
  public double shearRate(double stress) {
    return linear() ? Math.max(0, stress) / viscosity(0) : ViscoelasticFlow.super.shearRate(stress);
  }

  @Override
  public double extensionalViscosity(double stretchRate) {
    double sum = 0;
    for (PolymerMode mode : polymers) {
      sum += mode.modulus() * mode.tension(mode.restTime() * stretchRate);
    }
    return sum / stretchRate + 3 * solventViscosity;
  }

  private boolean linear() {
    return polymers.get(0) instanceof Maxwell;
  }

  @Override
  public double firstNormalStressDifference(double shearRate) {
    double sum = 0;
    for (PolymerMode mode : polymers) {
      sum += mode.modulus() * mode.normalStress(mode.restTime() * shearRate);
    }
    return sum;
  }
}
