package panta.ui.workbench;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import panta.measure.FlowNumbers;
import panta.sph.Frame;
import panta.text.Numbers;
import panta.ui.common.Buttons;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.material.ParameterSlider;

/** The run's Weissenberg, Deborah and Reynolds numbers. It is there only for an elastic liquid. */
final class FlowNumbersFold extends VBox {
  private static final Texts TEXTS = Texts.of(FlowNumbersFold.class);

  /** A number within this factor of 1 is neither small nor large. */
  private static final double NEAR_ONE = 2;

  private final Workbench bench;
  private final ToggleButton fold = new ToggleButton(TEXTS.get("numbers"), new Region());
  private final List<Row> rows =
      List.of(
          new Row("weissenberg", FlowNumbers::weissenberg),
          new Row("deborah", FlowNumbers::deborah),
          new Row("reynolds", FlowNumbers::reynolds));

  FlowNumbersFold(Workbench bench) {
    this.bench = bench;
    Styling.addSheet(this, ParameterSlider.class);
    fold.setId("show-flow-numbers");
    fold.getStyleClass().add("section-fold");
    Buttons.named(fold, TEXTS.get("numbers.help"));
    VBox open = new VBox(rows.toArray(Row[]::new));
    open.getStyleClass().add("scene-fold-open");
    open.visibleProperty().bind(fold.selectedProperty());
    open.managedProperty().bind(fold.selectedProperty());
    getChildren().addAll(fold, open);
    managedProperty().bind(visibleProperty());
    List.of(
            fold.selectedProperty(),
            bench.experimentProperty(),
            bench.selectedProperty(),
            bench.concealedProperty(),
            bench.playback().stateProperty())
        .forEach(property -> property.addListener((same, before, now) -> show()));
    show();
  }

  private void show() {
    setVisible(
        !bench.concealedProperty().get()
            && bench.experiment().materials().stream().anyMatch(FlowNumbers::elastic));
    if (isVisible() && fold.isSelected()) {
      List<Frame> frames = bench.playback().state().frames();
      int tank = bench.selectedTank();
      Optional<FlowNumbers> numbers =
          tank < frames.size() ? FlowNumbers.of(frames.get(tank)) : Optional.empty();
      rows.forEach(row -> row.show(numbers.map(row.number::applyAsDouble).orElse(Double.NaN)));
    }
  }

  /** A number, and a sentence on what its size means. */
  private static final class Row extends VBox {
    private final String key;
    private final ToDoubleFunction<FlowNumbers> number;
    private final Label value = new Label();
    private final Label sentence = new Label();

    Row(String name, ToDoubleFunction<FlowNumbers> number) {
      this.number = number;
      key = "numbers." + name;
      value.setId(name);
      value.getStyleClass().add("flow-number");
      sentence.setId(name + "-sentence");
      sentence.getStyleClass().addAll(Styling.HINT, "flow-number-sentence");
      sentence.setWrapText(true);
      getChildren().addAll(value, sentence);
    }

    void show(double size) {
      boolean known = Double.isFinite(size);
      value.setText(TEXTS.get(key, known ? Numbers.display(size, 2) : "–"));
      String kind = size < 1 / NEAR_ONE ? ".small" : size > NEAR_ONE ? ".large" : ".middling";
      sentence.setText(TEXTS.get(key + ".meaning") + (known ? " " + TEXTS.get(key + kind) : ""));
    }
  }
}
