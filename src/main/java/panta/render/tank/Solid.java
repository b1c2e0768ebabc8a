package panta.render.tank;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.sph.BodyState;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Motion;
import panta.sph.world.World;

/**
 * A rigid body, obstacle or nozzle, as it is drawn.
 *
 * @param temperature that its surface is held at, in °C; null if none
 */
public record Solid(Body body, Shape shape, Pose pose, int colour, @Nullable Double temperature) {
  private static final int STEEL = 0x9AA5B1;

  /** A frame's solids, with the free bodies last. */
  public static List<Solid> of(Frame frame) {
    List<Solid> solids = new ArrayList<>();
    List<Solid> free = new ArrayList<>();
    for (BodyState state : frame.bodies()) {
      Pose pose = state.pose();
      if (state.body() instanceof Body.Nozzle nozzle) {
        Pose moved = new Pose(Vector.ZERO, nozzle.motion().offset(frame.time()), Rotation.NONE);
        solids.add(
            new Solid(nozzle, NozzleShape.of(nozzle, frame.world().spacing()), moved, STEEL, null));
      } else if (pose != null && state.body() instanceof Body.Rigid rigid) {
        free.add(new Solid(rigid, rigid.shape(), pose, rigid.colour(), null));
      } else if (pose != null && state.body() instanceof Body.Obstacle obstacle) {
        Double temperature = obstacle.surface().temperature();
        solids.add(new Solid(obstacle, obstacle.shape(), pose, obstacle.colour(), temperature));
      }
    }
    solids.addAll(free);
    return solids;
  }

  public boolean free() {
    return body instanceof Body.Rigid;
  }

  public boolean golfBall() {
    return body instanceof Body.Rigid rigid && rigid.kind() == Body.Rigid.Kind.GOLF_BALL;
  }

  /** The part of the shape worth drawing, in its own coordinates. In 2D it has no depth. */
  public Box region(World world) {
    Box tank = world.domain().box();
    Box bounds = shape.bounds();
    boolean fixed =
        (body instanceof Body.Obstacle obstacle && obstacle.motion() == Motion.STILL)
            || (body instanceof Body.Nozzle nozzle && nozzle.motion() == Motion.STILL);
    double[] low = new double[3];
    double[] high = new double[3];
    for (int axis = 0; axis < world.dimensions(); axis++) {
      boolean endless = bounds.size().get(axis) == 0;
      double beyond = fixed || endless ? 0 : 2 * tank.size().length();
      low[axis] = tank.min().get(axis) - beyond;
      high[axis] = tank.max().get(axis) + beyond;
      if (!endless) {
        low[axis] = Math.max(low[axis], bounds.min().get(axis));
        high[axis] = Math.max(low[axis] + 1e-9, Math.min(high[axis], bounds.max().get(axis)));
      }
    }
    return new Box(new Vector(low[0], low[1], low[2]), new Vector(high[0], high[1], high[2]));
  }
}
