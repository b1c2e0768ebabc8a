package panta.ui.sweep;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import panta.scene.Scene;
import panta.scene.known.Prediction;
import panta.scene.results.MeasuredRun;
import panta.scene.sweep.Observable;
import panta.ui.common.Texts;
import panta.ui.instrument.Trace;

/** Which value of a reading stands for a whole run. */
public enum SweepStatistic {
  FINAL,
  HIGHEST,
  LOWEST;

  Observable of(Trace reading) {
    Observable.Final last =
        new Observable.Final(
            reading.measure(), reading.subject().isEmpty() ? null : reading.subject());
    return this == FINAL ? last : new Extreme(last, this == HIGHEST);
  }

  /** Theory gives only the settled flow, so it has no known answer. */
  private record Extreme(Observable.Final reading, boolean highest) implements Observable {
    @Override
    public String title() {
      return Texts.of(SweepStatistic.class).get(highest ? "highest" : "lowest", reading.title());
    }

    @Override
    public String unit(int dimensions) {
      return reading.unit(dimensions);
    }

    @Override
    public double read(MeasuredRun run, double end) {
      DoubleStream values =
          run.during(
                  0,
                  end,
                  tank -> tank.read(reading.measure(), reading.subject(), OptionalDouble.empty()))
              .filter(Double::isFinite);
      return (highest ? values.max() : values.min()).orElse(Double.NaN);
    }

    @Override
    public Optional<Prediction> known(Scene scene) {
      return Optional.empty();
    }
  }
}
