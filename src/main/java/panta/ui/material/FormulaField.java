package panta.ui.material;

import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import panta.rheology.InvalidParameterException;
import panta.ui.common.Styling;

/**
 * A line to type a flow model into. An equation that is refused is explained beneath, and the last
 * good one stays in force.
 */
public final class FormulaField extends VBox {
  private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

  private final TextField field = new TextField();
  private final Label problem = MaterialTexts.paragraph("problem");
  private final Consumer<String> onTyped;
  private String accepted = "";

  /** The listener may refuse an equation with an InvalidParameterException. */
  public FormulaField(String id, Consumer<String> onTyped) {
    super(3);
    this.onTyped = onTyped;
    Styling.addSheet(this, FormulaField.class);
    getStyleClass().add("formula-field");
    field.setId(id);
    problem.setId(id + "-problem");
    field.setPromptText(MaterialTexts.TEXTS.get("formula.prompt"));
    field.setAccessibleText(MaterialTexts.TEXTS.get("formula"));
    field.setTooltip(new Tooltip(MaterialTexts.TEXTS.get("formula.help")));
    field.setOnAction(event -> commit(true));
    field.focusedProperty().addListener((property, before, focused) -> commit(false));
    field.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            field.setText(accepted);
            complain("");
          }
        });
    getChildren().addAll(field, problem);
  }

  /** Shows the equation in force, unless it is the one that was already. */
  void show(String equation) {
    if (!equation.equals(accepted)) {
      accepted = equation;
      field.setText(equation);
      complain("");
    }
  }

  private void commit(boolean entered) {
    String before = accepted;
    try {
      if (entered || !field.getText().equals(accepted)) {
        accepted = field.getText();
        onTyped.accept(accepted);
      }
      complain("");
    } catch (InvalidParameterException refusal) {
      accepted = before;
      complain(String.valueOf(refusal.getMessage()));
    }
  }

  private void complain(String message) {
    problem.setText(message);
    field.pseudoClassStateChanged(DANGER, !message.isEmpty());
    field.setAccessibleHelp(message);
  }
}
