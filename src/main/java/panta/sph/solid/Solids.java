package panta.sph.solid;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import panta.rheology.Elasticity;
import panta.rheology.Thermal;
import panta.sph.core.Context;
import panta.sph.core.Matrices;
import panta.sph.core.Particles;
import panta.sph.core.Workers;
import panta.sph.neighbour.Stencil;
import panta.sph.stress.StrainRates;
import panta.sph.stress.StressOperator;
import panta.sph.term.Polymers;
import panta.sph.term.Viscosity;

/**
 * The spring and the slider: corotated linear elasticity (Becker et al. 2009) with von Mises
 * plasticity on the elastic trial strain (O'Brien et al. 2002), over {@link Bonds}. A solid's
 * dashpot acts over the same bonds.
 *
 * <p>Solids step by BDF2, v′ = v̂ + h a and x′ = x̂ + h v′. Like backward Euler it silences what a
 * step cannot resolve, but it keeps the energy of a bounce.
 */
public final class Solids {
  /** A solid with no latent heat has melted once heat has softened it to this share. */
  private static final double MELTED = 0.01;

  /** Beyond these, the rest shape says nothing of a plastic particle's neighbours, and it tears. */
  private static final double MOST_PLASTIC_STRAIN = 1;

  private static final double MOST_ROUGHNESS = 0.5;

  /**
   * The share of BDF2 in a step; the rest is backward Euler. Where a contact opens or closes, BDF2
   * alone errs by a few thousandths of the energy either way, and this keeps that error a loss.
   */
  private static final double SECOND_ORDER = 0.985;

  private final Context context;
  private final Particles particles;
  private final StrainRates rates;
  private final Viscosity viscosity;
  private final Polymers polymers;
  private final double[] displacement;
  private final double[] lastMove;
  private final double[] lastVelocity;
  private final double[] rotation;
  private final double[] plastic;
  private final double[] elastic;
  private final double[] softness;
  private final double[] roughSoftness;
  private final double[] start;
  private final double[] trial;
  private double lastStep = Double.POSITIVE_INFINITY;
  private double carry;
  private double effectiveStep;

  public final Bonds bonds;
  public final StressOperator operator;

  /** The velocities of the last momentum solve, in m/s. */
  public final double[] solved;

  /** The norm of deviatoric elastic strain. */
  public final double[] elasticStrain;

  /** The norm of deviatoric plastic strain. */
  public final double[] plasticStrain;

  public Solids(
      Context context, Stencil current, StrainRates rates, Viscosity viscosity, Polymers polymers) {
    this.rates = rates;
    this.polymers = polymers;
    this.context = context;
    this.viscosity = viscosity;
    particles = context.particles;
    bonds = new Bonds(context, current);
    operator = StressOperator.of(particles, bonds.stencil, true);
    int capacity = particles.capacity;
    solved = particles.carried(3);
    displacement = particles.carried(3);
    lastMove = particles.carried(3);
    lastVelocity = particles.carried(3);
    start = new double[3 * capacity];
    trial = new double[3 * capacity];
    rotation = particles.column(9);
    plastic = particles.carried(9);
    elastic = particles.carried(9);
    softness = particles.carried(1);
    roughSoftness = particles.carried(1);
    elasticStrain = particles.carried(1);
    plasticStrain = particles.carried(1);
  }

  private Strain strain() {
    return new Strain(operator, rotation, plastic, particles.dimensions);
  }

  /** Makes the chosen particles solid, with their present shape as the rest shape. */
  public void solidify(IntPredicate chosen) {
    for (int i = 0; i < particles.count; i++) {
      if (chosen.test(i)) {
        particles.solid[i] = 1;
        particles.yielded[i] = 0;
        particles.pressure[i] = 0;
        Arrays.fill(displacement, 3 * i, 3 * i + 3, 0);
        Arrays.fill(elastic, 9 * i, 9 * i + 9, 0);
        Arrays.fill(plastic, 9 * i, 9 * i + 9, 0);
        Matrices.identity(rotation, 9 * i);
        elasticStrain[i] = 0;
        plasticStrain[i] = 0;
      }
    }
    lastStep = Double.POSITIVE_INFINITY;
    bonds.form(chosen);
  }

  public Elasticity elasticity(int i) {
    return Objects.requireNonNull(context.material(i).elasticity());
  }

  private double shearModulus(int i) {
    return elasticity(i).shearModulus() * context.softening(i);
  }

