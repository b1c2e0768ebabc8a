package panta.ui.workbench;

import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import panta.scene.Scene;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.material.ParameterSlider;

/** The scene's sliders, folded away until they are wanted or the scene is one to measure. */
final class SceneFold extends VBox {
  private static final Texts TEXTS = Texts.of(SceneFold.class);

  private final ToggleButton fold = new ToggleButton(TEXTS.get("scene.sliders"), new Region());
  private boolean wanted;

  SceneFold(Workbench bench, ScreenContext context, Runnable showSweep) {
    getStyleClass().add("scene-fold");
    fold.setId("show-scene-sliders");
    fold.getStyleClass().add("section-fold");
    Styling.addSheet(this, ParameterSlider.class);
    Buttons.named(fold, TEXTS.get("scene.sliders.help"));
    fold.setOnAction(event -> wanted = fold.isSelected());
    SceneSliders sliders = new SceneSliders(bench, context::showError);
    Button sweep = Buttons.text(Icon.SWEEP, TEXTS.get("sweep.open"), showSweep);
    sweep.setId("open-sweep");
    VBox open = new VBox(sliders, sweep);
    open.getStyleClass().add("scene-fold-open");
    getChildren().add(fold);
    fold.selectedProperty()
        .addListener(
            (property, before, now) -> {
              if (now) {
                getChildren().add(open);
              } else {
                getChildren().remove(open);
              }
            });
    managedProperty().bind(visibleProperty());
    bench
        .experimentProperty()
        .addListener(
            (property, before, now) -> {
              if (!before.scene().name().equals(now.scene().name())) {
                follow(now.scene());
              }
              setVisible(!now.scene().parameters().isEmpty());
            });
    follow(bench.experiment().scene());
  }

  private void follow(Scene scene) {
    setVisible(!scene.parameters().isEmpty());
    fold.setSelected(
        wanted || !scene.instruments().isEmpty() || !scene.changedParameters().isEmpty());
  }
}
