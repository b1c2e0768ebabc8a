package panta.sph.boundary;

import java.util.List;
import panta.sph.geometry.Vector;

/**
 * The planes of symmetry through a rigid body's centre. The tank holds only a share of such a body,
 * and the body can neither leave those planes nor turn out of them.
 */
public final class Symmetry {
  /** A centre this close to a plane is on it, in spacings. */
  private static final double ON_THE_PLANE = 0.1;

  private final List<Boundary> planes;

  /** For the three components of velocity, and then the three of spin. */
  private final boolean[] locked = new boolean[6];

  Symmetry(List<Boundary> walls, Vector centre, double spacing) {
    planes =
        walls.stream()
            .filter(wall -> wall.surface().symmetry())
            .filter(
                wall ->
                    Math.abs(wall.distance(centre.x(), centre.y(), centre.z(), spacing))
                        < ON_THE_PLANE * spacing)
            .toList();
    for (Boundary plane : planes) {
      Vector normal = plane.normal(centre.x(), centre.y(), centre.z());
      for (int axis = 0; axis < 3; axis++) {
        locked[normal.get(axis) == 0 ? 3 + axis : axis] = true;
      }
    }
  }

  /** The share of the body that is in the tank. */
  double share() {
    return Math.scalb(1.0, -planes.size());
  }

  /** Whether a boundary is one of the planes. */
  public boolean halves(Boundary boundary) {
    return planes.contains(boundary);
  }

  /** Whether a component of the velocity (0 to 2) or of the spin (3 to 5) must stay zero. */
  public boolean locks(int component) {
    return locked[component];
  }

  /** The part of a velocity or a shift that the planes allow. */
  public Vector slide(Vector velocity) {
    return allowed(velocity, 0);
  }

  /** The part of a spin or a turn that the planes allow. */
  public Vector turn(Vector spin) {
    return allowed(spin, 3);
  }

  private Vector allowed(Vector motion, int first) {
    return new Vector(
        locked[first] ? 0 : motion.x(),
        locked[first + 1] ? 0 : motion.y(),
        locked[first + 2] ? 0 : motion.z());
  }
}
