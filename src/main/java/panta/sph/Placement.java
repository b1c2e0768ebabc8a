package panta.sph;

import panta.sph.boundary.Boundary;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Particles;
import panta.sph.core.Tank;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/** Finds room for a rigid body that is added to a running scene. */
final class Placement {
  private Placement() {}

  /**
   * Brings the body inside the tank, then raises it until it touches nothing.
   *
   * @return false if there is no room above its place
   */
  static boolean findRoom(RigidBody body, Scheme scheme) {
    Tank tank = scheme.context.tank;
    double spacing = scheme.particles.spacing;
    Box extent = body.extent();
    double[] shift = new double[3];
    for (int axis = 0; axis < scheme.particles.dimensions; axis++) {
      if (tank.period[axis] == 0) {
        shift[axis] =
            Math.max(0, tank.low[axis] - extent.min().get(axis))
                + Math.min(0, tank.high[axis] - extent.max().get(axis));
      }
    }
    body.displace(new Vector(shift[0], shift[1], shift[2]), Vector.ZERO);
    for (double top = extent.max().y() + shift[1];
        top <= tank.high[1] + 0.01 * spacing;
        top += spacing) {
      if (clear(body, scheme)) {
        return true;
      }
      body.displace(new Vector(0, spacing, 0), Vector.ZERO);
    }
    return false;
  }

  private static boolean clear(RigidBody body, Scheme scheme) {
    Particles particles = scheme.particles;
    double margin = particles.spacing / 2;
    double[] x = particles.position;
    for (int i = 0; i < particles.count; i++) {
      if (body.distance(x[3 * i], x[3 * i + 1], x[3 * i + 2], margin) < margin) {
        return false;
      }
    }
    for (Vector sample : body.samples()) {
      Vector point = body.state.pose().toWorld(sample);
      for (Boundary other : scheme.boundaries.all) {
        if (other != body
            && other.distance(point.x(), point.y(), point.z(), margin) < -0.1 * margin) {
          return false;
        }
      }
    }
    return true;
  }
}
