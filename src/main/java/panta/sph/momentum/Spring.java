package panta.sph.momentum;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import panta.sph.boundary.RigidBody;
import panta.sph.boundary.ShapedBody;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;

/**
 * A one-sided contact between two things, solved with the velocities. It pushes along its normal
 * with resistance × (closing speed − the speed that would just close the gap), and never pulls.
 */
final class Spring {
  /**
   * One end: a particle, a point of a rigid body, or a scripted surface.
   *
   * @param slot its triple among the unknowns, or −1 if it is scripted
   * @param arm from a rigid body's centre
   * @param velocity of a scripted surface
   */
  record End(int slot, @Nullable Vector arm, Vector velocity) {
    static End particle(int particle) {
      return new End(particle, null, Vector.ZERO);
    }

    static End on(RigidBody body, Vector arm) {
      return new End(body.slot, arm, Vector.ZERO);
    }

    static End scripted(Vector velocity) {
      return new End(-1, null, velocity);
    }

    double along(Vector direction, double[] unknowns, boolean whole) {
      if (slot < 0) {
        return whole ? velocity.dot(direction) : 0;
      }
      double own = Triples.get(unknowns, slot).dot(direction);
      return arm == null ? own : own + Triples.get(unknowns, slot + 1).cross(arm).dot(direction);
    }

    void add(double[] forces, Vector force) {
      if (slot >= 0) {
        Triples.add(forces, slot, force);
      }
      if (arm != null) {
        Triples.add(forces, slot + 1, arm.cross(force));
      }
    }
  }

  final End first;
  final End second;

  /** From the second end toward the first. */
  final Vector normal;

  /** Names the contact from step to step. */
  final long key;

  /** In N/m³ per m/s. */
  private final double resistance;

  /** In m/s. */
  private double freeSpeed;

  /** At the start of the step, in m; negative where the ends overlap. */
  private double gap;

  /** Of the step, in s. */
  private double length = 1;

  /** The part of an overlap that came about without this spring, and that it lets be, in m. */
  double forgiven;

  /** Coulomb's coefficient. */
  private final double friction;

  boolean active;

  /** The body that a solid presses on through it, if any. */
  @Nullable ShapedBody pressed;

  /** The normal force, in N/m³. */
  double load;

  /** Friction as a viscous resistance to sliding, in N/m³ per m/s. */
  private double drag;

  Spring(
      End first,
      End second,
      Vector normal,
      long key,
      double resistance,
      double freeSpeed,
      double friction) {
    this.first = first;
    this.second = second;
    this.normal = normal;
    this.key = key;
    this.resistance = resistance;
    this.freeSpeed = freeSpeed;
    this.friction = friction;
  }

  /** Notes the present gap in m, for a spring that stores energy over a step in s. */
  Spring elastic(double presentGap, double step) {
    gap = presentGap;
    length = step;
    return this;
  }

  /** Lets be at most so much overlap, in m. */
  void forgive(double most) {
    forgiven = Math.min(most, Math.max(0, -gap));
    freeSpeed += forgiven / length;
  }

  private double relative(Vector direction, double[] unknowns, boolean whole) {
    return first.along(direction, unknowns, whole) - second.along(direction, unknowns, whole);
  }

  private Vector relative(double[] unknowns, boolean whole) {
    return new Vector(
        relative(Vector.X, unknowns, whole),
        relative(Vector.Y, unknowns, whole),
        relative(Vector.Z, unknowns, whole));
  }

  /** The force with which it would push at some velocities; negative if it would pull. */
  double push(double[] unknowns) {
    return -resistance * (relative(normal, unknowns, true) + freeSpeed);
  }

  /** Sets the friction from the load, and returns by how much that changes its force. */
  double grip(double[] unknowns, double stickingSpeed) {
    Vector velocity = relative(unknowns, true);
    double sliding = velocity.minus(normal.times(velocity.dot(normal))).length();
    double before = drag;
    drag = friction * load / Math.max(sliding, stickingSpeed);
    return Math.abs(drag - before) * sliding;
  }

  /** Its force on the first end, in N/m³. */
  Vector force(double[] unknowns, boolean whole) {
    Vector velocity = relative(unknowns, whole);
    double along = velocity.dot(normal);
    double push = drag * along - resistance * (along + (whole ? freeSpeed : 0));
    return normal.times(push).minus(velocity.times(drag));
  }

  /** Subtracts its forces from {@code out}, and returns the power that they take. */
  double subtractForces(double[] unknowns, boolean whole, double[] out) {
    Vector force = force(unknowns, whole);
    double power = -force.dot(relative(unknowns, whole));
    first.add(out, force.times(-1));
    second.add(out, force);
    return power;
  }

  /** Adds how it resists a body's velocity and spin, at an arm, to a 6×6 matrix. */
  void addRestraint(Vector arm, double[] matrix) {
    Vector[] motions = new Vector[6];
    Arrays.setAll(motions, k -> k < 3 ? Vector.AXES.get(k) : Vector.AXES.get(k - 3).cross(arm));
    for (int k = 0; k < 36; k++) {
      Vector one = motions[k / 6];
      Vector other = motions[k % 6];
      matrix[k] +=
          drag * one.dot(other) + (resistance - drag) * one.dot(normal) * other.dot(normal);
    }
  }

  /** Its resistance to motion along a vector, times that vector's squared length. */
  double resistanceAlong(Vector direction) {
    double along = direction.dot(normal);
    return drag * direction.dot(direction) + (resistance - drag) * along * along;
  }
}
