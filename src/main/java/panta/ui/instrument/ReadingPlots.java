package panta.ui.instrument;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import panta.measure.Instrument;
import panta.render.chart.Axis;
import panta.render.chart.ChartStyle;
import panta.render.chart.Plot;
import panta.render.chart.PlotFiles;
import panta.ui.common.Buttons;
import panta.ui.common.FileKind;
import panta.ui.common.Icon;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.plot.LivePlots;

/** What instruments read, plotted over time or along profile lines, with the choice of readings. */
public final class ReadingPlots extends StackPane {
  private static final Texts TEXTS = Texts.of(ReadingPlots.class);

  private final InstrumentModel model;
  private final boolean profiles;
  private final LivePlots view;

  public ReadingPlots(InstrumentModel model, boolean profiles, ScreenContext context) {
    this.model = model;
    this.profiles = profiles;
    MenuButton choose = new MenuButton(TEXTS.get("choose"));
    choose.setId(profiles ? "choose-profiles" : "choose-readings");
    choose.setOnShowing(
        event ->
            choose
                .getItems()
                .setAll(
                    ReadingMenus.toggling(model)
                        .of(
                            model.subjects().stream()
                                .filter(
                                    name ->
                                        model.subject(name) instanceof Instrument.ProfileLine
                                            == profiles)
                                .toList())));
    Button save =
        Buttons.text(
            Icon.EXPORT,
            TEXTS.get("csv"),
            () -> {
              List<Plot> shown = table();
              context.export(
                  TEXTS.get("csv.help"),
                  TEXTS.get(profiles ? "profiles" : "readings"),
                  file -> PlotFiles.write(file, ChartStyle.LIGHT, shown),
                  FileKind.of(TEXTS.get("csv.kind"), "csv"));
            });
    Buttons.named(save, TEXTS.get("csv.help")).setId(profiles ? "save-profiles" : "save-readings");
    save.getStyleClass().add(Styling.FLAT);
    Region gap = new Region();
    HBox.setHgrow(gap, Priority.ALWAYS);
    view = new LivePlots(!profiles, choose, gap, save);
    getChildren().add(view);
    setMinSize(0, 0);
    model.logbookProperty().addListener((property, before, now) -> refresh());
    model.onChanged(this::refresh);
    parentProperty().addListener((property, before, now) -> refresh());
  }

  /** The plots on show, for export. */
  public List<Plot> plots() {
    return figures().stream()
        .map(
            plot ->
                plot.withAxes(
                    plot.x(),
                    new Axis(plot.title(), plot.y().log(), plot.y().low(), plot.y().high())))
        .toList();
  }

  /** Their numbers, with a column for each reading. */
  public List<Plot> table() {
    return new ReadingFigures(model).table(profiles);
  }

  private List<Plot> figures() {
    return profiles ? new ReadingFigures(model).profiles() : new ReadingFigures(model).overTime();
  }

  private void refresh() {
    if (getParent() != null) {
      view.show(figures());
    }
  }
}
