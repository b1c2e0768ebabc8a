package panta.ui.plot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Point2D;
import panta.render.chart.Axis;
import panta.render.chart.CurveQuantity;
import panta.render.chart.Plot;
import panta.rheology.Flow;
import panta.rheology.InvalidParameterException;
import panta.rheology.Parameter;
import panta.rheology.Parameter.Role;
import panta.rheology.StructuredFlow;
import panta.text.Numbers;

/**
 * A grip on a curve that sets one parameter. Its place follows from the parameter's role, and a
 * drag finds the value that brings it to the pointer, so a new model needs no code here.
 */
record Handle(Parameter parameter) {
  /** How far past its slider's ends a handle can take a wide-ranging parameter. */
  private static final double OVERREACH = 10;

  /** The handles of a flow on one plot; if that plot is shown alone, all of them. */
  static List<Handle> of(Flow flow, CurveQuantity quantity, boolean alone) {
    return flow.type().parameters().stream()
        .filter(parameter -> flow.values().containsKey(parameter.key()))
        .filter(
            parameter ->
                switch (parameter.role()) {
                  case OTHER -> false;
                  case LEVEL, SLOPE -> true;
                  case YIELD_STRESS -> alone || quantity == CurveQuantity.STRESS;
                  case LOW_RATE_PLATEAU, HIGH_RATE_PLATEAU, KNEE ->
                      alone || quantity == CurveQuantity.VISCOSITY;
                })
        .map(Handle::new)
        .toList();
  }

  double value(Flow flow) {
    return flow.value(parameter.key()).orElse(parameter.typical());
  }

  /** Whether it moves along the shear-rate axis rather than up and down. */
  boolean sideways() {
    return parameter.role() == Role.KNEE;
  }

  /** The shear rate at which it sits. */
  double rate(Flow flow, Axis rates) {
    double left = rates.value(rates.log() ? 0.06 : 1e-6);
    double knee = knee(flow);
    return switch (parameter.role()) {
      case KNEE -> knee;
      case LOW_RATE_PLATEAU -> left;
      case HIGH_RATE_PLATEAU -> rates.value(0.94);
      case YIELD_STRESS -> knee > left ? knee : left;
      case SLOPE ->
          has(flow, Role.LEVEL) || !(knee > 0)
              ? rates.value(0.8)
              : within(rates, 40 * knee, 0.3, 0.8);
      case LEVEL ->
          has(flow, Role.SLOPE)
              ? within(rates, Math.max(1, knee > 0 ? 20 * knee : 0), 0.25, 0.6)
              : rates.value(flow.model().yieldStress() == 0 && knee > 0 ? 0.12 : 0.75);
      case OTHER -> Double.NaN;
    };
  }

  /** The stress at which it sits. A fluid with a structure is gripped by its rested curve. */
  double stress(Flow flow, Axis rates) {
    if (sideways() && parameter.unit().equals("Pa")) {
      return value(flow);
    }
    double rate = rate(flow, rates);
    return flow.model() instanceof StructuredFlow structured
        ? structured.stress(rate, 1)
        : flow.model().stress(rate);
  }

  /** The flow whose handle lies nearest to a place, given as fractions of a plot's axes. */
  Flow dragged(Flow flow, CurveQuantity quantity, Plot plot, Point2D target) {
    ToDoubleFunction<Flow> miss =
        trial -> {
          double rate = rate(trial, plot.x());
          return Math.abs(
              sideways()
                  ? plot.x().fraction(rate) - target.getX()
                  : plot.y().fraction(quantity.of(rate, stress(trial, plot.x()))) - target.getY());
        };
    Axis range = range();
    Flow best = flow;
    double centre = 0.5;
    for (double reach = 0.5; reach > 1e-5; reach /= 8) {
      double from = centre - reach;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i <= 32; i++) {
        double fraction = Math.max(0, Math.min(1, from + i * reach / 16));
        Flow trial =
            with(
                    flow,
                    fraction == 0 && parameter.zeroAllowed() && range.log()
                        ? 0
                        : range.value(fraction))
                .orElse(null);
        double distance = trial == null ? Double.NaN : miss.applyAsDouble(trial);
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
  Flow nudged(Flow flow, int steps) {
    Axis range = range();
    double now = Math.max(0, range.fraction(value(flow)));
    double step = range.log() ? 0.1 / Math.log10(range.high() / range.low()) : 0.01;
    double fraction = now + steps * step * (parameter.unit().equals("s") ? -1 : 1);
    return with(flow, range.value(Math.max(0, Math.min(1, fraction)))).orElse(flow);
  }

  private Axis range() {
    double stretch = parameter.logarithmic() ? OVERREACH : 1;
    return new Axis("", parameter.logarithmic(), parameter.min() / stretch, parameter.max());
  }

  private Optional<Flow> with(Flow flow, double value) {
    try {
      return Optional.of(flow.with(parameter.key(), Double.parseDouble(Numbers.format(value, 3))));
    } catch (InvalidParameterException e) {
      // A handle stops short of values that the other parameters rule out.
      return Optional.empty();
    }
  }

  /** The shear rate of the curve's bend, from a time, a rate or a stress; NaN if it has none. */
  private static double knee(Flow flow) {
    for (Parameter other : flow.type().parameters()) {
      OptionalDouble value = flow.value(other.key());
      if (other.role() == Role.KNEE && value.isPresent()) {
        return switch (other.unit()) {
          case "s" -> 1 / value.getAsDouble();
          case "Pa" -> flow.model().shearRate(value.getAsDouble());
          default -> value.getAsDouble();
        };
      }
    }
    return Double.NaN;
  }

  private static boolean has(Flow flow, Role role) {
    return flow.type().parameters().stream().anyMatch(other -> other.role() == role);
  }

  private static double within(Axis rates, double rate, double least, double most) {
    return Math.max(rates.value(least), Math.min(rates.value(most), rate));
  }
}
