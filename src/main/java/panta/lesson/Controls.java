package panta.lesson;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import panta.rheology.Material;
import panta.scene.MaterialNumbers;
import panta.text.Numbers;

/**
 * What the learner may change in one step.
 *
 * @param sliders keys of the first material's parameters; or {@link #MODEL}, which offers the
 *     choice of flow model and all its parameters
 * @param locked keys of parameters that are shown but cannot be moved
 */
public record Controls(List<String> sliders, List<String> locked, Set<Tool> tools) {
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

  /** The values that the learner has set, in words. */
  public String describe(Material material) {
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
    HANDLES
  }
}
