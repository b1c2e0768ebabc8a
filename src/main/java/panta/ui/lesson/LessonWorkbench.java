package panta.ui.lesson;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import panta.lesson.Cause;
import panta.lesson.Lesson;
import panta.lesson.StepSetup;
import panta.lesson.Stop;
import panta.lesson.check.EventWatch;
import panta.lesson.claim.Claim;
import panta.rheology.Material;
import panta.scene.Scene;
import panta.scene.SceneParameter;
import panta.ui.workbench.Experiment;
import panta.ui.workbench.Playback;
import panta.ui.workbench.Variation;
import panta.ui.workbench.Workbench;

/** A workbench with one of a lesson's setups on it. It replays what it has already computed. */
final class LessonWorkbench {
  private static final int CONTROL_COLOUR = 0x8b949e;

  private final Workbench bench = new Workbench();
  private @Nullable StepSetup setup;
  private @Nullable Material started;
  private Stop reached = Stop.START;
  private boolean firstSelected;

  LessonWorkbench() {
    bench
        .selectedProperty()
        .addListener((property, before, now) -> keepFirstSelected(firstSelected));
  }

  /** A step's controls belong to its first material, whichever tank is clicked. */
  void keepFirstSelected(boolean keep) {
    firstSelected = keep;
    if (keep) {
      bench.selectedProperty().set(0);
    }
  }

  Workbench bench() {
    return bench;
  }

  Playback playback() {
    return bench.playback();
  }

  /** Whether it has a setup on it, just as the lesson gives it. */
  boolean holds(StepSetup wanted) {
    return wanted.equals(setup)
        && wanted.first().equals(started)
        && !edited()
        && bench.experiment().scene().parameters().equals(wanted.source().parameters());
  }

  void load(StepSetup wanted) {
    bench.load(
        wanted.spread().entrySet().stream()
            .map(
                spread ->
                    Experiment.of(
                        wanted.stage(),
                        wanted.first(),
                        new Variation(spread.getKey(), spread.getValue())))
            .findFirst()
            .orElseGet(() -> Experiment.of(wanted.stage(), wanted.materials())));
    setup = wanted;
    started = wanted.first();
    reached = Stop.START;
  }

  /** Puts a cause's experiment and its control side by side. */
  void load(Cause cause) {
    StepSetup experiment = cause.experiment();
    Scene scene = experiment.stage();
    Material control = cause.control().first();
    if (cause.swapsMaterial()) {
      boolean named = !control.name().equals(experiment.first().name());
      bench.load(
          Experiment.of(
              scene,
              List.of(
                  experiment.first(),
                  named
                      ? control
                      : control
                          .withName(LessonTexts.of("control.name"))
                          .withColour(CONTROL_COLOUR))));
    } else {
      SceneParameter changed =
          cause.control().source().parameters().stream()
              .filter(one -> !scene.parameters().contains(one))
              .findFirst()
              .orElseThrow();
      double usual = scene.parameter(changed.name()).orElseThrow().value();
      bench.load(
          Experiment.of(
              scene,
              experiment.first(),
              new Variation(changed.name(), List.of(usual, changed.value()))));
    }
    spoil();
  }

  /** The learner may reach into the tank, so that what is recorded is no longer the lesson's. */
  void spoil() {
    setup = null;
  }

  private boolean edited() {
    return !bench.experiment().materials().get(0).equals(started);
  }

  /** Whether it has been run to a stop, and has not been moved on by the lesson since. */
  boolean isAt(Stop stop) {
    return reached.equals(stop);
  }

  /** Goes back to the start unless it can carry on from where it is to a stop. */
  void readyFor(Stop stop) {
    // Playing would otherwise wait for any computing ahead to end.
    playback().cancel();
    if (edited() || setup == null) {
      started = bench.experiment().materials().get(0);
      playback().reset();
      playback().pause();
      reached = Stop.START;
    } else if (stop.event() != null || playback().state().time() >= stop.seconds() * (1 - 1e-6)) {
      playback().seek(0);
      reached = Stop.START;
    }
  }

  /** Plays to a stop, and says whether it got there undisturbed. */
  CompletableFuture<Boolean> playTo(Stop stop, Lesson lesson, StepSetup shown) {
    readyFor(stop);
    Claim event = stop.event();
    CompletableFuture<Boolean> arrival =
        event == null
            ? playback().playTo(stop.seconds())
            : playback().playUntil(new EventWatch(lesson, shown, event), stop.seconds());
    return arrival.thenApply(
        arrived -> {
          reached = arrived ? stop : reached;
          return arrived;
        });
  }

  void close() {
    bench.close();
  }
}
