package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import panta.lab.fit.TestFit;
import panta.text.Numbers;
import panta.ui.common.Appearance;
import panta.ui.common.Styling;

/** The fits, best first, each with its number of parameters and its error. */
final class Ranking extends ListView<TestFit> {
  private static final double ROW_EMS = 1.7;
  private static final int MOST_ROWS = 6;

  private boolean showing;

  Ranking(RankedFits model) {
    setId("lab-ranking");
    setAccessibleText(TEXTS.get("ranking"));
    setCellFactory(list -> new Entry());
    resize();
    Appearance.shared().watch(this, this::resize);
    getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, fit) -> {
              if (showing) {
                return;
              }
              if (fit == null) {
                // The user cleared the choice, but that fit is still the one on the plot.
                Platform.runLater(() -> show(model.standingProperty().getValue()));
              } else {
                model.prefer(fit.model().name());
              }
            });
    model.standingProperty().addListener((property, before, now) -> show(now));
  }

  private void resize() {
    setFixedCellSize(Math.round(ROW_EMS * Appearance.shared().fontSize()));
    setPrefHeight(Math.max(2, Math.min(MOST_ROWS, getItems().size())) * getFixedCellSize() + 4);
    setMinHeight(getPrefHeight());
  }

  private void show(RankedFits.Standing state) {
    showing = true;
    List<TestFit> fits = state.fits();
    if (!fits.equals(getItems())) {
      getItems().setAll(fits);
    }
    getSelectionModel().select(getItems().indexOf(state.chosen()));
    resize();
    setPlaceholder(new Label(TEXTS.get(state.fitting() ? "ranking.fitting" : "ranking.tooFew")));
    showing = false;
  }

  /** One row of the ranking. */
  private final class Entry extends ListCell<TestFit> {
    private final Label name = Parts.wide(new Label());
    private final Label count = new Label();
    private final Label miss = new Label();
    private final HBox row = Parts.row(name, count, miss);
    private final Tooltip tip = new Tooltip();

    Entry() {
      count.getStyleClass().add(Styling.HINT);
      Parts.unbroken(count);
      miss.getStyleClass().add("miss");
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable TestFit fit, boolean empty) {
      super.updateItem(fit, empty);
      setGraphic(fit == null ? null : row);
      setTooltip(fit == null ? null : tip);
      if (fit != null && !getItems().isEmpty()) {
        name.setText(fit.model().title());
        count.setText(
            TEXTS.get(
                fit.freeParameters() == 1 ? "ranking.one" : "ranking.count", fit.freeParameters()));
        miss.setText(Parts.miss(fit.rmsLog10()));
        tip.setText(
            TEXTS.get(
                "ranking.entry",
                name.getText(),
                fit.freeParameters(),
                miss.getText(),
                Numbers.display(fit.rmsLog10(), 3),
                Numbers.fixed(fit.score() - getItems().get(0).score(), 1)));
        setAccessibleText(tip.getText());
      }
    }
  }
}
