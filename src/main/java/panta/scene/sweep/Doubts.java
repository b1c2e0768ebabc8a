package panta.scene.sweep;

import java.util.Optional;
import java.util.stream.IntStream;
import panta.measure.Measure;
import panta.scene.known.Prediction;
import panta.scene.results.MeasuredRun;

/** Finds the reasons not to take a run's reading at face value. */
public final class Doubts {
  /** A reading has settled if the run's last quarter changed it by less than this share. */
  private static final double SETTLED = 0.02;

  /** A miss of this share is more than even the roughest known answer explains. */
  private static final double FAR = 0.2;

  private Doubts() {}

  /** A sentence about a reading and its value in SI; empty if there is nothing to say. */
  public static Optional<String> about(MeasuredRun run, Observable reading, double value) {
    String name = "'" + reading.title() + "' ";
    if (!Double.isFinite(value)) {
      return Optional.of(name + "has no value: nothing was there to read.");
    }
    Prediction known = reading.known(run.scene()).orElse(null);
    if (known == null) {
      return Optional.empty();
    }
    if (unsettled(run, reading)) {
      return Optional.of(name + "was still changing when the run ended.");
    }
    double miss = Math.abs(value / known.value() - 1);
    if (known.value() == 0 || miss < FAR) {
      return Optional.empty();
    }
    String cause =
        capped(run) ? " Part of the flow is at the viscosity cap, which a longer run raises." : "";
    return Optional.of(name + "is " + Math.round(100 * miss) + "% from the known answer." + cause);
  }

  private static boolean capped(MeasuredRun run) {
    double end = run.scene().duration();
    return new Observable.Final(Measure.PEAK_VISCOSITY, null).read(run, end)
        >= 0.99 * new Observable.Final(Measure.VISCOSITY_CAP, null).read(run, end);
  }

  /** The change is set against the reading's greatest size, so that one near 0 can settle too. */
  private static boolean unsettled(MeasuredRun run, Observable reading) {
    double[] eighths =
        IntStream.rangeClosed(0, 8)
            .mapToDouble(eighth -> reading.read(run, run.scene().duration() * eighth / 8))
            .toArray();
    double greatest = 0;
    for (double value : eighths) {
      greatest = Double.isNaN(value) ? greatest : Math.max(greatest, Math.abs(value));
    }
    return Math.abs(eighths[8] - eighths[6]) > SETTLED * greatest;
  }
}
