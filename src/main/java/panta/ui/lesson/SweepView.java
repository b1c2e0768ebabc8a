package panta.ui.lesson;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import panta.lesson.StepSweep;
import panta.lesson.claim.ClaimMeasurement;
import panta.lesson.claim.Expression;
import panta.render.chart.Axis;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.scene.Colours;
import panta.text.Numbers;
import panta.ui.common.Styling;
import panta.ui.plot.PlotView;

/** A step's sweep as a plot, with its numbers in a table below. */
final class SweepView extends VBox implements StepPlot {
  private final StepSweep sweep;
  private final PlotView view = new PlotView();
  private final GridPane table = new GridPane();

  SweepView(StepModel model, StepSweepModel swept) {
    sweep = swept.sweep();
    setId("lesson-sweep");
    getStyleClass().add("graph");
    setMinSize(0, 0);
    table.getStyleClass().add("sweep-table");
    table.setMinHeight(USE_PREF_SIZE);
    setVgrow(view, Priority.ALWAYS);
    getChildren().addAll(view, table);
    model.watch(() -> show(swept.readings()));
  }

  @Override
  public Plot plot() {
    return view.plot();
  }

  private void show(List<List<Double>> readings) {
    List<Double> values = sweep.values();
    double first = values.get(0);
    double last = values.get(values.size() - 1);
    double margin = 0.05 * (last - first);
    Axis across =
        sweep.logX()
            ? Axis.log(sweep.title()).between(first / 1.2, last * 1.2)
            : Axis.linear(sweep.title())
                .between(first > 0 && first < last / 2 ? 0 : first - margin, last + margin);
    String up =
        withUnit(
            sweep.measures().stream()
                .map(SweepView::title)
                .distinct()
                .collect(Collectors.joining(", ")));
    Plot plot = Plot.of("", across, sweep.logY() ? Axis.log(up) : Axis.linear(up));
    double[] x = values.stream().limit(readings.size()).mapToDouble(value -> value).toArray();
    table.getChildren().clear();
    column(0, sweep.title(), values.stream().map(value -> Numbers.display(value, 4)).toList());
    for (int i = 0; i < sweep.measures().size(); i++) {
      int index = i;
      double[] y =
          readings.stream()
              .mapToDouble(point -> point.get(index) / sweep.unit().factor())
              .toArray();
      String name = name(sweep.measures().get(i));
      plot =
          plot.with(
              Series.line("", x, y, Colours.series(i)).styled(Series.Style.GHOST),
              Series.points(name, x, y, Colours.series(i)));
      column(
          i + 1,
          withUnit(name),
          Arrays.stream(y)
              .mapToObj(value -> Double.isNaN(value) ? "–" : Numbers.display(value, 3))
              .toList());
    }
    view.setPlot(sweep.measures().size() == 1 ? plot.withoutLegend() : plot);
  }

  private void column(int index, String heading, List<String> cells) {
    table.add(LessonTexts.label(heading, Styling.HEADING), index, 0);
    IntStream.range(0, cells.size())
        .forEach(row -> table.add(new Label(cells.get(row)), index, row + 1));
  }

  private String withUnit(String words) {
    return sweep.unit().symbol().isEmpty() ? words : words + " (" + sweep.unit().symbol() + ")";
  }

  /** Of a sum or a ratio, no one measure's title would be true. */
  private static String title(Expression measure) {
    return measure instanceof ClaimMeasurement one
        ? one.measure().title()
        : LessonTexts.of("sweep.result");
  }

  private String name(Expression measure) {
    if (sweep.measures().size() == 1 || !(measure instanceof ClaimMeasurement one)) {
      return title(measure);
    }
    return Stream.concat(
            Stream.concat(Stream.of(title(one)), Stream.ofNullable(one.subject())),
            one.places().stream())
        .collect(Collectors.joining(", "));
  }
}
