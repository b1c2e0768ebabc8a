package panta.render.tank.overlay;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import panta.render.tank.Rgb;
import panta.sph.BodyState;
import panta.sph.geometry.Lattice;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;

/** Notches on the rim of each obstacle that turns, since a round one looks the same all along. */
final class TurningMarks {
  private static final int NOTCHES = 3;
  private static final int STEPS = 60;

  /** The longest notch, as a share of the radius. */
  private static final double LENGTH = 0.4;

  private TurningMarks() {}

  static void draw(Pen pen) {
    for (BodyState state : pen.styled().frame().bodies()) {
      Pose pose = state.pose();
      if (pose != null && state.body() instanceof Body.Obstacle obstacle) {
        Vector turn =
            state.spin().length() > 0
                ? state.spin()
                : obstacle.motion().turn(pen.styled().frame().time());
        if (turn.length() > 0) {
          notch(pen, obstacle, pose, turn.unit());
        }
      }
    }
  }

  private static void notch(Pen pen, Body.Obstacle obstacle, Pose pose, Vector axis) {
    World world = pen.styled().frame().world();
    Vector size = Lattice.bounds(obstacle.shape(), world.dimensions()).size();
    Vector first = axis.cross(Math.abs(axis.y()) > 0.9 ? Vector.Z : Vector.Y).unit();
    Vector second = axis.cross(first);
    double radius = Math.abs(size.dot(first)) / 2;
    // In 3D the notches lie just under the end that faces the viewer.
    double toward = Math.signum(pen.styled().projection().eye().minus(pose.position()).dot(axis));
    Vector centre = pose.pivot().plus(axis.times(0.49 * toward * Math.abs(size.dot(axis))));
    List<List<Vector>> notches = new ArrayList<>();
    for (int index = 0; index < NOTCHES; index++) {
      double angle = 2 * Math.PI * index / NOTCHES;
      Vector arm = first.times(Math.cos(angle)).plus(second.times(Math.sin(angle))).times(radius);
      List<Vector> inside =
          IntStream.range(1, STEPS)
              .mapToObj(step -> centre.plus(arm.times(1 - (double) step / STEPS)))
              .takeWhile(point -> obstacle.shape().distance(point.x(), point.y(), point.z()) < 0)
              .limit((long) (LENGTH * STEPS))
              .map(pose::toWorld)
              .toList();
      if (inside.isEmpty()) {
        // It is not round, so its own outline shows the turning.
        return;
      }
      notches.add(inside);
    }
    pen.graphics()
        .setColor(Rgb.awt(Rgb.brightness(obstacle.colour()) > 110 ? 0x1F2933 : 0xFFFFFF, 0.8));
    pen.graphics().setStroke(new BasicStroke(2.5f * pen.line()));
    notches.forEach(notch -> pen.graphics().draw(pen.through(notch)));
  }
}
