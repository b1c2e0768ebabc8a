package panta.ui.instrument;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.measure.Readings;
import panta.scene.live.Moment;
import panta.sph.BodyState;
import panta.sph.Frame;
import panta.sph.world.Body;

/**
 * What one instrument has read in one tank, along the timeline. One thread at a time may use it.
 */
final class ReadingLog {
  static final int MOST = 1000;

  /**
   * @param time in s
   * @param source weak, so that the timeline can let go of it
   * @param body the one that a gauge is on; another of the same name starts its depth afresh
   */
  record Entry(double time, Readings readings, WeakReference<Frame> source, Optional<Body> body) {}

  private final Instrument instrument;
  private final int tank;
  private final List<Entry> entries = new ArrayList<>();

  /** The last entry made, and the one that it followed. A new frame is asked for several times. */
  private @Nullable Entry latest;

  private @Nullable Entry latestFollowed;

  ReadingLog(Instrument instrument, int tank) {
    this.instrument = instrument;
    this.tank = tank;
  }

  /**
   * Forgets what the timeline no longer leads up to, and reads what it has gained.
   *
   * @param shown the measures whose peaks are kept when the log is thinned
   * @param stop asked after each moment
   * @return whether it has read them all
   */
  boolean catchUp(List<Moment> moments, List<Measure> shown, BooleanSupplier stop) {
    int next = moments.size();
    while (!entries.isEmpty()) {
      Entry last = entries.get(entries.size() - 1);
      while (next > 0 && moments.get(next - 1).time() > last.time()) {
        next--;
      }
      if (next > 0 && moments.get(next - 1).frames().get(tank) == last.source().get()) {
        break;
      }
      entries.remove(entries.size() - 1);
    }
    for (next = entries.isEmpty() ? 0 : next; next < moments.size(); next++) {
      entries.add(read(moments.get(next), entries.size()));
      if (entries.size() > MOST) {
        thin(shown);
      }
      if (stop.getAsBoolean()) {
        return next == moments.size() - 1;
      }
    }
    return true;
  }

  /** Its entries before a moment, and then one of that moment. */
  List<Entry> upTo(Moment moment) {
    List<Entry> earlier =
        new ArrayList<>(entries.stream().takeWhile(entry -> entry.time() < moment.time()).toList());
    earlier.add(read(moment, earlier.size()));
    return earlier;
  }

  private Entry read(Moment moment, int after) {
    Frame frame = moment.frames().get(tank);
    Entry before = after > 0 ? entries.get(after - 1) : null;
    if (latest != null
        && latest.source().get() == frame
        && latest.time() == moment.time()
        && Objects.equals(before, latestFollowed)) {
      return latest;
    }
    Optional<Body> body =
        instrument instanceof Instrument.Gauge gauge
            ? Optional.ofNullable(gauge.body()).flatMap(frame::body).map(BodyState::body)
            : Optional.empty();
    Readings readings =
        before != null && before.body().equals(body)
            ? before.readings().next(frame)
            : Readings.of(instrument, frame);
    latest = new Entry(moment.time(), readings, new WeakReference<>(frame), body);
    latestFollowed = before;
    return latest;
  }

  /**
   * Drops an entry from where they are densest, but none that holds a highest or a lowest value.
   */
  private void thin(List<Measure> shown) {
    Set<Integer> peaks = new HashSet<>();
    for (Measure measure : shown) {
      double[] values =
          entries.stream().mapToDouble(entry -> entry.readings().get(measure)).toArray();
      Comparator<Integer> order = Comparator.comparingDouble(index -> values[index]);
      List<Integer> read =
          IntStream.range(0, values.length)
              .filter(index -> !Double.isNaN(values[index]))
              .boxed()
              .toList();
      read.stream().min(order).ifPresent(peaks::add);
      read.stream().max(order).ifPresent(peaks::add);
    }
    IntStream.range(1, entries.size() - 1)
        .boxed()
        .filter(index -> !peaks.contains(index))
        .min(
            Comparator.comparingDouble(
                index -> entries.get(index + 1).time() - entries.get(index - 1).time()))
        .ifPresent(index -> entries.remove((int) index));
  }
}
