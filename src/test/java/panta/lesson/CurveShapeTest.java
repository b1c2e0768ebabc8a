package panta.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.measure.Quantity;
import panta.measure.Unit;
import panta.text.expression.Arithmetic;

/** Sketches are judged by what they do, and not by their level. */
class CurveShapeTest {
  private static final Graph.Axis AXIS =
      new Graph.Axis(new Quantity(0, Unit.NONE), new Quantity(1, Unit.NONE), false);
  private static final Graph GRAPH = new Graph(1, AXIS, AXIS, List.of());

  /** With the tremor of a hand. */
  private static List<Double> curve(String formula) {
    Arithmetic height = Arithmetic.parse(formula, List.of("x"));
    return IntStream.range(0, Task.Sketch.POINTS)
        .mapToObj(i -> height.evaluate(Map.of("x", i / 40.0)) + 0.008 * Math.sin(2.3 * i))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.5 | flat",
        "0.8 * x | rises, straight",
        "0.7 * (1 - exp(-8 * x)) | rises, levels off",
        "0.1 + 0.8 * exp(-6 * x) | falls, levels off",
        "0.9 * x^3 | rises, steepens",
        "0.4 * (1 - exp(-9 * x)) + 9 * x * exp(-9 * x) | rises, overshoots, levels off",
        "0.5 + 0.3 * sin(14 * x) * (1 - x) | oscillates"
      })
  void courseIsToldInWords(String formula, String words) {
    assertThat(CurveShape.words(CurveOutline.on(GRAPH, curve(formula)).course())).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | 0.2 + 0.7 * exp(-6 * x) | 0.05 + 0.3 * exp(-8 * x) | true",
        "'' | 0.2 + 0.7 * exp(-6 * x) | 0.9 - 0.7 * x | false",
        "keeps rising | 0.35 * (1 - exp(-30 * x)) + 0.15 * x | 0.4 * (1 - exp(-30 * x)) | false",
        "keeps rising | 0.35 * (1 - exp(-30 * x)) + 0.15 * x | 0.6 * (1 - exp(-20 * x)) + 0.3 * x | true",
        "rises, levels off | 0.7 * (1 - exp(-8 * x)) | 0.4 * (1 - exp(-9 * x)) + 9 * x * exp(-9 * x) | false",
        "flat top | 0.8 * (1 - (2 * x - 1)^6) | 0.8 * (1 - (2 * x - 1)^2) | false",
        "flat top | 0.8 * (1 - (2 * x - 1)^6) | 0.4 * (1 - (2 * x - 1)^8) | true"
      })
  void sketchIsJudgedByItsShape(String shape, String truth, String drawn, boolean right) {
    Task.Sketch task =
        new Task.Sketch(
            shape.isEmpty() ? List.of() : CurveShape.parse(shape), Double.NaN, List.of());
    assertThat(task.accepts(GRAPH, curve(drawn), curve(truth))).isEqualTo(right);
  }
}
