package panta.ui.instrument;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import panta.render.tank.Aid;
import panta.text.YamlNode;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.tank.TankDisplay;
import panta.ui.tank.Tool;

/** The tray that instruments are dragged from, with the aids to seeing the flow beside them. */
public final class Toolbox extends FlowPane {
  private static final Texts TEXTS = Texts.of(Toolbox.class);

  private final InstrumentModel model;
  private final Supplier<List<InstrumentLayer>> layers;
  private final Consumer<String> say;
  private final StackPane carried = new StackPane();
  private final Map<Aid, ToggleButton> aids = new EnumMap<>(Aid.class);
  private final ToggleButton dye = tile(new ToggleButton(), Icon.DROP, "dye");

  /** The set as it was when a drag began; null unless one is going on. */
  private @Nullable InstrumentSet before;

  /**
   * @param layers one for each tank
   * @param say takes a few words for the user
   */
  public Toolbox(
      InstrumentModel model,
      TankDisplay display,
      Supplier<List<InstrumentLayer>> layers,
      Consumer<String> say) {
    this.model = model;
    this.layers = layers;
    this.say = say;
    Styling.addSheet(this, Toolbox.class);
    setId("toolbox");
    getStyleClass().add("toolbox");
    setMinWidth(0);
    // What is being carried passes over the tank.
    setViewOrder(-1);
    for (InstrumentKind kind : InstrumentKind.values()) {
      getChildren().add(source(kind));
    }
    getChildren().add(new Separator(Orientation.VERTICAL));
    List<Icon> icons = List.of(Icon.SQUARES, Icon.ARROWS, Icon.STREAMLINES, Icon.POLYMERS);
    for (Aid aid : Aid.values()) {
      ToggleButton button = tile(new ToggleButton(), icons.get(aid.ordinal()), YamlNode.word(aid));
      button.setOnAction(
          event ->
              display
                  .aidsProperty()
                  .set(
                      aids.keySet().stream()
                          .filter(one -> Objects.requireNonNull(aids.get(one)).isSelected())
                          .collect(Collectors.toUnmodifiableSet())));
      aids.put(aid, button);
      getChildren().add(button);
    }
    ToggleButton polymers = Objects.requireNonNull(aids.get(Aid.POLYMERS));
    Runnable offer =
        () -> polymers.setVisible(!display.concealedProperty().get() && model.anyElastic());
    polymers.managedProperty().bind(polymers.visibleProperty());
    model.onChanged(offer);
    display.concealedProperty().addListener((property, was, now) -> offer.run());
    offer.run();
    dye.setOnAction(
        event ->
            display
                .toolProperty()
                .set(
                    dye.isSelected()
                        ? Tool.DYE
                        : model.world().dimensions() == 3 ? Tool.LOOK : Tool.STIR));
    dye.managedProperty().bind(dye.visibleProperty());
    carried.getStyleClass().add("carried");
    carried.setManaged(false);
    carried.setMouseTransparent(true);
    carried.setVisible(false);
    getChildren().addAll(dye, carried);
    Runnable follow =
        () -> {
          aids.forEach(
              (aid, button) -> button.setSelected(display.aidsProperty().get().contains(aid)));
          dye.setSelected(display.toolProperty().get() == Tool.DYE);
        };
    Stream.of(display.aidsProperty(), display.toolProperty())
        .forEach(property -> property.addListener((same, was, now) -> follow.run()));
    follow.run();
    parentProperty()
        .addListener(
            (property, was, now) -> {
              if (now == null && dye.isSelected()) {
                dye.fire();
              }
            });
  }

  /** Whether the user may paint dye, which changes the run. */
  public BooleanProperty dyeAllowedProperty() {
    return dye.visibleProperty();
  }

  /** Adds a tile that does something. Its words are those of {@code tile.KEY}. */
  public Button addTile(Icon icon, String key, Runnable action) {
    Button button = tile(new Button(), icon, key);
    button.setOnAction(event -> action.run());
    getChildren().add(button);
    return button;
  }

  private static <B extends ButtonBase> B tile(B button, Icon icon, String key) {
    button.setText(TEXTS.get("tile." + key));
    button.setGraphic(icon.node());
    button.setId("tool-" + key);
    button.getStyleClass().setAll("tool-tile");
    return Buttons.named(button, TEXTS.get("tile." + key + ".help"));
  }

  private Button source(InstrumentKind kind) {
    Button button = tile(new Button(), kind.icon(), kind.word());
    button.getStyleClass().add("source");
    button.setOnAction(
        event -> {
          if (hasRoom(kind)) {
            layers.get().get(0).putOut(kind);
          }
        });
    button.setOnMouseDragged(
        event -> {
          if (before == null
              && !event.isStillSincePress()
              && !button.contains(event.getX(), event.getY())
              && hasRoom(kind)) {
            before = model.set();
            carried.getChildren().setAll(kind.icon().node());
          }
          carry(kind, new Point2D(event.getSceneX(), event.getSceneY()));
        });
    button.addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          if (before != null) {
            // A busy window may not have heard of the last of the movement.
            carry(kind, new Point2D(event.getSceneX(), event.getSceneY()));
            before = null;
            button.disarm();
            carried.setVisible(false);
            model.finish();
          }
        });
    return button;
  }

  private boolean hasRoom(InstrumentKind kind) {
    boolean room =
        kind == InstrumentKind.RULER || model.set().instruments().size() < InstrumentModel.MOST;
    if (!room) {
      say.accept(TEXTS.get("full", InstrumentModel.MOST));
    }
    return room;
  }

  /** Over a tank the instrument is already at work; elsewhere only its picture is carried. */
  private void carry(InstrumentKind kind, Point2D pointer) {
    InstrumentSet start = before;
    if (start == null) {
      return;
    }
    InstrumentLayer under =
        layers.get().stream().filter(layer -> layer.covers(pointer)).findFirst().orElse(null);
    if (under == null) {
      model.setProperty().set(start);
    } else {
      under.drop(kind, start, pointer);
    }
    Point2D place = sceneToLocal(pointer);
    carried.setVisible(under == null || kind == InstrumentKind.GAUGE);
    carried.applyCss();
    carried.autosize();
    carried.relocate(place.getX() - carried.getWidth() / 2, place.getY() - carried.getHeight() / 2);
  }
}
