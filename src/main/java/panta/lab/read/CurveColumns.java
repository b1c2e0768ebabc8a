package panta.lab.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import panta.lab.Messages;
import panta.lab.Point;
import panta.text.Numbers;
import panta.text.Suggestions;

/** The two columns that give one curve's points, with their units and decimal marks settled. */
final class CurveColumns {
  /** Stress and rate × viscosity that differ by more than this factor contradict each other. */
  private static final double AGREEMENT = 1.25;

  /** Numbers beyond this, or below its inverse, are not measurements. */
  private static final double LARGEST = 1e20;

  private record Source(Column column, DecimalMark mark, boolean stated) {
    Cell cell(Row row) {
      return row.cell(column.number() - 1);
    }

    double value(Row row) {
      return column.unit().toSi(cell(row).value(mark));
    }
  }

  private final Table table;
  private final List<String> notes = new ArrayList<>();
  private final List<Source> sources;

  CurveColumns(
      Table table,
      ColumnFinder.Group group,
      Map<ColumnQuantity, ColumnUnit> units,
      DecimalMarks marks)
      throws Unreadable {
    this.table = table;
    if (!group.note().isEmpty()) {
      notes.add(group.note());
    }
    List<Source> all = new ArrayList<>();
    List<Unreadable> faults = new ArrayList<>();
    for (Map.Entry<ColumnQuantity, Integer> entry : new EnumMap<>(group.columns()).entrySet()) {
      try {
        all.add(source(table, entry.getKey(), entry.getValue(), units, marks, notes));
      } catch (Unreadable fault) {
        faults.add(fault);
      }
    }
    if (all.size() < 2) {
      throw faults.get(0);
    }
    faults.forEach(fault -> notes.add(Messages.get("note.unused", fault.reason)));
    double ratio = all.size() == 3 ? disagreement(table, all) : 1;
    boolean agree = !(ratio > AGREEMENT || ratio < 1 / AGREEMENT);
    // Of three that disagree, the two whose units are stated are believed.
    sources =
        all.stream()
            .sorted(Comparator.comparing(source -> !agree && !source.stated()))
            .limit(2)
            .sorted(Comparator.comparing(source -> source.column().quantity()))
            .toList();
    if (!agree) {
      notes.add(Messages.get("note.disagree", Numbers.format(ratio, 3)));
    }
    for (Source source : sources) {
      Column column = source.column();
      if (!source.stated() && !group.guessed()) {
        notes.add(Messages.get("note.noUnit", column.quantity().title(), column.unit().symbol()));
      }
    }
  }

  private static Source source(
      Table table,
      ColumnQuantity quantity,
      int index,
      Map<ColumnQuantity, ColumnUnit> units,
      DecimalMarks marks,
      List<String> notes)
      throws Unreadable {
    Heading heading = table.headings().get(index);
    String written = heading.unitText();
    ColumnUnit unit = units.get(quantity);
    boolean stated = unit != null || !written.isEmpty();
    if (unit == null && ColumnUnit.milliOrMega(written)) {
      throw new Unreadable(table.line(), "unit.case", Suggestions.quote(written));
    }
    if (unit == null) {
      unit =
          (stated ? heading.unit() : Optional.of(ColumnUnit.of(quantity).get(0)))
              .filter(found -> found.quantity() == quantity)
              .orElseThrow(
                  () ->
                      new Unreadable(
                          table.line(),
                          "unit.unknown",
                          Suggestions.quote(written),
                          quantity.title(),
                          String.join(
                              ", ",
                              ColumnUnit.of(quantity).stream().map(ColumnUnit::symbol).toList())));
      if (unit == ColumnUnit.MEGAPASCAL_SECOND) {
        notes.add(Messages.get("note.mega"));
      }
    }
    Column column = new Column(quantity, index + 1, heading.text(), unit);
    return new Source(column, marks.of(index, notes), stated);
  }

  /** The median of stress over rate × viscosity. */
  private static double disagreement(Table table, List<Source> all) {
    int stride = 1 + table.rows().size() / 200;
    double[] ratios =
        IntStream.iterate(0, i -> i < table.rows().size(), i -> i + stride)
            .mapToObj(table.rows()::get)
            .mapToDouble(
                row -> all.get(1).value(row) / all.get(0).value(row) / all.get(2).value(row))
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .sorted()
            .toArray();
    return ratios.length == 0 ? 1 : ratios[ratios.length / 2];
  }

  List<Column> columns() {
    return sources.stream().map(Source::column).toList();
  }

  List<String> notes() {
    return notes.stream().distinct().toList();
  }

  /** The sample that the file names above these columns; empty if it names none. */
  String label() {
    Row labels = table.labels();
    for (int i = 1; i >= 0 && labels.filled().size() > 1; i--) {
      if (!sources.get(i).cell(labels).isEmpty()) {
        return sources.get(i).cell(labels).text();
      }
    }
    return "";
  }

  boolean isBlank(Row row) {
    return sources.get(0).cell(row).isEmpty() && sources.get(1).cell(row).isEmpty();
  }

  /** Whether the plate turns against the stress, as it does by chance at rest. */
  boolean runsBackwards(Row row) {
    return sources.get(0).cell(row).number() * sources.get(1).cell(row).number() < 0;
  }

  /** Why a row gives no point; empty if it gives one. */
  String fault(Row row) {
    if (row.numbers() == 0) {
      return Messages.get("row.text");
    }
    for (Source source : sources) {
      Cell cell = source.cell(row);
      String quantity = source.column().quantity().title();
      if (cell.isEmpty()) {
        return Messages.get("row.missing", quantity);
      }
      if (!cell.isNumber()) {
        return Messages.get("row.notNumber", quantity, Suggestions.quote(cell.text()));
      }
      if (cell.number() <= 0) {
        return Messages.get("row.notPositive", quantity);
      }
      if (cell.number() > LARGEST || cell.number() < 1 / LARGEST) {
        return Messages.get("row.absurd", quantity);
      }
    }
    return "";
  }

  Point point(Row row) {
    double first = sources.get(0).value(row);
    double second = sources.get(1).value(row);
    if (sources.get(0).column().quantity() == ColumnQuantity.STRESS) {
      return new Point(ColumnUnit.tidy(first / second), first, row.line());
    }
    boolean viscosity = sources.get(1).column().quantity() == ColumnQuantity.VISCOSITY;
    return new Point(first, viscosity ? ColumnUnit.tidy(first * second) : second, row.line());
  }
}
