package panta.ui.lab;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import panta.lab.fit.Fit;
import panta.text.Numbers;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** The texts of the Lab screen, and the small pieces that its panels are made of. */
final class Parts {
  static final Texts TEXTS = Texts.of(Parts.class);

  private Parts() {}

  /** A label that wraps, and takes no room while it is empty. */
  static Label paragraph(String text, String... styles) {
    Label label = new Label(text);
    label.getStyleClass().addAll(styles);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.setMaxWidth(Double.MAX_VALUE);
    return shownWhen(label, label.textProperty().isNotEmpty());
  }

  static Label heading(String key) {
    return paragraph(TEXTS.get(key), Styling.HEADING);
  }

  static <N extends Node> N shownWhen(N node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(node.visibleProperty());
    return node;
  }

  /** Lets a node take whatever width is left in its row, or all of its column's. */
  static <R extends Region> R wide(R region) {
    region.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(region, Priority.ALWAYS);
    return region;
  }

  static HBox row(Node... children) {
    HBox row = new HBox(children);
    row.getStyleClass().add(Styling.BAR);
    return row;
  }

  static VBox stack(Node... children) {
    VBox stack = new VBox(children);
    stack.getStyleClass().add("lab-stack");
    return stack;
  }

  /** A side panel that scrolls if it must. */
  static ScrollPane scrolling(Node... children) {
    VBox content = new VBox(children);
    content.getStyleClass().add(Styling.SIDE_PANEL);
    ScrollPane pane = new ScrollPane(content);
    pane.getStyleClass().add("lab-scroll");
    pane.setFitToWidth(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    VBox.setVgrow(pane, Priority.ALWAYS);
    return pane;
  }

  /**
   * An error in log₁₀(stress) as the percentage, or the factor, by which a curve typically misses.
   */
  static String miss(double rmsLog10) {
    if (rmsLog10 >= Math.log10(2)) {
      return TEXTS.get("factor", Numbers.display(Math.pow(10, rmsLog10), 2));
    }
    return TEXTS.get("percent", Numbers.display(Math.max(0.001, Fit.percent(rmsLog10)), 2));
  }

  /** Keeps a node whole when its row is short of room. */
  static <R extends Region> R unbroken(R region) {
    region.setMinWidth(Region.USE_PREF_SIZE);
    return region;
  }

  static String capitalised(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
  }

  /** The fixes name command-line options in brackets, for which the window's controls stand. */
  static String withoutOptions(String message) {
    return message.replaceAll(" \\(--[a-z-]+\\)", "");
  }
}
