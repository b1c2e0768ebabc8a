package panta.sph.boundary;

import org.jspecify.annotations.Nullable;
import panta.sph.core.Context;
import panta.sph.geometry.Lattice;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Motion;
import panta.sph.world.Wall;

/** A solid that follows its script. */
public final class Obstacle extends ShapedBody {
  private final Body.Obstacle body;
  private @Nullable Inertia inertia;

  Obstacle(Body.Obstacle body, Context context) {
    super(
        body.shape(), Lattice.bounds(body.shape(), context.particles.dimensions).center(), context);
    this.body = body;
    moveTo(0);
  }

  /** It takes a while to find, and is seldom needed. */
  @Override
  Inertia inertia() {
    if (inertia == null) {
      inertia = new Inertia(shape, dimensions);
    }
    return inertia;
  }

  public String name() {
    return body.name();
  }

  /** Whether it has a script at all. */
  public boolean moves() {
    return !Motion.STILL.equals(body.motion());
  }

  public boolean cuts() {
    return body.cuts();
  }

  void moveTo(double time) {
    state = new State(body.poseAt(time, dimensions), state.velocity(), state.spin());
  }

  /** Takes the velocity that brings it to where it belongs at the end of a step. */
  void aim(double time, double step) {
    Pose now = state.pose();
    Pose next = body.poseAt(time + step, dimensions);
    Rotation turn = now.rotation().inverse().then(next.rotation());
    Vector half = new Vector(turn.x(), turn.y(), turn.z());
    double angle = 2 * Math.atan2(half.length(), Math.abs(turn.w()));
    state =
        new State(
            now,
            next.position().minus(now.position()).times(1 / step),
            half.unit().times(Math.copySign(angle, turn.w()) / step));
  }

  @Override
  public Vector velocityAt(Vector point) {
    Vector sliding = body.surface().velocity();
    if (sliding.length() == 0) {
      return super.velocityAt(point);
    }
    Vector normal = normal(point.x(), point.y(), point.z());
    return super.velocityAt(point).plus(sliding.minus(normal.times(normal.dot(sliding))));
  }

  @Override
  public Wall surface() {
    return body.surface();
  }
}
