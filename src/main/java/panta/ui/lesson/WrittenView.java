package panta.ui.lesson;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import panta.lesson.Task;
import panta.lesson.prose.Prose;
import panta.ui.common.Buttons;
import panta.ui.common.Styling;

/** A box for an explanation in the learner's own words. */
final class WrittenView extends VBox {
  WrittenView(StepModel model, Callouts callouts) {
    getStyleClass().add("task");
    TextArea words = new TextArea(model.answer().last());
    words.setId("words");
    words.setWrapText(true);
    words.setPrefRowCount(5);
    words.setMinHeight(USE_PREF_SIZE);
    words.setPromptText(LessonTexts.of("written.field"));
    words.setAccessibleText(LessonTexts.of("written.field"));
    Label full =
        LessonTexts.label(LessonTexts.of("written.full", Task.Written.LONGEST), Styling.HINT);
    LessonTexts.show(full, false);
    words.setTextFormatter(
        new TextFormatter<String>(
            change -> {
              boolean over = change.getControlNewText().length() > Task.Written.LONGEST;
              if (change.isContentChange()) {
                LessonTexts.show(full, over);
              }
              return over ? null : change;
            }));
    Button done =
        Buttons.text(
            LessonTexts.of(model.staysOpen() ? "answer.save" : "written.done"), model::write);
    done.setId("written-done");
    done.getStyleClass().add(Styling.PRIMARY);
    words.addEventFilter(KeyEvent.KEY_PRESSED, event -> tabOn(event, done));
    VBox feedback = new VBox();
    Runnable show =
        () -> {
          boolean kept =
              !words.getText().isBlank() && words.getText().strip().equals(model.answer().last());
          words.setEditable(!model.revealed());
          LessonTexts.show(done, !model.revealed() && !model.presenting());
          LessonTexts.show(feedback, kept && (model.revealed() || model.staysOpen()));
          feedback
              .getChildren()
              .setAll(
                  model.staysOpen() || model.step().explanation().isEmpty()
                      ? callouts.recorded(model)
                      : callouts.plain(LessonTexts.of("written.compare"), Prose.EMPTY));
        };
    words
        .textProperty()
        .addListener(
            (property, before, now) -> {
              model.draft(now);
              show.run();
            });
    getChildren().addAll(words, full, done, feedback);
    model.watch(show);
  }

  /** A text area would keep the Tab key for itself, and so trap the focus. */
  private static void tabOn(KeyEvent event, Button next) {
    if (event.getCode() == KeyCode.TAB && !event.isShiftDown() && next.isVisible()) {
      next.requestFocus();
      event.consume();
    }
  }
}
