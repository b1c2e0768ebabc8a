package panta.ui.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.render.chart.Axis;
import panta.render.chart.CurveQuantity;
import panta.render.chart.FlowCurves;
import panta.render.chart.Mark;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Parameter;
import panta.text.Numbers;
import panta.ui.common.Appearance;

/** Composes the still part of one of the two flow curves from what a {@link CurveModel} holds. */
final class CurveFigure {
  private CurveFigure() {}

  static Plot of(CurveModel model, CurveQuantity quantity) {
    Axis rates = model.viewport().rates();
    Plot curves = FlowCurves.plot(quantity, rates, model.materials());
    List<Series> series = new ArrayList<>();
    List<Mark> marks =
        new ArrayList<>(model.bandsProperty().get() ? FlowCurves.bands() : List.of());
    addGhosts(model, quantity, series, marks);
    Series measured = model.measured();
    if (measured.x().length > 0) {
      double[] heights =
          IntStream.range(0, measured.x().length)
              .mapToDouble(i -> quantity.of(measured.x()[i], measured.y()[i]))
              .toArray();
      series.add(
          Series.points(
              measured.name(), measured.x(), heights, Appearance.shared().theme().muted()));
    }
    Axis height = model.viewport().height(quantity, fit(curves.withSeries(series), quantity));

    Axis range = model.measuredRange();
    if (range.fixed()) {
      marks.add(new Mark.Caution(0, range.low(), PlotAppearance.TEXTS.get("unmeasured")));
      marks.add(
          new Mark.Caution(
              range.high(), Double.POSITIVE_INFINITY, PlotAppearance.TEXTS.get("unmeasured")));
    }
    if (curves.series().isEmpty() && !model.materials().isEmpty()) {
      marks.add(
          new Mark.Note(rates.value(0.5), height.value(0.5), PlotAppearance.TEXTS.get("no.flow")));
    }
    if (model.curvesProperty().get()) {
      Stream.concat(model.selection().stream(), model.materials().stream())
          .distinct()
          .forEach(material -> addCap(model, material, quantity, series, marks));
      series.addAll(curves.series());
    }
    return new Plot(curves.title(), rates, height, series, marks, true);
  }

  /** A viscosity may be endless at rest, so a linear axis ignores the slowest rates. */
  private static Axis fit(Plot plot, CurveQuantity quantity) {
    Axis rates = plot.x();
    boolean endless = !rates.log() && quantity == CurveQuantity.VISCOSITY;
    if (!endless) {
      return plot.y().fitted(plot.heights(rates));
    }
    Axis moving = plot.y().fitted(plot.heights(rates.part(0.02, 1)));
    Axis whole = plot.y().fitted(plot.heights(rates));
    return whole.high() < 20 * moving.high() ? whole : moving;
  }

  /** Adds the ghosts. Several look alike, so they are numbered on the plot and in the legend. */
  private static void addGhosts(
      CurveModel model, CurveQuantity quantity, List<Series> series, List<Mark> marks) {
    Axis rates = model.viewport().rates();
    int number = 0;
    for (Material ghost : model.ghosts()) {
      Flow flow = ghost.flow();
      if (flow != null) {
        String name = ghostName(ghost, flow, model.selection().map(Material::flow).orElse(null));
        if (model.ghosts().size() > 1) {
          name = PlotAppearance.TEXTS.get("ghost.numbered", ++number, name);
          double rate = rates.value(0.97 - 0.05 * number);
          marks.add(
              new Mark.Note(
                  rate, quantity.of(rate, flow.model().stress(rate)), String.valueOf(number)));
        }
        series.add(
            FlowCurves.series(quantity, name, flow.model(), rates, ghost.colour())
                .styled(Series.Style.GHOST));
      }
    }
  }

  /** What sets a ghost apart from the live curve, if that is only a value or two. */
  private static String ghostName(Material ghost, Flow flow, @Nullable Flow live) {
    List<String> changes = new ArrayList<>();
    for (Parameter parameter : flow.type().parameters()) {
      Double value = flow.values().get(parameter.key());
      if (value != null
          && live != null
          && live.type().equals(flow.type())
          && !value.equals(live.values().get(parameter.key()))) {
        changes.add(
            (parameter.symbol() + " = " + PlotAppearance.number(value) + " " + parameter.unit())
                .strip());
      }
    }
    boolean few = changes.size() == 1 || changes.size() == 2;
    return few
        ? PlotAppearance.TEXTS.get(
            "ghost.changed", FlowCurves.title(ghost), String.join(", ", changes))
        : PlotAppearance.TEXTS.get("ghost", FlowCurves.title(ghost));
  }

  /** Draws what the solver uses where that falls short of the ideal curve, and names the first. */
  private static void addCap(
      CurveModel model,
      Material material,
      CurveQuantity quantity,
      List<Series> series,
      List<Mark> marks) {
    Flow flow = material.flow();
    double cap = model.tank().cap(material);
    if (flow == null || !Double.isFinite(cap)) {
      return;
    }
    DoubleUnaryOperator capped =
        rate ->
            rate > 0 && flow.model().viscosity(rate) > cap
                ? quantity.of(rate, cap * rate)
                : Double.NaN;
    Series line = Series.of("", model.viewport().rates(), capped, material.colour());
    series.add(line.styled(Series.Style.THIN_DOTTED));
    boolean reached = Arrays.stream(line.y()).anyMatch(Double::isFinite);
    boolean first = marks.stream().noneMatch(Mark.Level.class::isInstance);
    if (quantity == CurveQuantity.VISCOSITY && reached && first) {
      marks.add(new Mark.Level(cap, PlotAppearance.TEXTS.get("cap", Numbers.display(cap, 2))));
    }
  }
}
