package panta.lesson.check;

import java.util.List;
import java.util.stream.IntStream;
import panta.lesson.Cause;
import panta.lesson.Lesson;
import panta.lesson.Step;
import panta.lesson.Stop;
import panta.lesson.claim.Claim;
import panta.lesson.claim.Claim.Verdict;
import panta.lesson.claim.Conditions;
import panta.measure.Quantity;
import panta.measure.Unit;

/** Runs a cause's experiment and its control, and reads both at the same moments. */
final class ControlExperiment {
  /** A simulation is good to a few percent, so a smaller difference shows nothing. */
  private static final double LEAST_DIFFERENCE = 0.05;

  private final Cause cause;
  private final StepInstruments experiment;
  private final StepInstruments control;

  /**
   * Runs only as far as it takes to know when the step pauses.
   *
   * @throws BadInputException if the step's event never comes
   */
  ControlExperiment(Lesson lesson, Step step, Cause cause, Runs runs) {
    this.cause = cause;
    Stop pause = new Stop(new StepInstruments(lesson, step, runs).pause(), null);
    experiment = new StepInstruments(lesson, cause.experiment(), pause, runs);
    control = new StepInstruments(lesson, cause.control(), pause, runs);
  }

  /** Whether the effect is there in the experiment. */
  Verdict effect() {
    return cause.effect().test(experiment);
  }

  /** Whether, at every moment, the control lacks the effect and is measurably different. */
  Verdict absence() {
    Claim effect = cause.effect();
    String values = "";
    for (Conditions at : effect.moments(experiment)) {
      Verdict there = effect.test(control, at);
      List<Double> with = effect.values(experiment, at);
      List<Double> without = effect.values(control, at);
      if (there.holds()) {
        return new Verdict(false, "the effect is there too: " + there.values());
      }
      if (without.stream().anyMatch(value -> value.isNaN())) {
        return new Verdict(false, "it cannot be measured there: " + there.values());
      }
      if (IntStream.range(0, with.size()).noneMatch(i -> differ(with.get(i), without.get(i)))) {
        return new Verdict(
            false,
            "it is within "
                + new Quantity(LEAST_DIFFERENCE, Unit.PERCENT)
                + " of the experiment: "
                + there.values());
      }
      values = "not " + there.values();
    }
    return new Verdict(true, values);
  }

  /** Whether the control does what the author says it does instead. */
  Verdict instead(Claim without) {
    return without.test(control);
  }

  private static boolean differ(double first, double second) {
    return first != second
        && !(Math.abs(first - second)
            < LEAST_DIFFERENCE * Math.max(Math.abs(first), Math.abs(second)));
  }
}
