package panta.lab.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import panta.lab.Messages;
import panta.lab.read.Heading.Kind;
import panta.text.Numbers;

/**
 * The rows of a table that belong to one step or one sample.
 *
 * @param name empty if the table gives them none of their own
 */
record TableStep(String name, List<Row> rows) {
  /** A column parts a table only if it leaves at least this many rows a part. */
  private static final int FEWEST_ROWS = 3;

  private static final int FEWEST_TIMED_ROWS = 5;
  private static final int MOST_NAMING_COLUMNS = 4;

  /** A segment and a point in it, as RheoWin numbers its rows: 2-17 or 2|17. */
  private static final Pattern SEGMENT = Pattern.compile("(\\d{1,3})[-|]\\d+");

  /** Temperatures no further apart than this, in K, are one level. */
  private static final double LEVEL = 1.5;

  /** Parts a table by all that can tell its steps apart, from the surest sign to the least. */
  static List<TableStep> in(TableSetup setup) {
    Table table = setup.table();
    List<TableStep> steps = new TableStep("", table.rows()).bySubtitle(table);
    List<Integer> naming =
        IntStream.range(0, table.width())
            .filter(column -> mayName(table, column))
            .limit(MOST_NAMING_COLUMNS)
            .boxed()
            .toList();
    for (int column : naming) {
      steps = each(steps, step -> step.byBlock(table, column));
    }
    for (int column : naming) {
      steps = each(steps, step -> step.byTurns(table, column));
    }
    for (int column = 0; column < table.width() && steps.size() == 1; column++) {
      if (table.headings().get(column).kind() == Kind.TIME) {
        steps = steps.get(0).byClock(column, setup.marks());
      }
    }
    if (setup.corrections().everyRow()) {
      return steps;
    }
    return each(each(steps, step -> step.byMotion(table)), step -> step.byTemperature(setup));
  }

  private static List<TableStep> each(
      List<TableStep> steps, Function<TableStep, List<TableStep>> parting) {
    return steps.stream().flatMap(step -> parting.apply(step).stream()).toList();
  }

  private TableStep part(String own) {
    return new TableStep((name + " " + own).strip(), new ArrayList<>());
  }

