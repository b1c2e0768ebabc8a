package panta.ui.editor;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import panta.scene.document.Sketch;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** Above the drawing: its title, and the buttons that act on it as a whole. */
final class EditorBar extends HBox {
  private static final Texts TEXTS = Texts.of(EditorBar.class);

  /** What the buttons do. */
  record Actions(
      Runnable playOrDraw, Runnable save, Runnable fit, Runnable showText, Runnable makeDeep) {}

  EditorBar(
      EditorModel model, SceneStore store, ObservableValue<Boolean> playing, Actions actions) {
    getStyleClass().addAll(Styling.BAR, "editor-bar");
    setMinWidth(0);
    Button play = Buttons.text("", actions.playOrDraw());
    play.setId("try");
    play.getStyleClass().add(Styling.PRIMARY);
    play.textProperty().bind(playing.map(on -> TEXTS.get(on ? "draw" : "play")));
    play.graphicProperty().bind(playing.map(on -> (on ? Icon.EDIT : Icon.PLAY).node()));
    Label title = new Label();
    title.setId("editor-title");
    title.getStyleClass().add("editor-title");
    title.setMinWidth(0);
    Label unsaved = new Label(TEXTS.get("unsaved"));
    unsaved.getStyleClass().add(Styling.BADGE);
    Button deep = Buttons.text(Icon.CUBE, TEXTS.get("depth"), actions.makeDeep());
    deep.setId("make-3d");
    Runnable show =
        () -> {
          title.setText(model.settled().title());
          unsaved.setVisible(store.changed());
          Sketch sketch = model.settled().sketch();
          deep.setDisable(sketch.dimensions() == 3 || sketch.materials().isEmpty());
        };
    model.settledProperty().addListener((property, before, now) -> show.run());
    store.storedProperty().addListener((property, before, now) -> show.run());
    show.run();
    Button undo = icon(Icon.UNDO, "undo", model::undo);
    undo.disableProperty().bind(model.history().canUndoProperty().not());
    Button redo = icon(Icon.REDO, "redo", model::redo);
    redo.disableProperty().bind(model.history().canRedoProperty().not());
    CheckBox snap = Buttons.named(new CheckBox(TEXTS.get("snap")), TEXTS.get("snap.help"));
    snap.setId("snap");
    snap.setMinWidth(USE_PREF_SIZE);
    snap.selectedProperty().bindBidirectional(model.snapProperty());
    Button text = Buttons.text(TEXTS.get("text"), actions.showText());
    text.setId("as-text");
    HBox drawingOnly = new HBox(undo, redo, icon(Icon.FIT, "fit", actions.fit()), snap, text, deep);
    drawingOnly.getStyleClass().add(Styling.BAR);
    drawingOnly.visibleProperty().bind(playing.map(on -> !on));
    Button save = Buttons.text(Icon.SAVE, TEXTS.get("save"), actions.save());
    save.setId("save-scene");
    Region gap = new Region();
    setHgrow(gap, Priority.ALWAYS);
    getChildren().addAll(play, title, unsaved, gap, drawingOnly, save);
  }

  private static Button icon(Icon icon, String key, Runnable action) {
    Button button = Buttons.icon(icon, TEXTS.get(key), action);
    button.setId("editor-" + key);
    return button;
  }
}
