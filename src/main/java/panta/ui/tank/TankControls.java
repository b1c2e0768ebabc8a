package panta.ui.tank;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import panta.measure.Colouring;
import panta.render.tank.overlay.Labels;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Picker;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** The toolbar of a tank: the tool, surface or particles, the colours, and in 3D the cut plane. */
public final class TankControls extends FlowPane {
  private static final Texts TEXTS = Texts.of(TankControls.class);
  private static final double DEEPEST_CUT = 0.9;

  private final TankDisplay display;

  public TankControls(TankDisplay display) {
    this.display = display;
    getStyleClass().addAll(Styling.BAR, "tank-controls");
    Styling.addSheet(this, TankControls.class);
    setMinWidth(0);
    ToggleButton particles = Buttons.toggle(Icon.PARTICLES, TEXTS.get("particles"));
    particles.setId("tank-particles");
    particles.selectedProperty().bindBidirectional(display.particlesProperty());
    Node home = Buttons.icon(Icon.FIT, TEXTS.get("home"), display::resetCamera);
    getChildren().addAll(tools(), particles, colouring(), onlyIn3d(cut()), onlyIn3d(home));
  }

  private Node tools() {
    List<Tool> tools = List.of(Tool.LOOK, Tool.STIR, Tool.BALL);
    List<Icon> icons = List.of(Icon.CUBE, Icon.SPOON, Icon.BALL);
    HBox row =
        Buttons.choice(
            TEXTS.get("tool"), tools, tool -> TEXTS.get("tool." + tool), display.toolProperty());
    for (int index = 0; index < tools.size(); index++) {
      ToggleButton button = (ToggleButton) row.getChildren().get(index);
      button.setGraphic(icons.get(index).node());
      button.setId("tank-tool-" + tools.get(index));
      Buttons.named(button, TEXTS.get("tool." + tools.get(index) + ".help"));
    }
    onlyIn3d(row.getChildren().get(0));
    List<String> classes = row.getChildren().get(1).getStyleClass();
    Runnable shape =
        () -> {
          classes.removeAll(List.of("left-pill", "center-pill"));
          classes.add(display.spatialProperty().get() ? "center-pill" : "left-pill");
        };
    row.getChildren().get(0).visibleProperty().addListener((property, before, now) -> shape.run());
    shape.run();
    return row;
  }

  private Node colouring() {
    Picker<Colouring> box =
        new Picker<>(
            "tank-colouring",
            TEXTS.get("colouring"),
            Labels::colouring,
            display.colouringProperty()::set);
    Runnable show =
        () ->
            box.offer(
                Stream.of(Colouring.values()).filter(display::offers).toList(),
                display.style().colouring());
    display.styleProperty().addListener((property, before, now) -> show.run());
    display.concealedProperty().addListener((property, before, now) -> show.run());
    show.run();
    box.setMinWidth(USE_COMPUTED_SIZE);
    return labelled(TEXTS.get("colouring"), Buttons.named(box, TEXTS.get("colouring")));
  }

  private Node cut() {
    Slider slider = new Slider(0, DEEPEST_CUT, 0);
    slider.setId("tank-cut");
    slider.setBlockIncrement(0.05);
    slider.valueProperty().bindBidirectional(display.cutProperty());
    return labelled(TEXTS.get("cut"), Buttons.named(slider, TEXTS.get("cut.help")));
  }

  private static Node labelled(String text, Node control) {
    Label label = new Label(text);
    label.setLabelFor(control);
    label.getStyleClass().add(Styling.HINT);
    HBox row = new HBox(label, control);
    row.getStyleClass().add(Styling.BAR);
    return row;
  }

  private Node onlyIn3d(Node node) {
    node.visibleProperty().bind(display.spatialProperty());
    node.managedProperty().bind(display.spatialProperty());
    return node;
  }
}
