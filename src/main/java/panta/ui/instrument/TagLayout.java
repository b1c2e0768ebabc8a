package panta.ui.instrument;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * Finds places for tags: near their instruments, clear of each other, and off the tank if they fit.
 */
final class TagLayout {
  private static final double GAP = 6;

  /** What covering a tag's worth of each thing costs, against a wire as long as the view. */
  private static final double ON_TANK = 1;

  private static final double ON_WRITING = 1.5;
  private static final double ON_TAKEN = 12;

  private final Rectangle2D view;
  private final Rectangle2D tank;
  private final Rectangle2D writing;
  private final List<Rectangle2D> taken = new ArrayList<>();

  /**
   * @param header the height of the writing above the tank
   * @param footer that of the legend below it
   * @param handles the points that must stay in reach
   */
  TagLayout(
      Rectangle2D view, Rectangle2D tank, double header, double footer, List<Point2D> handles) {
    this.view = view;
    this.tank = tank;
    writing =
        new Rectangle2D(
            tank.getMinX(),
            tank.getMinY() - header,
            tank.getWidth(),
            tank.getHeight() + header + footer);
    handles.forEach(
        point -> taken.add(new Rectangle2D(point.getX() - 22, point.getY() - 22, 44, 44)));
  }

  /** Takes the best place that is left for a tag. */
  Rectangle2D place(Point2D anchor, double width, double height) {
    List<Double> lefts =
        List.of(
            tank.getMaxX() + GAP,
            tank.getMinX() - GAP - width,
            anchor.getX() + 4 * GAP,
            anchor.getX() - 4 * GAP - width,
            anchor.getX() - width / 2);
    List<Double> tops =
        new ArrayList<>(
            List.of(
                anchor.getY() - height / 2,
                writing.getMinY() - GAP - height,
                writing.getMaxY() + GAP,
                tank.getMinY() + GAP));
    List<Double> allLefts = new ArrayList<>(lefts);
    for (Rectangle2D other : taken) {
      tops.addAll(List.of(other.getMinY() - GAP - height, other.getMaxY() + GAP));
      allLefts.addAll(List.of(other.getMinX() - GAP - width, other.getMaxX() + GAP));
    }
    Rectangle2D best =
        allLefts.stream()
            .flatMap(left -> tops.stream().map(top -> inView(left, top, width, height)))
            .min(Comparator.comparingDouble(box -> cost(box, anchor)))
            .orElseThrow();
    taken.add(best);
    return best;
  }

  /** Takes the place that the user chose, as far as it is in view. */
  Rectangle2D take(double left, double top, double width, double height) {
    taken.add(inView(left, top, width, height));
    return taken.get(taken.size() - 1);
  }

  private Rectangle2D inView(double left, double top, double width, double height) {
    return new Rectangle2D(
        Math.max(0, Math.min(view.getWidth() - width, left)),
        Math.max(0, Math.min(view.getHeight() - height, top)),
        width,
        height);
  }

  /** The point of a box that is nearest to another. */
  static Point2D nearest(Rectangle2D box, Point2D point) {
    return new Point2D(
        Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX())),
        Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY())));
  }

  private double cost(Rectangle2D box, Point2D anchor) {
    double covered =
        ON_TANK * share(box, tank)
            + ON_WRITING * (share(box, writing) - share(box, tank))
            + ON_TAKEN * taken.stream().mapToDouble(other -> share(box, other)).sum();
    return covered
        + nearest(box, anchor).distance(anchor) / Math.max(view.getWidth(), view.getHeight());
  }

  private static double share(Rectangle2D box, Rectangle2D other) {
    double width =
        Math.min(box.getMaxX(), other.getMaxX()) - Math.max(box.getMinX(), other.getMinX());
    double height =
        Math.min(box.getMaxY(), other.getMaxY()) - Math.max(box.getMinY(), other.getMinY());
    return Math.max(0, width) * Math.max(0, height) / Math.max(1, box.getWidth() * box.getHeight());
  }
}
