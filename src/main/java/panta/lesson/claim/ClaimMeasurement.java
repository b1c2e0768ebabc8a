package panta.lesson.claim;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.measure.Dimension;
import panta.measure.Measurable;
import panta.measure.Measure;
import panta.scene.results.MeasuredRun;
import panta.scene.results.TankReadings;

/**
 * One reading, such as "highest depth of ball in ketchup from 0 s to 0.2 s".
 *
 * @param subject an instrument, a body or a material; null for all the material in the tank, or the
 *     step's own
 * @param places the materials, scenes and qualities named after "in", which choose the run
 * @param changes the parameters named after "with", of the scene or the material, in SI
 * @param from the start of the stretch of time for a highest or lowest value, in s
 * @param to its end in s; NaN for the time at which the step pauses
 */
public record ClaimMeasurement(
    Pick pick,
    Measurable measure,
    @Nullable String subject,
    List<String> places,
    Map<String, Double> changes,
    Conditions conditions,
    double from,
    double to)
    implements Expression {

  /** Which value to take out of a run. */
  public enum Pick {
    MOMENT,
    HIGHEST,
    LOWEST
  }

  /** Whether it is read in the tank, and not from a material by itself. */
  public boolean ofTank() {
    return measure instanceof Measure;
  }

  /** Whether it is taken at whatever time the claim around it gives. */
  boolean followsTime() {
    return pick == Pick.MOMENT
        && conditions.find(Dimension.TIME).isEmpty()
        && (ofTank() || measure.needs().contains(Dimension.TIME));
  }

  /** Its value in SI at one moment of a run. It must be of the tank. */
  public double read(TankReadings tank, Conditions at) {
    return tank.read((Measure) measure, subject, at.find(Dimension.LENGTH));
  }

  /**
   * Its value in SI in a run. It must be of the tank.
   *
   * @param end the time in s that is meant where none is given
   */
  public double read(MeasuredRun run, Conditions at, DoubleSupplier end) {
    ToDoubleFunction<TankReadings> reading = tank -> read(tank, at);
    if (pick == Pick.MOMENT) {
      return run.at(at.find(Dimension.TIME).orElseGet(end), reading);
    }
    DoubleStream values =
        run.during(from, Double.isNaN(to) ? end.getAsDouble() : to, reading)
            .filter(value -> !Double.isNaN(value));
    return (pick == Pick.HIGHEST ? values.max() : values.min()).orElse(Double.NaN);
  }

  @Override
  public Dimension dimension() {
    return measure.dimension();
  }

  @Override
  public double evaluate(Instruments instruments, Conditions at) {
    return instruments.measure(this, at.and(conditions));
  }

  @Override
  public Stream<ClaimMeasurement> measurements() {
    return Stream.of(this);
  }
}
