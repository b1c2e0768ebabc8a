package panta.ui.lesson;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import panta.lesson.Task;
import panta.lesson.progress.TypedNumber;
import panta.lesson.prose.Prose;
import panta.measure.Quantity;
import panta.measure.Unit;
import panta.text.Numbers;
import panta.ui.common.Buttons;
import panta.ui.common.Styling;

/** A field for a number with its unit, and feedback on what was entered. */
final class NumberView extends VBox {
  private final StepModel model;
  private final Task.Numeric task;
  private final Callouts callouts;
  private final Unit unit;
  private final TextField field = new TextField();
  private final Button check = Buttons.text(LessonTexts.of("answer.check"), this::enter);
  private final VBox feedback = new VBox();

  NumberView(StepModel model, Task.Numeric task, Callouts callouts) {
    this.model = model;
    this.task = task;
    this.callouts = callouts;
    unit = task.unit();
    getStyleClass().add("task");
    field.setId("number");
    field.setPrefColumnCount(7);
    field.setAccessibleText(LessonTexts.of("number.field", unit.symbol()).strip());
    field.setOnAction(event -> enter());
    given().ifPresent(value -> field.setText(Numbers.format(value.value() / unit.factor(), 9)));
    check.setId("check");
    check.setText(LessonTexts.of(model.staysOpen() ? "answer.save" : "answer.check"));
    check.getStyleClass().add(Styling.PRIMARY);
    Label symbol = new Label(unit.symbol());
    symbol.setMinWidth(USE_PREF_SIZE);
    HBox row = new HBox(field, symbol, check);
    row.getStyleClass().add(Styling.BAR);
    String within = LessonTexts.of("number.within", String.valueOf(task.claim().tolerance()));
    getChildren().addAll(row, LessonTexts.label(within, Styling.HINT), feedback);
    model.watch(this::show);
    model.setOnLeave(
        () ->
            TypedNumber.parse(field.getText(), unit)
                .filter(
                    typed ->
                        given()
                            .filter(
                                saved ->
                                    Math.abs(saved.value() - typed.value())
                                        <= 1e-8 * Math.abs(typed.value()))
                            .isEmpty())
                .ifPresent(model::enter));
  }

  private Optional<Quantity> given() {
    return TypedNumber.parse(model.answer().last(), unit);
  }

  private void enter() {
    Optional<Quantity> value = TypedNumber.parse(field.getText(), unit);
    if (value.isPresent() && !model.revealed()) {
      model.enter(value.get());
    } else if (!model.revealed()) {
      String help = LessonTexts.of("number.unreadable", ("2.5 " + unit.symbol()).strip());
      feedback.getChildren().setAll(callouts.plain(help, Prose.EMPTY));
      LessonTexts.show(feedback, true);
    }
  }

  private void show() {
    field.setEditable(!model.revealed());
    LessonTexts.show(check, !model.revealed() && !model.presenting());
    feedback.getChildren().clear();
    if (model.comparing()) {
      feedback.getChildren().add(callouts.plain(LessonTexts.of("comparing"), Prose.EMPTY));
    } else if (!model.tellsRightFromWrong()) {
      given().ifPresent(value -> feedback.getChildren().add(callouts.recorded(model)));
    } else if (model.truth().number().isEmpty()) {
      LessonTexts.show(feedback, false);
    } else if (model.revealed()) {
      String answer = new Quantity(model.truth().number().getAsDouble(), unit).toString();
      feedback
          .getChildren()
          .add(
              model.answer().solved()
                  ? callouts.right(LessonTexts.of("number.right", answer), Prose.EMPTY)
                  : callouts.plain(LessonTexts.of("number.is", answer), Prose.EMPTY));
    } else if (model.feedbackShown()) {
      given().ifPresent(value -> feedback.getChildren().add(wrong(value)));
    }
    LessonTexts.show(feedback, !feedback.getChildren().isEmpty());
  }

  private VBox wrong(Quantity value) {
    String key =
        value.value() > model.truth().number().getAsDouble() ? "number.high" : "number.low";
    return callouts.wrong(
        LessonTexts.of(key, value),
        task.mistakeAt(value.value()).map(Task.Mistake::feedback).orElse(Prose.EMPTY));
  }
}
