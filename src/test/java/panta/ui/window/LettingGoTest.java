package panta.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static panta.ui.common.WindowTest.onFx;
import static panta.ui.common.WindowTest.waitUntil;

import java.lang.ref.WeakReference;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import panta.ui.files.Document;
import panta.ui.workbench.SampleSetups;

/** What the window keeps, and what it puts off. */
class LettingGoTest extends WholeWindow {
  @Test
  void closedDialogIsFreedThoughItsCloseActionIsKept() {
    Runnable close = onFx(() -> window.dialogs().show("Title", new Label("Words")));
    WeakReference<Node> dialog = onFx(() -> new WeakReference<>(lookup(".dialog-shade").query()));
    interact(close);
    waitUntil(
        "the dialog is collected",
        () -> {
          window.dialogs().show("Another", new Label()).run();
          System.gc();
          return dialog.get() == null;
        });
    interact(close);
    assertThat(onFx(window.dialogs()::open)).isFalse();
  }

  @Test
  void speedMenuMakesItemsOnlyWhenItOpens() {
    MenuButton menu = lookup("#speed").query();
    interact(() -> bench().playback().speedProperty().set(0.7));
    assertThat(menu.getText()).contains("0.7");
    assertThat(menu.getItems()).isEmpty();
    clickOn(menu);
    assertThat(menu.isShowing()).isTrue();
    assertThat(menu.getItems()).anyMatch(item -> item.getText().contains("0.7"));
    interact(menu::hide);
  }

  @Test
  void atLaunchTheTankComesFirstAndTheRestFollows() {
    boolean tankAlone =
        onFx(
            () -> {
              window.close();
              stage = new Stage();
              window = new MainWindow(stage, this, scratch.resolve("home"));
              window.startTankFirst(new Document.OfScene(SampleSetups.puddle()));
              return has(".tank-view") && !has(".material-panel") && !has("#plot-stress");
            });
    assertThat(tankAlone).isTrue();
    waitUntil("the rest arrives", () -> has(".material-panel") && has("#plot-stress"));
  }

  private boolean has(String selector) {
    return stage.getScene().lookup(selector) != null;
  }
}
