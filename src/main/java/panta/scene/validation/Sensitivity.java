package panta.scene.validation;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.sph.BodyState;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.Solver;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;

/**
 * How far a scene's main reading moves when the step is halved, and when the quality is raised. It
 * is read at the time of the scene's thumbnail, which shows its story.
 */
final class Sensitivity {
  /** The particles' speeds are read this often. */
  private static final int FRAMES = 12;

  /**
   * @param step the solver's mean step, in s
   */
  private record Reading(String name, double value, double step) {}

  private Sensitivity() {}

  /** One line of a table. */
  static String row(Scene scene, int threads) {
    World world = scene.world();
    double time = Objects.requireNonNullElse(scene.view().poster(), scene.duration() / 4);
    Reading normal = read(world, time, threads);
    Reading halved = read(world.withResolution(world.spacing(), normal.step / 2), time, threads);
    Reading fine = read(scene.withQuality(Quality.FINE).world(), time, threads);
    return String.format(
        Locale.ROOT,
        "  %-22s %-16s %9.3g at %5.2f s  step halved %+5.1f%%  fine %+5.1f%%",
        scene.name(),
        normal.name,
        normal.value,
        time,
        100 * (halved.value / normal.value - 1),
        100 * (fine.value / normal.value - 1));
  }

  /**
   * The reading is how far the first rigid body has gone. Without one it is the mean path of the
   * material, or its temperature if nothing moves.
   */
  private static Reading read(World world, double time, int threads) {
    try (Solver solver = new Solver(world, threads)) {
      Frame first = solver.frame();
      Frame last = first;
      double path = 0;
      for (int k = 1; k <= FRAMES; k++) {
        double before = meanSpeed(last);
        solver.advanceTo(time * k / FRAMES);
        last = solver.frame();
        path += (before + meanSpeed(last)) / 2 * time / FRAMES;
      }
      double step = time / last.statistics().steps();
      for (BodyState body : last.bodies()) {
        if (body.body() instanceof Body.Rigid) {
          Vector moved = body.position().minus(Trials.body(first, body.name()).position());
          return new Reading("body's travel, m", moved.length(), step);
        }
      }
      return path < 1e-5 * world.spacing()
          ? new Reading("temperature, °C", Trials.mean(last, Field.TEMPERATURE), step)
          : new Reading("mean path, m", path, step);
    }
  }

  private static double meanSpeed(Frame frame) {
    return IntStream.range(0, frame.size())
        .mapToDouble(i -> frame.velocity(i).length())
        .average()
        .orElse(0);
  }
}
