package panta.lab.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts a sheet into tables. Each starts where a header stands above rows of numbers. */
final class TableFinder {
  private static final Row NO_ROW = new Row(0, List.of());

  /** How many rows above a header may hold its title. */
  private static final int TITLE_REACH = 12;

  private final Sheet sheet;
  private final Headers headers;
  private final Limits limits;
  private final List<Table> tables = new ArrayList<>();

  /** The rows since the last row of numbers. */
  private List<Row> gap = new ArrayList<>();

  private List<Row> body = new ArrayList<>();
  private @Nullable Row firstNumbers;
  private Row header = NO_ROW;
  private Row units = NO_ROW;
  private Row labels = NO_ROW;
  private String title = "";
  private String sample = "";

  /** The rows above the header, and those under it that are neither units nor numbers. */
  private List<Row> above = List.of();

  private List<Row> between = new ArrayList<>();
  private @Nullable Surroundings preamble;

  private TableFinder(Sheet sheet, Headers headers, Limits limits) {
    this.sheet = sheet;
    this.headers = headers;
    this.limits = limits;
  }

  static List<Table> find(Sheet sheet, Headers headers, Limits limits) {
    TableFinder finder =
        new TableFinder(
            Transposed.ifNeeded(RepeatedUnits.stripped(sheet), headers), headers, limits);
    List<Row> rows = finder.sheet.rows();
    for (int i = 0; i < rows.size(); i++) {
      finder.take(rows.get(i), i + 1 < rows.size() ? rows.get(i + 1) : NO_ROW);
    }
    finder.close(finder.gap, true);
    return finder.tables;
  }

  private void take(Row row, Row next) {
    if (isTitle(row, next)) {
      gap.add(
          new Row(
              row.line(),
              List.of(row.cells().stream().filter(Cell::isWord).findFirst().orElseThrow())));
      return;
    }
    if (!isNumbers(row, next)) {
      gap.add(row);
      return;
    }
    int found = headers.find(gap, row);
    if (firstNumbers == null || (found >= 0 && headers.startsTable(gap.get(found), row))) {
      open(found, row);
    } else {
      body.addAll(gap);
    }
    body.add(row);
    gap = new ArrayList<>();
  }

  /**
   * Whether a row such as "7, Mud A, 1" names the rows under it, which have a number for its word.
   */
  private boolean isTitle(Row row, Row next) {
    if (row.numbers() < 2
        || next.numbers() < 2
        || row.filled().size() != row.numbers() + 1
        || next.numbers() != next.filled().size()) {
      return false;
    }
    IntPredicate shared = i -> row.cell(i).isNumber() && next.cell(i).isNumber();
    int width = row.cells().size();
    return IntStream.range(0, width).filter(shared).count() < 2
        && IntStream.range(1, width).anyMatch(i -> row.cell(i).isWord() && next.cell(i).isNumber());
  }

  private boolean isNumbers(Row row, Row next) {
    Cell first = row.first();
    if (row.numbers() < 2 || row.isRemark()) {
      return false;
    }
    if (firstNumbers == null || next.numbers() == 0) {
      if (Headers.labelsPairs(row, next) && (firstNumbers == null || headers.isWordy(next))) {
        return false;
      }
    }
    // A word where the rows around have a number starts a header, a total or a remark.
    Row like = firstNumbers != null && gap.isEmpty() ? firstNumbers : next;
    return !(first.isWord() && like.cell(row.start()).isNumber());
  }

  private void open(int found, Row numbers) {
    List<Row> before = found < 0 ? gap : gap.subList(0, found);
    Row previous = header;
    close(before, false);
    above = before;
    String named = Surroundings.sampleIn(above);
    sample = named.isEmpty() ? sample : named;
    header = found < 0 ? NO_ROW : gap.get(found);
    if (found >= 0 && headers.isUnits(header)) {
      units = header;
      header = previous == NO_ROW ? new Row(units.line(), List.of()) : previous;
    }
    labels = above.isEmpty() ? NO_ROW : above.get(above.size() - 1);
    title = title(above);
    for (Row row : gap.subList(found < 0 ? gap.size() : found + 1, gap.size())) {
      if (units == NO_ROW && headers.isUnits(row)) {
        units = row;
      } else if (row.numbers() == 0 && row.filled().stream().anyMatch(TableFinder::isFactor)) {
        between.add(row);
      } else if (row.numbers() > 0
          || Headers.startsWithDigit(row.first())
          || !row.first().isWord()) {
        body.add(row);
      } else if (headers.isWordy(row)) {
        labels = row;
      }
    }
    firstNumbers = numbers;
  }

  /** Ends the open table with those of the following rows that are its own. */
  private void close(List<Row> following, boolean atEnd) {
    int own = 0;
    while (firstNumbers != null
        && own < following.size()
        && (atEnd ? headers.flowQuantities(following.get(own)) < 2 : isStray(following.get(own)))) {
      body.add(following.get(own++));
    }
    if (firstNumbers != null) {
      add(header == NO_ROW ? firstNumbers.line() : Math.max(header.line(), units.line() - 2));
    }
    body = new ArrayList<>();
    units = NO_ROW;
    labels = NO_ROW;
    between = new ArrayList<>();
    for (int i = own; i < following.size() - (atEnd ? 0 : 2); i++) {
      Row row = following.get(i);
      if (headers.isWordy(row) && headers.flowQuantities(row) >= 2) {
        header = row;
        title = title(following.subList(0, i));
        add(row.line());
      }
    }
  }

