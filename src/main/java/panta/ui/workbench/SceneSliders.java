package panta.ui.workbench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.layout.VBox;
import panta.rheology.Parameter;
import panta.scene.SceneParameter;
import panta.text.BadInputException;
import panta.ui.material.ParameterSlider;

/** A slider for each parameter of a workbench's scene. Letting go of one starts the scene again. */
public final class SceneSliders extends VBox {
  private final Workbench bench;
  private final Consumer<String> onError;
  private final Map<Parameter, ParameterSlider> sliders = new LinkedHashMap<>();
  private Set<String> only = Set.of();

  /**
   * @param onError takes the reason why the scene cannot have a value
   */
  public SceneSliders(Workbench bench, Consumer<String> onError) {
    this.bench = bench;
    this.onError = onError;
    setId("scene-sliders");
    setMinWidth(0);
    setSpacing(4);
    bench.experimentProperty().addListener((property, before, now) -> refresh());
    refresh();
  }

  /** Shows only the parameters with some names; all of them if there are none. */
  public void showOnly(Set<String> names) {
    only = Set.copyOf(names);
    refresh();
  }

  /** A scene's parameter as a slider takes it. Its controls' ids end with the key. */
  public static Parameter declared(SceneParameter parameter, String key, String title) {
    return new Parameter(
        key,
        title,
        "",
        parameter.unit(),
        parameter.title(),
        parameter.min(),
        parameter.max(),
        parameter.min(),
        Parameter.Need.REQUIRED,
        !(parameter.min() > 0),
        Parameter.Role.OTHER,
        1e15,
        "");
  }

  private void refresh() {
    Variation variation = bench.experiment().variation();
    List<SceneParameter> parameters =
        bench.experiment().scene().parameters().stream()
            .filter(one -> only.isEmpty() || only.contains(one.name()))
            .filter(one -> variation == null || !variation.parameter().equals(one.name()))
            .toList();
    List<Parameter> wanted =
        parameters.stream().map(one -> declared(one, "scene-" + one.name(), one.title())).toList();
    if (!wanted.equals(List.copyOf(sliders.keySet()))) {
      sliders.clear();
      for (int index = 0; index < wanted.size(); index++) {
        sliders.put(wanted.get(index), slider(wanted.get(index), parameters.get(index).name()));
      }
      getChildren().setAll(sliders.values());
    }
    for (int index = 0; index < wanted.size(); index++) {
      ((ParameterSlider) getChildren().get(index)).setValue(parameters.get(index).value());
    }
  }

  private ParameterSlider slider(Parameter parameter, String name) {
    ParameterSlider slider = new ParameterSlider(parameter);
    slider.setOnFinished(
        () -> {
          try {
            if (sliders.containsValue(slider)) {
              bench.setParameter(name, slider.getValue());
            }
          } catch (BadInputException e) {
            onError.accept(e.problem());
            refresh();
          }
        });
    return slider;
  }
}
