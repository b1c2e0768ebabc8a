package panta.sph.pressure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.boundary.RigidBody;
import panta.sph.boundary.ShapedBody;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;

/**
 * The force of the pressure on rigid bodies and obstacles: Σ p A, with p taken at each contact's
 * foot. The areas A add up only roughly to a body's outline. So an immersed body feels just the
 * departure from a hydrostatic pressure through them, and Archimedes' force besides.
 */
final class BodyPressure {
  private final Context context;
  private final Particles particles;
  private final Contacts contacts;
  private final double[] supported;

  /** Means over a body's contacts, weighted by area. */
  private static final class Means {
    double area = Double.MIN_NORMAL;
    double pressure;
    double density;
    Vector place = Vector.ZERO;
  }

  BodyPressure(Context context, Contacts contacts, double[] supported) {
    this.context = context;
    this.contacts = contacts;
    this.supported = supported;
    particles = context.particles;
  }

  /** Hands over each part of the force, in N/m³, with the point where it acts. */
  interface Receiver {
    void take(ShapedBody body, Vector force, Vector point);
  }

  void distribute(List<Contact> touching, Receiver receiver) {
    Map<ShapedBody, Means> immersed = means(touching);
    Vector gravity = context.balancedGravity;
    for (Contact contact : touching) {
      ShapedBody body = (ShapedBody) contact.boundary;
      Means means = immersed.get(body);
      double pressure = atFoot(contact);
      if (means != null) {
        Vector offset = body.arm(contact.foot).minus(means.place.times(1 / means.area));
        pressure -= (means.pressure + means.density * gravity.dot(offset)) / means.area;
      }
      receiver.take(body, contact.area.times(pressure), contact.foot);
    }
    immersed.forEach(
        (body, means) -> {
          double displaced = means.density / means.area * body.displacement() / particles.volume;
          receiver.take(body, gravity.times(-displaced), body.centroid());
        });
  }

  private double atFoot(Contact contact) {
    int i = contact.particle;
    double head = contact.distance * context.balancedGravity.dot(contact.normal);
    return particles.pressure[i] - supported[i] * particles.density[i] * head;
  }

  private Map<ShapedBody, Means> means(List<Contact> touching) {
    Map<ShapedBody, Means> immersed = new LinkedHashMap<>();
    for (Contact contact : touching) {
      if (contact.boundary instanceof ShapedBody body && body.immersed) {
        int i = contact.particle;
        double area = contact.area.length();
        Means means = immersed.computeIfAbsent(body, key -> new Means());
        means.area += area;
        means.pressure += area * atFoot(contact);
        means.density += area * supported[i] * particles.density[i];
        means.place = means.place.plus(body.arm(contact.foot).times(area));
      }
    }
    return immersed;
  }

  /** Adds the rigid bodies' forces and torques to their entries in a vector. */
  void addTo(double[] forces) {
    distribute(
        contacts.onRigid,
        (body, force, point) -> {
          int slot = ((RigidBody) body).slot;
          Triples.add(forces, slot, force);
          Triples.add(forces, slot + 1, body.arm(point).cross(force));
        });
  }

  /** Adds the pressure's part to each body's reported force. */
  void report() {
    distribute(
        contacts.onBodies, (body, force, point) -> body.bear(force.times(particles.volume), point));
  }
}
