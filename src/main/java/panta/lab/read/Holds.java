package panta.lab.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import panta.lab.Point;

/** Finds the points at which the instrument held one rate or one stress instead of sweeping. */
final class Holds {
  /** Rates within this factor of each other are one rate. */
  private static final double SAME_RATE = 1.02;

  /** A sweep covers at least this factor in rate. */
  static final double LEAST_SWEEP = 1.2;

  static final int FEWEST_ROWS = 6;

  /** Holds at this many rates are themselves a sweep, with several readings at each. */
  static final int LEVELS_OF_A_SWEEP = 4;

  /** A first or last hold this many times as long as the others is no part of their sweep. */
  private static final double OUTLASTS = 2.5;

  private record Run(int start, int end) {}

  private Holds() {}

  /** The points of holds at one rate, with the start-up that leads into a long one. */
  static BitSet atOneRate(List<Point> points) {
    BitSet held = new BitSet();
    if (spread(points, Point::shearRate) < LEAST_SWEEP) {
      held.set(0, points.size());
      return held;
    }
    List<Run> runs = runs(points);
    int longest = runs.stream().mapToInt(run -> run.end - run.start).max().orElse(0);
    if (levels(points, runs) >= LEVELS_OF_A_SWEEP && 2 * longest < points.size()) {
      int usual =
          runs.stream().mapToInt(run -> run.end - run.start).sorted().toArray()[runs.size() / 2];
      Stream.of(runs.get(0), runs.get(runs.size() - 1))
          .filter(run -> run.end - run.start > OUTLASTS * usual)
          .forEach(run -> held.set(run.start, run.end));
      return held;
    }
    boolean stepped = levels(points, runs) > LEVELS_OF_A_SWEEP;
    runs.stream()
        .filter(run -> !stepped || run.end - run.start == longest)
        .filter(run -> 10 * (run.end - run.start) >= points.size())
        .forEach(run -> held.set(run.start, run.end));
    if (2 * held.cardinality() > points.size()) {
      held.set(0, held.nextSetBit(0));
      if (points.size() - held.cardinality() < FEWEST_ROWS) {
        held.set(0, points.size());
      }
    }
    return held;
  }

  /** Whether the stress is set and does not change, as in creep. */
  static boolean atOneStress(List<Point> points, boolean timed) {
    if (!timed) {
      return spread(points, Point::stress) == 1;
    }
    return spread(points.subList(points.size() / 4, points.size()), Point::stress) < 1.001;
  }

  static double spread(List<Point> points, ToDoubleFunction<Point> quantity) {
    DoubleSummaryStatistics range = points.stream().mapToDouble(quantity).summaryStatistics();
    return range.getMax() / range.getMin();
  }

  private static List<Run> runs(List<Point> points) {
    List<Run> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= points.size(); i++) {
      if (i == points.size()
          || Math.abs(Math.log(points.get(i).shearRate() / points.get(start).shearRate()))
              > Math.log(SAME_RATE)) {
        if (i - start >= FEWEST_ROWS) {
          runs.add(new Run(start, i));
        }
        start = i;
      }
    }
    return runs;
  }

  /** How many different rates are held, with a jump between them. A slow ramp holds none. */
  static int levels(List<Point> points) {
    List<Run> runs = runs(points);
    boolean jumps =
        IntStream.range(1, runs.size())
            .anyMatch(
                i ->
                    spread(
                            List.of(
                                points.get(runs.get(i - 1).start), points.get(runs.get(i).start)),
                            Point::shearRate)
                        > LEAST_SWEEP);
    return jumps ? levels(points, runs) : Math.min(1, runs.size());
  }

  private static int levels(List<Point> points, List<Run> runs) {
    int levels = 0;
    double last = 0;
    for (double rate :
        runs.stream().mapToDouble(run -> points.get(run.start).shearRate()).sorted().toArray()) {
      if (rate > last * LEAST_SWEEP) {
        levels++;
        last = rate;
      }
    }
    return levels;
  }
}
