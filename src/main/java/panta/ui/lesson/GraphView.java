package panta.ui.lesson;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import panta.lesson.Graph;
import panta.lesson.Task;
import panta.render.chart.ChartStyle;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.ui.common.Styling;
import panta.ui.plot.PlotView;

/** A step's own graph. If the step asks for a sketch, the mouse and the arrow keys draw on it. */
final class GraphView extends StackPane implements StepPlot {
  /** Its height, as a multiple of its width. */
  private static final double TALLEST = 1.15;

  /** The share of its width that the prompt takes, which leaves the axis in view. */
  private static final double PROMPT_SHARE = 0.55;

  private final StepModel model;
  private final GraphPlots plots;
  private final SketchPad pad;
  private final PlotView view = new PlotView();
  private final Label prompt = LessonTexts.label("", Styling.CALLOUT);

  GraphView(StepModel model, Graph graph, SketchPad pad) {
    this.model = model;
    this.pad = pad;
    plots = new GraphPlots(model.lesson(), model.step(), graph);
    setId("lesson-graph");
    getStyleClass().add("graph");
    setMinSize(0, 0);
    view.maxHeightProperty().bind(widthProperty().multiply(TALLEST));
    prompt.setMouseTransparent(true);
    prompt.maxWidthProperty().bind(widthProperty().multiply(PROMPT_SHARE));
    getChildren().addAll(view, prompt);
    if (model.step().task() instanceof Task.Sketch) {
      setFocusTraversable(true);
      setAccessibleText(LessonTexts.of("sketch.pad"));
      addEventFilter(MouseEvent.MOUSE_PRESSED, this::draw);
      addEventFilter(MouseEvent.MOUSE_DRAGGED, this::draw);
      addEventFilter(KeyEvent.KEY_PRESSED, this::press);
      focusedProperty().addListener((property, before, now) -> showPen());
    }
    model.watch(this::showCurves);
    pad.watch(this::showPen);
  }

  @Override
  public Plot plot() {
    return view.plot();
  }

  private boolean drawing() {
    return model.sketching();
  }

  private void showCurves() {
    view.setPlot(
        plots.plot(
            model.curves(), drawing() || model.comparing() ? List.of() : model.answer().sketch()));
    setCursor(drawing() ? Cursor.CROSSHAIR : Cursor.DEFAULT);
    showPen();
  }

  private void showPen() {
    boolean blank = pad.heights().stream().allMatch(height -> height.isNaN());
    boolean waiting = model.curves().isEmpty() && model.answer().sketch().isEmpty();
    prompt.setText(
        LessonTexts.of(
            drawing()
                ? "sketch.here"
                : model.ran() && !model.presenting() ? "graph.measuring" : "graph.later"));
    prompt.setVisible(blank && waiting);
    Series line = plots.sketch(pad.heights()).styled(Series.Style.LINE);
    Series pen =
        Series.points(
            "",
            new double[] {GraphPlots.shown(plots.graph().x(), pad.penAcross())},
            new double[] {GraphPlots.shown(plots.graph().y(), pad.penHeight())},
            ChartStyle.BLUE);
    view.setLive(
        drawing() && isFocused()
            ? List.of(line, pen)
            : drawing() || model.comparing() ? List.of(line) : List.of());
  }

  private void draw(MouseEvent event) {
    if (drawing()) {
      Point2D pixel = view.sceneToLocal(event.getSceneX(), event.getSceneY());
      Point2D data = view.toData(pixel.getX(), pixel.getY());
      double across = view.plot().x().fraction(data.getX());
      double up = view.plot().y().fraction(data.getY());
      if (!Double.isNaN(across + up)) {
        if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
          requestFocus();
          pad.start(across, up);
        } else {
          pad.drawTo(across, up);
        }
      }
      event.consume();
    }
  }

  private void press(KeyEvent event) {
    if (drawing() && event.getCode() == KeyCode.ENTER && pad.complete()) {
      model.sketch(pad.finished());
      event.consume();
    } else if (drawing() && event.getCode().isArrowKey()) {
      switch (event.getCode()) {
        case LEFT -> pad.nudge(-1, 0);
        case RIGHT -> pad.nudge(1, 0);
        case UP -> pad.nudge(0, 1);
        default -> pad.nudge(0, -1);
      }
      event.consume();
    }
  }
}
