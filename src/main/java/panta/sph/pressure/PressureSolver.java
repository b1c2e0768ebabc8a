package panta.sph.pressure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.sph.boundary.Boundaries;
import panta.sph.core.Context;
import panta.sph.core.Matrices;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;
import panta.sph.solid.Solids;
import panta.sph.stress.StrainRates;
import panta.sph.stress.StressOperator;
import panta.sph.surface.FreeSurface;
import panta.sph.surface.Geometry;
import panta.sph.term.Loads;

/**
 * DFSPH's divergence-free solve (Bender and Koschier), as a correction to a pressure that has
 * already acted in the momentum equation. With b the rate of compression that is left, it adds φ +
 * c μ b to the pressure and m Fp(φ) to the velocities. φ answers inertia and the walls' drag, and c
 * μ b the viscosity that has resisted the compression (Cahouet and Chabard's preconditioner).
 */
public final class PressureSolver {
  /** c, over a free blob's resistance to uniform swelling. At 2, that would not converge. */
  private static final double RELAXATION = 1.3;

  /** Pressure up to this many times the shear stress acts as a stress does. */
  private static final double LIKE_A_STRESS = 3;

  /** A correction that does this many times what it was meant to has overshot. */
  private static final double OVERSHOOT = 1.7;

  private static final double RECOVERY = 1.3;

  /** Where air gets in is decided afresh after this many rounds. */
  private static final int ROUNDS_PER_OPENING = 3;

  /**
   * How far a round was from the answer.
   *
   * @param power of the correction where viscosity rules, in W/m³ summed over the particles
   * @param compression the root mean square change of volume that the step would have made
   * @param speed the correction to the velocities, as a share of their root mean square
   */
  public record Miss(double power, double compression, double speed) {}

  private final Context context;
  private final Particles particles;
  private final Boundaries boundaries;
  private final Stencil stencil;
  private final FreeSurface surface;
  private final Loads loads;
  private final StressOperator viscous;
  private final StrainRates rates;
  private final Projection projection;
  private final PressureForce force;
  private final BodyPressure onBodies;
  private final SolidPressure onSolids;
  private final AirEntry air;
  private final double[] room;
  private final double[] local;
  private final double[] change;
  private double lastWork;
  private double relaxation = 1;
  private final double[] kept;
  private final double[] leak;
  private final double[] compression;

  /** What else counts in the balance of volume. */
  public final List<VolumeFlux> fluxes = new ArrayList<>();

  /** Keeps the pressure a good first guess while the particles move. */
  public final PressureTransport transport;

  /** ∇p as of the last {@link #findForces}, in Pa/m. */
  public final double[] gradient;

  /**
   * The pressure's force on each particle and rigid body, in N/m³, and its torque on the bodies.
   */
  public final double[] forces;

  public PressureSolver(
      Geometry geometry,
      Projection projection,
      StressOperator viscous,
      StrainRates rates,
      Loads loads) {
    context = geometry.context();
    boundaries = geometry.boundaries();
    this.projection = projection;
    this.viscous = viscous;
    surface = geometry.surface();
    this.loads = loads;
    room = geometry.contacts().room;
    this.rates = rates;
    particles = context.particles;
    stencil = viscous.stencil;
    force = new PressureForce(particles, stencil, geometry.surface());
    onBodies = new BodyPressure(context, geometry.contacts(), loads.supported);
    onSolids = new SolidPressure(context);
    air = new AirEntry(geometry, loads);
    local = new double[particles.capacity];
    change = new double[particles.capacity];
    kept = new double[particles.capacity];
    leak = new double[particles.capacity];
    compression = new double[particles.capacity];
    gradient = new double[3 * particles.capacity];
    forces = new double[boundaries.unknowns];
    transport = new PressureTransport(geometry, gradient, projection.mobility, air);
  }

  /** Works out the present pressure's gradient, and its force on the particles. */
  public void findForces(@Nullable Solids solids, boolean first) {
    context.forEach(
        (from, to) -> {
          force.find(particles.pressure, forces, gradient, from, to);
          conserve(from, to);
        });
    if (solids != null) {
      if (first) {
        onSolids.measure(solids);
      }
      onSolids.relieve(forces);
    }
  }

  /**
   * Fp is blind to a uniform pressure at the price of not quite keeping momentum. A thick thread
   * has too little inertia to hide that, so up to a few times the shear stress, pressure acts as a
   * stress.
   */
  private void conserve(int from, int to) {
    for (int i = from; i < to; i++) {
      double most = LIKE_A_STRESS * loads.stiffness[i] * rates.shearRate[i];
      double pressure = particles.pressure[i];
      double part =
          (1 - surface.exposure(i))
              * (pressure > most ? most : pressure < -most ? -most : pressure);
      for (int k = 3 * i; k < 3 * i + 3; k++) {
        forces[k] -= part * stencil.unitForce[k];
      }
    }
  }

  /** Works out its force on the rigid bodies, once it is known what weight it carries. */
  public void findBodyForces() {
    Arrays.fill(forces, 3 * particles.capacity, forces.length, 0);
    onBodies.addTo(forces);
  }

