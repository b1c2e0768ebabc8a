package panta.lab.read;

import java.util.ArrayList;
import java.util.List;
import panta.lab.Messages;
import panta.text.Numbers;

/** Tells which test a step holds, if it is no flow curve, by its columns and by what stays put. */
final class OtherTests {
  /** A rate that wobbles by less than this share is being held. */
  private static final double STEADY = 0.005;

  private final TableSetup setup;
  private final String name;
  private final double clockBefore;

  /** Reads one column of responses, or finds that it is not this test. */
  private interface Reader {
    List<MeasuredCurve> read(StepValues step, ColumnValues response) throws Unreadable;
  }

  /** The clock is the last time in the step before, in s; NaN if there is none. */
  OtherTests(TableSetup setup, String name, double clockBefore) {
    this.setup = setup;
    this.name = name;
    this.clockBefore = clockBefore;
  }

  /** None if the rows are no test that Panta knows. */
  List<MeasuredCurve> read(List<Row> rows) throws Unreadable {
    for (ColumnQuantity size : OscillationReader.RESPONSES) {
      List<MeasuredCurve> found = new ArrayList<>();
      Unreadable fault = null;
      for (List<Row> part : OscillationReader.apart(setup, rows)) {
        try {
          found.addAll(each(size, part, OscillationReader::read));
        } catch (Unreadable partFault) {
          fault = partFault;
        }
      }
      if (found.isEmpty() && fault != null) {
        throw fault;
      }
      if (!found.isEmpty()) {
        return found;
      }
    }
    List<MeasuredCurve> found =
        first(rows, TemperatureSweepReader::read, ColumnQuantity.VISCOSITY, ColumnQuantity.STRESS);
    String words = Vocabulary.fold(name);
    if (!found.isEmpty()
        || setup.columnsOf(ColumnQuantity.TIME).isEmpty()
        || (!Vocabulary.CREEP.isIn(words) && holdsRate(rows))) {
      return found;
    }
    found =
        first(
            rows,
            (step, response) -> CreepReader.read(step, time(step), response, start(step)),
            ColumnQuantity.COMPLIANCE,
            ColumnQuantity.STRAIN);
    return !found.isEmpty()
        ? found
        : first(
            rows,
            (step, response) -> RelaxationReader.read(step, time(step), response, start(step)),
            ColumnQuantity.MODULUS,
            ColumnQuantity.STRESS);
  }

  /** The tests from the first of two quantities that these rows have. */
  private List<MeasuredCurve> first(
      List<Row> rows, Reader reader, ColumnQuantity best, ColumnQuantity other) throws Unreadable {
    return each(responses(best, rows).isEmpty() ? other : best, rows, reader);
  }

  private List<Integer> responses(ColumnQuantity quantity, List<Row> rows) {
    StepValues any = new StepValues(setup, name, rows, List.of(), 0);
    return setup.columnsOf(quantity).stream().filter(any::filled).toList();
  }

  private List<MeasuredCurve> each(ColumnQuantity quantity, List<Row> rows, Reader reader)
      throws Unreadable {
    List<Integer> responses = responses(quantity, rows);
    List<MeasuredCurve> found = new ArrayList<>();
    for (int column : responses) {
      StepValues step = new StepValues(setup, name, rows, responses, column);
      found.addAll(reader.read(step, new ColumnValues(setup, quantity, column, step.notes)));
    }
    return found;
  }

  private ColumnValues time(StepValues step) throws Unreadable {
    ColumnValues time = step.find(ColumnQuantity.TIME);
    if (time == null) {
      throw new Unreadable(setup.table().line(), "test.noTime");
    }
    return time;
  }

  /** Where the clock runs on from an earlier step, this one began as that one ended. */
  private double start(StepValues step) throws Unreadable {
    double[] times = step.sorted(time(step));
    boolean runsOn =
        times.length > 0
            && clockBefore > 0
            && times[0] >= clockBefore
            && times[0] - clockBefore < times[times.length - 1] - times[0];
    if (runsOn) {
      step.notes.add(Messages.get("note.clock", Numbers.format(clockBefore, 5)));
    }
    return runsOn ? clockBefore : 0;
  }

  /** Whether it is the rate that is held under load, and not the stress: it is the steadier. */
  private boolean holdsRate(List<Row> rows) {
    ColumnValues rate = setup.aside(ColumnQuantity.RATE).orElse(null);
    ColumnValues stress = setup.aside(ColumnQuantity.STRESS).orElse(null);
    if (rate == null) {
      return false;
    }
    List<Row> loaded =
        rows.stream().filter(row -> stress == null || stress.value(row) > 0).toList();
    return wobble(rate, loaded) < (stress == null ? STEADY : wobble(stress, loaded));
  }

  /** The range of the middle half of a column's values, over their median. */
  private static double wobble(ColumnValues column, List<Row> rows) {
    double[] values =
        rows.stream().mapToDouble(column::value).filter(Double::isFinite).sorted().toArray();
    return values.length == 0
        ? Double.NaN
        : (values[3 * values.length / 4] - values[values.length / 4])
            / Math.abs(StepValues.median(values));
  }
}
