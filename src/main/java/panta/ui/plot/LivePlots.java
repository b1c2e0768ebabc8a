package panta.ui.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import panta.render.chart.Axis;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.ui.common.Styling;

/**
 * Plots with one x axis whose lines change on every frame. The charts hold only the axes and the
 * legend, and are redrawn only when those change.
 */
public final class LivePlots extends VBox {
  /** With more lines than this, their last values are not written beside them. */
  private static final int MOST_LABELS = 4;

  private final boolean growing;
  private final List<PlotView> views = new ArrayList<>();
  private final Map<PlotView, List<Object>> drawn = new HashMap<>();
  private final PlotStack stack = new PlotStack();

  /**
   * @param tools stand above the plots
   * @param growing whether the last point of each line is the present, and so is marked
   */
  public LivePlots(boolean growing, Node... tools) {
    this.growing = growing;
    Styling.addSheet(this, LivePlots.class);
    getStyleClass().add("plot-panel");
    setMinSize(0, 0);
    HBox row = new HBox(tools);
    row.getStyleClass().add("plot-tools");
    row.setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(row, stack);
  }

  /** Shows plots whose axes have their ranges. It may be called on every pulse. */
  public void show(List<Plot> plots) {
    while (views.size() > plots.size()) {
      drawn.remove(views.remove(views.size() - 1));
    }
    for (int index = 0; index < plots.size(); index++) {
      if (index == views.size()) {
        views.add(new PlotView());
      }
      Plot plot = plots.get(index);
      boolean last = index == plots.size() - 1;
      Axis across = new Axis(last ? plot.x().title() : "", false, plot.x().low(), plot.x().high());
      List<String> names = names(plot);
      // A legend that the next plot repeats is left to that one.
      boolean legend = names.size() > 1 && (last || !names.equals(names(plots.get(index + 1))));
      List<Series> keys =
          plot.series().stream()
              .filter(series -> legend)
              .map(
                  series ->
                      new Series(
                          series.name(),
                          new double[0],
                          new double[0],
                          series.colour(),
                          series.style()))
              .toList();
      PlotView view = views.get(index);
      List<Object> look = List.of(plot.title(), across, plot.y(), plot.marks(), names, legend);
      if (!look.equals(drawn.put(view, look))) {
        view.setPlot(new Plot(plot.title(), across, plot.y(), keys, plot.marks(), true));
      }
      view.setPainter(layer -> paint(layer, plot.series()));
    }
    stack.show(views);
  }

  private static List<String> names(Plot plot) {
    return plot.series().stream()
        .map(series -> series.name() + series.colour() + series.style())
        .toList();
  }

  private void paint(Layer layer, List<Series> lines) {
    lines.forEach(layer::draw);
    List<Series> ending =
        lines.stream()
            .filter(
                line ->
                    growing
                        && line.x().length > 0
                        && layer.contains(last(line.x()), last(line.y())))
            .sorted(Comparator.comparingDouble(line -> -last(line.y())))
            .toList();
    double em = layer.style().fontSize();
    double[] rows =
        apart(
            ending.stream().mapToDouble(line -> layer.y(last(line.y())) - 0.8 * em).toArray(),
            1.2 * em,
            layer.area().getMinY() + 0.6 * em,
            layer.area().getMaxY() - 0.6 * em);
    ending.forEach(line -> layer.dot(last(line.x()), last(line.y()), line.colour()));
    for (int index = 0; index < rows.length && rows.length <= MOST_LABELS; index++) {
      Series line = ending.get(index);
      layer.label(
          PlotAppearance.number(last(line.y())),
          layer.x(last(line.x())) + 0.5 * em,
          rows[index],
          0,
          line.colour());
    }
  }

  /** Rising rows, moved until they are a gap apart and between two limits. */
  static double[] apart(double[] wanted, double gap, double first, double last) {
    double[] rows = wanted.clone();
    for (int index = 0; index < rows.length; index++) {
      rows[index] = Math.max(rows[index], index == 0 ? first : rows[index - 1] + gap);
    }
    for (int index = rows.length - 1; index >= 0; index--) {
      rows[index] = Math.min(rows[index], index == rows.length - 1 ? last : rows[index + 1] - gap);
    }
    return rows;
  }

  private static double last(double[] values) {
    return values[values.length - 1];
  }
}
