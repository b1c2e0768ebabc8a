package panta.sph.momentum;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import panta.sph.boundary.Boundaries;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Context;
import panta.sph.core.Matrices;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.linear.ConjugateGradient;
import panta.sph.solid.Solids;
import panta.sph.stress.StrainRates;
import panta.sph.stress.StressOperator;
import panta.sph.surface.Geometry;
import panta.sph.term.Loads;
import panta.sph.term.Viscosity;

/**
 * Finds a step's velocities at a given pressure, with every other stress implicit:
 *
 * <pre>ρ (v − v₀)/Δt = Fp(p) + F(μ (∇v + ∇vᵀ) + μ I tr ∇v + τ) + penalty + springs + ρ g + q</pre>
 */
public final class MomentumSolver {
  /** Resistance to a change of volume, over the viscosity. It only speeds the rounds up. */
  private static final double BULK = 1;

  /** The operator is loaded afresh if its coefficients have changed by this share of the power. */
  private static final double STALE = 0.02;

  /** Beyond this share, the viscosities that were solved with were no guide at all. */
  private static final double UPHEAVAL = 0.4;

  private final Context context;
  private final Particles particles;
  private final Boundaries boundaries;
  private final StressOperator viscous;
  private final StrainRates rates;
  private final Viscosity viscosity;
  private final RigidTerms rigid;
  private final Adhesion adhesion;
  private final SpringFinder finder;
  private final Collisions collisions;
  private final MomentumSystem system;
  private final ConjugateGradient solver;
  private final double[] residual;
  private final double[] totals;
  private final double[] lastAcceleration;

  /** The part of the last step's acceleration that came from stress. */
  private final double[] lastResistance;

  private @Nullable Solids solids;
  private boolean liquid;
  private boolean stale;
  private boolean upheaval;
  private double step;
  private double solidStep;
  private int iterations;

  public MomentumSolver(
      Geometry geometry, StressOperator viscous, StrainRates rates, Viscosity viscosity) {
    context = geometry.context();
    boundaries = geometry.boundaries();
    this.viscous = viscous;
    this.rates = rates;
    this.viscosity = viscosity;
    particles = context.particles;
    rigid = new RigidTerms(context, boundaries, geometry.contacts());
    adhesion = new Adhesion(geometry, viscous);
    finder = new SpringFinder(context, boundaries, geometry.contacts(), geometry.stencil());
    collisions = new Collisions(context, boundaries);
    system = new MomentumSystem(geometry, rigid, collisions);
    solver = new ConjugateGradient(context, 3, boundaries.unknowns, 400);
    residual = new double[boundaries.unknowns];
    totals = new double[2 * Workers.blocks(particles.capacity)];
    lastAcceleration = particles.column(3);
    lastResistance = particles.column(3);
  }

  /** Of the solves since {@link #begin}. */
  public int iterations() {
    return iterations;
  }

  /** Whether the last solve converged. */
  public boolean converged() {
    return solver.converged();
  }

  /** The power that stress took in the last solve, in W/m³ summed over the particles. */
  public double power() {
    return system.power + system.negligible;
  }

  /** The hand's rate of work on the rigid bodies, in W/m³. */
  public double handPower() {
    return rigid.handPower();
  }

  /** Whether a solid pushed on a body in the last solve. */
  public boolean pressedBySolid(RigidBody body) {
    return collisions.pressedBySolid(body);
  }

  /** What resisted shear in the last solve, springs included, in Pa·s. */
  public double[] resistance() {
    return system.shear;
  }

  /** Takes in the start, and its top speed in m/s, which contacts must be stiff enough to stop. */
  public void start(double speed) {
    finder.expectSpeed(speed);
    adhesion.begin();
  }

  /** Starts every contact afresh, as when stiffnesses have changed. */
  public void forgetContacts() {
    collisions.forget();
  }

