package panta.render.lab;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.lab.Datum;
import panta.lab.Messages;
import panta.lab.TestData;
import panta.lab.TestKind;
import panta.lab.fit.Fit;
import panta.lab.fit.Spectrum;
import panta.lab.fit.TestFit;
import panta.lab.study.Landmark;
import panta.lab.study.MasterCurve;
import panta.lab.study.NamedTest;
import panta.lab.study.Plan;
import panta.lab.study.Study;
import panta.render.chart.Axis;
import panta.render.chart.Mark;
import panta.render.chart.Panel;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.render.chart.Series.Style;
import panta.text.Numbers;

/**
 * The plots of a study: one for each kind of test, with its curves overlaid.
 *
 * @param fit the one that is drawn; null for the data alone
 */
public record StudyPlots(Study study, @Nullable TestFit fit) {
  /** Okabe and Ito's colours, which colour-blind readers tell apart, without the model's. */
  private static final int[] COLOURS = {
    0x0072b2, 0x009e73, 0xe69f00, 0xcc79a7, 0x56b4e9, 0x6f4e37, 0x7f7f7f
  };

  private static final int MOST_IN_LEGEND = 12;
  private static final int MOST_DRAWN = 400;
  private static final int CURVE_POINTS = 120;

  /** Each point of a predicted amplitude sweep takes many cycles to work out. */
  private static final int ROCKED_POINTS = 16;

