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
    Button done = Buttons.text(Words.of("sketch.done"), () -> model.sketch(pad.finished()));
    done.setId("sketch-done");
    done.getStyleClass().add(Styling.PRIMARY);
    FlowPane buttons = new FlowPane(done, Buttons.text(Words.of("sketch.clear"), pad::clear));
    buttons.getStyleClass().add(Styling.BAR);
    VBox drawing = new VBox(Words.label(Words.of("sketch.how"), Styling.HINT), buttons);
    drawing.getStyleClass().add("task");
    pad.watch(() -> done.setDisable(!pad.complete()));
    VBox feedback = new VBox();
    getChildren().addAll(drawing, feedback);
    model.watch(
        () -> {
          // Hidden and not removed, so that the focus moves on instead of leaving the lesson.
          Words.show(drawing, !model.committed() && !model.revealed());
          Words.show(feedback, model.revealed() && !model.answer().tries().isEmpty());
          feedback
              .getChildren()
              .setAll(
                  model.answer().solved()
                      ? callouts.right(Words.of("sketch.close"), Prose.EMPTY)
                      : callouts.wrong(Words.of("sketch.far"), Prose.EMPTY));
          Words.show(this, drawing.isVisible() || feedback.isVisible());
        });
  }
}
