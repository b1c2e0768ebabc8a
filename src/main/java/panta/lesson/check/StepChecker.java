package panta.lesson.check;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import panta.lesson.Cause;
import panta.lesson.CurveOutline;
import panta.lesson.CurveShape;
import panta.lesson.Graph;
import panta.lesson.Lesson;
import panta.lesson.Step;
import panta.lesson.StepSweep;
import panta.lesson.Task;
import panta.lesson.claim.Claim;
import panta.lesson.claim.Claim.Verdict;
import panta.lesson.claim.ClaimMeasurement;
import panta.lesson.claim.Expression;
import panta.measure.Quantity;
import panta.measure.Unit;
import panta.rheology.Material;
import panta.text.BadInputException;
import panta.text.Numbers;

/** The tests of one step: its event, claims, causes, sweep, graph and task. */
final class StepChecker {
  /** How far a curve may stray beyond its graph, as a share of the graph's height. */
  private static final double OVERHANG = 0.05;

  private final Lesson lesson;
  private final Step step;
  private final Runs runs;
  private final Consumer<CheckResult> findings;
  private final StepInstruments instruments;
  private boolean passed = true;

  StepChecker(Lesson lesson, Step step, Runs runs, Consumer<CheckResult> findings) {
    this.lesson = lesson;
    this.step = step;
    this.runs = runs;
    this.findings = findings;
    instruments = new StepInstruments(lesson, step, runs);
  }

  boolean check() {
    Claim event = step.stop().event();
    if (event != null && step.runs()) {
      test(event.line(), "until " + event.text(), this::eventComes);
    }
    step.claims().forEach(claim -> test(claim, "", instruments));
    step.causes().forEach(this::cause);
    StepSweep sweep = step.sweep();
    if (sweep != null) {
      test(sweep.line(), "the sweep can be measured", () -> swept(sweep));
    }
    Graph graph = step.graph();
    if (graph != null) {
      test(graph.line(), "the curves lie on the graph", () -> fits(graph));
    }
    if (lesson.edition().homework()) {
      return passed;
    }
    if (step.task() instanceof Task.Sketch sketch && graph != null) {
      sketch(sketch, graph);
    } else if (step.task() instanceof Task.Numeric numeric) {
      numeric(numeric);
    } else if (step.task() instanceof Task.Challenge challenge) {
      challenge(challenge);
    } else if (step.task() instanceof Task.Fit fit) {
      test(step.line(), "the fit has a solution", () -> miss(fit, fit.solution(), true));
      test(step.line(), "the fit starts unsolved", () -> miss(fit, step.setup().first(), false));
    }
    return passed;
  }

  private void cause(Cause cause) {
    String because = cause.because().isEmpty() ? "" : " because " + cause.because();
    Supplier<ControlExperiment> both = () -> new ControlExperiment(lesson, step, cause, runs);
    test(
        cause.effect().line(),
        "experiment: " + cause.effect().text() + because,
        () -> both.get().effect());
    test(
        cause.line(),
        "control: the effect goes away [" + cause.difference() + "]",
        () -> both.get().absence());
    Claim without = cause.without();
    if (without != null) {
      test(without.line(), "control: " + without.text(), () -> both.get().instead(without));
    }
  }

  private Verdict swept(StepSweep sweep) {
    List<Double> values =
        sweep.values().stream().flatMap(value -> instruments.swept(sweep, value).stream()).toList();
    return new Verdict(
        values.stream().allMatch(Double::isFinite),
        values.stream()
            .map(value -> new Quantity(value, sweep.unit()).toString())
            .collect(Collectors.joining("; ")));
  }

  private void sketch(Task.Sketch sketch, Graph graph) {
    test(
        graph.line(),
        "a tracing of the true curve is accepted",
        () -> {
          List<Double> truth = instruments.heights(graph);
          CurveOutline real = CurveOutline.on(graph, truth);
          List<CurveShape> lacking =
              sketch.wanted(real).stream().filter(shape -> !real.has(shape)).toList();
          String does =
              lacking.isEmpty()
                  ? CurveShape.words(sketch.wanted(real))
                  : "it lacks: "
                      + CurveShape.words(lacking)
                      + "; it has: "
                      + CurveShape.words(real.course());
          return new Verdict(lacking.isEmpty(), does);
        });
    for (Task.WrongShape mistake : sketch.mistakes()) {
      if (sketch.shape().containsAll(mistake.shape())) {
        test(
            mistake.line(),
            CurveShape.words(mistake.shape()) + " is wrong",
            () -> new Verdict(false, "the right shape has it"));
      }
    }
  }

