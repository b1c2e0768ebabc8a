package panta.measure;

import java.util.ArrayList;
import java.util.List;
import panta.sph.BodyState;
import panta.sph.Frame;
import panta.sph.core.Tank;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;

/** The tank's walls, its obstacles and its rigid bodies, where they are in one frame. */
final class SolidSurfaces {
  private record Placed(Shape shape, Pose pose) {}

  private final List<Placed> bodies = new ArrayList<>();
  private final Tank tank;
  private final int dimensions;

  SolidSurfaces(Frame frame) {
    dimensions = frame.world().dimensions();
    tank = new Tank(frame.world().domain(), dimensions);
    for (BodyState state : frame.bodies()) {
      Pose pose = state.pose();
      if (pose != null && state.body() instanceof Body.Rigid rigid) {
        bodies.add(new Placed(rigid.shape(), pose));
      } else if (pose != null && state.body() instanceof Body.Obstacle obstacle) {
        bodies.add(new Placed(obstacle.shape(), pose));
      }
    }
  }

  /** From a point to the nearest solid, in m; negative inside one, or outside the tank. */
  double distance(Vector point) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < dimensions; axis++) {
      if (tank.period[axis] == 0) {
        double at = point.get(axis);
        nearest = Math.min(nearest, Math.min(at - tank.low[axis], tank.high[axis] - at));
      }
    }
    for (Placed body : bodies) {
      Vector arm = point.minus(body.pose.position());
      Vector shortest =
          new Vector(
              tank.shortest(arm.x(), 0), tank.shortest(arm.y(), 1), tank.shortest(arm.z(), 2));
      Vector image = body.pose.position().plus(shortest);
      nearest = Math.min(nearest, body.shape.distance(body.pose.toLocal(image)));
    }
    return nearest;
  }
}