  private static boolean isFactor(Cell cell) {
    return cell.text().length() < 16 && !Factor.loose(cell.text()).isEmpty();
  }

  private static boolean isStray(Row row) {
    return !row.first().text().endsWith(":")
        && (row.numbers() > 0 || Headers.startsWithDigit(row.first()));
  }

  private void add(int line) {
    straighten();
    int width = Math.max(header.cells().size(), units.cells().size());
    int stated = width;
    for (Row row : body) {
      width = row.numbers() < 2 ? width : Math.max(width, row.cells().size());
    }
    limits.addTable(line, body.size(), width);
    List<Heading> headings = withModuli(IntStream.range(0, width).mapToObj(this::heading).toList());
    Surroundings around =
        new Surroundings(above, body.stream().filter(row -> row.numbers() < 2).toList(), preamble);
    preamble = preamble == null ? new Surroundings(above, List.of(), null) : preamble;
    tables.add(
        new Table(
            sheet,
            line,
            title,
            sample,
            around,
            headings,
            labels,
            stated,
            List.copyOf(body),
            Table.count(body, width)));
  }

  /**
   * Beside a frequency or a G″, the names Gp, G1 and G2 are moduli; elsewhere Gp is a shear rate.
   */
  private static List<Heading> withModuli(List<Heading> headings) {
    boolean rocked =
        headings.stream()
            .anyMatch(
                one -> one.quantity() == ColumnQuantity.FREQUENCY || one.words().equals("gpp"));
    if (!rocked
        || headings.stream().anyMatch(one -> one.quantity() == ColumnQuantity.STORAGE_MODULUS)) {
      return headings;
    }
    return headings.stream()
        .map(
            one ->
                one.words().matches("gp|g 1") && one.suits(ColumnQuantity.STRESS)
                    ? one.as(ColumnQuantity.STORAGE_MODULUS)
                    : one.words().equals("g 2") ? one.as(ColumnQuantity.LOSS_MODULUS) : one)
        .toList();
  }

  /** Lines the header up with rows that R has numbered, or that were typed with extra tabs. */
  private void straighten() {
    List<Row> numbers = body.stream().filter(row -> row.numbers() >= 2).toList();
    int named = header.filled().size();
    if (named == 0 || numbers.size() < 2) {
      return;
    }
    if (IntStream.range(0, numbers.size())
        .allMatch(
            i ->
                numbers.get(i).filled().size() == header.cells().size() + 1
                    && numbers.get(i).cell(0).number() == i + 1
                    && headers.heading(header.cell(0).text()).named() != null)) {
      List<Cell> shifted = new ArrayList<>(List.of(Cell.text("index")));
      shifted.addAll(header.cells());
      header = new Row(header.line(), shifted);
    } else if (sheet.separator() == Separator.TAB
        && numbers.stream()
            .allMatch(row -> row.filled().size() == named && row.numbers() == named)) {
      header = new Row(header.line(), header.filled());
      units = units.filled().size() == named ? new Row(units.line(), units.filled()) : units;
      body.replaceAll(row -> row.numbers() == named ? new Row(row.line(), row.filled()) : row);
    }
  }

  private Heading heading(int column) {
    String unit = units.cell(column).text().replaceAll("^(in |[\\[(#\\s]+)|[\\])]$", "");
    String factor =
        Stream.concat(between.stream(), Stream.of(labels))
            .map(row -> row.cell(column))
            .filter(
                cell -> isFactor(cell) || Vocabulary.QUALIFIER.isIn(Vocabulary.fold(cell.text())))
            .map(cell -> " " + cell.text())
            .findFirst()
            .orElse("");
    return headers.heading(
        (header.cell(column).text() + factor + (unit.isEmpty() ? "" : " [" + unit + "]")).strip());
  }

  /** A line of its own just above the header, or the number of the instrument's interval. */
  private static String title(List<Row> above) {
    for (int i = above.size() - 1; i >= Math.max(0, above.size() - TITLE_REACH); i--) {
      List<Cell> cells = above.get(i).filled();
      String first = above.get(i).first().text();
      // A banner such as "-- Raw data --" may have settings between it and its table.
      boolean banner = first.matches("[-=*]{2,}.*\\p{L}.*");
      if (cells.size() == 1
          && (banner
              || (i == above.size() - 1
                  && !first.matches(
                      "\\[.*]|sep=.?|.*:|(?i:.*\\bunits?\\b.*)|[^=]{1,20}= ?[-\\d].*")))) {
        return first.replaceAll("^[#=*-]+\\s*|\\s*[=*-]{2,}$", "");
      }
      if (cells.size() == 2 && first.equalsIgnoreCase("step name")) {
        return cells.get(1).text();
      }
      String word = first.split("[\\s:]", -1)[0];
      if (cells.size() > 1
          && cells.get(1).isNumber()
          && Vocabulary.STEP.isIn(Vocabulary.fold(word))) {
        return word + " " + cells.get(1).text();
      }
    }
    return "";
  }
}
