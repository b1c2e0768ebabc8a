package panta.ui.lesson;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import panta.lesson.Task;
import panta.lesson.claim.Claim.Verdict;
import panta.lesson.prose.Prose;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;

/** A challenge's goals, each marked as the tank judges it, around the learner's controls. */
final class ChallengeView extends VBox {
  private final StepModel model;
  private final Task.Challenge challenge;
  private final Callouts callouts;
  private final VBox goals = new VBox();
  private final VBox feedback = new VBox();
  private final Button test;

  ChallengeView(StepModel model, Task.Challenge challenge, Node controls, Callouts callouts) {
    this.model = model;
    this.challenge = challenge;
    this.callouts = callouts;
    getStyleClass().add("task");
    goals.getStyleClass().add("task");
    test = Buttons.text(Icon.PLAY, LessonTexts.of("challenge.test"), model::test);
    test.setId("test");
    test.getStyleClass().add(Styling.PRIMARY);
    getChildren().addAll(goals, controls, test, feedback);
    model.watch(this::show);
  }

  private void show() {
    test.setText(LessonTexts.of(model.judging() ? "challenge.testing" : "challenge.test"));
    goals.getChildren().clear();
    feedback.getChildren().clear();
    for (int i = 0; i < challenge.goals().size(); i++) {
      Task.Goal goal = challenge.goals().get(i);
      Label mark = new Label();
      mark.getStyleClass().add("letter");
      VBox text = new VBox(callouts.prose(goal.text()));
      HBox.setHgrow(text, Priority.ALWAYS);
      HBox row = new HBox(mark, text);
      row.getStyleClass().add("goal");
      if (model.verdicts().isEmpty()) {
        mark.setText(String.valueOf(i + 1));
      } else {
        Verdict verdict = model.verdicts().get(i);
        mark.setGraphic((verdict.holds() ? Icon.CHECK : Icon.CLOSE).node());
        mark.setAccessibleText(LessonTexts.of(verdict.holds() ? "goal.met" : "goal.unmet"));
        row.getStyleClass().add(verdict.holds() ? "met" : "unmet");
        text.getChildren()
            .add(
                LessonTexts.label(
                    LessonTexts.of("goal.measured", verdict.reading()), Styling.HINT));
        if (!verdict.holds() && feedback.getChildren().isEmpty()) {
          feedback
              .getChildren()
              .add(callouts.wrong(LessonTexts.of("challenge.unmet"), goal.advice()));
        }
      }
      goals.getChildren().add(row);
    }
    if (feedback.getChildren().isEmpty() && model.answer().solved() && !model.judging()) {
      feedback.getChildren().add(callouts.right(LessonTexts.of("challenge.met"), Prose.EMPTY));
    }
    LessonTexts.show(feedback, !feedback.getChildren().isEmpty());
  }
}
