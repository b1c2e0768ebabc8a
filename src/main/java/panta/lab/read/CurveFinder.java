package panta.lab.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.lab.Messages;
import panta.lab.TestKind;
import panta.lab.read.ColumnFinder.Group;
import panta.text.BadInputException;

/** Goes through a file's tables, and gathers its tests and the reasons for all that is left. */
final class CurveFinder {
  private final String file;
  private final Limits limits;
  private final boolean anyNamed;
  private final boolean severalSheets;
  private final List<MeasuredCurve> tests = new ArrayList<>();
  private final List<LeftOut> skipped = new ArrayList<>();
  private final ShearHistory history = new ShearHistory();
  private @Nullable BadInputException firstFault;
  private boolean faultIsInKnownTable;

  /** The last time in the step before, in s; NaN if it has none. */
  private double clock = Double.NaN;

  private CurveFinder(String file, Limits limits, List<Table> tables) {
    this.file = file;
    this.limits = limits;
    anyNamed = tables.stream().anyMatch(CurveFinder::isKnown);
    severalSheets = tables.stream().map(table -> table.sheet().name()).distinct().count() > 1;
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
    CurveFinder finder = new CurveFinder(file, limits, tables);
    List<Reading.Outline> outlines = new ArrayList<>();
    for (Table table : Table.withRecoveries(tables)) {
      if (numberRows(table) == 0) {
        finder.skip(table, table.name(), List.of(), Messages.get("table.empty"));
      } else {
        outlines.add(outline(table, outlines.size() + 1));
        finder.readTable(TableSetup.of(table, outlines.size(), corrections));
      }
    }
    List<MeasuredCurve> tests =
        CurveNames.settled(
            file, Stream.concat(finder.tests.stream(), finder.history.tests().stream()).toList());
    return new Reading(
        file,
        tests,
        List.copyOf(finder.skipped),
        outlines,
        tests.isEmpty() ? finder.problem() : null);
  }

  /** Whether its headings name a flow curve's quantity, or two of any test's. */
  private static boolean isKnown(Table table) {
    return table.names(Heading.Kind.FLOW)
        || table.headings().stream().filter(one -> one.quantity() != null).count() > 1;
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
    Map<ColumnQuantity, Integer> named = new EnumMap<>(ColumnQuantity.class);
    for (int i = 0; i < table.width(); i++) {
      ColumnQuantity quantity = table.headings().get(i).quantity();
      if (quantity != null && table.numbersIn(i) > 1) {
        named.putIfAbsent(quantity, i + 1);
      }
    }
    return new Reading.Outline(number, name, headings, named);
  }

  private void readTable(TableSetup setup) {
    Table table = setup.table();
    List<CurveColumns> groups = new ArrayList<>();
    List<Unreadable> faults = new ArrayList<>();
    try {
      ColumnFinder.checkChosen(setup);
    } catch (Unreadable fault) {
      refuse(table, table.name(), table.rows(), fault);
      return;
    }
    try {
      for (Group group : ColumnFinder.find(setup)) {
        if (anyNamed && group.guessed()) {
          throw new Unreadable(table.line(), "columns.unnamed", table.width());
        }
        try {
          groups.add(new CurveColumns(setup, group));
        } catch (Unreadable fault) {
          faults.add(fault);
        }
      }
    } catch (Unreadable fault) {
      faults.add(fault);
    }
    if (!groups.isEmpty()) {
      faults.forEach(fault -> refuse(table, table.name(), table.rows(), fault));
    }
    int before = tests.size();
    List<TableStep> steps = TableStep.in(setup);
    for (int i = 0; i < steps.size(); i++) {
      limits.addStep(table.line());
      TableStep next =
          i + 1 < steps.size() && CreepReader.recovers(setup, steps.get(i), steps.get(i + 1))
              ? steps.get(i + 1)
              : null;
      boolean both =
          readStep(
              setup,
              steps.get(i),
              next,
              groups,
              groups.size() + faults.size() == 1,
              groups.isEmpty() ? faults.get(0) : null);
      i += both ? 1 : 0;
    }
    // Curves that stand side by side are counted column by column.
    tests
        .subList(before, tests.size())
        .sort(
            Comparator.comparingInt(
                test -> test.kind() == TestKind.FLOW ? test.columns().get(1).number() : 0));
  }

