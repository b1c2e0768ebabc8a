package panta.lab.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import panta.lab.Datum;
import panta.lab.Messages;
import panta.lab.TestData;
import panta.lab.TestKind;
import panta.lab.fit.Thinning;
import panta.text.BadInputException;
import panta.text.Numbers;

/**
 * Curves at several temperatures, slid along their axis of time until they lie on one another.
 *
 * @param reference the temperature whose curve stays put, in °C
 * @param tests coldest first, as they were measured
 * @param factors a for each: its times are divided by it, and its rates multiplied
 * @param mismatch the largest typical distance between two neighbours after that, in log₁₀
 */
public record MasterCurve(
    double reference, List<NamedTest> tests, List<Double> factors, double mismatch) {
  /** Temperatures within this of each other, in K, are the same. */
  private static final double SAME = 0.5;

  /** Two curves must share this much of the shorter one's range. */
  private static final double LEAST_OVERLAP = 0.15;

  private static final int COMPARED_READINGS = 60;
  private static final int SCAN = 200;

  /**
   * Shifts each curve onto the one before it.
   *
   * @param asked the reference is the measured temperature nearest to this; if NaN, the middle one
   * @param byHand factors by temperature, in place of those that would be found
   * @throws BadInputException unless they are one kind of test at two temperatures or more
   */
  public static MasterCurve of(List<NamedTest> given, double asked, Map<Double, Double> byHand) {
    check(given);
    List<NamedTest> tests =
        given.stream().sorted(Comparator.comparingDouble(MasterCurve::temperature)).toList();
    double[] logs = new double[tests.size()];
    int anchor = (tests.size() - 1) / 2;
    for (int i = 1; i < logs.length; i++) {
      logs[i] =
          logs[i - 1]
              + bestShift(new Trace(tests.get(i - 1).used()), new Trace(tests.get(i).used()));
    }
    for (int i = 0; i < logs.length; i++) {
      anchor =
          Math.abs(temperature(tests.get(i)) - asked)
                  < Math.abs(temperature(tests.get(anchor)) - asked)
              ? i
              : anchor;
    }
    double origin = logs[anchor];
    Arrays.setAll(logs, i -> logs[i] - origin);
    byHand.forEach(
        (degrees, factor) -> {
          int[] those =
              IntStream.range(0, logs.length)
                  .filter(i -> Math.abs(temperature(tests.get(i)) - degrees) < SAME)
                  .toArray();
          if (those.length == 0 || !(factor > 1e-30 && factor < 1e30)) {
            throw new BadInputException(
                Messages.get("master.shift", Numbers.format(degrees, 4)),
                Messages.get("master.shift.fix"));
          }
          Arrays.stream(those).forEach(i -> logs[i] = Math.log(factor));
        });
    double mismatch = 0;
    for (int i = 1; i < logs.length; i++) {
      mismatch =
          Math.max(
              mismatch,
              new Trace(tests.get(i - 1).used())
                  .distance(new Trace(tests.get(i).used()), logs[i] - logs[i - 1]));
    }
    return new MasterCurve(
        temperature(tests.get(anchor)),
        tests,
        Arrays.stream(logs).map(Math::exp).boxed().toList(),
        mismatch / Math.log(10));
  }

  private static double temperature(NamedTest test) {
    return test.used().temperature();
  }

  private static void check(List<NamedTest> tests) {
    TestKind kind = tests.get(0).used().kind();
    boolean shifts =
        List.of(TestKind.FLOW, TestKind.FREQUENCY_SWEEP, TestKind.CREEP, TestKind.RELAXATION)
            .contains(kind);
    if (!shifts
        || tests.stream()
            .anyMatch(
                test ->
                    test.used().kind() != kind
                        || (kind == TestKind.CREEP && test.used().setting() > 0))) {
      throw new BadInputException(Messages.get("master.kinds"), Messages.get("master.kinds.fix"));
    }
    for (NamedTest test : tests) {
      if (Double.isNaN(temperature(test))) {
        throw new BadInputException(
            Messages.get("master.unknown", test.name(), test.file()),
            Messages.get("master.unknown.fix"));
      }
    }
    var range = tests.stream().mapToDouble(MasterCurve::temperature).summaryStatistics();
    if (range.getMax() - range.getMin() < SAME) {
      throw new BadInputException(Messages.get("master.one"), Messages.get("master.unknown.fix"));
    }
  }

  /**
   * The logarithm of the factor: a scan of every shift that overlaps enough, narrowed three times.
   */
  private static double bestShift(Trace fixed, Trace moved) {
    double overlap = LEAST_OVERLAP * Math.min(fixed.span(), moved.span());
    double low = fixed.x[0] - moved.x[moved.x.length - 1] + overlap;
    double high = fixed.x[fixed.x.length - 1] - moved.x[0] - overlap;
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 3; round++) {
      double step = (high - low) / SCAN;
      for (int i = 0; i <= SCAN; i++) {
        double distance = fixed.distance(moved, low + i * step);
        best = distance < least ? low + i * step : best;
        least = Math.min(least, distance);
      }
      low = Math.max(low, best - step);
      high = Math.min(high, best + step);
    }
    return best;
  }

  /** Each test at the reference temperature. */
  public List<NamedTest> shifted() {
    List<NamedTest> shifted = new ArrayList<>();
    for (int i = 0; i < tests.size(); i++) {
      TestData data = tests.get(i).used();
      double factor = isTimed(data) ? 1 / factors.get(i) : factors.get(i);
      shifted.add(
          tests
              .get(i)
              .with(
                  data.with(
                      data.values().stream()
                          .map(one -> new Datum(one.x() * factor, one.y(), one.z(), one.line()))
                          .toList())));
    }
    return shifted;
  }

  /** The factors against temperature, as a temperature sweep of a viscosity of 1 Pa·s. */
  public TestData sweep() {
    return TestData.of(
        TestKind.TEMPERATURE_SWEEP,
        IntStream.range(0, tests.size())
            .mapToObj(i -> new Datum(temperature(tests.get(i)), factors.get(i), 0, 0))
            .toList());
  }

  private static boolean isTimed(TestData data) {
    return data.kind() == TestKind.CREEP || data.kind() == TestKind.RELAXATION;
  }

  /** A curve as logarithms, against that of a rate: one over the time, if it is timed. */
  private static final class Trace {
    private final double[] x;
    private final List<double[]> heights = new ArrayList<>();

    Trace(TestData data) {
      ToDoubleFunction<Datum> across = one -> (isTimed(data) ? -1 : 1) * Math.log(one.x());
      List<Datum> sorted =
          Thinning.of(data, COMPARED_READINGS).values().stream()
              .sorted(Comparator.comparingDouble(across))
              .toList();
      x = sorted.stream().mapToDouble(across).toArray();
      heights.add(sorted.stream().mapToDouble(one -> Math.log(one.y())).toArray());
      if (data.kind().oscillates()) {
        heights.add(sorted.stream().mapToDouble(one -> Math.log(one.z())).toArray());
      }
    }

    double span() {
      return x[x.length - 1] - x[0];
    }

    /** The root mean square of the gap to another, shifted; infinite if they do not overlap. */
    double distance(Trace other, double shift) {
      double from = Math.max(x[0], other.x[0] + shift);
      double to = Math.min(x[x.length - 1], other.x[other.x.length - 1] + shift);
      double sum = 0;
      for (int i = 0; i < COMPARED_READINGS; i++) {
        double place = from + (to - from) * (i + 0.5) / COMPARED_READINGS;
        for (int k = 0; k < heights.size(); k++) {
          sum += Math.pow(height(k, place) - other.height(k, place - shift), 2);
        }
      }
      return to > from
          ? Math.sqrt(sum / COMPARED_READINGS / heights.size())
          : Double.POSITIVE_INFINITY;
    }

    private double height(int curve, double place) {
      int found = Arrays.binarySearch(x, place);
      int after = Math.max(1, Math.min(x.length - 1, found < 0 ? -found - 1 : found));
      double[] y = heights.get(curve);
      double width = x[after] - x[after - 1];
      return y[after - 1]
          + (width > 0 ? (y[after] - y[after - 1]) * (place - x[after - 1]) / width : 0);
    }
  }
}
