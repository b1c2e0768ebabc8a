package panta.ui.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.render.chart.ShownParticles;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.ViscoelasticFlow;
import panta.ui.common.Styling;

/**
 * What the two curves are to a fluid: the stress–strain curve, the diagram of springs and dashpots
 * and the softening with heat, whichever apply, with the tank's particles on each.
 */
public final class SolidPlots extends VBox {
  private final CurveModel model;
  private final PlotView strain = new PlotView();
  private final PlotView heat = new PlotView();
  private final Diagram diagram;
  private final PlotStack stack = new PlotStack();

  /** The ranges that the particles have needed so far, rounded so that the axes seldom move. */
  private double largestStrain;

  private double coldest = Double.POSITIVE_INFINITY;
  private double hottest = Double.NEGATIVE_INFINITY;

  public SolidPlots(CurveModel model) {
    this.model = model;
    diagram = new Diagram(model);
    Styling.addSheet(this, SolidPlots.class);
    getStyleClass().add("plot-panel");
    setMinSize(0, 0);
    getChildren().add(stack);
    strain.setId("plot-strain");
    heat.setId("plot-heat");
    strain.setPainter(
        layer ->
            paint(layer, SolidPlots::isElastic, SolidFigures.STRAIN, SolidFigures.SPRING_STRESS));
    heat.setPainter(
        layer ->
            paint(layer, SolidPlots::isHeated, SolidFigures.TEMPERATURE, SolidFigures.FIRMNESS));
    model.listen(this::restart, this::follow);
  }

  /**
   * Whether any of some materials has a spring or conducts heat, so that there is a plot to show.
   */
  public static boolean applies(List<Material> materials) {
    return materials.stream().anyMatch(material -> hasSpring(material) || isHeated(material));
  }

  /** The plots on show, with their particles, for export. */
  public List<Plot> plots() {
    List<Plot> plots = new ArrayList<>();
    if (subject(model, SolidPlots::isElastic).isPresent()) {
      plots.add(
          strain
              .plot()
              .withSeries(
                  clouds(SolidPlots::isElastic, SolidFigures.STRAIN, SolidFigures.SPRING_STRESS)));
    }
    if (subject(model, SolidPlots::isHeated).isPresent()) {
      plots.add(
          heat.plot()
              .withSeries(
                  clouds(SolidPlots::isHeated, SolidFigures.TEMPERATURE, SolidFigures.FIRMNESS)));
    }
    return plots;
  }

  static boolean hasSpring(Material material) {
    Flow flow = material.flow();
    return isElastic(material) || (flow != null && flow.model() instanceof ViscoelasticFlow);
  }

  private static boolean isElastic(Material material) {
    return material.elasticity() != null;
  }

  private static boolean isHeated(Material material) {
    return material.thermal() != null;
  }

  /** The selected material if it is of a kind, or else the first that is. */
  static Optional<Material> subject(CurveModel model, Predicate<Material> kind) {
    return Stream.concat(model.selection().stream(), model.materials().stream())
        .filter(kind)
        .findFirst();
  }

  private void restart() {
    largestStrain = 0;
    coldest = Double.POSITIVE_INFINITY;
    hottest = Double.NEGATIVE_INFINITY;
    redraw();
  }

  private void redraw() {
    List<Node> shown = new ArrayList<>();
    List<Material> materials = List.copyOf(model.materials());
    subject(model, SolidPlots::isElastic)
        .ifPresent(
            solid -> {
              strain.update(() -> SolidFigures.strain(materials, solid, largestStrain));
              shown.add(strain);
            });
    subject(model, SolidPlots::hasSpring).ifPresent(unused -> shown.add(diagram));
    subject(model, SolidPlots::isHeated)
        .ifPresent(
            warm -> {
              heat.update(() -> SolidFigures.heat(materials, warm, coldest, hottest));
              shown.add(heat);
            });
    stack.show(shown);
  }

  /** Widens the axes when the particles outgrow them. */
  private void follow() {
    double strained = values(SolidPlots::isElastic, SolidFigures.STRAIN).max().orElse(0);
    var temperatures = values(SolidPlots::isHeated, SolidFigures.TEMPERATURE).summaryStatistics();
    if (strained > Math.max(largestStrain, 1e-4)
        || temperatures.getMin() < coldest
        || temperatures.getMax() > hottest) {
      largestStrain =
          Math.max(
              largestStrain,
              strained > 1e-4 ? Math.pow(2, Math.ceil(Math.log(strained) / Math.log(2))) : 0);
      coldest = Math.min(coldest, 20 * Math.floor(temperatures.getMin() / 20));
      hottest = Math.max(hottest, 20 * Math.ceil(temperatures.getMax() / 20));
      redraw();
    }
    strain.repaint();
    heat.repaint();
  }

  private DoubleStream values(Predicate<Material> kind, ShownParticles.Reading reading) {
    return clouds(kind, reading, reading).stream()
        .flatMapToDouble(cloud -> Arrays.stream(cloud.x()))
        .filter(Double::isFinite);
  }

  private List<Series> clouds(
      Predicate<Material> kind, ShownParticles.Reading across, ShownParticles.Reading up) {
    return model.materials().stream()
        .filter(kind)
        .map(material -> model.cloud(material, across, up))
        .filter(cloud -> cloud.x().length > 0)
        .toList();
  }

  private void paint(
      Layer layer,
      Predicate<Material> kind,
      ShownParticles.Reading across,
      ShownParticles.Reading up) {
    clouds(kind, across, up).forEach(layer::draw);
    model
        .marked(across, up)
        .filter(point -> !Double.isNaN(point.getY()))
        .ifPresent(layer::markParticle);
  }
}
