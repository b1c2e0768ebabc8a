package panta.ui.workbench;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import panta.render.chart.FlowCurves;
import panta.rheology.Material;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.gallery.Gallery;

/** Above the tank: which scene this is, the way to the others, and the switch between 2D and 3D. */
final class SceneBar extends VBox {
  private static final Texts TEXTS = Texts.of(SceneBar.class);

  private final Workbench bench;
  private final WorkbenchActions actions;
  private final ScreenContext context;
  private final Button title;
  private final Label description = new Label();
  private final ObjectProperty<Integer> dimensions = new SimpleObjectProperty<>(2);
  private final Node dimensionSwitch;
  private Runnable closeGallery = () -> {};

  SceneBar(Workbench bench, WorkbenchActions actions, ScreenContext context) {
    this.bench = bench;
    this.actions = actions;
    this.context = context;
    getStyleClass().add("scene-bar");
    title = Buttons.text(Icon.DOWN, "", this::showGallery);
    title.setId("scene");
    title.setMinWidth(0);
    title.getStyleClass().add("scene-title");
    title.setTooltip(new Tooltip(TEXTS.get("gallery.open")));
    dimensionSwitch =
        Buttons.choice(
            TEXTS.get("dimensions"),
            List.of(2, 3),
            count -> TEXTS.get("dimensions." + count),
            dimensions);
    dimensionSwitch.setId("dimensions");
    dimensions.addListener(
        (property, before, now) -> {
          if (now != bench.experiment().scene().dimensions()) {
            actions.switchDimensions();
          }
        });
    Region gap = new Region();
    HBox.setHgrow(gap, Priority.ALWAYS);
    HBox row =
        new HBox(
            title,
            neighbour(Icon.LEFT, "scene-previous", -1),
            neighbour(Icon.RIGHT, "scene-next", 1),
            gap,
            dimensionSwitch);
    row.getStyleClass().add(Styling.BAR);
    description.setId("description");
    description.getStyleClass().addAll(Styling.HINT, "description");
    description.setWrapText(true);
    description.setTooltip(new Tooltip());
    getChildren().addAll(row, description);
    bench.experimentProperty().addListener((property, before, now) -> show(now));
    show(bench.experiment());
  }

  private Button neighbour(Icon icon, String key, int places) {
    Button button =
        Buttons.icon(icon, TEXTS.get(key), () -> actions.chooseScene(actions.neighbour(places)));
    button.setId(key);
    button.setText(TEXTS.get(key + ".short"));
    return button;
  }

  void showGallery() {
    Gallery gallery =
        new Gallery(
            name -> {
              closeGallery.run();
              actions.chooseScene(Scenes.get(name));
            },
            context,
            bench::sceneAsShown);
    gallery.getStyleClass().add("gallery-dialog");
    Styling.addSheet(gallery, SceneBar.class);
    closeGallery = context.showDialog(TEXTS.get("gallery"), gallery);
  }

  private void show(Experiment experiment) {
    Scene scene = experiment.scene();
    title.setText(SceneTitles.of(experiment));
    title.setAccessibleText(TEXTS.get("scene", title.getText()));
    description.setText(describe(experiment));
    description.getTooltip().setText(description.getText());
    dimensions.set(scene.dimensions());
    String twin =
        scene.dimensions() == 2 ? scene.name() + "-3d" : scene.name().replaceFirst("-3d$", "");
    dimensionSwitch.setDisable(
        !scene.builtIn() || twin.equals(scene.name()) || !Scenes.names().contains(twin));
  }

  /** A scene's sentence is about its own materials, so it gives way when they do. */
  private static String describe(Experiment experiment) {
    if (experiment.asWritten()) {
      return experiment.scene().description();
    }
    List<Material> own = Experiment.of(experiment.scene()).materials();
    Variation variation = experiment.variation();
    if (variation != null) {
      return TEXTS.get(
          "scene.varied",
          experiment.scene().parameter(variation.parameter()).orElseThrow().title());
    }
    if (experiment.comparison()) {
      return TEXTS.get("scene.compared", FlowCurves.title(own.get(0)));
    }
    for (int index = 0; index < own.size(); index++) {
      Material used = experiment.materials().get(index);
      if (!used.name().equals(own.get(index).name())) {
        return TEXTS.get(
            "scene.replaced", FlowCurves.title(used), FlowCurves.title(own.get(index)));
      }
    }
    return TEXTS.get("scene.changed");
  }
}
