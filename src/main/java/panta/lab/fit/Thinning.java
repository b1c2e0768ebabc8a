package panta.lab.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import panta.lab.Datum;
import panta.lab.TestData;
import panta.lab.TestKind;

/**
 * Makes a long test short. Readings are averaged in bins that are even on its logarithmic axis, so
 * that a thousand readings in the last decade do not outweigh ten in the first.
 */
public final class Thinning {
  /** Rates that differ by less than this share are one rate, and need no reading each. */
  private static final double SAME_RATE = 0.05;

  private Thinning() {}

  /** The test itself if it has no more than twice the count. */
  public static TestData of(TestData test, int count) {
    List<Datum> values = test.values();
    if (values.size() <= 2 * count) {
      return test;
    }
    if (test.kind() == TestKind.THIXOTROPY) {
      return test.with(sampled(values, values.size() / count));
    }
    if (test.kind() == TestKind.TEMPERATURE_SWEEP) {
      return test.with(binned(values, count, Datum::x));
    }
    double end = test.kind() == TestKind.CREEP ? test.setting() : Double.NaN;
    List<Datum> few =
        new ArrayList<>(
            binned(
                values.stream().filter(one -> !(one.x() > end)).toList(),
                count,
                one -> Math.log(one.x())));
    few.addAll(
        binned(
            values.stream().filter(one -> one.x() > end).toList(),
            count,
            one -> Math.log(one.x() - end)));
    return test.with(few);
  }

  /** Every so many readings, and the last before each change of rate. */
  private static List<Datum> sampled(List<Datum> history, int stride) {
    List<Datum> few = new ArrayList<>();
    double rate = history.get(0).z();
    for (int i = 0; i < history.size(); i++) {
      boolean changes =
          i + 1 == history.size()
              || Math.abs(history.get(i + 1).z() / rate - 1)
                  > SAME_RATE * (1 + few.size() * stride / history.size());
      if (i % stride == 0 || changes) {
        few.add(history.get(i));
        rate = history.get(Math.min(i + 1, history.size() - 1)).z();
      }
    }
    return few;
  }

  private static List<Datum> binned(List<Datum> values, int count, ToDoubleFunction<Datum> place) {
    List<Datum> sorted = values.stream().sorted(Comparator.comparingDouble(place)).toList();
    List<Datum> few = new ArrayList<>();
    double width =
        sorted.isEmpty()
            ? 0
            : (place.applyAsDouble(sorted.get(sorted.size() - 1))
                    - place.applyAsDouble(sorted.get(0)))
                / count;
    for (int start = 0, end = 0; start < sorted.size(); start = end) {
      while (end < sorted.size()
          && place.applyAsDouble(sorted.get(end))
              <= place.applyAsDouble(sorted.get(start)) + width) {
        end++;
      }
      List<Datum> bin = sorted.subList(start, end);
      few.add(
          new Datum(
              mean(bin, Datum::x),
              Math.exp(mean(bin, one -> Math.log(one.y()))),
              Math.exp(mean(bin, one -> Math.log(one.z()))),
              bin.get(0).line()));
    }
    return few;
  }

  private static double mean(List<Datum> bin, ToDoubleFunction<Datum> part) {
    return bin.stream().mapToDouble(part).average().orElseThrow();
  }
}
