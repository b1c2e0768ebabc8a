package panta.ui.workbench;

import javafx.beans.property.DoubleProperty;
import panta.scene.Scene;
import panta.scene.ViewHints;

/** Speeds playback up where a scene's slow part begins, unless the user has chosen a speed. */
final class TimeLapses {
  private TimeLapses() {}

  static void follow(Workbench bench) {
    bench
        .playback()
        .stateProperty()
        .addListener((property, before, now) -> pass(bench, before.time(), now.time()));
  }

  /** Takes in that the time on show has changed, in s. */
  static void pass(Workbench bench, double before, double now) {
    Scene scene = bench.experiment().scene();
    ViewHints.TimeLapse lapse = scene.view().timeLapse();
    if (lapse == null || (before > lapse.from()) == (now > lapse.from())) {
      return;
    }
    DoubleProperty speed = bench.playback().speedProperty();
    boolean entering = now > lapse.from();
    if (speed.get() == (entering ? scene.playbackSpeed() : lapse.speed())) {
      speed.set(entering ? lapse.speed() : scene.playbackSpeed());
    }
  }
}
