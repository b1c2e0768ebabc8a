package panta.ui.plot;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.layout.VBox;
import panta.render.chart.Axis;
import panta.render.chart.ElasticCurves;
import panta.render.chart.ElasticQuantity;
import panta.render.chart.Plot;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.text.YamlNode;
import panta.ui.common.Styling;

/**
 * N₁, the moduli and the extensional viscosity, whichever the materials have, with handles and the
 * tank's particles. Their rates, zoom and crosshair are those of the two flow curves.
 */
public final class ElasticPlots extends VBox {
  private final CurveModel model;
  private final Map<ElasticQuantity, PlotView> views = new EnumMap<>(ElasticQuantity.class);
  private final PlotStack stack = new PlotStack();

  public ElasticPlots(CurveModel model) {
    this.model = model;
    Styling.addSheet(this, ElasticPlots.class);
    getStyleClass().add("plot-panel");
    setMinSize(0, 0);
    Arrays.stream(ElasticQuantity.values()).forEach(this::addPlot);
    getChildren().add(stack);
    model.listen(() -> stack.show(shown().stream().map(this::view).toList()), () -> {});
  }

  /** Whether any of some materials has any of these plots. */
  public static boolean applies(List<Material> materials) {
    return materials.stream().anyMatch(ElasticQuantity.MODULI::appliesTo);
  }

  /** The plots on show, with their particles, for export. */
  public List<Plot> plots() {
    return shown().stream()
        .map(quantity -> figure(quantity).withSeries(new ElasticPainter(model, quantity).clouds()))
        .toList();
  }

  private PlotView view(ElasticQuantity quantity) {
    return Objects.requireNonNull(views.get(quantity));
  }

  private List<ElasticQuantity> shown() {
    return Arrays.stream(ElasticQuantity.values())
        .filter(quantity -> model.materials().stream().anyMatch(quantity::appliesTo))
        .toList();
  }

  private void addPlot(ElasticQuantity quantity) {
    PlotView view = new PlotView();
    view.setId("plot-" + YamlNode.word(quantity));
    view.liftSeries();
    views.put(quantity, view);
    new CurveGestures(model, quantity, view);
    ElasticPainter painter = new ElasticPainter(model, quantity);
    HandleLayer handles = new HandleLayer(model, quantity, view, flow -> grips(flow, quantity));
    view.setPainter(
        layer -> {
          painter.paint(layer);
          handles.place(layer);
        });
    model.listen(
        () -> view.update(() -> figure(quantity)),
        () -> {
          handles.match();
          view.repaint();
        });
  }

  /** A spring beside the flow lifts G′ off the curve that the grips know. */
  private List<CurveHandle> grips(Flow flow, ElasticQuantity quantity) {
    boolean sprung = model.selection().filter(one -> one.elasticity() != null).isPresent();
    return sprung && quantity == ElasticQuantity.MODULI
        ? List.of()
        : ElasticHandle.of(flow, quantity);
  }

  private Plot figure(ElasticQuantity quantity) {
    Plot plot = ElasticCurves.plot(quantity, model.viewport().rates(), model.materials());
    Axis fitted = plot.y().fitted(plot.heights(plot.x().part(0.1, 0.9)));
    Axis height = model.viewport().height(quantity, fitted);
    return model.curvesProperty().get()
        ? plot.withAxes(plot.x(), height)
        : Plot.of(plot.title(), plot.x(), height);
  }
}
