package panta.render.tank.overlay;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Hands out places in a picture for blocks of text, so that none covers another. In pixels. */
final class FreePlaces {
  private final double width;
  private final double height;
  private final List<Rectangle2D> taken = new ArrayList<>();

  FreePlaces(double width, double height) {
    this.width = width;
    this.height = height;
  }

  /** Takes the free place that is nearest to a wanted one, or that one if the picture is full. */
  Rectangle2D place(Rectangle2D wanted) {
    Rectangle2D first = inside(wanted, wanted.getX(), wanted.getY());
    List<Rectangle2D> choices = new ArrayList<>(List.of(first));
    for (Rectangle2D other : taken) {
      choices.add(inside(first, first.getX(), other.getMinY() - first.getHeight() - 1));
      choices.add(inside(first, first.getX(), other.getMaxY() + 1));
      choices.add(inside(first, other.getMinX() - first.getWidth() - 1, first.getY()));
      choices.add(inside(first, other.getMaxX() + 1, first.getY()));
    }
    Rectangle2D best =
        choices.stream()
            .filter(choice -> taken.stream().noneMatch(choice::intersects))
            .min(
                Comparator.comparingDouble(
                    choice ->
                        Math.hypot(choice.getX() - first.getX(), choice.getY() - first.getY())))
            .orElse(first);
    taken.add(best);
    return best;
  }

  private Rectangle2D inside(Rectangle2D block, double left, double top) {
    return new Rectangle2D.Double(
        Math.max(0, Math.min(width - block.getWidth(), left)),
        Math.max(0, Math.min(height - block.getHeight(), top)),
        block.getWidth(),
        block.getHeight());
  }
}
