package panta.ui.plot;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import panta.render.chart.Axis;
import panta.render.chart.ChartStyle;
import panta.render.chart.Series;
import panta.rheology.FlowModel;
import panta.ui.common.Appearance;

/** One curve read at one shear rate: the point, the chord from the origin and the tangent. */
record Crosshair(FlowModel model, double rate) {
  static final int CHORD = ChartStyle.BLUE;

  /** The text's colour, which no material has. */
  static int tangentColour() {
    return Appearance.shared().theme().foreground();
  }

  static Optional<Crosshair> of(CurveModel curves) {
    double rate = curves.readRate();
    return curves
        .shownFlow()
        .filter(flow -> rate > 0)
        .map(flow -> new Crosshair(flow.model(), rate));
  }

  double stress() {
    return model.stress(rate);
  }

  double apparent() {
    return model.viscosity(rate);
  }

  double differential() {
    return model.differentialViscosity(rate);
  }

  /** The chord on the rheogram. On logarithmic axes, every line through the origin has slope 1. */
  Series chord(Axis rates) {
    double apparent = apparent();
    return Series.of(
            PlotAppearance.TEXTS.get("chord"),
            rates.between(Math.min(rates.low(), rate), rate),
            x -> apparent * x,
            CHORD)
        .styled(Series.Style.THIN_DASHED);
  }

  /** A stretch of the tangent on the rheogram, which is straight on either kind of axis. */
  Series tangent(Axis rates) {
    double middle = rates.fraction(rate);
    double stress = stress();
    double slope = differential();
    DoubleUnaryOperator line =
        rates.log()
            ? x -> stress * Math.pow(x / rate, slope * rate / stress)
            : x -> stress + slope * (x - rate);
    return Series.of(
            PlotAppearance.TEXTS.get("tangent"),
            rates.part(middle - 0.2, middle + 0.2),
            line,
            tangentColour())
        .styled(Series.Style.THIN);
  }
}
