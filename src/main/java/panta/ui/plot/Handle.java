package panta.ui.plot;

import java.util.List;
import java.util.OptionalDouble;
import javafx.geometry.Point2D;
import panta.render.chart.Axis;
import panta.render.chart.CurveQuantity;
import panta.rheology.Flow;
import panta.rheology.Parameter;
import panta.rheology.Parameter.Role;
import panta.rheology.StructuredFlow;

/**
 * A grip on a flow curve. Its place follows from its parameter's role, so a new model needs no code
 * here.
 */
record Handle(Parameter parameter, CurveQuantity quantity) implements CurveHandle {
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
        .map(parameter -> new Handle(parameter, quantity))
        .toList();
  }

  @Override
  public boolean sideways() {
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

  @Override
  public Point2D place(Flow flow, Axis rates) {
    double rate = rate(flow, rates);
    return new Point2D(rate, quantity.of(rate, stress(flow, rates)));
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
