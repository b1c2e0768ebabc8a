package panta.ui.workbench;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import panta.ui.common.Appearance;
import panta.ui.common.Buttons;
import panta.ui.common.Export;
import panta.ui.common.Icon;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.instrument.Toolbox;
import panta.ui.plot.CurvePlots;
import panta.ui.sweep.SweepPane;
import panta.ui.tank.TankControls;
import panta.ui.tank.TankView;

/**
 * A {@link Workbench} in three columns: the material, the tank and the plots. It starts with the
 * tank, its controls, the transport bar and the curves; parts are built when first shown.
 */
public final class WorkbenchView extends Region {
  private static final Texts TEXTS = Texts.of(WorkbenchView.class);

  /** In em. */
  private static final double PANEL_WIDTH = 19.5;

  private static final double LEAST_PANEL_WIDTH = 17;

  /** The plots' share of the width beside the material; the tank has the rest. */
  private static final double PLOT_SHARE = 0.4;

  private final Workbench bench;
  private final ScreenContext context;
  private final WorkbenchActions actions;
  private final ObservableSet<WorkbenchPart> shown =
      FXCollections.observableSet(
          EnumSet.of(
              WorkbenchPart.TANK,
              WorkbenchPart.TANK_CONTROLS,
              WorkbenchPart.TRANSPORT,
              WorkbenchPart.CURVES));
  private final VBox middle = new VBox();
  private final SceneBar sceneBar;
  private final TankGrid tanks;
  private final TankControls tankControls;
  private final TransportBar transport;
  private final PlotColumn plots;

  /** Keeps the material's place while the window is starting. */
  private final Region blankPanel = new Region();

  private @Nullable MaterialColumn materials;

  private @Nullable Toolbox toolbox;
  private boolean filledIn;
  private boolean offersMystery;

  public WorkbenchView(Workbench bench, ScreenContext context) {
    this.bench = bench;
    this.context = context;
    actions = new WorkbenchActions(bench, context::showNotice);
    Styling.addSheet(this, WorkbenchView.class);
    getStyleClass().add("workbench");
    setMinSize(0, 0);
    setPrefSize(800, 600);
    sceneBar = new SceneBar(bench, actions, context);
    tanks = new TankGrid(bench);
    VBox.setVgrow(tanks, Priority.ALWAYS);
    tanks.setPrefSize(0, 0);
    tankControls = new TankControls(bench.display());
    ToggleButton measure =
        Buttons.named(
            new ToggleButton(TEXTS.get("measure"), Icon.RULER.node()), TEXTS.get("measure.help"));
    measure.setId("measure");
    measure.setOnAction(event -> toggleToolbox());
    shown.addListener(
        (Observable changed) -> measure.setSelected(shown.contains(WorkbenchPart.TOOLBOX)));
    tankControls.getChildren().add(1, measure);
    transport = new TransportBar(bench);
    plots = new PlotColumn(bench, shown, context);
    middle.getStyleClass().add("tank-column");
    clip(middle);
    clip(plots);
    shown.addListener((Observable changed) -> arrange());
    bench
        .instruments()
        .setProperty()
        .addListener(
            (property, before, now) -> {
              if (before.profileLines() != now.profileLines()) {
                arrange();
              }
            });
    Appearance.shared().watch(this, this::requestLayout);
    blankPanel.getStyleClass().add("material-column");
    arrange();
    context.soon(plots::fillIn);
    context.soon(
        () -> {
          filledIn = true;
          arrange();
        });
  }

  /** The parts on show. Change it to show or hide them. */
  public ObservableSet<WorkbenchPart> shown() {
    return shown;
  }

  /** A part's node, to point at or to disable. */
  public Node node(WorkbenchPart part) {
    return switch (part) {
      case SCENE_BAR -> sceneBar;
      case MATERIAL_PANEL -> materialColumn();
      case TANK -> tanks;
      case TANK_CONTROLS -> tankControls;
      case TOOLBOX -> toolbox();
      case TRANSPORT -> transport;
      case PLOT_TABS, CURVES, ELASTIC_PLOTS, TIME_PLOTS, PROFILES, SOLID_PLOTS -> plots.node(part);
    };
  }

  public CurvePlots curvePlots() {
    return plots.curves();
  }

  /** One for each tank, in order. */
  public List<TankView> tankViews() {
    return tanks.views();
  }

  /** Whether the user may stir and drop balls. */
  public BooleanProperty actionsProperty() {
    return tanks.actionsProperty();
  }

