package panta.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import panta.rheology.Capillarity;
import panta.rheology.Elasticity;
import panta.rheology.Flow;
import panta.rheology.InvalidParameterException;
import panta.rheology.Material;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.rheology.Parameter;
import panta.rheology.Thermal;
import panta.text.Suggestions;
import panta.text.YamlNode;

/** Treats all the numbers of a material as one flat list, as a learner's sliders do. */
public final class Edits {
  private Edits() {}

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

  static List<String> keys(Material material) {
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
   * Applies changes such as {@code {yield-stress: 40}}. With a new model, all its values follow.
   */
  static Material apply(Material original, YamlNode changes) {
    Material material = original;
    YamlNode rest = changes.without(Controls.MODEL);
    try {
      if (changes.has(Controls.MODEL)) {
        List<String> names = Models.all().stream().map(ModelType::name).toList();
        ModelType type = Models.all().get(names.indexOf(changes.get(Controls.MODEL).choice(names)));
        rest.allowOnly(keys(material.withFlow(Flow.typical(type))));
        Map<String, Double> values = new HashMap<>();
        for (Parameter parameter : type.parameters()) {
          rest.find(parameter.key()).ifPresent(node -> values.put(node.key(), node.number()));
        }
        material = material.withFlow(Flow.of(type, values));
      }
      for (YamlNode change : rest.allowOnly(keys(material)).entries().values()) {
        material = with(material, change.key(), change.number());
      }
      return material;
    } catch (InvalidParameterException e) {
      throw changes.find(e.key()).orElse(changes).error(String.valueOf(e.getMessage()), "");
    }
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

  private static boolean has(List<Parameter> parameters, String key) {
    return parameters.stream().anyMatch(parameter -> parameter.key().equals(key));
  }

  private static Map<String, Double> put(Map<String, Double> values, String key, double value) {
    values.put(key, value);
    return values;
  }
}
