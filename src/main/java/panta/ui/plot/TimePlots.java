package panta.ui.plot;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import panta.render.chart.Axis;
import panta.render.chart.ChartStyle;
import panta.render.chart.FlowCurves;
import panta.render.chart.Mark;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.rheology.Material;
import panta.scene.live.Sample;
import panta.sph.Frame;
import panta.ui.common.Buttons;
import panta.ui.common.Styling;

/**
 * The ball's depth, speed and force and the fluid's peaks against time, up to the moment on show.
 */
public final class TimePlots extends VBox {
  /** One quantity that is plotted against time. */
  private enum Trace {
    DEPTH(sample -> 100 * sample.ballDepth()),
    SPEED(Sample::ballSpeed),
    FORCE(Sample::ballForce),
    SHEAR_RATE(Sample::peakShearRate),
    VISCOSITY(Sample::peakViscosity);

    private final ToDoubleFunction<Sample> reading;

    Trace(ToDoubleFunction<Sample> reading) {
      this.reading = reading;
    }
  }

  private static final List<Trace> BALL = List.of(Trace.DEPTH, Trace.SPEED, Trace.FORCE);
  private static final List<Trace> FLUID = List.of(Trace.SHEAR_RATE, Trace.VISCOSITY);
  private static final List<Trace> ALL = List.of(Trace.values());

  /** In s. */
  private static final double SHORTEST_SPAN = 0.02;

  private final ObjectProperty<List<Trace>> traces = new SimpleObjectProperty<>(ALL);
  private final Map<Trace, PlotView> views = new EnumMap<>(Trace.class);
  private final Map<Trace, List<Object>> drawn = new EnumMap<>(Trace.class);
  private final PlotStack stack = new PlotStack();
  private List<Frame> frames = List.of();
  private List<List<Sample>> samples = List.of();

  public TimePlots() {
    Styling.addSheet(this, TimePlots.class);
    getStyleClass().add("plot-panel");
    setMinSize(0, 0);
    HBox tools =
        new HBox(
            Buttons.choice(
                PlotAppearance.TEXTS.get("time.group"),
                List.of(BALL, FLUID, ALL),
                group ->
                    PlotAppearance.TEXTS.get(
                        "time.group."
                            + (group.equals(BALL)
                                ? "ball"
                                : group.equals(FLUID) ? "fluid" : "all")),
                traces));
    tools.getStyleClass().add("plot-tools");
    tools.setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(tools, stack);
    traces.addListener((property, before, now) -> refresh());
    refresh();
  }

  /** Shows each tank's samples up to the time of its frame. It may be called on every pulse. */
  public void show(List<Frame> tanks, List<List<Sample>> samplesOfTanks) {
    frames = List.copyOf(tanks.subList(0, Math.min(tanks.size(), samplesOfTanks.size())));
    samples =
        IntStream.range(0, frames.size())
            .mapToObj(
                tank ->
                    samplesOfTanks.get(tank).stream()
                        .takeWhile(sample -> sample.time() <= tanks.get(tank).time() + 1e-9)
                        .toList())
            .toList();
    refresh();
  }

  /** The plots on show, for export. */
  public List<Plot> plots() {
    return shown().stream()
        .map(
            trace -> {
              Plot plot = plot(trace);
              return plot.withAxes(
                  plot.x(),
                  new Axis(plot.title(), plot.y().log(), plot.y().low(), plot.y().high()));
            })
        .toList();
  }

  private boolean hasBall() {
    return samples.stream()
        .flatMap(List::stream)
        .anyMatch(sample -> !Double.isNaN(sample.ballSpeed()));
  }

  private List<Trace> shown() {
    List<Trace> ofFluid = traces.get().stream().filter(FLUID::contains).toList();
    return hasBall() || ofFluid.isEmpty() ? traces.get() : ofFluid;
  }

