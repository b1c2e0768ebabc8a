package panta.ui.lesson;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import panta.lesson.Step;
import panta.lesson.progress.LessonProgress;
import panta.ui.common.Appearance;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;

/** The frame round a step: the lesson's title and steps above it, and Back and Next below. */
final class LessonColumn extends VBox {
  private static final PseudoClass DONE = PseudoClass.getPseudoClass("done");
  private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
  private static final double WIDTH_EM = 31;
  private static final double MOST_SHARE = 0.38;

  private final IntConsumer go;
  private final IntSupplier index;
  private final Label title = new Label();
  private final HBox trail = new HBox();
  private final ScrollPane scroll = new ScrollPane();
  private final Label status = LessonTexts.label("", Styling.HINT, "status");
  private final VBox pinned = new VBox();
  private final Label place = new Label();
  private final Button back;
  private final Button next;
  private List<Step> steps = List.of();

  /** Going to the step after the last finishes the lesson. */
  LessonColumn(Runnable leave, Runnable glossary, IntConsumer go, IntSupplier index) {
    this.go = go;
    this.index = index;
    getStyleClass().add("lesson-column");
    Button map = Buttons.icon(Icon.GRID, LessonTexts.of("map"), leave);
    map.setId("course-map");
    Button terms = Buttons.text(Icon.BOOK, LessonTexts.of("glossary"), glossary);
    terms.setId("glossary");
    terms.getStyleClass().add(Styling.FLAT);
    title.getStyleClass().add(Styling.HINT);
    back = Buttons.text(Icon.LEFT, LessonTexts.of("back"), () -> go.accept(index.getAsInt() - 1));
    back.setId("back");
    next = Buttons.text(Icon.RIGHT, "", () -> go.accept(index.getAsInt() + 1));
    next.setId("next");
    place.getStyleClass().addAll(Styling.HINT, "place");
    trail.getStyleClass().add("trail");
    pinned.getStyleClass().add("pinned");
    pinned.setMinHeight(USE_PREF_SIZE);
    scroll.setFitToWidth(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroll.setFocusTraversable(true);
    setVgrow(scroll, Priority.ALWAYS);
    status.managedProperty().bind(status.textProperty().isNotEmpty());
    getChildren()
        .addAll(bar(map, title, terms), trail, scroll, pinned, status, bar(back, place, next));
    parentProperty().addListener((property, before, now) -> followWidth());
  }

  private void followWidth() {
    if (getParent() instanceof Region whole) {
      Runnable fit =
          () -> {
            double width = WIDTH_EM * Appearance.shared().fontSize();
            setMinWidth(Math.floor(Math.min(width, MOST_SHARE * whole.getWidth())));
            setPrefWidth(getMinWidth());
          };
      whole.widthProperty().addListener((property, before, now) -> fit.run());
      Appearance.shared().watch(this, fit);
    }
  }

  private static HBox bar(Node left, Label middle, Node right) {
    middle.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(middle, Priority.ALWAYS);
    HBox bar = new HBox(left, middle, right);
    bar.getStyleClass().addAll(Styling.BAR, "edge");
    return bar;
  }

  /** What Space does on the step's text, where it would otherwise only scroll. */
  void setOnSpace(Runnable action) {
    scroll.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.SPACE && event.getTarget() == scroll) {
            event.consume();
            action.run();
          }
        });
  }

  /** A line of small print above the buttons. */
  StringProperty statusProperty() {
    return status.textProperty();
  }

  /** Puts the focus at the top of the step. */
  void focusStep() {
    scroll.requestFocus();
  }

  /** Puts the focus where the learner goes on. */
  void focusNext() {
    next.requestFocus();
  }

  /** Whether the focus is on a button that turns the pages, and can stay there at a step. */
  boolean keepsFocusAt(int step) {
    return next.isFocused() || (back.isFocused() && step > 0);
  }

  /** A button that has done its work is hidden, and would hand the focus on to Back. */
  private void rescueFocus(StepView view, Node heir) {
    Node focused = view.isFocusWithin() ? getScene().getFocusOwner() : null;
    for (Node node = focused; node != null && node != view; node = node.getParent()) {
      if (!node.isVisible()) {
        heir.requestFocus();
      }
    }
  }

  void show(StepModel model, int shown, StepView view) {
    steps = model.lesson().steps();
    title.setText(model.lesson().title());
    place.setText(LessonTexts.of("place", shown + 1, steps.size()));
    back.setDisable(shown == 0);
    scroll.setContent(view);
    pinned.getChildren().setAll(view.pinned());
    scroll.setVvalue(0);
    scroll.setAccessibleText(model.step().title() + ". " + model.step().text().plain());

    boolean last = shown == steps.size() - 1;
    model.watch(
        () -> {
          if (scroll.getContent() == view) {
            boolean done = model.revealed() || model.answer().done();
            rescueFocus(view, done ? next : scroll);
            next.setText(
                LessonTexts.of(last ? "finish" : done || model.presenting() ? "next" : "skip"));
            next.getStyleClass().remove(Styling.PRIMARY);
            if (done) {
              next.getStyleClass().add(Styling.PRIMARY);
            }
          }
        });
    view.setOnNews(node -> Platform.runLater(() -> bringIntoView(view, node)));
  }

  /** Scrolls down just far enough to show the end of a part, but never past its start. */
  private void bringIntoView(StepView view, Node part) {
    scroll.applyCss();
    scroll.layout();
    double window = scroll.getViewportBounds().getHeight();
    double hidden = view.getHeight() - window;
    if (scroll.getContent() == view && hidden > 0) {
      Bounds bounds = part.getBoundsInParent();
      double top = Math.min(hidden, bounds.getMinY());
      scroll.setVvalue(Math.max(scroll.getVvalue(), top / hidden));
    }
  }

  /** Shows which steps are done. */
  void mark(LessonProgress progress) {
    trail.getChildren().clear();
    for (Step step : steps) {
      int number = trail.getChildren().size();
      boolean done = progress.answer(step).done();
      Button stop = new Button();
      Buttons.named(stop, LessonTexts.of(done ? "trail.done" : "trail", number + 1, step.title()));
      stop.setId("step-" + (number + 1));
      stop.setFocusTraversable(false);
      stop.setOnAction(event -> go.accept(number));
      stop.pseudoClassStateChanged(DONE, done);
      stop.pseudoClassStateChanged(CURRENT, number == index.getAsInt());
      HBox.setHgrow(stop, Priority.ALWAYS);
      trail.getChildren().add(stop);
    }
  }
}
