package panta.lab.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.lab.Messages;
import panta.lab.read.ColumnFinder.Group;
import panta.text.BadInputException;

/** Goes through a file's tables, and gathers its curves and the reasons for all that is left. */
final class CurveFinder {
  private static final int MOST_REASONS = 4;

  private final String file;
  private final Corrections corrections;
  private final Limits limits;
  private final List<MeasuredCurve> curves = new ArrayList<>();
  private final List<LeftOut> skipped = new ArrayList<>();
  private @Nullable BadInputException firstFault;
  private boolean faultIsInFlowTable;

  private CurveFinder(String file, Corrections corrections, Limits limits) {
    this.file = file;
    this.corrections = corrections;
    this.limits = limits;
  }

  static Reading read(String file, List<Sheet> sheets, Corrections corrections, Limits limits) {
    Headers headers = new Headers(limits);
    List<Table> all =
        sheets.stream()
            .flatMap(sheet -> TableFinder.find(sheet, headers, limits).stream())
            .toList();
    // A line or two of numbers among the settings is not a table.
    List<Table> tables =
        all.stream()
            .filter(t -> all.size() == 1 || t.names(Heading.Kind.FLOW) || numberRows(t) > 2)
            .toList();
    boolean anyNamed = tables.stream().anyMatch(table -> table.names(Heading.Kind.FLOW));
    CurveFinder finder = new CurveFinder(file, corrections, limits);
    List<Reading.Outline> outlines = new ArrayList<>();
    for (Table table : tables) {
      if (numberRows(table) == 0) {
        finder.skip(table, table.name(), List.of(), Messages.get("table.empty"));
        continue;
      }
      outlines.add(outline(table, outlines.size() + 1));
      try {
        finder.readTable(table, outlines.size(), anyNamed);
      } catch (Unreadable fault) {
        finder.refuse(table, fault);
      }
    }
    return new Reading(
        List.copyOf(finder.curves), List.copyOf(finder.skipped), outlines, finder.problem());
  }

  private static long numberRows(Table table) {
    return table.rows().stream().filter(row -> row.numbers() >= 2).count();
  }

  private static Reading.Outline outline(Table table, int number) {
    Row first = table.rows().stream().filter(row -> row.numbers() >= 2).findFirst().orElseThrow();
    List<String> headings =
        IntStream.range(0, table.width())
            .mapToObj(
                i -> {
                  String text = table.headings().get(i).text();
                  return text.isEmpty() && !first.cell(i).isEmpty()
                      ? first.cell(i).text() + ", …"
                      : text;
                })
            .toList();
    String name = table.name().isEmpty() ? Messages.get("table", number) : table.name();
    return new Reading.Outline(number, name, headings);
  }

  private void readTable(Table table, int number, boolean anyNamed) throws Unreadable {
    Corrections.Choice choice = corrections.choice(number);
    List<Group> groups = ColumnFinder.find(table, choice.columns());
    if (anyNamed && groups.get(0).guessed()) {
      throw new Unreadable(table.line(), "columns.unnamed", table.width());
    }
    DecimalMarks marks = new DecimalMarks(table, corrections.decimalMark());
    List<TableStep> steps = TableStep.in(table, marks);
    for (Group group : groups) {
      try {
        CurveColumns columns = new CurveColumns(table, group, choice.units(), marks);
        String label = groups.size() == 1 ? "" : label(columns);
        for (TableStep step : steps) {
          limits.addStep(table.line());
          String name = name(table, step, label);
          TableStepReader reader = new TableStepReader(table, step, columns, groups.size() == 1);
          String objection = reader.objection(corrections.everyRow());
          if (objection.isEmpty()) {
            String shown = name.isEmpty() ? Messages.get("curve", curves.size() + 1) : name;
            curves.addAll(reader.curves(shown, number, corrections.everyRow(), limits));
          } else {
            skip(table, name, step.rows(), objection);
          }
        }
      } catch (Unreadable fault) {
        refuse(table, fault);
      }
    }
  }

  private static String label(CurveColumns columns) {
    Column second = columns.columns().get(1);
    if (!columns.label().isEmpty()) {
      return columns.label();
    }
    return Messages.get("curve.column", second.heading(), second.number()).strip();
  }

  private static String name(Table table, TableStep step, String label) {
    return Stream.of(step.name().isEmpty() ? table.name() : step.name(), label)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(": "));
  }

  private void skip(Table table, String name, List<Row> rows, String reason) {
    int first = rows.isEmpty() ? table.line() : rows.get(0).line();
    int last = rows.isEmpty() ? table.line() : rows.get(rows.size() - 1).line();
    skipped.add(new LeftOut(name, first, last, reason));
  }

  private void refuse(Table table, Unreadable fault) {
    skip(table, table.name(), table.rows(), fault.reason);
    boolean flow = table.names(Heading.Kind.FLOW);
    if (firstFault == null || (flow && !faultIsInFlowTable)) {
      String sheet = table.sheet().name();
      String place = sheet.isEmpty() ? "" : Messages.get("file.sheet", sheet) + " ";
      String problem = place + Messages.get("file.unreadable", fault.reason);
      firstFault = new BadInputException(file, fault.line, problem, fault.fix);
      faultIsInFlowTable = flow;
    }
  }

  private @Nullable BadInputException problem() {
    if (!curves.isEmpty()) {
      return null;
    }
    if (firstFault != null && (faultIsInFlowTable || skipped.size() == 1)) {
      return firstFault;
    }
    if (skipped.isEmpty()) {
      return new BadInputException(
          file, 0, Messages.get("file.noNumbers"), Messages.get("file.noNumbers.fix"));
    }
    String reasons =
        skipped.stream()
            .limit(MOST_REASONS)
            .map(LeftOut::describe)
            .collect(Collectors.joining("; ", "", skipped.size() > MOST_REASONS ? "; …" : ""));
    return new BadInputException(
        file,
        skipped.get(0).firstLine(),
        Messages.get("file.noCurve", reasons),
        Messages.get("file.noCurve.fix"));
  }
}
