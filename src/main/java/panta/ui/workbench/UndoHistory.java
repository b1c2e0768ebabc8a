package panta.ui.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** A bounded line of immutable states, to go back and forth along. */
public final class UndoHistory<T> {
  private static final int MOST = 200;

  private final List<T> states = new ArrayList<>();
  private final BooleanProperty canUndo = new SimpleBooleanProperty();
  private final BooleanProperty canRedo = new SimpleBooleanProperty();
  private int place = -1;

  /** Makes a state the present one, unless it already is. Whatever was undone is then gone. */
  public void record(T state) {
    if (place < 0 || !states.get(place).equals(state)) {
      states.subList(place + 1, states.size()).clear();
      states.add(state);
      if (states.size() > MOST) {
        states.remove(0);
      }
      moveTo(states.size() - 1);
    }
  }

  /** Forgets every state. */
  public void clear() {
    states.clear();
    place = -1;
  }

  /** Amends the present state without adding a step. */
  void amend(T state) {
    if (place >= 0) {
      states.set(place, state);
    }
  }

  public Optional<T> undo() {
    return canUndo.get() ? Optional.of(moveTo(place - 1)) : Optional.empty();
  }

  public Optional<T> redo() {
    return canRedo.get() ? Optional.of(moveTo(place + 1)) : Optional.empty();
  }

  public ReadOnlyBooleanProperty canUndoProperty() {
    return canUndo;
  }

  public ReadOnlyBooleanProperty canRedoProperty() {
    return canRedo;
  }

  private T moveTo(int index) {
    place = index;
    canUndo.set(place > 0);
    canRedo.set(place < states.size() - 1);
    return states.get(place);
  }
}
