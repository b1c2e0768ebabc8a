package panta.lab.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import panta.lab.Datum;
import panta.lab.Messages;
import panta.lab.TestKind;
import panta.text.Numbers;
import panta.text.Suggestions;

/** Reads rows of moduli as a sweep through whatever changes: frequency, strain or temperature. */
final class OscillationReader {
  /** What may stand for the size of the response, in the order of preference. */
  static final List<ColumnQuantity> RESPONSES =
      List.of(
          ColumnQuantity.STORAGE_MODULUS,
          ColumnQuantity.COMPLEX_MODULUS,
          ColumnQuantity.COMPLEX_VISCOSITY);

  /** A sweep covers at least this factor. */
  private static final double LEAST_SWEEP = Holds.LEAST_SWEEP;

  /** Unitless strains above this are more likely in percent than not. */
  private static final double LARGEST_FRACTION = 10.5;

  private final StepValues step;
  private final @Nullable ColumnValues frequency;
  private final ColumnValues size;
  private final ColumnValues second;

  private OscillationReader(StepValues step, ColumnValues size) throws Unreadable {
    this.step = step;
    this.size = size;
    frequency = step.find(ColumnQuantity.FREQUENCY);
    ColumnValues found = null;
    for (ColumnQuantity quantity :
        List.of(ColumnQuantity.LOSS_MODULUS, ColumnQuantity.PHASE, ColumnQuantity.LOSS_TANGENT)) {
      if (found == null
          && (quantity != ColumnQuantity.LOSS_MODULUS
              || size.quantity() == ColumnQuantity.STORAGE_MODULUS)) {
        found = step.find(quantity);
      }
    }
    if (found == null
        || (size.quantity() == ColumnQuantity.COMPLEX_VISCOSITY && frequency == null)) {
      throw new Unreadable(line(), "columns.moduli", size.quantity().title());
    }
    second = found;
  }

  static List<MeasuredCurve> read(StepValues step, ColumnValues size) throws Unreadable {
    return new OscillationReader(step, size).read();
  }

  private int line() {
    return step.setup.table().line();
  }

  private List<MeasuredCurve> read() throws Unreadable {
    int count = step.sorted(size).length;
    if (count < TableStepReader.FEWEST_POINTS) {
      throw new Unreadable(
          line(),
          "test.few",
          Messages.get("test.oscillation"),
          Messages.get("step.few", count, TableStepReader.FEWEST_POINTS));
    }
    if (second.quantity() == ColumnQuantity.PHASE
        && !second.stated()
        && step.sorted(second).length > 0
        && step.sorted(second)[step.sorted(second).length - 1] < Math.PI / 2) {
      throw new Unreadable(
          line(),
          "unit.needed",
          second.quantity().title(),
          Suggestions.quote(second.heading().text()));
    }
    if (frequency != null && step.spread(frequency) > LEAST_SWEEP) {
      settleFrequency(frequency);
      return sweep(TestKind.FREQUENCY_SWEEP, step.use(frequency)::value);
    }
    ColumnValues strain = step.find(ColumnQuantity.STRAIN);
    ColumnValues stress = step.find(ColumnQuantity.STRESS);
    ColumnValues temperature = step.find(ColumnQuantity.TEMPERATURE);
    double[] degrees = temperature == null ? new double[0] : step.sorted(temperature);
    if (temperature != null
        && degrees.length > 0
        && degrees[degrees.length - 1] - degrees[0] > Temperatures.STEADY) {
      return warming(temperature);
    }
    // In a time sweep at one stress the strain changes too, and the other way round.
    if (strain != null
        && step.spread(strain) > LEAST_SWEEP
        && (stress == null || step.spread(stress) > LEAST_SWEEP)) {
      settleStrain(strain, stress);
      return sweep(TestKind.AMPLITUDE_SWEEP, step.use(strain)::value);
    }
    if (strain == null
        && stress != null
        && step.spread(stress) > LEAST_SWEEP
        && strainChanges(stress)) {
      step.use(stress);
      step.notes.add(Messages.get("note.strainFromStress"));
      return sweep(
          TestKind.AMPLITUDE_SWEEP, row -> stress.value(row) / Math.hypot(storage(row), loss(row)));
    }
    throw new Unreadable(
        line(), strain == null && stress == null ? "test.nothingSwept" : "test.timeSweep");
  }

  private boolean strainChanges(ColumnValues stress) {
    double[] strains =
        step.rows.stream()
            .mapToDouble(row -> stress.value(row) / Math.hypot(storage(row), loss(row)))
            .filter(strain -> strain > 0)
            .sorted()
            .toArray();
    return strains.length > 0
        && strains[strains.length * 9 / 10] > LEAST_SWEEP * strains[strains.length / 10];
  }

  /** Hz and rad/s differ by 2π, so only a name that says "angular" lets the unit be assumed. */
  private void settleFrequency(ColumnValues column) throws Unreadable {
    if (step.setup.choice().units().containsKey(ColumnQuantity.FREQUENCY)) {
      return;
    }
    boolean angular =
        column.heading().words().matches(".*(angul|angol|\\bang\\b|kreis|omega|ω|pulsation|角).*|w");
    boolean plain = column.heading().words().equals("f");
    ColumnUnit unit = column.column().unit();
    if (!column.stated() || unit == ColumnUnit.PER_SECOND_OF_PHASE) {
      if (!angular && !plain) {
        throw new Unreadable(line(), "unit.frequency", Suggestions.quote(column.heading().text()));
      }
      if (plain) {
        column.infer(ColumnUnit.HERTZ);
        step.notes.add(
            Messages.get("note.noUnit", column.quantity().title(), ColumnUnit.HERTZ.symbol()));
      }
    } else if (angular && unit == ColumnUnit.HERTZ) {
      step.notes.add(Messages.get("note.angularHertz"));
    }
  }

