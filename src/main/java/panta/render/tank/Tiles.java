package panta.render.tank;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Arrays;
import java.util.List;
import panta.render.tank.overlay.Notes;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/**
 * Draws one tank, or several side by side on one colour scale. Like a painter, it reuses its
 * buffers.
 */
public final class Tiles {
  private final TankPainter painter = new TankPainter();
  private final FieldRanges ranges;
  private final boolean sharp;
  private Pixels tile = new Pixels(1, 1);

  /**
   * @param sharp whether to draw at twice the size and average down, at four times the cost
   */
  public Tiles(FieldRanges ranges, boolean sharp) {
    this.ranges = ranges;
    this.sharp = sharp;
  }

  /** About how wide a tank's picture is for its height. */
  public static double aspect(Frame frame) {
    Vector size = frame.world().domain().box().size();
    double depth = frame.world().dimensions() == 3 ? 0.4 * size.z() : 0;
    return 0.88 * (size.x() + depth) / (size.y() + depth);
  }

  /** Fills a picture. Each tank has its notes. */
  public void paint(Pixels pixels, List<Frame> frames, TankStyle style, List<Notes> notes) {
    int columns = columns(frames.size(), aspect(frames.get(0)), pixels);
    int width = pixels.width / columns;
    int height = pixels.height / rows(frames.size(), columns);
    int factor = sharp ? 2 : 1;
    if (tile.width != factor * width || tile.height != factor * height) {
      tile = new Pixels(factor * width, factor * height);
    }
    frames.forEach(frame -> ranges.scale(style.colouring(), frame));
    Arrays.fill(pixels.values, Rgb.OPAQUE | style.theme().page);
    Graphics2D graphics = pixels.graphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    TankStyle scaled = style.withScale(factor * style.scale());
    for (int index = 0; index < frames.size(); index++) {
      Frame frame = frames.get(index);
      painter.paint(
          tile, new StyledFrame(frame, scaled, notes.get(index), ranges, tile.width, tile.height));
      graphics.drawImage(
          tile.image(), index % columns * width, index / columns * height, width, height, null);
    }
    graphics.dispose();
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
