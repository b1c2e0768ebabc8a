package panta.ui.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import panta.measure.Dimension;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.measure.Readings;
import panta.measure.Unit;
import panta.render.chart.Axis;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.render.tank.overlay.InstrumentMarks;
import panta.sph.world.World;
import panta.text.Numbers;
import panta.ui.common.Texts;

/**
 * Composes the plots of what instruments read: one for each measure, with a line for each subject.
 */
final class ReadingFigures {
  private static final Texts TEXTS = Texts.of(ReadingFigures.class);

  /** In s. */
  private static final double SHORTEST_SPAN = 0.02;

  /** As many as a frame's single precision holds. */
  private static final int DIGITS = 6;

  private final InstrumentModel model;
  private final Logbook logbook;
  private final World world;

  ReadingFigures(InstrumentModel model) {
    this.model = model;
    logbook = model.logbook();
    world = model.world();
  }

  /** A subject's name on screen. */
  static String title(Instrument subject) {
    if (subject instanceof Instrument.Gauge gauge) {
      return Optional.ofNullable(gauge.body()).orElse(TEXTS.get("all"));
    }
    return subject.name();
  }

  List<Plot> overTime() {
    Axis time =
        Axis.linear(TEXTS.get("time")).between(0, roundUp(Math.max(logbook.time(), SHORTEST_SPAN)));
    return plots(false, time);
  }

  List<Plot> profiles() {
    double longest =
        IntStream.range(0, model.tanks().size())
            .boxed()
            .flatMap(tank -> model.in(tank).instruments().stream())
            .mapToDouble(
                one ->
                    one instanceof Instrument.ProfileLine line
                        ? line.to().minus(line.from()).length()
                        : 0)
            .max()
            .orElse(0);
    Unit unit = ShownUnits.of(Measure.HEIGHT, world);
    return plots(
        true,
        Axis.linear(ShownUnits.titled(TEXTS.get("distance"), unit.symbol()))
            .between(0, longest / unit.factor()));
  }

  /**
   * The same numbers laid out for a table: a column for each reading, and the rows of each tank.
   */
  List<Plot> table(boolean profiles) {
    List<Plot> figures = profiles ? profiles() : overTime();
    return model.traces().stream()
        .filter(trace -> model.profiled(trace) == profiles)
        .map(
            trace ->
                Plot.of(
                        "",
                        figures.get(0).x(),
                        Axis.linear(
                            ShownUnits.titled(
                                ReadingMenus.title(model, trace),
                                ShownUnits.of(trace.measure(), world).symbol())))
                    .withSeries(
                        IntStream.range(0, model.tanks().size())
                            .mapToObj(
                                tank -> {
                                  Series line = line(tank, trace, 0);
                                  return Series.line(
                                      model.tanks().get(tank).title(),
                                      rounded(line.x()),
                                      rounded(line.y()),
                                      line.colour());
                                })
                            .toList()))
        .toList();
  }

  private static double[] rounded(double[] values) {
    return Arrays.stream(values)
        .map(value -> Double.isFinite(value) ? Numbers.round(value, DIGITS) : value)
        .toArray();
  }

  private List<Plot> plots(boolean profiles, Axis across) {
    Map<Measure, List<Trace>> groups = new LinkedHashMap<>();
    model.traces().stream()
        .filter(trace -> model.profiled(trace) == profiles)
        .forEach(
            trace ->
                groups.computeIfAbsent(trace.measure(), measure -> new ArrayList<>()).add(trace));
    return groups.values().stream().map(traces -> plot(traces, across)).toList();
  }

  private Plot plot(List<Trace> traces, Axis across) {
    Measure measure = traces.get(0).measure();
    List<Series> lines = new ArrayList<>();
    for (int tank = 0; tank < model.tanks().size(); tank++) {
      for (Trace trace : traces) {
        lines.add(line(tank, trace, traces.size() > 1 ? traces.indexOf(trace) : tank));
      }
    }
    String subject =
        traces.size() > 1 || traces.get(0).subject().isEmpty()
            ? ""
            : title(model.subject(traces.get(0).subject()));
    String title =
        ShownUnits.titled(
            subject.isEmpty() ? measure.title() : TEXTS.get("of", measure.title(), subject),
            ShownUnits.of(measure, world).symbol());
    boolean log =
        measure.dimension().equals(Dimension.VISCOSITY) || measure == Measure.PEAK_SHEAR_RATE;
    Plot plot =
        Plot.of(title, across, log ? Axis.log("") : Axis.linear("")).withSeries(lines).fitted();
    return log
        ? plot.withAxes(
            plot.x(),
            plot.y().between(Math.max(plot.y().low(), plot.y().high() * 1e-8), plot.y().high()))
        : plot;
  }

  private Series line(int tank, Trace trace, int pattern) {
    Instrument subject = model.subject(trace.subject());
    ShownTank own = model.tanks().get(tank);
    boolean several = model.tanks().size() > 1;
    int index = model.set().instruments().indexOf(subject);
    List<ReadingLog.Entry> entries = logbook.entries(tank, trace.subject());
    double[] x = entries.stream().mapToDouble(ReadingLog.Entry::time).toArray();
    double[] y =
        entries.stream().mapToDouble(entry -> entry.readings().get(trace.measure())).toArray();
    Readings now = logbook.now(tank, trace.subject()).orElse(null);
    if (now != null && now.instrument() instanceof Instrument.ProfileLine line) {
      double factor = ShownUnits.of(Measure.HEIGHT, world).factor();
      y = now.along(trace.measure());
      x =
          IntStream.range(0, y.length)
              .mapToDouble(point -> line.distance(point) / factor)
              .toArray();
    }
    double factor = ShownUnits.of(trace.measure(), world).factor();
    boolean lone =
        model.traces().stream()
                .filter(
                    other ->
                        other.measure() == trace.measure()
                            && model.profiled(other) == model.profiled(trace))
                .count()
            == 1;
    String name =
        !several ? title(subject) : lone ? own.title() : own.title() + ", " + title(subject);
    return new Series(
        name,
        x,
        Arrays.stream(y).map(value -> value / factor).toArray(),
        several || index < 0 ? own.colour() : InstrumentMarks.colour(index),
        Series.Style.numbered(pattern));
  }

  /** To 1, 2, 3 or 5 times a power of ten, so that the axis grows in a few steps. */
  private static double roundUp(double seconds) {
    double power = Math.pow(10, Math.floor(Math.log10(seconds)));
    return power
        * DoubleStream.of(1, 2, 3, 5)
            .filter(step -> step * power >= seconds * (1 - 1e-9))
            .findFirst()
            .orElse(10);
  }
}
