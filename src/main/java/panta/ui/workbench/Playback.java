package panta.ui.workbench;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import org.jspecify.annotations.Nullable;
import panta.rheology.Material;
import panta.scene.Scene;
import panta.scene.live.LiveRun;
import panta.scene.live.Moment;
import panta.scene.live.RunState;
import panta.sph.Frame;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;

/**
 * The clock of a {@link Workbench}: its live run, as observable state on the interface's thread.
 * Nothing here waits for a solver, and reports that come faster than they are shown are skipped.
 */
public final class Playback {
  private static final RunState STARTING =
      new RunState(RunState.Phase.STARTING, List.of(), 0, 0, 1, 0, Double.NaN, 0, Map.of());

  private final Executor interfaceThread;
  private final ReadOnlyObjectWrapper<RunState> state = new ReadOnlyObjectWrapper<>(STARTING);
  private final DoubleProperty speed = new SimpleDoubleProperty(1);
  private final AtomicBoolean reportWaiting = new AtomicBoolean();
  private KeptRuns kept = new KeptRuns(0);
  private @Nullable LiveRun run;

  /** In s. */
  private double duration = 1;

  private boolean active = true;
  private boolean playWhenActive;
  private boolean touched;

  /** Incomplete while the run has yet to take up a command to play; null after one to pause. */
  private @Nullable CompletableFuture<RunState> playAsked;

  /** Incomplete while a kept run still shows the moment at which it was left. */
  private CompletableFuture<RunState> resuming = CompletableFuture.completedFuture(STARTING);

  /** The speed for which the recording was computed ahead; NaN if it was not. */
  private double computedFor = Double.NaN;

  /** The highest speed at which any of the recording may have been made. */
  private double fastest;

  Playback(Executor interfaceThread) {
    this.interfaceThread = interfaceThread;
    speed.addListener((property, before, now) -> send(live -> live.setSpeed(now.doubleValue())));
  }

  /** From now on, keeps the runs that others replace, in some memory in bytes. */
  void keepRuns(long budget) {
    kept = new KeptRuns(budget);
  }

  /** Starts a run, paused at time 0, at the present speed. One that was kept is taken up again. */
  void start(List<Scene> tanks) {
    KeptRuns.Kept earlier = kept.take(tanks).orElse(null);
    send(live -> kept.keep(live, touched, fastest));
    kept.take(tanks).ifPresent(same -> same.run().close());
    kept.makeRoomFor(tanks);
    if (earlier != null && earlier.fastest() > speed.get()) {
      // It has too few pictures for slower motion.
      earlier.run().close();
      earlier = null;
    }
    duration = tanks.stream().mapToDouble(Scene::duration).max().orElseThrow();
    touched = earlier != null && earlier.touched();
    fastest = earlier == null ? 0 : earlier.fastest();
    computedFor = earlier == null ? Double.NaN : fastest;
    playWhenActive = false;
    playAsked = null;
    LiveRun started = earlier == null ? new LiveRun(tanks, report -> reportSoon()) : earlier.run();
    started.setSpeed(speed.get());
    started.seek(0);
    run = started;
    state.set(STARTING);
    resuming = started.settled();
    resuming.thenRun(this::reportSoon);
  }

  /** Puts a saved run's moments in the timeline of the run that was just started. */
  void load(List<Moment> moments) {
    touched = false;
    fastest = 0;
    send(live -> live.load(moments));
  }

  /** Whether the timeline is that of a saved run. */
  boolean loaded() {
    return run != null && run.loaded();
  }

  boolean started() {
    return run != null;
  }

  private void reportSoon() {
    if (!reportWaiting.getAndSet(true)) {
      interfaceThread.execute(
          () -> {
            reportWaiting.set(false);
            refresh();
          });
    }
  }

  private void refresh() {
    send(
        live -> {
          RunState now = resuming.isDone() ? live.state() : STARTING;
          if (now.recordedUntil() > state().recordedUntil()) {
            fastest = Math.max(fastest, now.speed());
          }
          state.set(now);
        });
  }

  public ReadOnlyObjectProperty<RunState> stateProperty() {
    return state.getReadOnlyProperty();
  }

  public RunState state() {
    return state.get();
  }

  /** Simulated seconds per real second, as asked for. */
  public DoubleProperty speedProperty() {
    return speed;
  }

  /** The scene's duration, in s. */
  public double duration() {
    return duration;
  }

  /** Whether it has paused at the end of the scene. */
  public boolean ended() {
    double end = loaded() ? state().recordedUntil() : duration;
    return state().phase() == RunState.Phase.PAUSED && Math.abs(state().time() / end - 1) < 1e-9;
  }

  /** Whether the user has reached into the tank or changed a material since the last start. */
  boolean touched() {
    return touched;
  }

