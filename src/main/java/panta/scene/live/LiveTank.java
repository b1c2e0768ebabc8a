package panta.scene.live;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import panta.sph.Frame;
import panta.sph.Solver;
import panta.sph.SolverException;
import panta.sph.world.World;

/** One solver of a run. If it fails it stands still, and remembers why, until it is edited. */
final class LiveTank implements AutoCloseable {
  private final Solver solver;

  private @Nullable String failure;

  LiveTank(World world, int threads) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    solver = new Solver(world, threads);
    solver.stopOnInterrupt();
  }

  double time() {
    return solver.time();
  }

  long steps() {
    return solver.statistics().steps();
  }

  @Nullable String failure() {
    return failure;
  }

  /** Does some work on the solver, unless it has failed. */
  void run(Consumer<Solver> work) {
    if (failure == null) {
      try {
        work.accept(solver);
      } catch (SolverException e) {
        failure = String.valueOf(e.getMessage());
      }
    }
  }

  /** A change may cure a failure, so the solver gets another try. */
  void edit(Consumer<Solver> change) {
    failure = null;
    run(change);
  }

  Frame frame() {
    return solver.frame();
  }

  @Override
  public void close() {
    solver.close();
  }
}
