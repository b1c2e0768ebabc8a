package panta.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import panta.lesson.prose.Prose;
import panta.lesson.prose.Prose.Block;
import panta.lesson.prose.Prose.Span;
import panta.render.formula.Formula;
import panta.text.BadInputException;
import panta.ui.common.Styling;
import panta.ui.plot.FormulaView;

/** A lesson's text on screen, with typeset formulas and terms that open the glossary. */
final class ProseView extends VBox {
  private static final double DISPLAY_SIZE = 1.25;

  private final Consumer<String> lookUp;

  ProseView(Prose prose, Consumer<String> lookUp) {
    this.lookUp = lookUp;
    getStyleClass().add("prose");
    setMinWidth(0);
    prose.blocks().forEach(block -> getChildren().add(block(block)));
  }

  private Node block(Block block) {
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
      link(text, span.term());
    }
    return text;
  }

  /** A text, since a hyperlink control cannot break across lines. */
  private void link(Text text, String term) {
    text.getStyleClass().add("term");
    text.setFocusTraversable(true);
    text.setPickOnBounds(false);
    text.setAccessibleRole(AccessibleRole.HYPERLINK);
    text.setAccessibleText(LessonTexts.of("glossary.term", text.getText()));
    text.setOnMouseClicked(
        event -> {
          lookUp.accept(term);
          event.consume();
        });
    text.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
            lookUp.accept(term);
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
