package panta.sph;

import panta.sph.boundary.RigidBody;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;

/**
 * Catches energy from nowhere. Converged rounds make none, but a pressure that is still wrong does
 * work. So a step whose rounds ran out may not raise the energy of motion and height by much.
 */
final class EnergyAudit {
  /**
   * What such a step may gain, as a share of the kinetic energy plus that of a fall of one spacing.
   */
  private static final double TOLERANCE = 0.005;

  private final Scheme scheme;
  private final Particles particles;
  private double rigidBefore;

  EnergyAudit(Scheme scheme) {
    this.scheme = scheme;
    particles = scheme.particles;
  }

  /** Notes the state before a step. */
  void begin() {
    rigidBefore = scheme.boundaries.rigid.stream().mapToDouble(RigidBody::kineticEnergy).sum();
  }

  /** Whether the velocities just found have too much energy. */
  boolean overdrawn(double step) {
    return gain(step) - step * scheme.momentum.handPower() > TOLERANCE * scale();
  }

  /** The step's rise in kinetic and gravitational energy, in J per particle volume. */
  private double gain(double step) {
    Vector fall = scheme.context.gravity.times(step);
    double[] before = particles.saved(particles.velocity);
    double[] after = particles.velocity;
    double gain =
        scheme.context.sum(
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                double squares = Triples.squaredLength(after, i) - Triples.squaredLength(before, i);
                sum += particles.density[i] * (squares / 2 - Triples.get(after, i).dot(fall));
              }
              return sum;
            });
    for (RigidBody body : scheme.boundaries.rigid) {
      gain += body.kineticEnergy() - body.mass * body.state.velocity().dot(fall);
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
