package panta.sph.momentum;

import java.util.Arrays;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.ViscoelasticFlow;
import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;
import panta.sph.stress.StressOperator;
import panta.sph.surface.FreeSurface;
import panta.sph.surface.Geometry;
import panta.sph.surface.Pockets;

/**
 * Lets liquid go from a surface that it has not wetted. It never wets a blade, or a surface that it
 * meets at 180°, where parting takes no work. An elastic liquid that arrives from the air takes its
 * relaxation time to flow into contact, so putty bounces, and sticks if it is left. A particle lets
 * go where it would pull, and touches again when it returns. Liquid clings to every other surface
 * until air gets in.
 */
final class Adhesion {
  /** A particle that returns touches again at this distance, in spacings. */
  private static final double TOUCHING = 0.55;

  private final Context context;
  private final Particles particles;
  private final Contacts contacts;
  private final FreeSurface surface;
  private final double[] waiting;
  private final Pockets pockets;
  private final StressOperator viscous;

  Adhesion(Geometry geometry, StressOperator viscous) {
    context = geometry.context();
    particles = context.particles;
    contacts = geometry.contacts();
    surface = geometry.surface();
    pockets = geometry.pockets();
    waiting = contacts.waiting;
    this.viscous = viscous;
  }

  /** Counts whatever starts against a surface as having wetted it. */
  void begin() {
    for (int i = 0; i < particles.count; i++) {
      waiting[i] = 1;
      for (Contact contact = contacts.first[i]; contact != null; contact = contact.next) {
        waiting[i] = contact.boundary.surface().symmetry() ? waiting[i] : 0;
      }
    }
  }

  /** Decides, by a step's final velocities and pressures, who has let go. */
  void update(double[] velocity, double step) {
    context.forEach(
        (from, to) -> {
          Arrays.fill(contacts.released, from, to, 0);
          for (Contact contact : contacts.inBlock(from)) {
            int i = contact.particle;
            if (particles.liquid(i)
                && !contact.boundary.surface().symmetry()
                && unwetted(contact, step)
                && apart(contact, velocity, step)) {
              contacts.released[i] = 1;
              surface.admitAir(i);
            }
          }
        });
  }

  private boolean unwetted(Contact contact, double step) {
    int i = contact.particle;
    Material material = context.material(i);
    Flow flow = material.flow();
    if (waiting[i] > 0
        && pockets.pocket[i] == Pockets.OPEN
        && flow != null
        && flow.model() instanceof ViscoelasticFlow elastic) {
      double time = elastic.relaxationTime() * context.softening(i);
      waiting[i] = contact.dry ? 1 : Math.max(0, waiting[i] - step / time);
    } else {
      waiting[i] = 0;
    }
    return waiting[i] > 0 || contact.repels(material);
  }

  private boolean apart(Contact contact, double[] velocity, double step) {
    int i = contact.particle;
    if (contact.dry) {
      contact.findSlip(velocity, true);
      double closing = Triples.get(contact.slip, 0).dot(contact.normal);
      return closing <= 0 || contact.distance - step * closing > TOUCHING * particles.spacing;
    }
    if (contact.push == 0) {
      return false;
    }
    viscous.gather(velocity, true, i, i + 1);
    viscous.setDrag(contact);
    Vector force = Triples.get(contact.drag, 0).minus(contact.area.times(particles.pressure[i]));
    return force.dot(contact.normal) < 0;
  }
}
