package panta.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import panta.lesson.Graph;
import panta.lesson.Lesson;
import panta.lesson.Step;
import panta.lesson.claim.ClaimMeasurement;
import panta.lesson.claim.Expression;
import panta.measure.Dimension;
import panta.measure.Measurable;
import panta.measure.Quantity;
import panta.render.chart.Axis;
import panta.render.chart.ChartStyle;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.rheology.Material;
import panta.scene.Colours;

/** Describes a step's graph as a plot, with titles worked out from what it measures. */
record GraphPlots(Lesson lesson, Step step, Graph graph) {
  /** With curves in SI, and a sketch as heights from 0 to 1; either may be empty. */
  Plot plot(List<List<Double>> curves, List<Double> sketch) {
    List<Series> series = new ArrayList<>();
    List<Integer> colours = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      int index = i;
      Optional<ClaimMeasurement> reading = reading(graph.curves().get(i));
      int colour = reading.flatMap(this::material).map(Material::colour).orElse(Colours.series(i));
      colour = colours.contains(colour) ? Colours.series(i) : colour;
      colours.add(colour);
      double[] y = curves.get(i).stream().mapToDouble(v -> v / graph.y().unit().factor()).toArray();
      String name = reading.map(this::name).orElse(String.valueOf(index + 1));
      series.add(Series.line(name, across(y.length), y, colour).styled(Series.Style.numbered(i)));
    }
    if (!sketch.isEmpty()) {
      series.add(sketch(sketch));
    }
    return Plot.of("", axis(graph.x(), acrossTitle()), axis(graph.y(), upTitle()))
        .withSeries(series);
  }

  /** Heights that are NaN leave a gap. */
  Series sketch(List<Double> heights) {
    double[] y = heights.stream().mapToDouble(place -> shown(graph.y(), place)).toArray();
    return Series.line(LessonTexts.of("sketch.yours"), across(y.length), y, ChartStyle.BLUE)
        .styled(Series.Style.DOTTED);
  }

  /** The number on an axis at a place along it, from 0 to 1. */
  static double shown(Graph.Axis axis, double place) {
    return axis.valueAt(place) / axis.unit().factor();
  }

  private double[] across(int points) {
    return IntStream.range(0, points)
        .mapToDouble(i -> shown(graph.x(), i / (points - 1.0)))
        .toArray();
  }

  private static Axis axis(Graph.Axis axis, String title) {
    String unit = axis.unit().symbol();
    return new Axis(
        unit.isEmpty() ? title : title + " (" + unit + ")",
        axis.logarithmic(),
        shown(axis, 0),
        shown(axis, 1));
  }

  private List<ClaimMeasurement> readings() {
    return graph.curves().stream().flatMap(curve -> reading(curve).stream()).toList();
  }

  private static Optional<ClaimMeasurement> reading(Expression curve) {
    return curve.measurements().findFirst();
  }

  private String acrossTitle() {
    Dimension x = graph.x().dimension();
    if (x.equals(Dimension.RATE)) {
      return LessonTexts.of(
          graph.x().unit().symbol().startsWith("rad") ? "axis.frequency" : "axis.shear-rate");
    }
    return LessonTexts.of(
        Map.of(
                Dimension.TIME, "axis.time",
                Dimension.LENGTH, "axis.height",
                Dimension.STRESS, "axis.stress",
                Dimension.TEMPERATURE, "axis.temperature")
            .getOrDefault(x, "axis.strain"));
  }

  private String upTitle() {
    return String.join(
        ", ",
        readings().stream()
            .map(ClaimMeasurement::measure)
            .distinct()
            .map(Measurable::title)
            .toList());
  }

  /** Names whatever tells this curve from the others; or, failing that, its material. */
  private String name(ClaimMeasurement reading) {
    List<ClaimMeasurement> all = readings();
    List<String> parts = new ArrayList<>();
    if (all.stream().anyMatch(other -> other.measure() != reading.measure())) {
      parts.add(reading.measure().title());
    }
    boolean tank = reading.ofTank();
    if (tank && all.stream().map(ClaimMeasurement::subject).distinct().count() > 1) {
      parts.add(Objects.requireNonNullElse(reading.subject(), LessonTexts.of("graph.all")));
    }
    if (all.stream().map(this::material).distinct().count() > 1) {
      material(reading).ifPresent(material -> parts.add(material.name()));
    }
    reading.places().stream()
        .filter(place -> step.setup().material(place, lesson.names()).isEmpty())
        .forEach(parts::add);
    if (all.stream().map(ClaimMeasurement::conditions).distinct().count() > 1) {
      reading
          .conditions()
          .values()
          .forEach((kind, at) -> parts.add(Quantity.of(at, kind).toString()));
    }
    return parts.isEmpty()
        ? material(reading).map(Material::name).orElse("")
        : String.join(", ", parts);
  }

  private Optional<Material> material(ClaimMeasurement reading) {
    String subject = reading.subject();
    if (!reading.ofTank()) {
      return subject == null
          ? Optional.of(step.setup().first())
          : step.setup().material(subject, lesson.names());
    }
    var world = step.setup().in(reading.places(), lesson.names()).scene().world();
    int index =
        world.bodies().stream()
            .filter(body -> body.name().equals(subject) && body.material() >= 0)
            .mapToInt(body -> body.material())
            .findFirst()
            .orElse(0);
    return Optional.of(world.materials().get(index));
  }
}
