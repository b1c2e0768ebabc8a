package panta.ui.lesson;

import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import panta.lesson.prose.Prose;
import panta.ui.common.Buttons;
import panta.ui.common.Styling;

/** The buttons and the feedback of a sketch. The drawing itself is done on the step's graph. */
final class SketchView extends VBox {
  SketchView(StepModel model, SketchPad pad, Callouts callouts) {
    getStyleClass().add("task");
    Button done = Buttons.text(LessonTexts.of("sketch.done"), () -> model.sketch(pad.finished()));
    done.setId("sketch-done");
    done.getStyleClass().add(Styling.PRIMARY);
    FlowPane buttons = new FlowPane(done, Buttons.text(LessonTexts.of("sketch.clear"), pad::clear));
    buttons.getStyleClass().add(Styling.BAR);
    VBox drawing = new VBox(LessonTexts.label(LessonTexts.of("sketch.how"), Styling.HINT), buttons);
    drawing.getStyleClass().add("task");
    pad.watch(() -> done.setDisable(!pad.complete()));
    VBox feedback = new VBox();
    getChildren().addAll(drawing, feedback);
    model.watch(
        () -> {
          // Hidden and not removed, so that the focus moves on instead of leaving the lesson.
          LessonTexts.show(drawing, !model.committed() && !model.revealed());
          LessonTexts.show(feedback, model.revealed() && !model.answer().tries().isEmpty());
          feedback
              .getChildren()
              .setAll(
                  model.answer().solved()
                      ? callouts.right(LessonTexts.of("sketch.close"), Prose.EMPTY)
                      : callouts.wrong(LessonTexts.of("sketch.far"), Prose.EMPTY));
          LessonTexts.show(this, drawing.isVisible() || feedback.isVisible());
        });
  }
}
