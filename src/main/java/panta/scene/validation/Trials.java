package panta.scene.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import panta.rheology.Flow;
import panta.rheology.Models;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.scene.Scenes;
import panta.sph.BodyState;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.Solver;
import panta.sph.world.World;

/**
 * What the cases share: how finely and on how many threads they run.
 *
 * @param coarseness the factor on each case's own spacing
 */
public record Trials(double coarseness, int threads) {
  /** A world from a scene's text, with values put in as by {@link String#format}. */
  World world(String text, Object... values) {
    return world(
        SceneFiles.parse("case", "format: 1\n" + String.format(Locale.ROOT, text, values)));
  }

  World world(Scene scene) {
    World world = scene.world();
    return world.withResolution(coarseness * world.spacing(), world.longestStep());
  }

  /** The frames at some times in s, which must rise. */
  List<Frame> frames(World world, double... times) {
    try (Solver solver = new Solver(world, threads)) {
      List<Frame> frames = new ArrayList<>();
      for (double time : times) {
        solver.advanceTo(time);
        frames.add(solver.frame());
      }
      return frames;
    }
  }

  /** A frame after each of the solver's own steps, to the world's end. */
  void watch(World world, Consumer<Frame> watcher) {
    try (Solver solver = new Solver(world, threads)) {
      while (solver.time() < world.duration()) {
        solver.step(world.duration());
        watcher.accept(solver.frame());
      }
    }
  }

  /** A scene's errors against its own known answer. */
  DoubleStream errors(Scene scene, double... times) {
    return frames(world(scene), times).stream()
        .mapToDouble(
            frame ->
                scene.knownAnswer().flatMap(answer -> answer.compare(frame)).orElseThrow().error());
  }

  /** The worst of them. */
  double worst(Scene scene, double... times) {
    return errors(scene, times).max().orElseThrow();
  }

  /** A built-in scene with another flow model. */
  static Scene filled(String name, String model, Map<String, Double> values) {
    Scene scene = Scenes.get(name);
    return scene.withMaterial(scene.material().withFlow(Flow.of(Models.named(model), values)));
  }

  static BodyState body(Frame frame, String name) {
    return frame.body(name).orElseThrow();
  }

  static double mean(Frame frame, Field field) {
    return IntStream.range(0, frame.size())
        .mapToDouble(i -> frame.get(field, i))
        .average()
        .orElseThrow();
  }

  static double relativeError(double simulated, double known) {
    return Math.abs(simulated / known - 1);
  }

  /** Evenly spaced times, ending at the second. */
  static double[] times(double after, double last, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToDouble(k -> after + (last - after) * k / count)
        .toArray();
  }

  /** The part of a box's corners that is for z; nothing in 2D. */
  static String depth(int dimensions, double z) {
    return dimensions == 3 ? ", " + z : "";
  }
}
