package panta.ui.plot;

import java.util.Optional;
import javafx.geometry.Point2D;
import panta.render.chart.Axis;
import panta.render.chart.Plot;
import panta.rheology.Flow;
import panta.rheology.InvalidParameterException;
import panta.rheology.Parameter;
import panta.text.Numbers;

/**
 * A point of a curve that sets one parameter. A drag finds the value that brings it to the pointer.
 */
interface CurveHandle {
  /** How far past its slider's ends a grip can take a wide-ranging parameter. */
  double OVERREACH = 10;

  Parameter parameter();

  /** Whether it moves along the axis of rates rather than up and down. */
  boolean sideways();

  /** Where it sits, in the units of its plot. */
  Point2D place(Flow flow, Axis rates);

  default double value(Flow flow) {
    return flow.value(parameter().key()).orElse(parameter().typical());
  }

  /** The flow whose grip lies nearest to a place, given as fractions of a plot's axes. */
  default Flow dragged(Flow flow, Plot plot, Point2D target) {
    Axis range = range();
    Flow best = flow;
    double centre = 0.5;
    for (double reach = 0.5; reach > 1e-5; reach /= 8) {
      double from = centre - reach;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i <= 32; i++) {
        double fraction = Math.max(0, Math.min(1, from + i * reach / 16));
        boolean zero = fraction == 0 && parameter().zeroAllowed() && range.log();
        Flow trial = with(flow, zero ? 0 : range.value(fraction)).orElse(null);
        double distance = trial == null ? Double.NaN : miss(trial, plot, target);
        if (trial != null && distance < least) {
          least = distance;
          best = trial;
          centre = fraction;
        }
      }
    }
    return best;
  }

  /** The flow after some key presses up or to the right; negative for the other way. */
  default Flow nudged(Flow flow, Axis rates, int steps) {
    Axis range = range();
    double now = Math.max(0, range.fraction(value(flow)));
    double step = steps * (range.log() ? 0.1 / Math.log10(range.high() / range.low()) : 0.01);
    Flow more = with(flow, range.value(Math.max(0, Math.min(1, now + step)))).orElse(flow);
    Flow less = with(flow, range.value(Math.max(0, Math.min(1, now - step)))).orElse(flow);
    return steps * (along(less, rates) - along(more, rates)) > 0 ? less : more;
  }

  private double along(Flow flow, Axis rates) {
    Point2D place = place(flow, rates);
    return sideways() ? place.getX() : place.getY();
  }

  private double miss(Flow trial, Plot plot, Point2D target) {
    double along = along(trial, plot.x());
    return Math.abs(
        sideways()
            ? plot.x().fraction(along) - target.getX()
            : plot.y().fraction(along) - target.getY());
  }

  private Axis range() {
    Parameter parameter = parameter();
    double stretch = parameter.logarithmic() ? OVERREACH : 1;
    return new Axis("", parameter.logarithmic(), parameter.min() / stretch, parameter.max());
  }

  private Optional<Flow> with(Flow flow, double value) {
    try {
      return Optional.of(flow.with(parameter().key(), Numbers.round(value, 3)));
    } catch (InvalidParameterException e) {
      // A grip stops short of values that the other parameters rule out.
      return Optional.empty();
    }
  }
}
