package panta.render.lab;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import panta.lab.Messages;
import panta.lab.rheometer.Channel;
import panta.lab.rheometer.FlowSweep;
import panta.lab.rheometer.Measurement;
import panta.render.chart.Axis;
import panta.render.chart.Plot;
import panta.render.chart.Series;

/** What the rheometer imposed and what it measured, whole or as far as it has come. */
public record MeasurementPlots(Measurement measurement, Channel imposed, Channel across) {
  private static final int FIRST = FitPlots.DATA_COLOUR;
  private static final int SECOND = FitPlots.MODEL_COLOUR;

  /** The answer of the material, from the first rows of the measurement, on the axes of all. */
  public Plot response(int rows) {
    String title = Messages.get("plot.response");
    if (across == Channel.FREQUENCY) {
      Axis moduli =
          axis(Messages.get("plot.moduli"), true, Channel.STORAGE_MODULUS, Channel.LOSS_MODULUS);
      return Plot.of(title, axis(across.heading(), true, across), moduli)
          .with(
              part("", across, Channel.STORAGE_MODULUS, 0, rows, FIRST).styled(Series.Style.THIN),
              part("", across, Channel.LOSS_MODULUS, 0, rows, SECOND)
                  .styled(Series.Style.THIN_DASHED),
              part("plot.storage", across, Channel.STORAGE_MODULUS, 0, rows, FIRST)
                  .styled(Series.Style.POINTS),
              part("plot.loss", across, Channel.LOSS_MODULUS, 0, rows, SECOND)
                  .styled(Series.Style.HOLLOW));
    }
    Channel up = measurement.measured().get(0);
    boolean sweep = across == Channel.SHEAR_RATE;
    Plot plot =
        Plot.of(title, axis(across.heading(), sweep, across), axis(up.heading(), sweep, up));
    if (!sweep) {
      return plot.with(part("plot.measured", across, up, 0, rows, FIRST)).withoutLegend();
    }
    int turn = Math.min(rows, FlowSweep.POINTS);
    return plot.with(
        part("", across, up, 0, turn, FIRST).styled(Series.Style.THIN),
        part("", across, up, turn, rows, SECOND).styled(Series.Style.THIN_DASHED),
        part("step.up", across, up, 0, turn, FIRST).styled(Series.Style.POINTS),
        part("step.down", across, up, turn, rows, SECOND).styled(Series.Style.HOLLOW));
  }

  /** What the instrument did. For an oscillation, two cycles at the frequency of the last row. */
  public Plot stimulus(int rows) {
    String title = Messages.get("plot.stimulus");
    if (across != Channel.FREQUENCY) {
      Axis up = axis(imposed.heading(), across == Channel.SHEAR_RATE, imposed);
      return Plot.of(title, axis(Channel.TIME.heading(), false, Channel.TIME), up)
          .with(part("plot.measured", Channel.TIME, imposed, 0, rows, SECOND))
          .withoutLegend();
    }
    Axis cycles = Axis.linear(Messages.get("plot.cycles")).between(0, 2);
    double lead = phase(Math.max(0, rows - 1));
    return Plot.of(title, cycles, Axis.linear(Messages.get("plot.ofPeak")).between(-1.15, 1.15))
        .with(
            Series.of(
                Messages.get("channel.STRAIN"), cycles, n -> Math.sin(2 * Math.PI * n), SECOND),
            Series.of(
                    Messages.get("plot.stressWave"),
                    cycles,
                    n -> Math.sin(2 * Math.PI * n + lead),
                    FIRST)
                .styled(Series.Style.DASHED));
  }

  /** The angle by which the stress leads the strain in a row of an oscillation, in radians. */
  public double phase(int row) {
    return Math.atan2(
        measurement.values(Channel.LOSS_MODULUS)[row],
        measurement.values(Channel.STORAGE_MODULUS)[row]);
  }

  /** Both plots, complete. */
  public List<Plot> all() {
    return List.of(stimulus(measurement.rows()), response(measurement.rows()));
  }

  private Axis axis(String title, boolean log, Channel... channels) {
    DoubleStream values =
        Arrays.stream(channels).flatMapToDouble(one -> Arrays.stream(measurement.values(one)));
    if (!log) {
      return Axis.linear(title).fitted(values);
    }
    DoubleSummaryStatistics range = values.filter(value -> value > 0).summaryStatistics();
    return range.getCount() == 0
        ? Axis.log(title).between(0.1, 10)
        : FitPlots.around(Axis.log(title), range);
  }

  private Series part(String key, Channel x, Channel y, int from, int to, int colour) {
    return Series.line(
        key.isEmpty() ? "" : Messages.get(key),
        Arrays.copyOfRange(measurement.values(x), from, to),
        Arrays.copyOfRange(measurement.values(y), from, to),
        colour);
  }
}
