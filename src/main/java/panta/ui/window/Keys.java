package panta.ui.window;

import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import panta.ui.common.Appearance;

/** The keys that no menu item owns: Space, Escape, Ctrl+Y and a clicker's Page Up and Page Down. */
final class Keys {
  private final WindowParts window;

  Keys(WindowParts window) {
    this.window = window;
  }

  void install(Scene scene) {
    scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> before(event, scene.getFocusOwner()));
    scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> after(event, scene.getFocusOwner()));
  }

  /** Sees a key before the control that has the focus does. */
  private void before(KeyEvent event, @Nullable Node focused) {
    KeyCode key = event.getCode();
    if (window.dialogs().open()) {
      if (key == KeyCode.ESCAPE) {
        window.dialogs().closeTop();
        event.consume();
      }
    } else if (key == KeyCode.PAGE_DOWN || key == KeyCode.PAGE_UP) {
      boolean scrolls =
          focused instanceof ListView<?>
              || focused instanceof TableView<?>
              || focused instanceof TextArea;
      if (Appearance.shared().presenter() || !scrolls) {
        window.screens().current().page(key == KeyCode.PAGE_DOWN);
        event.consume();
      }
    }
  }

  /** Sees a key that no control wanted. */
  private void after(KeyEvent event, @Nullable Node focused) {
    if (event.getCode() == KeyCode.ESCAPE && !window.messages().dismissError()) {
      Appearance.shared().presenterProperty().set(false);
    }
    if (event.getCode() == KeyCode.Y && event.isShortcutDown() && !window.dialogs().open()) {
      window.screens().current().redo();
    }
    boolean usesSpace =
        focused instanceof TextInputControl
            || focused instanceof ButtonBase
            || focused instanceof ComboBoxBase<?>
            || focused instanceof ChoiceBox<?>;
    if (event.getCode() == KeyCode.SPACE && !usesSpace && !window.dialogs().open()) {
      window.screens().current().playOrPause();
    }
  }
}
