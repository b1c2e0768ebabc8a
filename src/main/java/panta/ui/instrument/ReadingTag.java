package panta.ui.instrument;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.measure.Readings;
import panta.ui.common.Appearance;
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
  private final Runnable remove;
  private final HBox head;

  /** It does not shrink with its numbers, or it would keep moving. In px. */
  private double widest;

  private Point2D grip = Point2D.ZERO;
  private @Nullable Point2D dragged;

  private final BooleanProperty compact = new SimpleBooleanProperty();

  ReadingTag(InstrumentModel model, String name, Runnable remove) {
    this.model = model;
    this.name = name;
    this.remove = remove;
    getStyleClass().add("reading-tag");
    Appearance.shared().watch(this, () -> widest = 0);
    setId("tag-" + name);
    setManaged(false);
    title.getStyleClass().add("tag-title");
    Region gap = new Region();
    HBox.setHgrow(gap, Priority.ALWAYS);
    Button choose = Buttons.icon(Icon.DOWN, TEXTS.get("tag.choose", name), this::showMenu);
    choose.getStyleClass().add("tag-choose");
    Button close = Buttons.icon(Icon.CLOSE, TEXTS.get("tag.remove", name), remove);
    close.getStyleClass().add("tag-remove");
    close.visibleProperty().bind(model.removableProperty());
    close.managedProperty().bind(close.visibleProperty());
    head = new HBox(title, gap, choose, close);
    whenRoomy(head);
    setOnMouseClicked(
        event -> {
          if (compact.get() && event.isStillSincePress()) {
            showMenu();
          }
        });
    setOnMousePressed(event -> grip = new Point2D(event.getX(), event.getY()));
    setOnMouseDragged(
        event -> {
          Point2D corner = localToParent(event.getX(), event.getY()).subtract(grip);
          Bounds room = getParent().getLayoutBounds();
          dragged = new Point2D(corner.getX() / room.getWidth(), corner.getY() / room.getHeight());
          getParent().requestLayout();
        });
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
    if (model.removableProperty().get()) {
      MenuItem away = new MenuItem(TEXTS.get("tag.remove", name));
      away.setMnemonicParsing(false);
      away.setOnAction(event -> remove.run());
      menu.getItems().addAll(new SeparatorMenuItem(), away);
    }
    menu.show(this, Side.BOTTOM, 0, 0);
  }

  /** In a small tank it has only its numbers, and a click on it brings the menu. */
  void setCompact(boolean now) {
    widest = now == compact.get() ? widest : 0;
    compact.set(now);
    pseudoClassStateChanged(PseudoClass.getPseudoClass("compact"), now);
  }

  /** Where the user has dragged its corner, in shares of the view's width and height. */
  Optional<Point2D> dragged() {
    return Optional.ofNullable(dragged);
  }

  void fit() {
    widest = Math.max(widest, Math.ceil(prefWidth(-1)));
    resize(widest, Math.ceil(prefHeight(widest)));
  }

  /** Whether there is nothing in it to see. */
  boolean blank() {
    return compact.get() && values.isEmpty();
  }

  private Node whenRoomy(Node node) {
    node.visibleProperty().bind(compact.not());
    node.managedProperty().bind(node.visibleProperty());
    return node;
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
      widest = 0;
      rows.getChildren().clear();
      for (Trace trace : traces) {
        Label value = new Label();
        value.setMaxWidth(Double.MAX_VALUE);
        GridPane.setHgrow(value, Priority.ALWAYS);
        value.getStyleClass().addAll("tag-value", trace.measure().word());
        rows.addRow(values.size(), whenRoomy(new Label(trace.measure().title())), value);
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
    absence.setVisible(!why.isEmpty() && !compact.get());
    rows.setVisible(!absence.isVisible());
    return title.getText() + ": " + (why.isEmpty() ? String.join(", ", words) : why);
  }
}
