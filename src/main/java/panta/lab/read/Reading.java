package panta.lab.read;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import panta.lab.Messages;
import panta.lab.TestKind;
import panta.text.BadInputException;

/**
 * All that was made of a file.
 *
 * @param tests of every kind, with the flow curves first, and otherwise in file order
 * @param skipped the tables and steps that are no test
 * @param tables every table with numbers, so that the user can choose columns in any
 * @param problem why there is no test; null if there is one
 */
public record Reading(
    String file,
    List<MeasuredCurve> tests,
    List<LeftOut> skipped,
    List<Outline> tables,
    @Nullable BadInputException problem) {
  private static final int MOST_REASONS = 4;

  /**
   * A table, for choosing its columns.
   *
   * @param number counted from 1
   * @param headings for each column, its heading or else its first value
   * @param named the first column that is named for each quantity, counted from 1
   */
  public record Outline(
      int number, String name, List<String> headings, Map<ColumnQuantity, Integer> named) {}

  /** The flow curves. */
  public List<MeasuredCurve> curves() {
    return of(TestKind.FLOW);
  }

  public List<MeasuredCurve> of(TestKind kind) {
    return tests.stream().filter(test -> test.kind() == kind).toList();
  }

  /**
   * This reading, if it has a test.
   *
   * @throws BadInputException naming the cause if it has none
   */
  public Reading orThrow() {
    if (problem != null) {
      throw problem;
    }
    return this;
  }

  /**
   * This reading, if it has a test of a kind.
   *
   * @throws BadInputException naming the cause, and what it has instead
   */
  public Reading with(TestKind kind) {
    if (orThrow().of(kind).isEmpty()) {
      String kinds =
          tests.stream()
              .map(test -> test.kind().key())
              .distinct()
              .collect(Collectors.joining(", "));
      String rest =
          skipped.isEmpty() ? "" : " " + Messages.get("file.alsoSkipped", reasons(skipped));
      throw new BadInputException(
          file,
          0,
          Messages.get("file.otherTest", kind.title(), kinds) + rest,
          Messages.get("file.otherTest.fix"));
    }
    return this;
  }

  static String reasons(List<LeftOut> entries) {
    return entries.stream()
        .limit(MOST_REASONS)
        .map(LeftOut::describe)
        .collect(Collectors.joining("; ", "", entries.size() > MOST_REASONS ? "; …" : ""));
  }
}
