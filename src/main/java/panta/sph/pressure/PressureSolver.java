package panta.sph.pressure;

import java.util.Arrays;
import panta.sph.boundary.Boundaries;
import panta.sph.boundary.Contacts;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.linear.ConjugateGradient;
import panta.sph.neighbour.Neighbours;

/**
 * DFSPH (Bender and Koschier): a divergence-free solve on velocities, then a constant-density
 * solve. The first finds only the change in pressure, because the last step's pressure has already
 * acted, before viscosity. The second moves particles without changing their velocities, so it
 * cannot add kinetic energy.
 *
 * <p>An elastic solid holds its own volume. Within one, pressure is only the smooth continuation of
 * that in the fluid around it, which gives it buoyancy and added mass. Where it has yielded it has
 * none, as that pressure would drive it apart.
 */
public final class PressureSolver {
  /** A particle whose surroundings are emptier than this may close the gap freely. */
  private static final double SLACK = 0.01;

  /** The mean compression that one step's velocities may cause. */
  private static final double STEP_COMPRESSION = 5e-4;

  /** The mean compression at which positions are corrected. */
  private static final double STANDING_COMPRESSION = 2e-4;

  /** Surroundings emptier than this show that there is a free surface. */
  private static final double SURFACE = 0.1;

  /** Gaps narrower than this close gently. */
  private static final double WIDE_GAP = 0.05;

  /**
   * The share of a free surface's emptiness that is no gap. At 0, surface particles would clump.
   */
  private static final double OPEN = 0.75;

  /** Corrected positions aim this far below rest density, so that noise seldom compresses. */
  private static final double MARGIN = 1e-3;

  /** The most evening out of neighbours that one correction of positions does, in spacings². */
  private static final double MOST_EVENING = 0.3;

  /** A full tank keeps this many times its mean stress as pressure, which holds particles even. */
  private static final double PLANE_BACKGROUND = 8;

  /** In 3D, more would agitate disordered particles, and so thin a shear-thinning fluid. */
  private static final double SPATIAL_BACKGROUND = 2;

  /** Where there are solids, the share of a change in pressure that is not kept. */
  private static final double UNKEPT = 0.6;

  /** A kept pressure may be this many times the viscous stress across one spacing. */
  private static final double MOST_VISCOUS = 5;

  private static final int MOST_ROUNDS = 5;

  /** In spacings. */
  private static final double LONGEST_SHIFT = 0.25;

  private final Context context;
  private final Particles particles;
  private final Boundaries boundaries;
  private final double[] fullness;
  private final PressureOperators operators;
  private final PressureLaplacian laplacian;
  private final ConjugateGradient solver;

  /** How much emptier each particle's surroundings are than a free surface would explain. */
  private final double[] gaps;

  private final double[] rate;
  private final double[] excess;
  private final double[] viscousPart;
  private final double[] residual;
  private final double[] impulse;
  private final double[] response;
  private final double[] blockPower;
  private double keptPower;
  private int iterations;

  /** Whether the fluid fills the tank. Then only differences of pressure mean anything. */
  private boolean enclosed;

  public PressureSolver(
      Context context, Boundaries boundaries, Contacts contacts, Neighbours neighbours) {
    this.context = context;
    this.boundaries = boundaries;
    particles = context.particles;
    fullness = neighbours.fullness;
    operators = new PressureOperators(context, boundaries, contacts, neighbours.stencil);
    laplacian =
        new PressureLaplacian(
            context, contacts, neighbours.stencil, operators, boundaries.unknowns);
    solver = new ConjugateGradient(context, 1, particles.capacity, 100);
    gaps = new double[particles.capacity];
    rate = new double[particles.capacity];
    excess = new double[particles.capacity];
    viscousPart = new double[particles.capacity];
    residual = new double[particles.capacity];
    impulse = new double[particles.capacity];
    response = new double[boundaries.unknowns];
    blockPower = new double[Workers.blocks(particles.capacity)];
  }

  /** Of the last {@link #project} and the corrections since. */
  public int iterations() {
    return iterations;
  }

  /** Whether the last {@link #project} found no free surface. */
  public boolean enclosed() {
    return enclosed;
  }

  /** The pressure's rate of work before or after {@link #project}, whichever is more, in W/m³. */
  public double power() {
    return Math.max(keptPower, Arrays.stream(blockPower).sum());
  }

