package panta.ui.window;

import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import panta.text.YamlNode;
import panta.ui.common.Appearance;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.common.Theme;

/** The one row above every screen: the tabs, the menus, the theme and presenter mode. */
final class TopBar extends HBox {
  private static final Texts TEXTS = Texts.of(TopBar.class);

  /** Below these widths, in em, buttons show only their icons. */
  private static final double ROOM_FOR_ALL_WORDS = 66;

  private static final double ROOM_FOR_TAB_WORDS = 58;

  /** What the Build tab takes once it is there, in em. */
  private static final double BUILD_TAB = 7;

  private final BooleanProperty building = new SimpleBooleanProperty();

  TopBar(MenuBar menus, ObservableValue<Tab> current, Consumer<Tab> show) {
    getStyleClass().addAll(Styling.BAR, "top-bar");
    setMinWidth(0);
    for (Tab tab : Tab.values()) {
      ToggleButton button = new ToggleButton(tab.title(), tab.icon().node());
      button.setId("tab-" + YamlNode.word(tab));
      button.getStyleClass().setAll("screen-tab");
      button.setMinWidth(Region.USE_PREF_SIZE);
      button.contentDisplayProperty().bind(wordsAbove(ROOM_FOR_TAB_WORDS));
      button.setSelected(tab == current.getValue());
      current.addListener((property, before, now) -> button.setSelected(tab == now));
      if (tab == Tab.BUILD) {
        button.visibleProperty().bind(building);
        button.managedProperty().bind(button.visibleProperty());
        button.selectedProperty().addListener((property, before, now) -> building.set(true));
      }
      button.setOnAction(
          event -> {
            show.accept(tab);
            button.setSelected(tab == current.getValue());
          });
      getChildren().add(button);
    }
    Region gap = new Region();
    HBox.setHgrow(gap, Priority.ALWAYS);
    menus.setMinWidth(Region.USE_PREF_SIZE);
    getChildren().addAll(gap, menus, themeButton(), presentButton());
  }

  private static Node themeButton() {
    Appearance appearance = Appearance.shared();
    Theme[] themes = Theme.values();
    Button button =
        Buttons.icon(
            Icon.THEME,
            TEXTS.get("theme.next"),
            () ->
                appearance
                    .themeProperty()
                    .set(themes[(appearance.theme().ordinal() + 1) % themes.length]));
    button.setId("theme");
    return button;
  }

  private Node presentButton() {
    Appearance appearance = Appearance.shared();
    Button button =
        Buttons.text(
            Icon.PRESENT, "", () -> appearance.presenterProperty().set(!appearance.presenter()));
    button.setId("present");
    button.getStyleClass().add(Styling.FLAT);
    button.contentDisplayProperty().bind(wordsAbove(ROOM_FOR_ALL_WORDS));
    Runnable label =
        () -> button.setText(TEXTS.get(appearance.presenter() ? "present.stop" : "present"));
    label.run();
    appearance.watch(button, label);
    return button;
  }

  private ObservableValue<ContentDisplay> wordsAbove(double ems) {
    Appearance appearance = Appearance.shared();
    return Bindings.createObjectBinding(
        () ->
            getWidth() == 0
                    || getWidth()
                        >= (ems + (building.get() ? BUILD_TAB : 0)) * appearance.fontSize()
                ? ContentDisplay.LEFT
                : ContentDisplay.GRAPHIC_ONLY,
        widthProperty(),
        building,
        appearance.fontSizeProperty());
  }
}
