package panta.lesson.check;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import panta.lesson.Graph;
import panta.lesson.Lesson;
import panta.lesson.Step;
import panta.lesson.Task;
import panta.lesson.claim.Claim;
import panta.lesson.claim.Claim.Verdict;
import panta.lesson.claim.Expression;
import panta.measure.Quantity;
import panta.measure.Unit;
import panta.rheology.Material;
import panta.text.BadInputException;
import panta.text.Numbers;

/** The tests of one step: its event, claims, graph and task. */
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
    instruments = with(step.setup().first());
  }

  boolean check() {
    Claim event = step.stop().event();
    if (event != null && step.runs()) {
      test(event.line(), "until " + event.text(), this::eventComes);
    }
    step.claims().forEach(claim -> test(claim, "", instruments));
    Graph graph = step.graph();
    if (graph != null) {
      test(graph.line(), "the curves lie on the graph", () -> fits(graph));
    }
    if (step.task() instanceof Task.Numeric numeric) {
      numeric(numeric);
    } else if (step.task() instanceof Task.Challenge challenge) {
      challenge(challenge);
    } else if (step.task() instanceof Task.Fit fit) {
      test(step.line(), "the fit has a solution", () -> miss(fit, fit.solution(), true));
      test(step.line(), "the fit starts unsolved", () -> miss(fit, step.setup().first(), false));
    }
    return passed;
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
    for (Task.Mistake mistake : numeric.mistakes()) {
      if (numeric.accepts(mistake.value().value())) {
        test(mistake.line(), mistake.value() + " is wrong", () -> new Verdict(false, "accepted"));
      }
    }
  }

  private void challenge(Task.Challenge challenge) {
    StepInstruments solved = with(challenge.solution());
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

  private StepInstruments with(Material first) {
    return new StepInstruments(lesson, step, first, runs);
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
        new CheckResult(lesson.file(), line, verdict.holds(), subject, verdict.values()));
  }
}
