package panta.scene.results;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import panta.scene.Capacity;
import panta.scene.Scene;
import panta.sph.Solver;
import panta.sph.SolverException;
import panta.text.BadInputException;
import panta.text.Numbers;

/**
 * One tank, simulated only as far as it has been asked about. It is measured at fixed moments, so
 * what it says does not depend on the order of the questions.
 */
public final class MeasuredRun implements AutoCloseable {
  private static final int FEWEST_MOMENTS = 100;
  private static final int MOST_MOMENTS = 1000;

  /** Particles times steps. It keeps a check from running for ever. */
  private static final double MOST_WORK = 2e9;

  private final Scene scene;
  private final Solver solver;
  private final double interval;
  private final List<TankReadings> snapshots = new ArrayList<>();
  private final long particles;
  private @Nullable BadInputException failure;

  /** How far it has been simulated, in s. */
  private volatile double reached;

  public MeasuredRun(Scene scene, int threads) {
    Capacity.checkMemory(scene.world(), 1);
    this.scene = scene;
    double duration = scene.duration();
    interval =
        Math.max(
            duration / MOST_MOMENTS, Math.min(scene.outputInterval(), duration / FEWEST_MOMENTS));
    particles = Math.max(100, scene.particles());
    solver = new Solver(scene.world(), threads);
    snapshots.add(TankReadings.start(scene, solver.frame()));
  }

  public Scene scene() {
    return scene;
  }

  /** The share of its scene's duration that has been simulated. Any thread may ask. */
  public double progress() {
    return Math.min(1, reached / scene.duration());
  }

  /** The solver's doubts so far, as sentences. */
  public List<String> warnings() {
    return solver.statistics().warnings();
  }

  /** Between its moments, in s. */
  public double interval() {
    return interval;
  }

  /**
   * The tank after some intervals.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public TankReadings moment(int index) {
    while (snapshots.size() <= index) {
      if (failure != null) {
        throw failure;
      }
      try {
        advanceTo(snapshots.size() * interval);
        snapshots.add(snapshots.get(snapshots.size() - 1).next(solver.frame()));
      } catch (SolverException e) {
        String time = Numbers.format(solver.time(), 3);
        failure =
            new BadInputException("The solver stopped at " + time + " s.", "" + e.getMessage());
      }
    }
    return snapshots.get(index);
  }

  /** A reading at a time in s, on the line between the moments before and after it. */
  public double at(double time, ToDoubleFunction<TankReadings> reading) {
    double place = Math.max(0, time) / interval;
    int before = (int) Math.floor(place + 1e-6);
    double value = reading.applyAsDouble(moment(before));
    if (place - before < 1e-6) {
      return value;
    }
    double next = reading.applyAsDouble(moment(before + 1));
    return next == value ? value : value + (place - before) * (next - value);
  }

  /** A reading at each moment from one time up to another, and at that other; in s. */
  public DoubleStream during(double from, double to, ToDoubleFunction<TankReadings> reading) {
    return DoubleStream.concat(
        IntStream.iterate(
                (int) Math.ceil(from / interval - 1e-6), i -> i * interval < to, i -> i + 1)
            .mapToDouble(i -> reading.applyAsDouble(moment(i))),
        DoubleStream.of(at(to, reading)));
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
      reached = solver.time();
    }
  }

  @Override
  public void close() {
    solver.close();
  }
}
