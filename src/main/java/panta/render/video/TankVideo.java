package panta.render.video;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import panta.render.tank.FieldRanges;
import panta.render.tank.Pixels;
import panta.render.tank.TankStyle;
import panta.render.tank.Tiles;
import panta.render.tank.overlay.Notes;
import panta.scene.known.KnownAnswer;
import panta.sph.Frame;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import panta.text.Numbers;

/**
 * Films the tank as MP4 or GIF, with no display. Frames may come at any interval: each picture
 * shows the first frame at or after its own time, with that frame's time written above it. The file
 * appears only on {@link #finish}, so a failed or cancelled film leaves an older one whole.
 */
public final class TankVideo implements Closeable {
  private static final ResourceBundle TEXTS = ResourceBundle.getBundle("panta.render.video.texts");

  private final Path file;
  private final Path draft;
  private final boolean gif;
  private final Encoder encoder;
  private final TankStyle style;
  private final Notes notes;
  private final double playbackSpeed;
  private final Tiles tiles = new Tiles(new FieldRanges());
  private @Nullable Pixels pixels;
  private double start;
  private long pictures;
  private boolean closed;

  private TankVideo(Path file, TankStyle style, double playbackSpeed, Notes notes)
      throws IOException {
    this.file = file;
    this.playbackSpeed = playbackSpeed;
    this.notes = notes;
    gif = ends(file, ".gif");
    this.style = style.withScale(gif ? 1.1 : 1.6);
    draft =
        Files.createFile(
            AtomicFiles.checkWritable(file)
                .resolveSibling(".panta-" + UUID.randomUUID() + ".part"));
    draft.toFile().deleteOnExit();
    encoder = gif ? new GifEncoder(draft, rate()) : new Mp4Encoder(draft, rate());
  }

  /** Whether a file's name ends in {@code .mp4} or {@code .gif}. */
  public static boolean supports(Path file) {
    return ends(file, ".mp4") || ends(file, ".gif");
  }

  private static boolean ends(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  /**
   * Starts a film.
   *
   * @param playbackSpeed simulated seconds per second of film
   * @throws BadInputException if the file's name is not {@linkplain #supports supported}
   */
  public static TankVideo create(
      Path file, TankStyle style, double playbackSpeed, @Nullable KnownAnswer answer)
      throws IOException {
    if (!supports(file)) {
      throw new BadInputException(
          file.toString(), 0, TEXTS.getString("unknown"), TEXTS.getString("unknown.fix"));
    }
    if (!(playbackSpeed > 0)) {
      throw new IllegalArgumentException("playbackSpeed must be above 0, but is " + playbackSpeed);
    }
    return new TankVideo(file, style, playbackSpeed, Notes.NONE.withKnownAnswer(answer));
  }

  private int rate() {
    return gif ? 25 : 30;
  }

  /** The simulated time from one picture to the next, in s. */
  public double interval() {
    return playbackSpeed / rate();
  }

  /** Adds the next frame. */
  public void add(Frame frame) throws IOException {
    add(List.of(frame));
  }

  /** Adds the next frames of several tanks that run on one clock, to be shown side by side. */
  public void add(List<Frame> frames) throws IOException {
    Frame frame = frames.get(0);
    Pixels picture = pixels;
    if (picture == null) {
      picture = pictureFor(frames.size() * Tiles.aspect(frame));
      pixels = picture;
      start = frame.time();
    }
    long due = (long) Math.floor((frame.time() - start) / interval() + 1e-3) + 1;
    if (pictures < due) {
      int decimals = Math.max(2, (int) Math.ceil(-Math.log10(interval())));
      String caption =
          TEXTS
              .getString("clock")
              .replace("{0}", Numbers.fixed(frame.time(), decimals))
              .replace("{1}", Numbers.display(playbackSpeed, 2));
      tiles.paint(picture, frames, style, notes.withCaption(caption));
    }
    for (; pictures < due; pictures++) {
      encoder.add(picture.image());
    }
  }

  /** A picture that fits the tank's proportions, in whole blocks of 16 pixels. */
  private Pixels pictureFor(double wanted) {
    double aspect = Math.max(1, Math.min(16.0 / 9, wanted));
    int height = gif ? 432 : 720;
    return new Pixels(16 * (int) Math.round(height * aspect / 16), height);
  }

  /** Completes the film, which must have a frame, and puts it in its place. */
  public void finish() throws IOException {
    if (pictures == 0) {
      throw new IllegalStateException("A film needs at least one frame.");
    }
    encoder.finish();
    closeEncoder();
    AtomicFiles.make(file, place -> Files.move(draft, place, StandardCopyOption.REPLACE_EXISTING));
  }

  private void closeEncoder() throws IOException {
    if (!closed) {
      closed = true;
      encoder.close();
    }
  }

  /** Throws away a film that was not finished. */
  @Override
  public void close() throws IOException {
    try {
      closeEncoder();
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
