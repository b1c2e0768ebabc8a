package panta.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.scene.document.PartKind;
import panta.scene.document.ScenePart;
import panta.scene.document.Sketch;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/** Draws points to the tank's walls, to the edges of other parts, and otherwise to the grid. */
final class Snapping {
  /** How near an edge draws a point to it, in px. */
  private static final double REACH = 5;

  private final List<Box> edges = new ArrayList<>();
  private final double step;
  private final double reach;

  /**
   * @param moving the part that is being changed, whose own edges draw nothing
   * @param on if not, points are only rounded to about a pixel
   */
  Snapping(Sketch sketch, @Nullable ScenePart moving, DrawingScale view, boolean on) {
    step = on ? view.gridStep() : Math.pow(10, Math.floor(Math.log10(view.metres(1))));
    reach = on ? view.metres(REACH) : 0;
    if (moving == null || moving.kind() != PartKind.WALL) {
      edges.add(sketch.tank());
    }
    for (ScenePart part : sketch.parts()) {
      if (part.shape() instanceof Box box && !part.equals(moving)) {
        edges.add(box);
      }
    }
  }

  Vector point(Vector point) {
    return new Vector(
        point.x() + correction(0, point.x(), point.x()),
        point.y() + correction(1, point.y(), point.y()),
        0);
  }

  /** A length that is a whole number of steps, and at least one. */
  double length(double length) {
    return step * Math.max(1, Math.rint(length / step));
  }

  /**
   * About the same move, but one that lays a side of some bounds on an edge, or else an anchor on
   * the grid. Along an axis on which it hardly moves, it does not move at all.
   */
  Vector move(Box bounds, Vector anchor, Vector by) {
    double[] snapped = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      double way = by.get(axis);
      if (Math.abs(way) >= Math.min(reach, step / 2)) {
        double low = bounds.min().get(axis) + way;
        double high = bounds.max().get(axis) + way;
        snapped[axis] = way + correction(axis, anchor.get(axis) + way, low, high);
      }
    }
    return new Vector(snapped[0], snapped[1], 0);
  }

  private double correction(int axis, double anchor, double... sides) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Box box : edges) {
      for (double edge : new double[] {box.min().get(axis), box.max().get(axis)}) {
        for (double side : sides) {
          nearest = Math.abs(edge - side) < Math.abs(nearest) ? edge - side : nearest;
        }
      }
    }
    return Math.abs(nearest) < reach ? nearest : step * Math.rint(anchor / step) - anchor;
  }
}
