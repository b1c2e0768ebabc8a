package panta.ui.editor;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import panta.scene.document.SceneDocument;
import panta.text.BadInputException;
import panta.ui.common.Buttons;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** The scene's file as text, for the keys that have no field: paint, paths, unions and meshes. */
final class TextDialog extends VBox {
  private static final Texts TEXTS = Texts.of(TextDialog.class);

  private Runnable close = () -> {};

  private TextDialog(EditorModel model, TextArea text) {
    Styling.addSheet(this, TextDialog.class);
    getStyleClass().add("text-dialog");
    text.setId("scene-text");
    text.setAccessibleText(TEXTS.get("text.title"));
    setVgrow(text, Priority.ALWAYS);
    Label problem = new Label();
    problem.setId("text-problem");
    problem.setWrapText(true);
    problem.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(problem, Priority.ALWAYS);
    Button apply =
        Buttons.text(
            TEXTS.get("text.apply"),
            () -> {
              try {
                SceneDocument typed = model.settled().withText(text.getText());
                model.select(null);
                model.settle(typed);
                close.run();
              } catch (BadInputException e) {
                problem.setText(TEXTS.get("text.problem", e.line(), e.problem(), e.fix()));
                selectLine(text, e.line());
              }
            });
    apply.setId("apply-text");
    apply.getStyleClass().add(Styling.PRIMARY);
    HBox row = new HBox(problem, apply);
    row.getStyleClass().add(Styling.BAR);
    getChildren().addAll(text, row);
  }

  static void show(EditorModel model, ScreenContext context) {
    TextArea text = new TextArea(model.settled().text());
    TextDialog dialog = new TextDialog(model, text);
    dialog.close = context.showDialog(TEXTS.get("text.title"), dialog);
    model
        .selected()
        .flatMap(part -> model.settled().find(part.path()))
        .ifPresent(node -> text.positionCaret(start(text, node.line())));
  }

  private static void selectLine(TextArea text, int line) {
    text.requestFocus();
    text.selectRange(start(text, line + 1), start(text, line));
  }

  private static int start(TextArea text, int line) {
    return text.getText()
        .lines()
        .limit(Math.max(0, line - 1))
        .mapToInt(one -> one.length() + 1)
        .sum();
  }
}
