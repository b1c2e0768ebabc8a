package panta.ui.lesson;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import panta.lesson.Lesson;
import panta.lesson.progress.LessonProgress;
import panta.lesson.progress.ProgressStore;
import panta.ui.common.Appearance;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;

/** The lessons of the course as cards, in order, each with how much of it is done. */
final class CourseMap extends ScrollPane {
  private static final double CARD_EM = 22;

  private final ProgressStore progress;
  private final Consumer<Lesson> open;
  private final Label tally = LessonTexts.label(LessonTexts.of("map.loading"), Styling.HINT);
  private final Button carryOn = Buttons.text(Icon.PLAY, "", () -> {});
  private final GridPane grid = new GridPane();

  CourseMap(ProgressStore progress, Consumer<Lesson> open, Node... actions) {
    this.progress = progress;
    this.open = open;
    carryOn.setId("carry-on");
    carryOn.getStyleClass().add(Styling.PRIMARY);
    LessonTexts.show(carryOn, false);
    FlowPane bar = new FlowPane(carryOn);
    bar.getChildren().addAll(actions);
    bar.getStyleClass().add(Styling.BAR);
    grid.getStyleClass().add("cards");
    VBox page =
        new VBox(
            new VBox(LessonTexts.label(LessonTexts.of("map.title"), Styling.TITLE), tally),
            bar,
            grid);
    page.getStyleClass().add("course-map");
    setContent(page);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    widthProperty().addListener((property, before, now) -> arrange());
    Appearance.shared().watch(this, this::arrange);
  }

  /** Shows some lessons, with their progress as it now stands. */
  void show(List<Lesson> lessons) {
    grid.getChildren().clear();
    int complete = 0;
    Lesson suggested = null;
    long latest = -1;
    for (Lesson lesson : lessons) {
      LessonProgress own = progress.load(lesson.name());
      int done = own.stepsDone(lesson);
      grid.getChildren().add(card(lesson, grid.getChildren().size() + 1, done));
      if (done == lesson.steps().size()) {
        complete++;
      } else if (own.visited() > latest) {
        latest = own.visited();
        suggested = lesson;
      }
    }
    tally.setText(LessonTexts.of("map.tally", complete, lessons.size()));
    Lesson chosen = suggested;
    LessonTexts.show(carryOn, chosen != null);
    if (chosen != null) {
      carryOn.setText(LessonTexts.of(latest > 0 ? "map.continue" : "map.start", chosen.title()));
      carryOn.setOnAction(event -> open.accept(chosen));
    }
    arrange();
  }

  private Node card(Lesson lesson, int number, int done) {
    int steps = lesson.steps().size();
    String state =
        done == steps
            ? LessonTexts.of("map.done")
            : done > 0
                ? LessonTexts.of("map.begun", done, steps)
                : lesson.minutes() > 0 ? LessonTexts.of("map.minutes", lesson.minutes()) : "";
    Button button = new Button();
    button.setId("lesson-" + lesson.name());
    button.setAccessibleText(number + ". " + lesson.title() + ". " + state);
    button.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    button.setOnAction(event -> open.accept(lesson));
    Label mark = new Label(String.valueOf(number), Icon.CHECK.node());
    mark.setContentDisplay(done == steps ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.TEXT_ONLY);
    mark.getStyleClass().add("letter");
    ProgressBar bar = new ProgressBar((double) done / steps);
    bar.setMaxWidth(Double.MAX_VALUE);
    bar.setVisible(done > 0);
    HBox.setHgrow(bar, Priority.ALWAYS);
    Label stateLabel = new Label(state);
    stateLabel.getStyleClass().add(Styling.HINT);
    stateLabel.setMinWidth(USE_PREF_SIZE);
    HBox foot = new HBox(stateLabel, bar);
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
    HBox face = new HBox(mark, text);
    face.getStyleClass().add("face");
    face.setMouseTransparent(true);
    StackPane card = new StackPane(button, face);
    card.getStyleClass().addAll("option", done == steps ? "met" : "open");
    return card;
  }

  private void arrange() {
    int columns = Math.max(1, (int) (getWidth() / (CARD_EM * Appearance.shared().fontSize())));
    ColumnConstraints even = new ColumnConstraints();
    even.setPercentWidth(100.0 / columns);
    grid.getColumnConstraints().setAll(Collections.nCopies(columns, even));
    for (int i = 0; i < grid.getChildren().size(); i++) {
      GridPane.setConstraints(grid.getChildren().get(i), i % columns, i / columns);
    }
  }
}
