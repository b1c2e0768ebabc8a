package panta.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A unit that lessons and learners may type. Temperatures are always in °C.
 *
 * @param factor the size of the unit in SI
 */
public record Unit(String symbol, double factor, Dimension dimension) {
  public static final Unit NONE = new Unit("", 1, Dimension.NONE);
  public static final Unit PERCENT = new Unit("%", 0.01, Dimension.NONE);

  private static final List<Spelling> SPELLINGS = new ArrayList<>();

  private static final Map<Dimension, String> FOR_EACH_METRE =
      Map.of(Dimension.FORCE, "N/m", Dimension.TORQUE, "N·m/m", Dimension.FLOW_RATE, "m²/s");

  private record Spelling(String text, Unit unit) {}

  static {
    add(0.01, Dimension.NONE, "%");
    add(1, Dimension.LENGTH, "m");
    add(0.01, Dimension.LENGTH, "cm");
    add(0.001, Dimension.LENGTH, "mm");
    add(1, Dimension.TIME, "s");
    add(0.001, Dimension.TIME, "ms");
    add(60, Dimension.TIME, "min");
    add(3600, Dimension.TIME, "h");
    add(1, Dimension.RATE, "1/s", "/s", "s^-1", "s⁻¹");
    add(1, Dimension.RATE, "rad/s");
    add(1, Dimension.SPEED, "m/s");
    add(0.01, Dimension.SPEED, "cm/s");
    add(0.001, Dimension.SPEED, "mm/s");
    add(1, Dimension.ACCELERATION, "m/s²", "m/s2", "m/s^2");
    add(1, Dimension.STRESS, "Pa", "pa");
    add(1e3, Dimension.STRESS, "kPa", "kpa");
    add(1e6, Dimension.STRESS, "MPa");
    add(1e-3, Dimension.STRESS, "mPa");
    add(1, Dimension.VISCOSITY, "Pa·s", "Pa.s", "Pa*s", "Pa s", "Pas", "pa s", "pa.s", "pas");
    add(1e-3, Dimension.VISCOSITY, "mPa·s", "mPa.s", "mPa*s", "mPa s", "mPas", "cP");
    add(1, Dimension.DENSITY, "kg/m³", "kg/m3", "kg/m^3");
    add(1, Dimension.FORCE, "N");
    add(1e-3, Dimension.FORCE, "mN");
    add(1, Dimension.TORQUE, "N·m", "N.m", "N*m", "N m", "Nm");
    add(1e-3, Dimension.TORQUE, "mN·m", "mN.m", "mN*m", "mN m", "mNm");
    add(1, Dimension.FLOW_RATE, "m³/s", "m3/s", "m^3/s");
    add(1e-3, Dimension.FLOW_RATE, "L/s", "l/s");
    add(1e-6, Dimension.FLOW_RATE, "mL/s", "ml/s", "cm³/s", "cm3/s", "cm^3/s");
    // A flat tank stands for a slice one metre deep.
    add(1, Dimension.FORCE, "N/m");
    add(1, Dimension.TORQUE, "N·m/m", "N.m/m", "N*m/m", "Nm/m");
    add(1, Dimension.FLOW_RATE, "m²/s", "m2/s", "m^2/s");
    add(1e-4, Dimension.FLOW_RATE, "cm²/s", "cm2/s", "cm^2/s");
    add(1, Dimension.TEMPERATURE, "°C", "C");
  }

  private static void add(double factor, Dimension dimension, String... texts) {
    for (String text : texts) {
      SPELLINGS.add(new Spelling(text, new Unit(texts[0], factor, dimension)));
    }
  }

  /** The SI unit of a dimension. */
  public static Unit standard(Dimension dimension) {
    if (dimension.equals(Dimension.NONE)) {
      return NONE;
    }
    return SPELLINGS.stream()
        .map(Spelling::unit)
        .filter(unit -> unit.factor == 1 && unit.dimension.equals(dimension))
        .findFirst()
        .orElseGet(() -> new Unit(powers(dimension), 1, dimension));
  }

  /** The same in a tank of 2 or 3 dimensions. In 2D some are for each metre of depth. */
  public static Unit standard(Dimension dimension, int dimensions) {
    String flat = dimensions == 2 ? FOR_EACH_METRE.get(dimension) : null;
    return flat == null ? standard(dimension) : new Unit(flat, 1, dimension);
  }

  private static String powers(Dimension dimension) {
    return (power("kg", dimension.kilogram())
            + power("m", dimension.metre())
            + power("s", dimension.second())
            + power("K", dimension.degree()))
        .strip();
  }

  private static String power(String base, int exponent) {
    return exponent == 0 ? "" : " " + base + (exponent == 1 ? "" : "^" + exponent);
  }

  /** The usual spelling of each unit. */
  public static List<String> symbols() {
    return SPELLINGS.stream().map(spelling -> spelling.unit.symbol).distinct().toList();
  }

  /** The unit with exactly this spelling. */
  public static Optional<Unit> named(String text) {
    return SPELLINGS.stream().filter(s -> s.text.equals(text)).map(Spelling::unit).findFirst();
  }

  /** The longest spelling of a unit that starts at an index and ends a word; empty if none. */
  public static String spellingAt(String text, int index) {
    String best = "";
    for (Spelling spelling : SPELLINGS) {
      int end = index + spelling.text.length();
      if (spelling.text.length() > best.length()
          && text.startsWith(spelling.text, index)
          && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)))) {
        best = spelling.text;
      }
    }
    return best;
  }
}
