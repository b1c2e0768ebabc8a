package panta.ui.common;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/**
 * A drop-down list that tells only of the user's choices, not of what it is made to show, and that
 * the user cannot leave blank.
 */
public final class Picker<T> extends ComboBox<T> {
  private boolean showing;
  private @Nullable T current;

  public Picker(String id, String name, Function<T, String> label, Consumer<T> onChosen) {
    setId(id);
    setAccessibleText(name);
    setMinWidth(0);
    setMaxWidth(Double.MAX_VALUE);
    setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T value) {
            return value == null ? "" : label.apply(value);
          }

          @Override
          public T fromString(String text) {
            return getValue();
          }
        });
    valueProperty()
        .addListener(
            (property, before, now) -> {
              if (showing) {
                return;
              }
              if (now == null) {
                // Some keys and clicks clear the open list's choice, if only for a moment.
                Platform.runLater(() -> offer(getItems(), current));
              } else if (!now.equals(current)) {
                current = now;
                onChosen.accept(now);
              }
            });
  }

  /** Shows some values, with one of them chosen. */
  public void offer(List<T> values, @Nullable T chosen) {
    showing = true;
    if (!values.equals(getItems())) {
      getItems().setAll(values);
    }
    current = chosen;
    setValue(chosen);
    showing = false;
  }
}
