package panta.scene.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import panta.sph.world.World;

/**
 * The playhead of one run from its start: what is shown, and what the solvers must do next. It
 * lives on the run's thread, which calls {@link #work} between commands.
 */
final class Player {
  /** The fewest pictures a real second that slow motion should give. */
  private static final double PICTURES_PER_SECOND = 30;

  /** How far playback may fall behind and still hurry to make it up, in ns. */
  private static final long GRACE_NANOS = 100_000_000;

  private final History history;
  private final Speedometer achieved = new Speedometer(1, 0.25);
  private final Speedometer possible = new Speedometer(2, 3);
  private final List<Consumer<Tanks>> edits = new ArrayList<>();

  /** What to tell those who wait, once they can see the state that it is about. */
  private final List<Runnable> news;

  private Moment shown;
  private double speed;
  private @Nullable PlaybackGoal playing;
  private @Nullable PlaybackGoal computing;
  private double computingFrom;

  /** When the moment shown was due, and when it really came, in ns. */
  private long dueNanos;

  private long shownNanos;

  Player(History history, double speed, List<Runnable> news) {
    this.history = history;
    this.speed = speed;
    this.news = news;
    this.shown = history.recording().at(0);
  }

  RunState state() {
    RunState.Phase phase = playing != null ? RunState.Phase.PLAYING : RunState.Phase.PAUSED;
    double progress = 0;
    if (history.retracing()) {
      phase = RunState.Phase.CATCHING_UP;
      progress = shown.time() > 0 ? history.time() / shown.time() : 0;
    } else if (computing != null) {
      phase = RunState.Phase.COMPUTING;
      progress = (history.time() - computingFrom) / (computing.until() - computingFrom);
    }
    return new RunState(
        phase,
        shown.frames(),
        shown.time(),
        history.retracing() ? shown.time() : history.recording().last().time(),
        speed,
        phase == RunState.Phase.PLAYING ? achieved.speed(speed) : 0,
        possible.speed(Double.NaN),
        progress,
        Map.copyOf(history.failures()));
  }

  List<Moment> moments() {
    return history.recording().moments();
  }

  Moment shown() {
    return shown;
  }

  boolean playing() {
    return playing != null;
  }

  /** Whether the picture is an old one, with no edit yet under way. */
  boolean lookingBack() {
    return edits.isEmpty() && shown.time() < history.time();
  }

  void setSpeed(double chosen) {
    speed = chosen;
    restartClock();
  }

  void play(PlaybackGoal goal) {
    if (playing == null) {
      restartClock();
    }
    pause();
    playing = goal;
    arrive(shown);
  }

  void pause() {
    stopPlaying(false);
  }

  void seek(double time) {
    cancelRetracing();
    shown = history.recording().at(time);
    restartClock();
  }

  void step(int direction) {
    pause();
    cancelRetracing();
    Recording recording = history.recording();
    if (direction > 0 && shown.time() >= recording.last().time() && !history.stuck()) {
      stride(Double.POSITIVE_INFINITY);
      history.record();
    }
    shown = direction > 0 ? recording.after(shown.time()) : recording.before(shown.time());
  }

  void computeAhead(PlaybackGoal goal) {
    stopComputing(false);
    if (!history.retracing() && history.time() >= goal.until()) {
      news.add(() -> goal.outcome().complete(true));
      return;
    }
    computing = goal;
    computingFrom = history.retracing() ? 0 : history.time();
  }

  void cancel() {
    pause();
    stopComputing(false);
    cancelRetracing();
  }

  /**
   * Queues a change to the moment shown. If that is in the past, its future is dropped.
   *
   * @param wanted the worlds whose materials the user has chosen, perhaps in that dropped future
   */
  void edit(Consumer<Tanks> change, List<World> wanted) {
    if (lookingBack() && history.canRetrace(shown.time())) {
      computingFrom = 0;
      history.rewind(shown.time());
      edits.add(tanks -> tanks.adoptMaterials(wanted));
    }
    edits.add(change);
  }

