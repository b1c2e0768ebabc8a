package panta.cli;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import panta.scene.live.Moment;
import panta.scene.saved.MomentWriter;
import panta.sph.Frame;
import panta.sph.Solver;

/**
 * Hands a run's moments to writers. It uses the steps that the run takes anyway, so that a video
 * never changes the results.
 */
final class RunRecorder implements Closeable {
  private static final class Schedule {
    private final MomentWriter writer;

    /** Between moments, in s. */
    private final double interval;

    /** How many moments have fallen due, and the time in s of the last one given. */
    private long due;

    private double given = -1;

    Schedule(MomentWriter writer, double interval) {
      this.writer = writer;
      this.interval = interval;
    }

    void give(Moment moment) throws IOException {
      if (moment.time() > given) {
        writer.add(moment);
        given = moment.time();
      }
    }
  }

  private final List<Schedule> schedules = new ArrayList<>();

  /** Adds a writer that wants a moment every so many seconds, and the last. */
  void add(MomentWriter writer, double interval) {
    schedules.add(new Schedule(writer, interval));
  }

  boolean idle() {
    return schedules.isEmpty();
  }

  void see(Solver solver) throws IOException {
    Moment moment = null;
    for (Schedule schedule : schedules) {
      long due = (long) (solver.time() / schedule.interval + 1e-6) + 1;
      if (due > schedule.due) {
        moment = moment == null ? moment(solver.frame()) : moment;
        schedule.give(moment);
        schedule.due = due;
      }
    }
  }

  /** Gives a moment to every writer. */
  void see(Moment moment) throws IOException {
    for (Schedule schedule : schedules) {
      schedule.give(moment);
    }
  }

  static Moment moment(Frame frame) {
    return new Moment(frame.time(), List.of(frame));
  }

  /** Completes the files, at a last moment. */
  void finish(Moment last) throws IOException {
    see(last);
    for (Schedule schedule : schedules) {
      schedule.writer.finish();
    }
  }

  @Override
  public void close() throws IOException {
    for (Schedule schedule : schedules) {
      schedule.writer.close();
    }
  }
}
