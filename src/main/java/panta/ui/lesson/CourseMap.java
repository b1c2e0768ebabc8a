package panta.ui.lesson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.lesson.Lesson;
import panta.lesson.progress.LessonProgress;
import panta.lesson.progress.ProgressStore;
import panta.ui.common.Appearance;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;

/** The course as cards under the headings of its parts, after any lessons opened from files. */
final class CourseMap extends ScrollPane {
  private static final double CARD_EM = 19;
  private static final int PICTURE_PIXELS = 520;

  private final ProgressStore progress;
  private final Consumer<Lesson> open;
  private final Consumer<Path> openFile;
  private final Label tally = LessonTexts.label(LessonTexts.of("map.loading"), Styling.HINT);
  private final Button carryOn = Buttons.text(Icon.PLAY, "", () -> {});
  private final ToggleButton evening = new ToggleButton("", Icon.CLOCK.node());
  private final VBox parts = new VBox();
  private final List<GridPane> grids = new ArrayList<>();

  /** By their lessons' files, so that the course's pictures are drawn once. */
  private final Map<String, PictureView> pictures = new HashMap<>();

  private List<Lesson> course = List.of();
  private List<LessonLibrary.Opened> opened = List.of();

  CourseMap(
      ProgressStore progress, Consumer<Lesson> open, Consumer<Path> openFile, Node... actions) {
    this.progress = progress;
    this.open = open;
    this.openFile = openFile;
    carryOn.setId("carry-on");
    carryOn.getStyleClass().add(Styling.PRIMARY);
    LessonTexts.show(carryOn, false);
    evening.setId("evening");
    evening.setOnAction(event -> show(course, opened));
    LessonTexts.show(evening, false);
    FlowPane bar = new FlowPane(carryOn, evening);
    bar.getChildren().addAll(actions);
    bar.getStyleClass().add(Styling.BAR);
    parts.getStyleClass().add("parts");
    VBox page =
        new VBox(
            new VBox(LessonTexts.label(LessonTexts.of("map.title"), Styling.TITLE), tally),
            bar,
            parts);
    page.getStyleClass().add("course-map");
    setContent(page);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    widthProperty().addListener((property, before, now) -> arrange());
    Appearance.shared().watch(this, this::arrange);
  }

  /** Whether a lesson is on the path that the learner has chosen: the short one, or all. */
  boolean lists(Lesson lesson) {
    return !evening.isSelected() || lesson.card().evening();
  }

  /** Shows some lessons, with their progress as it now stands. */
  void show(List<Lesson> lessons, List<LessonLibrary.Opened> own) {
    course = lessons;
    opened = own;
    parts.getChildren().clear();
    grids.clear();
    Map<String, GridPane> byPart = new HashMap<>();
    for (LessonLibrary.Opened one : evening.isSelected() ? List.<LessonLibrary.Opened>of() : own) {
      Lesson lesson = one.lesson();
      byPart
          .computeIfAbsent(LessonTexts.of("map.opened"), this::part)
          .getChildren()
          .add(
              new LessonCard(
                  lesson,
                  0,
                  progress.load(lesson),
                  picture(lesson),
                  () -> openFile.accept(one.file())));
    }
    List<Lesson> listed = lessons.stream().filter(this::lists).toList();
    int complete = 0;
    Lesson suggested = null;
    long latest = -1;
    for (Lesson lesson : listed) {
      LessonProgress done = progress.load(lesson);
      Optional<PictureView> picture =
          Optional.ofNullable(
              pictures.computeIfAbsent(lesson.file(), file -> picture(lesson).orElse(null)));
      byPart
          .computeIfAbsent(evening.isSelected() ? "" : lesson.card().part(), this::part)
          .getChildren()
          .add(
              new LessonCard(
                  lesson, lessons.indexOf(lesson) + 1, done, picture, () -> open.accept(lesson)));
      if (done.stepsDone(lesson) == lesson.steps().size()) {
        complete++;
      } else if (done.visited() > latest) {
        latest = done.visited();
        suggested = lesson;
      }
    }
    tally.setText(LessonTexts.of("map.tally", complete, listed.size()));
    offer(suggested, latest > 0);
    arrange();
  }

  private void offer(@Nullable Lesson suggested, boolean begun) {
    LessonTexts.show(carryOn, suggested != null);
    if (suggested != null) {
      carryOn.setText(LessonTexts.of(begun ? "map.continue" : "map.start", suggested.title()));
      carryOn.setOnAction(event -> open.accept(suggested));
    }
    List<Lesson> shortPath = course.stream().filter(lesson -> lesson.card().evening()).toList();
    evening.setText(
        LessonTexts.of(
            "map.evening", shortPath.size(), shortPath.stream().mapToInt(Lesson::minutes).sum()));
    LessonTexts.show(evening, !shortPath.isEmpty());
  }

  private static Optional<PictureView> picture(Lesson lesson) {
    return Optional.ofNullable(lesson.card().picture())
        .map(picture -> new PictureView(picture, lesson.title(), PICTURE_PIXELS, true));
  }

  private GridPane part(String heading) {
    GridPane grid = new GridPane();
    grid.getStyleClass().add("cards");
    grids.add(grid);
    if (!heading.isEmpty()) {
      parts.getChildren().add(LessonTexts.label(heading, Styling.HEADING, "part"));
    }
    parts.getChildren().add(grid);
    return grid;
  }

  private void arrange() {
    int columns = Math.max(1, (int) (getWidth() / (CARD_EM * Appearance.shared().fontSize())));
    ColumnConstraints even = new ColumnConstraints();
    even.setPercentWidth(100.0 / columns);
    for (GridPane grid : grids) {
      grid.getColumnConstraints().setAll(Collections.nCopies(columns, even));
      for (int i = 0; i < grid.getChildren().size(); i++) {
        GridPane.setConstraints(grid.getChildren().get(i), i % columns, i / columns);
      }
    }
  }
}
