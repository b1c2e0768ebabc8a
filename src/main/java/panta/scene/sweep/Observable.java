package panta.scene.sweep;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import panta.measure.Measure;
import panta.scene.Scene;
import panta.scene.known.Prediction;
import panta.scene.results.MeasuredRun;
import panta.scene.results.Subjects;

/** One number that is taken from each run of a sweep. */
public interface Observable {
  /** For a column or an axis, such as "flow-rate of meter". */
  String title();

  /** Its SI unit in a tank of 2 or 3 dimensions. */
  String unit(int dimensions);

  /**
   * Its value in SI; NaN if there is none.
   *
   * @param end the time in s that is meant, unless it names one of its own
   */
  double read(MeasuredRun run, double end);

  /** What the scene's known answer says that it is, once the flow has settled. */
  Optional<Prediction> known(Scene scene);

  /**
   * A measure at the end of the run.
   *
   * @param subject an instrument's or a body's name; null for all the material
   */
  record Final(Measure measure, @Nullable String subject) implements Observable {
    @Override
    public String title() {
      return subject == null ? measure.title() : measure.title() + " of " + subject;
    }

    @Override
    public String unit(int dimensions) {
      return measure.unit(dimensions);
    }

    @Override
    public double read(MeasuredRun run, double end) {
      return run.at(end, tank -> tank.read(measure, subject, OptionalDouble.empty()));
    }

    @Override
    public Optional<Prediction> known(Scene scene) {
      return Subjects.instrument(scene, measure, subject)
          .flatMap(
              instrument ->
                  scene
                      .knownAnswer()
                      .flatMap(answer -> answer.predict(scene.world(), instrument, measure)));
    }
  }
}
