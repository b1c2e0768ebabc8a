package panta.ui.material;

import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import panta.rheology.ModelType;
import panta.rheology.Parameter;
import panta.ui.common.Texts;

/**
 * The texts of this package, and the words of models and parameters where a translation has them.
 */
final class MaterialTexts {
  static final Texts TEXTS = Texts.of(MaterialTexts.class);

  private MaterialTexts() {}

  static String title(ModelType type) {
    return translated("model." + type.name() + ".title", type.title());
  }

  static String summary(ModelType type) {
    return translated("model." + type.name() + ".summary", type.summary());
  }

  static String name(Parameter parameter) {
    return translated("parameter." + parameter.key() + ".name", parameter.name());
  }

  static String meaning(Parameter parameter) {
    return translated("parameter." + parameter.key() + ".meaning", parameter.meaning());
  }

  private static String translated(String key, String declared) {
    return TEXTS.has(key) ? TEXTS.get(key) : declared;
  }

  /** A label that wraps, and that takes no room while it is empty. */
  static Label paragraph(String styleClass) {
    Label label = new Label();
    label.getStyleClass().add(styleClass);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.visibleProperty().bind(label.textProperty().isNotEmpty());
    label.managedProperty().bind(label.visibleProperty());
    return label;
  }
}
