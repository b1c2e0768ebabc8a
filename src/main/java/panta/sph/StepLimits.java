package panta.sph;

import panta.sph.boundary.RigidBody;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.geometry.Vector;
import panta.sph.world.World;

/** How long a step may be, in s, by the state that it starts from. */
final class StepLimits {
  /** How far the fastest thing may move in a step, in spacings. */
  private static final double COURANT = 0.8;

  private static final double SOLID_COURANT = 0.5;

  /** g Δt² may be this many spacings. */
  private static final double FALL = 0.1;

  /** A wave at √(p/ρ) may cross this many spacings in a step, or particles start to rattle. */
  private static final double PRESSURE_COURANT = 2.5;

  /**
   * Short surface waves are damped by viscosity and long ones are slow. The quickest, between the
   * two, takes about ∛(ν/g²), and a step may be this share of that.
   */
  private static final double WAVE = 0.6;

  /** A step is longer than a fall allows only while it changes the velocities by this share. */
  private static final double CHANGE = 0.04;

  /** Changes of velocity below this share of √(g spacing) are noise. */
  private static final double STILL = 0.001;

  private final Terms terms;
  private final Particles particles;
  private final double gravity;
  private final double chosen;

  /** What the user and a free fall allow. */
  final double falling;

  /** What the pace of change allows. */
  private double steady;

  StepLimits(Terms terms, World world) {
    this.terms = terms;
    particles = terms.particles;
    gravity = Math.max(world.gravity().length(), 0.1 * Context.EARTH_GRAVITY);
    chosen = world.longestStep();
    falling = Math.min(chosen, Math.sqrt(FALL * world.spacing() / gravity));
  }

  double courant(double speed) {
    return (terms.solidCount > 0 ? SOLID_COURANT : COURANT) * particles.spacing / speed;
  }

  /** The shortest of all the limits. */
  double longest(double topSpeed) {
    double usual = Math.min(falling, courant(topSpeed));
    double limit = Math.min(Math.min(chosen, terms.heat.longestStep()), courant(topSpeed));
    if (limit > falling) {
      boolean calm = steady > falling && terms.solidCount == 0;
      limit = Math.min(limit, calm ? Math.max(falling, Math.min(steady, waveStep())) : falling);
    }
    return Math.min(limit, Math.max(pressureStep(), 0.2 * usual));
  }

  /** Expects the flow to change quickly. */
  void disturb() {
    steady = 0;
  }

  /**
   * Takes in how much an accepted step changed the velocities.
   *
   * @param rigidBefore the rigid bodies' velocities at its start
   */
  void observe(double step, Vector[] rigidBefore) {
    double[] before = particles.saved(particles.velocity);
    double[] after = particles.velocity;
    double noise = STILL * STILL * gravity * particles.spacing;
    double allowed =
        CHANGE * CHANGE * terms.context.sum((from, to) -> squares(after, before, 0, from, to));
    double change = terms.context.sum((from, to) -> squares(after, before, 1, from, to));
    double ratio = (allowed + noise * particles.count) / change;
    for (int k = 0; k < rigidBefore.length; k++) {
      RigidBody body = terms.boundaries.rigid.get(k);
      Vector velocity = body.state.velocity();
      Vector gain = velocity.minus(rigidBefore[k]);
      ratio = Math.min(ratio, (CHANGE * CHANGE * velocity.dot(velocity) + noise) / gain.dot(gain));
    }
    steady = step * Math.sqrt(ratio);
  }

  /** Σ |a − share · b|² over a block. */
  private static double squares(double[] a, double[] b, double share, int from, int to) {
    double sum = 0;
    for (int k = 3 * from; k < 3 * to; k++) {
      sum += (a[k] - share * b[k]) * (a[k] - share * b[k]);
    }
    return sum;
  }

  /** Gravity acts on the surface as it lay at the start of the step. */
  private double waveStep() {
    double[] viscosity = terms.momentum.viscosity.implicit();
    double thinness =
        terms.context.max(
            (from, to) -> {
              double most = 0;
              for (int i = from; i < to; i++) {
                double value = particles.density[i] / viscosity[i];
                most = value > most ? value : most;
              }
              return most;
            });
    return WAVE / Math.cbrt(thinness * gravity * gravity);
  }

  /** The pressure of a step acts with its starting geometry; viscosity relaxes that limit. */
  private double pressureStep() {
    double[] viscosity = terms.momentum.viscosity.implicit();
    double reach = PRESSURE_COURANT * particles.spacing;
    double rate =
        terms.context.max(
            (from, to) -> {
              double pressure = 0;
              double viscous = 0;
              double density = 0;
              for (int i = from; i < to; i++) {
                pressure += particles.pressure[i];
                viscous += viscosity[i];
                density += particles.density[i];
              }
              double inertial = Math.sqrt(pressure / density) / reach;
              return viscous > 0
                  ? Math.min(inertial, pressure / (PRESSURE_COURANT * viscous))
                  : inertial;
            });
    return 1 / rate;
  }
}