  /** Adds the pressure's part to each body's reported force. */
  public void reportForces() {
    onBodies.report();
  }

  /**
   * Corrects the pressure, and the velocities whose strain rates were last measured.
   *
   * @param resistance what resists shear, springs included, in Pa·s
   * @param round counted from 1 in each step
   * @param same whether the viscosities are about those of the round before
   */
  public Miss correct(
      double[] velocity, double step, double[] resistance, int round, boolean same) {
    boolean reopen = round % ROUNDS_PER_OPENING == 1;
    context.forEach(
        (from, to) -> {
          Arrays.fill(compression, from, to, 0);
          if (reopen) {
            air.update(step, from, to);
          }
        });
    fluxes.forEach(flux -> flux.addInflow(velocity, compression, step));
    double squares = context.sum(this::findCompression);
    projection.prepare(step, resistance, leak, reopen);
    projection.solve(compression, 1e-4 / context.duration);
    relax(round > (same ? 1 : 2));
    double power = context.sum((from, to) -> raise(step, from, to));
    lastWork = context.sum(this::work);
    projection.addResponse(velocity);
    return new Miss(power, step * Math.sqrt(squares / particles.count), speedShare(velocity, step));
  }

  /** The root of Σ Δt φ b over Σ ρ (v² + g ℓ). */
  private double speedShare(double[] velocity, double step) {
    double[] potential = projection.potential;
    double least = Context.EARTH_GRAVITY * particles.spacing;
    double correction =
        context.sum(
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                sum += potential[i] * compression[i];
              }
              return sum;
            });
    double motion =
        context.sum(
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                sum += particles.density[i] * (Triples.squaredLength(velocity, i) + least);
              }
              return sum;
            });
    return Math.sqrt(Math.abs(step * correction) / motion);
  }

  /**
   * If the last correction overshot, as it may where thick meets thin, the next ones are scaled
   * down (Barzilai and Borwein's step). The scale recovers from step to step.
   */
  private void relax(boolean comparable) {
    double taken = comparable ? 1 - context.sum(this::work) / lastWork : 0;
    relaxation =
        taken > OVERSHOOT ? Math.max(0.1, relaxation / taken) : Math.min(1, RECOVERY * relaxation);
  }

  /** The product of a block's compressions with its last changes of pressure. */
  private double work(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += change[i] * compression[i] / kept[i];
    }
    return sum;
  }

  /**
   * Finds a block's b, and returns the sum of its squares. Where the liquid has a compliance C, the
   * two parts of the correction become c μ θ b and θ (Λ + C θ)⁻¹ θ b, with θ = 1 / (1 + c μ C).
   */
  private double findCompression(int from, int to) {
    double squares = 0;
    for (int i = from; i < to; i++) {
      double h = stencil.support[i];
      double swelling = viscous.bulk[i] + 2 * viscous.shear[i] / particles.dimensions;
      local[i] = h > 0 ? RELAXATION * swelling / (h * h) : 0;
      kept[i] = 1 / (1 + local[i] * air.compliance[i]);
      leak[i] = kept[i] * air.compliance[i];
      if (particles.liquid(i)) {
        compression[i] -= Matrices.trace(rates.gradient, 9 * i, particles.dimensions);
        compression[i] += air.compliance[i] * (air.pressure[i] - particles.pressure[i]);
        compression[i] *= kept[i] * room[i];
        squares += air.compliance[i] > 0 ? 0 : compression[i] * compression[i];
      }
    }
    return squares;
  }

  /** Updates a block's pressures, and returns the power of the part that viscosity governs. */
  private double raise(double step, int from, int to) {
    double[] potential = projection.potential;
    double diffusivity = particles.spacing * particles.spacing / step;
    double power = 0;
    for (int i = from; i < to; i++) {
      if (particles.liquid(i)) {
        double b = compression[i];
        double viscosity = viscous.shear[i];
        potential[i] *= kept[i];
        change[i] = potential[i] + local[i] * b;
        if (viscous.penalty[i] > viscosity && air.compliance[i] == 0) {
          change[i] += (1 - viscosity / viscous.penalty[i]) * roughPart(i);
        }
        particles.pressure[i] += relaxation * change[i];
        power +=
            Math.min(1, 2 * viscosity / (particles.density[i] * diffusivity)) * viscosity * b * b;
        power += (1 - Math.min(1, projection.mobility.share[i])) * potential[i] * b;
      }
      potential[i] *= relaxation;
    }
    return power;
  }

  /**
   * Σ W κ (bᵢ − bⱼ): the part of the compression that the penalty has resisted. κ is the pair's
   * harmonic mean, since a thin neighbour's compression is of another order.
   */
  private double roughPart(int i) {
    Pairs pairs = stencil.pairs(i);
    int local = i % Workers.BLOCK;
    double[] penalty = viscous.penalty;
    double own = compression[i];
    double sum = 0;
    for (int k = pairs.start[local], end = pairs.liquidEnd[local]; k < end; k++) {
      int j = pairs.other[k];
      sum += pairs.value[k] * (own - compression[j]) * penalty[j] / (penalty[i] + penalty[j]);
    }
    return 2 * penalty[i] * sum;
  }
}
