package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.lab.Point;
import panta.lab.fit.Fit;
import panta.render.chart.CurveQuantity;
import panta.render.chart.FlowCurves;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.render.lab.FitPlots;
import panta.rheology.Flow;
import panta.text.Numbers;
import panta.ui.common.Appearance;
import panta.ui.common.Buttons;
import panta.ui.common.Styling;
import panta.ui.plot.PlotView;

/** The points with their fit, and the residuals. A click or Enter leaves a point out. */
final class FitCharts extends VBox {
  /** Bluish green, apart from both the data and the student's curve. */
  private static final int BEST_COLOUR = 0x009e73;

  private static final int NONE = -1;

  private final FitModel model;
  private final ObservableValue<@Nullable Attempt> attempt;
  private final ObjectProperty<CurveQuantity> quantity =
      new SimpleObjectProperty<>(CurveQuantity.STRESS);
  private final PlotView curve = new PlotView();
  private final PlotView residuals = new PlotView();
  private final Label readout = new Label();
  private final RateRange range;
  private int marked = NONE;

  FitCharts(FitModel model, ObservableValue<@Nullable Attempt> attempt) {
    this.model = model;
    this.attempt = attempt;
    range = new RateRange(model);
    getStyleClass().add("lab-centre");
    setMinWidth(0);
    curve.setId("lab-plot");
    curve.setFocusTraversable(true);
    curve.setAccessibleHelp(TEXTS.get("chart.keys"));
    curve.setOnMouseMoved(event -> mark(nearest(event)));
    curve.setOnMouseExited(event -> mark(NONE));
    curve.setOnMouseClicked(event -> toggle(nearest(event)));
    curve.setOnKeyPressed(this::press);
    curve.focusedProperty().addListener((property, before, focused) -> mark(focused ? 0 : NONE));
    residuals.getStyleClass().add("residuals");
    readout.getStyleClass().add(Styling.HINT);
    setVgrow(curve, Priority.ALWAYS);
    getChildren()
        .addAll(
            Parts.row(
                Buttons.choice(
                    TEXTS.get("chart.quantity"),
                    List.of(CurveQuantity.values()),
                    one -> TEXTS.get("quantity." + one),
                    quantity),
                readout),
            curve,
            residuals,
            range);
    model.stateProperty().addListener((property, before, now) -> draw());
    attempt.addListener((property, before, now) -> draw());
    quantity.addListener((property, before, now) -> draw());
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    // The plot knows where its axes are only once this pulse has drawn it.
    Platform.runLater(() -> range.alignWith(residuals));
  }

  List<Plot> plots() {
    return List.of(curve.plot(), residuals.plot());
  }

  private void draw() {
    FitModel.State state = model.state();
    Attempt own = attempt.getValue();
    Flow best = state.fit().map(Fit::flow).orElse(null);
    FitPlots plots =
        new FitPlots(state.those(true), state.those(false), own == null ? best : own.flow());
    Plot plot = plots.curve(quantity.get(), "");
    if (own != null && own.revealed() && best != null) {
      plot =
          plot.with(
              FlowCurves.series(
                      quantity.get(), TEXTS.get("mode.best"), best.model(), plot.x(), BEST_COLOUR)
                  .styled(Series.Style.DASHED));
    }
    curve.setPlot(plot);
    residuals.setPlot(plots.residuals());
    requestLayout();
    mark(marked < state.points().size() ? marked : NONE);
  }

  private double height(Point point) {
    return quantity.get().of(point.shearRate(), point.stress());
  }

  private int nearest(MouseEvent event) {
    List<Point> points = model.state().points();
    double[] distances =
        points.stream()
            .mapToDouble(
                p -> curve.toPixel(p.shearRate(), height(p)).distance(event.getX(), event.getY()))
            .toArray();
    return IntStream.range(0, points.size())
        .filter(i -> distances[i] < Appearance.shared().fontSize())
        .boxed()
        .min(Comparator.comparingDouble(i -> distances[i]))
        .orElse(NONE);
  }

  private void toggle(int index) {
    if (index != NONE) {
      model.toggle(index);
    }
  }

  private void press(KeyEvent event) {
    List<Point> points = model.state().points();
    int rightwards = points.get(0).shearRate() < points.get(points.size() - 1).shearRate() ? 1 : -1;
    switch (event.getCode()) {
      case LEFT -> mark(Math.floorMod(marked - rightwards, points.size()));
      case RIGHT -> mark(Math.floorMod(marked + rightwards, points.size()));
      case ENTER -> toggle(marked);
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void mark(int index) {
    marked = index < model.state().points().size() ? index : NONE;
    if (marked == NONE) {
      curve.setLive(List.of());
      readout.setText(TEXTS.get("chart.hint"));
      return;
    }
    Point point = model.state().points().get(index);
    double[] x = {point.shearRate()};
    double[] y = {height(point)};
    curve.setLive(List.of(new Series("", x, y, FitPlots.MODEL_COLOUR, Series.Style.CLOUD)));
    readout.setText(
        TEXTS.get(
            "chart.point",
            point.line(),
            Numbers.display(point.shearRate(), 3),
            Numbers.display(point.stress(), 3),
            Numbers.display(point.viscosity(), 3)));
    curve.setAccessibleHelp(readout.getText() + " " + TEXTS.get("chart.keys"));
  }
}
