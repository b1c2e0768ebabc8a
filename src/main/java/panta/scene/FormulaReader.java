package panta.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import panta.rheology.Flow;
import panta.rheology.FlowFormula;
import panta.rheology.InvalidParameterException;
import panta.text.Suggestions;
import panta.text.YamlNode;

/** Reads a {@code flow} block whose model is a typed formula. */
final class FormulaReader {
  static final String PARAMETERS = "parameters";
  static final List<String> KEYS =
      List.of("model", FlowFormula.STRESS, FlowFormula.VISCOSITY, PARAMETERS);

  private FormulaReader() {}

  static Flow read(YamlNode flow) {
    for (YamlNode stray : flow.without(KEYS.toArray(String[]::new)).entries().values()) {
      if (Suggestions.nearest(stray.key(), KEYS).isEmpty()) {
        throw stray.error(
            "A formula has no key " + Suggestions.quote(stray.key()) + ".",
            "Put its values under 'parameters', as in 'parameters: {a: 7, b: 3}'.");
      }
    }
    flow.allowOnly(KEYS);
    if (flow.has(FlowFormula.STRESS) == flow.has(FlowFormula.VISCOSITY)) {
      throw flow.error(
          "A formula needs either 'stress' or 'viscosity', and not both.",
          "Write one such as 'stress: a + b * rate^0.5'.");
    }
    YamlNode law =
        flow.get(flow.has(FlowFormula.STRESS) ? FlowFormula.STRESS : FlowFormula.VISCOSITY);
    Map<String, YamlNode> given =
        flow.find(PARAMETERS)
            .filter(node -> !node.isEmpty())
            .map(YamlNode::entries)
            .orElse(Map.of());
    Map<String, Double> values = new LinkedHashMap<>();
    given.forEach((name, node) -> values.put(name, node.number()));
    try {
      FlowFormula formula = FlowFormula.of(law.key(), law.text(), values.keySet());
      for (String name : formula.parameters()) {
        if (!values.containsKey(name)) {
          throw law.error(
              "The formula uses " + Suggestions.quote(name) + ", which has no value.",
              "Give it one under 'parameters'. The shear rate is called 'rate'.");
        }
      }
      return formula.flow(values);
    } catch (InvalidParameterException e) {
      YamlNode place = e.key().equals(law.key()) ? law : given.getOrDefault(e.key(), law);
      throw place.error(String.valueOf(e.getMessage()), "");
    }
  }
}
