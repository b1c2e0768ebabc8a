package panta.ui.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import panta.render.chart.ElasticQuantity;
import panta.render.chart.Series;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.sph.Field;
import panta.sph.Frame;

/**
 * Draws what moves above one of the plots of elasticity. Sheared particles go on the plot of N₁,
 * and stretched ones on that of extension. Among the moduli each has its stress at ω = γ̇, which by
 * Cox and Merz's rule is near the higher of G′ and G″.
 */
record ElasticPainter(CurveModel model, ElasticQuantity quantity) {
  /** Halfway from simple shear to pure stretching. */
  private static final double STRETCHING = 0.5;

  /** The particles of each elastic liquid whose curve is on show. */
  List<Series> clouds() {
    return model.materials().stream()
        .filter(material -> ElasticQuantity.liquid(material).isPresent())
        .filter(material -> model.curvesProperty().get())
        .map(material -> placed(model.cloud(material, this::across, this::up)))
        .filter(cloud -> cloud.x().length > 0)
        .toList();
  }

  private static Series placed(Series cloud) {
    int[] kept =
        IntStream.range(0, cloud.x().length).filter(i -> Double.isFinite(cloud.y()[i])).toArray();
    return new Series(
        cloud.name(),
        Arrays.stream(kept).mapToDouble(i -> cloud.x()[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> cloud.y()[i]).toArray(),
        cloud.colour(),
        cloud.style());
  }

  /** A uniaxial stretch at ε̇ is as intense as a shear at √3 ε̇. */
  private double across(Frame frame, int particle) {
    double rate = frame.get(Field.SHEAR_RATE, particle);
    return quantity == ElasticQuantity.EXTENSION ? rate / Math.sqrt(3) : rate;
  }

  /** Not a number for a particle that has no place on this plot. */
  private double up(Frame frame, int particle) {
    boolean stretched = frame.get(Field.FLOW_TYPE, particle) > STRETCHING;
    double stress = frame.get(Field.STRESS, particle);
    return switch (quantity) {
      case NORMAL_STRESS -> stretched ? Double.NaN : frame.get(Field.NORMAL_STRESS, particle);
      case MODULI -> stress;
      case EXTENSION -> stretched ? 3 * stress / frame.get(Field.SHEAR_RATE, particle) : Double.NaN;
    };
  }

  void paint(Layer layer) {
    if (!model.curvesProperty().get()) {
      return;
    }
    List<Series> clouds = clouds();
    clouds.forEach(cloud -> layer.swarm(cloud, clouds.size() > 2));
    SolidPlots.subject(model, quantity::appliesTo).ifPresent(material -> read(layer, material));
    model
        .marked(this::across, this::up)
        .filter(point -> point.getY() > 0)
        .ifPresent(layer::markParticle);
  }

  private void read(Layer layer, Material material) {
    double rate = model.readRate();
    if (!layer.plot().x().contains(rate)) {
      return;
    }
    layer.vertical(rate);
    double main = quantity.of(material, rate);
    Flow flow = material.flow();
    double companion = flow == null ? 0 : quantity.companion(flow, rate);
    layer.dot(rate, main, material.colour());
    layer.dot(rate, companion, material.colour());
    layer.label(
        PlotAppearance.TEXTS.get(
            "readout." + quantity,
            PlotAppearance.number(rate),
            Double.isInfinite(main) ? "∞" : PlotAppearance.number(main),
            PlotAppearance.number(companion)),
        layer.area().getMinX(),
        layer.area().getMinY(),
        0,
        layer.style().foreground());
  }
}
