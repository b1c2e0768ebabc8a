package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.Arrays;
import panta.lab.rheometer.Channel;
import panta.lab.rheometer.Measurement;
import panta.text.Numbers;

/**
 * The gap at one moment of a measurement, scaled so that the eye can follow it.
 *
 * @param rows how many rows have been measured so far
 * @param travel of the upper plate, in gaps; or how far a thread is drawn, from 0 to 1
 * @param pull on the upper plate, as a share of the greatest
 * @param readout the true values
 */
record GapMotion(int rows, double travel, double pull, Kind kind, String readout) {
  /** How the plates move. */
  enum Kind {
    FLOWING,
    TO_AND_FRO,
    DRAWN_OUT
  }

  /** The travel shown for the largest strain, and for a whole test at its highest rate, in gaps. */
  private static final double LARGEST_TRAVEL = 1.1;

  private static final double FASTEST_TRAVEL = 22;
  private static final double CYCLES = 12;

  /** Progress runs from 0 to 1. */
  static GapMotion at(RheometerModel.Result result, double progress) {
    Measurement table = result.measurement();
    int row = Math.min(table.rows() - 1, (int) (progress * table.rows()));
    return switch (result.procedure()) {
      case FREQUENCY_SWEEP, COX_MERZ ->
          rocking(
              table,
              row,
              0.5,
              CYCLES * progress * (0.3 + 0.7 * progress),
              "gap.oscillation",
              Channel.FREQUENCY);
      case AMPLITUDE_SWEEP ->
          rocking(table, row, 0.05 + progress, CYCLES * progress, "gap.amplitude", Channel.STRAIN);
      case FLOW_SWEEP, RATE_STEP, START_UP ->
          new GapMotion(
              row + 1,
              run(table.values(Channel.SHEAR_RATE), progress),
              share(table.values(Channel.STRESS), row),
              Kind.FLOWING,
              readout("gap.flow", table, row, Channel.SHEAR_RATE, Channel.STRESS));
      case CREEP, RELAXATION, LARGE_OSCILLATION ->
          new GapMotion(
              row + 1,
              LARGEST_TRAVEL * share(table.values(Channel.STRAIN), row),
              share(table.values(Channel.STRESS), row),
              Kind.TO_AND_FRO,
              readout("gap.strain", table, row, Channel.STRAIN, Channel.STRESS));
      case STRETCHING ->
          new GapMotion(
              row + 1,
              progress,
              share(table.values(Channel.TENSILE_STRESS), row),
              Kind.DRAWN_OUT,
              readout("gap.stretch", table, row, Channel.HENCKY_STRAIN, Channel.TENSILE_STRESS));
      case TEMPERATURE_SWEEP ->
          new GapMotion(
              row + 1,
              FASTEST_TRAVEL * progress,
              share(table.values(Channel.VISCOSITY), row),
              Kind.FLOWING,
              readout("gap.warm", table, row, Channel.TEMPERATURE, Channel.VISCOSITY));
    };
  }

  private static GapMotion rocking(
      Measurement table, int row, double reach, double cycles, String key, Channel swept) {
    double lead =
        Math.atan2(
            table.values(Channel.LOSS_MODULUS)[row], table.values(Channel.STORAGE_MODULUS)[row]);
    double[] wave = table.waves().get(row);
    return new GapMotion(
        row + 1,
        reach * Math.sin(2 * Math.PI * cycles),
        wave[(int) (cycles % 1 * (wave.length - 1))],
        Kind.TO_AND_FRO,
        TEXTS.get(key, number(table, swept, row), Numbers.fixed(Math.toDegrees(lead), 0)));
  }

  private static String readout(String key, Measurement table, int row, Channel set, Channel read) {
    return TEXTS.get(key, number(table, set, row), number(table, read, row));
  }

  /** Rates span decades, so the speed shown goes with their cube root. */
  private static double run(double[] rates, double progress) {
    double fastest = Arrays.stream(rates).max().orElse(1);
    double travel = 0;
    for (int i = 0; i < rates.length; i++) {
      travel +=
          Math.cbrt(rates[i] / fastest) * Math.max(0, Math.min(1, progress * rates.length - i));
    }
    return FASTEST_TRAVEL * travel / rates.length;
  }

  private static double share(double[] values, int row) {
    double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
    return largest == 0 ? 0 : values[row] / largest;
  }

  private static String number(Measurement table, Channel channel, int row) {
    return Numbers.display(table.values(channel)[row], 3);
  }
}
