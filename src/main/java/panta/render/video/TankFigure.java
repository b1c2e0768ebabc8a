package panta.render.video;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import panta.scene.live.Moment;
import panta.scene.saved.MomentWriter;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import panta.text.Numbers;

/** A PNG of the last moment that it is given, with that moment's time. */
public final class TankFigure implements MomentWriter {
  private final Path file;
  private final Composition composition;
  private @Nullable Moment last;

  /**
   * Finds out now if the file could not be saved.
   *
   * @throws BadInputException if its name does not end in {@code .png}
   */
  public TankFigure(Path file, Composition composition) throws IOException {
    if (!TankVideo.ends(file, ".png")) {
      throw new BadInputException(
          file.toString(), 0, "A picture of the tank is saved as PNG.", "End the name with .png.");
    }
    AtomicFiles.checkWritable(file);
    this.file = file;
    this.composition = composition;
  }

  @Override
  public void add(Moment moment) {
    last = moment;
  }

  @Override
  public void finish() throws IOException {
    Moment moment = Objects.requireNonNull(last);
    BufferedImage image =
        new CompositionPainter(composition, moment, PictureSize.LARGEST.height(), true)
            .paint(moment, Numbers.display(moment.time(), 3) + " s");
    AtomicFiles.write(
        file,
        out -> {
          try (var stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
          }
        });
  }

  @Override
  public void close() {}
}
