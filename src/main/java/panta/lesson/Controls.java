package panta.lesson;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import panta.rheology.Material;
import panta.scene.MaterialNumbers;
import panta.scene.Scene;
import panta.text.Numbers;

/**
 * What the learner may change in one step.
 *
 * @param sliders keys of the first material's parameters; or {@link #MODEL}, which offers the
 *     choice of flow model and all its parameters
 * @param settings names of the scene's parameters
 * @param locked keys of parameters that are shown but cannot be moved
 */
public record Controls(
    List<String> sliders, List<String> settings, List<String> locked, Set<Tool> tools) {
  static final String MODEL = "model";

  public boolean choosesModel() {
    return sliders.contains(MODEL);
  }

  /** Whether the learner can change a parameter of a material. */
  public boolean offers(Material material, String key) {
    return sliders.contains(key)
        || (choosesModel()
            && material.flow() != null
            && material.flow().type().parameter(key).isPresent());
  }

  /**
   * A setup with the learner's values of whatever these controls offer, and of nothing else.
   *
   * @throws BadInputException if the scene makes no sense with them
   */
  public StepSetup applied(StepSetup start, Material made, Map<String, Double> set) {
    Material material = choosesModel() ? start.first().withFlow(made.flow()) : start.first();
    Map<String, Double> values = new HashMap<>();
    MaterialNumbers.keys(material).stream()
        .filter(sliders::contains)
        .forEach(
            key -> MaterialNumbers.value(made, key).ifPresent(value -> values.put(key, value)));
    material = Edits.changed(material, values);
    Map<String, Double> allowed = new HashMap<>(set);
    allowed.keySet().retainAll(settings);
    return (material.equals(start.first()) ? start : start.withFirst(material))
        .withSettings(allowed);
  }

  /** The values that a scene has of the offered {@link #settings}. */
  public Map<String, Double> settingsOf(Scene scene) {
    Map<String, Double> values = new TreeMap<>();
    settings.forEach(name -> scene.parameter(name).ifPresent(own -> values.put(name, own.value())));
    return values;
  }

  /** The values that the learner has set, in words. */
  public String describe(StepSetup made) {
    Stream<String> ofScene =
        settings.stream()
            .flatMap(name -> made.source().parameter(name).stream())
            .map(
                own ->
                    (own.title() + " = " + Numbers.format(own.value(), 3) + " " + own.unit())
                        .strip());
    return Stream.concat(
            Stream.of(made.first()).filter(any -> !sliders.isEmpty()).map(this::describe), ofScene)
        .collect(Collectors.joining(", "));
  }

  private String describe(Material material) {
    String model = material.flow() == null ? "" : material.flow().type().title() + ": ";
    return model
        + MaterialNumbers.parameters(material).stream()
            .filter(parameter -> offers(material, parameter.key()))
            .flatMap(
                parameter ->
                    MaterialNumbers.value(material, parameter.key()).stream()
                        .map(value -> Numbers.format(value, 3) + " " + parameter.unit())
                        .map(value -> parameter.symbol() + " = " + value.strip()))
            .collect(Collectors.joining(", "));
  }

  /** Ways to act on the tank and the plots directly. */
  public enum Tool {
    STIR,
    DROP,
    HANDLES,
    TOOLBOX
  }
}
