package panta.render;

/** The round numbers with which axes, scale bars and legends are labelled. */
public final class RoundNumbers {
  private RoundNumbers() {}

  /** The least of 1, 2 or 5 times a power of ten that is not below a positive value. */
  public static double atLeast(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double digit = value / power - 1e-6;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  /** Ten with a raised exponent: 10⁻³. */
  public static String power(int exponent) {
    StringBuilder text = new StringBuilder("10");
    for (char c : Integer.toString(exponent).toCharArray()) {
      text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0'));
    }
    return text.toString();
  }
}
