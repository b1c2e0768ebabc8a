package panta.ui.workbench;

import java.util.List;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import panta.render.chart.FlowCurves;
import panta.rheology.Material;
import panta.ui.common.Styling;

/** A button in each material's colour, which gives that material the sliders and the handles. */
final class MaterialChips extends FlowPane {
  private final Workbench bench;

  MaterialChips(Workbench bench) {
    this.bench = bench;
    setId("chips");
    getStyleClass().addAll(Styling.BAR, "chips");
    setPrefWrapLength(0);
    managedProperty().bind(visibleProperty());
    bench.experimentProperty().addListener((property, before, now) -> show());
    bench.selectedProperty().addListener((property, before, now) -> show());
    show();
  }

  private void show() {
    List<Material> materials = bench.experiment().materials();
    setVisible(materials.size() > 1);
    if (getChildren().size() > materials.size()) {
      getChildren().remove(materials.size(), getChildren().size());
    }
    while (getChildren().size() < materials.size()) {
      getChildren().add(chip(getChildren().size()));
    }
    for (int index = 0; index < materials.size(); index++) {
      ToggleButton chip = (ToggleButton) getChildren().get(index);
      chip.setText(FlowCurves.title(materials.get(index)));
      chip.getGraphic().setStyle("-swatch: " + Styling.css(materials.get(index).colour()) + ";");
      chip.setSelected(index == bench.selected());
    }
  }

  private ToggleButton chip(int index) {
    Region swatch = new Region();
    swatch.getStyleClass().add("chip-swatch");
    ToggleButton chip = new ToggleButton("", swatch);
    chip.setMnemonicParsing(false);
    chip.getStyleClass().setAll("chip");
    chip.setOnAction(
        event -> {
          bench.selectedProperty().set(index);
          show();
        });
    return chip;
  }
}
