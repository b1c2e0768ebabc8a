package panta.lab.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import panta.lab.Datum;
import panta.lab.Messages;
import panta.lab.Point;
import panta.lab.TestData;
import panta.lab.TestKind;
import panta.lab.read.Heading.Kind;

/** Makes curves of one step in one pair of columns, or says why it is no flow curve. */
final class TableStepReader {
  static final int FEWEST_POINTS = 3;

  private final TableSetup setup;
  private final Table table;
  private final boolean everyRow;
  private final TableStep step;
  private final CurveColumns columns;
  private final List<Point> points = new ArrayList<>();
  private final List<Row> sound = new ArrayList<>();
  private final List<LeftOut> leftOut = new ArrayList<>();

  /** Lines of text among the numbers, by the line of the point that follows them. */
  private final Map<Integer, String> subtitles = new HashMap<>();

  /** With other curves beside it, a row that is blank in its own columns is no fault. */
  TableStepReader(TableSetup setup, TableStep step, CurveColumns columns, boolean alone) {
    this.setup = setup;
    table = setup.table();
    everyRow = setup.corrections().everyRow();
    this.step = step;
    this.columns = columns;
    String subtitle = "";
    for (Row row : step.rows()) {
      String fault = row.isMarked() ? Messages.get("row.marked") : columns.fault(row);
      if (fault.isEmpty()) {
        points.add(columns.point(row));
        sound.add(row);
        if (!subtitle.isEmpty()) {
          subtitles.put(row.line(), subtitle);
        }
      } else if (alone || !columns.isBlank(row)) {
        leftOut.add(LeftOut.line(row.line(), fault));
      }
      subtitle = row.numbers() == 0 && row.filled().size() == 1 ? row.first().text() : "";
    }
  }

  /** Why the step is no flow curve; empty if it is one. Holds within it are taken out. */
  String objection() {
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
      if ((timed && 3 * backwards > points.size() && !Sweeps.isClean(points))
          || Sweeps.wanders(points)) {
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
  List<MeasuredCurve> curves(String name, Limits limits) {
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
      // Where the file names its stress, a fall is the sample's own doing.
      if (Sweeps.correlation(sweep) < -0.7 && Holds.spread(sweep, Point::stress) > 1.5) {
        notes.add(Messages.get(table.names(Kind.FLOW) ? "note.breaksDown" : "note.falls"));
      }
      int first = sweep.get(0).line();
      int last = sweep.get(sweep.size() - 1).line();
      List<Row> own =
          sound.stream().filter(row -> row.line() >= first && row.line() <= last).toList();
      double temperature = Temperatures.of(setup, own, title, notes);
      curves.add(
          new MeasuredCurve(
              title,
              table.sample(),
              setup.number(),
              columns.columns(),
              TestData.flow(columns.finished(sweep)).at(temperature),
              faults.subList(firstFault, fault),
              notes));
    }
    return curves;
  }

  /** Adds the step to its sample's history, and says whether it could: it must be shear or rest. */
  boolean addTo(ShearHistory history, String name) {
    ColumnValues time = setup.aside(ColumnQuantity.TIME).orElse(null);
    List<Point> all = sound.stream().map(columns::point).toList();
    boolean rests =
        all.size() < FEWEST_POINTS
            || 2 * all.size() < step.rows().size()
            || (Sweeps.wanders(all) && Holds.levels(all) == 0);
    if (step.oscillates(table) || (rests && time == null)) {
      return false;
    }
    List<Point> finished = rests ? List.of() : columns.finished(all);
    List<Datum> values = new ArrayList<>();
    for (int i = 0; i < finished.size(); i++) {
      Point point = finished.get(i);
      values.add(
          new Datum(
              time == null ? Double.NaN : time.value(sound.get(i)),
              point.stress(),
              point.shearRate(),
              point.line()));
    }
    List<Column> used = new ArrayList<>(columns.columns());
    List<String> notes = new ArrayList<>(columns.notes());
    if (time != null) {
      used.add(time.noted(notes).column());
    }
    TestData data =
        TestData.of(TestKind.THIXOTROPY, values).at(Temperatures.of(setup, sound, name, notes));
    DoubleSummaryStatistics times = step.times(setup);
    history.add(
        new MeasuredCurve(name, table.sample(), setup.number(), used, data, List.of(), notes),
        times.getMin(),
        times.getCount() == 0 ? Double.NaN : times.getMax());
    return true;
  }
}
