package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import panta.lab.rheometer.Procedure;
import panta.rheology.Material;
import panta.rheology.Parameter;
import panta.scene.MaterialLibrary;
import panta.text.AtomicFiles;
import panta.ui.common.Buttons;
import panta.ui.common.Export;
import panta.ui.common.FileKind;
import panta.ui.common.Icon;
import panta.ui.common.Picker;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.material.MaterialChooser;
import panta.ui.material.MaterialPanel;
import panta.ui.material.ParameterSlider;
import panta.ui.plot.PlotExports;

/** The virtual rheometer: the sample on the left, the instrument in the middle, its dials right. */
final class RheometerBench extends BorderPane {
  private static final String FIRST_SAMPLE = "ketchup-thixotropic";

  private static final Set<Procedure> UNFITTED =
      Set.of(
          Procedure.START_UP,
          Procedure.LARGE_OSCILLATION,
          Procedure.COX_MERZ,
          Procedure.STRETCHING);

  private final ScreenContext context;
  private final RheometerModel model;
  private final Picker<Procedure> procedures;
  private final RheometerStage stage = new RheometerStage();
  private final Label explanation = Parts.paragraph("");
  private final VBox settings = Parts.stack();

  /** The last argument takes a test's title and CSV to the fitting bench. */
  RheometerBench(
      Background.Threads threads, ScreenContext context, BiConsumer<String, String> onFit) {
    this.context = context;
    model =
        new RheometerModel(
            MaterialLibrary.builtIn().get(FIRST_SAMPLE).material(), threads, stage::refuse);
    procedures =
        new Picker<>(
            "lab-procedure",
            TEXTS.get("rheometer.procedure"),
            Procedure::title,
            model.procedureProperty()::set);
    procedures.setVisibleRowCount(Procedure.values().length);
    MaterialChooser chooser = new MaterialChooser(context, model.materialProperty());
    chooser.setOnChosen(entry -> stage.playFromStart());
    VBox left =
        new VBox(
            Parts.scrolling(
                Parts.heading("rheometer.sample"),
                chooser,
                new MaterialPanel(model.materialProperty())));
    left.getStyleClass().add("lab-left");
    VBox centre =
        new VBox(Parts.row(new Label(TEXTS.get("rheometer.procedure")), procedures), stage);
    centre.getStyleClass().add("lab-centre");
    centre.setMinWidth(0);
    setLeft(left);
    setCenter(centre);
    setRight(dials(onFit));
    model.procedureProperty().addListener((property, before, now) -> showSettings(now));
    model
        .resultProperty()
        .addListener(
            (property, before, now) -> {
              if (now == null) {
                return;
              }
              stage.show(now);
              if ((before == null || before.procedure() != now.procedure()) && getScene() != null) {
                stage.playFromStart();
              }
            });
    showSettings(model.procedureProperty().get());
    model.measure();
  }

  private VBox dials(BiConsumer<String, String> onFit) {
    Button run =
        Buttons.text(
            Icon.PLAY,
            TEXTS.get("rheometer.run"),
            () -> {
              model.measure();
              stage.playFromStart();
            });
    run.setId("lab-run");
    run.getStyleClass().add(Styling.PRIMARY);
    Button export = Buttons.text(Icon.EXPORT, TEXTS.get("rheometer.export"), this::exportTable);
    export.setId("lab-export");
    Button fit =
        Buttons.text(
            Icon.CURVE,
            TEXTS.get("rheometer.fit"),
            () ->
                withResult(
                    result ->
                        onFit.accept(
                            TEXTS.get(
                                "rheometer.made",
                                result.procedure().title().toLowerCase(Locale.ROOT)),
                            result.measurement().toCsv())));
    fit.setId("lab-fit-sweep");
    fit.disableProperty().bind(model.procedureProperty().map(UNFITTED::contains));
    VBox actions = new VBox(Parts.wide(run), Parts.wide(fit), Parts.wide(export));
    actions.getStyleClass().addAll(Styling.SIDE_PANEL, "lab-actions");
    VBox right =
        new VBox(
            Parts.scrolling(
                explanation,
                settings,
                slider(Procedure.NOISE),
                Parts.paragraph(TEXTS.get("rheometer.unknown"), Styling.HINT)),
            actions);
    right.getStyleClass().addAll("lab-right", "narrow");
    return right;
  }

  private ParameterSlider slider(Parameter setting) {
    ParameterSlider slider = new ParameterSlider(setting);
    slider.setValue(model.value(setting));
    slider.setOnChange(value -> model.set(setting, value));
    return slider;
  }

  private void showSettings(Procedure procedure) {
    explanation.setText(procedure.about());
    procedures.offer(List.of(Procedure.values()), procedure);
    settings.getChildren().setAll(procedure.settings().stream().map(this::slider).toList());
  }

  private void withResult(Consumer<RheometerModel.Result> action) {
    RheometerModel.Result result = model.resultProperty().getValue();
    if (result != null) {
      action.accept(result);
    }
  }

  private void exportTable() {
    withResult(
        result ->
            context.export(
                TEXTS.get("export.table"),
                TEXTS.get("export.table.name", result.procedure().title()),
                file -> AtomicFiles.write(file, "\uFEFF" + result.measurement().toCsv()),
                FileKind.of(TEXTS.get("kind.csv"), "csv")));
  }

  List<Export> exports() {
    List<Export> exports = new ArrayList<>();
    exports.add(new Export(TEXTS.get("export.table"), this::exportTable));
    exports.addAll(
        PlotExports.entries(
            context,
            TEXTS.get("export.rheometer"),
            () -> {
              RheometerModel.Result result = model.resultProperty().getValue();
              return result == null ? List.of() : result.plots().all();
            }));
    return exports;
  }

  void load(Material sample) {
    model.materialProperty().set(sample);
  }

  RheometerStage stage() {
    return stage;
  }

  /** Moves to the next experiment or the one before, as a clicker asks. */
  void page(boolean forward) {
    Procedure[] all = Procedure.values();
    int next = model.procedureProperty().get().ordinal() + (forward ? 1 : -1);
    model.procedureProperty().set(all[Math.floorMod(next, all.length)]);
  }
}
