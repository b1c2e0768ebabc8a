package panta.lesson.claim;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import panta.text.BadInputException;
import panta.text.Suggestions;

/** Reads a claim from left to right as names, signs and quantities. */
final class ClaimScanner {
  private static final int LONGEST = 500;
  private static final Pattern NUMBER =
      Pattern.compile("[-−]?(\\d+(\\.\\d+)?|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern NAME =
      Pattern.compile("\"[^\"]+\"|[\\p{L}_][\\p{L}\\p{N}_]*+([-./][\\p{L}\\p{N}_]++)*+");

  private static final Pattern UNIT =
      Pattern.compile("/?[\\p{L}°]++([/·⋅*.]?[\\p{L}²³]|\\^-?\\d)*+");
  private static final Set<String> KEYWORDS =
      Set.of("within", "at", "from", "to", "of", "highest", "lowest");

  private final String text;
  private int index;

  ClaimScanner(String text) {
    if (text.length() > LONGEST) {
      throw new BadInputException(
          "This is longer than " + LONGEST + " characters.", "Split it into several claims.");
    }
    this.text = text.replaceAll("[\\s\\h]+", " ").strip();
  }

  /** Moves past a keyword or sign if it comes next. */
  boolean take(String word) {
    skipSpace();
    boolean found =
        Character.isLetter(word.charAt(0))
            ? word.equals(match(NAME))
            : text.startsWith(word, index);
    if (found) {
      index += word.length();
    }
    return found;
  }

  void expect(String word) {
    if (!take(word)) {
      throw unexpected("'" + word + "'");
    }
  }

  void expectEnd() {
    skipSpace();
    if (index < text.length()) {
      throw unexpected("nothing more");
    }
  }

  boolean atNumber() {
    return !match(NUMBER).isEmpty();
  }

  /** A word, or anything between double quotes. */
  String name(String what) {
    String name = match(NAME);
    if (name.isEmpty()) {
      throw unexpected(what);
    }
    index += name.length();
    return name.replace("\"", "");
  }

  Quantity quantity() {
    String digits = match(NUMBER);
    if (digits.isEmpty()) {
      throw unexpected("a number");
    }
    index += digits.length();
    if (text.startsWith(",", index)
        && index + 1 < text.length()
        && Character.isDigit(text.charAt(index + 1))) {
      throw new BadInputException(
          "A comma stands between two digits.",
          "Write numbers with a decimal point, and put a space after any other comma.");
    }
    skipSpace();
    String spelling = Unit.spellingAt(text, index);
    refuseUnknownUnit(spelling);
    index += spelling.length();
    Unit unit = Unit.named(spelling).orElse(Unit.NONE);
    double value = Double.parseDouble(digits.replace('−', '-')) * unit.factor();
    if (!Double.isFinite(value)) {
      throw new BadInputException("The number " + digits + " is too large.", "Check its exponent.");
    }
    return new Quantity(value, unit);
  }

  /** After a number and the unit that was found, if any, only the claim's own words may follow. */
  private void refuseUnknownUnit(String found) {
    String written = match(UNIT);
    if (written.length() <= found.length()) {
      return;
    }
    Matcher next = NAME.matcher(text).region(index + found.length(), text.length());
    String word = next.find() && next.start() <= index + found.length() + 1 ? next.group() : "";
    if (!KEYWORDS.contains(word) && Measure.named(word).isEmpty()) {
      throw new BadInputException(
          Suggestions.quote(written) + " is not a unit that lessons know.",
          "Use one of " + String.join(", ", Unit.symbols()) + ".");
    }
  }

  BadInputException unexpected(String wanted) {
    skipSpace();
    String rest = text.substring(index);
    return new BadInputException(
        "Expected %s, but found %s."
            .formatted(wanted, rest.isEmpty() ? "the end of the line" : Suggestions.quote(rest)),
        "A claim reads like 'depth of ball at 0.2 s > 3 cm', with a unit after each number.");
  }

  private String match(Pattern pattern) {
    skipSpace();
    Matcher matcher = pattern.matcher(text).region(index, text.length());
    return matcher.lookingAt() ? matcher.group() : "";
  }

  private void skipSpace() {
    while (index < text.length() && text.charAt(index) == ' ') {
      index++;
    }
  }
}
