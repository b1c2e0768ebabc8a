package panta.scene;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import panta.text.Suggestions;
import panta.text.YamlNode;

/** Colours in files: "#rrggbb", "#rgb" or an everyday name. In memory they are 0xRRGGBB. */
public final class Colours {
  private static final Map<String, Integer> NAMED =
      Map.ofEntries(
          Map.entry("black", 0x222222),
          Map.entry("blue", 0x2F7FC8),
          Map.entry("brown", 0x7A4A28),
          Map.entry("cream", 0xF3E5C0),
          Map.entry("gray", 0x8A929B),
          Map.entry("green", 0x2E9E5B),
          Map.entry("grey", 0x8A929B),
          Map.entry("orange", 0xE8891A),
          Map.entry("pink", 0xF08FB0),
          Map.entry("purple", 0x8456B8),
          Map.entry("red", 0xD0312D),
          Map.entry("white", 0xF7F7F5),
          Map.entry("yellow", 0xF0CF3A));

  /** Hues that stay apart for colour-blind eyes. */
  private static final int[] SERIES = {
    0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0xD55E00, 0x56B4E9, 0xB8A800, 0x6B6B6B
  };

  private Colours() {}

  public static int read(YamlNode node) {
    if (node.isEmpty()) {
      throw node.error(
          "The colour is empty, since # starts a comment.", "Put it in quotes: \"#d0312d\".");
    }
    String text = node.text().strip().toLowerCase(Locale.ROOT);
    String digits = text.replaceFirst("^(#|0x)", "");
    if (digits.matches("[0-9a-f]{6}")) {
      return Integer.parseInt(digits, 16);
    }
    if (text.matches("#[0-9a-f]{3}")) {
      return Integer.parseInt(digits.replaceAll(".", "$0$0"), 16);
    }
    Integer named = NAMED.get(text);
    if (named == null) {
      throw node.error(
          Suggestions.quote(text) + " is neither a colour like \"#d0312d\" nor a colour's name.",
          Suggestions.hint(text, NAMED.keySet()));
    }
    return named;
  }

  /** The everyday names, in alphabetical order. */
  public static List<String> names() {
    return NAMED.keySet().stream().filter(name -> !name.equals("gray")).sorted().toList();
  }

  /** As "#rrggbb", without quotes. */
  static String hex(int colour) {
    return String.format(Locale.ROOT, "#%06x", colour & 0xFFFFFF);
  }

  /** The colour for the nth of several materials that state none, counted from 0. */
  public static int series(int index) {
    return SERIES[index % SERIES.length];
  }
}
