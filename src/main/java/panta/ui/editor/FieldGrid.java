package panta.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import panta.scene.document.SceneEdit;
import panta.scene.document.TypedValues;
import panta.sph.geometry.Vector;
import panta.text.Numbers;
import panta.text.YamlNode;
import panta.text.YamlPath;
import panta.ui.common.Buttons;
import panta.ui.common.Picker;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** Rows of labelled fields, each of which shows and changes one value of the document. */
final class FieldGrid extends GridPane {
  private static final Texts TEXTS = Texts.of(FieldGrid.class);

  private final EditorModel model;
  private final List<Runnable> refreshers = new ArrayList<>();
  private boolean retired;

  FieldGrid(EditorModel model) {
    this.model = model;
    getStyleClass().add("field-grid");
    ColumnConstraints labels = new ColumnConstraints();
    labels.setPercentWidth(42);
    ColumnConstraints values = new ColumnConstraints();
    values.setPercentWidth(58);
    getColumnConstraints().addAll(labels, values);
  }

  /** Shows the document's present values. */
  void refresh() {
    refreshers.forEach(Runnable::run);
  }

  /** From now on it changes nothing, since its paths may lead to other parts. */
  void retire() {
    retired = true;
  }

  void heading(String key) {
    Label label = new Label(TEXTS.get("heading." + key));
    label.getStyleClass().add(Styling.HEADING);
    wide(label);
  }

  /** A line of small print. */
  void hint(Supplier<String> words) {
    Label label = new Label();
    label.getStyleClass().add(Styling.HINT);
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    refreshers.add(() -> label.setText(words.get()));
    wide(label);
  }

  void wide(Node node) {
    add(node, 0, getRowCount(), 2, 1);
  }

  /** A number that may be left out, and then means what the prompt says. */
  void number(String key, String unit, YamlPath path, String prompt) {
    number(key, unit, path, prompt, edit -> {});
  }

  /**
   * @param after tidies up after each change
   */
  void number(String key, String unit, YamlPath path, String prompt, Consumer<SceneEdit> after) {
    String title = title(key, unit);
    TextField field =
        field(
            "field-" + key,
            title,
            () -> written(path).orElse(""),
            (edit, typed) -> {
              TypedValues.put(edit, path, typed, unit);
              after.accept(edit);
            });
    field.setPromptText(prompt);
    offerSlider(
        field,
        edit -> {
          if (!edit.has(path) && Numbers.parse(prompt).isPresent()) {
            TypedValues.put(edit, path, prompt, unit);
          }
          TypedValues.makeSlider(edit, path, edit.number(path, 0), sliderTitle(key, ""), unit);
          after.accept(edit);
        });
    row(title, field);
  }

  void vector(String key, String unit, YamlPath path, Vector ifAbsent) {
    vector(key, unit, path, () -> ifAbsent, edit -> {});
  }

