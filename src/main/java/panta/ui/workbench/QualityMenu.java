package panta.ui.workbench;

import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.text.Numbers;
import panta.text.YamlNode;
import panta.ui.common.Buttons;
import panta.ui.common.Texts;

/** Chooses draft, normal or fine, each with the number of particles that it means. */
final class QualityMenu extends MenuButton {
  private static final Texts TEXTS = Texts.of(QualityMenu.class);

  private final Workbench bench;
  private final WorkbenchActions actions;

  QualityMenu(Workbench bench, WorkbenchActions actions) {
    this.bench = bench;
    this.actions = actions;
    Buttons.named(this, TEXTS.get("quality")).setId("quality");
    setMinWidth(USE_PREF_SIZE);
    bench.onChanged(this::label);
    label();
    setOnShowing(event -> offer());
  }

  private void label() {
    String word = YamlNode.word(bench.experiment().scene().quality());
    setText(TEXTS.get("quality.now", TEXTS.get("quality." + word)));
  }

  private void offer() {
    Scene scene = bench.experiment().scene();
    boolean automatic = bench.automaticQualityProperty().get();
    getItems()
        .setAll(item(TEXTS.get("quality.automatic"), null, automatic), new SeparatorMenuItem());
    for (Quality quality : Quality.values()) {
      long particles = scene.withQuality(quality).particles();
      String text =
          TEXTS.get(
              "quality.particles",
              TEXTS.get("quality." + YamlNode.word(quality)),
              Numbers.count(Math.round(Double.parseDouble(Numbers.format(particles, 2)))));
      getItems().add(item(text, quality, !automatic && quality == scene.quality()));
    }
  }

  private RadioMenuItem item(String text, @Nullable Quality quality, boolean selected) {
    RadioMenuItem item = new RadioMenuItem(text);
    item.setId("quality-" + (quality == null ? "automatic" : YamlNode.word(quality)));
    item.setSelected(selected);
    item.setOnAction(event -> actions.chooseQuality(quality));
    return item;
  }
}
