package panta.ui.lesson;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import panta.lesson.CurveOutline;
import panta.lesson.CurveShape;
import panta.lesson.Graph;
import panta.lesson.Task;
import panta.lesson.progress.Answer;
import panta.lesson.prose.Prose;
import panta.ui.common.Buttons;
import panta.ui.common.Styling;

/** The buttons and the feedback of a sketch. The drawing itself is done on the step's graph. */
final class SketchView extends VBox {
  SketchView(StepModel model, SketchPad pad, Callouts callouts) {
    getStyleClass().add("task");
    Button done =
        Buttons.text(
            LessonTexts.of(model.tellsRightFromWrong() ? "sketch.done" : "answer.save"),
            () -> model.sketch(pad.finished()));
    done.setId("sketch-done");
    done.getStyleClass().add(Styling.PRIMARY);
    FlowPane buttons = new FlowPane(done, Buttons.text(LessonTexts.of("sketch.clear"), pad::clear));
    buttons.getStyleClass().add(Styling.BAR);
    VBox drawing = new VBox(LessonTexts.label(LessonTexts.of("sketch.how"), Styling.HINT), buttons);
    drawing.getStyleClass().add("task");
    pad.watch(() -> done.setDisable(!pad.complete()));
    model.setOnLeave(
        () -> {
          if (pad.complete() && !pad.finished().equals(model.answer().sketch())) {
            model.sketch(pad.finished());
          }
        });
    VBox feedback = new VBox();
    getChildren().addAll(feedback, drawing);
    model.watch(
        () -> {
          // Hidden and not removed, so that the focus moves on instead of leaving the lesson.
          LessonTexts.show(drawing, model.sketching());
          feedback.getChildren().setAll(feedback(model, callouts).stream().toList());
          LessonTexts.show(feedback, !feedback.getChildren().isEmpty());
          LessonTexts.show(this, drawing.isVisible() || feedback.isVisible());
        });
  }

  private static Optional<VBox> feedback(StepModel model, Callouts callouts) {
    Answer answer = model.answer();
    Graph graph = model.step().graph();
    if (model.comparing()) {
      return Optional.of(callouts.plain(LessonTexts.of("comparing"), Prose.EMPTY));
    }
    if (answer.sketch().isEmpty()
        || graph == null
        || !(model.step().task() instanceof Task.Sketch task)) {
      return Optional.empty();
    }
    if (!model.tellsRightFromWrong()) {
      return Optional.of(callouts.recorded(model));
    }
    if (!model.revealed() && !model.sketching()) {
      return Optional.empty();
    }
    if (answer.solved()) {
      return Optional.of(callouts.right(LessonTexts.of("sketch.close"), Prose.EMPTY));
    }
    CurveOutline drawn = CurveOutline.on(graph, answer.sketch());
    Prose advice = task.mistakeIn(drawn).map(Task.WrongShape::feedback).orElse(Prose.EMPTY);
    VBox box =
        callouts.wrong(LessonTexts.of(model.revealed() ? "sketch.far" : "sketch.again"), advice);
    if (advice.isEmpty() && !drawn.course().isEmpty()) {
      box.getChildren()
          .add(LessonTexts.label(LessonTexts.of("sketch.reads", CurveShape.words(drawn.course()))));
    }
    return Optional.of(box);
  }
}
