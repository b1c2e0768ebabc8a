package panta.lab.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units that files state, with their spellings once signs and spaces are taken out. */
public enum ColumnUnit {
  PER_SECOND(UnitKind.RATE, "1/s", 1, "/s s1 1s 1/sec /sec sec1 pers persec persecond invs hz"),
  PER_MINUTE(UnitKind.RATE, "1/min", 1.0 / 60, "/min min1 1min permin perminute"),
  PER_HOUR(UnitKind.RATE, "1/h", 1.0 / 3600, "/h h1 1/hr"),
  PER_MILLISECOND(UnitKind.RATE, "1/ms", 1e3, "ms1"),
  PASCAL(UnitKind.STRESS, "Pa", 1, "n/m2 nm2 pascal pascals"),
  MICROPASCAL(UnitKind.STRESS, "µPa", 1e-6, "upa"),
  MILLIPASCAL(UnitKind.STRESS, "mPa", 1e-3, "mn/m2 millipascal"),
  HECTOPASCAL(UnitKind.STRESS, "hPa", 100, "mbar"),
  KILOPASCAL(UnitKind.STRESS, "kPa", 1e3, "kn/m2 kilopascal"),
  MEGAPASCAL(UnitKind.STRESS, "MPa", 1e6, "n/mm2 megapascal"),
  GIGAPASCAL(UnitKind.STRESS, "GPa", 1e9, ""),
  DYNE(
      UnitKind.STRESS,
      "dyn/cm²",
      0.1,
      "dyne/cm2 dynes/cm2 d/cm2 dyncm2 dynecm2 dynpercm2 dpa din/cm2 dinas/cm2"),
  BAR(UnitKind.STRESS, "bar", 1e5, ""),
  PSI(UnitKind.STRESS, "psi", 6894.757293168, "lbf/in2"),
  POUND_PER_FOOT(UnitKind.STRESS, "lbf/ft²", 47.880258980, "lb/ft2 psf"),
  OILFIELD(UnitKind.STRESS, "lbf/100 ft²", 0.47880258980, "lb/100ft2 lbs/100ft2"),
  PASCAL_SECOND(UnitKind.VISCOSITY, "Pa·s", 1, "pasec paxs ns/m2 kg/ms kg/m/s pascalseconds"),
  MILLIPASCAL_SECOND(UnitKind.VISCOSITY, "mPa·s", 1e-3, "mpasec mpaxs"),
  CENTIPOISE(UnitKind.VISCOSITY, "cP", 1e-3, "cps cpoise centipoise"),
  POISE(UnitKind.VISCOSITY, "P", 0.1, "poise dpas"),
  MICROPASCAL_SECOND(UnitKind.VISCOSITY, "µPa·s", 1e-6, "upas"),
  KILOPASCAL_SECOND(UnitKind.VISCOSITY, "kPa·s", 1e3, ""),
  MEGAPASCAL_SECOND(UnitKind.VISCOSITY, "MPa·s", 1e6, ""),
  RADIAN_PER_SECOND(
      UnitKind.FREQUENCY, "rad/s", 1, "rad/sec rads1 rads radpers radpersec radians/s"),
  HERTZ(UnitKind.FREQUENCY, "Hz", 2 * Math.PI, "hertz gc"),
  KILOHERTZ(UnitKind.FREQUENCY, "kHz", 2000 * Math.PI, ""),
  /** Radians or cycles, as the column's name says. */
  PER_SECOND_OF_PHASE(UnitKind.FREQUENCY, "1/s", 1, "/s s1 1s 1/sec sec1"),
  FRACTION(UnitKind.FRACTION, "1", 1, "- – / 1/1 m/m mm/mm fraction unitless none"),
  PERCENT(UnitKind.FRACTION, "%", 0.01, "percent pct"),
  DEGREE(UnitKind.ANGLE, "°", 1, "deg degree degrees o º"),
  RADIAN(UnitKind.ANGLE, "rad", 180 / Math.PI, "radians"),
  SECOND(UnitKind.TIME, "s", 1, "sec secs second seconds"),
  MILLISECOND(UnitKind.TIME, "ms", 1e-3, "msec"),
  MINUTE(UnitKind.TIME, "min", 60, "mins minute minutes"),
  HOUR(UnitKind.TIME, "h", 3600, "hr hrs hour hours"),
  PER_PASCAL(UnitKind.COMPLIANCE, "1/Pa", 1, "/pa pa1 1pa m2/n perpa"),
  PER_KILOPASCAL(UnitKind.COMPLIANCE, "1/kPa", 1e-3, "/kpa kpa1"),
  PER_MILLIPASCAL(UnitKind.COMPLIANCE, "1/mPa", 1e3, "/mpa mpa1"),
  PER_MEGAPASCAL(UnitKind.COMPLIANCE, "1/MPa", 1e-6, ""),
  PER_DYNE(UnitKind.COMPLIANCE, "cm²/dyn", 10, "cm2/dyne"),
  CELSIUS(UnitKind.TEMPERATURE, "°C", 1, "c degc oc celsius degreesc"),
  KELVIN(UnitKind.TEMPERATURE, "K", 1, "°k kelvin"),
  FAHRENHEIT(UnitKind.TEMPERATURE, "°F", 5.0 / 9, "f degf of fahrenheit"),
  RPM(UnitKind.SPEED, "rpm", Math.PI / 30, "1/min /min min1 u/min tr/min ob/min r/min rev/min"),
  RPS(UnitKind.SPEED, "rev/s", 2 * Math.PI, "rps 1/s s1 u/s hz"),
  SPIN(UnitKind.SPEED, "rad/s", 1, "rad/sec rads1"),
  NEWTON_METRE(UnitKind.TORQUE, "N·m", 1, ""),
  MILLINEWTON_METRE(UnitKind.TORQUE, "mN·m", 1e-3, "nmm"),
  MICRONEWTON_METRE(UnitKind.TORQUE, "µN·m", 1e-6, "micronm"),
  NEWTON_CENTIMETRE(UnitKind.TORQUE, "N·cm", 1e-2, ""),
  DYNE_CENTIMETRE(UnitKind.TORQUE, "dyn·cm", 1e-7, "dynecm"),
  DIVISION(UnitKind.DIAL, "divisions", 1, "% ° deg degrees - 1 skt lb/100ft2 lbf/100ft2"),
  CUBIC_METRE_PER_SECOND(UnitKind.FLOW_RATE, "m³/s", 1, "m3s1 m3s"),
  CUBIC_METRE_PER_HOUR(UnitKind.FLOW_RATE, "m³/h", 1.0 / 3600, ""),
  LITRE_PER_SECOND(UnitKind.FLOW_RATE, "L/s", 1e-3, ""),
  LITRE_PER_MINUTE(UnitKind.FLOW_RATE, "L/min", 1e-3 / 60, "lpm"),
  MILLILITRE_PER_SECOND(UnitKind.FLOW_RATE, "mL/s", 1e-6, "cm3/s cc/s mls"),
  MILLILITRE_PER_MINUTE(UnitKind.FLOW_RATE, "mL/min", 1e-6 / 60, "cm3/min cc/min mlmin"),
  MILLILITRE_PER_HOUR(UnitKind.FLOW_RATE, "mL/h", 1e-6 / 3600, ""),
  MICROLITRE_PER_SECOND(UnitKind.FLOW_RATE, "mm³/s", 1e-9, "ul/s"),
  MICROLITRE_PER_MINUTE(UnitKind.FLOW_RATE, "µL/min", 1e-9 / 60, "");

