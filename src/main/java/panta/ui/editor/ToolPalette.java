package panta.ui.editor;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import panta.render.chart.FlowCurves;
import panta.rheology.Material;
import panta.scene.document.DrawnShape;
import panta.scene.document.PartKind;
import panta.text.YamlNode;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Picker;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** The tools: what to draw, in which shape, and of which material. */
final class ToolPalette extends VBox {
  private static final Texts TEXTS = Texts.of(ToolPalette.class);
  private static final Map<PartKind, Icon> KINDS =
      Map.of(
          PartKind.FLUID, Icon.DROP,
          PartKind.SOLID, Icon.CUBE,
          PartKind.OBSTACLE, Icon.BRICKS,
          PartKind.FREE_BODY, Icon.BALL,
          PartKind.NOZZLE, Icon.NOZZLE,
          PartKind.OUTLET, Icon.OUTLET,
          PartKind.HEATER, Icon.HEAT);
  private static final Map<DrawnShape, Icon> SHAPES =
      Map.of(
          DrawnShape.RECTANGLE, Icon.RECTANGLE,
          DrawnShape.CIRCLE, Icon.CIRCLE,
          DrawnShape.LINE, Icon.LINE,
          DrawnShape.POLYGON, Icon.POLYGON);

  private final EditorModel model;
  private final Runnable onChosen;
  private final VBox materialBox;
  private final Picker<Material> material;
  private final TilePane shapes = new TilePane();

  /**
   * @param onChosen runs after each choice
   */
  ToolPalette(EditorModel model, Runnable onChosen) {
    this.model = model;
    this.onChosen = onChosen;
    getStyleClass().addAll(Styling.SIDE_PANEL, "tool-palette");
    VBox tools = new VBox(tool(Optional.empty()));
    tools.getStyleClass().add("tools");
    PartKind.DRAWN.forEach(kind -> tools.getChildren().add(tool(Optional.of(kind))));
    shapes.getStyleClass().add("shapes");
    shapes.setPrefColumns(DrawnShape.values().length);
    Stream.of(DrawnShape.values()).forEach(shape -> shapes.getChildren().add(shape(shape)));
    material =
        new Picker<>(
            "draw-material", TEXTS.get("palette.material"), FlowCurves::title, this::choose);
    material.setVisibleRowCount(7);
    materialBox = new VBox(heading("palette.material"), material);
    materialBox.getStyleClass().add("tools");
    getChildren().addAll(tools, heading("palette.shape"), shapes, materialBox);
    model.toolProperty().addListener((property, before, now) -> show(now));
    show(model.toolProperty().get());
  }

  private static Label heading(String key) {
    Label label = new Label(TEXTS.get(key));
    label.getStyleClass().add(Styling.HEADING);
    return label;
  }

  private ToggleButton tool(Optional<PartKind> kind) {
    String word = kind.map(YamlNode::word).orElse("select");
    Icon icon = kind.map(KINDS::get).orElse(Icon.POINTER);
    ToggleButton button = new ToggleButton(TEXTS.get("kind." + word), icon.node());
    button.setId("draw-" + word);
    button.setTooltip(new Tooltip(TEXTS.get("about." + word)));
    button.setMaxWidth(Double.MAX_VALUE);
    follow(button, model.toolProperty(), kind);
    return button;
  }

  private ToggleButton shape(DrawnShape shape) {
    String word = YamlNode.word(shape);
    ToggleButton button =
        Buttons.toggle(Objects.requireNonNull(SHAPES.get(shape)), TEXTS.get("shape." + word));
    button.setId("shape-" + word);
    follow(button, model.shapeProperty(), shape);
    return button;
  }

  private <T> void follow(ToggleButton button, Property<T> property, T value) {
    button.setSelected(value.equals(property.getValue()));
    property.addListener((same, before, now) -> button.setSelected(value.equals(now)));
    button.setOnAction(
        event -> {
          property.setValue(value);
          button.setSelected(true);
          onChosen.run();
        });
  }

  private void choose(Material chosen) {
    model.toolProperty().get().ifPresent(kind -> model.materialProperty(kind).set(chosen));
  }

  private void show(Optional<PartKind> tool) {
    shapes.setDisable(tool.filter(kind -> kind != PartKind.NOZZLE).isEmpty());
    materialBox.setVisible(tool.filter(PartKind::hasMaterial).isPresent());
    tool.filter(PartKind::hasMaterial)
        .ifPresent(
            kind -> {
              Material now = model.materialProperty(kind).get();
              material.offer(MaterialChoices.of(model.document(), kind, now), now);
            });
  }
}
