package panta.lab.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import panta.lab.Messages;
import panta.lab.Point;
import panta.lab.read.Heading.Kind;

/** Makes curves of one step in one pair of columns, or says why it is no flow curve. */
final class TableStepReader {
  static final int FEWEST_POINTS = 3;

  private final Table table;
  private final TableStep step;
  private final CurveColumns columns;
  private final List<Point> points = new ArrayList<>();
  private final List<LeftOut> leftOut = new ArrayList<>();

  /** Lines of text among the numbers, by the line of the point that follows them. */
  private final Map<Integer, String> subtitles = new HashMap<>();

  /** With other curves beside it, a row that is blank in its own columns is no fault. */
  TableStepReader(Table table, TableStep step, CurveColumns columns, boolean alone) {
    this.table = table;
    this.step = step;
    this.columns = columns;
    String subtitle = "";
    for (Row row : step.rows()) {
      String fault = isMarked(row) ? Messages.get("row.marked") : columns.fault(row);
      if (fault.isEmpty()) {
        points.add(columns.point(row));
        if (!subtitle.isEmpty()) {
          subtitles.put(row.line(), subtitle);
        }
      } else if (alone || !columns.isBlank(row)) {
        leftOut.add(LeftOut.line(row.line(), fault));
      }
      subtitle = row.numbers() == 0 && row.filled().size() == 1 ? row.first().text() : "";
    }
  }

  private static boolean isMarked(Row row) {
    Cell first = row.first();
    return row.numbers() > 0
        && first.isWord()
        && (row.isRemark() || Vocabulary.NOT_MEASURED.isIn(Vocabulary.fold(first.text())));
  }

  /** Why the step is no flow curve; empty if it is one. Holds within it are taken out. */
  String objection(boolean everyRow) {
    if (!everyRow && step.oscillates(table)) {
      return Messages.get("step.oscillates");
    }
    if (points.size() < FEWEST_POINTS) {
      if (!points.isEmpty() || leftOut.isEmpty()) {
        return Messages.get("step.few", points.size(), FEWEST_POINTS);
      }
      return Messages.get("step.none", leftOut.get(leftOut.size() / 2).reason());
    }
    if (everyRow) {
      return "";
    }
    BitSet held = Holds.atOneRate(points);
    if (points.size() - held.cardinality() < FEWEST_POINTS) {
      return Messages.get("step.oneRate");
    }
    boolean timed = table.names(Kind.TIME);
    if (Holds.atOneStress(points, timed)) {
      return Messages.get("step.oneStress");
    }
    String name = Vocabulary.fold(step.name().isEmpty() ? table.name() : step.name());
    if (!Vocabulary.SWEEP.isIn(name)) {
      long backwards = step.rows().stream().filter(columns::runsBackwards).count();
      if (timed && Vocabulary.OTHER_STEP.isIn(name)) {
        return Messages.get("step.named");
      }
      if ((timed && 3 * backwards > points.size()) || Sweeps.wanders(points)) {
        return Messages.get("step.wanders");
      }
    }
    List<Point> all = List.copyOf(points);
    points.clear();
    for (int i = 0; i < all.size(); i++) {
      if (held.get(i)) {
        leftOut.add(LeftOut.line(all.get(i).line(), Messages.get("step.oneRate")));
      } else {
        points.add(all.get(i));
      }
    }
    return "";
  }

  /** The curves of a step to which there is no objection. */
  List<MeasuredCurve> curves(String name, int tableNumber, boolean everyRow, Limits limits) {
    List<List<Point>> sweeps = everyRow ? List.of(List.copyOf(points)) : Sweeps.cut(points);
    List<LeftOut> faults = LeftOut.merged(leftOut);
    List<MeasuredCurve> curves = new ArrayList<>();
    int fault = 0;
    for (int i = 0; i < sweeps.size(); i++) {
      List<Point> sweep = sweeps.get(i);
      limits.addStep(sweep.get(0).line());
      int next = i + 1 < sweeps.size() ? sweeps.get(i + 1).get(0).line() : Integer.MAX_VALUE;
      int firstFault = fault;
      while (fault < faults.size() && faults.get(fault).firstLine() < next) {
        fault++;
      }
      List<String> notes = new ArrayList<>(columns.notes());
      String title = name;
      if (sweeps.size() > 1) {
        boolean up = sweep.get(0).shearRate() < sweep.get(sweep.size() - 1).shearRate();
        title = Messages.get(up ? "curve.up" : "curve.down", name, i + 1);
        title = subtitles.getOrDefault(sweep.get(0).line(), title);
        notes.add(Messages.get("note.cut", sweeps.size()));
      }
      if (Sweeps.correlation(sweep) < -0.7 && Holds.spread(sweep, Point::stress) > 1.5) {
        notes.add(Messages.get("note.falls"));
      }
      curves.add(
          new MeasuredCurve(
              title,
              tableNumber,
              columns.columns(),
              sweep,
              faults.subList(firstFault, fault),
              notes));
    }
    return curves;
  }
}
