package panta.ui.instrument;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import panta.measure.Readings;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** The small display at the end of an instrument's wire. */
final class ReadingTag extends VBox {
  private static final Texts TEXTS = Texts.of(ReadingTag.class);

  private final InstrumentModel model;
  private final String name;
  private final Label title = new Label();
  private final GridPane rows = new GridPane();
  private final Label absence = new Label();
  private final Map<Trace, Label> values = new LinkedHashMap<>();
  private final ContextMenu menu = new ContextMenu();
  private final Button choose;

  ReadingTag(InstrumentModel model, String name, Runnable remove) {
    this.model = model;
    this.name = name;
    getStyleClass().add("reading-tag");
    setId("tag-" + name);
    setManaged(false);
    title.getStyleClass().add("tag-title");
    title.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(title, Priority.ALWAYS);
    choose = Buttons.icon(Icon.DOWN, TEXTS.get("tag.choose", name), this::showMenu);
    choose.getStyleClass().add("tag-choose");
    Button close = Buttons.icon(Icon.CLOSE, TEXTS.get("tag.remove", name), remove);
    close.getStyleClass().add("tag-remove");
    close.visibleProperty().bind(model.removableProperty());
    close.managedProperty().bind(close.visibleProperty());
    HBox head = new HBox(title, choose, close);
    head.getStyleClass().add("tag-head");
    rows.getStyleClass().add("tag-rows");
    absence.getStyleClass().add("tag-absence");
    absence.setWrapText(true);
    absence.setMinSize(0, 0);
    absence.setPrefSize(0, 0);
    absence.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    getChildren().addAll(head, new StackPane(rows, absence));
  }

  void showMenu() {
    menu.getItems().setAll(ReadingMenus.toggling(model).of(name));
    menu.show(choose, Side.BOTTOM, 0, 0);
  }

  /** Brings its name, its colour and its rows into step with the model. */
  void match(int colour) {
    setStyle("-instrument: " + Styling.css(colour) + ";");
    title.setText(ReadingFigures.title(model.subject(name)));
    List<Trace> traces =
        model.traces().stream()
            .filter(trace -> trace.subject().equals(name) && !model.profiled(trace))
            .toList();
    if (!traces.equals(List.copyOf(values.keySet()))) {
      values.clear();
      rows.getChildren().clear();
      for (Trace trace : traces) {
        Label value = new Label();
        value.getStyleClass().addAll("tag-value", trace.measure().word());
        rows.addRow(values.size(), new Label(trace.measure().title()), value);
        values.put(trace, value);
      }
    }
  }

  /** Shows what it reads in a tank, and returns that in words. */
  String show(int tank) {
    Logbook logbook = model.logbook();
    List<String> words = new ArrayList<>();
    values.forEach(
        (trace, label) -> {
          label.setText(ShownUnits.text(logbook.now(tank, trace), trace.measure(), model.world()));
          words.add(trace.measure().title() + " " + label.getText());
        });
    String why = logbook.now(tank, name).flatMap(Readings::absence).orElse("");
    absence.setText(why);
    absence.setVisible(!why.isEmpty());
    rows.setVisible(why.isEmpty());
    return title.getText() + ": " + (why.isEmpty() ? String.join(", ", words) : why);
  }
}
