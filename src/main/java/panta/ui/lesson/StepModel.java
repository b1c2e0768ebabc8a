package panta.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import panta.lesson.CurveOutline;
import panta.lesson.CurveShape;
import panta.lesson.Graph;
import panta.lesson.Lesson;
import panta.lesson.Pointers;
import panta.lesson.Step;
import panta.lesson.Task;
import panta.lesson.check.StepInstruments;
import panta.lesson.claim.Claim.Verdict;
import panta.lesson.progress.Answer;
import panta.measure.Quantity;
import panta.rheology.Material;

/**
 * One visit to a step: what has been answered, what the tank has shown, and so what may be seen.
 * When presenting, nothing is judged aloud until it is revealed, and nothing is recorded.
 */
final class StepModel {
  /** Enough for a smooth curve, and a whole multiple of a sketch's spacing. */
  static final int GRAPH_POINTS = 3 * (Task.Sketch.POINTS - 1) + 1;

  private final Lesson lesson;
  private final Step step;
  private final StepTank tank;
  private final StepEvaluator evaluator;
  private final boolean presenting;
  private final Consumer<Answer> save;
  private final IntegerProperty changes = new SimpleIntegerProperty();

  private Answer answer;
  private boolean ran;
  private boolean revealed;
  private boolean judging;
  private boolean shownSolution;
  private Material triedMaterial;
  private List<Verdict> verdicts = List.of();
  private List<Verdict> heldVerdicts = List.of();
  private List<List<Double>> curves = List.of();
  private List<Double> heldSketch = List.of();

  StepModel(
      Lesson lesson,
      Step step,
      StepTank tank,
      StepEvaluator evaluator,
      boolean presenting,
      Answer earlier,
      Consumer<Answer> save) {
    this.lesson = lesson;
    this.step = step;
    this.tank = tank;
    this.evaluator = evaluator;
    this.presenting = presenting;
    this.save = presenting ? unrecorded -> {} : save;
    answer = presenting ? Answer.NONE : earlier;
    ran = answer.done() || !step.runs() || step.stop().isLive();
    revealed = answer.done();
    triedMaterial = step.setup().first();
    restoreFit();
    resume();
  }

  /**
   * A fit that was solved comes back with the learner's curve, and not with the one it began with.
   */
  private void restoreFit() {
    if (step.task() instanceof Task.Fit && answer.solved()) {
      Material start = step.setup().first();
      answer
          .material()
          .map(Material::flow)
          .filter(
              flow ->
                  step.controls().choosesModel()
                      || (start.flow() != null && start.flow().type().equals(flow.type())))
          .ifPresent(flow -> tank.material().set(start.withFlow(flow)));
    }
  }

  /** Starts measuring the step's graph, if that is still to do. */
  void resume() {
    judging = false;
    Graph graph = step.graph();
    if (graph != null && curves.isEmpty()) {
      evaluator.ask(
          runs -> new StepInstruments(lesson, step, runs).curves(graph, GRAPH_POINTS),
          measured -> {
            curves = measured;
            judgeSketch();
            changed();
          },
          () -> {});
    }
    changed();
  }

  Lesson lesson() {
    return lesson;
  }

  Step step() {
    return step;
  }

  StepTank tank() {
    return tank;
  }

  Answer answer() {
    return answer;
  }

  boolean presenting() {
    return presenting;
  }

  /** Draws a view now, and again after every change. */
  void watch(Runnable draw) {
    changes.addListener((property, before, now) -> draw.run());
    draw.run();
  }

  /** Whether the explanation, and the right answer, may be seen. */
  boolean revealed() {
    return revealed;
  }

  /** Whether the learner may be told how the latest try went. */
  boolean feedbackShown() {
    return revealed || (!presenting && !step.isPrediction() && !answer.tries().isEmpty());
  }

  /** Whether the tank must stay still until the learner has committed to a prediction. */
  boolean awaitsPrediction() {
    return step.isPrediction() && !presenting && !committed() && !revealed;
  }

  /** Nothing that would give the answer away: the crosshair brings its read-out with it. */
  Pointers pointers() {
    Pointers all = step.pointers();
    if (revealed || !(step.isPrediction() || step.task() instanceof Task.Numeric)) {
      return all;
    }
    return step.isPrediction()
        ? Pointers.NONE
        : new Pointers(all.bodies(), all.parts(), Double.NaN);
  }

  boolean committed() {
    return !answer.tries().isEmpty() || !heldSketch.isEmpty();
  }

  boolean ran() {
    return ran;
  }

  boolean judging() {
    return judging;
  }

  /** One for each goal of a challenge; empty until the tank has judged a try. */
  List<Verdict> verdicts() {
    return verdicts;
  }

  /** The graph's curves in SI; empty until they are measured and may be seen. */
  List<List<Double>> curves() {
    boolean shown = step.task() instanceof Task.Sketch || step.isPrediction() ? revealed : ran;
    return shown ? curves : List.of();
  }

