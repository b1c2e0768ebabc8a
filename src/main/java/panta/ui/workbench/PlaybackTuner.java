package panta.ui.workbench;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.scene.live.LiveQuality;
import panta.scene.live.RunState;
import panta.text.YamlNode;
import panta.ui.common.Texts;

/**
 * Keeps playback smooth on a slow computer, and says what it does: it lowers a quality that was
 * left to it, and computes ahead a scene that is too heavy even so. It acts once a run, and never
 * on a run that the user has touched.
 */
final class PlaybackTuner {
  private static final Texts TEXTS = Texts.of(PlaybackTuner.class);

  /** How long a run must stay too slow, in ns. An impact is over sooner. */
  private static final long PATIENCE_NANOS = 3_000_000_000L;

  /** While Java compiles, only a run that is too slow by this factor is judged so. */
  private static final double COLD = 8;

  /** Holding the picture is a last resort, for a run that is too slow by this factor. */
  private static final double HOPELESS = 2.5;

  private final Workbench bench;
  private final Consumer<String> say;
  private final LongSupplier clock;
  private final BooleanSupplier warmingUp;

  /** The qualities that scenes have been lowered to, by name. */
  private final Map<String, Quality> lowered = new HashMap<>();

  private boolean acted;
  private long judgedNanos;
  private long fineNanos;

  /**
   * @param clock the time in ns
   * @param warmingUp whether Java has been compiling since it was last asked
   */
  PlaybackTuner(
      Workbench bench, Consumer<String> say, LongSupplier clock, BooleanSupplier warmingUp) {
    this.warmingUp = warmingUp;
    this.bench = bench;
    this.say = say;
    this.clock = clock;
    fineNanos = clock.getAsLong();
    judgedNanos = fineNanos;
  }

  /** A scene at the quality that it should start in. */
  Scene atStartingQuality(Scene scene) {
    return scene.withQuality(
        bench.automaticQualityProperty().get()
            ? lowered.getOrDefault(scene.name(), Quality.NORMAL)
            : bench.experiment().scene().quality());
  }

  /** Forgets what it has learnt of the computer's speed. */
  void forget() {
    lowered.clear();
  }

  /** Takes each report of the run. */
  void observe(RunState state) {
    long now = clock.getAsLong();
    acted &= state.phase() != RunState.Phase.STARTING;
    Scene scene = bench.experiment().scene();
    boolean live = state.playing() && state.time() >= state.recordedUntil();
    if (acted || !live || bench.playback().touched() || state.time() >= scene.duration()) {
      fineNanos = now;
      return;
    }
    if (now - judgedNanos < PATIENCE_NANOS / 4) {
      return;
    }
    judgedNanos = now;
    // Slower motion than the scene's own asks less of the solver.
    double ease =
        Math.max(1, scene.playbackSpeed() / state.speed()) * (warmingUp.getAsBoolean() ? COLD : 1);
    boolean canLower = bench.automaticQualityProperty().get() && scene.quality() != Quality.DRAFT;
    Optional<Quality> best =
        LiveQuality.best(scene, state.possibleSpeed() * ease * (canLower ? 1 : HOPELESS));
    if (best.equals(Optional.of(scene.quality()))) {
      fineNanos = now;
    } else if (now - fineNanos >= PATIENCE_NANOS) {
      act(scene, best.orElse(Quality.DRAFT));
    }
  }

  private void act(Scene scene, Quality best) {
    acted = true;
    if (bench.automaticQualityProperty().get() && best != scene.quality()) {
      lowered.put(scene.name(), best);
      say.accept(TEXTS.get("pace.lowered", TEXTS.get("quality.word." + YamlNode.word(best))));
      bench.setQuality(best);
    } else {
      say.accept(TEXTS.get("pace.ahead"));
      bench.playback().computeAll();
    }
  }
}
