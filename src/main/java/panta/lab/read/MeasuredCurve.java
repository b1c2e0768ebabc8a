package panta.lab.read;

import java.util.ArrayList;
import java.util.List;
import panta.lab.Datum;
import panta.lab.Point;
import panta.lab.TestData;
import panta.lab.TestKind;

/**
 * One test of a file, and how it was read.
 *
 * @param sample as the file names it above the table; may be empty
 * @param table the number of the table that holds it, as in {@link Reading#tables()}
 * @param columns those that gave its values
 * @param data in file order
 * @param leftOut the rows among its own that gave no value
 * @param notes whatever had to be assumed, each as a sentence
 */
public record MeasuredCurve(
    String name,
    String sample,
    int table,
    List<Column> columns,
    TestData data,
    List<LeftOut> leftOut,
    List<String> notes) {
  public MeasuredCurve {
    notes = notes.stream().distinct().toList();
  }

  public TestKind kind() {
    return data.kind();
  }

  /** The points of a flow curve. */
  public List<Point> points() {
    return data.points();
  }

  /** The lines that its values come from, in a phrase. */
  public String lines() {
    List<Datum> values = data.values();
    return LeftOut.lines(values.get(0).line(), values.get(values.size() - 1).line());
  }

  MeasuredCurve named(String changed) {
    return new MeasuredCurve(changed, sample, table, columns, data, leftOut, notes);
  }

  MeasuredCurve noting(String note) {
    List<String> more = new ArrayList<>(notes);
    more.add(note);
    return new MeasuredCurve(name, sample, table, columns, data, leftOut, more);
  }

  MeasuredCurve at(double temperature) {
    return new MeasuredCurve(name, sample, table, columns, data.at(temperature), leftOut, notes);
  }
}
