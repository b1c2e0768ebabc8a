package panta.ui.lesson;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import panta.ui.common.Texts;

/** This screen's texts, and the labels that show them. */
final class LessonTexts {
  private static final Texts TEXTS = Texts.of(LessonTexts.class);

  private LessonTexts() {}

  static String of(String key, Object... arguments) {
    return TEXTS.get(key, arguments);
  }

  /** A label that wraps and is never cut short. */
  static Label label(String text, String... styles) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.getStyleClass().addAll(styles);
    return label;
  }

  /** Shows a node, or takes it out of the layout. */
  static void show(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }
}