  void choose(int index) {
    if (step.task() instanceof Task.Choice choice && !revealed) {
      if (step.isPrediction() && committed() && !presenting) {
        return;
      }
      tried(String.valueOf(index + 1), choice.options().get(index).ticked());
      runIfPredicted();
    }
  }

  void enter(Quantity value) {
    if (step.task() instanceof Task.Numeric numeric) {
      tried(
          TypedNumber.text(value),
          numeric.claim().close(value.value(), numeric.stated().orElse(Double.NaN)));
    }
  }

  /** Hands in a sketch, as heights from 0 to 1. It is judged once the true curve is known. */
  void sketch(List<Double> heights) {
    heldSketch = List.copyOf(heights);
    judgeSketch();
    runIfPredicted();
    changed();
  }

  private void judgeSketch() {
    Graph graph = step.graph();
    if (graph != null
        && step.task() instanceof Task.Sketch sketch
        && !heldSketch.isEmpty()
        && !curves.isEmpty()) {
      List<Double> truth = new ArrayList<>();
      for (int i = 0; i < GRAPH_POINTS; i += (GRAPH_POINTS - 1) / (Task.Sketch.POINTS - 1)) {
        truth.add(graph.y().placeOf(curves.get(0).get(i)));
      }
      boolean right = sketch.accepts(graph, heldSketch, truth);
      String shape = CurveShape.words(CurveOutline.on(graph, heldSketch).course());
      answer = answer.sketched(heldSketch);
      heldSketch = List.of();
      tried(shape, right);
    }
  }

  private void runIfPredicted() {
    if (step.isPrediction() && !presenting) {
      tank.run();
    }
  }

  /** Has the learner's material judged, for a challenge or a fit. */
  void test() {
    Material material = tank.material().get();
    if (step.task() instanceof Task.Fit fit) {
      made(material, step.view().data().miss(material) <= fit.tolerance());
    } else if (step.task() instanceof Task.Challenge challenge) {
      evaluator.cancel();
      resume();
      judging = true;
      verdicts = List.of();
      heldVerdicts = List.of();
      ran = !step.runs() || step.stop().isLive();
      triedMaterial = material;
      if (!ran) {
        tank.run();
      }
      evaluator.ask(
          runs -> {
            StepInstruments instruments =
                new StepInstruments(lesson, step.setup().withFirst(material), step.stop(), runs);
            return challenge.goals().stream().map(goal -> goal.claim().test(instruments)).toList();
          },
          measured -> {
            heldVerdicts = measured;
            announceVerdicts();
          },
          this::resume);
      changed();
    }
  }

  /** The verdict waits for the tank on show, so that it does not give the ending away. */
  private void announceVerdicts() {
    if (judging && ran && !heldVerdicts.isEmpty()) {
      judging = false;
      verdicts = heldVerdicts;
      made(triedMaterial, verdicts.stream().allMatch(Verdict::holds));
    }
  }

  /**
   * The tank has reached the step's pause, or the learner has taken over from a challenge's run.
   */
  void arrived() {
    ran = true;
    announceVerdicts();
    changed();
  }

  /** Shows the answer without its having been found. */
  void reveal() {
    revealed = true;
    if (step.task() instanceof Task.Fit fit && !answer.solved()) {
      tank.material().set(fit.solution());
      shownSolution = true;
    } else if (step.task() instanceof Task.Challenge challenge && !answer.solved()) {
      tank.material().set(challenge.solution().first());
      shownSolution = true;
      test();
    }
    changed();
  }

  /** What a presenter's clicker does next on this step; empty once it should turn the page. */
  Optional<Runnable> nextBeat() {
    if (!ran && !(step.task() instanceof Task.Challenge)) {
      return Optional.of(tank::run);
    }
    return revealed ? Optional.empty() : Optional.of(this::reveal);
  }

  private void tried(String given, boolean right) {
    if (!shownSolution && !answer.solved()) {
      answer = answer.tried(given, right);
      save.accept(answer);
    }
    changed();
  }

  private void made(Material material, boolean right) {
    if (!shownSolution && !answer.solved()) {
      answer = answer.made(material);
    }
    tried(step.controls().describe(step.setup().withFirst(material)), right);
  }

  /** Works out what follows from the state, and redraws the views. */
  private void changed() {
    Task task = step.task();
    boolean oneTry = step.isPrediction() || task instanceof Task.Sketch;
    boolean settled =
        task == null ? ran : oneTry ? ran && !answer.tries().isEmpty() : answer.solved();
    boolean hidesSomething = task != null || !step.explanation().isEmpty();
    revealed |= settled && !(presenting && hidesSomething);
    if (revealed && !answer.done()) {
      answer = answer.finished();
      save.accept(answer);
    }
    changes.set(changes.get() + 1);
  }
}