  /** A point or a vector, which is left out of the file while it is what is assumed anyway. */
  void vector(
      String key,
      String unit,
      YamlPath path,
      Supplier<Vector> ifAbsent,
      Consumer<SceneEdit> after) {
    int count =
        model
            .document()
            .find(path)
            .map(node -> node.items().size())
            .orElse(model.sketch().dimensions());
    List<Node> fields = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      int axis = index;
      String letter = "xyz".substring(axis, axis + 1);
      TextField field =
          field(
              "field-" + key + "-" + letter,
              title(key, unit) + ", " + letter,
              () -> written(path.then(axis)).orElse(Numbers.format(ifAbsent.get().get(axis), 6)),
              (edit, typed) -> {
                TypedValues.putComponent(edit, path, axis, typed, unit, ifAbsent.get());
                after.accept(edit);
              });
      offerSlider(
          field,
          edit -> {
            if (!edit.has(path)) {
              edit.put(path, edit.listed(ifAbsent.get()));
            }
            YamlPath component = path.then(axis);
            TypedValues.makeSlider(
                edit, component, edit.number(component, 0), sliderTitle(key, letter), unit);
            after.accept(edit);
          });
      fields.add(field);
    }
    row(title(key, unit), fields.toArray(Node[]::new));
  }

  /** The low corner of a box that has a {@code min} and a {@code max}. Its size stays. */
  void corner(YamlPath box) {
    vector(
        "corner",
        "m",
        box.then("min"),
        () -> Vector.ZERO,
        edit -> TypedValues.keepSize(edit, model.settled(), box));
  }

  /** The sides of a box that has a {@code min} and a {@code max}. Its low corner stays. */
  void size(YamlPath box) {
    List<Node> fields = new ArrayList<>();
    for (int index = 0; index < model.sketch().dimensions(); index++) {
      YamlPath low = box.then("min").then(index);
      YamlPath high = box.then("max").then(index);
      String letter = "xyz".substring(index, index + 1);
      TextField field =
          field(
              "field-size-" + letter,
              title("size", "m") + ", " + letter,
              () -> TypedValues.span(model.document(), low, high),
              (edit, typed) -> TypedValues.putSpan(edit, low, high, typed));
      offerSlider(
          field,
          edit -> {
            double length = edit.number(high, 0) - edit.number(low, 0);
            TypedValues.makeSlider(edit, high, length, sliderTitle("size", letter), "m");
          });
      fields.add(field);
    }
    row(title("size", "m"), fields.toArray(Node[]::new));
  }

  void text(String id, String title, Supplier<String> value, BiConsumer<SceneEdit, String> change) {
    row(title, field("field-" + id, title, value, change));
  }

  /** A key that is true, or else left out. */
  void flag(String key, YamlPath path) {
    CheckBox box = new CheckBox(TEXTS.get("field." + key));
    box.setId("field-" + key);
    box.setOnAction(
        event ->
            change(
                edit -> {
                  if (box.isSelected()) {
                    edit.put(path, true);
                  } else {
                    edit.remove(path);
                  }
                }));
    refreshers.add(
        () -> box.setSelected(model.document().find(path).map(YamlNode::flag).orElse(false)));
    wide(box);
  }

  <T> void choice(
      String key,
      List<T> values,
      Function<T, String> label,
      Supplier<T> value,
      BiConsumer<SceneEdit, T> change) {
    String title = TEXTS.get("field." + key);
    // A choice may replace this grid, which must wait until the list has closed.
    Picker<T> picker =
        new Picker<>(
            "field-" + key,
            title,
            label,
            chosen -> Platform.runLater(() -> change(edit -> change.accept(edit, chosen))));
    refreshers.add(() -> picker.offer(values, value.get()));
    row(title, picker);
  }

  void button(String key, Consumer<SceneEdit> change) {
    Button button = Buttons.text(TEXTS.get("field." + key), () -> change(change));
    button.setId("field-" + key);
    wide(button);
  }

  private void offerSlider(TextField field, Consumer<SceneEdit> make) {
    MenuItem item = new MenuItem(TEXTS.get("slider.make"));
    item.setOnAction(event -> change(make));
    field.setContextMenu(new ContextMenu(item));
  }

  private String sliderTitle(String key, String letter) {
    String title = (TEXTS.get("field." + key) + " " + letter).strip();
    return model
        .selected()
        .map(part -> TEXTS.get("slider.of", title, PartTitles.name(part)))
        .orElse(title);
  }

  private TextField field(
      String id, String name, Supplier<String> value, BiConsumer<SceneEdit, String> change) {
    TextField field = new TextField();
    field.setId(id);
    field.setAccessibleText(name);
    field.setPrefColumnCount(1);
    // A formula may be longer than its field.
    field.setTooltip(new Tooltip());
    field.getTooltip().textProperty().bind(field.textProperty().map(text -> name + ": " + text));
    Runnable commit =
        () -> {
          if (!retired && !field.getText().equals(value.get())) {
            change(edit -> change.accept(edit, field.getText().strip()));
          }
        };
    field.setOnAction(event -> commit.run());
    field
        .focusedProperty()
        .addListener(
            (property, before, now) -> {
              if (!now) {
                commit.run();
              }
            });
    refreshers.add(
        () -> {
          if (!field.getText().equals(value.get())) {
            field.setText(value.get());
          }
        });
    return field;
  }

  private void change(Consumer<SceneEdit> changes) {
    if (!retired) {
      model.edit(changes);
    }
    if (!retired) {
      refresh();
    }
  }

  private void row(String title, Node... controls) {
    Label label = new Label(title);
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    HBox values = new HBox(controls);
    values.getStyleClass().add("values");
    Stream.of(controls).forEach(control -> HBox.setHgrow(control, Priority.ALWAYS));
    addRow(getRowCount(), label, values);
  }

  private Optional<String> written(YamlPath path) {
    return model.document().find(path).filter(YamlNode::isScalar).map(YamlNode::text);
  }

  static String title(String key, String unit) {
    return TEXTS.get("field." + key) + (unit.isEmpty() ? "" : " (" + unit + ")");
  }
}
