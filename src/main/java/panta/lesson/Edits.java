package panta.lesson;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import panta.rheology.Flow;
import panta.rheology.InvalidParameterException;
import panta.rheology.Material;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.rheology.Parameter;
import panta.scene.MaterialNumbers;
import panta.text.BadInputException;
import panta.text.YamlNode;

/** Reads the changes that a lesson makes to a material. */
final class Edits {
  private Edits() {}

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
        rest.allowOnly(MaterialNumbers.keys(material.withFlow(Flow.typical(type))));
        Map<String, Double> values = new HashMap<>();
        for (Parameter parameter : type.parameters()) {
          rest.find(parameter.key()).ifPresent(node -> values.put(node.key(), node.number()));
        }
        material = material.withFlow(Flow.of(type, values));
      }
      for (YamlNode change : rest.allowOnly(MaterialNumbers.keys(material)).entries().values()) {
        material = MaterialNumbers.with(material, change.key(), change.number());
      }
      return material;
    } catch (InvalidParameterException e) {
      throw changes.find(e.key()).orElse(changes).error(String.valueOf(e.getMessage()), "");
    }
  }

  /**
   * The material with some of its numbers changed.
   *
   * @throws BadInputException if one is refused
   */
  static Material changed(Material original, Map<String, Double> values) {
    Material material = original;
    try {
      for (Map.Entry<String, Double> value : new TreeMap<>(values).entrySet()) {
        material = MaterialNumbers.with(material, value.getKey(), value.getValue());
      }
      return material;
    } catch (InvalidParameterException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), "");
    }
  }
}
