package panta.ui.lesson;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import panta.lesson.Lesson;
import panta.lesson.progress.LessonProgress;
import panta.ui.common.Icon;
import panta.ui.common.Styling;

/** A lesson on the course map: its picture, its words, and how much of it is done. */
final class LessonCard extends StackPane {
  /**
   * @param number its place on the map; 0 for a lesson that is not of the course
   */
  LessonCard(
      Lesson lesson,
      int number,
      LessonProgress progress,
      Optional<PictureView> picture,
      Runnable open) {
    int steps = lesson.steps().size();
    int done = progress.stepsDone(lesson);
    String state = state(lesson, progress);
    Button button = new Button();
    button.setId((number > 0 ? "lesson-" : "opened-") + lesson.name());
    button.setAccessibleText((number > 0 ? number + ". " : "") + lesson.title() + ". " + state);
    button.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    button.setOnAction(event -> open.run());
    Label mark = new Label(number > 0 ? String.valueOf(number) : "", Icon.CHECK.node());
    mark.setContentDisplay(done == steps ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.TEXT_ONLY);
    mark.getStyleClass().add("letter");
    LessonTexts.show(mark, number > 0 || done == steps);
    ProgressBar bar = new ProgressBar((double) done / steps);
    bar.setMaxWidth(Double.MAX_VALUE);
    bar.setVisible(done > 0);
    HBox.setHgrow(bar, Priority.ALWAYS);
    Label stateLabel = new Label(state);
    stateLabel.getStyleClass().add(Styling.HINT);
    stateLabel.setMinWidth(done > 0 ? USE_PREF_SIZE : 0);
    HBox foot = new HBox(stateLabel, bar);
    LessonTexts.show(bar, done > 0);
    foot.getStyleClass().add(Styling.BAR);
    Region gap = new Region();
    VBox.setVgrow(gap, Priority.ALWAYS);
    VBox text =
        new VBox(
            LessonTexts.label(lesson.title(), Styling.HEADING),
            LessonTexts.label(lesson.summary(), Styling.HINT),
            gap,
            foot);
    text.getStyleClass().add("words");
    HBox.setHgrow(text, Priority.ALWAYS);
    HBox words = new HBox(mark, text);
    words.getStyleClass().add("beside");
    VBox.setVgrow(words, Priority.ALWAYS);
    VBox face = new VBox(words);
    picture.ifPresent(shown -> face.getChildren().add(0, shown));
    face.getStyleClass().add("face");
    face.setMouseTransparent(true);
    getChildren().addAll(button, face);
    getStyleClass().addAll("option", done == steps ? "met" : "open");
  }

  private static String state(Lesson lesson, LessonProgress progress) {
    int steps = lesson.steps().size();
    int done = progress.stepsDone(lesson);
    if (done == steps) {
      return LessonTexts.of("map.done");
    }
    if (done > 0) {
      return LessonTexts.of("map.begun", done, steps);
    }
    if (!progress.earlier(lesson).isEmpty()) {
      return LessonTexts.of("map.rewritten");
    }
    return lesson.minutes() > 0 ? LessonTexts.of("map.minutes", lesson.minutes()) : "";
  }
}
