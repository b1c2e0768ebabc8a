package panta.scene.validation;

import java.util.List;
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
        reading("inclined-plane", "Inclined plane: flow rate, by its meter", 0.03));
  }

  private static Case reading(String name, String title, double limit) {
    return new Case(name, title, limit, trials -> error(trials, Scenes.get(name)));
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
