package panta.scene.live;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import panta.rheology.Material;
import panta.scene.Capacity;
import panta.scene.Scene;
import panta.sph.Frame;
import panta.sph.Solver;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;

/**
 * One scene, or several on one clock, running on a thread of its own. Any thread may call it, and
 * no call waits for a solver: commands are carried out in order, between steps. It starts paused,
 * and a paused run uses no processor time.
 *
 * <p>An edit acts on the moment shown. If the user has scrubbed back, what followed that moment is
 * dropped, and fresh solvers retrace the run up to it ({@link RunState.Phase#CATCHING_UP}). Only a
 * scene's own duration can be retraced: in free play beyond it, an edit jumps to the newest moment.
 *
 * <p>The listener, conditions and futures are called on the run's thread, so they must be quick.
 */
public final class LiveRun implements AutoCloseable {
  /**
   * What a run may use.
   *
   * @param recordingBytes memory for the timeline
   */
  public record Resources(int threads, long recordingBytes) {
    /**
     * Leaves the window one processor, unless the {@code panta.threads} property says otherwise.
     */
    public static Resources usual() {
      Runtime runtime = Runtime.getRuntime();
      int threads =
          Integer.getInteger("panta.threads", Math.min(8, runtime.availableProcessors() - 1));
      return new Resources(Math.max(1, threads), Math.min(256 << 20, runtime.maxMemory() / 8));
    }
  }

  private final Resources resources;
  private final RunLoop loop;
  private final Thread thread;
  private final List<Scene> scenes;
  private final double duration;

  private volatile double speed;
  private boolean loaded;

  /** Starts laying out the scenes, at the first one's playback speed. */
  public LiveRun(List<Scene> scenes, Consumer<RunState> listener) {
    this(scenes, Resources.usual(), listener);
  }

  public LiveRun(List<Scene> scenes, Resources resources, Consumer<RunState> listener) {
    this.scenes = new ArrayList<>(scenes);
    this.resources = resources;
    this.duration = scenes.stream().mapToDouble(Scene::duration).max().orElseThrow();
    this.speed = scenes.get(0).playbackSpeed();
    this.loop = new RunLoop(scenes.size(), speed, listener);
    reset();
    thread = daemon(loop, "panta-run");
    thread.start();
  }

  static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /** The latest state that the listener was given. */
  public RunState state() {
    return loop.state();
  }

  /** The scenes, with the materials that they have been given since. */
  public synchronized List<Scene> scenes() {
    return List.copyOf(scenes);
  }

  /** About how much memory the timeline holds, in bytes. */
  public long recordedBytes() {
    return loop.recordedBytes();
  }

  /** The timeline as it stands after every earlier command, oldest first; for a video. */
  public CompletableFuture<List<Moment>> moments() {
    CompletableFuture<List<Moment>> moments = new CompletableFuture<>();
    loop.send(player -> moments.complete(player.moments()), () -> moments.complete(List.of()));
    return moments;
  }

  /** Completes when every earlier command has been taken up and its state reported. */
  public CompletableFuture<RunState> settled() {
    CompletableFuture<RunState> settled = new CompletableFuture<>();
    Runnable answer = () -> settled.complete(state());
    loop.send(player -> loop.afterReport(answer), answer);
    return settled;
  }

  /** Plays to the scene's duration and pauses there. From there, it plays on without end. */
  public void play() {
    send(
        player ->
            player.play(
                PlaybackGoal.to(
                    player.shown().time() < duration ? duration : Double.POSITIVE_INFINITY)));
  }

  /**
   * Plays to a time in s, which may be infinite, and pauses there.
   *
   * @return true on arrival; false if it was paused, reset, told otherwise or failed first
   */
  public CompletableFuture<Boolean> playTo(double time) {
    return run(PlaybackGoal.to(time), Player::play);
  }

  /**
   * Plays, and pauses at the first picture that meets a condition or else at a time in s.
   *
   * @return whether the condition was met
   */
  public CompletableFuture<Boolean> playUntil(Predicate<List<Frame>> condition, double latest) {
    return run(new PlaybackGoal(latest, condition, false, new CompletableFuture<>()), Player::play);
  }

  public void pause() {
    send(Player::pause);
  }

  /** Pauses, and moves on by one picture. */
  public void step() {
    send(player -> player.step(1));
  }

  /** Pauses, and moves back by one picture. */
  public void stepBack() {
    send(player -> player.step(-1));
  }

