package panta.sph.pressure;

import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;
import panta.sph.surface.Geometry;

/** Makes a step's pressure into the first guess for the next, at the particles' new places. */
public final class PressureTransport {
  private final Context context;
  private final Contacts contacts;
  private final Particles particles;
  private final Stencil stencil;
  private final double[] room;
  private final double[] gradient;
  private final Mobility mobility;
  private final AirEntry air;

  PressureTransport(Geometry geometry, double[] gradient, Mobility mobility, AirEntry air) {
    context = geometry.context();
    contacts = geometry.contacts();
    particles = context.particles;
    stencil = geometry.stencil();
    room = geometry.contacts().room;
    this.gradient = gradient;
    this.mobility = mobility;
    this.air = air;
  }

  /**
   * Gives the particles the pressures of the places that they move to. Pressure goes with a
   * particle where inertia rules, and stays with the walls where viscosity does.
   */
  public void carry(double[] shift, double step) {
    Vector walls = wallVelocity();
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            if (particles.liquid(i) && air.compliance[i] == 0) {
              double staying = Math.max(0, 1 - mobility.share[i]) * step;
              double along =
                  Triples.dot(gradient, i, particles.velocity, i)
                      - Triples.get(gradient, i).dot(walls);
              double change = Triples.dot(gradient, i, shift, i) + staying * along;
              particles.pressure[i] += stencil.support[i] * change;
            }
          }
        });
    context.forEach(this::extend);
  }

  /** The mean over what the liquid touches, so that a drift of everything changes nothing. */
  private Vector wallVelocity() {
    Vector sum = Vector.ZERO;
    int count = 0;
    for (int from = 0; from < particles.count; from += Workers.BLOCK) {
      for (Contact contact : contacts.inBlock(from)) {
        if (contact.rigid == null) {
          sum = sum.plus(contact.velocity);
          count++;
        }
      }
    }
    return sum.times(1.0 / Math.max(1, count));
  }

  /**
   * Gives a block's bonded, held and pinched particles the pressure beside them, for when they
   * flow.
   */
  private void extend(int from, int to) {
    Pairs pairs = stencil.pairs(from);
    for (int i = from; i < to; i++) {
      double own = particles.liquid(i) ? room[i] : 0;
      double values = 1e-9;
      double sum = particles.liquid(i) ? values * particles.pressure[i] : 0;
      for (int k = pairs.start[i - from]; own < 1 && k < pairs.liquidEnd[i - from]; k++) {
        if (room[pairs.other[k]] == 1) {
          values += pairs.value[k];
          sum += pairs.value[k] * particles.pressure[pairs.other[k]];
        }
      }
      if (own < 1) {
        particles.pressure[i] = own * particles.pressure[i] + (1 - own) * sum / values;
      }
    }
  }
}