  public List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();
    study.tests().stream()
        .map(test -> test.used().kind())
        .distinct()
        .sorted()
        .forEach(kind -> panels.add(panel(kind)));
    MasterCurve master = study.master();
    if (master != null) {
      panels.add(new Panel(shifts(master), null));
    } else if (fit != null
        && panels.size() == 1
        && study.tests().get(0).used().kind() != TestKind.FLOW) {
      fit.material()
          .map(Spectrum::of)
          .filter(spectrum -> spectrum.modes().size() > 1)
          .ifPresent(spectrum -> panels.add(new Panel(spectrum(spectrum), null)));
    }
    return panels;
  }

  private Panel panel(TestKind kind) {
    List<NamedTest> tests =
        study.tests().stream().filter(test -> test.used().kind() == kind).toList();
    List<Datum> all =
        tests.stream()
            .flatMap(test -> Stream.concat(test.used().values().stream(), test.leftOut().stream()))
            .toList();
    boolean recovers =
        kind == TestKind.CREEP && tests.stream().anyMatch(test -> test.used().setting() > 0);
    boolean even = recovers || kind == TestKind.THIXOTROPY || kind == TestKind.TEMPERATURE_SWEEP;
    String words = viscous(kind) ? "cox-merz" : kind.key();
    Axis across = axis(Messages.get("across." + words), !even, all.stream().mapToDouble(Datum::x));
    Axis up =
        axis(
            Messages.get("up." + words),
            !recovers,
            all.stream()
                .flatMapToDouble(
                    one ->
                        kind.oscillates()
                            ? DoubleStream.of(one.y(), one.z())
                            : DoubleStream.of(height(kind, one.x(), one.y()))));
    TestFit drawn =
        kind == TestKind.TEMPERATURE_SWEEP && !study.softening().isEmpty()
            ? study.softening().get(0)
            : fit;
    Plot plot = Plot.of("", across, up);
    List<Series> misses = new ArrayList<>();
    for (int i = 0; i < tests.size(); i++) {
      NamedTest test = tests.get(i);
      int colour = tests.size() > COLOURS.length ? shade(i / (tests.size() - 1.0)) : COLOURS[i];
      TestData some = test.used().with(some(test.used().values()));
      plot = plot.withSeries(points(test.used().with(some(test.leftOut())), "", FitPlots.GREY));
      plot = plot.withSeries(points(some, name(test, i, tests), colour));
      if (drawn != null && kind != TestKind.AMPLITUDE_SWEEP) {
        misses.addAll(misses(drawn, kind == TestKind.THIXOTROPY ? test.used() : some, colour));
      }
    }
    if (drawn != null) {
      boolean ownCurves = kind == TestKind.THIXOTROPY || recovers;
      for (int i = 0; i < (ownCurves ? tests.size() : 1); i++) {
        plot =
            plot.withSeries(
                curves(
                    drawn,
                    grid(tests.get(i).used(), across, recovers),
                    i == 0 ? drawn.model().title() : ""));
      }
    }
    plot = plot.withMarks(tests.size() == 1 ? marks(tests.get(0)) : List.of());
    return new Panel(plot, misses.isEmpty() ? null : FitPlots.residuals(across, misses));
  }

  /** Whether a flow curve is shown as a viscosity. */
  private boolean viscous(TestKind kind) {
    return kind == TestKind.FLOW && study.aim() == Plan.Aim.COX_MERZ;
  }

  private double height(TestKind kind, double x, double y) {
    return viscous(kind) ? y / x : y;
  }

  /** From blue to red, for curves that are too many to tell apart one by one. */
  private static int shade(double share) {
    return Color.HSBtoRGB((float) (0.66 * (1 - share)), 0.8f, 0.75f) & 0xffffff;
  }

  private String name(NamedTest test, int index, List<NamedTest> tests) {
    if (tests.size() > MOST_IN_LEGEND && index > 0 && index < tests.size() - 1) {
      return "";
    }
    if (study.master() != null) {
      return Numbers.display(test.used().temperature(), 3) + " °C";
    }
    boolean oneFile = tests.stream().allMatch(other -> other.file().equals(test.file()));
    boolean ownFile = tests.stream().filter(other -> other.file().equals(test.file())).count() == 1;
    return tests.size() == 1
        ? Messages.get("plot.measured")
        : oneFile ? test.name() : ownFile ? test.file() : test.name() + ", " + test.file();
  }

  private static Axis axis(String title, boolean log, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double margin = 0.04 * (range.getMax() - range.getMin());
    return log
        ? FitPlots.around(Axis.log(title), range)
        : Axis.linear(title)
            .between(
                range.getMin() > 0 && range.getMin() < 8 * margin ? 0 : range.getMin() - margin,
                range.getMax() + margin);
  }

  private static List<Datum> some(List<Datum> values) {
    // The early readings of a long test are few, and far apart on a logarithmic axis.
    int stride = 1 + values.size() / MOST_DRAWN;
    return IntStream.range(0, values.size())
        .filter(i -> i % stride == 0 || i < MOST_DRAWN / 4)
        .mapToObj(values::get)
        .toList();
  }

  private List<Series> points(TestData data, String name, int colour) {
    double[] x = data.column(Datum::x);
    Series first =
        Series.points(name, x, data.column(one -> height(data.kind(), one.x(), one.y())), colour);
    if (x.length == 0) {
      return List.of();
    }
    return data.kind().oscillates()
        ? List.of(first, Series.points("", x, data.column(Datum::z), colour).styled(Style.HOLLOW))
        : List.of(first);
  }

  private static List<Series> misses(TestFit drawn, TestData data, int colour) {
    double[] x = data.column(Datum::x);
    double[] percent =
        Arrays.stream(drawn.residuals(data))
            .map(residual -> Math.abs(residual) < 6 ? Fit.percent(residual) : Double.NaN)
            .toArray();
    Series first = Series.points("", x, Arrays.copyOf(percent, x.length), colour);
    return percent.length == x.length
        ? List.of(first)
        : List.of(
            first,
            Series.points("", x, Arrays.copyOfRange(percent, x.length, percent.length), colour)
                .styled(Style.HOLLOW));
  }

  /** The places at which a model's curve is drawn. A history has only its own. */
  private static TestData grid(TestData data, Axis across, boolean recovers) {
    if (data.kind() == TestKind.THIXOTROPY) {
      return data;
    }
    int count = data.kind() == TestKind.AMPLITUDE_SWEEP ? ROCKED_POINTS : CURVE_POINTS;
    DoubleStream places =
        IntStream.rangeClosed(0, count).mapToDouble(i -> across.value(i / (double) count));
    if (recovers) {
      places =
          DoubleStream.concat(
              places.filter(time -> time > 0), some(data.values()).stream().mapToDouble(Datum::x));
    }
    return data.with(places.sorted().mapToObj(x -> new Datum(x, 1, 1, 0)).toList());
  }

  private List<Series> curves(TestFit drawn, TestData grid, String name) {
    double[] x = grid.column(Datum::x);
    double[] both = drawn.response().to(grid);
    double[] y =
        IntStream.range(0, x.length).mapToDouble(i -> height(grid.kind(), x[i], both[i])).toArray();
    Series first =
        Series.line(
            Arrays.stream(y).anyMatch(Double::isFinite) ? name : "", x, y, FitPlots.MODEL_COLOUR);
    return both.length == x.length
        ? List.of(first)
        : List.of(
            first,
            Series.line(
                    "", x, Arrays.copyOfRange(both, x.length, both.length), FitPlots.MODEL_COLOUR)
                .styled(Style.DASHED));
  }

  private List<Mark> marks(NamedTest test) {
    List<Mark> marks = new ArrayList<>();
    for (Landmark finding : study.findings()) {
      if (finding.test() == test
          && finding.value() > 0
          && List.of("crossover-frequency", "linear-limit-strain", "flow-point-strain")
              .contains(finding.key())) {
        marks.add(new Mark.Moment(finding.value(), Messages.get("mark." + finding.key())));
      }
    }
    return marks;
  }

  private Plot shifts(MasterCurve master) {
    TestData sweep = master.sweep();
    Axis across =
        axis(
            Messages.get("across.temperature-sweep"), false, Arrays.stream(sweep.column(Datum::x)));
    Plot plot =
        Plot.of(
                "",
                across,
                axis(
                    Messages.get("finding.shift-factor"),
                    true,
                    Arrays.stream(sweep.column(Datum::y))))
            .withSeries(points(sweep, Messages.get("plot.shifts"), FitPlots.DATA_COLOUR));
    List<TestFit> laws = study.softening();
    for (int i = 0; i < laws.size(); i++) {
      plot =
          plot.with(
              curves(laws.get(i), grid(sweep, across, false), laws.get(i).model().title())
                  .get(0)
                  .styled(i == 0 ? Style.LINE : Style.THIN_DASHED));
    }
    return plot;
  }

  private static Plot spectrum(Spectrum spectrum) {
    double[] times = spectrum.modes().stream().mapToDouble(Spectrum.Mode::time).toArray();
    double[] moduli = spectrum.modes().stream().mapToDouble(Spectrum.Mode::modulus).toArray();
    Plot plot =
        Plot.of(
            "",
            Axis.log(Messages.get("across.spectrum")).fitted(Arrays.stream(times)),
            Axis.log(Messages.get("up.spectrum")).fitted(Arrays.stream(moduli)));
    for (int i = 0; i < times.length; i++) {
      plot =
          plot.with(
              Series.line(
                      "",
                      new double[] {times[i], times[i]},
                      new double[] {plot.y().low(), moduli[i]},
                      FitPlots.MODEL_COLOUR)
                  .styled(Style.THIN));
    }
    return plot.with(
        Series.points(Messages.get("plot.spectrum"), times, moduli, FitPlots.MODEL_COLOUR));
  }
}
