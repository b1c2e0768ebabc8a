package panta.render.tank;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.sph.Solver;
import panta.text.AtomicFiles;
import panta.text.Bundled;

/** The small pictures of the built-in scenes, for the gallery and the manual. */
public final class Thumbnails {
  private static final String FOLDER = "assets/scenes/thumbnails/";
  private static final int WIDTH = 420;
  private static final int HEIGHT = 280;

  private Thumbnails() {}

  /** Where a built-in scene's thumbnail is, if it has one. */
  public static Optional<URL> stored(Scene scene) {
    return Bundled.url(FOLDER + scene.name() + ".png").filter(url -> scene.builtIn());
  }

  /** Runs a scene to the time of its poster, and draws it there. */
  static BufferedImage draw(Scene scene, int threads) {
    Double poster = scene.view().poster();
    return draw(scene, poster == null ? scene.duration() / 4 : poster, threads);
  }

  /** Draws any scene as it is before it runs. */
  public static BufferedImage atStart(Scene scene) {
    return draw(scene, 0, 1);
  }

  private static BufferedImage draw(Scene scene, double time, int threads) {
    try (Solver solver = new Solver(scene.world(), threads)) {
      solver.advanceTo(time);
      TankStyle style = TankStyle.PLAIN.withHints(scene.view()).withScale(0);
      return TankPainter.still(
          solver.frame(), style, scene.knownAnswer().orElse(null), WIDTH, HEIGHT);
    }
  }

  /**
   * Redraws the thumbnails of the scenes named, or of all. Run it at the top of the source tree.
   */
  public static void main(String[] names) throws IOException {
    for (String name : names.length == 0 ? Scenes.names() : List.of(names)) {
      BufferedImage image = draw(Scenes.get(name), Runtime.getRuntime().availableProcessors());
      Path file = Path.of(FOLDER, name + ".png");
      AtomicFiles.write(file, out -> ImageIO.write(image, "png", out));
      System.out.println(file);
    }
  }
}
