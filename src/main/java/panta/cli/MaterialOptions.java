package panta.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import panta.render.chart.ChartStyle;
import panta.rheology.Flow;
import panta.rheology.FlowFormula;
import panta.rheology.Material;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.rheology.Parameter;
import panta.scene.MaterialEntry;
import panta.scene.MaterialLibrary;
import panta.scene.MaterialNumbers;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;
import picocli.CommandLine.Option;

/** The options that name a material, or make one from a model. */
final class MaterialOptions {
  @Option(names = "--model", paramLabel = "M", description = "See 'panta list models'.")
  private @Nullable String model;

  @Option(
      names = "--formula",
      paramLabel = "EQUATION",
      description = "A model of your own, such as \"stress = a + b * rate^n\".")
  private @Nullable String formula;

  @Option(
      names = "--material",
      paramLabel = "NAME",
      description = "A library material or a material file, instead of a model.")
  private @Nullable String material;

  @Option(
      names = "--set",
      arity = "1..*",
      paramLabel = "KEY=VALUE",
      description = "A parameter in SI units. It overrides a material's own value.")
  private List<String> settings = new ArrayList<>();

  /** The material under its title, with the values that were set. */
  Material material() {
    checkAlone(model, formula);
    if ((model == null && formula == null) == (material == null)) {
      throw new BadInputException(
          "Give either --model or --material.",
          "For example: --model newtonian --set viscosity=1, or --material ketchup.");
    }
    Map<String, Double> given = values(settings);
    if (material == null) {
      Flow flow =
          formula != null
              ? FlowFormula.parse(formula, given.keySet()).flow(given)
              : Flow.of(Models.named(Objects.requireNonNull(model)), given);
      return new Material(
          flow.type().title(), Material.DENSITY.typical(), ChartStyle.BLUE, flow, null, null);
    }
    MaterialEntry entry = MaterialLibrary.standard().open(material);
    Material chosen = entry.material().withName(entry.title());
    Flow flow = chosen.flow();
    for (String key : List.copyOf(given.keySet())) {
      if (flow == null
          || (flow.type().parameter(key).isEmpty()
              && MaterialNumbers.parameters(chosen).stream()
                  .anyMatch(one -> one.key().equals(key)))) {
        chosen = MaterialNumbers.with(chosen, key, Objects.requireNonNull(given.remove(key)));
      }
    }
    if (flow == null) {
      return chosen;
    }
    Map<String, Double> merged = new LinkedHashMap<>(flow.values());
    for (Parameter parameter : flow.type().parameters()) {
      if (given.containsKey(parameter.key()) || given.containsKey(parameter.replaces())) {
        merged.remove(parameter.key());
        merged.remove(parameter.replaces());
      }
    }
    merged.putAll(given);
    ModelType type = flow.type();
    return chosen.withFlow(
        type.formula().map(typed -> typed.flow(merged)).orElseGet(() -> Flow.of(type, merged)));
  }

  /** Refuses a formula beside another model, and the model of formulas without one. */
  static void checkAlone(@Nullable String model, @Nullable String formula) {
    if (model != null && model.equals(FlowFormula.MODEL) == (formula == null)) {
      throw new BadInputException(
          formula == null ? "--model formula needs --formula." : "--formula replaces --model.",
          "For example: --formula \"stress = a + b * rate^n\".");
    }
  }

  /** The values of some KEY=VALUE options, in their order. */
  static Map<String, Double> values(List<String> settings) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String setting : settings) {
      String[] sides = setting.split("=", 2);
      if (sides.length < 2) {
        throw new BadInputException(
            "--set " + Suggestions.quote(setting) + " has no value.",
            "Write KEY=VALUE, such as viscosity=0.5.");
      }
      String key = sides[0].strip();
      if (Numbers.ambiguous(sides[1])) {
        throw new BadInputException(
            key
                + " is "
                + Suggestions.quote(sides[1])
                + ", whose comma could mark decimals or thousands.",
            "Use a decimal point, and no thousands separator.");
      }
      if (values.put(key, number(key, sides[1])) != null) {
        throw new BadInputException(Suggestions.quote(key) + " is set twice.", "Give it once.");
      }
    }
    return values;
  }

  static double number(String what, String text) {
    return Numbers.parse(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    what + " must be a number, but is " + Suggestions.quote(text) + ".",
                    "Write one such as 2.5 or 3e-3, with no unit."));
  }
}