  private void settleStrain(ColumnValues strain, @Nullable ColumnValues stress) throws Unreadable {
    if (!strain.stated() && stress != null) {
      double[] ratios =
          step.rows.stream()
              .mapToDouble(
                  row ->
                      strain.value(row) * Math.hypot(storage(row), loss(row)) / stress.value(row))
              .filter(ratio -> ratio > 0)
              .sorted()
              .toArray();
      double ratio = StepValues.median(ratios);
      if (Math.abs(Math.log(ratio)) < 0.5 || Math.abs(Math.log(ratio / 100)) < 0.5) {
        strain.infer(ratio > 10 ? ColumnUnit.PERCENT : ColumnUnit.FRACTION);
        step.notes.add(Messages.get("note.strainUnit", strain.column().unit().symbol()));
      }
    }
    double[] strains = step.sorted(strain);
    if (!strain.stated() && strains[strains.length - 1] > LARGEST_FRACTION) {
      throw new Unreadable(line(), "unit.strain", Numbers.format(strains[strains.length - 1], 3));
    }
  }

  private List<MeasuredCurve> sweep(TestKind kind, ToDoubleFunction<Row> across) throws Unreadable {
    step.use(size);
    step.use(second);
    crossCheck(kind);
    List<Datum> values =
        step.read(
            row -> new Datum(across.applyAsDouble(row), storage(row), loss(row), row.line()), true);
    boolean known = frequency != null && kind == TestKind.AMPLITUDE_SWEEP && frequency.stated();
    return step.sweeps(
        kind,
        values,
        frequency != null && known ? StepValues.median(step.sorted(frequency)) : Double.NaN);
  }

  private void crossCheck(TestKind kind) {
    ColumnValues omega = frequency;
    try {
      ColumnValues viscosity = step.find(ColumnQuantity.COMPLEX_VISCOSITY);
      if (viscosity != null && omega != null && kind == TestKind.FREQUENCY_SWEEP) {
        step.check(viscosity, row -> Math.hypot(storage(row), loss(row)) / omega.value(row));
      }
    } catch (Unreadable fault) {
      step.notes.add(Messages.get("note.unused", fault.reason));
    }
  }

  private List<MeasuredCurve> warming(ColumnValues temperature) throws Unreadable {
    ColumnValues omega = frequency;
    ColumnValues viscosity = step.find(ColumnQuantity.COMPLEX_VISCOSITY);
    ToDoubleFunction<Row> complex;
    TemperatureSweepReader.settle(step, temperature);
    if (viscosity != null) {
      complex = step.use(viscosity)::value;
    } else if (omega != null) {
      settleFrequency(omega);
      List.of(omega, size, second).forEach(step::use);
      complex = row -> Math.hypot(storage(row), loss(row)) / omega.value(row);
    } else {
      throw new Unreadable(line(), "test.noFrequency");
    }
    step.notes.add(Messages.get("note.complexViscosity"));
    return step.sweeps(
        TestKind.TEMPERATURE_SWEEP,
        step.read(
            row -> new Datum(temperature.value(row), complex.applyAsDouble(row), 0, row.line()),
            false),
        Double.NaN);
  }

  private double phase(Row row) {
    return second.quantity() == ColumnQuantity.PHASE
        ? Math.toRadians(second.value(row))
        : Math.atan(second.value(row));
  }

  private double storage(Row row) {
    if (size.quantity() == ColumnQuantity.STORAGE_MODULUS) {
      return size.value(row);
    }
    boolean viscosity = size.quantity() == ColumnQuantity.COMPLEX_VISCOSITY;
    double inPhase = Math.cos(phase(row));
    return size.value(row)
        * (viscosity && frequency != null ? frequency.value(row) : 1)
        * (inPhase > 1e-12 ? inPhase : 0);
  }

  private double loss(Row row) {
    return second.quantity() == ColumnQuantity.LOSS_MODULUS
        ? second.value(row)
        : storage(row) * Math.tan(phase(row));
  }

  /** Parts rows that hold an amplitude sweep and a frequency sweep with nothing between them. */
  static List<List<Row>> apart(TableSetup setup, List<Row> rows) {
    ColumnValues frequency = setup.aside(ColumnQuantity.FREQUENCY).orElse(null);
    if (frequency == null
        || setup.corrections().everyRow()
        || setup.columnsOf(ColumnQuantity.FREQUENCY).size() > 2) {
      return List.of(rows);
    }
    List<List<Row>> parts = new ArrayList<>();
    int loose = 0;
    int holds = 0;
    for (int start = 0, end = 0; start < rows.size(); start = end) {
      end = start + 1;
      while (end < rows.size()
          && frequency.value(rows.get(end)) == frequency.value(rows.get(start))) {
        end++;
      }
      if (end - start >= Holds.FEWEST_ROWS && end - start < rows.size()) {
        parts.add(rows.subList(loose, start));
        parts.add(rows.subList(start, end));
        loose = end;
        holds++;
      }
    }
    parts.add(rows.subList(loose, rows.size()));
    parts.removeIf(List::isEmpty);
    // Holds at many frequencies, one after another, are a sweep with several readings at each.
    boolean repeated =
        holds >= Holds.LEVELS_OF_A_SWEEP
            && holds == parts.size()
            && setup.columnsOf(ColumnQuantity.STRAIN).isEmpty();
    return repeated ? List.of(rows) : parts;
  }
}
