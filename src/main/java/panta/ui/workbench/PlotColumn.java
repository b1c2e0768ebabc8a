package panta.ui.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import panta.text.YamlNode;
import panta.ui.common.Buttons;
import panta.ui.common.Export;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.instrument.ReadingPlots;
import panta.ui.plot.CurvePlots;
import panta.ui.plot.ElasticPlots;
import panta.ui.plot.PlotExports;
import panta.ui.plot.SolidPlots;

/** The plots of a workbench, behind tabs or together. Each kind is built when first needed. */
final class PlotColumn extends Region {
  private static final Texts TEXTS = Texts.of(PlotColumn.class);

  private final Workbench bench;
  private final Set<WorkbenchPart> wanted;
  private final HBox tabs;
  private final Label absent = new Label();
  private @Nullable CurvePlots curves;
  private final ScreenContext context;
  private @Nullable ReadingPlots time;
  private @Nullable ReadingPlots profiles;
  private @Nullable SolidPlots solid;
  private @Nullable ElasticPlots elastic;
  private List<WorkbenchPart> shown = List.of();
  private boolean filledIn;

  PlotColumn(Workbench bench, Set<WorkbenchPart> wanted, ScreenContext context) {
    this.bench = bench;
    this.context = context;
    this.wanted = wanted;
    getStyleClass().add("plot-column");
    tabs =
        Buttons.choice(
            TEXTS.get("plots"),
            WorkbenchPart.PLOTS,
            part -> TEXTS.get("plots." + YamlNode.word(part)),
            bench.plotsProperty());
    tabs.getStyleClass().add("plot-tabs");
    for (int index = 0; index < WorkbenchPart.PLOTS.size(); index++) {
      tabs.getChildren().get(index).getStyleClass().setAll("plot-tab");
      tabs.getChildren().get(index).setId("show-" + YamlNode.word(WorkbenchPart.PLOTS.get(index)));
    }
    absent.getStyleClass().addAll(Styling.HINT, "no-solid");
    absent.setWrapText(true);
    bench
        .experimentProperty()
        .addListener(
            (property, before, now) -> {
              if (SolidPlots.applies(before.materials()) != SolidPlots.applies(now.materials())
                  || ElasticPlots.applies(before.materials())
                      != ElasticPlots.applies(now.materials())) {
                update();
              }
            });
    bench.plotsProperty().addListener((property, before, now) -> update());
    bench.concealedProperty().addListener((property, before, now) -> update());
    Node profileTab = tabs.getChildren().get(WorkbenchPart.PLOTS.indexOf(WorkbenchPart.PROFILES));
    profileTab
        .visibleProperty()
        .bind(bench.instruments().setProperty().map(set -> set.profileLines() > 0));
    profileTab.managedProperty().bind(profileTab.visibleProperty());
    elasticTab().managedProperty().bind(elasticTab().visibleProperty());
  }

  /** Brings what is on show into step with the parts that are wanted. */
  void update() {
    boolean tabbed = wanted.contains(WorkbenchPart.PLOT_TABS);
    elasticTab().setVisible(hasElastic());
    absent.setText(
        TEXTS.get(bench.concealedProperty().get() ? "plots.concealed" : "plots.no-solid"));
    if (bench.plotsProperty().get() == WorkbenchPart.ELASTIC_PLOTS && !hasElastic()) {
      bench.plotsProperty().set(WorkbenchPart.CURVES);
    }
    shown =
        tabbed
            ? List.of(bench.plotsProperty().get())
            : WorkbenchPart.PLOTS.stream()
                .filter(
                    part -> part == WorkbenchPart.PROFILES ? hasProfiles() : wanted.contains(part))
                .filter(part -> part != WorkbenchPart.ELASTIC_PLOTS || hasElastic())
                .toList();
    requestLayout();
    List<Node> nodes = new ArrayList<>(tabbed ? List.of(tabs) : List.of());
    if (filledIn) {
      shown.forEach(part -> nodes.add(node(part)));
    }
    getChildren().retainAll(nodes);
    nodes.stream().filter(node -> !getChildren().contains(node)).forEach(getChildren()::add);
  }

