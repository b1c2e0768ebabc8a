package panta.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import panta.lesson.claim.Claim;
import panta.lesson.claim.ClaimMeasurement;
import panta.lesson.claim.ClaimParser;
import panta.lesson.claim.Conditions;
import panta.lesson.claim.Expression;
import panta.measure.Dimension;
import panta.measure.Instrument;
import panta.measure.Measurable;
import panta.measure.Measure;
import panta.measure.Quantity;
import panta.scene.Scene;
import panta.scene.results.Subjects;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.YamlNode;

/** Reads a step's claims and graphs, and refuses any that name what its setup does not have. */
record ClaimReader(StepSetup setup, NameResolver resolver) {
  private static final int MOST_CURVES = 8;
  private static final Set<Dimension> ACROSS =
      Set.of(
          Dimension.TIME,
          Dimension.RATE,
          Dimension.STRESS,
          Dimension.LENGTH,
          Dimension.TEMPERATURE,
          Dimension.NONE);

  Claim claim(YamlNode node) {
    return claim(node, node.text());
  }

  Claim claim(YamlNode node, String text) {
    return node.blame(() -> resolved(ClaimParser.claim(text, node.line(), instruments())));
  }

  Claim answer(YamlNode node, String text) {
    return node.blame(() -> resolved(ClaimParser.answer(text, node.line(), instruments())));
  }

  private List<Instrument> instruments() {
    return setup.stage().instruments();
  }

  private Claim resolved(Claim claim) {
    Claim.Stretch stretch = claim.stretch();
    List<Conditions> ends =
        stretch == null
            ? List.of(claim.conditions())
            : Stream.of(stretch.from(), stretch.to())
                .map(time -> claim.conditions().with(Dimension.TIME, time))
                .toList();
    ends.forEach(at -> claim.measurements().forEach(measurement -> resolve(measurement, at)));
    return claim;
  }

  /** Something to measure where the step pauses. */
  Expression expression(YamlNode node) {
    return node.blame(
        () -> {
          Expression expression = ClaimParser.expression(node.text(), instruments());
          expression.measurements().forEach(measurement -> resolve(measurement, Conditions.NONE));
          return expression;
        });
  }

  /** A measure of something in the tank, and nothing more. */
  ClaimMeasurement readout(YamlNode node) {
    if (expression(node) instanceof ClaimMeasurement one
        && one.ofTank()
        && one.pick() == ClaimMeasurement.Pick.MOMENT
        && one.places().isEmpty()
        && one.changes().isEmpty()
        && one.conditions().equals(Conditions.NONE)) {
      return one;
    }
    throw node.error("The tank cannot read this out.", "Write it like 'speed of ball'.");
  }

  Graph graph(YamlNode node, String... otherKeys) {
    node.without(otherKeys).allowOnly("x", "y", "log", "curves");
    List<String> logs = LessonValues.logAxes(node);
    Graph.Axis x = axis(node.get("x"), logs.contains("x"));
    Graph.Axis y = axis(node.get("y"), logs.contains("y"));
    if (!ACROSS.contains(x.dimension())) {
      throw node.get("x")
          .error(
              "'x' must be a time, a shear rate, a stress, a height, a temperature or a strain.",
              "Write it like '0 to 2 s'.");
    }
    Conditions end = Conditions.NONE.with(x.dimension(), x.high().value());
    List<Expression> curves = new ArrayList<>();
    for (YamlNode curve : node.get("curves").oneOrMore()) {
      curves.add(curve.blame(() -> curve(curve.text(), y, end)));
    }
    if (curves.isEmpty() || curves.size() > MOST_CURVES) {
      throw node.error(
          "A graph has from 1 to " + MOST_CURVES + " curves.", "List them in 'curves'.");
    }
    return new Graph(node.line(), x, y, List.copyOf(curves));
  }

  private Expression curve(String text, Graph.Axis y, Conditions end) {
    Expression curve = ClaimParser.expression(text, instruments());
    ClaimParser.requireAlike(y.dimension(), curve.dimension());
    curve.measurements().forEach(measurement -> resolve(measurement, end));
    return curve;
  }

  private static Graph.Axis axis(YamlNode node, boolean logarithmic) {
    List<Quantity> range = node.blame(() -> ClaimParser.range(node.text()));
    double low = range.get(0).value();
    double high = range.get(1).value();
    if ((logarithmic && low < 1e-12) || high - low < 1e-12 || Math.max(high, -low) > 1e15) {
      throw node.error(
          "An axis cannot show this range.", "Keep it moderate, and above zero if logarithmic.");
    }
    return new Graph.Axis(range.get(0), range.get(1), logarithmic);
  }

  private void resolve(ClaimMeasurement measurement, Conditions around) {
    Measurable measure = measurement.measure();
    Conditions at = around.and(measurement.conditions());
    measure.needs().forEach(dimension -> at.require(dimension, measure));
    String subject = measurement.subject();
    if (!(measure instanceof Measure tank)) {
      if (subject != null && setup.material(subject).isEmpty()) {
        resolver.material(subject);
      }
      setup.materialOf(measurement, resolver.names());
      return;
    }
    measurement.places().forEach(place -> resolver.place(place, setup));
    Scene scene = setup.tankOf(measurement, resolver.names()).scene();
    try {
      Subjects.check(scene, tank, subject);
    } catch (BadInputException e) {
      boolean material = subject != null && setup.material(subject, resolver.names()).isPresent();
      throw material
          ? new BadInputException(e.problem(), e.fix() + " A material goes after 'in'.")
          : e;
    }
    for (double time :
        new double[] {at.find(Dimension.TIME).orElse(0), measurement.from(), measurement.to()}) {
      requireWithin(time, scene.duration());
    }
  }

  static void requireWithin(double time, double duration) {
    if (time < 0 || time > duration * (1 + 1e-9)) {
      throw new BadInputException(
          "The scene lasts from 0 to %s s, which leaves out %s s."
              .formatted(Numbers.format(duration), Numbers.format(time, 4)),
          "Choose a time within it, or give the scene a longer duration.");
    }
  }
}
