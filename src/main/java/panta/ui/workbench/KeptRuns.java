package panta.ui.workbench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import panta.scene.Capacity;
import panta.scene.Scene;
import panta.scene.live.LiveRun;
import panta.scene.live.RunState;

/**
 * Runs that the user has looked away from, paused, so that coming back computes nothing twice. When
 * there are too many, or they take too much memory, those that cost least to repeat go first.
 */
final class KeptRuns {
  private static final int MOST = 4;

  /**
   * @param touched whether the user reached into it
   * @param fastest the highest playback speed that it was recorded for
   */
  record Kept(LiveRun run, boolean touched, double fastest, long bytes) {
    /** In real seconds. */
    double cost() {
      double cost = run.state().recordedUntil() / run.state().possibleSpeed();
      return Double.isNaN(cost) ? 0 : cost;
    }
  }

  private final List<Kept> kept = new ArrayList<>();
  private final long budget;

  /**
   * @param budget in bytes, which a run in use shares
   */
  KeptRuns(long budget) {
    this.budget = budget;
  }

  /** Takes a run over. It is closed if it has computed nothing. */
  void keep(LiveRun run, boolean touched, double fastest) {
    RunState state = run.state();
    if (state.recordedUntil() > 0 && state.failures().isEmpty() && !run.loaded()) {
      run.cancel();
      take(run.scenes()).ifPresent(older -> older.run().close());
      kept.add(new Kept(run, touched, fastest, solverBytes(run.scenes()) + run.recordedBytes()));
    } else {
      run.close();
    }
  }

  /** Hands back the run of some scenes, if it has one. */
  Optional<Kept> take(List<Scene> scenes) {
    Optional<Kept> found =
        kept.stream().filter(one -> one.run().scenes().equals(scenes)).findFirst();
    found.ifPresent(kept::remove);
    return found;
  }

  /** Closes runs until those that are left fit beside a run of some scenes. */
  void makeRoomFor(List<Scene> scenes) {
    long room = kept.isEmpty() ? 0 : budget - solverBytes(scenes);
    while (!kept.isEmpty()
        && (kept.size() > MOST || kept.stream().mapToLong(Kept::bytes).sum() > room)) {
      Kept cheapest = Collections.min(kept, Comparator.comparingDouble(Kept::cost));
      kept.remove(cheapest);
      cheapest.run().close();
    }
  }

  void close() {
    kept.forEach(one -> one.run().close());
    kept.clear();
  }

  private static long solverBytes(List<Scene> scenes) {
    return scenes.size() * Capacity.solverBytes(scenes.get(0).world());
  }
}
