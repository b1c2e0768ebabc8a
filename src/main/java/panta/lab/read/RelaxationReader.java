package panta.lab.read;

import java.util.ArrayList;
import java.util.List;
import panta.lab.Datum;
import panta.lab.Messages;
import panta.lab.TestKind;
import panta.text.Numbers;

/** Reads the modulus after a sudden strain. */
final class RelaxationReader {
  /** Strains within this share of the one held count as it. */
  private static final double LEEWAY = 0.05;

  /** No step is larger. Such a strain was left on the counter by a flow that has now stopped. */
  private static final double LARGEST_STEP = 30;

  private RelaxationReader() {}

  /**
   * None if the rows are no relaxation test. The response is a modulus or a stress, and the start
   * is the time at which the strain was made.
   */
  static List<MeasuredCurve> read(
      StepValues step, ColumnValues time, ColumnValues response, double start) throws Unreadable {
    ColumnValues strain = step.find(ColumnQuantity.STRAIN);
    boolean stressed = response.quantity() == ColumnQuantity.STRESS;
    double held = step.setup.corrections().held();
    if (strain != null) {
      held = StepValues.median(step.sorted(strain));
      double level = held;
      if (held > LARGEST_STEP
          || step.rows.stream()
                  .filter(row -> Math.abs(strain.value(row) / level - 1) < LEEWAY)
                  .count()
              < 0.6 * step.rows.size()) {
        return List.of();
      }
    } else if (stressed && !step.setup.columnsOf(ColumnQuantity.RATE).isEmpty()) {
      return List.of();
    } else if (Double.isNaN(held)) {
      held = step.setup.table().surroundings().setting(ColumnQuantity.STRAIN).orElse(Double.NaN);
    }
    List<Datum> values = new ArrayList<>();
    for (Row row : step.rows) {
      if (strain != null && Math.abs(strain.value(row) / held - 1) >= LEEWAY) {
        step.leaveOut(row, Messages.get("row.strainRises"));
      } else if (step.accepts(row, List.of(time, response)) && time.value(row) > start) {
        values.add(
            new Datum(
                time.value(row) - start,
                response.value(row) / (stressed ? held : 1),
                0,
                row.line()));
      }
    }
    if (!falls(step, response)) {
      return List.of();
    }
    if (stressed && !(held > 0)) {
      throw new Unreadable(step.setup.table().line(), "test.noStrain");
    }
    step.use(time);
    step.use(response);
    if (stressed && strain != null) {
      step.use(strain);
    } else if (stressed) {
      step.notes.add(Messages.get("note.strain", Numbers.format(held, 4)));
    }
    if (held > 1) {
      step.notes.add(Messages.get("note.largeStep", Numbers.format(held, 3)));
    }
    return List.of(step.curve(TestKind.RELAXATION, values, Double.NaN));
  }

  /** Whether it ends clearly below its highest value, which comes early. */
  private static boolean falls(StepValues step, ColumnValues response) {
    double[] values =
        step.rows.stream().mapToDouble(response::value).filter(Double::isFinite).toArray();
    int peak = 0;
    for (int i = 0; i < values.length; i++) {
      peak = values[i] > values[peak] ? i : peak;
    }
    return values.length > 0
        && 2 * peak < values.length
        && values[values.length - 1] < (1 - LEEWAY) * values[peak];
  }
}
