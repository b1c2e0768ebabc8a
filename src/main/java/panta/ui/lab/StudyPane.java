package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.lab.fit.TestFit;
import panta.lab.study.Landmark;
import panta.lab.study.Plan;
import panta.lab.study.Rounding;
import panta.lab.study.Study;
import panta.render.chart.Panel;
import panta.rheology.Material;
import panta.ui.common.Export;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;

/**
 * A study's plots in the middle, and on the right its fits, its findings and what to do with it.
 */
final class StudyPane extends BorderPane {
  private static final int MOST_FINDINGS = 18;

  private final StudyModel model;
  private final ScreenContext context;
  private final VBox findings = Parts.stack();
  private final Label notes = Parts.paragraph("", Styling.HINT);

  /** The controls stand above the plots. The supplier says whether the tests were measured. */
  StudyPane(
      StudyModel model,
      Node controls,
      BooleanSupplier measured,
      ScreenContext context,
      Consumer<Material> onPredict) {
    this.model = model;
    this.context = context;
    Label problem = Parts.paragraph("", Styling.CALLOUT, Styling.WARNING);
    problem.setId("lab-study-problem");
    problem.textProperty().bind(model.problemProperty());
    findings.setId("lab-findings");
    VBox centre = new VBox(controls, problem, new StudyCharts(model));
    centre.getStyleClass().add("lab-centre");
    centre.setMinWidth(0);
    VBox right =
        new VBox(
            Parts.scrolling(
                Parts.shownWhen(
                    new ShiftControls(model), model.aimProperty().isEqualTo(Plan.Aim.MASTER_CURVE)),
                findings,
                Parts.shownWhen(
                    new BestFitPanel(model),
                    model.standingProperty().map(now -> now.fitting() || !now.fits().isEmpty())),
                notes),
            new MaterialActions(model, () -> fitted(measured.getAsBoolean()), context, onPredict));
    right.getStyleClass().add("lab-right");
    setCenter(centre);
    setRight(right);
    model.viewProperty().addListener((property, before, now) -> show(now));
  }

  private Optional<MaterialActions.Fitted> fitted(boolean measured) {
    StudyModel.View view = model.viewProperty().getValue();
    TestFit fit = view == null ? null : view.fit();
    return view == null || fit == null
        ? Optional.empty()
        : view.study()
            .material(fit)
            .map(
                material ->
                    new MaterialActions.Fitted(
                        view.study(), material, view.study().temperature(fit), measured));
  }

  private void show(StudyModel.@Nullable View view) {
    List<Node> lines = new ArrayList<>();
    if (view != null) {
      Study study = view.study();
      List<Landmark> listed = study.master() != null ? List.of() : study.findings();
      for (int i = 0; i < Math.min(MOST_FINDINGS, listed.size()); i++) {
        Landmark finding = listed.get(i);
        if (i == 0 || finding.test() != listed.get(i - 1).test()) {
          lines.add(
              Parts.paragraph(
                  study.tests().size() == 1
                      ? TEXTS.get("study.findings")
                      : finding.test().file() + ", " + finding.test().name(),
                  Styling.HEADING));
        }
        lines.add(
            Parts.row(
                Parts.wide(Parts.paragraph(finding.title(), Styling.HINT)),
                Parts.unbroken(new Label(finding.text()))));
      }
      study.softening().stream()
          .limit(1)
          .forEach(
              law -> {
                lines.add(
                    Parts.paragraph(
                        TEXTS.get(
                            "study.softening", law.model().title(), Parts.miss(law.rmsLog10())),
                        Styling.HEADING));
                law.estimates().stream()
                    .skip(study.master() == null ? 0 : 1)
                    .forEach(
                        estimate ->
                            lines.add(Parts.paragraph(Rounding.phrase(estimate), Styling.HINT)));
              });
    }
    findings.getChildren().setAll(lines);
    notes.setText(view == null ? "" : String.join("\n", view.study().notes()));
  }

  List<Export> exports() {
    StudyModel.View view = model.viewProperty().getValue();
    return view == null
        ? List.of()
        : ReportExports.entries(context, view::study, view::fit, () -> Panel.plots(view.panels()));
  }
}
