package panta.lesson.claim;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One reading, such as "highest depth of ball in ketchup from 0 s to 0.2 s".
 *
 * @param subject a body or a material; null for all the material in the tank, or the step's own
 * @param places the materials, scenes and qualities named after "in", which choose the run
 * @param from the start of the stretch of time for a highest or lowest value, in s
 * @param to its end in s; NaN for the time at which the step pauses
 */
public record ClaimMeasurement(
    Pick pick,
    Measure measure,
    @Nullable String subject,
    List<String> places,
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
