package panta.ui.sweep;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import panta.lab.viscometer.SweptCurve;
import panta.render.chart.ChartStyle;
import panta.render.chart.FlowCurves;
import panta.render.chart.Plot;
import panta.render.chart.PlotFiles;
import panta.scene.sweep.SweepPoint;
import panta.text.AtomicFiles;
import panta.text.Numbers;
import panta.ui.common.Buttons;
import panta.ui.common.FileKind;
import panta.ui.common.Icon;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.instrument.ShownUnits;
import panta.ui.plot.PlotExports;
import panta.ui.plot.PlotView;

/**
 * A sweep's choices, its progress, and its points as they come. Taking it away cancels the sweep.
 */
public final class SweepPane extends HBox {
  private static final Texts TEXTS = Texts.of(SweepPane.class);

  private final SweepWindowModel model;
  private final ScreenContext context;
  private final SweepForm form;
  private final PlotView plot = new PlotView();
  private final Label hint = paragraph(Styling.HINT);
  private final Label doubts = paragraph(Styling.CALLOUT, Styling.WARNING);
  private final GridPane table = new GridPane();
  private final ProgressBar progress = new ProgressBar(0);
  private final Button run;
  private final Button toLab;
  private final HBox outputs;
  private final ObjectProperty<Boolean> logarithmic = new SimpleObjectProperty<>(false);
  private final InvalidationListener onChange = changed -> refresh();
  private final AnimationTimer meter =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          progress.setProgress(Math.floor(100 * model.progress()) / 100);
        }
      };

  public SweepPane(SweepWindowModel model, ScreenContext context) {
    this.model = model;
    this.context = context;
    model.prepare();
    Styling.addSheet(this, SweepPane.class);
    getStyleClass().add("sweep-pane");
    setMinSize(0, 0);
    form = new SweepForm(model);
    run =
        button(
            "run",
            () -> {
              if (model.runningProperty().get()) {
                model.cancel();
              } else {
                model.start();
              }
            });
    run.getStyleClass().add(Styling.PRIMARY);
    progress.setId("sweep-progress");
    progress.setAccessibleText(TEXTS.get("progress"));
    progress.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(progress, Priority.ALWAYS);
    table.getStyleClass().add("sweep-table");
    VBox choices = new VBox(form, bar(run, progress), table);
    choices.getStyleClass().add("sweep-choices");
    ScrollPane side = new ScrollPane(choices);
    side.setFitToWidth(true);
    side.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    side.getStyleClass().add("sweep-side");
    toLab = button("lab", () -> result().ifPresent(this::fit));
    toLab.setGraphic(Icon.FLASK.node());
    outputs =
        bar(
            Buttons.choice(
                TEXTS.get("axes"),
                List.of(false, true),
                log -> TEXTS.get("axes." + log),
                logarithmic),
            toLab,
            button("csv", this::saveTable),
            button("picture", this::savePicture),
            button("clear", model::clear));
    plot.setId("sweep-plot");
    doubts.setId("sweep-doubts");
    hint.getStyleClass().add("sweep-hint");
    StackPane picture = new StackPane(plot, hint);
    picture.setMinSize(0, 0);
    VBox.setVgrow(picture, Priority.ALWAYS);
    VBox results = new VBox(picture, doubts, outputs);
    results.getStyleClass().add("sweep-results");
    results.setMinSize(0, 0);
    HBox.setHgrow(results, Priority.ALWAYS);
    getChildren().addAll(side, results);
    Stream.of(
            logarithmic,
            model.planProperty(),
            model.resultProperty(),
            model.runningProperty(),
            model.problemProperty(),
            model.instruments().concealedProperty())
        .forEach(property -> property.addListener(new WeakInvalidationListener(onChange)));
    sceneProperty()
        .addListener(
            (property, before, now) -> {
              if (now == null) {
                model.cancel();
              }
              refresh();
            });
    refresh();
  }

  private static Label paragraph(String... styles) {
    Label label = new Label();
    label.getStyleClass().addAll(styles);
    label.setWrapText(true);
    label.setMaxWidth(Double.MAX_VALUE);
    return label;
  }

  private static Button button(String key, Runnable action) {
    Button button = Buttons.text(TEXTS.get(key), action);
    button.setId("sweep-" + key);
    return button;
  }

  private static HBox bar(Node... nodes) {
    HBox bar = new HBox(nodes);
    bar.getStyleClass().add(Styling.BAR);
    bar.setMinSize(0, USE_PREF_SIZE);
    return bar;
  }

  private Optional<SweepResult> result() {
    return Optional.ofNullable(model.resultProperty().get());
  }

  private Plot figure(SweepResult result) {
    return result.plot(!model.concealed(), logarithmic.get(), model.earlier());
  }

  private void refresh() {
    boolean running = model.runningProperty().get();
    boolean planned = model.planProperty().get() != null;
    form.refresh();
    form.setDisable(running);
    run.setText(TEXTS.get(running ? "cancel" : "run"));
    run.setDisable(!planned);
    progress.setVisible(running);
    if (running && getScene() != null) {
      meter.start();
    } else {
      meter.stop();
    }
    hint.setText(
        TEXTS.get(planned ? "hint" : "nothing", FlowCurves.title(model.scene().material())));
    hint.setVisible(result().isEmpty());
    plot.setVisible(result().isPresent());
    outputs.setDisable(result().filter(result -> !result.points().isEmpty()).isEmpty());
    reveal(toLab, result().filter(SweepResult::flowCurve).isPresent());
    toLab.setDisable(running);
    List<String> reasons =
        Stream.concat(
                Stream.of(model.problemProperty().get()),
                result().stream().flatMap(result -> result.doubts().stream()))
            .filter(reason -> !reason.isEmpty())
            .toList();
    doubts.setText(String.join("\n", reasons));
    doubts.setTooltip(new Tooltip(doubts.getText()));
    reveal(doubts, !reasons.isEmpty());
    table.getChildren().clear();
    result().ifPresent(this::show);
  }

  private static void reveal(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  private void show(SweepResult result) {
    plot.setPlot(figure(result));
    int row = 0;
    for (SweepPoint point : result.points()) {
      boolean doubted = point.failure() != null || !point.warnings().isEmpty();
      table.addRow(
          row++,
          new Label(
              (Numbers.display(point.value(), 4) + " " + result.sweep().variable().unit()).strip()),
          new Label(
              ShownUnits.text(
                  point.readings().get(0),
                  result.reading().measure(),
                  result.sweep().scene().world()),
              doubted ? Icon.WARNING.node() : null));
    }
  }

  private void fit(SweepResult result) {
    toLab.setText(TEXTS.get("lab.busy"));
    CompletableFuture.supplyAsync(() -> SweptCurve.csv(result.sweep(), result.points()))
        .whenCompleteAsync(
            (csv, failure) -> {
              toLab.setText(TEXTS.get("lab"));
              if (getScene() == null) {
                return;
              }
              if (failure == null) {
                context.fitInLab(FlowCurves.title(result.material()), csv);
              } else {
                context.showError(TEXTS.get("no-curve"));
              }
            },
            Platform::runLater);
  }

  private void saveTable() {
    boolean withKnown = !model.concealed();
    result()
        .ifPresent(
            result ->
                context.export(
                    TEXTS.get("csv"),
                    TEXTS.get("file", result.sweep().scene().name()),
                    file -> AtomicFiles.write(file, "\uFEFF" + result.csv(withKnown)),
                    FileKind.of(TEXTS.get("kind.csv"), "csv")));
  }

  private void savePicture() {
    ChartStyle style = PlotExports.style();
    result()
        .map(this::figure)
        .ifPresent(
            figure ->
                context.export(
                    TEXTS.get("picture"),
                    TEXTS.get("file", model.scene().name()),
                    file -> PlotFiles.write(file, style, List.of(figure)),
                    FileKind.of(TEXTS.get("kind.png"), "png"),
                    FileKind.of(TEXTS.get("kind.svg"), "svg")));
  }
}