  private static final Pattern SIGNS = Pattern.compile("(?<=.)[^a-z0-9/%]|^[\\s(\\[]");
  private static final Pattern CYRILLIC = Pattern.compile("\\p{IsCyrillic}");
  private static final Pattern MEGA = Pattern.compile("[MМ](Pa|Па|N)");
  private static final Pattern MILLI = Pattern.compile("[mм] ?(Pa|Па|N)");

  /** Cyrillic letters, and the Latin ones that they stand for in a unit. */
  private static final String RUSSIAN = "абгдеикмнопрстуцч";

  private static final String LATIN = "abgdeikmnoppctych";
  private static final Map<String, ColumnUnit> SPELLINGS = new HashMap<>();

  static {
    for (ColumnUnit unit : values()) {
      for (String spelling : (key(unit.symbol) + " " + unit.spellings).strip().split(" ")) {
        SPELLINGS.putIfAbsent(unit.kind + spelling, unit);
      }
    }
  }

  private final UnitKind kind;
  private final String symbol;
  private final double factor;
  private final String spellings;

  ColumnUnit(UnitKind kind, String symbol, double factor, String spellings) {
    this.kind = kind;
    this.symbol = symbol;
    this.factor = factor;
    this.spellings = spellings;
  }

  /** The units of a quantity. The first is the one assumed. */
  public static List<ColumnUnit> of(ColumnQuantity quantity) {
    return Arrays.stream(values()).filter(unit -> unit.kind == quantity.unitKind).toList();
  }

