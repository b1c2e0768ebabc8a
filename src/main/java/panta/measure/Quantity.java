package panta.measure;

import panta.text.Numbers;

/**
 * A number with a unit.
 *
 * @param value in SI, whatever the unit
 * @param unit the unit that it was written in, and is shown in
 */
public record Quantity(double value, Unit unit) {
  /** In the SI unit of a dimension. */
  public static Quantity of(double value, Dimension dimension) {
    return new Quantity(value, Unit.standard(dimension));
  }

  public Dimension dimension() {
    return unit.dimension();
  }

  /** The number that stands before the unit. */
  public double number() {
    return value / unit.factor();
  }

  /** To three significant figures, with a decimal point. */
  @Override
  public String toString() {
    return (Numbers.format(number(), 3) + " " + unit.symbol().replace("1/s", "s⁻¹")).strip();
  }
}
