package panta.sph.momentum;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import panta.rheology.Elasticity;
import panta.rheology.Material;
import panta.sph.boundary.Boundaries;
import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.linear.ConjugateGradient;
import panta.sph.neighbour.Neighbours;
import panta.sph.neighbour.Stencil;

/**
 * Finds a step's velocities with every stress implicit. Viscosities, rotations, yielding and
 * contact depend on the answer, so the linear solve is repeated while they still change much.
 */
public final class MomentumSolver {
  /** The share of the stresses' power that may still be changing when the rounds stop. */
  private static final double SETTLED = 0.15;

  private static final double CONTACTS_SETTLED = 0.03;
  private static final int MOST_ROUNDS = 6;

  /** A solid made this much stiffer at once takes its present shape as its rest shape. */
  private static final double SUDDEN_STIFFENING = 2;

  /** A Maxwell fluid peels off a surface once its tension there is this share of its modulus. */
  private static final double PEELING_STRETCH = 0.01;

  private final Context context;
  private final Particles particles;
  private final Boundaries boundaries;
  private final Contacts contacts;
  private final Stencil stencil;
  private final RigidTerms rigid;
  private final SpringFinder finder;
  private final Collisions collisions;
  private final MomentumSystem system;
  private final ConjugateGradient solver;
  private final double[] residual;
  private final double[] totals;
  private final double[] lastSolution;
  private final double[] lastAcceleration;

  /** The part of the last step's acceleration that came from stress. */
  private final double[] lastResistance;

  private @Nullable Solids solids;
  private int iterations;
  private double dissipation;

  public final Viscosity viscosity;

  public MomentumSolver(
      Context context, Boundaries boundaries, Contacts contacts, Neighbours neighbours) {
    this.context = context;
    this.boundaries = boundaries;
    this.contacts = contacts;
    stencil = neighbours.stencil;
    particles = context.particles;
    viscosity = new Viscosity(context, neighbours);
    rigid = new RigidTerms(context, boundaries, contacts);
    finder = new SpringFinder(context, boundaries, contacts, stencil);
    collisions = new Collisions(context, boundaries);
    system = new MomentumSystem(context, boundaries, rigid, collisions);
    solver = new ConjugateGradient(context, 3, boundaries.unknowns, 400);
    residual = new double[boundaries.unknowns];
    totals = new double[2 * Workers.blocks(particles.capacity)];
    lastSolution = particles.column(3);
    lastAcceleration = particles.column(3);
    lastResistance = particles.column(3);
  }

  /** Null until a material has had elasticity. From then on the particles must not be sorted. */
  public @Nullable Solids solids() {
    return solids;
  }

  public int iterations() {
    return iterations;
  }

  /** About the power that the fluids lost in the last solve, in W/m³ summed over the particles. */
  public double dissipation() {
    return dissipation;
  }

  public boolean converged() {
    return solver.converged();
  }

  /** The step last solved has been taken. */
  public void commit() {
    collisions.commit();
  }

  /** Takes in a new particle. */
  public void start(int i) {
    viscosity.start(i);
    System.arraycopy(particles.velocity, 3 * i, lastSolution, 3 * i, 3);
  }

  /** Bonds the bodies that start as solids. */
  public void begin(double topSpeed) {
    finder.expectSpeed(topSpeed);
    for (int material = 0; material < context.materials.length; material++) {
      if (context.materials[material].elasticity() != null) {
        solidify(material);
      }
    }
  }

  private void solidify(int material) {
    if (solids == null) {
      solids = new Solids(context, stencil, viscosity, lastSolution);
    }
    solids.solidify(i -> particles.material[i] == material);
  }

  /** Takes in a change of material. */
  public void changed(int material, Material before) {
    viscosity.changed(material);
    collisions.forget();
    Elasticity was = before.elasticity();
    Elasticity now = context.materials[material].elasticity();
    if (now != null && (was == null || stiffer(now, was))) {
      solidify(material);
    } else if (now == null && solids != null) {
      for (int i = 0; i < particles.count; i++) {
        particles.solid[i] *= particles.material[i] == material ? 0 : 1;
      }
      solids.bonds.prune(false);
    }
  }

  private static boolean stiffer(Elasticity now, Elasticity was) {
    return now.shearModulus() > SUDDEN_STIFFENING * was.shearModulus()
        || now.bulkModulus() > SUDDEN_STIFFENING * was.bulkModulus()
        || now.elasticLimit() > SUDDEN_STIFFENING * was.elasticLimit();
  }

