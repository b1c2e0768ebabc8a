package panta.render.tank;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.render.tank.flat.FlatPainter;
import panta.render.tank.overlay.Notes;
import panta.render.tank.overlay.Overlay;
import panta.render.tank.space.SpacePainter;
import panta.scene.known.KnownAnswer;
import panta.sph.Frame;

/**
 * Draws frames of the tank, 2D or 3D, with no window. A painter reuses its buffers, so keep one for
 * a series of pictures, on one thread at a time.
 */
public final class TankPainter {
  private final FlatPainter flat = new FlatPainter();
  private final SpacePainter space = new SpacePainter();

  /** One picture of the best quality, of a size in pixels. */
  public static BufferedImage still(
      Frame frame, TankStyle style, @Nullable KnownAnswer answer, int width, int height) {
    return still(List.of(frame), style, answer, width, height);
  }

  /** One picture of several tanks side by side. */
  public static BufferedImage still(
      List<Frame> frames, TankStyle style, @Nullable KnownAnswer answer, int width, int height) {
    return still(
        frames, style, Notes.NONE.withKnownAnswer(answer), new FieldRanges(), width, height);
  }

  /** One picture of the best quality: drawn at twice the size, then averaged down. */
  public static BufferedImage still(
      List<Frame> frames, TankStyle style, Notes notes, FieldRanges ranges, int width, int height) {
    Pixels pixels = new Pixels(width, height);
    new Tiles(ranges, true).paint(pixels, frames, style, Collections.nCopies(frames.size(), notes));
    return pixels.image();
  }

  /** Draws a frame over the whole of a picture of the size that it was laid out for. */
  public void paint(Pixels pixels, StyledFrame styled) {
    Arrays.fill(pixels.values, Rgb.OPAQUE | styled.style().theme().page);
    if (styled.frame().world().dimensions() == 2) {
      flat.paint(pixels, styled);
    } else {
      space.paint(pixels, styled);
    }
    Overlay.draw(pixels, styled);
  }

  /** Draws only the legend and notes, on a clear picture, to lie over another view of the frame. */
  public static void paintOverlay(Pixels pixels, StyledFrame styled) {
    Arrays.fill(pixels.values, 0);
    Overlay.draw(pixels, styled);
  }
}
