package panta.rheology;

import java.util.List;
import panta.text.Suggestions;

/**
 * Every flow model but a typed {@link FlowFormula}. To add one, write its file and give it a line
 * here.
 */
public final class Models {
  private static final List<ModelType> ALL =
      List.of(
          Newtonian.TYPE,
          PowerLaw.TYPE,
          Cross.TYPE,
          Carreau.TYPE,
          Ellis.TYPE,
          Sisko.TYPE,
          Bingham.TYPE,
          Casson.TYPE,
          HerschelBulkley.TYPE,
          WyartCates.TYPE,
          Thixotropic.TYPE,
          Maxwell.TYPE,
          Giesekus.TYPE,
          PhanThienTanner.TYPE,
          FeneP.TYPE,
          Saramito.TYPE);

  private Models() {}

  /** The models, simplest first. */
  public static List<ModelType> all() {
    return ALL;
  }

  /**
   * The model with a name, as in files.
   *
   * @throws InvalidParameterException for the key {@code model}, with the nearest name, if none has
   */
  public static ModelType named(String name) {
    for (ModelType type : ALL) {
      if (type.name().equals(name)) {
        return type;
      }
    }
    if (name.equals(FlowFormula.MODEL)) {
      throw new InvalidParameterException(
          "model", "The model 'formula' needs its formula, such as 'stress = a + b * rate^n'.");
    }
    List<String> names = ALL.stream().map(ModelType::name).toList();
    throw new InvalidParameterException(
        "model",
        "There is no flow model " + Suggestions.quote(name) + ". " + Suggestions.hint(name, names));
  }
}
