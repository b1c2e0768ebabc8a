package panta.lesson.claim;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import panta.measure.Dimension;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.measure.Unit;
import panta.scene.Scene;
import panta.scene.known.Prediction;
import panta.scene.results.MeasuredRun;
import panta.scene.results.Subjects;
import panta.scene.sweep.Observable;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;

/** A reading of one run in the words of claims, such as "highest force of ball / 2". */
public record TypedReading(String title, Expression expression) implements Observable {
  /**
   * Reads the words, and checks them against a scene.
   *
   * @throws BadInputException if they make no sense, or the scene has nothing that reads them
   */
  public static TypedReading parse(String text, Scene scene) {
    try {
      Expression expression = ClaimParser.expression(text, scene.instruments());
      expression.measurements().forEach(measurement -> check(measurement, scene));
      return new TypedReading(text.strip(), expression);
    } catch (BadInputException e) {
      throw new BadInputException("In " + Suggestions.quote(text) + ": " + e.problem(), e.fix());
    }
  }

  private static void check(ClaimMeasurement measurement, Scene scene) {
    Conditions at = measurement.conditions();
    measurement.measure().needs().forEach(kind -> at.require(kind, measurement.measure()));
    if (!measurement.places().isEmpty() || !measurement.changes().isEmpty()) {
      throw new BadInputException(
          "'in' and 'with' choose another run, which only a lesson can.",
          "Set the scene or its material.");
    }
    if (measurement.measure() instanceof MaterialMeasure ofMaterial) {
      if (measurement.subject() != null) {
        // A word such as "viscosity" was probably meant of a probe.
        Measure.named(ofMaterial.word())
            .ifPresent(tank -> Subjects.check(scene, tank, measurement.subject()));
        throw new BadInputException(
            "'" + ofMaterial.word() + "' is of the scene's main material.", "Leave out 'of'.");
      }
      ofMaterial.of(scene.material(), at);
      return;
    }
    Measure measure = (Measure) measurement.measure();
    Subjects.check(scene, measure, measurement.subject());
    boolean profile =
        Subjects.instrument(scene, measure, measurement.subject()).orElse(null)
            instanceof Instrument.ProfileLine;
    if (at.find(Dimension.LENGTH).isPresent() && measure.needs().isEmpty() && !profile) {
      throw new BadInputException(
          "'" + measure.word() + "' is read at a distance only along a profile.", "Leave it out.");
    }
    for (double time :
        List.of(at.find(Dimension.TIME).orElse(0), measurement.from(), measurement.to())) {
      if (time < 0 || time > scene.duration() * (1 + 1e-9)) {
        throw new BadInputException(
            Numbers.format(time) + " s is outside the run.",
            "Give a time from 0 to " + Numbers.format(scene.duration()) + " s, or run for longer.");
      }
    }
  }

  @Override
  public String unit(int dimensions) {
    return expression instanceof ClaimMeasurement one && one.measure() instanceof Measure measure
        ? measure.unit(dimensions)
        : Unit.standard(expression.dimension(), dimensions).symbol();
  }

  @Override
  public double read(MeasuredRun run, double end) {
    return expression.evaluate(
        (measurement, at) ->
            measurement.measure() instanceof MaterialMeasure ofMaterial
                ? ofMaterial.of(run.scene().material(), at)
                : measurement.read(run, at, () -> end),
        Conditions.NONE);
  }

  /** Theory speaks of the settled flow, and so not of a time, a place or an extreme. */
  @Override
  public Optional<Prediction> known(Scene scene) {
    AtomicReference<String> label = new AtomicReference<>();
    double value =
        expression.evaluate(
            (measurement, at) -> {
              if (!(measurement.measure() instanceof Measure measure)) {
                return ((MaterialMeasure) measurement.measure()).of(scene.material(), at);
              }
              boolean settled =
                  measurement.pick() == ClaimMeasurement.Pick.MOMENT && at.equals(Conditions.NONE);
              Optional<Prediction> known =
                  new Final(measure, measurement.subject()).known(scene).filter(any -> settled);
              known.ifPresent(one -> label.set(one.label()));
              return known.map(Prediction::value).orElse(Double.NaN);
            },
            Conditions.NONE);
    return Optional.ofNullable(label.get())
        .filter(any -> Double.isFinite(value))
        .map(words -> new Prediction(words, value));
  }
}
