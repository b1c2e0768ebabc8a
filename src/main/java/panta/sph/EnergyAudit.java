package panta.sph;

import panta.sph.boundary.RigidBody;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;

/**
 * Catches energy from nowhere. Pressure only keeps volume, so it should do no work; but each step
 * starts from the last one's pressure, and after an impact the correction may fail to take all of
 * that back. Work of the pressure that viscosity does not absorb, and that shows up as mechanical
 * energy, is therefore an error. Springs and moving walls may add energy, and are not counted.
 */
final class EnergyAudit {
  /**
   * What one step may gain, as a share of the kinetic energy plus that of a fall of one spacing.
   */
  private static final double TOLERANCE = 0.005;

  private final Terms terms;
  private final Particles particles;
  private double rigidBefore;

  EnergyAudit(Terms terms) {
    this.terms = terms;
    particles = terms.particles;
  }

  /** Notes the state before a step. */
  void begin() {
    rigidBefore = terms.boundaries.rigid.stream().mapToDouble(RigidBody::kineticEnergy).sum();
  }

  /** Whether the velocities just found have too much energy from the pressure. */
  boolean overdrawn(double step) {
    double work = step * (terms.pressure.power() - terms.momentum.dissipation());
    return work > 0 && Math.min(work, gain(step)) > TOLERANCE * scale();
  }

  /** The step's rise in kinetic and gravitational energy, in J per particle volume. */
  private double gain(double step) {
    Vector fall = terms.context.gravity.times(step);
    double[] before = particles.saved(particles.velocity);
    double[] after = particles.velocity;
    double gain =
        terms.context.sum(
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                double squares = Triples.squaredLength(after, i) - Triples.squaredLength(before, i);
                sum += particles.density[i] * (squares / 2 - Triples.get(after, i).dot(fall));
              }
              return sum;
            });
    for (RigidBody body : terms.boundaries.rigid) {
      gain += body.kineticEnergy() - body.mass * body.state.velocity().dot(fall);
    }
    return gain - rigidBefore;
  }

  private double scale() {
    double drop = Context.EARTH_GRAVITY * particles.spacing;
    return rigidBefore
        + terms.context.sum(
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