  private Verdict eventComes() {
    double time = instruments.pause();
    return new Verdict(time > 0, time > 0 ? "at " + Numbers.format(time, 3) + " s" : "true at 0 s");
  }

  /** A curve may leave at either end, as a power law does, but most of it must show. */
  private Verdict fits(Graph graph) {
    boolean holds = true;
    StringBuilder ranges = new StringBuilder();
    for (List<Double> curve : instruments.curves(graph, Task.Sketch.POINTS)) {
      long inside =
          curve.stream()
              .filter(y -> Math.abs(graph.y().placeOf(y) - 0.5) <= 0.5 + OVERHANG)
              .count();
      holds &= inside >= 0.75 * curve.size();
      var range = curve.stream().mapToDouble(y -> y).filter(Double::isFinite).summaryStatistics();
      ranges
          .append(ranges.isEmpty() ? "" : "; ")
          .append(new Quantity(range.getMin(), graph.y().unit()));
      ranges.append(" to ").append(new Quantity(range.getMax(), graph.y().unit()));
    }
    return new Verdict(holds, ranges.toString());
  }

  private void numeric(Task.Numeric numeric) {
    List<Expression> terms = numeric.claim().terms();
    // A bare value has no working that could be tested.
    if (!terms.get(0).equals(terms.get(1))) {
      test(numeric.claim(), "answer: ", instruments);
    }
    if (numeric.stated().isEmpty()) {
      test(numeric.claim().line(), "answer: " + numeric.claim().text(), () -> measured(numeric));
    }
    for (Task.Mistake mistake : numeric.mistakes()) {
      if (passed && numeric.claim().close(mistake.value().value(), numeric.answer(instruments))) {
        test(mistake.line(), mistake.value() + " is wrong", () -> new Verdict(false, "accepted"));
      }
    }
  }

  private Verdict measured(Task.Numeric numeric) {
    double answer = numeric.answer(instruments);
    if (numeric.claim().measurements().anyMatch(ClaimMeasurement::ofTank) && answer == 0) {
      return new Verdict(false, "it is exactly zero; has the step a 'run'?");
    }
    return new Verdict(Double.isFinite(answer), new Quantity(answer, numeric.unit()).toString());
  }

  private void challenge(Task.Challenge challenge) {
    StepInstruments solved = new StepInstruments(lesson, challenge.solution(), step.stop(), runs);
    challenge.goals().forEach(goal -> test(goal.claim(), "solution: ", solved));
    test(
        step.line(),
        "the challenge starts unsolved",
        () -> {
          List<Verdict> verdicts =
              challenge.goals().stream().map(goal -> goal.claim().test(instruments)).toList();
          return new Verdict(
              !verdicts.stream().allMatch(Verdict::holds),
              verdicts.stream().map(Verdict::values).collect(Collectors.joining("; ")));
        });
  }

  private Verdict miss(Task.Fit fit, Material material, boolean shouldFit) {
    double miss = step.view().data().miss(material);
    return new Verdict(
        miss <= fit.tolerance() == shouldFit, "off by " + new Quantity(miss, Unit.PERCENT));
  }

  private void test(Claim claim, String prefix, StepInstruments by) {
    test(claim.line(), prefix + claim.text(), () -> claim.test(by));
  }

  private void test(int line, String subject, Supplier<Verdict> test) {
    Verdict verdict;
    try {
      verdict = test.get();
    } catch (BadInputException e) {
      verdict = new Verdict(false, String.valueOf(e.getMessage()));
    }
    passed &= verdict.holds();
    findings.accept(
        new CheckResult(
            lesson.file(),
            line,
            verdict.holds(),
            lesson.edition().drawn().isEmpty()
                ? subject
                : "[" + lesson.edition().drawn() + "] " + subject,
            verdict.values()));
  }
}
