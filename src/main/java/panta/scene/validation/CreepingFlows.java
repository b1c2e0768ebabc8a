package panta.scene.validation;

import java.util.List;
import java.util.stream.IntStream;
import panta.scene.Scene;
import panta.scene.known.CupAndBob;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Motion;
import panta.sph.world.World;

/** Thick liquids that walls stretch or turn. */
final class CreepingFlows {
  private static final String FILAMENT =
      """
      dimensions: %d
      spacing: 0.001
      duration: 2
      gravity: [0, 0%s]
      domain: {min: [0, -0.02%s], max: [0.16, 0.02%s], walls: {left: {slip: true}}}
      materials:
        tar: {density: 1000, flow: {model: newtonian, viscosity: 1000}}
      bodies:
        - {name: sample, material: tar, %s}
        - {name: plate, obstacle: {slip: true}, box: {min: [%s, -0.03%3$s], max: [0.03, 0.03%4$s]}}
      """;

  private CreepingFlows() {}

  /**
   * A sample between two slippery plates is stretched at 1/s. Its tensile stress is the force on a
   * plate over its section, and should be 4μ/s in 2D and 3μ/s in 3D. The worst is taken of the
   * means over each half unit of strain. A thread that breaks pulls with no force, and so fails.
   */
  static double filament(Trials trials, int dimensions) {
    double length = dimensions == 2 ? 0.02 : 0.008;
    String sample =
        dimensions == 2
            ? "box: {min: [0, -0.016], max: [0.02, 0.016]}"
            : "cylinder: {from: [0, 0, 0], to: [0.008, 0, 0], radius: 0.01}";
    World still =
        trials.world(
            FILAMENT,
            dimensions,
            Trials.depth(dimensions, 0),
            Trials.depth(dimensions, -0.02),
            Trials.depth(dimensions, 0.02),
            sample,
            length);
    Body.Obstacle plate = (Body.Obstacle) still.bodies().get(1);
    Motion pull = time -> Vector.X.times(length * Math.expm1(time));
    Body moving =
        new Body.Obstacle(
            plate.name(), plate.shape(), pull, plate.surface(), false, plate.colour());
    World world = still.withContents(still.materials(), List.of(still.bodies().get(0), moving));
    double[] impulses = new double[4];
    double[] seconds = new double[4];
    trials.watch(
        world,
        frame -> {
          double step = frame.statistics().lastStep();
          double section =
              Trials.body(frame, "sample").mass()
                  / 1000
                  / (length * Math.exp(frame.time() - step / 2));
          int part = Math.min(3, (int) (2 * frame.time()));
          impulses[part] -= step * Trials.body(frame, "plate").force().x() / section;
          seconds[part] += step;
        });
    double known = (dimensions == 2 ? 4 : 3) * 1000;
    return IntStream.range(0, 4)
        .mapToDouble(part -> Trials.relativeError(impulses[part] / seconds[part], known))
        .max()
        .orElseThrow();
  }

  /** The worst error of a cup and bob's profile, from half a turn to a turn and a half. */
  static double profile(Trials trials, Scene cupAndBob) {
    return trials.worst(cupAndBob, 1, 2, 3);
  }

  /** The same for its torque. */
  static double torque(Trials trials, Scene cupAndBob) {
    return trials.frames(trials.world(cupAndBob), 1, 2, 3).stream()
        .mapToDouble(frame -> Math.abs(CupAndBob.torqueRatio(frame) - 1))
        .max()
        .orElseThrow();
  }
}
