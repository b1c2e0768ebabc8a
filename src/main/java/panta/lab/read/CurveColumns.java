package panta.lab.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import panta.lab.Messages;
import panta.lab.Point;
import panta.text.Numbers;
import panta.text.Suggestions;

/** The two columns that give one flow curve's points. A third, if there is one, checks them. */
final class CurveColumns {
  /** Stress and rate × viscosity that differ by more than this factor contradict each other. */
  private static final double AGREEMENT = 1.1;

  private final Table table;
  private final List<String> notes = new ArrayList<>();
  private final List<ColumnValues> sources;
  private final @Nullable ViscometerColumns viscometer;

  CurveColumns(TableSetup setup, ColumnFinder.Group group) throws Unreadable {
    table = setup.table();
    viscometer = group.viscometer();
    notes.addAll(group.notes());
    List<ColumnValues> all = new ArrayList<>();
    List<Unreadable> faults = new ArrayList<>();
    for (Map.Entry<ColumnQuantity, Integer> entry : new EnumMap<>(group.columns()).entrySet()) {
      try {
        all.add(new ColumnValues(setup, entry.getKey(), entry.getValue(), notes));
      } catch (Unreadable fault) {
        faults.add(fault);
      }
    }
    // A column whose unit is in doubt must not give way to one whose unit is merely assumed.
    if (all.size() < 2 || (!faults.isEmpty() && !all.stream().allMatch(CurveColumns::sure))) {
      throw faults.get(0);
    }
    faults.forEach(fault -> notes.add(Messages.get("note.unused", fault.reason)));
    sources =
        viscometer != null ? viscometer.ordered(all, table) : all.size() == 3 ? believed(all) : all;
    if (!group.guessed()) {
      sources.forEach(source -> source.noted(notes));
    }
  }

  /** Shear rates are hardly ever in anything but 1/s. */
  private static boolean sure(ColumnValues column) {
    return column.stated() || column.quantity() == ColumnQuantity.RATE;
  }

  /** Of three that disagree, the two whose units are stated are believed. */
  private List<ColumnValues> believed(List<ColumnValues> all) throws Unreadable {
    double ratio = disagreement(all);
    if (!(ratio > AGREEMENT || ratio < 1 / AGREEMENT)) {
      return all.subList(0, 2);
    }
    String times = Numbers.format(ratio, 3);
    // A factor under 2 comes from a correction, not from a unit, and mPa·s beside Pa is usual.
    boolean milli = Math.abs(Math.log(1000 * ratio)) < Math.log(AGREEMENT);
    if (!milli
        && !all.get(1).stated()
        && !all.get(2).stated()
        && Math.abs(Math.log(ratio)) > Math.log(2)) {
      throw new Unreadable(table.line(), "unit.disagree", times);
    }
    List<ColumnValues> ranked =
        all.stream()
            .sorted(
                Comparator.comparing((ColumnValues one) -> !sure(one))
                    .thenComparing(one -> !one.stated()))
            .toList();
    ColumnValues unused = ranked.get(2);
    double wanted = unused.quantity() == ColumnQuantity.STRESS ? 1 / ratio : ratio;
    notes.add(
        ColumnUnit.of(unused.quantity()).stream()
            .filter(
                unit ->
                    !unused.stated()
                        && Math.abs(Math.log(unit.toSi(1) / wanted)) < Math.log(AGREEMENT))
            .map(
                unit ->
                    Messages.get(
                        "note.otherUnit",
                        times,
                        Suggestions.quote(unused.heading().text()),
                        unit.symbol()))
            .findFirst()
            .orElse(
                Messages.get("note.disagree", times, Suggestions.quote(unused.heading().text()))));
    return all.stream().filter(one -> one != unused).toList();
  }

  /** The median of stress over rate × viscosity. */
  private double disagreement(List<ColumnValues> all) {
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
    return sources.stream().map(ColumnValues::column).toList();
  }

  List<String> notes() {
    return notes.stream().distinct().toList();
  }

  /** The sample that the file names above these columns; empty if it names none. */
  String label() {
    return table.labelOver(
        sources.get(1).column().number() - 1, sources.get(0).column().number() - 1);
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
    String first = sources.get(0).fault(row);
    return first.isEmpty() ? sources.get(1).fault(row) : first;
  }

  /** A viscometer's point is still its drive and its load, until its sweep is {@link #finished}. */
  Point point(Row row) {
    double first = sources.get(0).value(row);
    double second = sources.get(1).value(row);
    if (sources.get(0).quantity() == ColumnQuantity.STRESS) {
      return new Point(ColumnUnit.tidy(first / second), first, row.line());
    }
    boolean viscosity = sources.get(1).quantity() == ColumnQuantity.VISCOSITY;
    return new Point(first, viscosity ? ColumnUnit.tidy(first * second) : second, row.line());
  }

  /** The flow curve of one sweep's points. */
  List<Point> finished(List<Point> sweep) {
    return viscometer == null ? sweep : viscometer.flowCurve(sweep);
  }
}
