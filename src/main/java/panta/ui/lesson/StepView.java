package panta.ui.lesson;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import panta.lesson.Cause;
import panta.lesson.Lesson;
import panta.lesson.Step;
import panta.lesson.Task;
import panta.lesson.prose.Prose;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;

/** One step's column: its text, its controls and its task, and then its explanation. */
final class StepView extends VBox {
  /** Wrong tries before the answer is offered. */
  private static final int PATIENCE = 2;

  private final StepModel model;
  private final Step step;
  private final Button run;
  private final Button reveal;
  private final Button sweep;
  private final Node controlsOfCauses;
  private final Button askHint;
  private final Node hint;
  private final Node explanation;
  private final Node task;
  private final FlowPane buttons;
  private Consumer<Node> onNews = part -> {};
  private int triesShown;

  /**
   * @param text the step's, without any picture that stands beside the column
   */
  StepView(StepModel model, Prose text, Node controls, SketchPad pad, Callouts callouts) {
    this.model = model;
    step = model.step();
    getStyleClass().add("step");
    Label title = LessonTexts.label(step.title(), Styling.TITLE);
    title.setId("step-title");
    run = Buttons.text(Icon.PLAY, "", model.tank()::run);
    run.setId("run");
    reveal = Buttons.text(Icon.EYE, "", model::reveal);
    reveal.setId("reveal");
    hint = callouts.plain(LessonTexts.of("hint"), step.hint());
    askHint = Buttons.text(Icon.INFO, LessonTexts.of("hint"), this::giveHint);
    askHint.setId("hint");
    LessonTexts.show(hint, false);
    sweep = Buttons.text(Icon.CURVE, LessonTexts.of("sweep.run"), model::runSweep);
    sweep.setId("sweep");
    controlsOfCauses = controlsOfCauses();
    buttons = new FlowPane(run, sweep, askHint, reveal);
    buttons.getStyleClass().add(Styling.BAR);
    explanation = callouts.prose(step.explanation());
    explanation.setId("explanation");
    explanation.getStyleClass().add("explanation");
    controls.disableProperty().bind(model.tank().controlProperty().isNotEqualTo(Optional.empty()));
    task = task(controls, pad, callouts);
    getChildren().addAll(title, callouts.prose(text));
    if (step == model.lesson().steps().get(0) && !model.lesson().goals().isEmpty()) {
      getChildren().add(1, goals(model.lesson()));
    }
    if (!(step.task() instanceof Task.Challenge || step.task() instanceof Task.Fit)) {
      getChildren().add(controls);
    }
    getChildren().addAll(task, hint, explanation, controlsOfCauses);
    if (!model.presenting()) {
      getChildren().add(getChildren().indexOf(hint), buttons);
    }
    model.watch(this::show);
  }

  /** Hears of each part that appears in answer to the learner, and so should come into view. */
  void setOnNews(Consumer<Node> listener) {
    onNews = listener;
  }

  /** The buttons that a presenter needs in reach, however far the large text runs on. */
  List<Node> pinned() {
    return model.presenting() ? List.of(buttons) : List.of();
  }

  /** Offers each control that the step does not show anyway. */
  private Node controlsOfCauses() {
    VBox all = new VBox();
    all.getStyleClass().add("task");
    for (Cause cause : step.causes()) {
      if (!cause.isShownBy(step.setup()) && step.mystery() < 0 && !step.view().parts().isEmpty()) {
        Button show = Buttons.text(Icon.COLUMNS, "", () -> toggleControl(cause));
        show.textProperty()
            .bind(
                Bindings.when(model.tank().controlProperty().isEqualTo(Optional.of(cause)))
                    .then(LessonTexts.of("control.leave"))
                    .otherwise(LessonTexts.of("control.run")));
        show.setId("control-" + (all.getChildren().size() + 1));
        VBox box =
            new VBox(
                LessonTexts.label(LessonTexts.of("control.why"), Styling.HEADING),
                LessonTexts.label(cause.difference() + "."),
                show);
        box.getStyleClass().addAll(Styling.CARD, "task");
        all.getChildren().add(box);
      }
    }
    return all;
  }

