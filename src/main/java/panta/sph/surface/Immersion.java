package panta.sph.surface;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import panta.sph.boundary.Boundaries;
import panta.sph.boundary.Boundary;
import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.boundary.RigidBody;
import panta.sph.boundary.ShapedBody;
import panta.sph.core.Context;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;

/** Finds the bodies that the air does not touch, so that a uniform pressure cannot push them. */
public final class Immersion {
  /** A point of a body is wet if a contact's foot is within this many spacings. */
  private static final double WET = 1.5;

  private Immersion() {}

  /** Sets each body's flag. */
  public static void update(Context context, Boundaries boundaries, Contacts contacts) {
    Map<Boundary, List<Contact>> touching = new HashMap<>();
    for (Contact contact : contacts.onBodies) {
      if (contact.distance < WET * context.particles.spacing
          && context.particles.liquid(contact.particle)) {
        touching.computeIfAbsent(contact.boundary, body -> new ArrayList<>()).add(contact);
      }
    }
    for (Boundary boundary : boundaries.all) {
      if (boundary instanceof ShapedBody body) {
        List<Contact> near = touching.getOrDefault(body, List.of());
        body.immersed =
            !near.isEmpty() && covered(body, near, boundaries, context.particles.spacing);
      }
    }
  }

  /** Liquid seeps in where a free body rests on something, but not under a fixed one. */
  private static boolean covered(
      ShapedBody body, List<Contact> near, Boundaries boundaries, double spacing) {
    double[] feet = new double[3 * near.size()];
    for (int k = 0; k < near.size(); k++) {
      Triples.set(feet, k, body.arm(near.get(k).foot));
    }
    int last = 0;
    for (Vector sample : body.samples()) {
      Vector point = body.state.pose().toWorld(sample);
      int found = footNear(body.arm(point), feet, last, WET * spacing);
      if (found < 0 && !(body instanceof RigidBody && rests(body, point, boundaries, spacing))) {
        return false;
      }
      last = Math.max(0, found);
    }
    return true;
  }

  /** Searches outward from a guess, since neighbouring samples have neighbouring feet. */
  private static int footNear(Vector point, double[] feet, int guess, double range) {
    int count = feet.length / 3;
    for (int turn = 0; turn < count; turn++) {
      int k = Math.floorMod(guess + (turn % 2 == 0 ? -turn / 2 : turn / 2 + 1), count);
      double x = feet[3 * k] - point.x();
      double y = feet[3 * k + 1] - point.y();
      double z = feet[3 * k + 2] - point.z();
      if (x * x + y * y + z * z < range * range) {
        return k;
      }
    }
    return -1;
  }

  private static boolean rests(ShapedBody body, Vector point, Boundaries boundaries, double range) {
    for (Boundary other : boundaries.all) {
      if (other != body && other.distance(point.x(), point.y(), point.z(), range) < range) {
        return true;
      }
    }
    return false;
  }
}