  /** Starts a step, or another try at one. */
  public void begin(double length, boolean anyLiquid, @Nullable Solids active) {
    step = length;
    liquid = anyLiquid;
    solids = active;
    system.operators.clear();
    if (liquid) {
      system.operators.add(viscous);
    }
    if (active != null) {
      system.operators.add(active.operator);
    }
    solidStep = active == null ? step : active.begin(step);
    iterations = 0;
    stale = true;
  }

  /** Whether the last solve overturned its own viscosities, as when a paste first yields. */
  public boolean upheaval() {
    return upheaval;
  }

  /** Whether the operator's coefficients are out of date. */
  public boolean stale() {
    return stale;
  }

  /**
   * Gives the operator a block's loads.
   *
   * @param grip receives β: a wall grips by the share of the penalty that is the liquid's own
   */
  public void load(Loads loads, double[] grip, int from, int to) {
    double[] stress = viscous.preStress;
    double[] bend = rates.bend;
    for (int i = from; i < to; i++) {
      double h = viscous.stencil.support[i];
      double own = StrainRates.PENALTY * loads.stiffness[i];
      double penalty = Math.max(own, h * loads.damping[i]);
      double shear = h * h * h * loads.viscosity[i];
      viscous.shear[i] = shear;
      viscous.bulk[i] = BULK * shear;
      viscous.penalty[i] = particles.liquid(i) ? penalty : 0;
      grip[i] = penalty > own ? Math.sqrt(own / penalty) : 1;
      int at = 9 * i;
      for (int k = 0; k < 9; k++) {
        stress[at + k] =
            h * h * stress[at + k] - shear * (bend[at + k] + bend[at + k % 3 * 3 + k / 3]);
      }
      Matrices.addToDiagonal(stress, at, 3, -BULK * shear * Matrices.trace(bend, at, 3));
    }
  }

