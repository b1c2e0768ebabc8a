package panta.ui.lesson;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.jspecify.annotations.Nullable;
import panta.lesson.CurveOutline;
import panta.lesson.CurveShape;
import panta.lesson.Graph;
import panta.lesson.Lesson;
import panta.lesson.Pointers;
import panta.lesson.Step;
import panta.lesson.StepSetup;
import panta.lesson.Task;
import panta.lesson.check.StepInstruments;
import panta.lesson.claim.Claim.Verdict;
import panta.lesson.progress.Answer;
import panta.lesson.progress.TypedNumber;
import panta.measure.Quantity;
import panta.rheology.Material;

/**
 * One visit to a step: what has been answered, what the tank has shown, and so what may be seen.
 * When presenting, nothing is judged aloud until it is revealed, and nothing is recorded. In
 * homework, what the tank cannot judge is only recorded, and can be changed.
 */
final class StepModel {

  private static final int SKETCH_TRIES = 2;

  private final Lesson lesson;
  private final Step step;
  private final StepTank tank;
  private final StepEvaluator evaluator;
  private final StepTruth truth;
  private final boolean presenting;
  private final Consumer<Answer> save;
  private final IntegerProperty changes = new SimpleIntegerProperty();

  private Answer answer;
  private boolean ran;
  private boolean revealed;
  private boolean judging;
  private boolean shownSolution;

  private List<Verdict> verdicts = List.of();
  private List<Verdict> heldVerdicts = List.of();

  private List<Double> heldSketch = List.of();
  private List<Quantity> heldNumber = List.of();

  private String draft;

  /** Hands in what has been typed or drawn, but not yet saved. */
  private Runnable unsaved = () -> {};