  /** The modulus of a change of area in 2D (plane strain), or of volume in 3D. */
  private double bulkModulus(int i) {
    Elasticity elasticity = elasticity(i);
    double plane = particles.dimensions == 2 ? elasticity.shearModulus() / 3 : 0;
    return (elasticity.bulkModulus() + plane) * context.softening(i);
  }

  /** The spring's shear stress, in Pa. */
  public double stress(int i) {
    return Math.sqrt(2) * shearModulus(i) * elasticStrain[i];
  }

  /** Adds the spring's deviatoric stress to nine numbers, and returns its pressure, in Pa. */
  public double addStress(int i, double[] out) {
    double[] scratch = new double[18];
    Matrices.multiply(rotation, 9 * i, elastic, 9 * i, scratch, 9);
    Matrices.multiplyByTranspose(scratch, 9, rotation, 9 * i, scratch, 0);
    double swelling = Matrices.trace(scratch, 0, 3);
    Matrices.addToDiagonal(scratch, 0, 3, -swelling / 3);
    for (int k = 0; k < 9; k++) {
      out[k] += 2 * shearModulus(i) * scratch[k];
    }
    return -elasticity(i).bulkModulus() * context.softening(i) * swelling;
  }

  /** Starts a step, and returns BDF2's h. */
  public double begin(double step) {
    double ratio = step > 3 * lastStep ? 0 : step / lastStep;
    double ahead = SECOND_ORDER * ratio / (1 + 2 * ratio);
    carry = ahead * ratio;
    effectiveStep = step * (1 - ahead);
    return effectiveStep;
  }

  /** Component k of v̂. */
  public double startVelocity(int k) {
    return particles.velocity[k] + carry * (particles.velocity[k] - lastVelocity[k]);
  }

  /** Component k of x̂ − x. */
  public double drift(int k) {
    return carry * lastMove[k];
  }

  /** Component k of the step's move. Pressure's later correction changes only the velocity. */
  public double move(int k) {
    return drift(k) + effectiveStep * solved[k];
  }

  /**
   * Finds the rotations and the plastic softening at the end of a step taken at some velocities.
   *
   * @param totals receives, at each block's two entries, the stress's power and how much that
   *     changed
   * @param solved whether the velocities are a solution, and so give the shear rates
   */
  public void linearise(double[] velocity, double[] totals, boolean solved) {
    context.forEach(
        (from, to) -> {
          for (int k = 3 * from; k < 3 * to; k++) {
            start[k] = displacement[k] + drift(k);
            trial[k] = start[k] + effectiveStep * velocity[k];
          }
        });
    context.forEach(
        (from, to) -> {
          Strain strain = strain();
          int at = 2 * (from / Workers.BLOCK);
          for (int i = from; i < to; i++) {
            if (particles.solid[i] == 1) {
              linearise(i, strain, totals, at);
              if (solved) {
                double rate = strain.shearRate(i, velocity, rates.gradient);
                rates.shearRate[i] = rate;
                double change = viscosity.revise(i);
                totals[at] += (viscosity.viscosity[i] + change / 2) * rate * rate;
                totals[at + 1] += change * rate * rate;
              }
            }
          }
        });
  }

  private void linearise(int i, Strain strain, double[] totals, int at) {
    double turned = strain.measure(i, trial);
    double limit = elasticity(i).elasticLimit();
    double before = softness[i];
    softness[i] = Math.min(1, limit / strain.deviator);
    roughSoftness[i] = Math.min(1, 2 * limit / strain.roughness);
    double scale = shearModulus(i) / effectiveStep;
    double squared = strain.deviator * strain.deviator;
    totals[at] += scale * Math.max(before, softness[i]) * squared;
    totals[at + 1] += scale * (Math.abs(softness[i] - before) * squared + turned * turned);
    Matrices.multiplyByTranspose(
        bonds.stencil.inverseMoment, 9 * i, rotation, 9 * i, operator.frame, 9 * i);
  }

  /** Subtracts the force at x̂ from {@code out}, then loads the operator for the velocities. */
  public void prepare(double[] out) {
    context.forEach(
        (from, to) -> {
          double[] scratch = new double[18];
          for (int i = from; i < to; i++) {
            loadSpring(i, scratch);
          }
          operator.gather(start, true, from, to);
        });
    context.forEach(
        (from, to) -> {
          operator.subtractForces(out, from, to);
          for (int i = from; i < to; i++) {
            double dashpot =
                particles.solid[i] * (viscosity.viscosity[i] + polymers.steadyViscosity(i));
            operator.shear[i] =
                effectiveStep * operator.shear[i] + bonds.stencil.support[i] * dashpot;
            operator.bulk[i] *= effectiveStep;
            operator.penalty[i] = effectiveStep * operator.penalty[i] + dashpot;
          }
        });
  }

