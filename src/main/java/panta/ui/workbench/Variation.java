package panta.ui.workbench;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import panta.scene.Scene;
import panta.scene.SceneParameter;
import panta.text.BadInputException;
import panta.text.Numbers;

/**
 * A parameter of the scene that differs from tank to tank.
 *
 * @param values one for each tank
 */
public record Variation(String parameter, List<Double> values) {
  public Variation {
    values = List.copyOf(values);
  }

  /** A parameter's present value, and one that is clearly another. */
  public static Variation of(Scene scene, SceneParameter parameter) {
    return new Variation(parameter.name(), List.of(parameter.value())).withAnother(scene);
  }

  /** With a tank more, in the widest stretch of the slider that has none. */
  public Variation withAnother(Scene scene) {
    SceneParameter range = scene.parameter(parameter).orElseThrow();
    double[] taken =
        Stream.concat(values.stream(), Stream.of(range.min(), range.max()))
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    int widest =
        IntStream.range(1, taken.length)
            .boxed()
            .max(Comparator.comparingDouble(index -> taken[index] - taken[index - 1]))
            .orElseThrow();
    double value = Numbers.round((taken[widest - 1] + taken[widest]) / 2, 2);
    try {
      scene.withParameter(parameter, value);
    } catch (BadInputException e) {
      // A slider may reach values that its scene cannot take.
      value = values.get(0);
    }
    return withValues(Stream.concat(values.stream(), Stream.of(value)).toList());
  }

  public Variation withValues(List<Double> changed) {
    return new Variation(parameter, changed);
  }

  /** A tank's name, such as "Drop speed 3 m/s". */
  String title(Scene scene, int tank) {
    SceneParameter varied = scene.parameter(parameter).orElseThrow();
    return (varied.title() + " " + Numbers.display(values.get(tank), 4) + " " + varied.unit())
        .strip();
  }
}
