package panta.lab.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import panta.lab.Datum;
import panta.lab.Messages;
import panta.lab.TestData;
import panta.lab.TestKind;
import panta.text.Numbers;

/** Gathers one test from some rows: the columns that it uses, its notes and the rows left out. */
final class StepValues {
  final TableSetup setup;
  final List<Row> rows;
  final List<String> notes = new ArrayList<>();
  private final String name;
  private final List<Integer> responses;
  private final int response;
  private final List<ColumnValues> used = new ArrayList<>();
  private final List<LeftOut> leftOut = new ArrayList<>();

  /** The response is one of the table's columns of what was measured, which may be several. */
  StepValues(TableSetup setup, String name, List<Row> rows, List<Integer> responses, int response) {
    this.setup = setup;
    this.name = name;
    this.rows = rows;
    this.responses = responses;
    this.response = response;
  }

  /** The column of a quantity that goes with the response, if these rows have values in one. */
  @Nullable ColumnValues find(ColumnQuantity quantity) throws Unreadable {
    Table table = setup.table();
    List<Integer> columns = setup.columnsOf(quantity).stream().filter(this::filled).toList();
    if (columns.isEmpty()) {
      return null;
    }
    if (responses.size() == 1) {
      columns =
          table.preferred(
              columns,
              one ->
                  one.words().contains("oscill")
                      || one.words().matches(".*(angular|kreis|omega|ω).*"));
      columns =
          table
              .preferred(
                  columns,
                  one -> quantity != ColumnQuantity.TIME || Vocabulary.OWN_CLOCK.isIn(one.words()))
              .subList(0, 1);
    }
    int column =
        columns.contains(response) ? response : Table.partner(columns, responses, response);
    return new ColumnValues(setup, quantity, column, notes);
  }

  boolean filled(int column) {
    return rows.stream().filter(row -> Math.abs(row.cell(column).number()) > 0).count()
        >= Math.min(TableStepReader.FEWEST_POINTS, rows.size());
  }

  /** Counts a column as one that the values come from. */
  ColumnValues use(ColumnValues column) {
    used.add(column.noted(notes));
    return column;
  }

  /** The sorted values of a column in the rows where they are sound. */
  double[] sorted(ColumnValues column) {
    return rows.stream()
        .filter(row -> column.fault(row).isEmpty())
        .mapToDouble(column::value)
        .sorted()
        .toArray();
  }

  /** The highest value over the lowest, leaving aside the odd stray at either end of many. */
  double spread(@Nullable ColumnValues column) {
    double[] values = column == null ? new double[0] : sorted(column);
    int strays = values.length / 10;
    return values.length == 0 ? 1 : values[values.length - 1 - strays] / values[strays];
  }

  static double median(double[] sorted) {
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  void leaveOut(Row row, String reason) {
    leftOut.add(LeftOut.line(row.line(), reason));
  }

  /** Whether a row is sound in some columns. One that is not is left out, with the reason. */
  boolean accepts(Row row, List<ColumnValues> columns) {
    String fault =
        row.isMarked()
            ? Messages.get("row.marked")
            : row.numbers() == 0 ? Messages.get("row.text") : "";
    for (ColumnValues column : columns) {
      fault = fault.isEmpty() ? column.fault(row) : fault;
    }
    if (!fault.isEmpty() && (responses.size() == 1 || !row.cell(response).isEmpty())) {
      leaveOut(row, fault);
    }
    return fault.isEmpty();
  }

  /** A value from each row that is sound in every column used, and gives positive results. */
  List<Datum> read(Function<Row, Datum> value, boolean twoResults) {
    List<Datum> values = new ArrayList<>();
    for (Row row : rows) {
      if (accepts(row, used)) {
        Datum datum = value.apply(row);
        if (datum.y() > 0 && (!twoResults || datum.z() > 0)) {
          values.add(datum);
        } else {
          leaveOut(row, Messages.get("row.phase"));
        }
      }
    }
    return values;
  }

  /** The test, or else why there is none. */
  MeasuredCurve curve(TestKind kind, List<Datum> values, double setting) throws Unreadable {
    if (values.size() < TableStepReader.FEWEST_POINTS) {
      String reason =
          leftOut.isEmpty()
              ? Messages.get("step.few", values.size(), TableStepReader.FEWEST_POINTS)
              : leftOut.get(leftOut.size() / 2).reason();
      throw new Unreadable(setup.table().line(), "test.few", kind.title(), reason);
    }
    String title = name;
    if (responses.size() > 1) {
      String label =
          setup
              .table()
              .labelOver(
                  used.stream()
                      .mapToInt(column -> column.column().number() - 1)
                      .sorted()
                      .toArray());
      title =
          (name.isEmpty() ? "" : name + ": ")
              + (label.isEmpty()
                  ? Messages.get(
                      "curve.column", setup.table().headings().get(response).text(), response + 1)
                  : label);
    }
    int first = values.get(0).line();
    int last = values.get(values.size() - 1).line();
    List<Row> own = rows.stream().filter(row -> row.line() >= first && row.line() <= last).toList();
    List<String> all = new ArrayList<>(notes);
    double temperature =
        kind == TestKind.TEMPERATURE_SWEEP ? Double.NaN : Temperatures.of(setup, own, title, all);
    return new MeasuredCurve(
        title,
        setup.table().sample(),
        setup.number(),
        used.stream().map(ColumnValues::column).toList(),
        new TestData(kind, values, temperature, setting),
        LeftOut.merged(leftOut),
        all);
  }

  /** The tests of values that may hold several sweeps, one after another. */
  List<MeasuredCurve> sweeps(TestKind kind, List<Datum> values, double setting) throws Unreadable {
    boolean linear = kind == TestKind.TEMPERATURE_SWEEP;
    double[] across =
        values.stream().mapToDouble(one -> linear ? one.x() : Math.log(one.x())).toArray();
    List<List<Datum>> sweeps =
        setup.corrections().everyRow() || values.isEmpty()
            ? List.of(values)
            : Sweeps.cut(values, across);
    if (sweeps.size() == 1) {
      return List.of(curve(kind, values, setting));
    }
    notes.add(Messages.get("note.cutTest", sweeps.size()));
    List<MeasuredCurve> curves = new ArrayList<>();
    for (List<Datum> sweep : sweeps) {
      MeasuredCurve curve = curve(kind, sweep, setting);
      boolean up = sweep.get(0).x() < sweep.get(sweep.size() - 1).x();
      curves.add(
          curve.named(
              Messages.get(up ? "curve.up" : "curve.down", curve.name(), curves.size() + 1)
                  .replaceFirst("^, ", "")));
    }
    return curves;
  }

  /** Notes where a third column contradicts what the others give, by the median of their ratio. */
  void check(ColumnValues third, Function<Row, Double> expected) {
    double[] ratios =
        rows.stream()
            .mapToDouble(row -> third.value(row) / expected.apply(row))
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .sorted()
            .toArray();
    if (third.stated() && Math.abs(Math.log(median(ratios))) > Math.log(1.1)) {
      notes.add(
          Messages.get(
              "note.contradicts", third.quantity().title(), Numbers.format(median(ratios), 3)));
    }
  }
}