  private void toggleControl(Cause cause) {
    if (model.tank().controlProperty().get().equals(Optional.of(cause))) {
      model.tank().leaveControl();
    } else {
      model.tank().runControl(cause);
    }
  }

  private Node task(Node controls, SketchPad pad, Callouts callouts) {
    Task asked = step.task();
    if (asked instanceof Task.Choice choice) {
      return new ChoiceView(model, choice, callouts);
    } else if (asked instanceof Task.Numeric numeric) {
      return new NumberView(model, numeric, callouts);
    } else if (asked instanceof Task.Written) {
      return new WrittenView(model, callouts);
    } else if (asked instanceof Task.Sketch) {
      return new SketchView(model, pad, callouts);
    } else if (asked instanceof Task.Challenge challenge) {
      return new ChallengeView(model, challenge, controls, callouts);
    } else if (asked instanceof Task.Fit fit) {
      return new FitView(model, fit, controls, callouts);
    }
    VBox nothing = new VBox();
    LessonTexts.show(nothing, false);
    return nothing;
  }

  private static Node goals(Lesson lesson) {
    VBox box = new VBox(LessonTexts.label(LessonTexts.of("goals"), Styling.HEADING));
    for (String goal : lesson.goals()) {
      Label line = LessonTexts.label(goal, "aim");
      line.setGraphic(Icon.RIGHT.node());
      box.getChildren().add(line);
    }
    box.getStyleClass().addAll(Styling.CARD, "goals");
    return box;
  }

  private void giveHint() {
    LessonTexts.show(hint, true);
    show();
    onNews.accept(hint);
  }

  private void show() {
    Task asked = step.task();
    boolean open = !model.revealed();
    LessonTexts.show(
        run,
        step.runs()
            && !step.stop().isLive()
            && !model.awaitsPrediction()
            && !(asked instanceof Task.Challenge));
    run.setText(LessonTexts.of(model.ran() ? "run.again" : "run"));
    run.getStyleClass().remove(Styling.PRIMARY);
    if (!model.ran()) {
      run.getStyleClass().add(Styling.PRIMARY);
    }
    StepSweepModel swept = model.sweep().orElse(null);
    LessonTexts.show(sweep, swept != null && !model.awaitsPrediction());
    if (swept != null) {
      sweep.setText(
          swept.running()
              ? LessonTexts.of(
                  "sweep.busy", swept.readings().size() + 1, swept.sweep().values().size())
              : LessonTexts.of("sweep.run"));
    }
    boolean stuck =
        model.answer().tries().size() >= PATIENCE
            && !(asked instanceof Task.Choice || asked instanceof Task.Sketch);
    LessonTexts.show(reveal, model.canReveal() && (model.presenting() || stuck));
    LessonTexts.show(controlsOfCauses, !open && !step.causes().isEmpty());
    boolean solution = asked instanceof Task.Challenge || asked instanceof Task.Fit;
    reveal.setText(
        LessonTexts.of(
            model.presenting() ? "reveal" : solution ? "reveal.solution" : "reveal.answer"));
    LessonTexts.show(hint, hint.isVisible() && open);
    LessonTexts.show(askHint, open && !step.hint().isEmpty() && !hint.isVisible());
    LessonTexts.show(
        buttons, run.isVisible() || sweep.isVisible() || reveal.isVisible() || askHint.isVisible());
    boolean explains = !open && !step.explanation().isEmpty();
    int tries = model.feedbackShown() || model.sketching() ? model.answer().tries().size() : 0;
    if (tries != triesShown || (explains && !explanation.isVisible())) {
      onNews.accept(task.isVisible() ? task : explanation);
    }
    triesShown = tries;
    LessonTexts.show(explanation, explains);
  }
}
