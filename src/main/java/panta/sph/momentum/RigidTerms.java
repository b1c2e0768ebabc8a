package panta.sph.momentum;

import java.util.Arrays;
import panta.sph.boundary.Boundaries;
import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.boundary.RigidBody;
import panta.sph.boundary.ShapedBody;
import panta.sph.core.Context;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;
import panta.sph.stress.StressOperator;

/**
 * The rigid bodies' rows of the momentum equation: inertia, viscous drag, and the user's hand.
 *
 * <p>The hand aims for a velocity toward its target and pulls in proportion to the shortfall, so
 * its force is bounded. Its speed and strength follow from the tank's size, never from the fluid.
 */
final class RigidTerms {
  /** The hand closes a small gap in this share of the time it needs to cross the tank. */
  private static final double REACTION = 0.25;

  /** In kg/m³: the hand's greatest force is the weight of a tank-high column this dense. */
  private static final double STRENGTH = 2000;

  private final Context context;
  private final Boundaries boundaries;
  private final Contacts contacts;
  private final double handSpeed;

  RigidTerms(Context context, Boundaries boundaries, Contacts contacts) {
    this.context = context;
    this.boundaries = boundaries;
    this.contacts = contacts;
    handSpeed = Math.sqrt(Context.EARTH_GRAVITY * context.tank.size);
  }

  /** In N/m³ per m/s; 0 if the body is not held. */
  private double handResistance(RigidBody body) {
    if (body.target == null) {
      return 0;
    }
    Vector size = body.localBounds().size();
    double width = (size.x() + size.y()) / 2;
    double area = context.particles.dimensions == 2 ? width : width * width;
    return STRENGTH * area * handSpeed / context.particles.volume;
  }

  private Vector handVelocity(RigidBody body) {
    if (body.target == null) {
      return Vector.ZERO;
    }
    Vector wanted = body.arm(body.target).times(handSpeed / (REACTION * context.tank.size));
    return wanted.length() > handSpeed ? wanted.unit().times(handSpeed) : wanted;
  }

  /** The hand stops a held body from turning, by multiplying its rotational inertia. */
  private static double steadiness(RigidBody body) {
    return body.target == null ? 1 : 1e4;
  }

  /** Sets the velocities that the bodies would reach under some forces, with no drag or contact. */
  void predict(double step, double[] forces, double[] predicted) {
    for (RigidBody body : boundaries.rigid) {
      Vector pull =
          Triples.get(forces, body.slot)
              .plus(context.drive.times(body.volume))
              .times(1 / body.mass)
              .plus(body.target == null ? context.gravity : Vector.ZERO);
      Vector spin =
          body.state.spin().plus(body.spinOf(Triples.get(forces, body.slot + 1)).times(step));
      Triples.set(
          predicted, body.slot, body.symmetry.slide(body.state.velocity().plus(pull.times(step))));
      Triples.set(predicted, body.slot + 1, body.symmetry.turn(spin).times(1 / steadiness(body)));
    }
  }

  /** Starts each body's restraint with that of the hand. */
  void restrain(double step) {
    for (RigidBody body : boundaries.rigid) {
      Arrays.fill(body.restraint, 0);
      for (int axis = 0; axis < 3; axis++) {
        double turning = body.angularMomentum(Vector.AXES.get(axis)).get(axis);
        body.restraint[7 * axis] = handResistance(body);
        body.restraint[7 * (3 + axis)] = (steadiness(body) - 1) * turning / step;
      }
    }
  }

  /** The hand's rate of work at the bodies' present velocities, in W/m³. */
  double handPower() {
    double power = 0;
    for (RigidBody body : boundaries.rigid) {
      if (body.target != null) {
        Vector velocity = body.state.velocity();
        Vector pull = handVelocity(body).minus(velocity).times(handResistance(body));
        power += pull.minus(context.gravity.times(body.mass)).dot(velocity);
      }
    }
    return power;
  }

  /**
   * Sets the bodies' entries of mass × acceleration − force, and returns their product with x.
   *
   * @param whole whether to include the parts that do not depend on x
   */
  double resist(double step, double[] x, double[] predicted, boolean whole, double[] out) {
    for (RigidBody body : boundaries.rigid) {
      Vector velocity = Triples.get(x, body.slot);
      Vector spin = Triples.get(x, body.slot + 1);
      Vector gain = whole ? velocity.minus(Triples.get(predicted, body.slot)) : velocity;
      Vector spinGain = whole ? spin.minus(Triples.get(predicted, body.slot + 1)) : spin;
      Vector lead = whole ? velocity.minus(handVelocity(body)) : velocity;
      Triples.set(
          out, body.slot, gain.times(body.mass / step).plus(lead.times(handResistance(body))));
      Triples.set(
          out, body.slot + 1, body.angularMomentum(spinGain).times(steadiness(body) / step));
    }
    for (Contact contact : contacts.onRigid) {
      double[] drag = contact.drag;
      contact.addLoad(out, 3 * contact.body().slot, drag[0], drag[1], drag[2]);
    }
    double product = 0;
    int first = 3 * context.particles.capacity;
    for (int k = first; k < first + 6 * boundaries.rigid.size(); k++) {
      product += x[k] * out[k];
    }
    return product;
  }

  /** Sets the bodies' entries of the inverse diagonal. */
  void precondition(double step, double[] viscosity, double[] inverseDiagonal) {
    for (RigidBody body : boundaries.rigid) {
      double sliding = body.mass / step + handResistance(body);
      Vector turning =
          new Vector(
                  body.angularMomentum(Vector.X).x(),
                  body.angularMomentum(Vector.Y).y(),
                  body.angularMomentum(Vector.Z).z())
              .times(steadiness(body) / step);
      for (Contact contact : contacts.onRigid) {
        if (contact.rigid == body) {
          double grip = viscosity[contact.particle] * contact.push / contact.distance;
          Vector arm = contact.arm;
          double all = arm.dot(arm);
          sliding += grip;
          turning =
              turning.plus(
                  new Vector(
                          all - arm.x() * arm.x(), all - arm.y() * arm.y(), all - arm.z() * arm.z())
                      .times(grip));
        }
      }
      for (int axis = 0; axis < 3; axis++) {
        inverseDiagonal[3 * body.slot + axis] = body.symmetry.locks(axis) ? 0 : 1 / sliding;
        inverseDiagonal[3 * body.slot + 3 + axis] =
            body.symmetry.locks(3 + axis) ? 0 : 1 / turning.get(axis);
      }
    }
  }

  /** Σ mass |x − predicted|² over the bodies. */
  double squaredChange(double[] x, double[] predicted) {
    double sum = 0;
    for (RigidBody body : boundaries.rigid) {
      Vector change = Triples.get(x, body.slot).minus(Triples.get(predicted, body.slot));
      sum += body.mass * change.dot(change);
    }
    return sum;
  }

  /** Sets each body's reported force to the viscous drag at some velocities. */
  void reportDrag(StressOperator viscous, double[] velocity) {
    boundaries.clearForces();
    for (Contact contact : contacts.onBodies) {
      if (contact.push > 0 && context.particles.liquid(contact.particle)) {
        viscous.gather(velocity, true, contact.particle, contact.particle + 1);
        viscous.setDrag(contact);
        ((ShapedBody) contact.boundary)
            .bear(Triples.get(contact.drag, 0).times(-context.particles.volume), contact.foot);
      }
    }
  }
}
