package panta.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import panta.rheology.Parameter;
import panta.scene.Scene;
import panta.scene.SceneParameter;
import panta.text.BadInputException;
import panta.ui.common.Picker;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.material.ParameterSlider;
import panta.ui.workbench.SceneSliders;
import panta.ui.workbench.Variation;
import panta.ui.workbench.Workbench;

/** The choice of what differs between the tanks, and a slider for each if that is a parameter. */
final class VariedSetting extends VBox {
  private static final Texts TEXTS = Texts.of(VariedSetting.class);

  /** Stands for the material, in place of a parameter's name. */
  private static final String MATERIAL = "";

  private final Workbench bench;
  private final ComparedMaterials comparison;
  private final Consumer<String> onError;
  private final Picker<String> picker;
  private final VBox sliders = new VBox(4);
  private List<Parameter> declared = List.of();

  VariedSetting(Workbench bench, ComparedMaterials comparison, Consumer<String> onError) {
    this.bench = bench;
    this.comparison = comparison;
    this.onError = onError;
    picker =
        new Picker<>(
            "vary",
            TEXTS.get("vary.help"),
            name ->
                bench
                    .experiment()
                    .scene()
                    .parameter(name)
                    .map(SceneParameter::title)
                    .orElse(TEXTS.get("vary.material")),
            name ->
                bench
                    .experiment()
                    .scene()
                    .parameter(name)
                    .ifPresentOrElse(comparison::vary, comparison::varyMaterial));
    Label label = new Label(TEXTS.get("vary"));
    label.setMinWidth(USE_PREF_SIZE);
    HBox.setHgrow(picker, Priority.ALWAYS);
    HBox row = new HBox(label, picker);
    row.getStyleClass().add(Styling.BAR);
    getChildren().addAll(row, sliders);
    setSpacing(4);
    managedProperty().bind(visibleProperty());
    bench.experimentProperty().addListener((property, before, now) -> refresh());
    refresh();
  }

  private void refresh() {
    Scene scene = bench.experiment().scene();
    Variation variation = bench.experiment().variation();
    setVisible(!scene.parameters().isEmpty());
    picker.offer(
        Stream.concat(Stream.of(MATERIAL), scene.parameters().stream().map(SceneParameter::name))
            .toList(),
        variation == null ? MATERIAL : variation.parameter());
    List<Double> values = variation == null ? List.of() : variation.values();
    List<Parameter> wanted =
        IntStream.rangeClosed(1, values.size())
            .mapToObj(
                tank ->
                    SceneSliders.declared(
                        scene.parameter(picker.getValue()).orElseThrow(),
                        "tank-" + tank,
                        TEXTS.get("tank", tank)))
            .toList();
    if (!wanted.equals(declared)) {
      declared = wanted;
      sliders
          .getChildren()
          .setAll(IntStream.range(0, wanted.size()).mapToObj(this::slider).toList());
    }
    for (int tank = 0; tank < values.size(); tank++) {
      ((ParameterSlider) sliders.getChildren().get(tank)).setValue(values.get(tank));
    }
  }

  private ParameterSlider slider(int tank) {
    ParameterSlider slider = new ParameterSlider(declared.get(tank));
    slider.setOnFinished(
        () -> {
          try {
            if (slider.getParent() != null) {
              comparison.changeValues(
                  variation -> {
                    List<Double> values = new ArrayList<>(variation.values());
                    values.set(tank, slider.getValue());
                    return variation.withValues(values);
                  });
            }
          } catch (BadInputException e) {
            onError.accept(e.problem());
            refresh();
          }
        });
    return slider;
  }
}
