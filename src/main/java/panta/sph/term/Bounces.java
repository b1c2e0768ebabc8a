package panta.sph.term;

import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;

/**
 * Shortens the step while an elastic liquid bounces. In a longer step than a shear wave takes to
 * cross a spacing, the polymers' stress must be implicit, and that would swallow the bounce. A body
 * is bouncing if it is at a surface and has wetted none.
 */
public final class Bounces implements Term {
  /** How far a shear wave may go in a step, in spacings. */
  private static final double WAVE_TRAVEL = 0.3;

  /** The fastest particle may always go this far, so a body that has come to rest costs nothing. */
  private static final double LEAST_TRAVEL = 0.01;

  /** A particle this near a surface may touch it in the next step, in spacings. */
  private static final double NEAR = 1.25;

  private final Particles particles;
  private final Polymers polymers;
  private final Contacts contacts;
  private final int bodies;

  public Bounces(Context context, Polymers polymers, Contacts contacts, int bodies) {
    particles = context.particles;
    this.polymers = polymers;
    this.contacts = contacts;
    this.bodies = bodies;
  }

  @Override
  public double longestStep() {
    double longest = Double.POSITIVE_INFINITY;
    if (!polymers.lags()) {
      return longest;
    }
    boolean[] wetted = new boolean[bodies];
    double[] squaredSpeed = new double[bodies];
    double[] waveSpeed = new double[bodies];
    for (int i = 0; i < particles.count; i++) {
      int body = particles.body[i];
      wetted[body] |= contacts.waiting[i] == 0;
      squaredSpeed[body] =
          Math.max(squaredSpeed[body], Triples.squaredLength(particles.velocity, i));
      if (!wetted[body] && waveSpeed[body] == 0 && particles.liquid(i) && touching(i)) {
        waveSpeed[body] = polymers.waveSpeed(i);
      }
    }
    for (int body = 0; body < bodies; body++) {
      if (!wetted[body]) {
        double slowness =
            Math.max(WAVE_TRAVEL / waveSpeed[body], LEAST_TRAVEL / Math.sqrt(squaredSpeed[body]));
        longest = Math.min(longest, slowness * particles.spacing);
      }
    }
    return longest;
  }

  private boolean touching(int i) {
    for (Contact contact = contacts.first[i]; contact != null; contact = contact.next) {
      if (contact.distance < NEAR * particles.spacing && !contact.boundary.surface().symmetry()) {
        return true;
      }
    }
    return false;
  }
}
