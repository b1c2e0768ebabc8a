package panta.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import panta.scene.MaterialLibrary;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.scene.sweep.Variable;
import panta.text.BadInputException;
import panta.text.Numbers;
import picocli.CommandLine.Option;

/** The options that say how a scene is to be simulated. */
final class SceneOptions {
  private static final int MOST_THREADS = 256;
  private static final double LONGEST = 1e7;

  @Option(
      names = "--until",
      paramLabel = "S",
      description = "Stop at this simulated time instead of the scene's duration.")
  private @Nullable Double until;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(names = "--quality", paramLabel = "draft|normal|fine", description = "Sets the spacing.")
  private Quality quality = Quality.NORMAL;

  @Option(
      names = "--material",
      paramLabel = "NAME",
      description = "A library material or a material file, in place of the scene's main one.")
  private @Nullable String material;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter of the scene, or of its main material in SI units.")
  private List<String> settings = new ArrayList<>();

  void check() {
    if (until != null && !(until >= 0 && until <= LONGEST)) {
      throw new BadInputException(
          "--until must be from 0 to "
              + Numbers.format(LONGEST)
              + ", but is "
              + Numbers.format(until)
              + ".",
          "Give a time in seconds.");
    }
    if (threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException(
          "--threads must be from 1 to " + MOST_THREADS + ", but is " + threads + ".",
          "Leave it out to use every processor.");
    }
  }

  /** In s; null for the scene's duration. */
  @Nullable Double until() {
    return until;
  }

  int threads() {
    return threads;
  }

  /** What --set gives, by name. */
  Map<String, Double> settings() {
    return MaterialOptions.values(settings);
  }

  /** A file or a built-in scene, with the quality, the material and the values asked for. */
  Scene open(String target) {
    Scene scene = Scenes.open(target).withQuality(quality);
    if (material != null) {
      scene = scene.withMaterial(MaterialLibrary.standard().open(material).material());
    }
    return Variable.set(scene, settings());
  }
}