  /** The runs of rows that share a name. */
  private List<TableStep> runs(List<String> names) {
    List<TableStep> runs = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (i == 0 || !names.get(i).equals(names.get(i - 1))) {
        runs.add(part(names.get(i)));
      }
      runs.get(runs.size() - 1).rows.add(rows.get(i));
    }
    return runs;
  }

  /** The rows that share a name, wherever they are. */
  private List<TableStep> gathered(List<String> names) {
    Map<String, TableStep> gathered = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      gathered.computeIfAbsent(names.get(i), this::part).rows.add(rows.get(i));
    }
    return List.copyOf(gathered.values());
  }

  private List<TableStep> ifEachHas(int fewest, List<TableStep> parts) {
    return parts.size() > 1 && parts.stream().allMatch(part -> part.rows.size() >= fewest)
        ? parts
        : List.of(this);
  }

  /** A lone line of text starts a step if it follows a blank line, or if the table has a title. */
  private List<TableStep> bySubtitle(Table table) {
    List<TableStep> parts = new ArrayList<>(List.of(part("")));
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      List<Row> open = parts.get(parts.size() - 1).rows;
      boolean setApart =
          i > 0 && (row.line() > rows.get(i - 1).line() + 1 || !table.title().isEmpty());
      if (setApart
          && row.numbers() == 0
          && row.filled().size() == 1
          && row.first().isWord()
          && open.size() >= FEWEST_ROWS
          && i + FEWEST_ROWS < rows.size()
          && rows.subList(i + 1, i + 1 + FEWEST_ROWS).stream()
              .allMatch(next -> next.numbers() >= 2)) {
        parts.add(part(row.first().text().replaceFirst("^#+\\s*", "")));
      } else {
        open.add(row);
      }
    }
    return parts;
  }

  /** By a column whose names stand in blocks. Where its number counts rows, they are one step. */
  private List<TableStep> byBlock(Table table, int column) {
    List<String> names = namesIn(table, column);
    List<TableStep> blocks = new ArrayList<>();
    boolean counting = false;
    for (TableStep run : runs(names)) {
      boolean single = run.rows.size() == 1 && run.rows.get(0).cell(column).isNumber();
      if (single && counting) {
        blocks.get(blocks.size() - 1).rows.addAll(run.rows);
      } else {
        blocks.add(run);
      }
      counting = single;
    }
    boolean inBlocks =
        5
                    * blocks.stream()
                        .mapToInt(block -> block.rows.size())
                        .filter(size -> size >= FEWEST_ROWS)
                        .sum()
                > rows.size()
            && (blocks.size() > 1
                || (names.stream().distinct().count() == 1 && table.title().isEmpty()));
    boolean takesTurns =
        FEWEST_ROWS * blocks.size() > rows.size()
            && FEWEST_ROWS * names.stream().distinct().count() <= rows.size();
    return inBlocks && !takesTurns ? blocks : List.of(this);
  }

  /** By a column whose samples take turns, row by row. */
  private List<TableStep> byTurns(Table table, int column) {
    List<String> names = namesIn(table, column);
    List<TableStep> samples = gathered(names);
    return samples.size() > 1 && FEWEST_ROWS * samples.size() <= rows.size()
        ? samples
        : List.of(this);
  }

  /** This step whole, unless the column runs forwards for a good while between its resets. */
  private List<TableStep> byClock(int column, DecimalMarks marks) {
    DecimalMark mark;
    try {
      mark = marks.of(column, new ArrayList<>());
    } catch (Unreadable noClock) {
      return List.of(this);
    }
    List<TableStep> parts = new ArrayList<>(List.of(part("")));
    double last = Double.NEGATIVE_INFINITY;
    for (Row row : rows) {
      double time = row.cell(column).value(mark);
      if (time < last) {
        parts.add(part(""));
      }
      last = Double.isNaN(time) ? last : time;
      parts.get(parts.size() - 1).rows.add(row);
    }
    return ifEachHas(FEWEST_TIMED_ROWS, parts);
  }

  /** Where rows that have moduli or a frequency give way to rows that have none. */
  private List<TableStep> byMotion(Table table) {
    int[] columns =
        IntStream.range(0, table.width())
            .filter(i -> table.headings().get(i).kind() == Kind.OSCILLATION)
            .toArray();
    List<TableStep> parts = new ArrayList<>();
    boolean rocking = false;
    for (Row row : rows) {
      boolean rocks = Arrays.stream(columns).anyMatch(column -> row.cell(column).number() > 0);
      if (parts.isEmpty() || (rocks != rocking && row.numbers() >= 2)) {
        parts.add(part(""));
        rocking = rocks;
      }
      parts.get(parts.size() - 1).rows.add(row);
    }
    return ifEachHas(FEWEST_ROWS, parts);
  }

  /** By levels of temperature, if the same rates or frequencies were swept at each. */
  private List<TableStep> byTemperature(TableSetup setup) {
    ColumnValues temperature = setup.aside(ColumnQuantity.TEMPERATURE).orElse(null);
    ColumnValues swept =
        setup
            .aside(oscillates(setup.table()) ? ColumnQuantity.FREQUENCY : ColumnQuantity.RATE)
            .orElse(null);
    if (temperature == null
        || swept == null
        || setup.columnsOf(ColumnQuantity.TEMPERATURE).size() > 1) {
      return List.of(this);
    }
    double[] sorted =
        rows.stream().mapToDouble(temperature::value).filter(Double::isFinite).sorted().toArray();
    int[] starts =
        IntStream.rangeClosed(0, sorted.length)
            .filter(i -> i == 0 || i == sorted.length || sorted[i] - sorted[i - 1] > LEVEL)
            .toArray();
    if (starts.length < 3 || FEWEST_ROWS * (starts.length - 1) > rows.size()) {
      return List.of(this);
    }
    double[] lowest =
        Arrays.stream(starts, 0, starts.length - 1).mapToDouble(i -> sorted[i]).toArray();
    List<String> names = new ArrayList<>();
    int level = 0;
    for (Row row : rows) {
      int place = Arrays.binarySearch(lowest, temperature.value(row));
      level =
          Double.isFinite(temperature.value(row))
              ? Math.max(0, place < 0 ? -place - 2 : place)
              : level;
      names.add(
          Numbers.format(Math.rint(10 * sorted[(starts[level] + starts[level + 1] - 1) / 2]) / 10)
              + " °C");
    }
    List<TableStep> levels = gathered(names);
    double from = 0;
    double to = Double.POSITIVE_INFINITY;
    for (TableStep one : levels) {
      DoubleSummaryStatistics range =
          one.rows.stream()
              .mapToDouble(swept::value)
              .filter(value -> value > 0)
              .summaryStatistics();
      from = Math.max(from, range.getMin());
      to = Math.min(to, range.getMax());
    }
    return to > Holds.LEAST_SWEEP * from ? ifEachHas(FEWEST_ROWS, levels) : List.of(this);
  }

  private static boolean mayName(Table table, int column) {
    Heading heading = table.headings().get(column);
    List<Cell> cells =
        table.rows().stream()
            .filter(row -> row.numbers() >= 2)
            .map(row -> row.cell(column))
            .toList();
    if (column == 0 && cells.stream().allMatch(cell -> SEGMENT.matcher(cell.text()).matches())) {
      return true;
    }
    if (heading.isRecognised()) {
      return false;
    }
    if (Vocabulary.STEP.isIn(heading.words())) {
      return heading.unitText().isEmpty();
    }
    // Under any other heading, only words that stand before all the numbers.
    return IntStream.rangeClosed(0, column)
            .allMatch(i -> table.numbersIn(i) == 0 || table.headings().get(i).words().isEmpty())
        && !cells.isEmpty()
        && cells.get(0).isWord()
        && !cells.get(0).text().matches(".*\\d:\\d\\d.*")
        && cells.stream().noneMatch(Cell::isNumber);
  }

  /** A blank cell goes on with the name above it, as under a merged cell. */
  private List<String> namesIn(Table table, int column) {
    List<String> names = new ArrayList<>();
    String own = "";
    for (Row row : rows) {
      Cell cell = row.cell(column);
      Matcher segment = SEGMENT.matcher(cell.text());
      if (column == 0
          && segment.matches()
          && !Vocabulary.STEP.isIn(table.headings().get(0).words())) {
        own = Messages.get("curve.segment", segment.group(1));
      } else if (!cell.isEmpty() && row.numbers() >= 2) {
        own = (cell.isNumber() ? table.headings().get(column).text() + " " : "") + cell.text();
      }
      names.add(own);
    }
    return names;
  }

  /** The range of its times, in s; empty if it has none. */
  DoubleSummaryStatistics times(TableSetup setup) {
    return setup.aside(ColumnQuantity.TIME).stream()
        .flatMapToDouble(time -> rows.stream().mapToDouble(time::value))
        .filter(Double::isFinite)
        .summaryStatistics();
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
