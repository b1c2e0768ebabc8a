package panta.text.expression;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import panta.text.BadInputException;
import panta.text.Suggestions;

/** Reads one line of text from left to right. Its errors name no file: the caller places them. */
public class ExpressionScanner {
  private static final int LONGEST = 500;
  private static final Pattern NUMBER =
      Pattern.compile("[-−]?(\\d+(\\.\\d+)?|\\.\\d+)([eE][-+]?\\d+)?");

  protected final String text;
  protected int index;
  private final Pattern word;
  private final String example;
  private final String shorten;

  /**
   * @param word what one word of the language looks like
   * @param example a sentence that shows the language, as the fix for anything unexpected
   * @param shorten the fix for a text that is too long or too deeply nested
   */
  protected ExpressionScanner(String text, Pattern word, String example, String shorten) {
    if (text.length() > LONGEST) {
      throw new BadInputException("This is longer than " + LONGEST + " characters.", shorten);
    }
    this.text = text.replaceAll("[\\s\\h]+", " ").strip();
    this.word = word;
    this.example = example;
    this.shorten = shorten;
  }

  /** Moves past a keyword or sign if it comes next. */
  public final boolean take(String wanted) {
    skipSpace();
    boolean found =
        Character.isLetter(wanted.charAt(0))
            ? wanted.equals(match(word))
            : text.startsWith(wanted, index);
    if (found) {
      index += wanted.length();
    }
    return found;
  }

  public final void expect(String wanted) {
    if (!take(wanted)) {
      throw unexpected("'" + wanted + "'");
    }
  }

  public final void expectEnd() {
    skipSpace();
    if (index < text.length()) {
      throw unexpected("nothing more");
    }
  }

  public final boolean atNumber() {
    return !match(NUMBER).isEmpty();
  }

  /** A word, without any double quotes round it. */
  public final String name(String what) {
    String name = match(word);
    if (name.isEmpty()) {
      throw unexpected(what);
    }
    index += name.length();
    return name.replace("\"", "");
  }

  /** A finite number with a decimal point. */
  public final double number() {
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
    double value = Double.parseDouble(digits.replace('−', '-'));
    if (!Double.isFinite(value)) {
      throw new BadInputException("The number " + digits + " is too large.", "Check its exponent.");
    }
    return value;
  }

  public final BadInputException unexpected(String wanted) {
    skipSpace();
    String rest = text.substring(index);
    return new BadInputException(
        "Expected %s, but found %s."
            .formatted(wanted, rest.isEmpty() ? "the end of the line" : Suggestions.quote(rest)),
        example);
  }

  final BadInputException tooDeep(int deepest) {
    return new BadInputException("Brackets nest more than " + deepest + " deep.", shorten);
  }

  /** What a pattern matches next, without moving past it; empty if nothing. */
  protected final String match(Pattern pattern) {
    skipSpace();
    Matcher matcher = pattern.matcher(text).region(index, text.length());
    return matcher.lookingAt() ? matcher.group() : "";
  }

  protected final void skipSpace() {
    while (index < text.length() && text.charAt(index) == ' ') {
      index++;
    }
  }
}
