package panta.ui.lesson;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import panta.lesson.Lesson;
import panta.lesson.Step;
import panta.lesson.progress.LessonProgress;
import panta.ui.common.Appearance;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;

/** What is shown after a lesson's last step: what is left to do, and where to go from here. */
final class LessonSummary extends VBox {
  private static final int MOST_NAMED = 4;

  private boolean offered;

  LessonSummary(Lesson lesson, LessonProgress progress) {
    Styling.addSheet(this, LessonSummary.class);
    setId("ending");
    getStyleClass().add("ending");
    List<String> left =
        lesson.steps().stream()
            .filter(step -> !progress.answer(step).done())
            .map(Step::title)
            .toList();
    if (lesson.edition().homework()) {
      getChildren().add(LessonTexts.label(LessonTexts.of("ending.homework"), Styling.CALLOUT));
    }
    if (left.isEmpty()) {
      getChildren()
          .add(LessonTexts.label(LessonTexts.of("ending.done"), Styling.CALLOUT, Styling.GOOD));
    } else if (!Appearance.shared().presenter()) {
      String titles =
          String.join("; ", left.stream().limit(MOST_NAMED).toList())
              + (left.size() > MOST_NAMED ? "; …" : "");
      getChildren()
          .add(
              LessonTexts.label(
                  LessonTexts.of(
                      lesson.edition().homework() ? "ending.unanswered" : "ending.left", titles),
                  Styling.CALLOUT));
    }
  }

  /** Adds a way to go on. The first is the most likely. */
  void offer(String id, Icon icon, String text, Runnable action) {
    Button button = Buttons.text(icon, text, action);
    button.setId(id);
    button.setMinWidth(0);
    button.setMaxWidth(Double.MAX_VALUE);
    button.setAlignment(Pos.CENTER_LEFT);
    if (!offered) {
      button.getStyleClass().add(Styling.PRIMARY);
    }
    offered = true;
    getChildren().add(button);
  }
}
