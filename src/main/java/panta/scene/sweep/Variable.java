package panta.scene.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import panta.rheology.InvalidParameterException;
import panta.rheology.Material;
import panta.rheology.Parameter;
import panta.scene.MaterialNumbers;
import panta.scene.Scene;
import panta.scene.SceneParameter;
import panta.text.BadInputException;
import panta.text.Suggestions;

/**
 * A number that can be varied: a scene's parameter, or one of its main material's. Where both have
 * a name, the scene's is meant.
 *
 * @param name as commands spell it
 * @param unit of the three numbers; empty if they have none
 * @param min the low end of its slider; a value may lie beyond it
 * @param max the high end of its slider
 * @param logarithmic whether its values are best spaced by equal factors
 */
public record Variable(
    String name,
    String title,
    String unit,
    double value,
    double min,
    double max,
    boolean logarithmic,
    boolean ofMaterial) {

  /** The scene's own, and then its main material's. */
  public static List<Variable> all(Scene scene) {
    Material material = scene.material();
    return Stream.concat(
            scene.parameters().stream().map(Variable::of),
            MaterialNumbers.parameters(material).stream()
                .filter(parameter -> scene.parameter(parameter.key()).isEmpty())
                .map(parameter -> of(material, parameter)))
        .toList();
  }

  private static Variable of(SceneParameter own) {
    return new Variable(
        own.name(), own.title(), own.unit(), own.value(), own.min(), own.max(), false, false);
  }

  private static Variable of(Material material, Parameter parameter) {
    return new Variable(
        parameter.key(),
        parameter.name(),
        parameter.unit(),
        MaterialNumbers.value(material, parameter.key()).orElse(parameter.typical()),
        parameter.min(),
        parameter.max(),
        parameter.logarithmic(),
        true);
  }

  /**
   * The one of a name.
   *
   * @throws BadInputException if there is none
   */
  public static Variable named(Scene scene, String name) {
    List<Variable> all = all(scene);
    List<String> names = all.stream().map(Variable::name).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          "Neither the scene nor its material has a parameter " + Suggestions.quote(name) + ".",
          Suggestions.hint(name, names));
    }
    return all.get(names.indexOf(name));
  }

  /**
   * A scene with some of its variables set, by name.
   *
   * @throws BadInputException if a name is unknown, or a value makes no sense
   */
  public static Scene set(Scene scene, Map<String, Double> values) {
    Map<String, Double> own = new HashMap<>(values);
    own.keySet().removeIf(name -> named(scene, name).ofMaterial());
    // The scene's come first, since its material may be a formula of them.
    Scene changed = scene.withParameters(own);
    Material material = changed.material();
    try {
      for (Map.Entry<String, Double> entry : values.entrySet()) {
        if (!own.containsKey(entry.getKey())) {
          material = MaterialNumbers.with(material, entry.getKey(), entry.getValue());
        }
      }
    } catch (InvalidParameterException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), "");
    }
    return changed.withMaterial(material);
  }
}