  private StepSetup triedSetup;
  private final @Nullable StepSweepModel sweep;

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
    revealed = answer.done() && !staysOpen();
    triedSetup = step.setup();
    draft = answer.last();
    sweep = step.sweep() == null ? null : new StepSweepModel(step.sweep());
    truth = new StepTruth(lesson, step);
    restoreFit();
    resume();
  }

  /** A fit comes back with the learner's curve, checked or not. */
  private void restoreFit() {
    if (step.task() instanceof Task.Fit) {
      answer
          .material()
          .ifPresent(
              made ->
                  tank.material()
                      .set(step.controls().applied(step.setup(), made, Map.of()).first()));
    }
  }

  /** Keeps what the learner was in the middle of: a fit, some words, or any homework. */
  void leave() {
    if (staysOpen()) {
      unsaved.run();
    }
    Material material = tank.material().get();
    boolean fitting = step.task() instanceof Task.Fit && !revealed && !answer.solved();
    if (fitting
        && !Objects.equals(
            material.flow(), answer.material().orElse(step.setup().first()).flow())) {
      answer = answer.made(material, Map.of());
      save.accept(answer);
    } else if (step.task() instanceof Task.Written
        && !revealed
        && !draft.isBlank()
        && !draft.equals(answer.last())) {
      answer = answer.written(draft);
      save.accept(answer);
      changed();
    }
  }

  /** Starts measuring the step's graph and its answer, if that is still to do. */
  void resume() {
    judging = false;
    sweep().ifPresent(StepSweepModel::cancelled);
    truth.measure(evaluator, !(staysOpen() && step.task() instanceof Task.Sketch), this::judgeHeld);
    changed();
  }

  private void judgeHeld() {
    heldNumber.forEach(this::enter);
    judgeSketch();
    changed();
  }

  /** Whether the learner is told that an answer is right or wrong. */
  boolean tellsRightFromWrong() {
    return !truth.failed() && (!lesson.edition().homework() || judgedByTank());
  }

  private boolean judgedByTank() {
    return step.task() instanceof Task.Challenge || step.task() instanceof Task.Fit;
  }

  /** Whether it is homework whose answer can be changed until it is handed in. */
  boolean staysOpen() {
    return lesson.edition().homework()
        && step.task() != null
        && !step.isPrediction()
        && !judgedByTank();
  }

  Optional<StepSweepModel> sweep() {
    return Optional.ofNullable(sweep);
  }

  /** For what may be shown, see {@link #curves} and {@link #revealed}. */
  StepTruth truth() {
    return truth;
  }

  /** Whether an answer waits for the measurement that it will be judged by. */
  boolean comparing() {
    return !heldSketch.isEmpty() || !heldNumber.isEmpty();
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

  /** The textbook's curve over the tank would settle a prediction or a sketch beforehand. */
  boolean hidesKnownAnswer() {
    return !revealed
        && (step.isPrediction() ? !committed() || presenting : step.task() instanceof Task.Sketch);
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

  /** Whether a prediction or a sketch can no longer be changed. */
  boolean committed() {
    boolean again =
        step.task() instanceof Task.Sketch
            && tellsRightFromWrong()
            && !presenting
            && !answer.solved();
    return !staysOpen() && answer.tries().size() >= (again ? SKETCH_TRIES : 1);
  }

  /** Whether the learner may draw on the graph. */
  boolean sketching() {
    return step.task() instanceof Task.Sketch && !committed() && !comparing() && !revealed;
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
    return shown ? truth.curves() : List.of();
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
      heldNumber = truth.number().isEmpty() && !truth.failed() ? List.of(value) : List.of();
      if (heldNumber.isEmpty()) {
        tried(
            TypedNumber.text(value),
            numeric.claim().close(value.value(), truth.number().orElse(Double.NaN)));
      } else {
        changed();
      }
    }
  }

  void setOnLeave(Runnable handIn) {
    unsaved = handIn;
  }

  /** The learner's own words as they stand, not yet handed in. */
  void draft(String text) {
    draft = text.strip();
  }

  /** Hands in the draft. In practice the model answer follows. */
  void write() {
    if (!draft.isEmpty() && !revealed) {
      answer = answer.written(draft);
      revealed = !staysOpen() && !presenting;
      save.accept(answer);
      changed();
    }
  }

  /** Hands in a sketch, as heights from 0 to 1. It is judged once the true curve is known. */
  void sketch(List<Double> heights) {
    heldSketch = List.copyOf(heights);
    judgeSketch();
    changed();
  }

  private void judgeSketch() {
    Graph graph = step.graph();
    if (graph == null
        || !(step.task() instanceof Task.Sketch sketch)
        || heldSketch.isEmpty()
        || (truth.curves().isEmpty() && tellsRightFromWrong())) {
      return;
    }
    boolean right = tellsRightFromWrong() && sketch.accepts(graph, heldSketch, truth.heights());
    answer = answer.sketched(heldSketch);
    heldSketch = List.of();
    tried(CurveShape.words(CurveOutline.on(graph, answer.sketch()).course()), right);
    if (committed()) {
      runIfPredicted();
    }
  }

  private void runIfPredicted() {
    if (step.isPrediction() && !presenting) {
      tank.run();
      runSweep();
    }
  }

  /** Sweeps the step's setup as the learner's controls have it. */
  void runSweep() {
    if (sweep != null && !sweep.running()) {
      StepSetup made = made();
      sweep.start(
          evaluator, runs -> new StepInstruments(lesson, made, step.stop(), runs), this::changed);
    }
  }

  private StepSetup made() {
    tank.leaveControl();
    return step.controls().applied(step.setup(), tank.material().get(), tank.settings());
  }

  /** Has the learner's material judged, for a challenge or a fit. */
  void test() {
    StepSetup made = made();
    if (step.task() instanceof Task.Fit fit) {
      keep(made, step.view().data().miss(made.first()) <= fit.tolerance());
    } else if (step.task() instanceof Task.Challenge challenge) {
      evaluator.cancel();
      resume();
      judging = true;
      verdicts = List.of();
      heldVerdicts = List.of();
      ran = !step.runs() || step.stop().isLive();
      triedSetup = made;
      if (!ran) {
        tank.run();
      }
      evaluator.ask(
          runs -> {
            StepInstruments instruments = new StepInstruments(lesson, made, step.stop(), runs);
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
      keep(triedSetup, verdicts.stream().allMatch(Verdict::holds));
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

  /** Homework has no answer to show, though a presenter may show how a prediction came out. */
  boolean canReveal() {
    return !revealed
        && (!lesson.edition().homework() || step.task() == null || step.isPrediction());
  }

  /** Shows the answer without its having been found. */
  void reveal() {
    if (!canReveal()) {
      return;
    }
    revealed = true;
    if (step.task() instanceof Task.Fit fit && !answer.solved()) {
      tank.material().set(fit.solution());
      shownSolution = true;
    } else if (step.task() instanceof Task.Challenge challenge && !answer.solved()) {
      tank.take(challenge.solution());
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
    if (sweep != null && !sweep.finished() && !sweep.running()) {
      return Optional.of(this::runSweep);
    }
    return canReveal() ? Optional.of(this::reveal) : Optional.empty();
  }

  private void tried(String given, boolean right) {
    if (!shownSolution && !answer.solved()) {
      answer = answer.tried(given, right && tellsRightFromWrong());
      save.accept(answer);
      boolean unseen = !ran && !presenting && !step.isPrediction() && !judgedByTank();
      if (answer.solved() && unseen) {
        // The explanation speaks of what the tank shows.
        tank.run();
      }
    }
    changed();
  }

  private void keep(StepSetup made, boolean right) {
    if (!shownSolution && !answer.solved()) {
      answer = answer.made(made.first(), step.controls().settingsOf(made.source()));
    }
    tried(step.controls().describe(made), right);
  }

  /** Works out what follows from the state, and redraws the views. */
  private void changed() {
    Task task = step.task();
    boolean swept = sweep == null || sweep.finished();
    boolean oneWay = step.isPrediction() || task instanceof Task.Sketch;
    boolean settled =
        task == null
            ? (sweep == null ? ran : swept)
            : oneWay ? ran && swept && committed() : answer.solved();
    boolean hidesSomething = task != null || !step.explanation().isEmpty();
    revealed |= settled && !(presenting && hidesSomething);
    if ((revealed || (lesson.edition().homework() && !judgedByTank() && !answer.tries().isEmpty()))
        && !answer.done()) {
      answer = answer.finished();
      save.accept(answer);
    }
    changes.set(changes.get() + 1);
  }
}