  /** The accelerations that the present pressure gives, valid until the next call of any method. */
  public double[] accelerations(double topSpeed, double[] viscosity) {
    // What an impact or a jam left behind must not act again on a fluid that cannot bear it.
    double inertial =
        3 * Context.EARTH_GRAVITY * context.tank.size
            + 3 * context.gravity.length() * context.tank.size
            + 2 * topSpeed * topSpeed;
    double rate = MOST_VISCOUS * topSpeed / particles.spacing;
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            double most = inertial * particles.density[i] + rate * viscosity[i];
            particles.pressure[i] = particles.pressure[i] > most ? most : particles.pressure[i];
          }
        });
    operators.accelerations(particles.pressure, response);
    return response;
  }

  /** Changes the pressure so that the velocities compress nothing. */
  public void project(double[] velocity, double step, Resistance resistance) {
    double[] stiffness = resistance.stiffness();
    double[] allowance = resistance.allowance();
    iterations = 0;
    enclosed = context.max(this::findGaps) < SURFACE;
    laplacian.place();
    measure(velocity, step, allowance);
    keptPower = Arrays.stream(blockPower).sum();
    double largest = context.max((from, to) -> noteViscousPart(stiffness, from, to));
    double speed = 1e-6 * particles.spacing / step;
    laplacian.negligible = particles.count * particles.density[0] * speed * speed;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      // After an impact, pressure may arise anywhere, so the first round lets in more particles.
      double threshold = round == 0 ? -0.02 * largest : 0;
      context.forEach((from, to) -> chooseFree(threshold, from, to));
      laplacian.assemble();
      correctVelocity(velocity, step, round == 0);
      if (measure(velocity, step, allowance) * step <= STEP_COMPRESSION * particles.count) {
        break;
      }
    }
    operators.reportForces(particles.pressure);
    storePressure(resistance);
  }

  /** Sets a block's gaps, and returns how empty its emptiest surroundings are or look. */
  private double findGaps(int from, int to) {
    double emptiest = 0;
    for (int i = from; i < to; i++) {
      double open = context.kernel.emptiness(laplacian.imbalance(i).length());
      double gap = 1 - fullness[i] - OPEN * open;
      gaps[i] = gap > 0 ? gap : 0;
      emptiest = open + gaps[i] > emptiest ? open + gaps[i] : emptiest;
    }
    return emptiest;
  }

  /** Keeps the pressure for the next step. In a full tank, its lowest value is taken as zero. */
  private void storePressure(Resistance resistance) {
    double[] pressure = particles.pressure;
    double lowest = enclosed ? Double.POSITIVE_INFINITY : 0;
    for (int i = 0; enclosed && i < particles.count; i++) {
      lowest = laplacian.free[i] ? Math.min(lowest, pressure[i] + viscousPart[i]) : lowest;
    }
    double stress = 0;
    for (int i = 0; enclosed && i < particles.count; i++) {
      double speed = resistance.shearRate()[i] * particles.spacing;
      stress +=
          (resistance.stress().applyAsDouble(i) + particles.density[i] * speed * speed)
              / particles.count;
    }
    double background = particles.dimensions == 2 ? PLANE_BACKGROUND : SPATIAL_BACKGROUND;
    double datum = lowest - background * stress;
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            pressure[i] = laplacian.free[i] ? Math.max(0, pressure[i] + viscousPart[i] - datum) : 0;
          }
        });
  }

  /** No pressure can change the volume of a full tank, so the mean excess is not its to undo. */
  private void solveForExcess() {
    double total = 0;
    int free = 0;
    for (int i = 0; enclosed && i < particles.count; i++) {
      total += laplacian.free[i] ? excess[i] : 0;
      free += laplacian.free[i] ? 1 : 0;
    }
    double mean = total / Math.max(1, free);
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            excess[i] = laplacian.free[i] ? excess[i] - mean : 0;
            residual[i] = excess[i];
            impulse[i] = 0;
          }
        });
    iterations += solver.solve(laplacian, impulse, residual);
    context.forEach((from, to) -> laplacian.sharpen(excess, impulse, from, to));
  }

  /** By how much a particle may be compressed in one step for free. Small gaps close gently. */
  private static double room(double emptiness) {
    double gap = Math.max(0, emptiness - SLACK);
    return gap * Math.min(1, gap / WIDE_GAP);
  }

  /** Sets the rates of compression and their excess over what is allowed; sums the excess. */
  private double measure(double[] velocity, double step, double[] allowance) {
    return context.sum(
        (from, to) -> {
          operators.compression(velocity, true, rate, from, to);
          double sum = 0;
          double power = 0;
          for (int i = from; i < to; i++) {
            power -= particles.pressure[i] * rate[i];
            boolean constrained = particles.solid[i] == 0 && particles.held[i] == 0;
            rate[i] = constrained ? rate[i] - allowance[i] : 0;
            excess[i] = constrained ? rate[i] - room(gaps[i]) / step : 0;
            sum += Math.max(0, excess[i]);
          }
          blockPower[from / Workers.BLOCK] = power;
          return sum;
        });
  }

  /**
   * Viscosity has already resisted part of the compression, and the pressure must take that over
   * too (the rotational form of a projection). Without it, thick fluids need many steps to find
   * their pressure.
   */
  private double noteViscousPart(double[] stiffness, int from, int to) {
    double largest = 0;
    for (int i = from; i < to; i++) {
      viscousPart[i] = stiffness[i] * (excess[i] > 0 ? excess[i] : Math.min(0, rate[i]));
      largest = Math.max(largest, excess[i]);
    }
    return largest;
  }

  private void chooseFree(double threshold, int from, int to) {
    for (int i = from; i < to; i++) {
      laplacian.free[i] =
          particles.held[i] == 0
              && particles.solid[i] * particles.yielded[i] == 0
              && (enclosed
                  || particles.solid[i] == 1
                  || particles.pressure[i] > 0
                  || excess[i] > threshold
                  || fullness[i] > 1 + STANDING_COMPRESSION);
    }
  }

  private void correctVelocity(double[] velocity, double step, boolean firstRound) {
    double[] pressure = particles.pressure;
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            if (particles.solid[i] == 1 && firstRound && laplacian.free[i]) {
              excess[i] = -step * laplacian.row(i, pressure);
            }
          }
        });
    solveForExcess();
    double work =
        context.sum(
            (from, to) -> {
              for (int i = from; !enclosed && i < to; i++) {
                impulse[i] = Math.max(impulse[i], -step * pressure[i]);
              }
              return work(from, to);
            });
    double share = safeShare(work, operators.accelerations(impulse, response));
    // A solid gives way here but not in the next step, so a change kept whole would make it ring.
    double unkept = particles.solidResponse < 1 ? UNKEPT : 0;
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            double changed = pressure[i] + share * impulse[i] / step;
            viscousPart[i] -= unkept * share * impulse[i] / step;
            pressure[i] = changed > 0 || enclosed ? changed : 0;
          }
          addScaled(velocity, share, 3 * from, 3 * to);
        });
    int first = 3 * particles.capacity;
    addScaled(velocity, share, first, first + 6 * boundaries.rigid.size());
  }

  private double work(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += impulse[i] * excess[i];
    }
    return sum;
  }

  /** The share of a correction that leaves the least error: a line search, never beyond 1. */
  private static double safeShare(double work, double energy) {
    return energy > 0 ? Math.max(0, Math.min(1, work / energy)) : 1;
  }

  private void addScaled(double[] target, double share, int from, int to) {
    for (int k = from; k < to; k++) {
      target[k] += share * response[k];
    }
  }

  /** After {@link #project}, adds to some shifts what brings the density back to rest. */
  public void restoreDensity(double[] shift, double step) {
    double compression =
        context.sum(
            (from, to) -> {
              operators.compression(shift, false, excess, from, to);
              double sum = 0;
              for (int i = from; i < to; i++) {
                double error =
                    particles.solid[i] == 1 ? 0 : fullness[i] - 1 + step * rate[i] + excess[i];
                double deficit =
                    enclosed || particles.pressure[i] > 0
                        ? Math.max(Math.max(error + MARGIN, -gaps[i]), -SLACK / 2)
                        : 0;
                excess[i] = !laplacian.free[i] ? 0 : error + MARGIN > 0 ? error + MARGIN : deficit;
                sum += Math.max(0, error);
              }
              return sum;
            });
    if (compression > STANDING_COMPRESSION * particles.count) {
      solveShift(shift);
    }
  }

  /**
   * With nothing moving, finds shifts that ease crowded particles apart.
   *
   * @return whether any was needed, and added to {@code shift}
   */
  public boolean ease(double[] shift) {
    double worst = 0;
    for (int i = 0; i < particles.count; i++) {
      boolean fluid = particles.solid[i] == 0 && particles.held[i] == 0;
      laplacian.free[i] = fluid && fullness[i] > 1 - SLACK;
      excess[i] = laplacian.free[i] ? fullness[i] - 1 : 0;
      worst = Math.max(worst, excess[i]);
    }
    if (worst <= SLACK / 2) {
      return false;
    }
    enclosed = context.max(this::findGaps) < SURFACE;
    laplacian.place();
    laplacian.assemble();
    solveShift(shift);
    return true;
  }

  private void solveShift(double[] shift) {
    laplacian.negligible = 0;
    operators.bodiesYield = false;
    solveForExcess();
    operators.bodiesYield = true;
    operators.accelerations(impulse, response);
    double longest = LONGEST_SHIFT * particles.spacing;
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            // The part of the push that comes from uneven neighbours would overshoot if it grew
            // with depth.
            double most =
                MOST_EVENING * particles.density[i] * particles.spacing * particles.spacing;
            double surplus = impulse[i] - Math.max(0, Math.min(most, impulse[i]));
            Triples.add(
                response, i, laplacian.imbalance(i).times(2 * surplus * particles.mobility(i)));
          }
          for (int k = 3 * from; k < 3 * to; k++) {
            double value = response[k];
            shift[k] += value > longest ? longest : value < -longest ? -longest : value;
          }
        });
  }
}
