package panta.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import panta.scene.document.PartHandle;
import panta.scene.document.ScenePart;
import panta.scene.document.Sketch;
import panta.scene.shape.Placed;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Domain;

/** Finds what the pointer is on. */
final class Picking {
  /** In px. */
  private static final double HANDLE_REACH = 8;

  private static final double PART_REACH = 4;
  private static final double WALL_REACH = 12;

  private Picking() {}

  static Optional<PartHandle> handle(List<PartHandle> handles, Vector point, DrawingScale view) {
    return handles.stream()
        .filter(handle -> apart(handle.at(), point) <= view.metres(HANDLE_REACH))
        .min(Comparator.comparingDouble(handle -> apart(handle.at(), point)));
  }

  /** The smallest part at a point, so that one inside another can be had. A wall is had outside. */
  static Optional<ScenePart> part(Sketch sketch, Vector point, DrawingScale view) {
    Optional<ScenePart> wall =
        sketch.parts().stream()
            .filter(
                part -> part.side().filter(side -> onWall(sketch, side, point, view)).isPresent())
            .findFirst();
    if (wall.isPresent() && section(sketch.tank(), sketch).distance(point) >= 0) {
      return wall;
    }
    ScenePart best = null;
    double smallest = Double.POSITIVE_INFINITY;
    for (ScenePart part : sketch.parts()) {
      Shape shape = part.shape();
      if (shape != null
          && section(shape, sketch).distance(point) <= view.metres(reach(part))
          && area(shape) <= smallest) {
        best = part;
        smallest = area(shape);
      }
    }
    return best == null ? wall : Optional.of(best);
  }

  private static double reach(ScenePart part) {
    return part.placeable() ? PART_REACH : 2 * PART_REACH;
  }

  private static double area(Shape shape) {
    return shape.bounds().size().x() * shape.bounds().size().y();
  }

  private static boolean onWall(Sketch sketch, Domain.Side side, Vector point, DrawingScale view) {
    if (side.axis() == 2) {
      return false;
    }
    Box tank = sketch.tank();
    int along = 1 - side.axis();
    double plane = (side.high() ? tank.max() : tank.min()).get(side.axis());
    double beyond = (point.get(side.axis()) - plane) * (side.high() ? 1 : -1);
    return beyond >= -view.metres(PART_REACH)
        && beyond <= view.metres(WALL_REACH)
        && point.get(along) >= tank.min().get(along)
        && point.get(along) <= tank.max().get(along);
  }

  /** A shape as it is drawn: in 3D, its section through its own middle, brought to z = 0. */
  static Shape section(Shape shape, Sketch sketch) {
    if (sketch.dimensions() == 2) {
      return shape;
    }
    Vector middle = new Vector(0, 0, shape.bounds().center().z());
    return new Placed(shape, new Pose(middle, Vector.ZERO, Rotation.NONE), 1);
  }

  static double apart(Vector one, Vector other) {
    return Math.hypot(one.x() - other.x(), one.y() - other.y());
  }
}
