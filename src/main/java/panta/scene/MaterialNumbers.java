package panta.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import panta.rheology.Capillarity;
import panta.rheology.Elasticity;
import panta.rheology.InvalidParameterException;
import panta.rheology.Material;
import panta.rheology.Parameter;
import panta.rheology.Thermal;
import panta.text.Suggestions;

/** Treats all the numbers of a material as one flat list, as sliders and sweeps do. */
public final class MaterialNumbers {
  private MaterialNumbers() {}

  /** Those of its flow, its elasticity and its heat, and then its density and its surface. */
  public static List<Parameter> parameters(Material material) {
    List<Parameter> all = new ArrayList<>();
    if (material.flow() != null) {
      all.addAll(material.flow().type().parameters());
    }
    all.addAll(material.elasticity() == null ? List.of() : Elasticity.PARAMETERS);
    all.addAll(material.thermal() == null ? List.of() : Thermal.PARAMETERS);
    all.add(Material.DENSITY);
    all.addAll(Capillarity.PARAMETERS);
    return all;
  }

  public static List<String> keys(Material material) {
    return parameters(material).stream().map(Parameter::key).toList();
  }

  /** One number, if the material has it. */
  public static Optional<Double> value(Material material, String key) {
    Map<String, Double> all = new HashMap<>(Map.of(Material.DENSITY.key(), material.density()));
    all.putAll(material.flow() == null ? Map.of() : material.flow().values());
    all.putAll(material.elasticity() == null ? Map.of() : material.elasticity().values());
    all.putAll(material.thermal() == null ? Map.of() : material.thermal().values());
    all.putAll(material.capillarity().values());
    return Optional.ofNullable(all.get(key));
  }

  /**
   * The material with one of its {@link #parameters} changed.
   *
   * @throws InvalidParameterException if it has no such parameter, or the value is out of bounds
   */
  public static Material with(Material material, String key, double value) {
    if (!keys(material).contains(key)) {
      throw new InvalidParameterException(
          key,
          material.name()
              + " has no parameter "
              + Suggestions.quote(key)
              + ". "
              + Suggestions.hint(key, keys(material)));
    }
    if (material.flow() != null && material.flow().type().parameter(key).isPresent()) {
      return material.withFlow(material.flow().with(key, value));
    }
    if (material.elasticity() != null && has(Elasticity.PARAMETERS, key)) {
      return material.withElasticity(
          Elasticity.of(put(material.elasticity().values(), key, value)));
    }
    if (material.thermal() != null && has(Thermal.PARAMETERS, key)) {
      return material.withThermal(Thermal.of(put(material.thermal().values(), key, value)));
    }
    if (has(Capillarity.PARAMETERS, key)) {
      return material.withCapillarity(
          Capillarity.of(put(material.capillarity().values(), key, value)));
    }
    return material.withDensity(value);
  }

  /** An edited copy of a material, with each number that has since changed in its original. */
  static Material following(Material edited, Material before, Material after) {
    if (edited.equals(before)) {
      return after;
    }
    Material changed = edited;
    for (String key : keys(edited)) {
      Optional<Double> now = value(after, key);
      if (now.isPresent() && !now.equals(value(before, key))) {
        changed = with(changed, key, now.get());
      }
    }
    return changed;
  }

  private static boolean has(List<Parameter> parameters, String key) {
    return parameters.stream().anyMatch(parameter -> parameter.key().equals(key));
  }

  private static Map<String, Double> put(Map<String, Double> values, String key, double value) {
    values.put(key, value);
    return values;
  }
}
