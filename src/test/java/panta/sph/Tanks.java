package panta.sph;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import panta.scene.SceneFiles;
import panta.sph.world.World;

/** Tiny worlds for the solver's tests. */
final class Tanks {
  private Tanks() {}

  static World world(String yaml, Object... values) {
    return SceneFiles.parse("test", "format: 1\n" + yaml.formatted(values)).world();
  }

  static Frame runTo(World world, double time) {
    try (Solver solver = new Solver(world, 2)) {
      solver.advanceTo(time);
      return solver.frame();
    }
  }

  static BodyState body(Frame frame, String name) {
    return frame.body(name).orElseThrow();
  }

  static double max(Frame frame, IntToDoubleFunction value) {
    return IntStream.range(0, frame.size()).mapToDouble(value).max().orElseThrow();
  }

  static double mean(Frame frame, Field field) {
    return IntStream.range(0, frame.size())
        .mapToDouble(i -> frame.get(field, i))
        .average()
        .orElseThrow();
  }

  static double topSpeed(Frame frame) {
    return max(frame, i -> frame.velocity(i).length());
  }
}
