package panta.ui.material;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import panta.rheology.Material;
import panta.rheology.Parameter;
import panta.rheology.Parameter.Need;

/** The sliders of one part of a material. They are rebuilt only when its parameters change. */
final class ParameterList extends VBox {
  private final ParameterGroup part;
  private final ObjectProperty<Material> material;
  private final Runnable finished;
  private final Map<Parameter, ParameterSlider> sliders = new LinkedHashMap<>();

  ParameterList(ParameterGroup part, ObjectProperty<Material> material, Runnable finished) {
    this.part = part;
    this.material = material;
    this.finished = finished;
    getStyleClass().add("parameter-list");
  }

  /** Shows the material's values, in those sliders whose keys pass a test. */
  void refresh(Predicate<String> shown, Predicate<String> locked) {
    List<Parameter> parameters = part.parameters(material.get());
    if (!parameters.equals(List.copyOf(sliders.keySet()))) {
      sliders.clear();
      parameters.forEach(parameter -> sliders.put(parameter, slider(parameter)));
      getChildren().setAll(sliders.values());
    }
    sliders.forEach(
        (parameter, slider) -> {
          OptionalDouble value = part.value(material.get(), parameter.key());
          boolean exists = !ParameterGroup.follows(parameter) || value.isPresent();
          MaterialPanel.reveal(slider, exists && shown.test(parameter.key()));
          slider.setDisable(locked.test(parameter.key()) || locked.test(parameter.replaces()));
          slider.show(value);
        });
    MaterialPanel.reveal(this, sliders.values().stream().anyMatch(Node::isVisible));
  }

  Optional<Node> control(String key) {
    return sliders.entrySet().stream()
        .filter(entry -> entry.getKey().key().equals(key))
        .<Node>map(Map.Entry::getValue)
        .findFirst();
  }

  private ParameterSlider slider(Parameter parameter) {
    ParameterSlider slider = new ParameterSlider(parameter);
    slider.setOnChange(value -> change(parameter, now -> part.with(now, parameter.key(), value)));
    slider.setOnFinished(finished);
    if (parameter.need() == Need.OPTIONAL && !ParameterGroup.follows(parameter)) {
      slider.makeOptional(used -> change(parameter, now -> part.using(now, parameter, used)));
    }
    return slider;
  }

  /** A field commits as it loses the focus, which may be because its parameter has gone. */
  private void change(Parameter parameter, UnaryOperator<Material> edit) {
    if (part.parameters(material.get()).contains(parameter)) {
      material.set(edit.apply(material.get()));
    }
  }
}