  /** Says whether it took the next step too, as the recovery after a creep. */
  private boolean readStep(
      TableSetup setup,
      TableStep step,
      @Nullable TableStep recovery,
      List<CurveColumns> groups,
      boolean alone,
      @Nullable Unreadable noFlow) {
    Table table = setup.table();
    String sheet = severalSheets && !step.name().isEmpty() ? table.sheet().name() + ": " : "";
    String name = step.name().isEmpty() ? table.name() : sheet + step.name();
    int before = tests.size();
    List<LeftOut> objections = new ArrayList<>();
    TableStepReader only = null;
    for (CurveColumns columns : groups) {
      String title =
          Stream.of(name, alone ? "" : label(columns))
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(": "));
      TableStepReader reader = new TableStepReader(setup, step, columns, alone);
      String objection = reader.objection();
      if (objection.isEmpty()) {
        tests.addAll(
            reader.curves(
                title.isEmpty() ? Messages.get("curve", flowCurves() + 1) : title, limits));
      } else {
        objections.add(leftOut(table, title, step.rows(), objection));
      }
      only = alone ? reader : null;
    }
    boolean flows = tests.size() > before;
    List<MeasuredCurve> others = List.of();
    Unreadable fault = noFlow;
    if (!flows && (noFlow == null || !noFlow.cutsRows())) {
      try {
        List<Row> rows =
            recovery == null
                ? step.rows()
                : Stream.concat(step.rows().stream(), recovery.rows().stream()).toList();
        OtherTests reader = new OtherTests(setup, name, clock);
        others = reader.read(rows);
        if (recovery != null && others.stream().noneMatch(test -> test.kind() == TestKind.CREEP)) {
          others = reader.read(step.rows());
        }
      } catch (Unreadable own) {
        fault = noFlow == null || noFlow.isAboutNames() ? own : noFlow;
      }
    }
    others.forEach(test -> limits.addStep(table.line()));
    tests.addAll(others);
    if (others.isEmpty() && fault != null) {
      refuse(table, name, step.rows(), fault);
    } else if (others.isEmpty()) {
      skipped.addAll(objections);
    }
    if (only == null || !others.isEmpty() || !only.addTo(history, name)) {
      history.end();
    }
    clock = step.times(setup).getMax();
    return recovery != null && others.stream().anyMatch(test -> test.kind() == TestKind.CREEP);
  }

  private long flowCurves() {
    return tests.stream().filter(test -> test.kind() == TestKind.FLOW).count();
  }

  private static String label(CurveColumns columns) {
    Column second = columns.columns().get(1);
    if (!columns.label().isEmpty()) {
      return columns.label();
    }
    return Messages.get("curve.column", second.heading(), second.number()).strip();
  }

  private static LeftOut leftOut(Table table, String name, List<Row> rows, String reason) {
    int first = rows.isEmpty() ? table.line() : rows.get(0).line();
    int last = rows.isEmpty() ? table.line() : rows.get(rows.size() - 1).line();
    return new LeftOut(name, first, last, reason);
  }

  private void skip(Table table, String name, List<Row> rows, String reason) {
    skipped.add(leftOut(table, name, rows, reason));
  }

  private void refuse(Table table, String name, List<Row> rows, Unreadable fault) {
    skip(table, name, rows, fault.reason);
    boolean known = isKnown(table);
    if (firstFault == null || (known && !faultIsInKnownTable)) {
      String sheet = table.sheet().name();
      String place = sheet.isEmpty() ? "" : Messages.get("file.sheet", sheet) + " ";
      String problem = place + Messages.get("file.unreadable", fault.reason);
      firstFault = new BadInputException(file, fault.line, problem, fault.fix);
      faultIsInKnownTable = known;
    }
  }

  private BadInputException problem() {
    if (firstFault != null
        && (faultIsInKnownTable || skipped.stream().map(LeftOut::reason).distinct().count() == 1)) {
      return firstFault;
    }
    if (skipped.isEmpty()) {
      return new BadInputException(
          file, 0, Messages.get("file.noNumbers"), Messages.get("file.noNumbers.fix"));
    }
    return new BadInputException(
        file,
        skipped.get(0).firstLine(),
        Messages.get("file.noCurve", Reading.reasons(skipped)),
        Messages.get("file.noCurve.fix"));
  }
}
