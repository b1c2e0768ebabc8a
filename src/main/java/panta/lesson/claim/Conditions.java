package panta.lesson.claim;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import panta.measure.Dimension;
import panta.measure.Measurable;
import panta.text.BadInputException;

/**
 * The "at"s in force: at most one time, shear rate, stress, height, temperature and strain, in SI.
 * Their units tell them apart.
 */
public record Conditions(Map<Dimension, Double> values) {
  public static final Conditions NONE = new Conditions(Map.of());

  public Conditions with(Dimension dimension, double value) {
    return and(new Conditions(Map.of(dimension, value)));
  }

  /** These and some others, which win where both have a value. */
  public Conditions and(Conditions others) {
    Map<Dimension, Double> merged = new HashMap<>(values);
    merged.putAll(others.values);
    return new Conditions(Map.copyOf(merged));
  }

  public OptionalDouble find(Dimension dimension) {
    Double value = values.get(dimension);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /**
   * A value that a measure needs.
   *
   * @throws BadInputException if it was not given
   */
  public double require(Dimension dimension, Measurable measure) {
    return find(dimension)
        .orElseThrow(
            () ->
                new BadInputException(
                    "'" + measure.word() + "' needs an 'at' in " + dimension.symbol() + ".",
                    "Add one, such as 'at 5 " + dimension.symbol() + "'."));
  }
}