  /** What has been recorded so far, oldest first. It completes on the run's own thread. */
  public CompletableFuture<List<Moment>> moments() {
    return run == null ? CompletableFuture.completedFuture(List.of()) : run.moments();
  }

  /** Plays to the end of the scene; from there, plays on without end. A saved run starts over. */
  public void play() {
    if (loaded() && ended()) {
      seek(0);
    }
    if (active) {
      send(LiveRun::play);
      send(live -> playAsked = live.settled());
    } else {
      playWhenActive = true;
    }
  }

  public void pause() {
    playWhenActive = false;
    playAsked = null;
    send(LiveRun::pause);
  }

  /** What the play button does. While it is computing, that stops the computing. */
  public void playOrPause() {
    if (state().busy()) {
      cancel();
    } else if (state().playing()) {
      pause();
    } else {
      play();
    }
  }

  public void step() {
    send(LiveRun::step);
  }

  public void stepBack() {
    send(LiveRun::stepBack);
  }

  /** Shows the recorded moment at or before a time in s. */
  public void seek(double time) {
    send(live -> live.seek(time));
  }

  /**
   * Starts again with the present materials. It plays if it was playing, or had played out. What
   * was computed ahead is kept while it is still true, and fine enough for the speed.
   */
  public void reset() {
    boolean playedOut = ended();
    if (loaded()
        || (!touched && speed.get() >= computedFor && state().recordedUntil() <= duration)) {
      seek(0);
    } else {
      touched = false;
      computedFor = Double.NaN;
      fastest = 0;
      send(LiveRun::reset);
    }
    if (playedOut) {
      play();
    }
  }

  /** Starts again, and plays. */
  public void replay() {
    reset();
    play();
  }

  /** Plays to a time in s, and says whether it got there. */
  public CompletableFuture<Boolean> playTo(double time) {
    return goal(live -> live.playTo(time));
  }

  /** Plays until a condition holds or else to a time in s, and says whether it held. */
  public CompletableFuture<Boolean> playUntil(Predicate<List<Frame>> condition, double latest) {
    return goal(live -> live.playUntil(condition, latest));
  }

  /** Computes up to a time in s with the picture held, and says whether it got there. */
  public CompletableFuture<Boolean> computeAhead(double until) {
    computedFor = speed.get();
    return goal(live -> live.computeAhead(until));
  }

  /** Computes the rest of the scene, then plays it smoothly from its start. */
  public void computeAll() {
    if (loaded()) {
      send(LiveRun::reset);
    } else if (state().recordedUntil() > duration) {
      reset();
    }
    LiveRun asked = run;
    computeAhead(duration)
        .thenAccept(
            done -> {
              if (done && run == asked) {
                seek(0);
                play();
              }
            });
  }

  /** Stops computing, and pauses. What has been computed is kept. */
  public void cancel() {
    playAsked = null;
    send(LiveRun::cancel);
  }

  /** While it is not active it uses no processor time. What was playing then plays on. */
  public void setActive(boolean now) {
    if (now == active) {
      return;
    }
    active = now;
    if (!now) {
      boolean aboutToPlay = playAsked != null && !playAsked.isDone();
      refresh();
      playWhenActive =
          aboutToPlay || state().playing() || state().phase() == RunState.Phase.COMPUTING;
      cancel();
    } else if (playWhenActive) {
      play();
    }
  }

  void setMaterial(int tank, int index, Material material) {
    touched = true;
    if (state().phase() == RunState.Phase.COMPUTING) {
      // A held picture would hide what the edit does.
      cancel();
      play();
    }
    send(live -> live.setMaterial(tank, index, material));
  }

  /** Puts a body into every tank, and lets time run so that it can move. */
  void add(Body.Rigid body) {
    touched = true;
    if (state().phase() == RunState.Phase.COMPUTING) {
      cancel();
    }
    send(live -> live.add(body));
    send(live -> live.playTo(Double.POSITIVE_INFINITY));
  }

  void dye(Shape region, int colour) {
    touched = true;
    if (state().phase() == RunState.Phase.COMPUTING) {
      cancel();
    }
    send(live -> live.dye(region, colour));
  }

  void pull(String name, @Nullable Vector target) {
    send(live -> live.pull(name, target));
  }

  void remove(String name) {
    send(live -> live.remove(name));
  }

  void close() {
    kept.close();
    send(LiveRun::close);
    run = null;
  }

  private void send(Consumer<LiveRun> command) {
    if (run != null) {
      command.accept(run);
    }
  }

  /** The outcome comes on the interface's thread, after the state that it is about. */
  private CompletableFuture<Boolean> goal(Function<LiveRun, CompletableFuture<Boolean>> start) {
    if (run == null) {
      return CompletableFuture.completedFuture(false);
    }
    return start
        .apply(run)
        .thenApplyAsync(
            outcome -> {
              refresh();
              return outcome;
            },
            interfaceThread);
  }
}
