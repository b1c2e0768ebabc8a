package panta.sph;

import java.util.Arrays;
import panta.sph.boundary.Boundary;
import panta.sph.boundary.Obstacle;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;

/**
 * Catches energy from nowhere, which a pressure that is still wrong can make. A step whose rounds
 * ran out may not raise the energy of motion and height by much. Where nothing but the hand does
 * work, no step may raise it above what the run began with; nor may a few steps raise it at all,
 * unless a spring can give some back.
 */
final class EnergyAudit {
  /**
   * What such a step may gain, as a share of the kinetic energy plus that of a fall of one spacing.
   */
  private static final double TOLERANCE = 0.005;

  /** A gain of this share of the most energy that the run has had is worth a warning. */
  private static final double PLAIN = 0.02;

  /** The share of the recent gain that still counts a step later. */
  private static final double MEMORY = 0.8;

  private final Scheme scheme;
  private final Particles particles;

  /** Whether no wall, nozzle or surface tension does work. */
  private boolean closed;

  /** Whether anything has been able to store energy. */
  private boolean springy;

  /**
   * In J per particle volume: the gain since the start, of late and in the last step, and the
   * scale.
   */
  private double surplus;

  private double recent;
  private double gained;
  private double peak;
  private double rigidBefore;

  EnergyAudit(Scheme scheme) {
    this.scheme = scheme;
    particles = scheme.particles;
  }

  /** Notes the state before a step. */
  void begin() {
    closed =
        !scheme.sources.hasNozzles()
            && scheme.boundaries.all.stream().allMatch(EnergyAudit::idle)
            && Arrays.stream(scheme.context.materials)
                .allMatch(one -> one.capillarity().surfaceTension() == 0);
    springy |= scheme.solidity.count() > 0 || scheme.polymers.lags();
    rigidBefore = scheme.boundaries.rigid.stream().mapToDouble(RigidBody::kineticEnergy).sum();
  }

  private static boolean idle(Boundary boundary) {
    return boundary.surface().velocity().length() == 0
        && !(boundary instanceof Obstacle obstacle && obstacle.moves());
  }

  /**
   * Whether the velocities just found have too much energy.
   *
   * @param converged whether the rounds did
   */
  boolean overdrawn(double step, boolean converged) {
    gained = gain(step) - step * scheme.momentum.handPower();
    double scale = scale();
    peak = Math.max(peak, scale + fall());
    return !converged && gained > TOLERANCE * scale
        || beyond(surplus + gained, TOLERANCE)
        || recentWithThisStep() > TOLERANCE * peak;
  }

  private double recentWithThisStep() {
    return closed && !springy ? Math.max(0, MEMORY * recent + gained) : 0;
  }

  /**
   * Slight gains add up in a long run, and shifting takes them back unseen, so they do not count.
   */
  private boolean beyond(double energy, double share) {
    return closed && gained > TOLERANCE * peak && energy > share * peak;
  }

  /** The energy of a fall through the tank. */
  private double fall() {
    double mass =
        particles.count * particles.density[0]
            + scheme.boundaries.rigid.stream().mapToDouble(body -> body.mass).sum();
    double push = particles.count * scheme.context.drive.length();
    return (mass * scheme.context.gravity.length() + push) * scheme.context.tank.size;
  }

  /** Counts the step last judged, and says whether the run has now plainly gained energy. */
  boolean accept() {
    surplus += gained;
    recent = recentWithThisStep();
    return beyond(surplus, PLAIN) || recent > PLAIN * peak;
  }

  /** The step's rise in kinetic and gravitational energy, in J per particle volume. */
  private double gain(double step) {
    Vector fall = scheme.context.gravity.times(step);
    Vector push = scheme.context.drive.times(step);
    double[] before = particles.saved(particles.velocity);
    double[] after = particles.velocity;
    double gain =
        scheme.context.sum(
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                double squares = Triples.squaredLength(after, i) - Triples.squaredLength(before, i);
                sum += particles.density[i] * (squares / 2 - Triples.get(after, i).dot(fall));
                sum -= Triples.get(after, i).dot(push);
              }
              return sum;
            });
    for (RigidBody body : scheme.boundaries.rigid) {
      gain += body.kineticEnergy() - body.mass * body.state.velocity().dot(fall);
      gain -= body.volume * body.state.velocity().dot(push);
    }
    return gain - rigidBefore;
  }

  private double scale() {
    double drop = Context.EARTH_GRAVITY * particles.spacing;
    return rigidBefore
        + scheme.context.sum(
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                sum +=
                    particles.density[i]
                        * (Triples.squaredLength(particles.velocity, i) / 2 + drop);
              }
              return sum;
            });
  }
}
