package panta.rheology;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A family of flow curves, as listed in {@link Models}.
 *
 * @param name its name in files and on the command line
 * @param title its name on screen
 * @param summary one sentence in everyday words
 * @param equation its law in LaTeX
 * @param parameters its parameters, in the order they are shown
 * @param factory builds the curve from checked values
 */
public record ModelType(
    String name,
    String title,
    String summary,
    String equation,
    List<Parameter> parameters,
    Function<Map<String, Double>, FlowModel> factory) {
  public ModelType {
    parameters = List.copyOf(parameters);
  }

  /** The parameter with a key, if the model has one. */
  public Optional<Parameter> parameter(String key) {
    return parameters.stream().filter(parameter -> parameter.key().equals(key)).findFirst();
  }

  /**
   * The parameters of each of its modes, in the same order for each; none if the model is not a sum
   * of modes. The first mode's keys are plain, and the later ones' end in -2, -3 and so on.
   */
  public List<List<Parameter>> modes() {
    return factory instanceof Modes modes
        ? IntStream.range(0, modes.count()).mapToObj(modes::of).toList()
        : List.of();
  }

  /**
   * The same law, under the same name, with another number of modes.
   *
   * @throws InvalidParameterException for the key {@code modes}, if it cannot have so many
   */
  public ModelType withModes(int count) {
    if (!(factory instanceof Modes modes)) {
      throw new InvalidParameterException("modes", name + " is not a sum of modes.");
    }
    if (count < 1 || count > Modes.MOST) {
      throw new InvalidParameterException(
          "modes",
          "There must be from 1 to " + Modes.MOST + " modes, but there are " + count + ".");
    }
    Modes changed = new Modes(modes.own(), modes.law(), count);
    return new ModelType(name, title, summary, equation, changed.parameters(), changed);
  }

  /** What was typed, if this model is a formula. */
  public Optional<FlowFormula> formula() {
    return factory instanceof FlowFormula.Factory typed
        ? Optional.of(typed.formula())
        : Optional.empty();
  }

  /** Whether the stress depends on past shear too, so that a flow curve alone does not fix it. */
  public boolean hasMemory() {
    if (formula().isPresent()) {
      return false;
    }
    FlowModel model = Flow.typical(this).model();
    return model instanceof StructuredFlow || model instanceof ViscoelasticFlow;
  }
}
