package panta.ui.lesson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import panta.lesson.StepSweep;
import panta.lesson.check.Runs;
import panta.lesson.check.StepInstruments;

/** A step's sweep, measured one value after another. */
final class StepSweepModel {
  private final StepSweep sweep;
  private final List<List<Double>> readings = new ArrayList<>();
  private boolean running;

  StepSweepModel(StepSweep sweep) {
    this.sweep = sweep;
  }

  StepSweep sweep() {
    return sweep;
  }

  /** For each value so far, the measures in SI. */
  List<List<Double>> readings() {
    return List.copyOf(readings);
  }

  boolean running() {
    return running;
  }

  boolean finished() {
    return readings.size() == sweep.values().size();
  }

  void start(
      StepEvaluator evaluator, Function<Runs, StepInstruments> instruments, Runnable changed) {
    readings.clear();
    running = true;
    next(evaluator, instruments, changed);
  }

  /** Its evaluator has dropped the open question. */
  void cancelled() {
    running = false;
  }

  private void next(
      StepEvaluator evaluator, Function<Runs, StepInstruments> instruments, Runnable changed) {
    running = !finished();
    if (running) {
      double value = sweep.values().get(readings.size());
      Consumer<List<Double>> measured =
          point -> {
            readings.add(point);
            next(evaluator, instruments, changed);
          };
      evaluator.ask(
          runs -> instruments.apply(runs).swept(sweep, value),
          measured,
          () -> measured.accept(Collections.nCopies(sweep.measures().size(), Double.NaN)));
    }
    changed.run();
  }
}
