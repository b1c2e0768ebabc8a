package panta.rheology;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import panta.rheology.Parameter.Need;

/** A model with a value for each of its parameters. Two are equal if their types and values are. */
public record Flow(ModelType type, Map<String, Double> values, FlowModel model) {
  /**
   * Checks the values and fills in defaults.
   *
   * @throws InvalidParameterException if one is missing, unknown or out of bounds, or if they make
   *     a typed formula negative, undefined or endless
   */
  public static Flow of(ModelType type, Map<String, Double> values) {
    Map<String, Double> checked = Values.check(type.name(), type.parameters(), values);
    type.formula().ifPresent(formula -> FormulaCheck.check(formula, checked));
    return new Flow(type, checked, type.factory().apply(checked));
  }

  /** A model with every slider where it starts, and no optional parameter. */
  public static Flow typical(ModelType type) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Parameter parameter : type.parameters()) {
      if (parameter.need() != Need.OPTIONAL) {
        values.put(parameter.key(), parameter.typical());
      }
    }
    return of(type, values);
  }

  /** A parameter's value, whether given or implied by the others; empty if it is absent. */
  public OptionalDouble value(String key) {
    Double value = values.get(key);
    if (value == null && model instanceof TwoBranch branches) {
      value = branches.implied().get(key);
    }
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The same model with one value changed. It takes the place of any that stood in for it. */
  public Flow with(String key, double value) {
    Map<String, Double> changed = new LinkedHashMap<>(values);
    for (Parameter parameter : type.parameters()) {
      if (parameter.key().equals(key)) {
        changed.remove(parameter.replaces());
      } else if (parameter.replaces().equals(key)) {
        changed.remove(parameter.key());
      }
    }
    changed.put(key, value);
    return of(type, changed);
  }

  /**
   * The same model without an optional parameter, and with no parameter standing in for another.
   */
  public Flow without(String key) {
    Map<String, Double> changed = new LinkedHashMap<>(values);
    for (Parameter parameter : type.parameters()) {
      if (!parameter.replaces().isEmpty() && changed.remove(parameter.key()) != null) {
        changed.put(parameter.replaces(), value(parameter.replaces()).orElseThrow());
      }
    }
    changed.remove(key);
    return of(type, changed);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Flow flow && type.equals(flow.type) && values.equals(flow.values);
  }

  @Override
  public int hashCode() {
    return 31 * type.name().hashCode() + values.hashCode();
  }

  @Override
  public String toString() {
    return type.name() + values;
  }
}
