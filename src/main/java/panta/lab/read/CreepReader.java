package panta.lab.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import panta.lab.Datum;
import panta.lab.Messages;
import panta.lab.TestKind;
import panta.text.Numbers;

/** Reads the compliance under one stress, and the recovery after it if the rows go on. */
final class CreepReader {
  /** Stresses within this share of the load are the load, and those within it of zero are none. */
  private static final double LEEWAY = 0.03;

  /** Without a stress to tell, a fall by this share from the peak is a recovery. */
  private static final double LEAST_RECOVERY = 0.05;

  private final StepValues step;
  private final ColumnValues time;
  private final ColumnValues response;
  private final @Nullable ColumnValues stress;
  private final List<Datum> values = new ArrayList<>();

  private CreepReader(StepValues step, ColumnValues time, ColumnValues response) throws Unreadable {
    this.step = step;
    this.time = time;
    this.response = response;
    stress = step.find(ColumnQuantity.STRESS);
  }

  /**
   * None if the rows are no creep test. The response is a compliance or a strain, and the start is
   * the time at which the load began.
   */
  static List<MeasuredCurve> read(
      StepValues step, ColumnValues time, ColumnValues response, double start) throws Unreadable {
    return new CreepReader(step, time, response).read(start);
  }

  /** Whether the stress in some rows is nothing beside that in the rows before them. */
  static boolean recovers(TableSetup setup, TableStep loaded, TableStep next) {
    ColumnValues stress = setup.aside(ColumnQuantity.STRESS).orElse(null);
    if (stress == null) {
      return Vocabulary.RECOVERY.isIn(Vocabulary.fold(next.name()))
          && !Vocabulary.RECOVERY.isIn(Vocabulary.fold(loaded.name()));
    }
    double load = middle(stress, loaded.rows());
    return load > 0 && Math.abs(middle(stress, next.rows())) < LEEWAY * load;
  }

  private static double middle(ColumnValues column, List<Row> rows) {
    return StepValues.median(
        rows.stream().mapToDouble(column::value).filter(Double::isFinite).sorted().toArray());
  }

  private List<MeasuredCurve> read(double start) throws Unreadable {
    List<Row> rows = step.rows;
    int unloaded = rows.size();
    int reloaded = rows.size();
    double load;
    ColumnValues given = stress;
    if (given != null) {
      double peak =
          StepValues.median(step.sorted(given)) > 0
              ? step.sorted(given)[step.sorted(given).length * 9 / 10]
              : 0;
      int first = indexOf(0, row -> given.value(row) - peak / 2);
      unloaded = indexOf(first, row -> LEEWAY * peak - given.value(row));
      reloaded = indexOf(unloaded, row -> given.value(row) - peak / 2);
      double held = middle(given, rows.subList(first, unloaded));
      long steady =
          rows.subList(first, unloaded).stream()
              .filter(row -> Math.abs(given.value(row) / held - 1) < LEEWAY)
              .count();
      if (peak == 0 || holdsStrain() || steady < 0.75 * (unloaded - first)) {
        return List.of();
      }
      load = held;
    } else if (!step.setup.columnsOf(ColumnQuantity.STRESS).isEmpty()
        && response.quantity() == ColumnQuantity.STRAIN) {
      return List.of();
    } else {
      load =
          Double.isNaN(step.setup.corrections().held())
              ? step.setup.table().surroundings().setting(ColumnQuantity.STRESS).orElse(Double.NaN)
              : step.setup.corrections().held();
    }
    ColumnValues source = response;
    if (given != null && given.stated() && unloaded < rows.size()) {
      // Instruments write a compliance of zero, or none, once there is no stress to divide by.
      ColumnValues strain = step.find(ColumnQuantity.STRAIN);
      source = strain != null && strain.stated() ? strain : response;
    }
    boolean strained = source.quantity() == ColumnQuantity.STRAIN;
    if (strained && !(load > 0)) {
      throw new Unreadable(step.setup.table().line(), "test.noLoad");
    }
    step.use(time);
    step.use(source);
    if (strained && given != null) {
      step.use(given);
    } else if (strained) {
      step.notes.add(Messages.get("note.load", Numbers.format(load, 4)));
    }
    gather(rows.subList(0, unloaded), source, strained ? load : 1, -start);
    double end = values.isEmpty() ? Double.NaN : values.get(values.size() - 1).x();
    if (values.size() < TableStepReader.FEWEST_POINTS
        ? strained
        : peak().y() < 1.01 * values.get(0).y()) {
      return List.of();
    }
    boolean recovered =
        unloaded < rows.size()
            && !values.isEmpty()
            && recover(rows.subList(unloaded, reloaded), source, strained ? load : 1, start);
    rows.subList(reloaded, rows.size())
        .forEach(row -> step.leaveOut(row, Messages.get("row.laterCycle")));
    return List.of(
        step.curve(
            TestKind.CREEP, values, recovered ? end : given == null ? turningPoint() : Double.NaN));
  }

