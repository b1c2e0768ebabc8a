package panta.render.formula;

import java.lang.Character.UnicodeBlock;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.JavaFontRenderingBox;
import org.scilab.forge.jlatexmath.TeXFormula;
import panta.render.Fonts;

/** Letters beyond ASCII in formulas. Those that TeX's own fonts lack come from Panta's. */
final class Alphabets {
  /** Typed signs that the typesetter would draw wrongly: the keyboard's µ, for one, as €. */
  private static final Map<String, String> MISREAD =
      Map.of("\u00B5", "μ", "\u2206", "Δ", "′", "'", "″", "''", "⅔", "\\tfrac{2}{3}");

  private static final Map<String, String> ACCENTS =
      Map.of(
          "\u0302", "hat", "\u0303", "tilde", "\u0304", "bar", "\u0307", "dot", "\u0308", "ddot",
          "\u20D7", "vec");
  private static final Pattern ACCENTED = Pattern.compile("(\\\\[a-zA-Z]++|\\p{L})(\\p{M})");

  /** DejaVu's letters are larger than TeX's at the same size. */
  private static final String DRAWN = "\\scalebox{0.85}{\\jlmText{%c}}";

  private Alphabets() {}

  static void install() {
    // Reading this loads the typesetter's tables.
    String[] formulas = TeXFormula.symbolFormulaMappings;
    DefaultTeXFont.registeredAlphabets.clear();
    String serif = Fonts.loadSerif();
    JavaFontRenderingBox.setFont(serif);
    for (UnicodeBlock block :
        List.of(
            UnicodeBlock.LATIN_1_SUPPLEMENT,
            UnicodeBlock.LATIN_EXTENDED_A,
            UnicodeBlock.LATIN_EXTENDED_B,
            UnicodeBlock.LATIN_EXTENDED_ADDITIONAL,
            UnicodeBlock.GREEK,
            UnicodeBlock.GREEK_EXTENDED,
            UnicodeBlock.CYRILLIC,
            UnicodeBlock.GENERAL_PUNCTUATION,
            UnicodeBlock.LETTERLIKE_SYMBOLS)) {
      TeXFormula.registerExternalFont(block, serif, serif);
    }
    for (char letter = 'Ά'; letter <= 'ώ'; letter++) {
      TeXFormula.symbolTextMappings[letter] = null;
      // For small letters only text mode reads this, so mathematics keeps TeX's italic Greek.
      formulas[letter] = formulas[letter] == null ? DRAWN.formatted(letter) : formulas[letter];
    }
    // The typesetter would leave these out, for want of a glyph.
    "ÐÞþ".chars().forEach(letter -> formulas[letter] = null);
  }

  /** A formula with each typed sign in the form that the typesetter reads rightly. */
  static String respell(String latex) {
    String text = Normalizer.normalize(latex, Normalizer.Form.NFC);
    for (Map.Entry<String, String> pair : MISREAD.entrySet()) {
      text = text.replace(pair.getKey(), pair.getValue());
    }
    // A combining accent follows its letter, and the typesetter would put it on the next one.
    return ACCENTED
        .matcher(text)
        .replaceAll(
            found -> {
              String accent = ACCENTS.get(found.group(2));
              return Matcher.quoteReplacement(
                  accent == null ? found.group() : "\\" + accent + "{" + found.group(1) + "}");
            });
  }
}
