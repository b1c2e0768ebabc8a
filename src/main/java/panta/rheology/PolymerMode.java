package panta.rheology;

/** A mode of a polymer liquid, with its steady flows. Wi is λ times their rate. */
interface PolymerMode extends ElasticMode {
  /** Its viscosity in slow flow, in Pa·s. */
  double viscosity();

  /** λ, its relaxation time at rest, in s. */
  double restTime();

  /** Its viscosity in steady shear, as a share of that in slow flow. */
  double thinning(double weissenberg);

  /** N₁/G in steady shear. */
  default double normalStress(double weissenberg) {
    double shear = weissenberg * thinning(weissenberg);
    return 2 * shear * shear;
  }

  /** (τ_xx − τ_yy)/G in steady uniaxial stretching; infinite if there is no steady state. */
  double tension(double weissenberg);

  @Override
  default double modulus() {
    return viscosity() / restTime();
  }

  @Override
  default void stress(double[] c, int at, double[] out, int outAt) {
    Conformation.combine(1, c, at, -1, out, outAt);
  }
}
