package panta.lab.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A block of numbers and what stands above it.
 *
 * @param line of its header, or of its first row if it has none
 * @param title the name that the file gives it; may be empty
 * @param sample the last that the sheet has named under a key; may be empty
 * @param headings one for each column
 * @param labels the row that names columns or pairs of them by sample; may be empty
 * @param headerWidth the cells in its header; 0 if it has none
 * @param rows all below the header, whether numbers or not
 * @param counts how many numbers each column holds
 */
record Table(
    Sheet sheet,
    int line,
    String title,
    String sample,
    Surroundings surroundings,
    List<Heading> headings,
    Row labels,
    int headerWidth,
    List<Row> rows,
    List<Integer> counts) {
  static List<Integer> count(List<Row> rows, int width) {
    int[] counts = new int[width];
    for (Row row : rows) {
      for (int column = 0; column < Math.min(width, row.cells().size()); column++) {
        counts[column] += row.cell(column).isNumber() ? 1 : 0;
      }
    }
    return IntStream.of(counts).boxed().toList();
  }

  int width() {
    return headings.size();
  }

  int numbersIn(int column) {
    return column >= 0 && column < width() ? counts.get(column) : 0;
  }

  String name() {
    return title.isEmpty() ? sheet.name() : title;
  }

  boolean names(Heading.Kind kind) {
    return headings.stream().anyMatch(heading -> heading.kind() == kind);
  }

  /** Those of some columns whose headings pass a test; all of them if none does. */
  List<Integer> preferred(List<Integer> columns, Predicate<Heading> test) {
    List<Integer> passed =
        columns.stream().filter(column -> test.test(headings.get(column))).toList();
    return passed.isEmpty() ? columns : passed;
  }

  /**
   * The one of some columns that goes with a response: in turn if they are as many, or else the
   * last before it.
   */
  static int partner(List<Integer> columns, List<Integer> responses, int response) {
    if (columns.size() == responses.size()) {
      return columns.get(responses.indexOf(response));
    }
    return columns.stream()
        .filter(column -> column < response)
        .reduce((first, later) -> later)
        .orElse(columns.get(0));
  }

  /** The sample that is named above the first of some columns to have one; empty if none has. */
  String labelOver(int... columns) {
    boolean naming =
        labels.filled().size() > 1
            && labels.cells().stream().noneMatch(cell -> cell.text().matches("\\[.*]"));
    return IntStream.of(columns)
        .mapToObj(column -> labels.cell(column).text())
        .filter(text -> naming && !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /**
   * The column of words that gives each row's unit for a column of numbers; −1 if there is none.
   */
  int unitColumn(int column, ColumnQuantity quantity) {
    return IntStream.range(0, width())
        .filter(i -> numbersIn(i) < 2 && givesUnit(i, column, quantity))
        .boxed()
        .min(Comparator.comparingInt(i -> i > column ? i - column : width() + column - i))
        .orElse(-1);
  }

  private boolean givesUnit(int words, int column, ColumnQuantity quantity) {
    String first =
        rows.stream()
            .filter(row -> row.numbers() >= 2 && row.cell(words).isWord())
            .map(row -> row.cell(words).text())
            .findFirst()
            .orElse("");
    Heading heading = headings.get(words);
    boolean headed = Vocabulary.UNIT.isIn(heading.words());
    if (first.isEmpty() || (heading.quantity() != null && heading.quantity() != quantity)) {
      return false;
    }
    if (ColumnUnit.named(first, quantity.unitKind).isPresent()) {
      return headed || first.length() > 1 || (words == column + 1 && heading.text().isEmpty());
    }
    return headed && words == column + 1 && !ColumnUnit.isAny(first);
  }

  /** With each table of recovery joined to the creep before it, whose columns it repeats. */
  static List<Table> withRecoveries(List<Table> tables) {
    List<Table> joined = new ArrayList<>();
    for (Table table : tables) {
      Table last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null && last.isRecoveredIn(table)) {
        List<Row> both = Stream.concat(last.rows.stream(), table.rows.stream()).toList();
        joined.set(
            joined.size() - 1,
            new Table(
                last.sheet,
                last.line,
                last.title,
                last.sample,
                last.surroundings,
                last.headings,
                last.labels,
                last.headerWidth,
                both,
                count(both, last.width())));
      } else {
        joined.add(table);
      }
    }
    return joined;
  }

  private boolean isRecoveredIn(Table next) {
    if (!headings.equals(next.headings)
        || !sample.equals(next.sample)
        || !names(Heading.Kind.TIME)
        || headings.stream()
            .noneMatch(
                one ->
                    one.quantity() == ColumnQuantity.STRAIN
                        || one.quantity() == ColumnQuantity.COMPLIANCE)) {
      return false;
    }
    TableSetup setup = TableSetup.of(this, 0, Corrections.NONE);
    boolean held =
        setup
            .aside(ColumnQuantity.STRESS)
            .map(stress -> new StepValues(setup, "", rows, List.of(), 0).spread(stress) < 1.01)
            .orElse(true);
    return held
        && CreepReader.recovers(
            setup, new TableStep(name(), rows), new TableStep(next.name(), next.rows));
  }
}
