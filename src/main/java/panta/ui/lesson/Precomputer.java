package panta.ui.lesson;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import panta.lesson.Step;
import panta.lesson.StepSetup;
import panta.lesson.Stop;

/** Computes the scenes of the coming steps, one after another, while a presenter is talking. */
final class Precomputer {
  /** Each may fill an eighth of the heap with its recording. */
  private static final int MOST_AHEAD = 4;

  private final Map<StepSetup, LessonWorkbench> lessonBenches = new LinkedHashMap<>();
  private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
  private int round;

  /** How far it has got, in words; empty if there is nothing to compute. */
  ReadOnlyStringProperty statusProperty() {
    return status.getReadOnlyProperty();
  }

  /**
   * How far into a setup some steps run, in s. Nobody knows beforehand when an event comes, so it
   * counts as the scene's end only if no step gives a time.
   */
  static double reach(List<Step> steps, StepSetup setup) {
    List<Stop> stops =
        steps.stream()
            .filter(step -> step.setup().equals(setup))
            .map(Step::stop)
            .filter(stop -> !stop.isLive() && stop.seconds() > 0)
            .toList();
    boolean timed = stops.stream().anyMatch(stop -> stop.event() == null);
    return stops.stream()
        .filter(stop -> !timed || stop.event() == null)
        .mapToDouble(Stop::seconds)
        .max()
        .orElse(0);
  }

  /** Hands over a setup that it has prepared, however far it got. */
  Optional<LessonWorkbench> take(StepSetup setup) {
    return Optional.ofNullable(lessonBenches.remove(setup));
  }

  /** Prepares what comes after the first of some steps, and drops all else. */
  void prepare(List<Step> steps) {
    pause();
    List<StepSetup> wanted =
        steps.stream()
            .map(Step::setup)
            .distinct()
            .skip(1)
            .filter(setup -> reach(steps, setup) > 0)
            .limit(MOST_AHEAD)
            .toList();
    for (StepSetup setup : new ArrayList<>(lessonBenches.keySet())) {
      if (!wanted.contains(setup)) {
        take(setup).ifPresent(LessonWorkbench::close);
      }
    }
    compute(steps, wanted, 0, round);
  }

  private void compute(List<Step> steps, List<StepSetup> wanted, int done, int asked) {
    if (asked != round) {
      return;
    }
    if (done == wanted.size()) {
      status.set(done == 0 ? "" : LessonTexts.of("precomputing.ready"));
      return;
    }
    status.set(LessonTexts.of("precomputing.busy", done + 1, wanted.size()));
    StepSetup setup = wanted.get(done);
    LessonWorkbench lessonBench =
        lessonBenches.computeIfAbsent(setup, unused -> new LessonWorkbench());
    if (!lessonBench.holds(setup)) {
      lessonBench.load(setup);
    }
    lessonBench
        .playback()
        .computeAhead(reach(steps, setup))
        .thenRun(() -> compute(steps, wanted, done + 1, asked));
  }

  /** Stops computing, and keeps what it has. */
  void pause() {
    round++;
    lessonBenches.values().forEach(lessonBench -> lessonBench.playback().cancel());
    status.set("");
  }
}