  /** The unit of a quantity that a text spells. */
  public static Optional<ColumnUnit> named(String text, ColumnQuantity quantity) {
    return named(text, quantity.unitKind);
  }

  /** Letter case matters only between milli and mega. */
  static Optional<ColumnUnit> named(String text, UnitKind kind) {
    ColumnUnit unit = SPELLINGS.get(kind + key(text));
    if (unit != null && MEGA.matcher(text).find()) {
      unit =
          switch (unit) {
            case MILLIPASCAL -> MEGAPASCAL;
            case MILLIPASCAL_SECOND -> MEGAPASCAL_SECOND;
            case PER_MILLIPASCAL -> PER_MEGAPASCAL;
            default -> unit;
          };
    }
    return Optional.ofNullable(unit);
  }

  /** Whether a text is a unit of anything. */
  static boolean isAny(String text) {
    String key = key(text);
    return Arrays.stream(UnitKind.values()).anyMatch(kind -> SPELLINGS.containsKey(kind + key));
  }

  /** Whether a {@link #key} spells a shear rate, a stress or a viscosity. */
  static boolean isOfFlow(String key) {
    return ColumnQuantity.FLOW.stream().anyMatch(one -> SPELLINGS.containsKey(one.unitKind + key));
  }

  /** Whether letter case has been lost, so that the text could be either mPa or MPa. */
  static boolean milliOrMega(String text) {
    return key(text).matches("(1?/)?mpa1?|mn/m2")
        && !MEGA.matcher(text).find()
        && !MILLI.matcher(text).find();
  }

  static String key(String text) {
    String plain =
        Normalizer.normalize(text.strip(), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace("âμ", "u")
            .replace("â°", "°")
            .replace('μ', 'u')
            .replace('⁄', '/')
            .replace('∕', '/');
    if (CYRILLIC.matcher(plain).find()) {
      for (int i = 0; i < RUSSIAN.length(); i++) {
        plain = plain.replace(RUSSIAN.charAt(i), LATIN.charAt(i));
      }
      // Cyrillic с is a second, but for the centi of см and сП, and Celsius. Units mix the
      // alphabets.
      plain =
          plain.replace("cek", "sec").replaceAll("(?<![°ge])c(?![mp])", "s").replace("pad", "rad");
    }
    // G (Pa) is a modulus in pascals, and no gigapascal.
    return plain.startsWith("g") && plain.matches("g[^a-z]+pa.*")
        ? plain
        : SIGNS.matcher(plain).replaceAll("");
  }

  public String symbol() {
    return symbol;
  }

  /** A value in this unit as one in the unit that Panta uses: SI, but for °C and degrees. */
  double toSi(double value) {
    return toSi(value, 1);
  }

  /** The same for a value in some multiple of this unit. */
  double toSi(double value, double multiple) {
    double zero = this == KELVIN ? 273.15 : this == FAHRENHEIT ? 32 : 0;
    return factor * multiple == 1 && zero == 0 ? value : tidy((value * multiple - zero) * factor);
  }

  /** Drops the rounding error of one multiplication, so that 419 mPa is 0.419 Pa. */
  static double tidy(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(15)).doubleValue()
        : value;
  }
}
