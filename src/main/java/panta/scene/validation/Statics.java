package panta.scene.validation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.World;

/** Liquid at rest, and the bodies that it bears. */
final class Statics {
  private static final double DENSITY = 1000;
  private static final double GRAVITY = 9.81;

  private static final String POOL =
      """
      dimensions: %d
      spacing: %s
      duration: %s
      domain: {min: [0, 0%s], max: [0.12, 0.2%s]}
      materials:
        water: {density: 1000, flow: {model: newtonian, viscosity: 0.001}}
      bodies:
        - {name: pool, material: water, box: {min: [0, 0%4$s], max: [0.12, 0.12%5$s]}}
        - {name: thing, %s}
      """;

  private static final double WIDTH = 0.12;
  private static final double RADIUS = 0.024;

  private Statics() {}

  private static World pool(Trials trials, int dimensions, double seconds, String thing) {
    double spacing = dimensions == 2 ? 0.004 : 0.0075;
    return trials.world(
        POOL,
        dimensions,
        spacing,
        seconds,
        Trials.depth(dimensions, 0),
        Trials.depth(dimensions, WIDTH),
        thing);
  }

  /** Its centre is off the lattice, and off the middle. */
  private static String ball(int dimensions) {
    return "sphere: {center: [0.0583, 0.0611"
        + Trials.depth(dimensions, 0.0617)
        + "], radius: "
        + RADIUS
        + "}";
  }

  private static double ballVolume(int dimensions) {
    return Math.PI * Math.pow(RADIUS, dimensions) * (dimensions == 3 ? 4.0 / 3 : 1);
  }

  /** The height of the surface over a ball that is under it, in m. */
  private static double level(Frame frame) {
    int dimensions = frame.world().dimensions();
    double volume = Trials.body(frame, "pool").mass() / DENSITY + ballVolume(dimensions);
    return volume / Math.pow(WIDTH, dimensions - 1);
  }

  /** The worst error in the pressure (L2) or in the force on a fixed ball, at four times. */
  static double stillLiquid(Trials trials, int dimensions) {
    World world = pool(trials, dimensions, 2, "obstacle: {}, " + ball(dimensions));
    double worst = 0;
    for (Frame frame : trials.frames(world, Trials.times(0, world.duration(), 4))) {
      double level = level(frame);
      double wrong = 0;
      double total = 0;
      for (int i = 0; i < frame.size(); i++) {
        double known = DENSITY * GRAVITY * (level - frame.get(Field.Y, i));
        wrong += Math.pow(frame.get(Field.PRESSURE, i) - known, 2);
        total += known * known;
      }
      Vector buoyancy = Vector.Y.times(DENSITY * GRAVITY * ballVolume(dimensions));
      double force =
          Trials.body(frame, "thing").force().minus(buoyancy).length() / buoyancy.length();
      worst = Math.max(worst, Math.max(force, Math.sqrt(wrong / total)));
    }
    return worst;
  }

  /**
   * The share of the way to the floor, or to the surface, that a ball has still to go. A heavy one
   * is judged after 3 s; a light one, which bobs, at its highest.
   */
  static double ball(Trials trials, int dimensions, double density) {
    World world =
        pool(trials, dimensions, 3, "rigid: {density: " + density + "}, " + ball(dimensions));
    List<Frame> frames = trials.frames(world, Trials.times(-0.1, world.duration(), 31));
    ToDoubleFunction<Frame> remaining =
        frame -> {
          Box extent = Trials.body(frame, "thing").extent();
          return density > DENSITY ? extent.min().y() : level(frame) - extent.max().y();
        };
    double left =
        density > DENSITY
            ? remaining.applyAsDouble(frames.get(frames.size() - 1))
            : frames.stream().mapToDouble(remaining).min().orElseThrow();
    return Math.max(0, left / remaining.applyAsDouble(frames.get(0)));
  }

  /** How far a wooden or a steel lid moves on sealed water in a second, as a share of the depth. */
  static double lid(Trials trials, int dimensions) {
    String box =
        "box: {min: [0, 0.12%s], max: [0.12, 0.15%s]}"
            .formatted(Trials.depth(dimensions, 0), Trials.depth(dimensions, WIDTH));
    double worst = 0;
    for (int density : new int[] {500, 7800}) {
      World world =
          pool(
              trials,
              dimensions,
              1,
              "rigid: {density: "
                  + density
                  + "}, velocity: [0, -0.1"
                  + Trials.depth(dimensions, 0)
                  + "], "
                  + box);
      for (Frame frame : trials.frames(world, Trials.times(0, world.duration(), 4))) {
        worst =
            Math.max(
                worst, Trials.relativeError(Trials.body(frame, "thing").extent().min().y(), 0.12));
      }
    }
    return worst;
  }
}
