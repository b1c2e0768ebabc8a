package panta.lab.read;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A power of ten that is part of a unit, as in 10⁻³ Pa·s.
 *
 * @param rest the unit without it
 */
record Factor(double value, String rest) {
  private static final String MINUS = "[-−–]";

  /** What can be nothing but a power of ten. */
  private static final String POWER =
      "10 ?(?:\\^|\\*\\*) ?[({]?[-−–+]?\\d{1,2}[)}]?|10[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}|1(?:\\.0+)?[eE][-−+]?\\d{1,2}";

  /** With its raised digits lost, which could also be part of a name. */
  private static final String FLATTENED = "10 ?" + MINUS + "\\d{1,2}";

  private static final String ROUND = "1(?:[,. ]?000)+|10+|0[.,]0*1";
  private static final String ANY = "(?:" + POWER + "|" + FLATTENED + "|" + ROUND + ")(?![\\d.])";
  private static final String TIMES = "(?:(?<!\\p{L})x|×|\\*)";
  private static final Pattern LEADING =
      Pattern.compile(
          "(?:[xX×*] ?("
              + ANY
              + ")|("
              + POWER
              + "|"
              + FLATTENED
              + "|0[.,]0*1)) ?[x×*·]? ?(\\D.*|1/.*)");
  private static final Pattern TRAILING = Pattern.compile("(.+?) ?[xX×*·] ?(" + ANY + ")");
  private static final Pattern BEFORE_UNIT =
      Pattern.compile("(?:/|\\bin|[,:]) ?(?:[x×] ?)?(" + POWER + "|" + FLATTENED + ") ?[x×*·]? ?$");
  private static final Pattern LOOSE =
      Pattern.compile(
          "(?:"
              + TIMES
              + "|÷|(?i:times|multiplied by|divided by|factor:?)) ?"
              + ANY
              + "|(?<=\\p{L})x(?:"
              + POWER
              + "|"
              + FLATTENED
              + "|1000+)|X ?(?:"
              + POWER
              + "|"
              + FLATTENED
              + "|1000+)"
              + "|/ ?(?:"
              + FLATTENED
              + "|1000+)(?![\\d.])|(?<![\\w.])"
              + ANY
              + " ?[×*·]|(?<![\\w.])(?:"
              + FLATTENED
              + "|1000+) ?x\\b"
              + "|(?<!\\bat |[@=] ?|[\\w.])(?:"
              + POWER
              + ")|(?<![\\w.-])"
              + FLATTENED
              + " *$"
              + "|(?i:\\b(?:thousands?|millions?|milli|kilo|mega|micro|centi)\\b)");

  /** The factor at either end of a unit's text, if there is one. */
  static Optional<Factor> inUnit(String unit) {
    Matcher leading = LEADING.matcher(unit);
    if (leading.matches()) {
      return Optional.of(
          new Factor(
              value(leading.group(1) != null ? leading.group(1) : leading.group(2)),
              leading.group(3)));
    }
    Matcher trailing = TRAILING.matcher(unit);
    return trailing.matches()
        ? Optional.of(new Factor(value(trailing.group(2)), trailing.group(1)))
        : Optional.empty();
  }

  /** The factor that ends a name which a unit follows, as in "η / 10⁻³". Its rest is the name. */
  static Optional<Factor> beforeUnit(String name) {
    Matcher found = BEFORE_UNIT.matcher(name);
    return found.find()
        ? Optional.of(new Factor(value(found.group(1)), name.substring(0, found.start())))
        : Optional.empty();
  }

  /**
   * A factor that stands apart from any unit; empty if there is none. People write "η × 10³" both
   * for values that have been multiplied and for values that are yet to be.
   */
  static String loose(String text) {
    Matcher found = LOOSE.matcher(text);
    return found.find() ? found.group().strip() : "";
  }

  private static double value(String written) {
    if (written.matches(ROUND)) {
      return Double.parseDouble(
          written.startsWith("0") ? written.replace(',', '.') : written.replaceAll("[,. ]", ""));
    }
    String plain = Normalizer.normalize(written, Normalizer.Form.NFKC).replaceAll(MINUS, "-");
    return Double.parseDouble(
        "1e" + plain.replaceFirst("^1(\\.0+)?[eE]|^10", "").replaceAll("[^-\\d]", ""));
  }
}
