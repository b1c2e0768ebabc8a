package panta.ui.window;

import java.lang.ref.WeakReference;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** Dialogs as cards above the screen, so that they work in full screen and block no thread. */
final class Dialogs extends StackPane {
  private static final Texts TEXTS = Texts.of(Dialogs.class);

  /** One of the answers to a question. */
  record Answer(String text, Runnable action) {}

  Dialogs() {
    setPickOnBounds(false);
    setMinSize(0, 0);
    sceneProperty()
        .flatMap(scene -> scene.focusOwnerProperty())
        .addListener((property, before, now) -> keepFocusInside(now));
  }

  /** Shows content under a title, and returns what closes it. */
  Runnable show(String title, Node content) {
    StackPane shade = new StackPane();
    WeakReference<Node> before = new WeakReference<>(getScene().getFocusOwner());
    // Whoever keeps this action must not keep the dialog and its pictures with it.
    WeakReference<Node> shown = new WeakReference<>(shade);
    Runnable close =
        () -> {
          Node back = before.get();
          if (getChildren().remove(shown.get()) && back != null) {
            back.requestFocus();
          }
        };
    Label heading = new Label(title);
    heading.getStyleClass().add(Styling.TITLE);
    heading.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(heading, Priority.ALWAYS);
    HBox top = new HBox(heading, Buttons.icon(Icon.CLOSE, TEXTS.get("dialog.close"), close));
    top.getStyleClass().add(Styling.BAR);
    VBox card = new VBox(top, content);
    VBox.setVgrow(content, Priority.ALWAYS);
    card.getStyleClass().addAll(Styling.CARD, "dialog-card");
    card.setAccessibleRole(AccessibleRole.DIALOG);
    card.setAccessibleText(title);
    card.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    card.setMinSize(0, 0);
    shade.getChildren().add(card);
    shade.getStyleClass().add("dialog-shade");
    shade.setUserData(close);
    shade.addEventHandler(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          if (event.getTarget() == shade) {
            close.run();
          }
        });
    getChildren().add(shade);
    shade.applyCss();
    if (!focusFirst(content)) {
      focusFirst(card);
    }
    return close;
  }

  /** Asks a question. The first answer is the default, and Cancel is added. */
  void ask(String title, String question, Answer... answers) {
    Label text = new Label(question);
    text.setWrapText(true);
    ask(title, text, answers);
  }

  void askText(String question, String initial, Consumer<String> answer) {
    TextField field = new TextField(initial);
    field.setAccessibleText(question);
    Button accept =
        ask(
            question,
            field,
            new Answer(TEXTS.get("dialog.ok"), () -> answer.accept(field.getText())));
    field.setOnAction(event -> accept.fire());
  }

  private Button ask(String title, Node body, Answer... answers) {
    HBox row = new HBox();
    row.getStyleClass().add(Styling.BAR);
    for (Answer answer : answers) {
      row.getChildren()
          .add(
              Buttons.text(
                  answer.text(),
                  () -> {
                    closeTop();
                    answer.action().run();
                  }));
    }
    row.getChildren().add(Buttons.text(TEXTS.get("dialog.cancel"), this::closeTop));
    Button first = (Button) row.getChildren().get(0);
    first.getStyleClass().add(Styling.PRIMARY);
    VBox content = new VBox(body, row);
    content.getStyleClass().add("question");
    show(title, content);
    return first;
  }

  boolean open() {
    return !getChildren().isEmpty();
  }

  void closeTop() {
    if (open()) {
      ((Runnable) top().getUserData()).run();
    }
  }

  void closeAll() {
    while (open()) {
      closeTop();
    }
  }

  private Node top() {
    return getChildren().get(getChildren().size() - 1);
  }

  private void keepFocusInside(@Nullable Node focused) {
    for (Node node = focused; node != null; node = node.getParent()) {
      if (node == this) {
        return;
      }
    }
    if (focused != null && open()) {
      Platform.runLater(
          () -> {
            if (open() && !top().isFocusWithin()) {
              focusFirst(top());
            }
          });
    }
  }

  private static boolean focusFirst(Node node) {
    if (!node.isVisible() || node.isDisabled()) {
      return false;
    }
    if (node.isFocusTraversable()) {
      node.requestFocus();
      return true;
    }
    return node instanceof Parent parent
        && parent.getChildrenUnmodifiable().stream().anyMatch(Dialogs::focusFirst);
  }
}
