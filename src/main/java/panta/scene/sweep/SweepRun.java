package panta.scene.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import panta.scene.Capacity;
import panta.scene.Scene;
import panta.scene.build.ThinPlaces;
import panta.scene.results.MeasuredRun;
import panta.text.BadInputException;
import panta.text.Suggestions;

/**
 * A sweep under way. Its runs go side by side, as many as the threads and the memory allow, and
 * give the same numbers however many that is.
 */
public final class SweepRun implements AutoCloseable {
  private final Sweep sweep;
  private final Consumer<SweepPoint> listener;
  private final ExecutorService pool;
  private final List<Future<SweepPoint>> points = new ArrayList<>();

  /** Of each run, from 0 to 1. */
  private final AtomicReferenceArray<DoubleSupplier> progress;

  /** Whether every value gives the same run. */
  private final boolean idle;

  private volatile boolean cancelled;

  SweepRun(Sweep sweep, int threads, Consumer<SweepPoint> listener) {
    this.sweep = sweep;
    this.listener = listener;
    List<Scene> scenes = sweep.values().stream().map(sweep::at).toList();
    idle =
        sweep.values().stream().distinct().count() > 1
            && scenes.stream().allMatch(scene -> same(scene, scenes.get(0)));
    long together = Math.min(threads, scenes.size());
    for (Scene scene : scenes) {
      Capacity.checkMemory(scene.world(), 1);
      together = Math.min(together, Capacity.copiesThatFit(scene.world()));
    }
    int each = (int) (threads / together);
    progress =
        new AtomicReferenceArray<>(
            scenes.stream().<DoubleSupplier>map(scene -> () -> 0).toArray(DoubleSupplier[]::new));
    pool = Executors.newFixedThreadPool((int) together, SweepRun::thread);
    IntStream.range(0, scenes.size())
        .forEach(index -> points.add(pool.submit(() -> run(index, scenes.get(index), each))));
    pool.shutdown();
  }

  private static boolean same(Scene one, Scene other) {
    return one.world().equals(other.world()) && one.instruments().equals(other.instruments());
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "panta-sweep");
    thread.setDaemon(true);
    return thread;
  }

  private SweepPoint run(int index, Scene scene, int threads) {
    List<Double> readings = new ArrayList<>();
    List<String> warnings = new ArrayList<>(ThinPlaces.withWarningsOf(scene));
    warnings.removeAll(sweep.scene().warnings());
    if (idle) {
      warnings.add(
          Suggestions.quote(sweep.variable().name())
              + " changes nothing: no formula uses it, or the material that did has been replaced.");
    }
    String failure = null;
    try (MeasuredRun run = new MeasuredRun(scene, threads)) {
      progress.set(index, run::progress);
      for (Observable reading : sweep.readings()) {
        try {
          readings.add(reading.read(run, scene.duration()));
        } catch (BadInputException e) {
          readings.add(Double.NaN);
          failure = e.getMessage();
          continue;
        }
        Doubts.about(run, reading, readings.get(readings.size() - 1)).ifPresent(warnings::add);
      }
      warnings.addAll(run.warnings());
    } finally {
      progress.set(index, () -> 1);
    }
    SweepPoint point =
        new SweepPoint(
            index,
            sweep.values().get(index),
            List.copyOf(readings),
            List.copyOf(warnings),
            failure);
    if (!cancelled) {
      listener.accept(point);
    }
    return point;
  }

  /** From 0 to 1. Any thread may ask. */
  public double progress() {
    return IntStream.range(0, progress.length())
        .mapToDouble(index -> progress.get(index).getAsDouble())
        .average()
        .orElseThrow();
  }

  /** Whether the run at an index of the sweep's values has ended, or been cancelled. */
  public boolean done(int index) {
    return points.get(index).isDone();
  }

  /**
   * Waits for the point at an index of the sweep's values.
   *
   * @throws CancellationException if the sweep was cancelled before it, or this thread interrupted
   */
  public SweepPoint await(int index) {
    try {
      return points.get(index).get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** Waits for all the points, and gives them in the order of the values. */
  public List<SweepPoint> await() {
    return IntStream.range(0, points.size()).mapToObj(this::await).toList();
  }

  /** Cancels what is left, without waiting. The points so far stand. */
  @Override
  public void close() {
    cancelled = true;
    // The waiting ones go first, or a thread that is set free would start one.
    for (int index = points.size() - 1; index >= 0; index--) {
      points.get(index).cancel(true);
    }
    pool.shutdownNow();
  }
}
