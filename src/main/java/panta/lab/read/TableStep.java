package panta.lab.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import panta.lab.read.Heading.Kind;

/**
 * The rows of a table that share a step's or a sample's name.
 *
 * @param name empty if the table has no column of names
 */
record TableStep(String name, List<Row> rows) {
  /** A column parts a table only if it leaves at least this many rows a part, on average. */
  private static final int FEWEST_ROWS = 3;

  private static final int FEWEST_TIMED_ROWS = 5;
  private static final int MOST_NAMING_COLUMNS = 4;

  /** Parts a table by its columns of names, or else where a step's own clock starts again. */
  static List<TableStep> in(Table table, DecimalMarks marks) {
    List<TableStep> steps = byName(table);
    for (int column = 0; column < table.width() && steps.size() == 1; column++) {
      if (table.headings().get(column).kind() == Kind.TIME) {
        steps = steps.get(0).byClock(column, marks);
      }
    }
    return steps;
  }

  /** This step whole, unless the column runs forwards for a good while between its resets. */
  private List<TableStep> byClock(int column, DecimalMarks marks) {
    DecimalMark mark;
    try {
      mark = marks.of(column, new ArrayList<>());
    } catch (Unreadable noClock) {
      return List.of(this);
    }
    List<TableStep> parts = new ArrayList<>(List.of(new TableStep(name, new ArrayList<>())));
    double last = Double.NEGATIVE_INFINITY;
    for (Row row : rows) {
      double time = row.cell(column).value(mark);
      if (time <= last) {
        parts.add(new TableStep(name, new ArrayList<>()));
      }
      last = Double.isNaN(time) ? last : time;
      parts.get(parts.size() - 1).rows.add(row);
    }
    return parts.stream().allMatch(part -> part.rows.size() >= FEWEST_TIMED_ROWS)
        ? parts
        : List.of(this);
  }

  private static List<TableStep> byName(Table table) {
    List<Row> rows = table.rows();
    String[] names = new String[rows.size()];
    Arrays.fill(names, "");
    IntStream.range(0, table.width())
        .filter(column -> mayName(table, column))
        .limit(MOST_NAMING_COLUMNS)
        .mapToObj(column -> namesIn(table, column))
        .filter(own -> FEWEST_ROWS * own.stream().distinct().count() <= rows.size())
        .forEach(own -> Arrays.setAll(names, i -> (names[i] + " " + own.get(i)).strip()));
    List<TableStep> runs = new ArrayList<>();
    Map<String, TableStep> gathered = new LinkedHashMap<>();
    for (int i = 0; i < names.length; i++) {
      if (i == 0 || !names[i].equals(names[i - 1])) {
        runs.add(new TableStep(names[i], new ArrayList<>()));
      }
      runs.get(runs.size() - 1).rows.add(rows.get(i));
      gathered
          .computeIfAbsent(names[i], n -> new TableStep(n, new ArrayList<>()))
          .rows
          .add(rows.get(i));
    }
    // Samples may take turns row by row, but an instrument's step that comes again is a new one.
    return FEWEST_ROWS * runs.size() <= rows.size() ? runs : List.copyOf(gathered.values());
  }

  private static boolean mayName(Table table, int column) {
    Heading heading = table.headings().get(column);
    if (heading.isRecognised()) {
      return false;
    }
    if (Vocabulary.STEP.isIn(heading.words())) {
      return heading.unitText().isEmpty();
    }
    // Under any other heading, only a leading column that is all words.
    return column == 0
        && table.rows().stream().allMatch(row -> row.numbers() < 2 || row.cell(0).isWord());
  }

  /** A blank cell goes on with the name above it, as under a merged cell. */
  private static List<String> namesIn(Table table, int column) {
    List<String> names = new ArrayList<>();
    String name = "";
    for (Row row : table.rows()) {
      Cell cell = row.cell(column);
      if (!cell.isEmpty() && row.numbers() >= 2) {
        name = (cell.isNumber() ? table.headings().get(column).text() + " " : "") + cell.text();
      }
      names.add(name);
    }
    return names;
  }

  /** Whether most rows have a modulus or a frequency, and none has a steady viscosity. */
  boolean oscillates(Table table) {
    boolean oscillating = false;
    for (int column = 0; column < table.width(); column++) {
      Heading heading = table.headings().get(column);
      if (heading.named() == ColumnQuantity.VISCOSITY && mostlyFilled(column)) {
        return false;
      }
      oscillating |= heading.kind() == Kind.OSCILLATION && mostlyFilled(column);
    }
    return oscillating;
  }

  private boolean mostlyFilled(int column) {
    return 2 * rows.stream().filter(row -> row.cell(column).number() > 0).count() > rows.size();
  }
}
