package panta.render.lab;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import panta.lab.Messages;
import panta.lab.rheometer.Channel;
import panta.lab.rheometer.FlowSweep;
import panta.lab.rheometer.Measurement;
import panta.lab.rheometer.Procedure;
import panta.render.chart.Axis;
import panta.render.chart.Mark;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.render.chart.Series.Style;

/** The two plots of a rheometer's test: from its first rows, on the axes of all of them. */
public record MeasurementPlots(Procedure procedure, Measurement measurement) {
  private static final int FIRST = FitPlots.DATA_COLOUR;
  private static final int SECOND = FitPlots.MODEL_COLOUR;
  private static final double KELVIN = 273.15;

  /** The answer of the material. */
  public Plot response(int rows) {
    String title = Messages.get("plot.response");
    return switch (procedure) {
      case FLOW_SWEEP -> loop(title, rows);
      case RATE_STEP, RELAXATION -> single(title, Channel.TIME, Channel.STRESS, false, rows);
      case CREEP -> single(title, Channel.TIME, Channel.STRAIN, false, rows);
      case START_UP ->
          Plot.of(
                  title,
                  axis(Channel.TIME, false),
                  axis(Messages.get("plot.stresses"), false, Channel.STRESS, Channel.NORMAL_STRESS))
              .with(
                  line(Channel.TIME, Channel.STRESS, rows, FIRST),
                  line(Channel.TIME, Channel.NORMAL_STRESS, rows, SECOND).styled(Style.DASHED));
      case FREQUENCY_SWEEP -> moduli(title, Channel.FREQUENCY, rows);
      case AMPLITUDE_SWEEP -> moduli(title, Channel.STRAIN, rows);
      case LARGE_OSCILLATION ->
          single(Messages.get("plot.lissajous"), Channel.STRAIN, Channel.STRESS, false, rows);
      case COX_MERZ ->
          viscosities(
              axis(Messages.get("plot.coxMerz"), true, Channel.FREQUENCY),
              Channel.FREQUENCY,
              Channel.COMPLEX_VISCOSITY,
              Style.POINTS,
              rows);
      case STRETCHING ->
          viscosities(
              axis(Channel.TIME, true),
              Channel.TIME,
              Channel.EXTENSIONAL_VISCOSITY,
              Style.LINE,
              rows);
      case TEMPERATURE_SWEEP -> single(title, Channel.TEMPERATURE, Channel.VISCOSITY, true, rows);
    };
  }

  /** What the instrument did, or a second view of the answer where that says more. */
  public Plot stimulus(int rows) {
    String title = Messages.get("plot.stimulus");
    return switch (procedure) {
      case FLOW_SWEEP -> single(title, Channel.TIME, Channel.SHEAR_RATE, true, rows);
      case RATE_STEP -> single(title, Channel.TIME, Channel.SHEAR_RATE, false, rows);
      case CREEP -> single(title, Channel.TIME, Channel.STRESS, false, rows);
      case START_UP, RELAXATION -> single(title, Channel.TIME, Channel.STRAIN, false, rows);
      case FREQUENCY_SWEEP, AMPLITUDE_SWEEP ->
          waves(measurement.waves().get(Math.max(0, rows - 1)), 2);
      case LARGE_OSCILLATION -> waves(shares(measurement.values(Channel.STRESS)), 1);
      case COX_MERZ -> single("", Channel.FREQUENCY, Channel.LOSS_TANGENT, true, rows);
      case STRETCHING ->
          single("", Channel.HENCKY_STRAIN, Channel.TROUTON_RATIO, true, rows)
              .with(new Mark.Level(3, Messages.get("plot.trouton")));
      case TEMPERATURE_SWEEP -> arrhenius(rows);
    };
  }

  /** Both plots, complete. */
  public List<Plot> all() {
    return List.of(stimulus(measurement.rows()), response(measurement.rows()));
  }

  /** Only a frequency goes on a logarithmic axis across. */
  private Plot single(String title, Channel x, Channel y, boolean log, int rows) {
    return Plot.of(title, axis(x, x == Channel.FREQUENCY), axis(y, log))
        .with(line(x, y, rows, FIRST))
        .withoutLegend();
  }

