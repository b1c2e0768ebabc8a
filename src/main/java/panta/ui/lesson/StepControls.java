package panta.ui.lesson;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.VBox;
import panta.lesson.Controls;
import panta.rheology.Material;
import panta.ui.common.Styling;
import panta.ui.material.MaterialPanel;
import panta.ui.workbench.SceneSliders;
import panta.ui.workbench.Workbench;

/** The sliders that one step offers: those of its first material, and those of its scene. */
final class StepControls extends VBox {
  /** Tied weakly to the workbench's, so that a step's sliders do not outlive it. */
  private final ObjectProperty<Material> material = new SimpleObjectProperty<>();

  StepControls(Workbench bench, Controls controls, Consumer<String> errors) {
    getStyleClass().add(Styling.CARD);
    if (!controls.sliders().isEmpty() || !controls.locked().isEmpty()) {
      addMaterial(bench.materialProperty(), controls);
    }
    if (!controls.settings().isEmpty()) {
      SceneSliders sliders = new SceneSliders(bench, errors);
      sliders.showOnly(Set.copyOf(controls.settings()));
      getChildren().add(sliders);
    }
    LessonTexts.show(this, !getChildren().isEmpty());
  }

  private void addMaterial(ObjectProperty<Material> edited, Controls controls) {
    material.bindBidirectional(edited);
    Set<String> keys = new HashSet<>(controls.sliders());
    keys.addAll(controls.locked());
    if (controls.choosesModel()) {
      keys.add("flow");
    }
    MaterialPanel panel = new MaterialPanel(material);
    panel.showOnly(keys);
    panel.lockedKeys().addAll(controls.locked());
    getChildren().addAll(LessonTexts.label(material.get().name(), Styling.HINT), panel);
  }
}