  /** The strain in the tank's frame is sym(∇u Rᵀ) + sym R − I − R εₚ Rᵀ. */
  private void loadSpring(int i, double[] scratch) {
    if (particles.solid[i] == 0) {
      operator.shear[i] = 0;
      operator.bulk[i] = 0;
      operator.penalty[i] = 0;
      Arrays.fill(operator.preStress, 9 * i, 9 * i + 9, 0);
      return;
    }
    double modulus = shearModulus(i);
    double support = bonds.stencil.support[i];
    double shear = support * modulus * softness[i];
    operator.shear[i] = shear;
    operator.bulk[i] = support * bulkModulus(i) - 2 * shear / particles.dimensions;
    operator.penalty[i] = modulus * roughSoftness[i];
    Matrices.multiply(rotation, 9 * i, plastic, 9 * i, scratch, 9);
    Matrices.multiplyByTranspose(scratch, 9, rotation, 9 * i, scratch, 0);
    for (int k = 0; k < 9; k++) {
      scratch[k] = rotation[9 * i + k] - scratch[k];
    }
    Matrices.symmetrise(scratch);
    Matrices.addToDiagonal(scratch, 0, 3, -1);
    for (int k = 0; k < 9; k++) {
      operator.preStress[9 * i + k] = 2 * shear * scratch[k];
    }
    Matrices.addToDiagonal(
        operator.preStress, 9 * i, 3, operator.bulk[i] * Matrices.trace(scratch, 0, 3));
  }

  /**
   * Ends an accepted step: yields, tears, melts and cuts.
   *
   * @param before the positions at its start
   * @param velocityBefore the velocities at its start
   */
  public void commit(double step, double[] before, double[] velocityBefore, boolean blades) {
    context.forEach(
        (from, to) -> {
          for (int k = 3 * from; k < 3 * to; k++) {
            lastMove[k] = move(k);
            lastVelocity[k] = velocityBefore[k];
            displacement[k] += context.tank.shortest(particles.position[k] - before[k], k % 3);
          }
        });
    lastStep = step;
    double freed =
        context.sum(
            (from, to) -> {
              Strain strain = strain();
              int count = 0;
              for (int i = from; i < to; i++) {
                if (particles.solid[i] == 1 && !staysWhole(i, strain)) {
                  particles.solid[i] = 0;
                  count++;
                }
              }
              return count;
            });
    if (freed > 0 || blades) {
      prune(blades);
    }
  }

  /** Drops the bonds that have lost an end or been cut. */
  void prune(boolean blades) {
    bonds.prune(blades);
    context.forEach(this::keepStrain);
  }

  /** With fewer bonds a particle measures another strain; that must not give it energy. */
  private void keepStrain(int from, int to) {
    Strain strain = strain();
    for (int i = from; i < to; i++) {
      if (particles.solid[i] == 1 && bonds.takeLoss(i)) {
        strain.measure(i, displacement);
        for (int k = 0; k < 9; k++) {
          plastic[9 * i + k] += strain.elastic[k] - elastic[9 * i + k];
        }
      }
    }
  }

  /** Lets a particle yield, and gives false if it has torn or melted. */
  private boolean staysWhole(int i, Strain strain) {
    strain.measure(i, displacement);
    Elasticity elasticity = elasticity(i);
    elasticStrain[i] = Math.min(strain.deviator, elasticity.elasticLimit());
    if (strain.deviator > elasticity.elasticLimit()) {
      strain.yieldTo(i, elasticity.elasticLimit());
      particles.yielded[i] = 1;
      plasticStrain[i] = Math.sqrt(Matrices.squaredDeviator(plastic, 9 * i, particles.dimensions));
    }
    System.arraycopy(strain.elastic, 0, elastic, 9 * i, 9);
    boolean mangled =
        plasticStrain[i] > 0 && (strain.roughness > MOST_ROUGHNESS || strain.inverted());
    return !mangled
        && plasticStrain[i] <= Math.min(elasticity.plasticLimit(), MOST_PLASTIC_STRAIN)
        && !melted(i);
  }

  private boolean melted(int i) {
    Thermal thermal = context.material(i).thermal();
    return thermal != null && thermal.latentHeat() > 0
        ? particles.frozen[i] == 0
        : context.softening(i) <= MELTED;
  }
}
