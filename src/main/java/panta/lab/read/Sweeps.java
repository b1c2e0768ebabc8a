package panta.lab.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import panta.lab.Point;

/** Cuts points into sweeps where the rate turns back, or jumps back and starts again. */
final class Sweeps {
  private static final int FEWEST_POINTS = 4;

  /** The share of the whole range by which the rate must retreat to have turned. */
  private static final double RETREAT = 0.3;

  /** Logarithms of rates that differ by less are one rate, read twice. */
  private static final double SAME_RATE = 0.01;

  private Sweeps() {}

  /** Rows in no order, and pieces that continue one another, stay as one sweep. */
  static List<List<Point>> cut(List<Point> points) {
    return cut(points, logarithms(points));
  }

  private static double[] logarithms(List<Point> points) {
    return points.stream().mapToDouble(point -> Math.log(point.shearRate())).toArray();
  }

  /** Whether the points hold a sweep up and a sweep down. */
  static boolean turnsBack(List<Point> points) {
    return cut(points).stream()
            .map(sweep -> sweep.get(0).shearRate() < sweep.get(sweep.size() - 1).shearRate())
            .distinct()
            .count()
        > 1;
  }

  /** Whether the rate goes one way, and the stress closely with it. */
  static boolean isClean(List<Point> points) {
    return turns(logarithms(points)).isEmpty() && correlation(points) > 0.9;
  }

  /** The same for any values, by the rates or whatever else was swept, on an even scale. */
  static <T> List<List<T>> cut(List<T> points, double[] rates) {
    List<Integer> turns = turns(rates);
    List<Integer> cuts = new ArrayList<>(List.of(0));
    for (int i = 0; i < turns.size(); i++) {
      int turn = turns.get(i);
      boolean jumpedHere = i > 0 && turns.get(i - 1) == turn - 1;
      boolean readTwice =
          Math.abs(rates[turn] - rates[turn - 1]) < SAME_RATE
              && Math.abs(rates[turn] - rates[turn + 1]) >= SAME_RATE;
      boolean jumpsOn = i + 1 < turns.size() && turns.get(i + 1) == turn + 1;
      if (!jumpedHere) {
        cuts.add(readTwice && !jumpsOn ? turn : turn + 1);
      }
    }
    cuts.add(points.size());
    List<List<T>> sweeps = new ArrayList<>();
    for (int i = 1; i < cuts.size(); i++) {
      if (cuts.get(i) - cuts.get(i - 1) < FEWEST_POINTS
          || (i > 1 && !overlap(rates, cuts.get(i - 2), cuts.get(i - 1), cuts.get(i)))) {
        return List.of(points);
      }
      sweeps.add(List.copyOf(points.subList(cuts.get(i - 1), cuts.get(i))));
    }
    return sweeps;
  }

  /** The indices of the peaks and troughs, apart from the two ends. */
  private static List<Integer> turns(double[] rates) {
    var range = Arrays.stream(rates).summaryStatistics();
    double enough = RETREAT * (range.getMax() - range.getMin());
    List<Integer> turns = new ArrayList<>();
    double direction = 0;
    int extreme = 0;
    for (int i = 1; i < rates.length; i++) {
      double change = rates[i] - rates[extreme];
      if (direction == 0 ? Math.abs(change) > enough : direction * change < -enough) {
        if (direction != 0) {
          turns.add(extreme);
        }
        direction = Math.signum(change);
        extreme = i;
      } else if (direction * change > 0) {
        extreme = i;
      }
    }
    return turns;
  }

  /** Whether two neighbouring pieces cover some of the same rates, not counting their extremes. */
  private static boolean overlap(double[] rates, int start, int middle, int end) {
    double[] one = Arrays.stream(rates, start, middle).sorted().toArray();
    double[] other = Arrays.stream(rates, middle, end).sorted().toArray();
    return Math.min(one[one.length - 2], other[other.length - 2]) >= Math.max(one[1], other[1]);
  }

  /** Whether the rate goes to and fro with no bearing on the stress, as noise at rest does. */
  static boolean wanders(List<Point> points) {
    return turns(logarithms(points)).size() > 2 && !(correlation(points) > 0.3);
  }

  /** Between the logarithms of rate and stress, from −1 to 1. */
  static double correlation(List<Point> points) {
    double meanRate = points.stream().mapToDouble(p -> Math.log(p.shearRate())).average().orElse(0);
    double meanStress = points.stream().mapToDouble(p -> Math.log(p.stress())).average().orElse(0);
    double together = 0;
    double rates = 0;
    double stresses = 0;
    for (Point point : points) {
      double rate = Math.log(point.shearRate()) - meanRate;
      double stress = Math.log(point.stress()) - meanStress;
      together += rate * stress;
      rates += rate * rate;
      stresses += stress * stress;
    }
    return together / Math.sqrt(rates * stresses);
  }
}
