package panta.render.tank;

import java.util.Arrays;
import java.util.List;
import panta.render.tank.overlay.Notes;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/**
 * Draws one tank, or several side by side on one colour scale, each under the name of its main
 * material. Like a painter, it reuses its buffers.
 */
public final class Tiles {
  private final TankPainter painter = new TankPainter();
  private final FieldRanges ranges;
  private Pixels tile = new Pixels(1, 1);

  public Tiles(FieldRanges ranges) {
    this.ranges = ranges;
  }

  /** About how wide a tank's picture is for its height. */
  public static double aspect(Frame frame) {
    Vector size = frame.world().domain().box().size();
    double depth = frame.world().dimensions() == 3 ? 0.4 * size.z() : 0;
    return 0.88 * (size.x() + depth) / (size.y() + depth);
  }

  /** Fills a picture. The notes' caption, if any, follows each material's name. */
  public void paint(Pixels pixels, List<Frame> frames, TankStyle style, Notes notes) {
    if (frames.size() == 1) {
      painter.paint(
          pixels,
          new StyledFrame(frames.get(0), style, notes, ranges, pixels.width, pixels.height));
      return;
    }
    int columns = columns(frames.size(), aspect(frames.get(0)), pixels);
    int width = pixels.width / columns;
    int height = pixels.height / rows(frames.size(), columns);
    if (tile.width != width || tile.height != height) {
      tile = new Pixels(width, height);
    }
    frames.forEach(frame -> ranges.scale(style.colouring(), frame));
    Arrays.fill(pixels.values, Rgb.OPAQUE | style.theme().page);
    for (int index = 0; index < frames.size(); index++) {
      Frame frame = frames.get(index);
      String name = frame.world().materials().get(0).name();
      Notes named =
          notes.withCaption(notes.caption().isEmpty() ? name : name + ", " + notes.caption());
      painter.paint(tile, new StyledFrame(frame, style, named, ranges, width, height));
      int corner = index / columns * height * pixels.width + index % columns * width;
      for (int y = 0; y < height; y++) {
        System.arraycopy(tile.values, y * width, pixels.values, corner + y * pixels.width, width);
      }
    }
  }

  /** The number of columns at which the tanks come out largest. */
  private static int columns(int count, double aspect, Pixels pixels) {
    int best = 1;
    double largest = 0;
    for (int columns = 1; columns <= count; columns++) {
      double size =
          Math.min(pixels.width / aspect / columns, (double) pixels.height / rows(count, columns));
      if (size > largest) {
        largest = size;
        best = columns;
      }
    }
    return best;
  }

  private static int rows(int count, int columns) {
    return (count + columns - 1) / columns;
  }
}
