package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import panta.lab.fit.Estimate;
import panta.lab.fit.TestFit;
import panta.ui.common.Styling;
import panta.ui.plot.FormulaView;

/** The ranking, and the equation and parameters of the fit that is picked from it. */
final class BestFitPanel extends VBox {
  private final RankedFits model;
  private final VBox details = Parts.stack();
  private final Label caution = Parts.paragraph("", Styling.CALLOUT, Styling.WARNING, "small");
  private final List<EstimateRow> rows = new ArrayList<>();
  private List<Object> shown = List.of();

  BestFitPanel(RankedFits model) {
    this.model = model;
    getStyleClass().add("lab-stack");
    caution.setId("lab-caution");
    Label miss = new Label(TEXTS.get("ranking.miss"));
    miss.getStyleClass().add(Styling.HINT);
    getChildren()
        .addAll(
            Parts.row(Parts.wide(Parts.heading("ranking")), miss),
            new Ranking(model),
            details,
            caution);
    model.standingProperty().addListener((property, before, now) -> show(now));
  }

  private void show(RankedFits.Standing state) {
    TestFit fit = state.chosen();
    if (fit == null) {
      shown = List.of();
      details.getChildren().clear();
      caution.setText("");
    } else if (!identity(fit).equals(shown)) {
      build(fit);
    }
    // While a held value is being fitted round, the old fit must not overwrite it.
    if (fit != null && !state.fitting()) {
      for (int i = 0; i < rows.size(); i++) {
        rows.get(i).show(fit.estimates().get(i));
      }
      List<String> cautions = new ArrayList<>(fit.cautions());
      cautions.addAll(fit.isDetermined() ? List.of() : List.of(TEXTS.get("estimate.caution")));
      caution.setText(String.join("\n", cautions));
    }
  }

  /** A model with another number of modes has the same name, but other rows. */
  private static List<Object> identity(TestFit fit) {
    return List.of(
        fit.model().equation(),
        fit.model().name(),
        fit.estimates().stream().map(Estimate::parameter).toList());
  }

  private void build(TestFit fit) {
    shown = identity(fit);
    rows.clear();
    for (Estimate estimate : fit.estimates()) {
      rows.add(
          new EstimateRow(
              estimate, value -> model.fix(fit.model().name(), estimate.parameter().key(), value)));
    }
    details.getChildren().setAll(FormulaView.of(fit.model().equation(), fit.model().title(), 1));
    details.getChildren().addAll(rows);
  }
}
