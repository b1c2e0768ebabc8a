package panta.lab;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The readings of one test, in SI units.
 *
 * @param temperature of the sample, in °C; NaN if it is not known
 * @param setting what a prediction needs besides x: the frequency of an amplitude sweep, the shear
 *     rate of a temperature sweep, or the time at which a creep test's load ends; otherwise NaN
 */
public record TestData(TestKind kind, List<Datum> values, double temperature, double setting) {
  public TestData {
    values = List.copyOf(values);
  }

  public static TestData of(TestKind kind, List<Datum> values) {
    return new TestData(kind, values, Double.NaN, Double.NaN);
  }

  public static TestData flow(List<Point> points) {
    return of(
        TestKind.FLOW,
        points.stream()
            .map(one -> new Datum(one.shearRate(), one.stress(), 0, one.line()))
            .toList());
  }

  public TestData with(List<Datum> others) {
    return new TestData(kind, others, temperature, setting);
  }

  public TestData at(double degrees) {
    return new TestData(kind, values, degrees, setting);
  }

  /** As a flow curve. A frequency sweep gives ω and |G*|, whose quotient is η*. */
  public List<Point> points() {
    return values.stream()
        .map(
            one ->
                new Point(
                    one.x(),
                    kind.oscillates() ? Math.hypot(one.y(), one.z()) : one.y(),
                    one.line()))
        .toList();
  }

  public double[] column(ToDoubleFunction<Datum> part) {
    return values.stream().mapToDouble(part).toArray();
  }

  public DoubleSummaryStatistics range() {
    return values.stream().mapToDouble(Datum::x).summaryStatistics();
  }
}