  /** The plots as pictures and tables, and the tank as a picture, a film and tables. */
  public List<Export> exports() {
    List<Export> exports = new ArrayList<>(new TankExports(bench, plots, context).entries());
    exports.addAll(plots.exports());
    return exports;
  }

  /** Ends the threads that draw. The workbench is its owner's to close. */
  public void close() {
    tanks.close();
  }

  /** Opens the sweep window. */
  public void showSweep() {
    context.showDialog(TEXTS.get("sweep"), new SweepPane(bench.sweep(), context));
  }

  /**
   * Puts the mystery fluid in the toolbox. Its question takes the place of the material's sliders.
   */
  void offerMystery() {
    offersMystery = true;
  }

  WorkbenchActions actions() {
    return actions;
  }

  SceneBar sceneBar() {
    return sceneBar;
  }

  /** Gives the play button another action than playing and pausing. */
  public void setOnPlay(Runnable action) {
    transport.setOnPlay(action);
  }

  TransportBar transport() {
    return transport;
  }

  MaterialColumn materialColumn() {
    if (materials == null) {
      materials = new MaterialColumn(bench, actions, context, this::showSweep);
    }
    return materials;
  }

  void toggleToolbox() {
    if (!shown.remove(WorkbenchPart.TOOLBOX)) {
      shown.add(WorkbenchPart.TOOLBOX);
    }
  }

  private Toolbox toolbox() {
    if (toolbox == null) {
      toolbox =
          new Toolbox(bench.instruments(), bench.display(), tanks::layers, context::showNotice);
      toolbox.dyeAllowedProperty().bind(tanks.actionsProperty());
      toolbox.getChildren().add(new Separator(Orientation.VERTICAL));
      toolbox.addTile(Icon.SWEEP, "sweep", this::showSweep);
      if (offersMystery) {
        toolbox.addTile(Icon.QUESTION, "mystery", actions::pourMystery);
      }
    }
    return toolbox;
  }

  private Region panel() {
    return filledIn ? materialColumn() : blankPanel;
  }

  private static void clip(Region region) {
    Rectangle edge = new Rectangle();
    edge.widthProperty().bind(region.widthProperty());
    edge.heightProperty().bind(region.heightProperty());
    region.setClip(edge);
  }

  private void arrange() {
    bench
        .instruments()
        .removableProperty()
        .set(shown.contains(WorkbenchPart.TOOLBOX) || shown.contains(WorkbenchPart.TANK_CONTROLS));
    plots.update();
    List<Node> rows = new ArrayList<>();
    for (WorkbenchPart part :
        List.of(
            WorkbenchPart.SCENE_BAR,
            WorkbenchPart.TANK_CONTROLS,
            WorkbenchPart.TOOLBOX,
            WorkbenchPart.TANK,
            WorkbenchPart.TRANSPORT)) {
      if (shown.contains(part)) {
        rows.add(node(part));
      }
    }
    keep(middle.getChildren(), rows);
    List<Node> columns = new ArrayList<>();
    if (shown.contains(WorkbenchPart.MATERIAL_PANEL)) {
      columns.add(panel());
    }
    if (shown.contains(WorkbenchPart.TANK)) {
      columns.add(middle);
    }
    if (!plots.empty()) {
      columns.add(plots);
    }
    keep(getChildren(), columns);
  }

  /** Makes one list like another without taking out nodes that stay, which would lose the focus. */
  private static void keep(List<Node> children, List<Node> wanted) {
    children.retainAll(wanted);
    for (int index = 0; index < wanted.size(); index++) {
      if (!children.contains(wanted.get(index))) {
        children.add(index, wanted.get(index));
      }
    }
  }

  @Override
  protected void layoutChildren() {
    double left = 0;
    if (shown.contains(WorkbenchPart.MATERIAL_PANEL)) {
      double em = Appearance.shared().fontSize();
      double width =
          Math.max(LEAST_PANEL_WIDTH * em, Math.min(PANEL_WIDTH * em, 0.21 * getWidth()));
      left = Math.floor(Math.min(width, getWidth() / 3));
      panel().resizeRelocate(0, 0, left, getHeight());
    }
    double rest = getWidth() - left;
    double share = plots.empty() ? 0 : shown.contains(WorkbenchPart.TANK) ? PLOT_SHARE : 1;
    double plotWidth = Math.floor(share * rest);
    middle.resizeRelocate(left, 0, rest - plotWidth, getHeight());
    plots.resizeRelocate(getWidth() - plotWidth, 0, plotWidth, getHeight());
  }
}
