package panta.ui.lesson;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;
import panta.scene.live.RunState;
import panta.ui.common.WindowTest;
import panta.ui.plot.PlotView;

/** A window with the Lessons screen in it, and the things that a learner does there. */
abstract class LessonWindowTest extends WindowTest {
  private final StackPane holder = new StackPane();
  private @Nullable LessonsScreen screen;
  @TempDir Path folder;

  @Override
  protected Node content() {
    return holder;
  }

  /** Closes the screen, if there is one, and opens another on the same saved progress. */
  @BeforeEach
  void restart() {
    closeScreen();
    interact(
        () -> {
          screen = new LessonsScreen(context, folder.resolve("progress"), Locale.ENGLISH);
          holder.getChildren().setAll(screen.view());
        });
  }

  @AfterEach
  void closeScreen() {
    if (screen != null) {
      interact(screen::close);
    }
  }

  LessonsScreen screen() {
    return Objects.requireNonNull(screen);
  }

  LessonPlayer player() {
    return screen().player().orElseThrow();
  }

  StepModel model() {
    return player().model().orElseThrow();
  }

  RunState tank() {
    return player().controller().bench().playback().state();
  }

  /** Waits until a control is laid out and on show, and clicks it. */
  void press(String query) {
    waitUntil(query, () -> shown(query) && lookup(query).query().getLayoutBounds().getWidth() > 0);
    interact(() -> lookup(query).query().getScene().getRoot().layout());
    clickOn(query);
    WaitForAsyncUtils.waitForFxEvents();
  }

  boolean shown(String query) {
    return lookup(query).tryQuery().filter(LessonWindowTest::showing).isPresent();
  }

  private static boolean showing(Node node) {
    return node.isVisible() && (node.getParent() == null || showing(node.getParent()));
  }

  /** All the text that the step's column shows. */
  String column() {
    return onFx(
        () -> {
          holder.applyCss();
          holder.layout();
          return from(lookup(".step").queryAll())
              .lookup((Node node) -> node instanceof Text && showing(node))
              .queryAllAs(Text.class)
              .stream()
              .map(Text::getText)
              .collect(Collectors.joining(" "));
        });
  }

  void enter(String query, String text) {
    press(query);
    interact(() -> lookup(query).queryAs(TextField.class).setText(text));
    type(KeyCode.ENTER);
  }

  /** Drags through some heights from 0 to 1, evenly spaced from left to right. */
  void sketch(double... heights) {
    PlotView plot = onFx(() -> (PlotView) player().graph().orElseThrow().getChildren().get(0));
    waitUntil("the graph is drawn", () -> plot.dataArea().getWidth() > 0);
    for (int i = 0; i < heights.length; i++) {
      double across = i / (heights.length - 1.0);
      double up = heights[i];
      Point2D point =
          onFx(
              () -> {
                Rectangle2D area = plot.dataArea();
                return plot.localToScreen(
                    area.getMinX() + across * area.getWidth(),
                    area.getMaxY() - up * area.getHeight());
              });
      moveTo(point);
      if (i == 0) {
        press(MouseButton.PRIMARY);
      }
    }
    release(MouseButton.PRIMARY);
    press("#sketch-done");
  }

  void awaitExplanation() {
    waitUntil("the step is done", () -> model().revealed());
  }
}
