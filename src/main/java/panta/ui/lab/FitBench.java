package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.lab.fit.Fit;
import panta.lab.fit.FitTable;
import panta.rheology.Flow;
import panta.text.AtomicFiles;
import panta.ui.common.Buttons;
import panta.ui.common.Export;
import panta.ui.common.FileKind;
import panta.ui.common.ScreenContext;
import panta.ui.plot.PlotExports;

/** The fitting half of the lab: data on the left, plots in the middle, models on the right. */
final class FitBench extends BorderPane {
  private final ScreenContext context;
  private final FitModel fits;
  private final FitCharts charts;
  private final BooleanProperty byHand = new SimpleBooleanProperty();
  private final ObjectProperty<@Nullable Attempt> attempt = new SimpleObjectProperty<>();

  FitBench(DataModel data, Background.Threads threads, ScreenContext context) {
    this.context = context;
    fits = new FitModel(threads, context::showError);
    fits.stateProperty().addListener((property, before, now) -> followFit());
    byHand.addListener((property, before, now) -> followFit());
    charts = new FitCharts(fits, attempt);
    DataPanel left = new DataPanel(data, context);
    left.getStyleClass().add("lab-left");
    HBox modes =
        Buttons.choice(
            TEXTS.get("mode"),
            List.of(false, true),
            own -> TEXTS.get(own ? "mode.own" : "mode.best"),
            byHand);
    modes.getChildren().forEach(button -> HBox.setHgrow(button, Priority.ALWAYS));
    modes.getStyleClass().add("even");
    VBox right =
        new VBox(
            Parts.scrolling(
                modes,
                Parts.shownWhen(new BestFitPanel(fits), byHand.not()),
                Parts.shownWhen(new AttemptPanel(fits, attempt), byHand)),
            new MaterialActions(data, fits, this::flow, context));
    right.getStyleClass().add("lab-right");
    setLeft(left);
    setCenter(charts);
    setRight(right);
    data.choiceProperty()
        .addListener((property, before, now) -> fits.setPoints(now.curve().points()));
    fits.setPoints(data.choice().curve().points());
  }

  /** An attempt lasts while its model and its curve do. */
  private void followFit() {
    Fit best = fits.state().fit().orElse(null);
    Attempt own = attempt.get();
    if (!byHand.get() || best == null) {
      attempt.set(null);
    } else if (own == null || !own.flow().type().equals(best.flow().type())) {
      attempt.set(Attempt.at(best));
      fits.prefer(best.flow().type());
    }
  }

  private Optional<Flow> flow() {
    Attempt own = attempt.get();
    return own == null ? fits.state().fit().map(Fit::flow) : Optional.of(own.flow());
  }

  List<Export> exports() {
    List<Export> exports =
        new ArrayList<>(PlotExports.entries(context, TEXTS.get("export.plots"), charts::plots));
    String title = TEXTS.get("export.fits");
    exports.add(
        new Export(
            title,
            () -> {
              String csv = FitTable.csv(fits.state().fits());
              context.export(
                  title,
                  TEXTS.get("export.fits.name"),
                  file -> AtomicFiles.write(file, "\uFEFF" + csv),
                  FileKind.of(TEXTS.get("kind.csv"), "csv"));
            }));
    return exports;
  }
}
