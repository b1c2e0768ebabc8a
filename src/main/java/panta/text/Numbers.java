package panta.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers to and from text, the same in every locale. */
public final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eE][+-]?\\d++)?");
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final Pattern POWER_OF_TEN =
      Pattern.compile("\\h*+[×x·*]\\h*+10(\\^|(?=[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]))");

  private Numbers() {}

  /**
   * Reads a finite number with a decimal point or comma, such as 0.5, 0,5, 3e-3, −2 or 2×10⁶. There
   * are no thousands separators: see {@link #ambiguous}.
   */
  public static OptionalDouble parse(String text) {
    String plain = text.replace('\u00A0', ' ').replace('\u202F', ' ').strip().replace('−', '-');
    if (!NUMBER.matcher(plain).matches()) {
      if (plain.length() > 100) {
        return OptionalDouble.empty();
      }
      plain = POWER_OF_TEN.matcher(plain).replaceFirst("e").replace('⁻', '-');
      for (int digit = 0; digit < 10 && plain.contains("e"); digit++) {
        plain = plain.replace(SUPERSCRIPTS.charAt(digit), (char) ('0' + digit));
      }
      if (!NUMBER.matcher(plain).matches()) {
        return OptionalDouble.empty();
      }
    }
    double value = Double.parseDouble(plain.replace(',', '.'));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Whether a comma could mark either decimals or thousands, as in 1,127. */
  public static boolean ambiguous(String text) {
    return GROUPED.matcher(text.strip()).matches();
  }

  /** The shortest text that reads back as exactly this number: 20, 0.003, 2.5e-7. For files. */
  public static String format(double value) {
    return Double.isFinite(value) ? write(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** Rounded to some significant digits, with no trailing zeros: 20, 0.00312, 2.5e-7. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return write(BigDecimal.valueOf(value).round(new MathContext(digits)));
  }

  /** A finite number rounded to some significant digits. */
  public static double round(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  /** For the screen: like {@link #format(double, int)}, but as 2.5×10⁻⁷, −3 and ∞. */
  public static String display(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
    }
    String[] parts = format(value, digits).split("e", -1);
    StringBuilder text = new StringBuilder(parts[0].replace('-', '−'));
    if (parts.length > 1) {
      text.append("×10");
      parts[1].chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
    }
    return text.toString();
  }

  /** With a fixed number of decimals: 0.120. */
  public static String fixed(double value, int decimals) {
    String text = String.format(Locale.ROOT, "%." + decimals + "f", value);
    return text.matches("-[0.]*") ? text.substring(1) : text;
  }

  /** A count with its thousands marked: 300,000. For messages. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  private static String write(BigDecimal number) {
    if (number.signum() == 0) {
      return "0";
    }
    BigDecimal bare = number.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    if (exponent >= -4 && exponent < 6) {
      return bare.toPlainString();
    }
    return bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
