package panta.ui.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import panta.render.chart.Axis;
import panta.render.chart.ChartStyle;
import panta.render.chart.CurveQuantity;
import panta.render.chart.Series;
import panta.render.chart.ShownParticles;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.text.Numbers;

/**
 * Draws what moves above one of the linked plots: particles, the crosshair and the marked particle.
 */
record CurvePainter(CurveModel model, CurveQuantity quantity) {
  /** The particles of each material that has a curve on show. */
  List<Series> clouds() {
    return model.materials().stream()
        .filter(material -> material.flow() != null && model.curvesProperty().get())
        .map(
            material ->
                model.cloud(material, ShownParticles.SHEAR_RATE, ShownParticles.reading(quantity)))
        .filter(cloud -> cloud.x().length > 0)
        .toList();
  }

  void paint(Layer layer) {
    List<Series> clouds = clouds();
    clouds.forEach(cloud -> layer.swarm(cloud, clouds.size() > 2));
    if (quantity == CurveQuantity.STRESS || model.onlyProperty().get() != null) {
      tellOfOutliers(layer, clouds);
    }
    Crosshair.of(model).ifPresent(crosshair -> paintCrosshair(layer, crosshair));
    if (model.shownFlow().isPresent()) {
      model
          .marked(ShownParticles.SHEAR_RATE, ShownParticles.reading(quantity))
          .ifPresent(layer::markParticle);
      for (ProbeMark probe : model.probes()) {
        layer.ring(
            probe.shearRate(),
            quantity.of(probe.shearRate(), probe.stress()),
            probe.name(),
            probe.colour());
      }
    }
  }

  private double height(Flow flow, double rate) {
    return quantity.of(rate, flow.model().stress(rate));
  }

  /** Says how many particles lie beyond the axis, or beyond what was measured. */
  private void tellOfOutliers(Layer layer, List<Series> clouds) {
    Axis rates = layer.plot().x();
    Axis range = model.measuredRange();
    int muted = layer.style().muted();
    Set<Integer> taken = new HashSet<>();
    if (range.fixed()) {
      layer.labelClear(
          share("beyond", clouds, rate -> !range.contains(rate)), 1, ChartStyle.ORANGE, taken);
    }
    layer.labelClear(share("slower", clouds, rate -> rate < rates.low()), 0, muted, taken);
    layer.labelClear(share("faster", clouds, rate -> rate > rates.high()), 1, muted, taken);
    layer.labelClear(temperatureNote(model.materials()), 1, muted, taken);
  }

  /** Particles at another temperature lie off the curve of a material that softens. */
  static String temperatureNote(List<Material> materials) {
    List<String> references =
        materials.stream()
            .flatMap(material -> Stream.ofNullable(material.thermal()))
            .filter(thermal -> thermal.softening(thermal.referenceTemperature() + 1) != 1)
            .map(thermal -> Numbers.display(thermal.referenceTemperature(), 3))
            .distinct()
            .toList();
    return references.isEmpty()
        ? ""
        : PlotAppearance.TEXTS.get("drawn-at", String.join(", ", references));
  }

  private static String share(String key, List<Series> clouds, DoublePredicate test) {
    double share =
        clouds.stream()
            .flatMapToDouble(cloud -> Arrays.stream(cloud.x()))
            .map(rate -> test.test(rate) ? 100 : 0)
            .average()
            .orElse(0);
    return share < 0.5 ? "" : PlotAppearance.TEXTS.get(key, Math.round(share));
  }

  /** Draws a line with its name a fraction of the way along it, on the left (−1) or right (1). */
  private static void drawNamed(Layer layer, Series line, double along, int side) {
    layer.draw(line);
    int[] shown =
        IntStream.range(0, line.x().length)
            .filter(i -> layer.contains(line.x()[i], line.y()[i]))
            .toArray();
    if (shown.length > 0) {
      int point = shown[(int) (along * (shown.length - 1))];
      double offset = (side < 0 ? -0.8 : 1.4) * layer.style().fontSize();
      layer.label(
          line.name(),
          layer.x(line.x()[point]),
          layer.y(line.y()[point]) + offset,
          side < 0 ? 1 : 0.3,
          line.colour());
    }
  }

  private void paintCrosshair(Layer layer, Crosshair crosshair) {
    double rate = crosshair.rate();
    Axis rates = layer.plot().x();
    if (!rates.contains(rate)) {
      return;
    }
    layer.vertical(rate);
    if (quantity == CurveQuantity.STRESS) {
      drawNamed(layer, crosshair.chord(rates), 0.5, -1);
      drawNamed(layer, crosshair.tangent(rates), 1, 1);
    } else {
      layer.dot(rate, crosshair.differential(), Crosshair.tangentColour());
    }
    List<Material> flowing =
        model.materials().stream()
            .filter(material -> material.flow() != null)
            .sorted(
                Comparator.comparingDouble(
                    material -> -Objects.requireNonNull(material.flow()).model().stress(rate)))
            .toList();
    boolean left = rates.fraction(rate) > 0.7;
    double em = layer.style().fontSize();
    double free = Double.NEGATIVE_INFINITY;
    for (Material material : flowing) {
      double height = height(Objects.requireNonNull(material.flow()), rate);
      boolean alone = flowing.size() == 1;
      layer.dot(
          rate,
          height,
          alone && quantity == CurveQuantity.VISCOSITY ? Crosshair.CHORD : material.colour());
      if (!alone && layer.contains(rate, height)) {
        double row = Math.max(free, layer.y(height));
        layer.label(
            PlotAppearance.number(height),
            layer.x(rate) + (left ? -0.6 : 0.6) * em,
            row,
            left ? 1 : 0,
            material.colour());
        free = row + 1.15 * em;
      }
    }
  }
}
