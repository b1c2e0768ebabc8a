package panta.lab.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Judges whether a row is a header, a row of units or a row of labels. */
final class Headers {
  /** How many rows of words above the numbers may be the header. */
  private static final int REACH = 4;

  private final Limits limits;
  private final Map<String, Heading> known = new HashMap<>();

  Headers(Limits limits) {
    this.limits = limits;
  }

  Heading heading(String text) {
    limits.check(0, known.size(), Limits.HEADINGS, "headings");
    return known.computeIfAbsent(text, Heading::of);
  }

  /**
   * The index of the header among the rows above some numbers: the nearest that names two known
   * things, or else the one that names most; −1 if there is none.
   */
  int find(List<Row> above, Row firstNumbers) {
    int best = -1;
    long bestScore = -1;
    int seen = 0;
    boolean sure = false;
    for (int i = above.size() - 1; i >= 0 && seen < REACH && !sure; i--) {
      Row row = above.get(i);
      if (isWordy(row) && !labelsPairs(row, firstNumbers) && !isUnderUnits(above, i)) {
        seen++;
        long score = isUnits(row) ? 0 : 1 + recognised(row);
        boolean whole = covers(row, firstNumbers);
        if (bestScore < 3 ? score > bestScore : score >= bestScore && whole) {
          best = i;
          bestScore = score;
          sure = score >= 3 && whole;
        }
      }
    }
    return best;
  }

  /** Whether a row stands right under a header and its units, so that it can only label them. */
  private boolean isUnderUnits(List<Row> above, int index) {
    return index >= 2
        && above.get(index).line() - above.get(index - 2).line() == 2
        && isUnits(above.get(index - 1))
        && recognised(above.get(index - 2)) >= 2
        && !above.get(index - 2).isRemark();
  }

  /** Whether a row has something above every number but the first, which may count the rows. */
  private static boolean covers(Row row, Row numbers) {
    return IntStream.range(numbers.start() + 1, numbers.cells().size())
        .allMatch(i -> !numbers.cell(i).isNumber() || !row.cell(i).isEmpty());
  }

  /** Whether a row could be a header: two different words or more, and not a key with a value. */
  boolean isWordy(Row row) {
    if (row.cells().size() < 2) {
      return false;
    }
    long words =
        row.cells().stream()
            .filter(cell -> cell.isWord() && (!startsWithDigit(cell) || cell.text().contains("/")))
            .map(Cell::text)
            .distinct()
            .count();
    if (row.first().text().endsWith(":")) {
      return words > 2 || (words == 2 && flowQuantities(row) == 2);
    }
    return words >= 2
        || (words == 1 && heading(row.first().text()).named() != null)
        || isUnits(row);
  }

  static boolean startsWithDigit(Cell cell) {
    return !cell.isEmpty() && Character.isDigit(cell.text().charAt(0));
  }

  /** Whether a row gives units and names nothing. */
  boolean isUnits(Row row) {
    List<Cell> filled = row.filled();
    long units = filled.stream().filter(Headers::isUnit).count();
    if (filled.size() > 1
        && row.numbers() < 2
        && filled.stream().allMatch(cell -> ColumnUnit.isAny(cell.text()) || isUnit(cell))) {
      return filled.stream().anyMatch(cell -> cell.isWord() && cell.text().length() > 1);
    }
    return units > 0 && flowQuantities(row) == 0 && (units > 1 || recognised(row) < 2);
  }

  private static boolean isUnit(Cell cell) {
    String text = cell.text().replaceFirst("^(in |#\\s*)", "");
    return cell.isWord()
        && (StatedUnit.isFlowUnit(Factor.inUnit(text).map(Factor::rest).orElse(text))
            || text.matches("\\[.{1,16}]"));
  }

  /** Whether a row names column pairs, as digitising programs write: 0.68,,0.70,, */
  static boolean labelsPairs(Row row, Row next) {
    return !next.cell(0).isEmpty()
        && !next.cell(1).isEmpty()
        && (next.cell(1).isNumber() || !ColumnUnit.isAny(next.cell(1).text()))
        && !row.cell(0).isEmpty()
        && IntStream.range(0, row.cells().size())
            .allMatch(i -> i % 2 == 0 || row.cell(i).isEmpty());
  }

  long recognised(Row row) {
    return row.cells().stream()
        .filter(c -> c.isWord() && heading(c.text()).isRecognised())
        .distinct()
        .count();
  }

  /** How many of rate, stress and viscosity a row names. */
  long flowQuantities(Row row) {
    return row.cells().stream()
        .filter(Cell::isWord)
        .map(cell -> heading(cell.text()).named())
        .filter(Objects::nonNull)
        .distinct()
        .count();
  }

  /** How many different quantities of any test a row names. */
  long quantities(Row row) {
    return row.cells().stream()
        .filter(Cell::isWord)
        .map(cell -> heading(cell.text()).quantity())
        .filter(Objects::nonNull)
        .distinct()
        .count();
  }

  /** Whether a row of words in mid-table starts a new table, rather than being a remark. */
  boolean startsTable(Row row, Row firstNumbers) {
    if (flowQuantities(row) >= 2 || isUnits(row)) {
      return true;
    }
    long covered =
        IntStream.range(0, firstNumbers.cells().size())
            .filter(i -> firstNumbers.cell(i).isNumber() && row.cell(i).isWord())
            .count();
    return (!row.isRemark() && covered == firstNumbers.numbers())
        || (recognised(row) >= 2 && 2 * covered >= firstNumbers.numbers());
  }
}
