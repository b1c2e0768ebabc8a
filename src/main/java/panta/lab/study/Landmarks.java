package panta.lab.study;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import panta.lab.Datum;
import panta.lab.TestKind;

/** Reads the usual points off a sweep, by straight lines between readings on logarithmic axes. */
final class Landmarks {
  /** The linear range ends where G′ has left its plateau by this share. */
  private static final double LINEAR = 0.05;

  /** The plateau is the flattest run of this many readings before G′ has halved. */
  private static final int PLATEAU = 4;

  private Landmarks() {}

  static List<Landmark> of(NamedTest test) {
    List<Datum> values =
        test.used().values().stream().sorted(Comparator.comparingDouble(Datum::x)).toList();
    if (test.used().kind() == TestKind.FREQUENCY_SWEEP) {
      Datum crossover = crossover(values);
      return List.of(
          new Landmark(test, "crossover-frequency", crossover.x(), "rad/s"),
          new Landmark(test, "crossover-modulus", crossover.y(), "Pa"),
          new Landmark(test, "crossover-time", 1 / crossover.x(), "s"));
    }
    return test.used().kind() == TestKind.AMPLITUDE_SWEEP ? amplitude(test, values) : List.of();
  }

  private static List<Landmark> amplitude(NamedTest test, List<Datum> values) {
    int start = plateau(values);
    List<Datum> level =
        start < 0 ? List.of() : values.subList(start, Math.min(values.size(), start + PLATEAU));
    double storage =
        Math.exp(level.stream().mapToDouble(one -> Math.log(one.y())).average().orElse(Double.NaN));
    double loss =
        Math.exp(level.stream().mapToDouble(one -> Math.log(one.z())).average().orElse(Double.NaN));
    List<Datum> beyond = values.subList(Math.max(0, start), values.size());
    Datum end = lastCrossing(beyond, one -> LINEAR - Math.abs(one.y() / storage - 1));
    Datum flow = lastCrossing(beyond, one -> Math.log(one.y() / one.z()));
    // A liquid, with G″ above G′ from the start, has no yield point.
    boolean solid = storage > loss;
    return List.of(
        new Landmark(test, "plateau-storage-modulus", storage, "Pa"),
        new Landmark(test, "plateau-loss-modulus", loss, "Pa"),
        new Landmark(test, "linear-limit-strain", end.x(), ""),
        new Landmark(test, "yield-point-stress", solid ? stress(end) : Double.NaN, "Pa"),
        new Landmark(test, "flow-point-strain", flow.x(), ""),
        new Landmark(test, "flow-point-stress", stress(flow), "Pa"));
  }

  /** Where the plateau starts; −1 if G′ is nowhere level. */
  private static int plateau(List<Datum> values) {
    int length = Math.min(PLATEAU, values.size());
    double first =
        values.subList(0, length).stream().mapToDouble(Datum::y).sorted().toArray()[length / 2];
    int best = -1;
    double flattest = Double.POSITIVE_INFINITY;
    for (int i = 0;
        i + length <= values.size() && values.get(i + length - 1).y() > first / 2;
        i++) {
      var range = values.subList(i, i + length).stream().mapToDouble(Datum::y).summaryStatistics();
      double spread = range.getMax() / range.getMin() - 1;
      // An earlier run is as good as a later one that is only a little flatter.
      if (spread < 2 * LINEAR && spread < flattest - LINEAR / 2) {
        best = i;
        flattest = spread;
      }
    }
    return best;
  }

  private static double stress(Datum point) {
    return point.x() * Math.hypot(point.y(), point.z());
  }

  /** The slowest at which G′ rises through G″, or else at which it falls through it. */
  private static Datum crossover(List<Datum> values) {
    ToDoubleFunction<Datum> excess = one -> Math.log(one.y() / one.z());
    for (int sign : new int[] {1, -1}) {
      for (int i = 1; i < values.size(); i++) {
        if (sign * excess.applyAsDouble(values.get(i - 1)) < 0
            && sign * excess.applyAsDouble(values.get(i)) >= 0) {
          return between(values.get(i - 1), values.get(i), excess);
        }
      }
    }
    return between(values.get(0), values.get(0), one -> Double.NaN);
  }

  /** Where a function goes below zero for good; all NaN if it does not. */
  private static Datum lastCrossing(List<Datum> values, ToDoubleFunction<Datum> margin) {
    int last = values.size() - 1;
    while (last >= 0 && !(margin.applyAsDouble(values.get(last)) >= 0)) {
      last--;
    }
    boolean crosses = last >= 0 && last < values.size() - 1;
    return crosses
        ? between(values.get(last), values.get(last + 1), margin)
        : between(values.get(0), values.get(0), one -> Double.NaN);
  }

  private static Datum between(Datum before, Datum after, ToDoubleFunction<Datum> margin) {
    double share =
        margin.applyAsDouble(before) / (margin.applyAsDouble(before) - margin.applyAsDouble(after));
    return new Datum(
        before.x() * Math.exp(share * Math.log(after.x() / before.x())),
        before.y() * Math.exp(share * Math.log(after.y() / before.y())),
        before.z() * Math.exp(share * Math.log(after.z() / before.z())),
        0);
  }
}