  private Plot loop(String title, int rows) {
    int turn = Math.min(rows, FlowSweep.POINTS);
    Series up = part(Channel.SHEAR_RATE, Channel.STRESS, 0, turn, FIRST);
    Series down = part(Channel.SHEAR_RATE, Channel.STRESS, turn, rows, SECOND);
    return Plot.of(title, axis(Channel.SHEAR_RATE, true), axis(Channel.STRESS, true))
        .withSeries(
            dotted(up.named(Messages.get("step.up")), down.named(Messages.get("step.down"))));
  }

  private Plot moduli(String title, Channel across, int rows) {
    return Plot.of(
            title,
            axis(across, true),
            axis(Messages.get("plot.moduli"), true, Channel.STORAGE_MODULUS, Channel.LOSS_MODULUS))
        .withSeries(
            dotted(
                line(across, Channel.STORAGE_MODULUS, rows, FIRST)
                    .named(Messages.get("plot.storage")),
                line(across, Channel.LOSS_MODULUS, rows, SECOND).named(Messages.get("plot.loss"))));
  }

  /** Two sets of points, each on a thin line. */
  private static List<Series> dotted(Series first, Series second) {
    return List.of(
        first.named("").styled(Style.THIN),
        second.named("").styled(Style.THIN_DASHED),
        first.styled(Style.POINTS),
        second.styled(Style.HOLLOW));
  }

  /** Another viscosity laid over that of shear. */
  private Plot viscosities(Axis across, Channel x, Channel other, Style style, int rows) {
    return Plot.of(
            Messages.get("plot.response"),
            across,
            axis(Channel.VISCOSITY.heading(), true, Channel.VISCOSITY, other))
        .with(
            line(x, Channel.VISCOSITY, rows, SECOND)
                .named(Messages.get("plot.shearViscosity"))
                .styled(Style.DASHED),
            line(x, other, rows, FIRST).styled(style));
  }

  private Plot arrhenius(int rows) {
    double[] coldness =
        Arrays.stream(measurement.values(Channel.TEMPERATURE))
            .map(degrees -> 1000 / Math.max(1, degrees + KELVIN))
            .toArray();
    DoubleSummaryStatistics range = Arrays.stream(coldness).summaryStatistics();
    Axis across =
        Axis.linear(Messages.get("plot.coldness"))
            .between(0.99 * range.getMin(), 1.01 * range.getMax());
    return Plot.of("", across, axis(Channel.VISCOSITY, true))
        .with(
            Series.line(
                Channel.VISCOSITY.title(),
                Arrays.copyOf(coldness, rows),
                Arrays.copyOf(measurement.values(Channel.VISCOSITY), rows),
                FIRST))
        .withoutLegend();
  }

  /** The strain, and the stress in its true shape, from one cycle of it with both ends. */
  private static Plot waves(double[] wave, int cycles) {
    int steps = wave.length - 1;
    Axis across = Axis.linear(Messages.get("plot.cycles")).between(0, cycles);
    double[] x =
        IntStream.rangeClosed(0, cycles * steps).mapToDouble(i -> i / (double) steps).toArray();
    double[] y = IntStream.range(0, x.length).mapToDouble(i -> wave[i % steps]).toArray();
    return Plot.of("", across, Axis.linear(Messages.get("plot.ofPeak")).between(-1.15, 1.15))
        .with(
            Series.of(Channel.STRAIN.title(), across, n -> Math.sin(2 * Math.PI * n), SECOND)
                .styled(Style.THIN_DASHED),
            Series.line(Messages.get("plot.stressWave"), x, y, FIRST));
  }

  private static double[] shares(double[] values) {
    double peak = Arrays.stream(values).map(Math::abs).max().orElse(0);
    return Arrays.stream(values).map(value -> peak == 0 ? 0 : value / peak).toArray();
  }

  private Axis axis(Channel channel, boolean log) {
    return axis(channel.heading(), log, channel);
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

  private Series line(Channel x, Channel y, int rows, int colour) {
    return part(x, y, 0, rows, colour);
  }

  private Series part(Channel x, Channel y, int from, int to, int colour) {
    return Series.line(
        y.title(),
        Arrays.copyOfRange(measurement.values(x), from, to),
        Arrays.copyOfRange(measurement.values(y), from, to),
        colour);
  }
}
