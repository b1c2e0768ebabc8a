package panta.ui.lab;

import java.util.function.DoubleConsumer;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import panta.text.Numbers;

/**
 * A number that may be left blank, which is NaN. A text that is none turns red, and changes
 * nothing.
 */
final class NumberField extends TextField {
  private static final PseudoClass BAD = PseudoClass.getPseudoClass("danger");

  private final DoubleConsumer onChange;
  private double value = Double.NaN;

  NumberField(String id, String name, DoubleConsumer onChange) {
    this.onChange = onChange;
    setId(id);
    setAccessibleText(name);
    getStyleClass().add("number-field");
    setOnAction(event -> commit());
    focusedProperty().addListener((property, before, focused) -> commit());
  }

  void show(double shown) {
    value = shown;
    setText(Double.isNaN(shown) ? "" : Numbers.format(shown, 6));
    pseudoClassStateChanged(BAD, false);
  }

  double value() {
    return value;
  }

  private void commit() {
    double typed =
        Numbers.ambiguous(getText()) ? Double.NaN : Numbers.parse(getText()).orElse(Double.NaN);
    boolean bad = Double.isNaN(typed) && !getText().isBlank();
    pseudoClassStateChanged(BAD, bad);
    if (!bad && !Numbers.format(typed, 6).equals(Numbers.format(value, 6))) {
      value = typed;
      onChange.accept(typed);
    }
  }
}
