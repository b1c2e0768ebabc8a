package panta.ui.window;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.window.Dialogs.Answer;

/**
 * Errors, notices and offers, which float at the top of the screen. One of each shows at a time.
 */
final class MessageBar extends VBox {
  private static final Texts TEXTS = Texts.of(MessageBar.class);
  private static final int LONGEST = 900;

  private final PauseTransition noticeTime = new PauseTransition(Duration.seconds(5));

  MessageBar() {
    getStyleClass().add("messages");
    setPickOnBounds(false);
    setFillWidth(false);
    setMinSize(0, 0);
    noticeTime.setOnFinished(event -> dismiss("notice"));
  }

  void error(String message) {
    show("error", Icon.WARNING, message, List.of()).getStyleClass().add(Styling.BAD);
  }

  void notice(String message) {
    show("notice", Icon.INFO, message, List.of());
    noticeTime.playFromStart();
  }

  /** Says what is going on in the background, until {@link #notBusy}. */
  void busy(String message, Answer cancel) {
    show("busy", Icon.CLOCK, message, List.of(cancel));
  }

  void notBusy() {
    dismiss("busy");
  }

  /** Offers something until the user answers or dismisses it. */
  void offer(String message, Answer... answers) {
    show("offer", Icon.INFO, message, List.of(answers));
  }

  /** Removes the error, and says whether there was one. */
  boolean dismissError() {
    return dismiss("error");
  }

  private boolean dismiss(String kind) {
    return getChildren().removeIf(row -> kind.equals(row.getId()));
  }

  private Node show(String kind, Icon icon, String message, List<Answer> answers) {
    dismiss(kind);
    Label text =
        new Label(message.length() > LONGEST ? message.substring(0, LONGEST) + "…" : message);
    text.setWrapText(true);
    HBox.setHgrow(text, Priority.ALWAYS);
    HBox row = new HBox(icon.node(), text);
    for (Answer answer : answers) {
      row.getChildren()
          .add(
              Buttons.text(
                  answer.text(),
                  () -> {
                    dismiss(kind);
                    answer.action().run();
                  }));
    }
    row.getChildren().add(Buttons.icon(Icon.CLOSE, TEXTS.get("dismiss"), () -> dismiss(kind)));
    row.setId(kind);
    row.setMinHeight(Region.USE_PREF_SIZE);
    row.setAccessibleText(message);
    row.getStyleClass().addAll(Styling.CALLOUT, Styling.BAR);
    getChildren().add(row);
    return row;
  }
}
