package panta.lesson.check;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import panta.scene.Capacity;
import panta.scene.Scene;
import panta.scene.known.KnownAnswer;
import panta.sph.Solver;
import panta.sph.SolverException;
import panta.text.BadInputException;
import panta.text.Numbers;

/**
 * One tank, simulated only as far as it has been asked about. It is measured at fixed moments, so
 * what it says does not depend on the order of the questions.
 */
final class Run implements AutoCloseable {
  private static final int FEWEST_MOMENTS = 100;
  private static final int MOST_MOMENTS = 1000;

  /** Particles times steps. It keeps a check from running for ever. */
  private static final double MOST_WORK = 2e9;

  private final Solver solver;
  private final @Nullable KnownAnswer known;
  private final double interval;
  private final List<TankMeasures> snapshots = new ArrayList<>();
  private final long particles;
  private @Nullable BadInputException failure;

  Run(Scene scene, int threads) {
    Capacity.checkMemory(scene.world(), 1);
    double duration = scene.duration();
    interval =
        Math.max(
            duration / MOST_MOMENTS, Math.min(scene.outputInterval(), duration / FEWEST_MOMENTS));
    known = scene.knownAnswer().orElse(null);
    particles = Math.max(100, scene.particles());
    solver = new Solver(scene.world(), threads);
    snapshots.add(TankMeasures.of(solver.frame(), known, null));
  }

  /** Between its moments, in s. */
  double interval() {
    return interval;
  }

  /**
   * The tank after some intervals.
   *
   * @throws CancellationException if the thread is interrupted
   */
  TankMeasures moment(int index) {
    while (snapshots.size() <= index) {
      if (failure != null) {
        throw failure;
      }
      try {
        advanceTo(snapshots.size() * interval);
        snapshots.add(TankMeasures.of(solver.frame(), known, snapshots.get(snapshots.size() - 1)));
      } catch (SolverException e) {
        String time = Numbers.format(solver.time(), 3);
        failure =
            new BadInputException("The solver stopped at " + time + " s.", "" + e.getMessage());
      }
    }
    return snapshots.get(index);
  }

  private void advanceTo(double time) {
    while (solver.time() < time) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      if ((double) solver.statistics().steps() * particles > MOST_WORK) {
        throw new BadInputException(
            "This run is past the limit of " + Numbers.format(MOST_WORK) + " particle steps.",
            "Use a coarser or a shorter scene.");
      }
      solver.step(time);
    }
  }

  @Override
  public void close() {
    solver.close();
  }
}
