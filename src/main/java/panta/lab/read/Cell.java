package panta.lab.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import panta.text.Numbers;

/**
 * One cell of a sheet.
 *
 * @param number its value if its one mark is a decimal mark; NaN if it is not a number
 * @param mark the decimal mark that it shows; {@code DETECT} if none
 * @param ambiguous whether that mark could also group thousands, as in 1,250
 * @param suffix a unit that follows the number, after a ± if an error does; usually empty
 */
record Cell(String text, double number, DecimalMark mark, boolean ambiguous, String suffix) {
  Cell(String text, double number, DecimalMark mark, boolean ambiguous) {
    this(text, number, mark, ambiguous, "");
  }

  static final Cell EMPTY = new Cell("", Double.NaN, DecimalMark.DETECT, false);

  private static final int LONGEST_NUMBER = 60;
  private static final int LONGEST_TEXT = 160;
  private static final String NUMBER_STARTS = "0123456789+-−.,";
  private static final String NUMBER_ENDS = "0123456789.⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final Pattern AMBIGUOUS = Pattern.compile("[+−-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern SPACED =
      Pattern.compile("[+−-]?[1-9]\\d{0,2}([ '’_]\\d{3})+([.,]\\d+)?");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[+−-]?[1-9]\\d{0,2}((,\\d{2,3})*,\\d{3}\\.\\d+|(,\\d{2,3})+,\\d{3})");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[+−-]?[1-9]\\d{0,2}((\\.\\d{3})+,\\d+|(\\.\\d{3}){2,})");
  private static final Pattern ANNOTATED =
      Pattern.compile(
          "([+−-]?[\\d.,]*\\d(?:[eE][+−-]?\\d+)?)( ?(?:±|\\+/?-|Â±) ?[\\d.,]+(?:[eE][+−-]?\\d+)?%?)?( \\S.{0,11}|\\p{L}.{1,11})?");
  private static final Pattern MISSING =
      Pattern.compile("(?i)[-–—?.*]*|#.*[!?]|#?n[./]?[adv]\\.?|nan|null|none|[+-]?inf(inity)?");

  /** A number that a workbook stores as one. */
  static Cell of(double number) {
    return new Cell(
        number == (long) number ? Long.toString((long) number) : Double.toString(number),
        Double.isFinite(number) ? number : Double.NaN,
        DecimalMark.DETECT,
        false);
  }

  static Cell of(String raw) {
    String text = plain(raw.length() > 4 * LONGEST_TEXT ? raw.substring(0, 4 * LONGEST_TEXT) : raw);
    if (text.isEmpty()) {
      return EMPTY;
    }
    if (text.length() > LONGEST_NUMBER || NUMBER_STARTS.indexOf(text.charAt(0)) < 0) {
      return text(text);
    }
    if (NUMBER_ENDS.indexOf(text.charAt(text.length() - 1)) < 0) {
      return annotated(text);
    }
    double value = Numbers.parse(text).orElse(Double.NaN);
    if (!Double.isNaN(value)) {
      return new Cell(
          text, value, markIn(text), text.length() <= 8 && AMBIGUOUS.matcher(text).matches());
    }
    if (SPACED.matcher(text).matches()) {
      return grouped(text, text.replaceAll("[ '’_]", ""), markIn(text));
    }
    if (COMMA_GROUPS.matcher(text).matches()) {
      return grouped(text, text.replace(",", ""), DecimalMark.POINT);
    }
    if (POINT_GROUPS.matcher(text).matches()) {
      return grouped(text, text.replace(".", ""), DecimalMark.COMMA);
    }
    return annotated(text);
  }

  /**
   * A number with an error, as in 28 ± 1, or with a flow curve's unit, as in 8000 cP; or a text.
   */
  private static Cell annotated(String text) {
    Matcher parts = ANNOTATED.matcher(text);
    if (!parts.matches() || parts.end(1) == text.length()) {
      return text(text);
    }
    String unit = parts.group(3) == null ? "" : parts.group(3).strip();
    boolean known =
        !unit.equalsIgnoreCase("hz")
            && !unit.startsWith("1s")
            && ColumnUnit.isOfFlow(ColumnUnit.key(unit));
    Cell value = unit.isEmpty() || known ? of(parts.group(1)) : EMPTY;
    return value.isNumber()
        ? new Cell(
            text,
            value.number,
            value.mark,
            value.ambiguous,
            (parts.group(2) == null ? "" : "±") + unit)
        : text(text);
  }

  /** A cell that is no number, whatever it looks like. */
  static Cell text(String text) {
    return new Cell(
        text.substring(0, Math.min(text.length(), LONGEST_TEXT)),
        Double.NaN,
        DecimalMark.DETECT,
        false);
  }

  private static Cell grouped(String text, String digits, DecimalMark mark) {
    return new Cell(text, Numbers.parse(digits).orElse(Double.NaN), mark, false);
  }

  private static DecimalMark markIn(String text) {
    if (text.indexOf(',') >= 0) {
      return DecimalMark.COMMA;
    }
    return text.indexOf('.') >= 0 ? DecimalMark.POINT : DecimalMark.DETECT;
  }

  /**
   * Without odd spaces or full-width forms, and without the marks by which spreadsheets keep a
   * number as text.
   */
  private static String plain(String raw) {
    StringBuilder clean = new StringBuilder(raw.length());
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
        clean.append(' ');
      } else if (c >= '！' && c <= '～') {
        clean.append((char) (c - '！' + '!'));
      } else if (Character.getType(c) != Character.FORMAT) {
        clean.append(c);
      }
    }
    String text = clean.toString().strip();
    if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
      return text.substring(2, text.length() - 1);
    }
    if (text.length() > 1 && text.startsWith("'")) {
      return text.substring(1, text.length() - (text.endsWith("'") ? 1 : 0));
    }
    return text;
  }

  boolean hasErrorBar() {
    return suffix.startsWith("±");
  }

  /** The unit that follows its number; empty if none does. */
  String unit() {
    return hasErrorBar() ? suffix.substring(1) : suffix;
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean isNumber() {
    return !Double.isNaN(number);
  }

  /** Whether it says something: it is no number, and no sign for a missing one such as n/a. */
  boolean isWord() {
    return !isNumber() && !isEmpty() && !MISSING.matcher(text).matches();
  }

  double value(DecimalMark decimalMark) {
    return ambiguous && mark != decimalMark ? Math.rint(number * 1000) : number;
  }
}