  /** Sets the velocities that inertia, weight, the pressure and other forces would give alone. */
  public void predict(double[] pressureForces, double[] otherForces) {
    double[] gravity = {context.gravity.x(), context.gravity.y(), context.gravity.z()};
    double[] drive = {context.drive.x(), context.drive.y(), context.drive.z()};
    Solids active = solids;
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            boolean solid = particles.solid[i] == 1;
            double length = solid ? solidStep : step;
            double lightness = 1 / particles.density[i];
            system.inertia[i] = particles.density[i] / length;
            for (int k = 3 * i; k < 3 * i + 3; k++) {
              double start =
                  solid && active != null ? active.startVelocity(k) : particles.velocity[k];
              double gain =
                  gravity[k - 3 * i]
                      + lightness * (pressureForces[k] + otherForces[k] + drive[k - 3 * i]);
              system.predicted[k] =
                  particles.held[i] == 1 ? particles.velocity[k] : start + length * gain;
            }
          }
        });
    rigid.predict(step, pressureForces, system.predicted);
  }

  /** Sets a first guess at the velocities, and finds the contacts that may close. */
  public void guess(double[] velocity) {
    context.forEach((from, to) -> guess(velocity, from, to));
    for (RigidBody body : boundaries.rigid) {
      Triples.set(velocity, body.slot, body.state.velocity());
      Triples.set(velocity, body.slot + 1, body.state.spin());
    }
    system.begin(step);
    collisions.begin(finder.find(step, solids, solidStep), velocity);
    if (solids != null) {
      solids.linearise(velocity, totals, false);
    }
  }

  /**
   * Guesses that a thick fluid accelerates as in the last step, and that a thin one meets the same
   * stress. A solve leaves some of a smooth error, so a guess that left stress out would thin it.
   */
  private void guess(double[] velocity, int from, int to) {
    double stiffness = 2 * particles.dimensions * step / (particles.spacing * particles.spacing);
    for (int i = from; i < to; i++) {
      double inertial =
          particles.solid[i] == 1
              ? 0
              : 1 / (1 + stiffness * viscous.penalty[i] / particles.density[i]);
      for (int k = 3 * i; k < 3 * i + 3; k++) {
        double steady = particles.velocity[k] + step * lastAcceleration[k];
        double resisted = system.predicted[k] + step * lastResistance[k];
        velocity[k] =
            particles.held[i] == 1
                ? particles.velocity[k]
                : steady + inertial * (resisted - steady);
      }
    }
  }

  /**
   * Improves the velocities, then measures them and brings viscosities, yielding and contacts up to
   * date.
   *
   * @return how much those changed, over what they may when the rounds end
   */
  public double solve(double[] velocity) {
    context.forEach((from, to) -> Arrays.fill(residual, 3 * from, 3 * to, 0));
    if (solids != null) {
      solids.prepare(residual);
    }
    if (stale) {
      system.precondition();
      context.workers.overlap(system::factorise, () -> system.residual(velocity, residual));
    } else {
      system.residual(velocity, residual);
    }
    iterations += solver.solve(system, velocity, residual);
    Arrays.fill(totals, 0);
    context.forEach((from, to) -> measure(velocity, from, to));
    if (solids != null) {
      solids.linearise(velocity, totals, true);
      System.arraycopy(velocity, 0, solids.solved, 0, 3 * particles.count);
    }
    system.power = total(0);
    double wrongContacts = collisions.revise(velocity);
    rigid.restrain(step);
    collisions.restrain();
    stale = solids != null || wrongContacts > 0 || total(1) > STALE * system.power;
    upheaval = total(1) > UPHEAVAL * system.power + system.negligible;
    return Math.max(
        wrongContacts / context.tolerances.contacts(),
        total(1)
            / (context.tolerances.coefficients() * system.power
                + system.negligible
                + Double.MIN_NORMAL));
  }

  /** Sets a block's entries of the totals to its dissipation, and to how much that changed. */
  private void measure(double[] velocity, int from, int to) {
    double perStep = 1 / step;
    for (int k = 3 * from; k < 3 * to; k++) {
      lastResistance[k] = (velocity[k] - system.predicted[k]) * perStep;
    }
    if (!liquid) {
      return;
    }
    rates.measure(velocity, from, to);
    double dissipation = 0;
    double change = 0;
    for (int i = from; i < to; i++) {
      if (particles.liquid(i)) {
        double squared = rates.shearRate[i] * rates.shearRate[i];
        change += viscosity.revise(i) * squared;
        dissipation +=
            Math.max(viscous.shear[i], viscosity.viscosity[i]) * squared
                + viscous.penalty[i] * rates.roughness[i] * rates.roughness[i];
      }
    }
    totals[2 * (from / Workers.BLOCK)] = dissipation;
    totals[2 * (from / Workers.BLOCK) + 1] = change;
  }

  /** Sums one of each block's two entries: 0 for the power, 1 for its change. */
  private double total(int entry) {
    double sum = 0;
    for (int k = entry; k < totals.length; k += 2) {
      sum += totals[k];
    }
    return sum;
  }

  /**
   * Gives the particles and bodies their final velocities, and reports the forces on the bodies.
   */
  public void finish(double[] velocity) {
    rigid.reportDrag(viscous, velocity);
    collisions.reportLoads(velocity);
    adhesion.update(velocity, step);
    context.forEach(
        (from, to) -> {
          for (int k = 3 * from; k < 3 * to; k++) {
            lastAcceleration[k] = (velocity[k] - particles.velocity[k]) / step;
            particles.velocity[k] = velocity[k];
          }
        });
    for (RigidBody body : boundaries.rigid) {
      body.state =
          new RigidBody.State(
              body.state.pose(),
              body.symmetry.slide(Triples.get(velocity, body.slot)),
              body.symmetry.turn(Triples.get(velocity, body.slot + 1)));
    }
  }

  /** The step last solved has been taken. */
  public void commit() {
    collisions.commit();
  }
}
