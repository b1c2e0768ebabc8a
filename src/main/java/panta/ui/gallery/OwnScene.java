package panta.ui.gallery;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import panta.render.tank.Thumbnails;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.text.BadInputException;
import panta.text.TextFiles;
import panta.ui.common.Texts;

/**
 * One of the user's scene files, as the gallery shows it.
 *
 * @param description its sentence, or else why it cannot play
 * @param scene null if it cannot play
 */
record OwnScene(Path file, String title, String description, @Nullable Scene scene) {
  /** A larger scene would take too long to lay out for a picture. */
  private static final long MOST_PARTICLES = 40_000;

  static OwnScene read(Path file) {
    try {
      Scene scene = SceneFiles.read(file);
      return new OwnScene(file, scene.title(), scene.description(), scene);
    } catch (BadInputException e) {
      String why = Texts.of(OwnScene.class).get("own.unready", e.problem());
      return new OwnScene(file, TextFiles.stem(file), why, null);
    }
  }

  /** A picture of how it starts. It takes a while, so ask off the JavaFX thread. */
  Optional<Image> picture() {
    if (scene == null || scene.particles() > MOST_PARTICLES) {
      return Optional.empty();
    }
    BufferedImage drawn = Thumbnails.atStart(scene);
    int width = drawn.getWidth();
    int height = drawn.getHeight();
    WritableImage image = new WritableImage(width, height);
    int[] pixels = drawn.getRGB(0, 0, width, height, null, 0, width);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return Optional.of(image);
  }
}
