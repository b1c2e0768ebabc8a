package panta.scene.live;

import java.util.ArrayList;
import java.util.List;

/**
 * The moments of a run, in bounded memory. When it is full it thins out, the distant past more than
 * the recent, and always keeps the first and the last. One thread at a time may call it.
 */
final class Recording {
  private static final int MOST_MOMENTS = 4000;

  private final long budget;
  private final double horizon;
  private final List<Moment> moments = new ArrayList<>();
  private long bytes;

  /**
   * @param budget in bytes
   * @param horizon how far back, in s, moments are kept about evenly
   */
  Recording(long budget, double horizon) {
    this.budget = budget;
    this.horizon = horizon;
  }

  /** Adds a moment, in place of any at its time or later. */
  void add(Moment moment) {
    while (!moments.isEmpty() && last().time() >= moment.time()) {
      remove(moments.size() - 1);
    }
    moments.add(moment);
    bytes += moment.bytes();
    while ((bytes > budget || moments.size() > MOST_MOMENTS) && moments.size() > 2) {
      remove(leastMissed());
    }
  }

  private void remove(int index) {
    bytes -= moments.remove(index).bytes();
  }

  private int leastMissed() {
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < moments.size() - 1; i++) {
      double gap = moments.get(i + 1).time() - moments.get(i - 1).time();
      double missed = gap / Math.max(horizon, last().time() - moments.get(i).time());
      if (missed < least) {
        least = missed;
        best = i;
      }
    }
    return best;
  }

  /** A copy of them all, oldest first. */
  List<Moment> moments() {
    return List.copyOf(moments);
  }

  int size() {
    return moments.size();
  }

  /** About how much memory it holds. */
  long bytes() {
    return bytes;
  }

  Moment last() {
    return moments.get(moments.size() - 1);
  }

  /** The latest moment at or before a time in s, or else the first. */
  Moment at(double time) {
    return moments.get(indexAt(time));
  }

  /** The earliest moment after a time in s, or else the last. */
  Moment after(double time) {
    return moments.get(Math.min(indexAt(time) + 1, moments.size() - 1));
  }

  /** The latest moment before a time in s, or else the first. */
  Moment before(double time) {
    return at(Math.nextDown(time));
  }

  private int indexAt(double time) {
    int low = 0;
    int high = moments.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (moments.get(middle).time() <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
