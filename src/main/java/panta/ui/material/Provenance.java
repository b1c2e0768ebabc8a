package panta.ui.material;

import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import panta.rheology.Material;
import panta.scene.MaterialEntry;
import panta.ui.common.Styling;

/**
 * The small marks that stand beside a material's name: its colour, and where its values come from.
 */
final class Provenance {
  private Provenance() {}

  static Region swatch(int colour) {
    Region swatch = new Region();
    swatch.getStyleClass().add("swatch");
    swatch.setStyle("-fx-background-color: " + Styling.css(colour));
    return swatch;
  }

  /** Whether none, some or all of its values have a source. */
  static Label badge(MaterialEntry entry) {
    String kind =
        entry.source().isEmpty() ? "illustrative" : entry.illustrative() ? "partly" : "sourced";
    Label badge = badge("badge." + kind, explanation(entry));
    badge.getStyleClass().add(entry.illustrative() ? Styling.WARNING : Styling.GOOD);
    return badge;
  }

  static Label badge(String key, String explanation) {
    Label badge = new Label(MaterialTexts.TEXTS.get(key));
    badge.getStyleClass().add(Styling.BADGE);
    badge.setMinWidth(Region.USE_PREF_SIZE);
    badge.setTooltip(new Tooltip(explanation));
    badge.setAccessibleHelp(explanation);
    return badge;
  }

  /** Its source, and whether any of its values has none. */
  static String explanation(MaterialEntry entry) {
    if (entry.source().isEmpty()) {
      return MaterialTexts.TEXTS.get("illustrative.help");
    }
    return MaterialTexts.TEXTS.get(
        entry.illustrative() ? "source.partly" : "source", entry.source());
  }

  /** Whether two materials behave alike, whatever their names and colours. */
  static boolean sameValues(Material one, Material other) {
    return one.withName(other.name()).withColour(other.colour()).equals(other);
  }
}
