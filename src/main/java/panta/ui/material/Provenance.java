package panta.ui.material;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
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

  /** Whether its flow parameters have a source. */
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
    if (entry.measured().isEmpty()) {
      return MaterialTexts.TEXTS.get(
          entry.illustrative() ? "source.partly" : "source", entry.source());
    }
    List<String> guessed = new ArrayList<>(entry.values());
    guessed.removeAll(entry.measured());
    return MaterialTexts.TEXTS.get(
        guessed.isEmpty() ? "source.measured" : "source.mixed",
        entry.source(),
        names(entry.measured()),
        names(guessed));
  }

  private static String names(List<String> keys) {
    return keys.stream()
        .map(key -> MaterialTexts.TEXTS.get("value." + key))
        .collect(Collectors.joining(", "));
  }

  /** Whether two materials behave alike, whatever their names and colours. */
  static boolean sameValues(Material one, Material other) {
    return one.withName(other.name()).withColour(other.colour()).equals(other);
  }
}
