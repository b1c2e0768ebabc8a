package panta.scene.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import panta.sph.SolverException;
import panta.text.BadInputException;

/** The thread of a run: it takes commands, lets the {@link Player} work, and reports. */
final class RunLoop implements Runnable {
  /** While the picture is held, progress is reported no more often than this, in ns. */
  private static final long PROGRESS_NANOS = 50_000_000;

  private final BlockingQueue<Runnable> commands = new LinkedBlockingQueue<>();
  private final List<Runnable> news = new ArrayList<>();
  private final Consumer<RunState> listener;
  private final int tankCount;
  private volatile RunState state;
  private volatile boolean closed;
  private volatile long recordedBytes;
  private @Nullable History history;
  private @Nullable Player player;
  private @Nullable String breakdown;
  private long reportedNanos;

  RunLoop(int tankCount, double speed, Consumer<RunState> listener) {
    this.tankCount = tankCount;
    this.listener = listener;
    state =
        new RunState(RunState.Phase.STARTING, List.of(), 0, 0, speed, 0, Double.NaN, 0, Map.of());
  }

  RunState state() {
    return state;
  }

  long recordedBytes() {
    return recordedBytes;
  }

  /** Queues a command. One that cannot be carried out, now or ever, gets its fallback instead. */
  synchronized void send(Consumer<Player> command, Runnable fallback) {
    if (closed) {
      fallback.run();
      return;
    }
    commands.add(
        () -> {
          Player present = player;
          boolean carriedOut = false;
          try {
            if (present != null) {
              command.accept(present);
              carriedOut = true;
            }
          } finally {
            if (!carriedOut) {
              news.add(fallback);
            }
          }
        });
  }

  /** Queues a fresh start at a speed. If the run was playing, it plays on until a time in s. */
  void restart(Supplier<History> fresh, double speed, double until) {
    commands.add(
        () -> {
          boolean wasPlaying = player != null && player.playing();
          if (!closed) {
            drop();
            breakdown = null;
            History started = fresh.get();
            history = started;
            player = new Player(started, speed, news);
            if (wasPlaying) {
              player.play(PlaybackGoal.to(until));
            }
          }
        });
  }

  /** On the run's thread: does something once the next state has been reported. */
  void afterReport(Runnable action) {
    news.add(action);
  }

  synchronized void close() {
    closed = true;
  }

  @Override
  public void run() {
    try {
      long wait = 0;
      while (!closed) {
        wait = turn(commands.poll(wait, TimeUnit.NANOSECONDS));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      close();
      drop();
      commands.forEach(Runnable::run);
      tellNews();
    }
  }

  /** Obeys all waiting commands, or else does some work. Returns how long to wait, in ns. */
  private long turn(@Nullable Runnable first) {
    long wait = 0;
    try {
      if (first != null) {
        // Only those here already: a flood of commands must not starve the solvers.
        int waiting = commands.size();
        first.run();
        for (int i = 0; i < waiting; i++) {
          commands.remove().run();
        }
      }
      if (player != null) {
        player.applyEdits();
      }
      if (first != null) {
        report(true);
      }
      wait = player == null ? Long.MAX_VALUE : player.work();
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      drop();
      breakdown =
          explain(e instanceof CompletionException && e.getCause() != null ? e.getCause() : e);
    }
    report(false);
    return wait;
  }

  private static String explain(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "There is not enough memory for this scene. Choose a lower quality.";
    }
    if (failure instanceof BadInputException || failure instanceof SolverException) {
      return String.valueOf(failure.getMessage());
    }
    return "The simulation met a fault in Panta (" + failure + "). Reset to start again.";
  }

  private void report(boolean always) {
    RunState next = player != null ? player.state() : brokenState();
    recordedBytes = history == null ? 0 : history.recording().bytes();
    boolean onlyProgress = next.busy() && next.phase() == state.phase() && news.isEmpty();
    long now = System.nanoTime();
    if (!closed
        && !next.equals(state)
        && (always || !onlyProgress || now - reportedNanos > PROGRESS_NANOS)) {
      state = next;
      reportedNanos = now;
      listener.accept(next);
    }
    tellNews();
  }

  private RunState brokenState() {
    if (breakdown == null) {
      return state;
    }
    Map<Integer, String> failures = new HashMap<>();
    for (int tank = 0; tank < tankCount; tank++) {
      failures.put(tank, breakdown);
    }
    return new RunState(
        RunState.Phase.PAUSED,
        state.frames(),
        state.time(),
        state.time(),
        state.speed(),
        0,
        Double.NaN,
        0,
        Map.copyOf(failures));
  }

  private void tellNews() {
    List<Runnable> told = List.copyOf(news);
    news.clear();
    told.forEach(Runnable::run);
  }

  private void drop() {
    if (player != null) {
      player.abandon();
    }
    if (history != null) {
      history.close();
    }
    player = null;
    history = null;
  }
}
