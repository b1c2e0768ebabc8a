package panta.ui.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.measure.Unit;
import panta.render.chart.Axis;
import panta.render.chart.FlowCurves;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.render.chart.SweepPlots;
import panta.rheology.Material;
import panta.scene.Colours;
import panta.scene.sweep.KnownCurve;
import panta.scene.sweep.Sweep;
import panta.scene.sweep.SweepPoint;
import panta.scene.sweep.SweepTable;
import panta.text.Numbers;
import panta.ui.common.Texts;
import panta.ui.instrument.ShownUnits;
import panta.ui.instrument.Trace;

/**
 * A sweep, and what it has given so far.
 *
 * @param points in the order of the sweep's values
 * @param known null if there is none, or it has yet to be worked out
 * @param caveats what applies to all its points, as sentences
 * @param flowCurve whether it is a viscometer's, so that its points give a flow curve
 */
public record SweepResult(
    Sweep sweep,
    Trace reading,
    List<SweepPoint> points,
    @Nullable KnownCurve known,
    List<String> caveats,
    boolean flowCurve) {
  private static final Texts TEXTS = Texts.of(SweepResult.class);

  SweepResult with(SweepPoint point) {
    return new SweepResult(
        sweep,
        reading,
        Stream.concat(points.stream(), Stream.of(point))
            .sorted(Comparator.comparingInt(SweepPoint::index))
            .toList(),
        known,
        caveats,
        flowCurve);
  }

  SweepResult with(@Nullable KnownCurve curve) {
    return new SweepResult(sweep, reading, points, curve, caveats, flowCurve);
  }

  /** Whether every value has its point. */
  public boolean complete() {
    return points.size() == sweep.values().size();
  }

  Material material() {
    return sweep.scene().material();
  }

  /** Whether another's points can stand on the same axes. */
  boolean sameAxes(SweepResult other) {
    return sweep.scene().name().equals(other.sweep.scene().name())
        && sweep.readings().equals(other.sweep.readings())
        && sweep.variable().name().equals(other.sweep.variable().name());
  }

  /** Each reason to doubt some points, once, with the values that it applies to. */
  List<String> doubts() {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (SweepPoint point : points) {
      Stream.concat(Stream.ofNullable(point.failure()), point.warnings().stream())
          .forEach(
              doubt ->
                  values
                      .computeIfAbsent(doubt, key -> new ArrayList<>())
                      .add(Numbers.display(point.value(), 4)));
    }
    return Stream.concat(
            caveats.stream(),
            values.entrySet().stream()
                .map(
                    entry ->
                        TEXTS.get(
                            "doubt",
                            (String.join(", ", entry.getValue()) + " " + sweep.variable().unit())
                                .strip(),
                            entry.getKey())))
        .toList();
  }

  /** Its plot in the units of the instruments' tags, with the points of earlier sweeps as rings. */
  Plot plot(boolean withKnown, boolean logarithmic, List<SweepResult> earlier) {
    Plot plain = SweepPlots.plot(sweep, 0, points, withKnown ? known : null);
    List<Series> series = new ArrayList<>();
    for (SweepResult other : earlier) {
      Series old = SweepPlots.plot(other.sweep, 0, other.points, null).series().get(0);
      series.add(
          new Series(
              TEXTS.get("earlier", FlowCurves.title(other.material()), series.size() + 1),
              old.x(),
              old.y(),
              Colours.series(series.size() + 2),
              Series.Style.HOLLOW));
    }
    plain
        .series()
        .forEach(
            one ->
                series.add(one.style().joined() ? one : one.named(FlowCurves.title(material()))));
    Unit unit = ShownUnits.of(reading.measure(), sweep.scene().world());
    Function<String, Axis> axis = logarithmic ? Axis::log : Axis::linear;
    Axis across =
        axis.apply(plain.x().title())
            .fitted(
                Stream.concat(earlier.stream(), Stream.of(this))
                    .flatMap(one -> one.sweep.values().stream())
                    .mapToDouble(Double::doubleValue));
    return Plot.of(
            plain.title(),
            across,
            axis.apply(ShownUnits.titled(sweep.readings().get(0).title(), unit.symbol())))
        .withSeries(
            series.stream()
                .map(
                    one ->
                        new Series(
                            one.name(),
                            one.x(),
                            Arrays.stream(one.y()).map(value -> value / unit.factor()).toArray(),
                            one.colour(),
                            one.style()))
                .toList());
  }

  /** As {@code panta sweep} writes it, in SI. */
  String csv(boolean withKnown) {
    SweepTable table = new SweepTable(sweep, withKnown && known != null);
    return table.header() + points.stream().map(table::row).collect(Collectors.joining());
  }
}
