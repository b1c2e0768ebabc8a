package panta.scene.validation;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.scene.Scenes;
import panta.sph.Solver;
import panta.sph.Statistics;
import panta.sph.world.World;

/** The speed figures that {@code panta bench} prints. Every time is of the stepping alone. */
public final class Benchmarks {
  private static final String BLOCK =
      """
      format: 1
      dimensions: %d
      spacing: 0.05
      duration: %d
      domain: {%s}
      materials:
        fluid: {density: 1000, flow: {model: newtonian, viscosity: %d}}
      bodies:
        - {name: fluid, material: fluid, box: {%s}}
      """;

  /** The simulated seconds between the frames of a run. */
  private static final double INTERVAL = 0.1;

  private final int threads;
  private final Consumer<String> out;

  public Benchmarks(int threads, Consumer<String> out) {
    this.threads = threads;
    this.out = out;
  }

  /** The parts, by name. */
  public Map<String, Runnable> parts() {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("race", this::race);
    parts.put("threads", this::threads);
    parts.put("size", this::size);
    parts.put("live", this::live);
    parts.put("large", this::large);
    parts.put("sensitivity", this::sensitivity);
    return parts;
  }

  private static World block(int dimensions, int seconds, String tank, int viscosity, String box) {
    return SceneFiles.parse(
            "block", String.format(Locale.ROOT, BLOCK, dimensions, seconds, tank, viscosity, box))
        .world();
  }

  private static World slump2d() {
    return block(2, 4, "min: [-10, 0], max: [10, 6]", 3500, "min: [-2.5, 0], max: [2.5, 5]");
  }

  private static World dam2d() {
    return block(2, 4, "min: [0, 0], max: [10, 8]", 10, "min: [0, 0], max: [2.5, 5]");
  }

  private static World slump3d() {
    return block(
        3,
        2,
        "min: [-2, 0, -2], max: [2, 2, 2]",
        1000,
        "min: [-0.75, 0, -0.75], max: [0.75, 1.5, 0.75]");
  }

  /** The same world with about a number of particles. */
  private static World sized(World world, int particles) {
    double ratio = (double) Solver.estimateParticles(world) / particles;
    return world.withResolution(
        world.spacing() * Math.pow(ratio, 1.0 / world.dimensions()), world.longestStep());
  }

  private void race() {
    out.accept("Race scenes");
    run("slump-2d", slump2d(), 4, threads);
    run("dam-2d", dam2d(), 4, threads);
    run("slump-3d", slump3d(), 2, threads);
  }

  private void threads() {
    out.accept("Threads");
    warmUp();
    for (World world : new World[] {sized(slump2d(), 22_500), slump3d()}) {
      String name = "slump-" + world.dimensions() + "d, threads: ";
      double one = run(name + 1, world, 0.6, 1);
      double many = run(name + threads, world, 0.6, threads);
      print("  %d threads are %.2f times as fast as one", threads, one / many);
    }
  }

  private void size() {
    out.accept("Size");
    warmUp();
    for (World world : new World[] {slump2d(), slump3d()}) {
      String name = "slump-" + world.dimensions() + "d";
      double small = run(name, sized(world, 10_000), 0.5, threads);
      double large = run(name, sized(world, 100_000), 0.5, threads);
      print("  the time per particle and step grows %.2f times", large / small);
    }
  }

  private void large() {
    print("Large, in a heap of at most %d MB", Runtime.getRuntime().maxMemory() >> 20);
    run("slump-3d", sized(slump3d(), 300_000), 0.1, threads);
  }

  private void live() {
    out.accept("Built-in scenes at normal quality; pace is over the scene's playback speed");
    warmUp();
    for (Scene scene : Scenes.all()) {
      try (Solver solver = new Solver(scene.world(), threads)) {
        while (solver.time() < scene.duration() && solver.statistics().wallSeconds() < 4) {
          solver.step(scene.duration());
        }
        Statistics done = solver.statistics();
        double speed = solver.time() / done.wallSeconds();
        print(
            "  %-22s %6d particles  first %5.2f s  %5.0f steps/s  %5.2f times real time  pace %5.2f",
            scene.name(),
            solver.frame().size(),
            solver.time(),
            done.steps() / done.wallSeconds(),
            speed,
            speed / scene.playbackSpeed());
      }
    }
  }

  private void sensitivity() {
    out.accept("Built-in scenes: how the main reading moves");
    Scenes.all().forEach(scene -> out.accept(Sensitivity.row(scene, threads)));
  }

  /** Lets the Java runtime compile the solver. */
  private void warmUp() {
    for (World world : new World[] {sized(slump2d(), 5000), sized(slump3d(), 5000)}) {
      try (Solver solver = new Solver(world, threads)) {
        solver.advanceTo(2);
      }
    }
  }

  /** Prints a run's figures, and returns its time per particle and step. */
  private double run(String name, World world, double until, int threadCount) {
    try (Solver solver = new Solver(world, threadCount)) {
      for (int frame = 1; solver.time() < until; frame++) {
        solver.advanceTo(Math.min(until, frame * INTERVAL));
      }
      Statistics done = solver.statistics();
      int particles = solver.frame().size();
      double each = 1e6 * done.wallSeconds() / done.steps() / particles;
      print(
          "  %-22s %6d particles %5d steps %6.2f s  %5.2f µs per particle and step  iterations: %.1f pressure, %.1f viscous  volume %.3f%%",
          name,
          particles,
          done.steps(),
          done.wallSeconds(),
          each,
          done.pressureIterations(),
          done.viscosityIterations(),
          100 * done.maxDensityError());
      return each;
    }
  }

  private void print(String format, Object... values) {
    out.accept(String.format(Locale.ROOT, format, values));
  }
}
