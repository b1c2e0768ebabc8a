package panta.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import panta.scene.document.ScenePart;
import panta.text.YamlPath;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Picker;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** Beside the drawing: a list of the scene's parts, and the values of the selected one. */
final class Inspector extends ScrollPane {
  private static final Texts TEXTS = Texts.of(Inspector.class);

  private final EditorModel model;
  private final VBox column = new VBox();
  private final Picker<Choice> parts;
  private final HBox actions;
  private FieldGrid fields;

  /** What decides which rows the fields have. */
  private List<Object> layout = List.of();

  /** An entry of the list; the scene as a whole has no path. */
  private record Choice(Optional<YamlPath> path, String title) {}

  Inspector(EditorModel model, Runnable duplicate) {
    this.model = model;
    getStyleClass().add("inspector");
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    parts = new Picker<>("parts", TEXTS.get("parts"), Choice::title, this::choose);
    Button copy = Buttons.icon(Icon.COPY, TEXTS.get("duplicate"), duplicate);
    copy.setId("duplicate");
    Button delete = Buttons.icon(Icon.DELETE, TEXTS.get("delete"), model::delete);
    delete.setId("delete");
    actions = new HBox(copy, delete);
    HBox top = new HBox(parts, actions);
    HBox.setHgrow(parts, Priority.ALWAYS);
    top.getStyleClass().add(Styling.BAR);
    fields = new FieldGrid(model);
    column.getStyleClass().add(Styling.SIDE_PANEL);
    column.getChildren().addAll(top, fields);
    setContent(column);
    model.documentProperty().addListener((property, before, now) -> show());
    model.selectionProperty().addListener((property, before, now) -> show());
    show();
  }

  private void choose(Choice choice) {
    Platform.runLater(
        () -> {
          model.toolProperty().set(Optional.empty());
          model.select(choice.path().orElse(null));
        });
  }

  private void show() {
    Optional<ScenePart> selected = model.selected();
    Choice whole = new Choice(Optional.empty(), TEXTS.get("parts.scene"));
    parts.offer(
        Stream.concat(Stream.of(whole), model.sketch().parts().stream().map(Inspector::choice))
            .toList(),
        selected.map(Inspector::choice).orElse(whole));
    actions.setDisable(model.removable().isEmpty());
    List<Object> wanted =
        selected
            .map(part -> PartFields.layout(model.document(), part))
            .orElseGet(() -> SceneFields.layout(model.document()));
    if (!wanted.equals(layout)) {
      layout = wanted;
      Node focused = getScene() == null ? null : getScene().getFocusOwner();
      String id = fields.isFocusWithin() && focused != null ? focused.getId() : null;
      fields.retire();
      fields = new FieldGrid(model);
      selected.ifPresentOrElse(
          part -> new PartFields(model, fields, part).fill(),
          () -> new SceneFields(model, fields).fill());
      column.getChildren().set(1, fields);
      Optional.ofNullable(id)
          .map(known -> fields.lookup("#" + known))
          .ifPresent(Node::requestFocus);
    }
    fields.refresh();
  }

  private static Choice choice(ScenePart part) {
    return new Choice(Optional.of(part.path()), PartTitles.name(part));
  }
}