  /**
   * Solves one step.
   *
   * @param acceleration what the last pressure gives
   * @param velocity receives the answer
   */
  public void solve(double step, double[] acceleration, double[] velocity, int solidCount) {
    Solids active = solidCount > 0 ? solids : null;
    boolean fluid = solidCount < particles.count;
    system.operators.clear();
    if (fluid) {
      system.operators.add(viscosity.operator);
    }
    if (active != null) {
      system.operators.add(active.operator);
    }
    double solidStep = active == null ? step : active.begin(step);
    context.forEach(
        (from, to) -> predict(step, solidStep, active, acceleration, velocity, from, to));
    rigid.predict(step, acceleration, system.predicted);
    for (RigidBody body : boundaries.rigid) {
      Triples.set(velocity, body.slot, body.state.velocity());
      Triples.set(velocity, body.slot + 1, body.state.spin());
    }
    system.begin(step);
    collisions.begin(finder.find(step, active, solidStep, viscosity.operator.penalty), velocity);
    if (active != null) {
      active.linearise(velocity, totals, false);
    }
    iterations = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      solveLinear(step, active, velocity, round > 0);
      if (revise(fluid, active, velocity)) {
        break;
      }
    }
    rigid.reportDrag(viscosity.operator, velocity);
    collisions.reportLoads();
    context.forEach(
        (from, to) -> {
          viscosity.remember(step, from, to);
          for (int k = 3 * from; k < 3 * to; k++) {
            lastAcceleration[k] = (velocity[k] - lastSolution[k]) / step;
            lastResistance[k] = (velocity[k] - system.predicted[k]) / step;
            lastSolution[k] = velocity[k];
          }
        });
  }

  /**
   * Sets the stress-free velocities, and a first guess: that a thick fluid accelerates as in the
   * last step, and that a thin one meets the same stress. A solve leaves some of a smooth error, so
   * a guess that left stress out would thin the fluid.
   */
  private void predict(
      double step,
      double solidStep,
      @Nullable Solids active,
      double[] acceleration,
      double[] guess,
      int from,
      int to) {
    peel(from);
    viscosity.prepare(step, from, to);
    double stiffness = 2 * particles.dimensions * step / (particles.spacing * particles.spacing);
    double[] gravity = {context.gravity.x(), context.gravity.y(), context.gravity.z()};
    for (int i = from; i < to; i++) {
      boolean solid = particles.solid[i] == 1;
      double length = solid ? solidStep : step;
      double inertial =
          solid ? 0 : 1 / (1 + stiffness * viscosity.operator.penalty[i] / particles.density[i]);
      system.inertia[i] = particles.density[i] / length;
      for (int k = 3 * i; k < 3 * i + 3; k++) {
        double start = solid && active != null ? active.startVelocity(k) : particles.velocity[k];
        double free = start + length * (gravity[k - 3 * i] + acceleration[k]);
        double steady = lastSolution[k] + step * lastAcceleration[k];
        system.predicted[k] = particles.held[i] == 1 ? particles.velocity[k] : free;
        double resisted = free + step * lastResistance[k];
        guess[k] =
            particles.held[i] == 1
                ? particles.velocity[k]
                : steady + inertial * (resisted - steady);
      }
    }
  }

  /** Putty does not glue itself to the floor: a Maxwell fluid lets go where it pulls. */
  private void peel(int from) {
    boolean peeled = false;
    for (Contact contact : contacts.inBlock(from)) {
      int i = contact.particle;
      if (contact.grip > 0
          && viscosity.law(i).viscoelastic != null
          && particles.pressure[i] == 0
          && viscosity.polymers.stretchAlong(i, contact.normal) > PEELING_STRETCH) {
        contact.grip = 0;
        Arrays.fill(contact.drag, 0);
        peeled = true;
      }
    }
    if (peeled) {
      stencil.finish(from, Math.min(particles.count, from + Workers.BLOCK));
    }
  }

  private void solveLinear(double step, @Nullable Solids active, double[] velocity, boolean again) {
    context.forEach(
        (from, to) -> {
          Arrays.fill(residual, 3 * from, 3 * to, 0);
          if (again) {
            viscosity.prepare(step, from, to);
          }
        });
    if (active != null) {
      active.prepare(residual);
    }
    system.precondition();
    context.workers.overlap(system::factorise, () -> system.residual(velocity, residual));
    iterations += solver.solve(system, velocity, residual);
  }

  /** Brings the coefficients up to date with a solution, and says whether they have settled. */
  private boolean revise(boolean fluid, @Nullable Solids active, double[] velocity) {
    Arrays.fill(totals, 0);
    if (fluid) {
      context.forEach((from, to) -> viscosity.update(velocity, totals, from, to));
    }
    dissipation = total(0);
    if (active != null) {
      active.linearise(velocity, totals, true);
    }
    system.power = total(0);
    boolean contactsSettled = collisions.revise(velocity) <= CONTACTS_SETTLED;
    return contactsSettled && total(1) <= SETTLED * system.power + system.negligible;
  }

  /** Sums one of each block's two entries: 0 for the power, 1 for its change. */
  private double total(int entry) {
    double sum = 0;
    for (int k = entry; k < totals.length; k += 2) {
      sum += totals[k];
    }
    return sum;
  }
}
