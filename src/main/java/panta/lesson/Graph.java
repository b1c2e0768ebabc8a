package panta.lesson;

import java.util.List;
import panta.lesson.claim.Expression;
import panta.measure.Dimension;
import panta.measure.Quantity;
import panta.measure.Unit;

/** A plot of a lesson's own: measurements against the time, rate or height they are taken at. */
public record Graph(int line, Axis x, Axis y, List<Expression> curves) {
  /** One axis, shown in the unit that its upper end was written in. */
  public record Axis(Quantity low, Quantity high, boolean logarithmic) {
    public Unit unit() {
      return high.unit();
    }

    public Dimension dimension() {
      return high.dimension();
    }

    /** The value in SI at a place along the axis, from 0 to 1. */
    public double valueAt(double place) {
      return logarithmic
          ? low.value() * Math.pow(high.value() / low.value(), place)
          : low.value() + (high.value() - low.value()) * place;
    }

    /** The inverse of {@link #valueAt}. */
    public double placeOf(double value) {
      return logarithmic
          ? Math.log(Math.max(value, Double.MIN_NORMAL) / low.value())
              / Math.log(high.value() / low.value())
          : (value - low.value()) / (high.value() - low.value());
    }
  }
}
