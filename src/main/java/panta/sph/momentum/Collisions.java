package panta.sph.momentum;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import panta.sph.boundary.Boundaries;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Context;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;
import panta.sph.linear.CoarseCorrection;

/** A step's {@link Spring}s, and the search for those of them that push. */
final class Collisions {

  private final Context context;
  private final Boundaries boundaries;
  private final Map<Long, Spring> last = new HashMap<>();

  /** Friction lets a stuck body creep at this speed: a tenth of a spacing in the whole scene. */
  private final double stickingSpeed;

  private List<Spring> springs = List.of();

  Collisions(Context context, Boundaries boundaries) {
    this.context = context;
    this.boundaries = boundaries;
    stickingSpeed = 0.1 * context.particles.spacing / context.duration;
  }

  /** Starts from the contacts that pushed in the last step, and those that a guess would close. */
  void begin(List<Spring> found, double[] guess) {
    springs = found;
    for (Spring spring : springs) {
      Spring before = last.get(spring.key);
      spring.load = before == null ? 0 : before.load;
      spring.forgive(
          spring.load > 0 && before != null ? before.forgiven : Double.POSITIVE_INFINITY);
      spring.active = spring.load > 0 || spring.push(guess) > 0;
      spring.grip(guess, stickingSpeed);
    }
  }

  /** Revises the contacts after a solve, and returns the share of their force that was wrong. */
  double revise(double[] velocity) {
    double wrong = 0;
    double total = 0;
    for (Spring spring : springs) {
      double push = spring.push(velocity);
      boolean pushing = push > 0;
      spring.load = spring.active && pushing ? push : 0;
      wrong +=
          (pushing == spring.active ? 0 : Math.abs(push))
              + 0.25 * spring.grip(velocity, stickingSpeed);
      total += spring.load;
      spring.active = pushing;
    }
    return wrong == 0 ? 0 : wrong / (total + wrong);
  }

  boolean any() {
    return !springs.isEmpty();
  }

  boolean pressedBySolid(RigidBody body) {
    return springs.stream().anyMatch(spring -> spring.load > 0 && spring.pressed == body);
  }

  /** Adds what solids press on bodies with to their reported forces. */
  void reportLoads(double[] velocity) {
    for (Spring spring : springs) {
      if (spring.load > 0 && spring.pressed != null) {
        spring.pressed.bear(
            spring.force(velocity, true).times(-context.particles.volume),
            Triples.get(context.particles.position, spring.first.slot()));
      }
    }
  }

  /** Adds the springs between rigid bodies and fixed things to the bodies' restraints. */
  void restrain() {
    for (Spring spring : springs) {
      if (spring.load > 0 && spring.first.arm() != null && spring.second.slot() < 0) {
        int body = (spring.first.slot() - context.particles.capacity) / 2;
        spring.addRestraint(spring.first.arm(), boundaries.rigid.get(body).restraint);
      }
    }
  }

  /** The step last solved has been taken. */
  void commit() {
    last.clear();
    for (Spring spring : springs) {
      if (spring.load > 0) {
        last.put(spring.key, spring);
      }
    }
  }

  /** Starts every contact afresh, as when stiffnesses have changed. */
  void forget() {
    last.clear();
  }

  /** Subtracts the forces from {@code out}, and returns the power that they take. */
  double subtractForces(double[] velocity, boolean whole, double[] out) {
    double power = 0;
    for (Spring spring : springs) {
      if (spring.active) {
        power += spring.subtractForces(velocity, whole, out);
        clearIfHeld(spring.first, out);
        clearIfHeld(spring.second, out);
      }
    }
    return power;
  }

  private void clearIfHeld(Spring.End end, double[] out) {
    if (end.slot() >= 0 && end.arm() == null && context.particles.held[end.slot()] == 1) {
      Triples.set(out, end.slot(), Vector.ZERO);
    }
  }

  /** Adds the springs to a preconditioner whose diagonal is already inverted. */
  void stiffen(double[] inverseDiagonal, @Nullable CoarseCorrection coarse) {
    for (Spring spring : springs) {
      for (int axis = 0; spring.active && axis < 3; axis++) {
        Vector direction = Vector.AXES.get(axis);
        for (Spring.End end : List.of(spring.first, spring.second)) {
          if (end.slot() >= 0) {
            stiffen(inverseDiagonal, 3 * end.slot() + axis, spring.resistanceAlong(direction));
          }
          if (end.arm() != null) {
            stiffen(
                inverseDiagonal,
                3 * end.slot() + 3 + axis,
                spring.resistanceAlong(direction.cross(end.arm())));
          }
        }
        // Two particles in contact move together in the long waves, so only a surface anchors one.
        boolean anchored = spring.second.slot() < 0 && spring.first.arm() == null;
        if (coarse != null && anchored && axis < context.particles.dimensions) {
          coarse.anchor(spring.first.slot(), axis, spring.resistanceAlong(direction));
        }
      }
    }
  }

  private static void stiffen(double[] inverseDiagonal, int k, double amount) {
    inverseDiagonal[k] /= 1 + amount * inverseDiagonal[k];
  }
}
