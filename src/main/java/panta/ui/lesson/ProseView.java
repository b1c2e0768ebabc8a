package panta.ui.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import panta.lesson.prose.LessonPicture;
import panta.lesson.prose.Prose;
import panta.lesson.prose.Prose.Block;
import panta.lesson.prose.Prose.Span;
import panta.render.formula.Formula;
import panta.text.BadInputException;
import panta.ui.common.Styling;
import panta.ui.plot.FormulaView;

/** A lesson's text on screen, with formulas, tables, pictures, links and glossary terms. */
final class ProseView extends VBox {
  private static final double DISPLAY_SIZE = 1.25;

  private static final int PICTURE_PIXELS = 900;

  private final ProseLinks links;

  ProseView(Prose prose, ProseLinks links) {
    this.links = links;
    getStyleClass().add("prose");
    setMinWidth(0);
    prose.blocks().forEach(block -> getChildren().add(block(block)));
  }

  private Node picture(LessonPicture picture, Block block) {
    String description = new Prose(List.of(block)).plain();
    PictureView view = new PictureView(picture, description, PICTURE_PIXELS, false);
    view.setMinHeight(USE_PREF_SIZE);
    view.setCursor(Cursor.HAND);
    onPress(view, () -> links.enlarge(view, picture, description));
    TextFlow caption = new TextFlow(block.spans().stream().map(this::span).toArray(Node[]::new));
    caption.getStyleClass().add("caption");
    caption.setMinWidth(0);
    return new VBox(view, caption);
  }

  /** Columns share the width by how much text they have. */
  private Node table(List<List<Prose>> rows) {
    GridPane grid = new GridPane();
    grid.getStyleClass().add("prose-table");
    grid.setMinWidth(0);
    double[] weights = new double[rows.get(0).size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < weights.length; column++) {
        Prose text = rows.get(row).get(column);
        ProseView cell = new ProseView(text, links);
        cell.getStyleClass().setAll(row == 0 ? "table-head" : "table-body");
        grid.add(cell, column, row);
        int longestWord =
            Arrays.stream(text.plain().split(" ")).mapToInt(String::length).max().orElse(0);
        weights[column] =
            Math.max(
                weights[column], 2 + Math.min(20, longestWord) + Math.sqrt(text.plain().length()));
      }
    }
    for (double weight : weights) {
      ColumnConstraints share = new ColumnConstraints();
      share.setPercentWidth(100 * weight / Arrays.stream(weights).sum());
      grid.getColumnConstraints().add(share);
    }
    return grid;
  }

  private Node block(Block block) {
    if (block.picture() != null) {
      return picture(block.picture(), block);
    }
    if (block.form() == Prose.Form.TABLE) {
      return table(block.rows());
    }
    if (block.form() == Prose.Form.FORMULA) {
      StackPane centred = new StackPane(formula(block.spans().get(0).text(), DISPLAY_SIZE));
      centred.setMinWidth(0);
      return centred;
    }
    List<Node> parts = new ArrayList<>();
    block.spans().forEach(span -> parts.add(span(span)));
    TextFlow flow = new TextFlow(parts.toArray(Node[]::new));
    flow.setMinWidth(0);
    flow.setMinHeight(USE_PREF_SIZE);
    flow.getStyleClass()
        .add(
            switch (block.form()) {
              case HEADING -> Styling.HEADING;
              case NOTE -> "note";
              default -> "paragraph";
            });
    if (block.indent() == 0) {
      return flow;
    }
    TextFlow marker = new TextFlow(new Text(block.marker()));
    marker.getStyleClass().add("marker");
    HBox item = new HBox(marker, flow);
    item.setAlignment(Pos.TOP_LEFT);
    item.setStyle("-fx-padding: 0 0 0 " + (block.indent() - 1) + "em;");
    HBox.setHgrow(flow, Priority.ALWAYS);
    return item;
  }

  private Node span(Span span) {
    if (span.kind() == Prose.Kind.FORMULA) {
      return formula(span.text(), 1.1);
    }
    Text text = new Text(span.text());
    if (span.bold()) {
      text.getStyleClass().add("strong");
    }
    if (span.italic()) {
      text.getStyleClass().add("stressed");
    }
    if (span.kind() == Prose.Kind.CODE) {
      text.getStyleClass().add("literal");
    } else if (span.kind() == Prose.Kind.TERM) {
      link(
          text,
          LessonTexts.of("glossary.term", span.text()),
          () -> links.lookUp().accept(span.term()));
    } else if (span.kind() == Prose.Kind.LINK) {
      text.getStyleClass().add("address");
      link(text, LessonTexts.of("link", span.text()), () -> links.context().browse(span.text()));
    }
    return text;
  }

  /** A text, since a hyperlink control cannot break across lines. */
  private static void link(Text text, String name, Runnable action) {
    text.getStyleClass().add("term");
    text.setPickOnBounds(false);
    text.setAccessibleRole(AccessibleRole.HYPERLINK);
    text.setAccessibleText(name);
    onPress(text, action);
  }

  private static void onPress(Node node, Runnable action) {
    node.setFocusTraversable(true);
    node.setOnMouseClicked(
        event -> {
          action.run();
          event.consume();
        });
    node.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
            action.run();
            event.consume();
          }
        });
  }

  private static Node formula(String latex, double size) {
    try {
      Formula.of(latex);
      return new FormulaView(latex, size);
    } catch (BadInputException untypeset) {
      return new Text(latex);
    }
  }
}
