package panta.scene.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import panta.sph.world.World;

/**
 * A run's solvers and all that they have done: moments to look back at, and a journal of strides
 * and edits from which fresh solvers can retrace the run exactly.
 */
final class History implements AutoCloseable {
  private static final int LONGEST_JOURNAL = 100_000;

  /** Something done to the tanks, and the time in s on their clock afterwards. */
  private record Entry(double time, Consumer<Tanks> action) {}

  private final List<World> worlds;
  private final int threads;
  private final Recording recording;

  private final List<Entry> journal = new ArrayList<>();
  private final double duration;
  private Tanks tanks;

  /** How many of the journal's entries the present solvers have been through. */
  private int done;

  /** Whether the recording came from a file, so that the solvers have no part in it. */
  private boolean saved;

  History(List<World> worlds, int threads, long budget) {
    this.worlds = worlds;
    this.threads = threads;

    this.duration = worlds.stream().mapToDouble(World::duration).max().orElseThrow();
    this.recording = new Recording(budget, duration);
    this.tanks = new Tanks(worlds, threads);
    record();
  }

  /** Takes a saved run's moments for its own. It can be looked through, but goes no further. */
  void load(List<Moment> moments) {
    moments.forEach(this::keep);
    saved = true;
  }

  Recording recording() {
    return recording;
  }

  /** Of the solvers, in s. */
  double time() {
    return saved ? recording.last().time() : tanks.time();
  }

  /** Of the longest scene, in s. */
  double duration() {
    return duration;
  }

  Map<Integer, String> failures() {
    return tanks.failures();
  }

  boolean stuck() {
    return saved || tanks.allFailed();
  }

  /** See {@link Tanks#stride}. It records nothing. */
  void stride(double interval, double limit) {
    note(tanks.stride(interval, limit));
  }

  void edit(Consumer<Tanks> change) {
    change.accept(tanks);
    note(change);
  }

  private void note(Consumer<Tanks> action) {
    // One entry past the duration closes the journal, so that endless play takes no memory.
    boolean open = journal.isEmpty() || journal.get(journal.size() - 1).time() <= duration;
    if (open && journal.size() < LONGEST_JOURNAL) {
      journal.add(new Entry(time(), action));
      done = journal.size();
    }
  }

  /** Records the present, in place of anything at its time or later. */
  Moment record() {
    return saved
        ? recording.last()
        : keep(new Moment(time(), tanks.each().stream().map(LiveTank::frame).toList()));
  }

  private Moment keep(Moment moment) {

    recording.add(moment);
    return moment;
  }

  /** Whether the journal reaches as far as a time in s. */
  boolean canRetrace(double time) {
    return time <= duration
        && (journal.size() < LONGEST_JOURNAL || time < journal.get(done - 1).time());
  }

  /** Forgets all after a time in s, and starts fresh solvers that must {@link #retrace} to it. */
  void rewind(double time) {
    journal.removeIf(entry -> entry.time() > time);
    tanks.close();
    tanks = new Tanks(worlds, threads);
    done = 0;
  }

  boolean retracing() {
    return done < journal.size();
  }

  /** Repeats the journal's next entry. */
  void retrace() {
    journal.get(done++).action().accept(tanks);
  }

  /** Stops retracing where it has got to. */
  void stopRetracing() {
    journal.subList(done, journal.size()).clear();
  }

  @Override
  public void close() {
    tanks.close();
  }
}
