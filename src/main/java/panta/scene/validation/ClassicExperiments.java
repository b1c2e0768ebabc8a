package panta.scene.validation;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.scene.SweepHint;
import panta.scene.results.TankReadings;
import panta.scene.sweep.Observable;
import panta.sph.Frame;

/** The classic experiments as they open: what each one's instrument reads, beside theory. */
final class ClassicExperiments {
  private ClassicExperiments() {}

  static List<Case> all() {
    return List.of(
        reading("pipe", "Slit, 40 across: flow rate, by its meter", 0.03),
        reading("pipe-3d", "Round pipe, 28 across: flow rate, by its meter", 0.03),
        reading("cup-and-bob", "Cup and bob, 7 across: torque", 0.05),
        reading("cup-and-bob-3d", "The same in 3D, 6 across", 0.05),
        reading("falling-ball", "Falling cylinder, 10 across: speed (Faxén)", 0.05),
        reading("falling-ball-3d", "Falling ball, 16 across: speed (Haberman and Sayre)", 0.05),
        holding("ball-in-gel", "Cylinder in a gel: the weight that is held (Randolph and Houlsby)"),
        holding("ball-in-gel-3d", "Ball in a gel: the weight that is held (Beris et al.)"),
        reading("inclined-plane", "Inclined plane: flow rate, by its meter", 0.03));
  }

  private static Case reading(String name, String title, double limit) {
    return new Case(name, title, limit, trials -> error(trials, Scenes.get(name)));
  }

  private static Case holding(String name, String title) {
    return new Case(name, title, 0.05, trials -> holdingError(trials, Scenes.get(name)));
  }

  /**
   * Just past the limit a ball's speed goes as the square of its excess weight, so the roots of two
   * speeds point to the limit. A long duration keeps the creep under the viscosity cap out of them.
   */
  private static double holdingError(Trials trials, Scene scene) {
    double diameter = scene.parameter("ball-size").orElseThrow().value();
    double yieldStress = Objects.requireNonNull(scene.material().flow()).model().yieldStress();
    double factor = scene.dimensions() == 2 ? 4 * 11.94 / Math.PI : 3 / 0.143;
    double limit = factor * yieldStress / (scene.world().gravity().length() * diameter);
    double slower = Math.sqrt(sinking(trials, scene, 1.05 * limit));
    double faster = Math.sqrt(sinking(trials, scene, 1.10 * limit));
    return Trials.relativeError(1.05 - 0.05 * slower / (faster - slower), 1);
  }

  /** In m/s, of a ball that is so much denser than the gel, in kg/m³. */
  private static double sinking(Trials trials, Scene scene, double excess) {
    Scene heavy = scene.withParameter("ball-density", scene.material().density() + excess);
    Frame frame = trials.frames(trials.world(heavy.withDuration(100)), 0.2).get(0);
    return Trials.body(frame, "ball").velocity().length();
  }

  private static double error(Trials trials, Scene scene) {
    SweepHint hint = scene.sweepHint().orElseThrow();
    Frame last = trials.frames(trials.world(scene), scene.duration()).get(0);
    return Trials.relativeError(
        TankReadings.start(scene, last)
            .read(hint.measure(), hint.subject(), OptionalDouble.empty()),
        new Observable.Final(hint.measure(), hint.subject()).known(scene).orElseThrow().value());
  }
}
