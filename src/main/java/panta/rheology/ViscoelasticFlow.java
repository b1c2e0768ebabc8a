package panta.rheology;

import java.util.List;

/**
 * A liquid with springs in it: elastic modes beside a Newtonian solvent. {@link #stress} is its
 * steady curve. The defaults are those of an Oldroyd-B fluid, which has one Maxwell mode.
 */
public interface ViscoelasticFlow extends FlowModel {
  /**
   * The modes' viscosity in slow flow, in Pa·s. One with a yield stress has none, and gives that at
   * a shear rate of 1/s.
   */
  double polymerViscosity();

  /** The modes' relaxation time in the same flow, weighted by their viscosities, in s. */
  double relaxationTime();

  /** In Pa·s; 0 for a pure Maxwell fluid. */
  double solventViscosity();

  /** The modes, whose stresses add to the solvent's. The list may be new at each call. */
  default List<ElasticMode> modes() {
    return List.of(new Maxwell(polymerViscosity(), relaxationTime()));
  }

  /** N₁ = τ_xx − τ_yy in steady shear, in Pa. */
  default double firstNormalStressDifference(double shearRate) {
    return 2 * polymerViscosity() * relaxationTime() * shearRate * shearRate;
  }

  /**
   * (τ_xx − τ_yy)/ε̇ in steady uniaxial stretching at a rate ε̇ in 1/s, in Pa·s. It is infinite
   * where the stress grows without end.
   */
  default double extensionalViscosity(double stretchRate) {
    Maxwell mode = new Maxwell(polymerViscosity(), relaxationTime());
    return mode.modulus() * mode.tension(mode.restTime() * stretchRate) / stretchRate
        + 3 * solventViscosity();
  }

  /** G′ in a slight oscillation at a frequency in rad/s, in Pa. */
  default double storageModulus(double frequency) {
    double[] rest = Conformation.atRest();
    double sum = 0;
    for (ElasticMode mode : modes()) {
      double deborah = frequency * mode.relaxationTime(rest, 0);
      sum += mode.modulus() / (1 + 1 / (deborah * deborah));
    }
    return sum;
  }

  /** G″ in a slight oscillation at a frequency in rad/s, in Pa. */
  default double lossModulus(double frequency) {
    double[] rest = Conformation.atRest();
    double sum = solventViscosity() * frequency;
    for (ElasticMode mode : modes()) {
      double deborah = frequency * mode.relaxationTime(rest, 0);
      sum += mode.modulus() / (deborah + 1 / deborah);
    }
    return sum;
  }
}
