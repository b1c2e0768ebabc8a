package panta.lab.read;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a table that runs across the page, with a row for each quantity, into one that runs down.
 */
final class Transposed {
  private static final int MOST_ROWS = 40;

  private Transposed() {}

  static Sheet ifNeeded(Sheet sheet, Headers headers) {
    List<Row> numbers =
        sheet.rows().stream().filter(row -> row.numbers() >= 2).limit(MOST_ROWS + 1).toList();
    Row names = new Row(0, numbers.stream().map(Row::first).toList());
    if (numbers.size() > MOST_ROWS
        || !names.cells().stream().allMatch(Cell::isWord)
        || names.cells().stream().distinct().count() < numbers.size()
        || (headers.flowQuantities(names) < 2
            && headers.quantities(names) < Math.max(2, numbers.size()))) {
      return sheet;
    }
    int width = numbers.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    List<Row> turned =
        IntStream.range(0, width)
            .mapToObj(
                column ->
                    new Row(
                        numbers.get(0).line(),
                        numbers.stream().map(row -> row.cell(column)).toList()))
            .filter(row -> !row.first().isEmpty())
            .toList();
    return new Sheet(sheet.name(), turned, Separator.DETECT);
  }
}
