package panta.lab.study;

import java.util.List;
import java.util.function.Predicate;
import panta.lab.Datum;
import panta.lab.TestData;
import panta.lab.read.MeasuredCurve;

/**
 * A test with the names that a report gives it.
 *
 * @param file its file's name, without folders
 * @param name its name in that file
 * @param sample as the file names it; may be empty
 * @param used the readings that count
 * @param leftOut those that are shown but do not count
 */
public record NamedTest(
    String file, String name, String sample, TestData used, List<Datum> leftOut) {
  public static NamedTest of(String file, MeasuredCurve curve) {
    return new NamedTest(file, curve.name(), curve.sample(), curve.data(), List.of());
  }

  /** With only those of its used readings that pass a test. */
  public NamedTest counting(Predicate<Datum> counts) {
    return new NamedTest(
        file,
        name,
        sample,
        used.with(used.values().stream().filter(counts).toList()),
        used.values().stream().filter(counts.negate()).toList());
  }

  /** The same names for other readings. */
  public NamedTest with(TestData changed) {
    return new NamedTest(file, name, sample, changed, List.of());
  }
}
