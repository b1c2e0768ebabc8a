package panta.ui.plot;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import panta.render.chart.CurveQuantity;
import panta.render.chart.Plot;
import panta.render.video.LiveCurves;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** The rheogram and the viscosity plot, linked, with their tools and their read-out. */
public final class CurvePlots extends VBox {
  private final CurveModel model;
  private final Map<CurveQuantity, PlotView> views = new EnumMap<>(CurveQuantity.class);
  private final Map<CurveQuantity, CurveGestures> gestures = new EnumMap<>(CurveQuantity.class);
  private final PlotStack stack = new PlotStack();

  public CurvePlots(CurveModel model) {
    this.model = model;
    Styling.addSheet(this, CurvePlots.class);
    getStyleClass().add("plot-panel");
    setMinSize(0, 0);
    for (CurveQuantity quantity : CurveQuantity.values()) {
      addPlot(quantity);
    }
    getChildren().addAll(tools(), stack, new Readout(model));
    model.listen(() -> stack.show(shown().stream().map(this::view).toList()), () -> {});
  }

  public PlotView view(CurveQuantity quantity) {
    return Objects.requireNonNull(views.get(quantity));
  }

  /** The plots on show, with their particles, chord and tangent, for export. */
  public List<Plot> plots() {
    List<Plot> plots = new ArrayList<>();
    for (CurveQuantity quantity : shown()) {
      Plot plot =
          CurveFigure.of(model, quantity).withSeries(new CurvePainter(model, quantity).clouds());
      Crosshair crosshair = Crosshair.of(model).orElse(null);
      if (crosshair != null && quantity == CurveQuantity.STRESS) {
        plot = plot.with(crosshair.chord(plot.x()), crosshair.tangent(plot.x()));
      }
      plots.add(plot);
    }
    return plots;
  }

  /** The same plots, for a video, with the particles of each of its moments. */
  public LiveCurves live() {
    Map<CurveQuantity, Plot> plots = new EnumMap<>(CurveQuantity.class);
    List<Plot> present = plots();
    shown().forEach(quantity -> plots.put(quantity, present.get(plots.size())));
    return new LiveCurves(plots, List.copyOf(model.materials()));
  }

  private List<CurveQuantity> shown() {
    CurveQuantity only = model.onlyProperty().get();
    return only == null ? List.of(CurveQuantity.values()) : List.of(only);
  }

  private void addPlot(CurveQuantity quantity) {
    PlotView view = new PlotView();
    view.setId("plot-" + quantity.name().toLowerCase(Locale.ROOT));
    view.liftSeries();
    views.put(quantity, view);
    gestures.put(quantity, new CurveGestures(model, quantity, view));
    CurvePainter painter = new CurvePainter(model, quantity);
    HandleLayer handles =
        new HandleLayer(
            model,
            quantity,
            view,
            flow -> Handle.of(flow, quantity, model.onlyProperty().get() != null));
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

  /** One legend serves both plots, and a lone curve needs none. */
  private Plot figure(CurveQuantity quantity) {
    Plot plot = CurveFigure.of(model, quantity);
    boolean last = quantity == shown().get(shown().size() - 1);
    boolean several = plot.series().stream().filter(series -> !series.name().isEmpty()).count() > 1;
    return last && several ? plot : plot.withoutLegend();
  }

  private Node tools() {
    Texts texts = PlotAppearance.TEXTS;
    HBox scale =
        Buttons.choice(
            texts.get("scale"),
            List.of(false, true),
            log -> texts.get(log ? "scale.log" : "scale.linear"),
            model.logarithmicProperty());
    Button pin = Buttons.icon(Icon.PIN, texts.get("pin"), model::pin);
    pin.setId("pin");
    Button unpin = Buttons.icon(Icon.DELETE, texts.get("unpin"), model.ghosts()::clear);
    unpin.setId("unpin");
    unpin.visibleProperty().bind(Bindings.isNotEmpty(model.ghosts()));
    Button reset = Buttons.icon(Icon.FIT, texts.get("reset"), model::resetView);
    reset.setId("reset-view");
    ContextMenu options =
        new ContextMenu(
            zoomItem("zoom.in", CurveGestures.ZOOM_STEP),
            zoomItem("zoom.out", 1 / CurveGestures.ZOOM_STEP),
            new SeparatorMenuItem(),
            switchItem("show.bands", model.bandsProperty()),
            switchItem("show.particles", model.particlesProperty()));
    Button more = Buttons.icon(Icon.MORE, texts.get("more"), () -> {});
    more.setOnAction(event -> options.show(more, Side.BOTTOM, 0, 0));
    Region gap = new Region();
    HBox.setHgrow(gap, Priority.ALWAYS);
    HBox tools = new HBox(scale, gap, unpin, pin, reset, more);
    tools.getStyleClass().add("plot-tools");
    tools.setMinHeight(USE_PREF_SIZE);
    return tools;
  }

  private MenuItem zoomItem(String key, double share) {
    MenuItem item = new MenuItem(PlotAppearance.TEXTS.get(key));
    item.setOnAction(event -> Objects.requireNonNull(gestures.get(shown().get(0))).zoom(share));
    return item;
  }

  private static MenuItem switchItem(String key, BooleanProperty property) {
    CheckMenuItem item = new CheckMenuItem(PlotAppearance.TEXTS.get(key));
    item.selectedProperty().bindBidirectional(property);
    return item;
  }
}
