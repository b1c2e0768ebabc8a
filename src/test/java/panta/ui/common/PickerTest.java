package panta.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PickerTest extends WindowTest {
  private static final List<String> FLUIDS = List.of("water", "honey", "ketchup");

  private final List<String> chosen = new CopyOnWriteArrayList<>();
  private Picker<String> picker;

  @Override
  protected Node content() {
    picker = new Picker<>("fluid", "Fluid", String::valueOf, chosen::add);
    picker.offer(FLUIDS, "honey");
    return picker;
  }

  @Test
  void onlyTheUsersChoicesAreTold() {
    interact(() -> picker.offer(FLUIDS, "water"));
    interact(() -> picker.getSelectionModel().select("ketchup"));
    assertThat(chosen).containsExactly("ketchup");
  }

  @Test
  void aChoiceClearedInTheOpenListComesBack() {
    clickOn(picker);
    waitUntil("the list opens", picker::isShowing);
    ListView<?> list = (ListView<?>) ((ComboBoxListViewSkin<?>) picker.getSkin()).getPopupContent();
    interact(() -> list.getSelectionModel().clearSelection());
    waitUntil("the choice is back", () -> "honey".equals(picker.getValue()));
    assertThat(onFx(() -> list.getSelectionModel().getSelectedIndex())).isEqualTo(1);
    assertThat(chosen).isEmpty();
    type(KeyCode.ESCAPE);
  }
}