  private void refresh() {
    List<Trace> shown = shown();
    for (Trace trace : shown) {
      PlotView view = views.computeIfAbsent(trace, unused -> new PlotView());
      view.setId("plot-time-" + trace.name().toLowerCase(Locale.ROOT));
      Plot plot = plot(trace);
      boolean last = trace == shown.get(shown.size() - 1);
      Axis time = new Axis(last ? plot.x().title() : "", false, 0, plot.x().high());
      // The chart holds the axes and the legend; the lines, which grow on every frame, lie above
      // it.
      List<Series> keys =
          plot.series().stream()
              .filter(
                  series ->
                      frames.size() > 1
                          ? last && series.style() != Series.Style.THIN_DOTTED
                          : trace == Trace.VISCOSITY)
              .map(
                  series ->
                      new Series(
                          series.name(),
                          new double[0],
                          new double[0],
                          series.colour(),
                          series.style()))
              .toList();
      List<Object> look =
          List.of(
              plot.title(),
              time,
              plot.y(),
              plot.marks(),
              keys.stream().map(key -> key.name() + key.colour()).toList());
      if (!look.equals(drawn.put(trace, look))) {
        view.setPlot(new Plot(plot.title(), time, plot.y(), keys, plot.marks(), true));
      }
      view.setPainter(layer -> paint(layer, plot.series()));
    }
    stack.show(shown.stream().map(views::get).toList());
  }

  private void paint(Layer layer, List<Series> lines) {
    lines.forEach(layer::draw);
    for (Series line : lines) {
      int last = line.x().length - 1;
      if (last >= 0
          && line.style() != Series.Style.THIN_DOTTED
          && layer.contains(line.x()[last], line.y()[last])) {
        layer.dot(line.x()[last], line.y()[last], line.colour());
        if (frames.size() <= 3) {
          double em = layer.style().fontSize();
          layer.label(
              PlotAppearance.number(line.y()[last]),
              layer.x(line.x()[last]) + 0.5 * em,
              layer.y(line.y()[last]) - 0.8 * em,
              0,
              line.colour());
        }
      }
    }
  }

  private Plot plot(Trace trace) {
    List<Series> lines = new ArrayList<>();
    for (int tank = 0; tank < frames.size(); tank++) {
      List<Material> materials = frames.get(tank).world().materials();
      String name = materials.isEmpty() ? "" : FlowCurves.title(materials.get(0));
      int colour = materials.isEmpty() ? ChartStyle.BLUE : materials.get(0).colour();
      double[] times = read(tank, Sample::time);
      boolean paired = trace == Trace.VISCOSITY;
      lines.add(
          new Series(
              paired && frames.size() == 1 ? PlotAppearance.TEXTS.get("time.peak") : name,
              times,
              read(tank, trace.reading),
              colour,
              Series.Style.numbered(tank)));
      if (paired) {
        lines.add(
            new Series(
                PlotAppearance.TEXTS.get(
                    frames.size() > 1 ? "time.fastest.named" : "time.fastest", name),
                times,
                read(tank, Sample::viscosityAtPeakRate),
                colour,
                Series.Style.THIN_DOTTED));
      }
    }
    double now = frames.stream().mapToDouble(Frame::time).max().orElse(0);
    Axis time =
        Axis.linear(PlotAppearance.TEXTS.get("time.x"))
            .between(0, roundUp(Math.max(now, SHORTEST_SPAN)));
    boolean flat =
        trace == Trace.FORCE && frames.stream().anyMatch(frame -> frame.world().dimensions() == 2);
    Axis height = FLUID.contains(trace) ? Axis.log("") : Axis.linear("");
    Plot plot =
        Plot.of(PlotAppearance.TEXTS.get("time." + trace + (flat ? ".flat" : "")), time, height)
            .withSeries(lines)
            .fitted();
    if (height.log()) {
      plot =
          plot.withAxes(
              time,
              plot.y().between(Math.max(plot.y().low(), plot.y().high() * 1e-8), plot.y().high()));
    }
    return BALL.contains(trace) && !hasBall()
        ? plot.with(
            new Mark.Note(
                time.value(0.5), plot.y().value(0.4), PlotAppearance.TEXTS.get("time.no.ball")))
        : plot;
  }

  private double[] read(int tank, ToDoubleFunction<Sample> reading) {
    return samples.get(tank).stream().mapToDouble(reading).toArray();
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
