package panta.ui.lesson;

import java.util.HashSet;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.VBox;
import panta.lesson.Controls;
import panta.rheology.Material;
import panta.ui.common.Styling;
import panta.ui.material.MaterialPanel;

/** The sliders that one step offers, under the name of the material that they change. */
final class StepControls extends VBox {
  /** Tied weakly to the workbench's, so that a step's sliders do not outlive it. */
  private final ObjectProperty<Material> material = new SimpleObjectProperty<>();

  StepControls(ObjectProperty<Material> edited, Controls controls) {
    material.bindBidirectional(edited);
    Set<String> keys = new HashSet<>(controls.sliders());
    keys.addAll(controls.locked());
    if (controls.choosesModel()) {
      keys.add("flow");
    }
    MaterialPanel panel = new MaterialPanel(material);
    panel.showOnly(keys);
    panel.lockedKeys().addAll(controls.locked());
    getStyleClass().add(Styling.CARD);
    getChildren().addAll(LessonTexts.label(material.get().name(), Styling.HINT), panel);
  }
}