  /** Until this is called it shows only its tabs. */
  void fillIn() {
    filledIn = true;
    update();
  }

  boolean empty() {
    return shown.isEmpty();
  }

  Node node(WorkbenchPart part) {
    return switch (part) {
      case CURVES ->
          bench.concealedProperty().get() && wanted.contains(WorkbenchPart.PLOT_TABS)
              ? absent
              : curves();
      case TIME_PLOTS -> time();
      case PROFILES -> profiles();
      case SOLID_PLOTS -> hasSolid() ? solid() : absent;
      case ELASTIC_PLOTS -> elastic();
      default -> tabs;
    };
  }

  CurvePlots curves() {
    if (curves == null) {
      curves = new CurvePlots(bench.curves());
    }
    return curves;
  }

  /** A line from the toolbox would be of no use without its plot. */
  private boolean hasProfiles() {
    return bench.instruments().set().profileLines() > 0
        && (wanted.contains(WorkbenchPart.PROFILES) || wanted.contains(WorkbenchPart.TOOLBOX));
  }

  private boolean hasSolid() {
    return !bench.concealedProperty().get() && SolidPlots.applies(bench.experiment().materials());
  }

  private boolean hasElastic() {
    return !bench.concealedProperty().get() && ElasticPlots.applies(bench.experiment().materials());
  }

  private Node elasticTab() {
    return tabs.getChildren().get(WorkbenchPart.PLOTS.indexOf(WorkbenchPart.ELASTIC_PLOTS));
  }

  private ElasticPlots elastic() {
    if (elastic == null) {
      elastic = new ElasticPlots(bench.curves());
    }
    return elastic;
  }

  private ReadingPlots time() {
    if (time == null) {
      time = new ReadingPlots(bench.instruments(), false, context);
    }
    return time;
  }

  private ReadingPlots profiles() {
    if (profiles == null) {
      profiles = new ReadingPlots(bench.instruments(), true, context);
    }
    return profiles;
  }

  private SolidPlots solid() {
    if (solid == null) {
      solid = new SolidPlots(bench.curves());
    }
    return solid;
  }

  List<Export> exports() {
    List<Export> exports = new ArrayList<>();
    exports.addAll(
        PlotExports.entries(context, TEXTS.get("export.curves"), () -> curves().plots()));
    exports.addAll(
        PlotExports.entries(
            context, TEXTS.get("export.time"), () -> time().plots(), () -> time().table()));
    if (bench.instruments().set().profileLines() > 0) {
      exports.addAll(
          PlotExports.entries(
              context,
              TEXTS.get("export.profiles"),
              () -> profiles().plots(),
              () -> profiles().table()));
    }
    if (hasElastic()) {
      exports.addAll(
          PlotExports.entries(context, TEXTS.get("export.elastic"), () -> elastic().plots()));
    }
    if (hasSolid()) {
      exports.addAll(
          PlotExports.entries(context, TEXTS.get("export.solid"), () -> solid().plots()));
    }
    return exports;
  }

  @Override
  protected void layoutChildren() {
    double left = snappedLeftInset();
    double top = snappedTopInset();
    double width = getWidth() - left - snappedRightInset();
    if (tabs.getParent() == this) {
      double height = snapSizeY(tabs.prefHeight(width));
      tabs.resizeRelocate(left, top, width, height);
      top += height;
    }
    double height = getHeight() - top - snappedBottomInset();
    boolean across = width > 1.2 * height;
    double each = Math.floor((across ? width : height) / shown.size());
    for (int index = 0; filledIn && index < shown.size(); index++) {
      if (across) {
        node(shown.get(index)).resizeRelocate(left + index * each, top, each, height);
      } else {
        node(shown.get(index)).resizeRelocate(left, top + index * each, width, each);
      }
    }
  }
}
