package panta.lesson.claim;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import panta.measure.Quantity;
import panta.measure.Unit;
import panta.text.BadInputException;
import panta.text.Suggestions;
import panta.text.expression.ExpressionScanner;

/** Reads a claim from left to right as names, signs and quantities. */
final class ClaimScanner extends ExpressionScanner {
  private static final Pattern NAME =
      Pattern.compile("\"[^\"]+\"|[\\p{L}_][\\p{L}\\p{N}_]*+([-./][\\p{L}\\p{N}_]++)*+");

  private static final Pattern UNIT =
      Pattern.compile("/?[\\p{L}°]++([/·⋅*.]?[\\p{L}²³]|\\^-?\\d)*+");
  private static final Set<String> KEYWORDS =
      Set.of("within", "at", "from", "to", "of", "with", "highest", "lowest");

  ClaimScanner(String text) {
    super(
        text,
        NAME,
        "A claim reads like 'depth of ball at 0.2 s > 3 cm', with a unit after each number.",
        "Split it into several claims.");
  }

  Quantity quantity() {
    double number = number();
    skipSpace();
    String spelling = Unit.spellingAt(text, index);
    refuseUnknownUnit(spelling);
    index += spelling.length();
    Unit unit = Unit.named(spelling).orElse(Unit.NONE);
    double value = number * unit.factor();
    if (!Double.isFinite(value)) {
      throw new BadInputException("The number " + number + " is too large.", "Check its exponent.");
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
    if (!KEYWORDS.contains(word) && !ClaimParser.measures().contains(word)) {
      throw new BadInputException(
          Suggestions.quote(written) + " is not a unit that lessons know.",
          "Use one of " + String.join(", ", Unit.symbols()) + ".");
    }
  }
}