  private boolean holdsStrain() {
    ColumnValues strain = response.quantity() == ColumnQuantity.STRAIN ? response : null;
    return strain != null && step.spread(strain) < 1.001;
  }

  /** The first row from an index at which a function is positive; past the end if there is none. */
  private int indexOf(int from, ToDoubleFunction<Row> excess) {
    int index = from;
    while (index < step.rows.size() && !(excess.applyAsDouble(step.rows.get(index)) > 0)) {
      index++;
    }
    return index;
  }

  private void gather(List<Row> rows, ColumnValues source, double load, double offset) {
    double shift = offset;
    for (Row row : rows) {
      if (step.accepts(row, List.of(time, source))) {
        double last = values.isEmpty() ? 0 : values.get(values.size() - 1).x();
        // A recovery may have a clock of its own.
        shift = time.value(row) + shift < last / 2 ? last : shift;
        if (time.value(row) + shift > 0) {
          values.add(new Datum(time.value(row) + shift, source.value(row) / load, 0, row.line()));
        }
      }
    }
  }

  /** Adds the rows after the load, if their strain goes on from where the load left it. */
  private boolean recover(List<Row> rows, ColumnValues source, double load, double start) {
    int loaded = values.size();
    double reached = values.get(loaded - 1).y();
    gather(rows, source, load, -start);
    List<Datum> after = values.subList(loaded, values.size());
    double first = after.isEmpty() ? Double.NaN : after.get(0).y();
    // A liquid stays where it was, give or take the noise; anything else must fall.
    if (first < 1.2 * reached
        && after.get(after.size() - 1).y() < (first > 0.8 * reached ? 1.1 : 1) * first) {
      return true;
    }
    after.forEach(
        one -> step.leaveOut(new Row(one.line(), List.of()), Messages.get("row.ownZero")));
    after.clear();
    return false;
  }

  private Datum peak() {
    Datum peak = values.get(0);
    for (Datum value : values) {
      peak = value.y() > peak.y() ? value : peak;
    }
    return peak;
  }

  /** The time of the peak, if the compliance falls for good after it; otherwise NaN. */
  private double turningPoint() {
    if (values.isEmpty()) {
      return Double.NaN;
    }
    Datum peak = peak();
    Datum last = values.get(values.size() - 1);
    List<Datum> after = values.stream().filter(one -> one.x() > peak.x()).toList();
    double settled = StepValues.median(after.stream().mapToDouble(Datum::y).sorted().toArray());
    // The instrument's own ringing peaks at the very start.
    if (after.size() < Holds.FEWEST_ROWS
        || settled > (1 - LEAST_RECOVERY) * peak.y()
        || peak.x() < last.x() / 50) {
      return Double.NaN;
    }
    double end = peak.x();
    step.notes.add(Messages.get("note.recovery", Numbers.format(end, 4)));
    return end;
  }
}
