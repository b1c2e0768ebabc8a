package panta.ui.window;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import panta.text.YamlNode;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.window.Dialogs.Answer;

/**
 * Errors, notices and offers, in a strip below the screen, where they cover nothing. One of each
 * shows at a time.
 */
final class MessageBar extends VBox {
  private static final Texts TEXTS = Texts.of(MessageBar.class);
  private static final int LONGEST = 900;

  private enum Kind {
    ERROR,
    NOTICE,
    BUSY,
    OFFER
  }

  private final Map<Kind, Node> shown = new EnumMap<>(Kind.class);
  private final PauseTransition noticeTime = new PauseTransition(Duration.seconds(5));

  MessageBar() {
    getStyleClass().add("messages");

    setMinSize(0, 0);
    noticeTime.setOnFinished(event -> dismiss(Kind.NOTICE));
  }

  void error(String message) {
    show(Kind.ERROR, Icon.WARNING, message, List.of()).getStyleClass().add(Styling.BAD);
  }

  void notice(String message) {
    show(Kind.NOTICE, Icon.INFO, message, List.of());
    noticeTime.playFromStart();
  }

  /** Says what is going on in the background, until {@link #notBusy}. */
  void busy(String message, Answer cancel) {
    show(Kind.BUSY, Icon.CLOCK, message, List.of(cancel));
  }

  void notBusy() {
    dismiss(Kind.BUSY);
  }

  /** Offers something until the user answers or dismisses it. */
  void offer(String message, Answer... answers) {
    show(Kind.OFFER, Icon.INFO, message, List.of(answers));
  }

  /** Removes the error, and says whether there was one. */
  boolean dismissError() {
    return dismiss(Kind.ERROR);
  }

  private boolean dismiss(Kind kind) {
    return getChildren().remove(shown.remove(kind));
  }

  private Node show(Kind kind, Icon icon, String message, List<Answer> answers) {
    dismiss(kind);
    Label text =
        new Label(message.length() > LONGEST ? message.substring(0, LONGEST) + "…" : message);
    text.setWrapText(true);
    text.setMaxWidth(Double.MAX_VALUE);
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
    row.setId(YamlNode.word(kind));
    shown.put(kind, row);
    row.setMinHeight(Region.USE_PREF_SIZE);
    row.setAccessibleText(message);
    row.getStyleClass().addAll(Styling.CALLOUT, Styling.BAR);
    getChildren().add(row);
    return row;
  }
}