  /** Shows the recorded moment at or before a time in s. Playing goes on from there. */
  public void seek(double time) {
    send(player -> player.seek(time));
  }

  /** Starts again with the present materials and an empty timeline. Playing goes on. */
  public synchronized void reset() {
    restart(List.of());
  }

  /**
   * Puts a saved run's moments in the timeline, and shows the first. A saved run holds too little
   * to compute on from, so an edit starts the scene again.
   */
  public synchronized void load(List<Moment> moments) {
    restart(moments);
  }

  /** Whether the timeline is that of a saved run. */
  public synchronized boolean loaded() {
    return loaded;
  }

  private void leaveSavedRun() {
    if (loaded) {
      reset();
    }
  }

  private void restart(List<Moment> saved) {
    loaded = !saved.isEmpty();
    List<World> worlds = worlds();
    loop.restart(
        () -> {
          Capacity.checkMemory(worlds.get(0), worlds.size());

          History history = new History(worlds, resources.threads(), resources.recordingBytes());
          if (!saved.isEmpty()) {
            history.load(saved);
          }
          return history;
        },
        speed,
        duration);
  }

  /** In simulated seconds per real second, above zero. */
  public synchronized void setSpeed(double chosen) {
    if (!(chosen > 0 && chosen < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("speed must be above 0 and finite, but is " + chosen);
    }
    speed = chosen;
    send(player -> player.setSpeed(chosen));
  }

  /**
   * Computes up to a time in s as fast as it can, with the picture held. If the run is playing, or
   * is told to meanwhile, it then plays smoothly from the recording.
   *
   * @return whether it got there, with no tank failing
   */
  public CompletableFuture<Boolean> computeAhead(double until) {
    return run(PlaybackGoal.to(until), Player::computeAhead);
  }

  /** Stops computing ahead or catching up, and pauses. What has been computed is kept. */
  public void cancel() {
    send(Player::cancel);
  }

  /** Changes one of a tank's materials at once, and for every later {@link #reset}. */
  public synchronized void setMaterial(int tank, int index, Material material) {
    Scene scene = scenes.get(tank);
    if (!scene.world().materials().get(index).equals(material)) {
      scenes.set(tank, scene.withMaterial(index, material));
      leaveSavedRun();
      List<World> wanted = worlds();
      Consumer<Solver> change = solver -> solver.setMaterial(index, material);
      send(player -> player.edit(tanks -> tanks.each().get(tank).edit(change), wanted));
    }
  }

  /** Adds a rigid body to every tank, in place of any of the same name. */
  public void add(Body.Rigid body) {
    editAll(solver -> solver.add(body), player -> true);
  }

  /** Dyes the material that is inside a region in every tank, as 0xRRGGBB. */
  public void dye(Shape region, int colour) {
    editAll(solver -> solver.dye(region, colour), player -> true);
  }

  /** Pulls a rigid body toward a point in every tank. A null target lets go. */
  public void pull(String name, @Nullable Vector target) {
    editBody(name, solver -> solver.pull(name, target));
  }

  /** Removes from every tank a rigid body that {@link #add} added. */
  public void remove(String name) {
    editBody(name, solver -> solver.remove(name));
  }

  /** A body that is not in the moment shown is no reason to drop that moment's future. */
  private void editBody(String name, Consumer<Solver> change) {
    editAll(
        change,
        player -> !player.lookingBack() || player.shown().frames().get(0).body(name).isPresent());
  }

  private synchronized void editAll(Consumer<Solver> change, Predicate<Player> applies) {
    leaveSavedRun();
    List<World> wanted = worlds();
    send(
        player -> {
          if (applies.test(player)) {
            player.edit(tanks -> tanks.each().forEach(tank -> tank.edit(change)), wanted);
          }
        });
  }

  private List<World> worlds() {
    return scenes.stream().map(Scene::world).toList();
  }

  private void send(Consumer<Player> command) {
    loop.send(command, () -> {});
  }

  private CompletableFuture<Boolean> run(
      PlaybackGoal goal, BiConsumer<Player, PlaybackGoal> start) {
    loop.send(player -> start.accept(player, goal), () -> goal.outcome().complete(false));
    return goal.outcome();
  }

  /** Ends the run's threads after the step in hand. The listener hears no more. */
  @Override
  public void close() {
    loop.close();
    // A stride of stiff materials can take minutes, and would hold its memory and a processor.
    thread.interrupt();
  }
}
