package panta.ui.material;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.rheology.Material;
import panta.scene.MaterialEntry;
import panta.scene.MaterialLibrary;
import panta.text.BadInputException;
import panta.ui.common.Buttons;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;

/** The searchable library, where users also save, rename and share materials of their own. */
public final class MaterialBrowser extends VBox {
  private final MaterialLibrary library;
  private final Consumer<MaterialEntry> onChosen;
  private final TextField search = new TextField();
  private final ListView<MaterialEntry> list = new ListView<>();
  private final MaterialDetails details = new MaterialDetails();
  private final Label problems = MaterialTexts.paragraph(Styling.CALLOUT);
  private final BooleanProperty ownSelected = new SimpleBooleanProperty();
  private Set<String> ownNames = Set.of();

  /**
   * @param current the material in use, which can be saved
   * @param onChosen hears of the material that the user picks
   */
  public MaterialBrowser(
      ScreenContext context,
      MaterialLibrary library,
      Supplier<Material> current,
      Consumer<MaterialEntry> onChosen) {
    this.library = library;
    this.onChosen = onChosen;
    Styling.addSheet(this, MaterialBrowser.class);
    getStyleClass().add("material-browser");
    setMinSize(0, 0);
    setUpSearch();
    setUpList();
    VBox finder = new VBox(search, list);
    finder.getStyleClass().add("finder");
    HBox columns = new HBox(finder, details);
    columns.getStyleClass().add("columns");
    columns.setMinHeight(0);
    VBox.setVgrow(list, Priority.ALWAYS);
    VBox.setVgrow(columns, Priority.ALWAYS);
    HBox.setHgrow(details, Priority.ALWAYS);
    problems.getStyleClass().add(Styling.BAD);
    getChildren().addAll(columns, problems, buttons(new LibraryActions(context, library), current));
    reload(current.get().name());
    Platform.runLater(search::requestFocus);
  }

  private void setUpSearch() {
    search.setId("material-search");
    search.setPromptText(MaterialTexts.TEXTS.get("search"));
    search.setAccessibleText(MaterialTexts.TEXTS.get("search"));
    search.textProperty().addListener((property, before, now) -> find(""));
    search.setOnAction(event -> withSelected(onChosen));
    search.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
            select(
                list.getSelectionModel().getSelectedIndex()
                    + (event.getCode() == KeyCode.DOWN ? 1 : -1));
            event.consume();
          }
        });
  }

  private void setUpList() {
    list.setId("material-list");
    list.setAccessibleText(MaterialTexts.TEXTS.get("list"));
    list.setPlaceholder(new Label(MaterialTexts.TEXTS.get("nothing")));
    list.setCellFactory(unused -> new EntryCell());
    list.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            withSelected(onChosen);
          }
        });
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, now) -> {
              details.show(now);
              ownSelected.set(now != null && ownNames.contains(now.name()));
            });
  }

  private Node buttons(LibraryActions actions, Supplier<Material> current) {
    Consumer<MaterialEntry> show = entry -> reload(entry.name());
    Button use = button("use", () -> withSelected(onChosen));
    use.getStyleClass().add(Styling.PRIMARY);
    Button share = button("share", () -> withSelected(actions::share));
    Button rename = button("rename", () -> withSelected(entry -> actions.rename(entry, show)));
    Button delete = button("delete", () -> withSelected(entry -> actions.delete(entry, show)));
    Stream.of(use, share)
        .forEach(
            button ->
                button
                    .disableProperty()
                    .bind(list.getSelectionModel().selectedItemProperty().isNull()));
    Stream.of(rename, delete).forEach(button -> button.disableProperty().bind(ownSelected.not()));
    FlowPane others =
        new FlowPane(
            button("save", () -> actions.save(current.get(), show)),
            button("add", () -> actions.add(show)),
            share,
            rename,
            delete);
    others.getStyleClass().add(Styling.BAR);
    HBox.setHgrow(others, Priority.ALWAYS);
    HBox bar = new HBox(others, use);
    bar.getStyleClass().add(Styling.BAR);
    bar.setMinHeight(USE_PREF_SIZE);
    return bar;
  }

  private static Button button(String key, Runnable action) {
    Button button = Buttons.text(MaterialTexts.TEXTS.get(key), action);
    button.setId("material-" + key);
    return button;
  }

  private void withSelected(Consumer<MaterialEntry> action) {
    Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(action);
  }

  private void reload(String name) {
    ownNames = library.own().stream().map(MaterialEntry::name).collect(Collectors.toSet());
    problems.setText(
        library.problems().stream()
            .limit(2)
            .map(BadInputException::getMessage)
            .collect(Collectors.joining("\n")));
    search.clear();
    find(name);
  }

  private void find(String preferred) {
    List<MaterialEntry> found = new ArrayList<>(library.search(search.getText()));
    if (search.getText().isBlank()) {
      found.sort(
          Comparator.comparing((MaterialEntry entry) -> !ownNames.contains(entry.name()))
              .thenComparing(MaterialEntry::title, String.CASE_INSENSITIVE_ORDER));
    }
    list.getSelectionModel().clearSelection();
    list.getItems().setAll(found);
    select(found.stream().map(MaterialEntry::name).toList().indexOf(preferred));
  }

  private void select(int wanted) {
    int index = Math.max(0, Math.min(wanted, list.getItems().size() - 1));
    list.getSelectionModel().select(index);
    list.scrollTo(Math.max(0, index - 4));
  }

  /** A material's colour and title, and where its values come from. */
  private final class EntryCell extends ListCell<MaterialEntry> {
    EntryCell() {
      setPrefWidth(0);
      setOnMouseClicked(
          event -> {
            if (event.getClickCount() == 2 && !isEmpty()) {
              onChosen.accept(getItem());
            }
          });
    }

    @Override
    protected void updateItem(@Nullable MaterialEntry entry, boolean empty) {
      super.updateItem(entry, empty);
      setGraphic(null);
      if (entry != null && !empty) {
        Label name = new Label(entry.title());
        name.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(name, Priority.ALWAYS);
        Label badge =
            ownNames.contains(entry.name())
                ? Provenance.badge("badge.own", Provenance.explanation(entry))
                : Provenance.badge(entry);
        HBox row = new HBox(8, Provenance.swatch(entry.material().colour()), name, badge);
        row.setAlignment(Pos.CENTER_LEFT);
        setGraphic(row);
        setAccessibleText(entry.title() + ", " + badge.getText());
      }
    }
  }
}
