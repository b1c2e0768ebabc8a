package panta.ui.instrument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.scene.live.Moment;

/**
 * Reads instruments along a run's timeline, on a thread that all readers share. An instrument that
 * is placed late, or moved, reads the past too. The moment on show is never kept waiting for that.
 */
final class TimelineReader {
  private static final Executor THREAD =
      new ThreadPoolExecutor(
          0,
          1,
          30,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          work -> {
            Thread thread = new Thread(work, "panta-readings");
            thread.setDaemon(true);
            return thread;
          });

  /** How long it reads the past before it reports, in ns. */
  private static final long TURN_NANOS = 30_000_000;

  /**
   * @param subjects for each tank, the instruments to read by their names
   * @param timeline null until it is known; it may lag behind the moment on show
   * @param run tells one run from the next
   */
  record Request(
      List<Map<String, Instrument>> subjects,
      List<Trace> traces,
      Moment shown,
      @Nullable List<Moment> timeline,
      int run) {}

  private record Key(Instrument instrument, int tank) {}

  private final AtomicReference<@Nullable Request> waiting = new AtomicReference<>();
  private final BiConsumer<Request, Logbook> listener;
  private Map<Key, ReadingLog> logs = new HashMap<>();

  /** The listener is called on the reader's thread. */
  TimelineReader(BiConsumer<Request, Logbook> listener) {
    this.listener = listener;
  }

  /** Takes the place of any request that has yet to be begun. */
  void ask(Request request) {
    if (waiting.getAndSet(request) == null) {
      THREAD.execute(this::turn);
    }
  }

  private void turn() {
    Request request = Objects.requireNonNull(waiting.getAndSet(null));
    long deadline = System.nanoTime() + TURN_NANOS;
    List<Moment> timeline = request.timeline();
    Map<Key, ReadingLog> kept = new HashMap<>();
    List<Map<String, List<ReadingLog.Entry>>> tanks = new ArrayList<>();
    boolean complete = true;
    for (int tank = 0; tank < request.subjects().size(); tank++) {
      Map<String, List<ReadingLog.Entry>> read = new HashMap<>();
      for (var subject : request.subjects().get(tank).entrySet()) {
        Key key = new Key(subject.getValue(), tank);
        ReadingLog log = logs.getOrDefault(key, new ReadingLog(key.instrument(), tank));
        if (timeline != null && !(key.instrument() instanceof Instrument.ProfileLine)) {
          List<Measure> shown =
              request.traces().stream()
                  .filter(trace -> trace.subject().equals(subject.getKey()))
                  .map(Trace::measure)
                  .toList();
          complete &= log.catchUp(timeline, shown, () -> System.nanoTime() > deadline);
        }
        kept.put(key, log);
        read.put(subject.getKey(), log.upTo(request.shown()));
      }
      tanks.add(read);
    }
    logs = kept;
    boolean reaches =
        timeline != null && timeline.get(timeline.size() - 1).time() >= request.shown().time();
    listener.accept(request, new Logbook(request.shown().time(), tanks, complete && reaches));
    if (!complete && waiting.compareAndSet(null, request)) {
      THREAD.execute(this::turn);
    }
  }
}
