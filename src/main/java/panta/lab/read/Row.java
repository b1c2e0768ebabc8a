package panta.lab.read;

import java.util.List;

/**
 * A row of a sheet that is not blank.
 *
 * @param line where it starts in its file, counted from 1
 * @param numbers how many of its cells are numbers
 */
record Row(int line, List<Cell> cells, int numbers) {
  Row(int line, List<Cell> cells) {
    this(line, cells, countNumbers(cells));
  }

  Cell cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  private static int countNumbers(List<Cell> cells) {
    int count = 0;
    for (Cell cell : cells) {
      count += cell.isNumber() ? 1 : 0;
    }
    return count;
  }

  List<Cell> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** The first column that holds anything. */
  int start() {
    int column = 0;
    while (column < cells.size() && cells.get(column).isEmpty()) {
      column++;
    }
    return column;
  }

  /** Whether it is commented out, or is a key with its values, whatever numbers it holds. */
  boolean isRemark() {
    Cell first = first();
    return first.isWord() && (first.text().matches("#(?!\\d+$).*") || first.text().endsWith(":"));
  }

  /** Whether it has numbers that are no measurement: a remark, an invalid point or a mean. */
  boolean isMarked() {
    return numbers > 0
        && first().isWord()
        && (isRemark() || Vocabulary.NOT_MEASURED.isIn(Vocabulary.fold(first().text())));
  }

  Cell first() {
    return cell(start());
  }
}
