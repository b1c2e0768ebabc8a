package panta.lesson;

import java.util.List;
import panta.lesson.claim.Expression;
import panta.measure.Dimension;
import panta.measure.Unit;
import panta.scene.MaterialNumbers;
import panta.text.YamlNode;

/**
 * The same run at several values of one parameter, each measured where the step pauses.
 *
 * @param parameter of the first material, or else of the scene
 * @param title the parameter's, with its unit
 * @param values in SI
 * @param measures all of one kind, so that they share an axis
 * @param unit in which the measures are shown
 */
public record StepSweep(
    int line,
    String parameter,
    String title,
    List<Double> values,
    List<Expression> measures,
    Unit unit,
    boolean logX,
    boolean logY) {
  private static final int MOST_VALUES = 12;
  private static final int MOST_MEASURES = 4;

  static StepSweep read(YamlNode node, ClaimReader claims) {
    node.allowOnly("vary", "values", "measure", "unit", "log");
    StepSetup setup = claims.setup();
    String name = node.get("vary").text();
    List<YamlNode> values = node.get("values").items();
    List<YamlNode> measured = node.get("measure").oneOrMore();
    if (values.size() < 2
        || values.size() > MOST_VALUES
        || measured.isEmpty()
        || measured.size() > MOST_MEASURES) {
      throw node.error(
          "A sweep has from 2 to %d values, and from 1 to %d measures."
              .formatted(MOST_VALUES, MOST_MEASURES),
          "Write it like '{vary: push, values: [2, 5, 9], measure: flow-rate of meter}'.");
    }
    values.forEach(value -> value.blame(() -> setup.with(name, value.number())));
    List<Expression> measures = measured.stream().map(claims::expression).toList();
    Dimension kind = measures.get(0).dimension();
    if (measures.stream().anyMatch(measure -> !measure.dimension().equals(kind))) {
      throw node.get("measure")
          .error("A sweep's measures share one axis.", "List measures of one kind.");
    }
    List<String> logs = LessonValues.logAxes(node);
    if (logs.contains("x")) {
      values.forEach(YamlNode::positive);
    }
    return new StepSweep(
        node.line(),
        name,
        title(setup, name),
        values.stream().map(YamlNode::number).sorted().distinct().toList(),
        measures,
        LessonValues.unit(node, Unit.standard(kind, setup.source().dimensions())),
        logs.contains("x"),
        logs.contains("y"));
  }

  private static String title(StepSetup setup, String name) {
    return MaterialNumbers.parameters(setup.first()).stream()
        .filter(parameter -> parameter.key().equals(name))
        .findFirst()
        .map(parameter -> titled(parameter.name(), parameter.unit()))
        .or(() -> setup.source().parameter(name).map(own -> titled(own.title(), own.unit())))
        .orElseThrow();
  }

  private static String titled(String words, String unit) {
    return unit.isEmpty() ? words : words + " (" + unit + ")";
  }
}
