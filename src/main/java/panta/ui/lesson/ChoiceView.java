package panta.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import panta.lesson.Task;
import panta.ui.common.Icon;

/** The options of a choice, with feedback on the one picked. */
final class ChoiceView extends VBox {
  private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");
  private static final PseudoClass RIGHT = PseudoClass.getPseudoClass("right");
  private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");

  private final StepModel model;
  private final List<Task.Option> options;
  private final Callouts callouts;
  private final List<StackPane> cards = new ArrayList<>();
  private final List<Label> marks = new ArrayList<>();
  private final VBox feedback = new VBox();

  ChoiceView(StepModel model, Task.Choice choice, Callouts callouts) {
    this.model = model;
    this.options = choice.options();
    this.callouts = callouts;
    getStyleClass().add("task");
    options.forEach(option -> getChildren().add(card(option, cards.size())));
    getChildren().add(feedback);
    model.watch(this::show);
  }

  /** The text lies over a button of the same size, so that it can wrap and hold formulas. */
  private StackPane card(Task.Option option, int index) {
    Button button = new Button();
    button.setId("option-" + (index + 1));
    button.setAccessibleText(letter(index) + ": " + option.text().plain());
    button.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    button.setOnAction(event -> model.choose(index));
    Label mark = new Label(letter(index));
    mark.getStyleClass().add("letter");
    ProseView text = callouts.prose(option.text());
    HBox.setHgrow(text, Priority.ALWAYS);
    HBox face = new HBox(mark, text);
    face.getStyleClass().add("face");
    face.setMouseTransparent(true);
    StackPane card = new StackPane(button, face);
    card.getStyleClass().add("option");
    cards.add(card);
    marks.add(mark);
    return card;
  }

  static String letter(int index) {
    return String.valueOf((char) ('A' + index));
  }

  private void show() {
    List<String> tries = model.answer().tries();
    feedback.getChildren().clear();
    for (int i = 0; i < options.size(); i++) {
      Task.Option option = options.get(i);
      String number = String.valueOf(i + 1);
      boolean picked = model.answer().last().equals(number);
      boolean right = model.revealed() && option.ticked();
      boolean tried = model.presenting() ? picked : tries.contains(number);
      boolean wrong =
          model.tellsRightFromWrong() && model.feedbackShown() && tried && !option.ticked();
      cards.get(i).pseudoClassStateChanged(PICKED, picked);
      cards.get(i).pseudoClassStateChanged(RIGHT, right);
      cards.get(i).pseudoClassStateChanged(WRONG, wrong);
      marks.get(i).setGraphic(right ? Icon.CHECK.node() : wrong ? Icon.CLOSE.node() : null);
      marks
          .get(i)
          .setContentDisplay(
              right || wrong ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.TEXT_ONLY);
      if (picked && !model.tellsRightFromWrong()) {
        feedback.getChildren().add(callouts.recorded(model));
      } else if (picked && model.feedbackShown()) {
        String kind = model.step().isPrediction() ? "prediction" : "answer";
        feedback
            .getChildren()
            .add(
                option.ticked()
                    ? callouts.right(LessonTexts.of(kind + ".right"), option.feedback())
                    : callouts.wrong(LessonTexts.of(kind + ".wrong"), option.feedback()));
      }
    }
    LessonTexts.show(feedback, !feedback.getChildren().isEmpty());
  }
}
