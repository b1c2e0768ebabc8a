package panta.scene.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import panta.rheology.Material;
import panta.sph.Solver;
import panta.sph.world.World;

/** The solvers of a run, kept on one clock. One thread at a time may call it. */
final class Tanks implements AutoCloseable {
  /** How long one stride should take at most, in ns, so that commands and pictures keep coming. */
  private static final long STRIDE_NANOS = 25_000_000;

  /** Several tanks must cut a step short to meet, so they take about this many between meetings. */
  private static final int FEWEST_STEPS = 3;

  private final List<LiveTank> tanks = new ArrayList<>();
  private final ExecutorService workers;

  /** The simulated time between meetings that fits in a stride, in s. */
  private double affordable = 1e-4;

  /** One tank gets all the threads; several share them out, a tank at a time. */
  Tanks(List<World> worlds, int threads) {
    workers =
        Executors.newFixedThreadPool(
            Math.min(threads, worlds.size()), work -> LiveRun.daemon(work, "panta-solver"));
    try {
      worlds.forEach(world -> tanks.add(new LiveTank(world, Math.max(1, threads / worlds.size()))));
    } catch (RuntimeException | OutOfMemoryError e) {
      close();
      throw e;
    }
  }

  List<LiveTank> each() {
    return tanks;
  }

  /** In s. */
  double time() {
    return tanks.stream().mapToDouble(LiveTank::time).max().orElse(0);
  }

  long steps() {
    return tanks.stream().mapToLong(LiveTank::steps).max().orElse(0);
  }

  /** Gives each tank the materials of its world in a list, where they differ. */
  void adoptMaterials(List<World> worlds) {
    for (int index = 0; index < tanks.size(); index++) {
      List<Material> present = tanks.get(index).frame().world().materials();
      List<Material> wanted = worlds.get(index).materials();
      tanks
          .get(index)
          .edit(
              solver ->
                  IntStream.range(0, wanted.size())
                      .filter(i -> !wanted.get(i).equals(present.get(i)))
                      .forEach(i -> solver.setMaterial(i, wanted.get(i))));
    }
  }

  boolean allFailed() {
    return failures().size() == tanks.size();
  }

  Map<Integer, String> failures() {
    Map<Integer, String> failures = new TreeMap<>();
    for (int index = 0; index < tanks.size(); index++) {
      String failure = tanks.get(index).failure();
      if (failure != null) {
        failures.put(index, failure);
      }
    }
    return failures;
  }

  /**
   * Moves on by about one picture's worth of simulated time, or by less if that takes too long. A
   * lone solver keeps to steps of its own choosing, unless they are longer than a picture's worth.
   *
   * @param interval between pictures, in s
   * @param limit a time in s that it stops at exactly
   * @return what repeats this stride exactly on a fresh set of tanks
   */
  Consumer<Tanks> stride(double interval, double limit) {
    long started = System.nanoTime();
    if (tanks.size() == 1) {
      double enough = Math.min(limit, time() + interval / 2);
      int steps = 0;
      do {
        step(interval, limit);
        steps++;
      } while (time() < enough && !allFailed() && System.nanoTime() - started < STRIDE_NANOS);
      int count = steps;
      return again -> {
        for (int i = 0; i < count; i++) {
          again.step(interval, limit);
        }
      };
    }
    double length = Math.min(interval, affordable);
    double target = limit - time() < 1.25 * length ? limit : time() + length;
    long stepsBefore = steps();
    advanceTo(target);
    double inTime = (double) STRIDE_NANOS / Math.max(1, System.nanoTime() - started);
    double inSteps = (double) FEWEST_STEPS / Math.max(1, steps() - stepsBefore);
    affordable = length * Math.min(2, Math.max(inTime, inSteps));
    return again -> again.advanceTo(target);
  }

  private void step(double interval, double limit) {
    tanks
        .get(0)
        .run(
            solver ->
                solver.step(
                    limit - solver.time() < 1.25 * interval ? limit : solver.time() + interval));
  }

  private void advanceTo(double target) {
    Consumer<Solver> advance = solver -> solver.advanceTo(target);
    CompletableFuture<Void> all =
        CompletableFuture.allOf(
            tanks.stream()
                .map(tank -> CompletableFuture.runAsync(() -> tank.run(advance), workers))
                .toArray(CompletableFuture<?>[]::new));
    try {
      all.get();
    } catch (ExecutionException e) {
      throw new CompletionException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CompletionException(e);
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
    tanks.forEach(LiveTank::close);
  }
}
