package panta.ui.material;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.rheology.InvalidParameterException;
import panta.rheology.Parameter;
import panta.text.Numbers;
import panta.text.Suggestions;
import panta.ui.common.Styling;

/**
 * One parameter: its name, a slider, and a field with its unit that takes values beyond the
 * slider's ends. A value that is refused is explained beneath, and the last good one stays in
 * force.
 */
public final class ParameterSlider extends VBox {
  private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");
  private static final int DIGITS = 4;

  private final Parameter parameter;
  private final SliderScale scale;
  private final TextField field = new TextField();
  private final Label unit = new Label();
  private final Label problem = MaterialTexts.paragraph("problem");
  private final HBox row = new HBox();
  private final Slider slider =
      new Slider(0, 1, 0) {
        @Override
        public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... arguments) {
          return attribute == AccessibleAttribute.VALUE
              ? (Object) value
              : super.queryAccessibleAttribute(attribute, arguments);
        }
      };
  private @Nullable CheckBox use;
  private DoubleConsumer onChange = changed -> {};
  private Runnable onFinished = () -> {};
  private double value;
  private boolean showing;
  private boolean unfinished;

  public ParameterSlider(Parameter parameter) {
    this.parameter = parameter;
    scale = new SliderScale(parameter);
    Styling.addSheet(this, ParameterSlider.class);
    getStyleClass().add("parameter-slider");
    setId("parameter-" + parameter.key());
    String name = MaterialTexts.name(parameter);
    slider.setId("slider-" + parameter.key());
    slider.setAccessibleText(MaterialTexts.TEXTS.get("slider", name));
    slider.setAccessibleHelp(MaterialTexts.meaning(parameter));
    slider.setBlockIncrement(scale.keyStep());
    slider.valueProperty().addListener((property, before, now) -> slide(now.doubleValue()));
    slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> finish());
    // The slider acts on Home and End when they are released, so this must come after it.
    addEventFilter(KeyEvent.KEY_RELEASED, event -> Platform.runLater(this::finish));
    field.setId("field-" + parameter.key());
    field.setAccessibleText(
        MaterialTexts.TEXTS.get(
            parameter.unit().isEmpty() ? "field" : "field.unit", name, parameter.unit()));
    field.setOnAction(event -> commit());
    field.focusedProperty().addListener((property, before, focused) -> commit());
    field.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            setValue(value);
          }
        });
    unit.setText(parameter.unit());
    unit.getStyleClass().addAll(Styling.HINT, "unit");
    HBox.setHgrow(slider, Priority.ALWAYS);
    row.getChildren().addAll(slider, field, unit);
    row.getStyleClass().add("parameter-row");
    getChildren().addAll(heading(new Label()), row, problem);
    setValue(parameter.typical());
  }

  /** Shows a value, and tells no listener. */
  public void setValue(double changed) {
    value = changed;
    showing = true;
    if (!slider.isValueChanging() && scale.value(slider.getValue()) != changed) {
      slider.setValue(scale.place(changed));
    }
    showing = false;
    String text = Numbers.format(changed, DIGITS);
    if (!text.equals(field.getText())) {
      field.setText(text);
    }
    complain("");
  }

  public double getValue() {
    return value;
  }

  /** Hears each value that the user sets, and may refuse it with an InvalidParameterException. */
  public void setOnChange(DoubleConsumer listener) {
    onChange = listener;
  }

  /** Hears when a drag, a key press or typing that changed the value has ended. */
  public void setOnFinished(Runnable listener) {
    onFinished = listener;
  }

  /** Puts a check box before its name, for a parameter that may be left out. */
  void makeOptional(Consumer<Boolean> onSwitch) {
    CheckBox box = new CheckBox();
    box.setId("use-" + parameter.key());
    box.setAccessibleText(MaterialTexts.TEXTS.get("optional", MaterialTexts.name(parameter)));
    box.setOnAction(
        event -> {
          try {
            onSwitch.accept(box.isSelected());
            onFinished.run();
          } catch (InvalidParameterException e) {
            box.setSelected(!box.isSelected());
            complain(String.valueOf(e.getMessage()));
          }
        });
    row.visibleProperty().bind(box.selectedProperty());
    row.managedProperty().bind(box.selectedProperty());
    getChildren().set(0, heading(box));
    use = box;
  }

  /** Shows a value, or that the parameter is left out. */
  void show(OptionalDouble shown) {
    if (use != null) {
      use.setSelected(shown.isPresent());
    }
    setValue(shown.orElse(value));
  }

  private Labeled heading(Labeled label) {
    label.setText(MaterialTexts.name(parameter) + "  " + parameter.symbol());
    label.setMnemonicParsing(false);
    label.setTooltip(new Tooltip(MaterialTexts.meaning(parameter)));
    return label;
  }

  private void slide(double place) {
    if (!showing && scale.value(place) != value) {
      propose(scale.value(place));
    }
  }

  private void commit() {
    String text = field.getText();
    if (text.equals(Numbers.format(value, DIGITS))) {
      return;
    }
    OptionalDouble typed = typed(text.strip());
    if (typed.isEmpty()) {
      complain(MaterialTexts.TEXTS.get("not.a.number", Suggestions.quote(text)));
    } else {
      propose(typed.getAsDouble());
      finish();
    }
  }

  /** A fraction may be typed in percent: as "58%", or as 58 where that could mean nothing else. */
  private OptionalDouble typed(String text) {
    boolean fraction = parameter.unit().isEmpty() && parameter.max() <= 1;
    boolean sign = fraction && text.endsWith("%");
    OptionalDouble number =
        Numbers.parse(sign ? text.substring(0, text.length() - 1).strip() : text);
    if (number.isPresent() && (sign || (fraction && isOnlyAPercentage(number.getAsDouble())))) {
      return OptionalDouble.of(number.getAsDouble() / 100);
    }
    return number;
  }

  private boolean isOnlyAPercentage(double number) {
    try {
      parameter.check(number);
      return false;
    } catch (InvalidParameterException tooLarge) {
      return number >= 2 && number / 100 <= parameter.max();
    }
  }

  private void propose(double wanted) {
    try {
      onChange.accept(parameter.check(wanted));
      setValue(wanted);
      unfinished = true;
    } catch (InvalidParameterException e) {
      complain(String.valueOf(e.getMessage()));
    }
  }

  private void finish() {
    if (!problem.getText().isEmpty()) {
      showing = true;
      slider.setValue(scale.place(value));
      showing = false;
    }
    if (unfinished) {
      unfinished = false;
      onFinished.run();
    }
  }

  private void complain(String message) {
    problem.setText(message);
    field.pseudoClassStateChanged(DANGER, !message.isEmpty());
    field.setAccessibleHelp(message);
  }
}
