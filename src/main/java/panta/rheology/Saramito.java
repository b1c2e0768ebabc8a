package panta.rheology;

import java.util.List;

/**
 * A soft solid below its yield stress, and a Herschel–Bulkley liquid above it (Saramito): τ^∇/G +
 * (max(0, |τ_d| − τ₀)/K)^(1/n) τ/|τ_d| = 2D, with τ = G (c − I) and |τ_d| = √(τ_d:τ_d/2) of its
 * deviator. That is Maxwell's law with a relaxation time that follows the stress.
 *
 * @param plastic the dashpot's law, between |τ_d| and its own rate
 */
record Saramito(HerschelBulkley plastic, double modulus, double solventViscosity)
    implements ViscoelasticFlow, ElasticMode {
  /** The least |S_d| at which a relaxation time is asked for, since at 0 it may be 0/0. */
  private static final double LEAST_STRAIN = 1e-12;

  /** From 2 up, the law has no steady flow at high rates. */
  private static final Parameter FLOW_INDEX = Shared.FLOW_INDEX.slider(0.1, 1.5, 0.5).atMost(1.5);

  private static final Parameter SHEAR_MODULUS =
      Parameter.of(
              "shear-modulus",
              "Shear modulus",
              "G",
              "Pa",
              "How stiff a solid it is below its yield stress.")
          .slider(1, 1e6, 200);
  static final ModelType TYPE =
      new ModelType(
          "saramito",
          "Saramito",
          "Wobbles like a soft solid until pushed hard enough, and then flows, like hair gel.",
          "\\begin{array}{c}\\frac{\\overset{\\nabla}{\\tau_p}}{G} + \\left(\\frac{|\\tau_d| - \\tau_0}{K}\\right)_+^{1/n}\\frac{\\tau_p}{|\\tau_d|} = \\dot\\gamma\\\\ \\tau = \\tau_p + \\mu_s\\,\\dot\\gamma\\end{array}",
          List.of(
              Shared.YIELD_STRESS,
              Shared.CONSISTENCY,
              FLOW_INDEX,
              SHEAR_MODULUS,
              Shared.SOLVENT_VISCOSITY),
          values ->
              new Saramito(
                  new HerschelBulkley(
                      Values.get(values, Shared.YIELD_STRESS),
                      Values.get(values, Shared.CONSISTENCY),
                      Values.get(values, FLOW_INDEX)),
                  Values.get(values, SHEAR_MODULUS),
                  Values.get(values, Shared.SOLVENT_VISCOSITY)));

  @Override
  public List<ElasticMode> modes() {
    return List.of(this);
  }

  /** The shear component w of S in steady shear, from |S_d|² = w² + 4w⁴/3. */
  private static double shearPart(double deviator) {
    return deviator * Math.sqrt(2 / (1 + Math.hypot(1, 4 * deviator / Math.sqrt(3))));
  }

  /**
   * S_xy in steady shear. The normal stress takes a share of the load, so the dashpot runs faster
   * than the plates by |S_d|/w; w follows by substitution, with Newton's method on its logarithm.
   */
  private double steadyStrain(double shearRate) {
    double faster = 1;
    double w = 0;
    for (int i = 0; i < Newton.MOST_STEPS; i++) {
      double viscous = plastic.consistency() * Math.pow(shearRate * faster, plastic.flowIndex());
      double load = plastic.yieldStress() + viscous;
      w = shearPart(load / modulus);
      double normal = 4 * w * w / 3;
      double gain = normal / (1 + 2 * normal) * plastic.flowIndex() * viscous / load;
      double step = (Math.log1p(normal) / 2 - Math.log(faster)) / (1 - gain);
      if (!(step > Newton.LAST_STEP * 1e-3)) {
        break;
      }
      faster *= Math.exp(step);
    }
    return w;
  }

  @Override
  public double stress(double shearRate) {
    return modulus * steadyStrain(shearRate) + solventViscosity * shearRate;
  }

  /** The shear stress at which steady flow stops: a little under τ₀, as N₁ bears the rest. */
  @Override
  public double yieldStress() {
    return modulus * shearPart(plastic.yieldStress() / modulus);
  }

  @Override
  public double firstNormalStressDifference(double shearRate) {
    return 2 * modulus * Math.pow(steadyStrain(shearRate), 2);
  }

  /** The first tension at which the dashpot keeps up with the stretching, if there is one. */
  @Override
  public double extensionalViscosity(double stretchRate) {
    for (double tension = LEAST_STRAIN; tension < 1 / LEAST_STRAIN; tension *= 2) {
      if (keepsUp(tension, stretchRate)) {
        return modulus
                * Bisection.least(tension / 2, tension, d -> keepsUp(d, stretchRate))
                / stretchRate
            + 3 * solventViscosity;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Maxwell's law has d = S_xx − S_yy = 3 Wi/((1 − 2 Wi)(1 + Wi)), and |S_d| is d/√3. */
  private boolean keepsUp(double d, double stretchRate) {
    double weissenberg = 2 * d / (3 + d + Math.sqrt((3 + d) * (3 + d) + 8 * d * d));
    double strain = d / Math.sqrt(3);
    return plastic.shearRate(modulus * strain) * weissenberg >= stretchRate * strain;
  }

  @Override
  public double polymerViscosity() {
    return modulus * steadyStrain(1);
  }

  @Override
  public double relaxationTime() {
    return steadyStrain(1);
  }

  @Override
  public double relaxationTime(double[] c, int at) {
    double strain = Math.max(LEAST_STRAIN, Conformation.deviator(c, at));
    return strain / plastic.shearRate(modulus * strain);
  }

  @Override
  public void stress(double[] c, int at, double[] out, int outAt) {
    Conformation.combine(1, c, at, -1, out, outAt);
  }

  /** Shrinks S until x, its strain beyond yield, obeys x + Δt (G x/K)^(1/n) = x before. */
  @Override
  public void relax(double[] c, int at, double seconds) {
    double strain = Conformation.deviator(c, at);
    double yieldStrain = plastic.yieldStress() / modulus;
    double before = strain - yieldStrain;
    if (before <= 0 || seconds <= 0) {
      return;
    }
    double n = plastic.flowIndex();
    double unit = plastic.consistency() / modulus;
    double x = Math.min(before, unit * Math.pow(before / seconds, n));
    for (int i = 0; i < Newton.MOST_STEPS && x > 0; i++) {
      double flowed = seconds * Math.pow(x / unit, 1 / n);
      double step = Math.log((x + flowed) / before) * (x + flowed) / (x + flowed / n);
      x *= Math.exp(-step);
      if (step <= Newton.LAST_STEP) {
        break;
      }
    }
    Conformation.shrink(c, at, (yieldStrain + x) / strain);
  }
}
