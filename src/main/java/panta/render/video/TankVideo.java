package panta.render.video;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import panta.scene.live.Moment;
import panta.scene.saved.MomentWriter;
import panta.text.BadInputException;
import panta.text.DraftFile;
import panta.text.Numbers;

/**
 * Films the tank as MP4 or GIF, with no display. Moments may come at any interval: each picture
 * shows the first one at or after its own time, with that moment's time written above it.
 */
public final class TankVideo implements MomentWriter {
  private static final ResourceBundle TEXTS = ResourceBundle.getBundle("panta.render.video.texts");

  private final DraftFile draft;
  private final boolean gif;
  private final Encoder encoder;
  private final Composition composition;
  private final double playbackSpeed;
  private @Nullable CompositionPainter painter;
  private double start;
  private long pictures;
  private boolean closed;

  /**
   * Starts a film.
   *
   * @param playbackSpeed simulated seconds per second of film
   * @throws BadInputException if the file's name ends in neither {@code .mp4} nor {@code .gif}
   */
  public TankVideo(Path file, Composition composition, double playbackSpeed) throws IOException {
    gif = ends(file, ".gif");
    if (!gif && !ends(file, ".mp4")) {
      throw new BadInputException(
          file.toString(), 0, TEXTS.getString("unknown"), TEXTS.getString("unknown.fix"));
    }
    if (!(playbackSpeed > 0)) {
      throw new IllegalArgumentException("playbackSpeed must be above 0, but is " + playbackSpeed);
    }
    this.composition = composition;
    this.playbackSpeed = playbackSpeed;
    draft = new DraftFile(file);
    encoder = gif ? new GifEncoder(draft.path(), rate()) : new Mp4Encoder(draft.path(), rate());
  }

  static boolean ends(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private int rate() {
    return gif ? 25 : 30;
  }

  /** The simulated time from one picture to the next, in s. */
  public double interval() {
    return playbackSpeed / rate();
  }

  @Override
  public void add(Moment moment) throws IOException {
    if (painter == null) {
      painter = new CompositionPainter(composition, moment, gif ? 432 : 720, false);
      start = moment.time();
    }
    long due = (long) Math.floor((moment.time() - start) / interval() + 1e-3) + 1;
    if (pictures < due) {
      int decimals = Math.max(2, (int) Math.ceil(-Math.log10(interval())));
      String caption =
          TEXTS
              .getString("clock")
              .replace("{0}", Numbers.fixed(moment.time(), decimals))
              .replace("{1}", Numbers.display(playbackSpeed, 2));
      BufferedImage picture = painter.paint(moment, caption);
      for (; pictures < due; pictures++) {
        encoder.add(picture);
      }
    }
  }

  @Override
  public void finish() throws IOException {
    if (pictures == 0) {
      throw new IllegalStateException("A film needs at least one frame.");
    }
    encoder.finish();
    closeEncoder();
    draft.publish();
  }

  private void closeEncoder() throws IOException {
    if (!closed) {
      closed = true;
      encoder.close();
    }
  }

  @Override
  public void close() throws IOException {
    try (draft) {
      closeEncoder();
    }
  }
}
