package panta.lab.read;

import java.util.List;
import java.util.function.ToDoubleFunction;
import panta.lab.Datum;
import panta.lab.TestKind;
import panta.text.Numbers;

/** Reads rows of viscosity, or of stress and rate, through a range of temperatures. */
final class TemperatureSweepReader {
  /** Unitless temperatures that all lie above this may be kelvins. */
  private static final double HOTTEST_ASSUMED = 200;

  private TemperatureSweepReader() {}

  /** None if the temperature stays put. */
  static List<MeasuredCurve> read(StepValues step, ColumnValues response) throws Unreadable {
    ColumnValues temperature = step.find(ColumnQuantity.TEMPERATURE);
    double[] degrees = temperature == null ? new double[0] : step.sorted(temperature);
    if (temperature == null
        || degrees.length == 0
        || degrees[degrees.length - 1] - degrees[0] <= Temperatures.STEADY) {
      return List.of();
    }
    ColumnValues rate = step.find(ColumnQuantity.RATE);
    ToDoubleFunction<Row> viscosity = response::value;
    if (response.quantity() == ColumnQuantity.STRESS) {
      if (rate == null) {
        return List.of();
      }
      step.use(rate);
      viscosity = row -> response.value(row) / rate.value(row);
    }
    settle(step, temperature);
    step.use(response);
    ToDoubleFunction<Row> height = viscosity;
    List<Datum> values =
        step.read(
            row -> new Datum(temperature.value(row), height.applyAsDouble(row), 0, row.line()),
            false);
    return step.sweeps(
        TestKind.TEMPERATURE_SWEEP,
        values,
        rate == null ? Double.NaN : StepValues.median(step.sorted(rate)));
  }

  static void settle(StepValues step, ColumnValues temperature) throws Unreadable {
    double lowest = step.sorted(temperature)[0];
    if (!temperature.stated() && lowest > HOTTEST_ASSUMED) {
      throw new Unreadable(
          step.setup.table().line(), "unit.temperature", Numbers.format(lowest, 4));
    }
    step.use(temperature);
  }
}
