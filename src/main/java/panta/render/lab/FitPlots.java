package panta.render.lab;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.lab.Messages;
import panta.lab.Point;
import panta.lab.fit.Fit;
import panta.render.RoundNumbers;
import panta.render.chart.Axis;
import panta.render.chart.ChartStyle;
import panta.render.chart.CurveQuantity;
import panta.render.chart.FlowCurves;
import panta.render.chart.Mark;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.rheology.Flow;

/**
 * Measured points with a model's curve through them, and what is left over.
 *
 * @param used the points that count
 * @param leftOut those that are shown but do not count
 * @param flow null for the points alone
 */
public record FitPlots(List<Point> used, List<Point> leftOut, @Nullable Flow flow) {
  /** Blue for data and vermilion for a model, which colour-blind readers tell apart. */
  public static final int DATA_COLOUR = ChartStyle.BLUE;

  public static final int MODEL_COLOUR = 0xd55e00;

  static final int GREY = 0x8b949e;
  private static final int MOST_DRAWN = 1500;

  /** The points and the curve, on axes that fit the points whatever the curve does. */
  public Plot curve(CurveQuantity quantity, String title) {
    ToDoubleFunction<Point> height = point -> quantity.of(point.shearRate(), point.stress());
    Plot plot =
        Plot.of(title, around(rates(), Point::shearRate), around(quantity.axis(true), height))
            .with(points(Messages.get("plot.measured"), used, height, DATA_COLOUR));
    if (!leftOut.isEmpty()) {
      plot =
          plot.with(
              points(Messages.get("plot.leftOut"), leftOut, height, GREY)
                  .styled(Series.Style.HOLLOW));
    }
    return flow == null
        ? plot
        : plot.with(
            FlowCurves.series(quantity, flow.type().title(), flow.model(), plot.x(), MODEL_COLOUR));
  }

  /** How far each point lies above the curve, in percent. A good model leaves no pattern. */
  public Plot residuals() {
    Flow shown = flow;
    ToDoubleFunction<Point> miss =
        point -> shown == null ? Double.NaN : Fit.percent(Fit.residual(shown.model(), point));
    return residuals(
        around(rates(), Point::shearRate),
        List.of(points(Messages.get("plot.measured"), used, miss, DATA_COLOUR)));
  }

  /**
   * Misses in percent. The axis ends at a round number, so that even a low strip has three labels.
   */
  static Plot residuals(Axis across, List<Series> misses) {
    double widest =
        misses.stream()
            .flatMapToDouble(one -> DoubleStream.of(one.y()))
            .map(Math::abs)
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    double reach = RoundNumbers.atLeast(1.1 * Math.max(0.1, widest));
    Axis up = Axis.linear(Messages.get("plot.residual")).between(Math.max(-100, -reach), reach);
    return Plot.of("", across, up).withSeries(misses).with(new Mark.Level(0, "")).withoutLegend();
  }

  private static Axis rates() {
    return FlowCurves.rateAxis(true, Double.NaN, Double.NaN);
  }

  private Axis around(Axis axis, ToDoubleFunction<Point> value) {
    return around(
        axis,
        Stream.concat(used.stream(), leftOut.stream()).mapToDouble(value).summaryStatistics());
  }

  /** A logarithmic axis with a small margin round some values. */
  static Axis around(Axis axis, DoubleSummaryStatistics range) {
    double margin = Math.max(1.3, Math.pow(range.getMax() / range.getMin(), 0.05));
    return axis.between(range.getMin() / margin, range.getMax() * margin);
  }

  private static Series points(
      String name, List<Point> all, ToDoubleFunction<Point> height, int colour) {
    int stride = 1 + all.size() / MOST_DRAWN;
    List<Point> drawn =
        IntStream.iterate(0, i -> i < all.size(), i -> i + stride).mapToObj(all::get).toList();
    return Series.points(
        name,
        drawn.stream().mapToDouble(Point::shearRate).toArray(),
        drawn.stream().mapToDouble(height).toArray(),
        colour);
  }
}