  /** Applies the edits that are waiting, if the solvers are at the moment that they are for. */
  void applyEdits() {
    if (!edits.isEmpty() && !history.retracing()) {
      edits.forEach(history::edit);
      edits.clear();
      shown = history.record();
    }
  }

  /**
   * Does a little of whatever is to be done.
   *
   * @return how long to wait for a command before the next call, in ns
   */
  long work() {
    if (history.retracing()) {
      history.retrace();
      restartClock();
      applyEdits();
      return 0;
    }
    if (computing != null) {
      compute(computing);
      return 0;
    }
    return playing == null ? Long.MAX_VALUE : advance(playing);
  }

  private void compute(PlaybackGoal goal) {
    if (history.time() < goal.until() && !history.stuck()) {
      stride(goal.until());
    }
    boolean finished = history.time() >= goal.until() || history.stuck();
    if (finished || history.time() - history.recording().last().time() >= interval() / 2) {
      history.record();
    }
    if (finished) {
      stopComputing(history.failures().isEmpty());
    }
  }

  /** Shows the next moment when it is due, and computes it first if there is none. */
  private long advance(PlaybackGoal goal) {
    if (shown.time() >= history.recording().last().time()) {
      if (history.stuck()) {
        stopPlaying(false);
        return 0;
      }
      if (System.nanoTime() < dueNanos) {
        return dueNanos - System.nanoTime();
      }
      // The solvers never run ahead of the picture, so an edit acts on what the user sees.
      stride(goal.until());
      show(history.record());
      return 0;
    }
    Moment next = history.recording().after(shown.time());
    long wait = dueNanos + nanosBetween(shown, next) - System.nanoTime();
    if (wait <= 0) {
      show(next);
    }
    return Math.max(0, wait);
  }

  private void show(Moment next) {
    long now = System.nanoTime();
    achieved.add(next.time() - shown.time(), (now - shownNanos) / 1e9);
    dueNanos = Math.max(dueNanos + nanosBetween(shown, next), now - GRACE_NANOS);
    shownNanos = now;
    arrive(next);
  }

  private void arrive(Moment moment) {
    shown = moment;
    PlaybackGoal goal = playing;
    if (goal != null && goal.condition().test(moment.frames())) {
      stopPlaying(true);
    } else if (goal != null && moment.time() >= goal.until()) {
      stopPlaying(goal.timed());
    }
  }

  private long nanosBetween(Moment from, Moment to) {
    return (long) (1e9 * (to.time() - from.time()) / speed);
  }

  private void stride(double limit) {
    double before = history.time();
    long started = System.nanoTime();
    history.stride(interval(), limit);
    possible.add(history.time() - before, (System.nanoTime() - started) / 1e9);
  }

  private double interval() {
    return speed / PICTURES_PER_SECOND;
  }

  private void restartClock() {
    dueNanos = System.nanoTime();
    shownNanos = dueNanos;
    achieved.clear();
  }

  private void cancelRetracing() {
    if (history.retracing()) {
      history.stopRetracing();
    }
    applyEdits();
  }

  private void stopPlaying(boolean success) {
    PlaybackGoal goal = playing;
    playing = null;
    if (goal != null) {
      news.add(() -> goal.outcome().complete(success));
    }
  }

  private void stopComputing(boolean success) {
    PlaybackGoal goal = computing;
    computing = null;
    if (goal != null) {
      if (!history.retracing() && history.time() > history.recording().last().time()) {
        history.record();
      }
      restartClock();
      news.add(() -> goal.outcome().complete(success));
    }
  }

  /** Tells all who wait that nothing more will come. It leaves the solvers alone. */
  void abandon() {
    pause();
    PlaybackGoal goal = computing;
    if (goal != null) {
      news.add(() -> goal.outcome().complete(false));
    }
  }
}
