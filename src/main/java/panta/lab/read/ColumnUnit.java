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
  PER_SECOND(
      ColumnQuantity.RATE, "1/s", 1, "/s s1 1s 1/sec /sec sec1 pers persec persecond invs hz"),
  PER_MINUTE(ColumnQuantity.RATE, "1/min", 1.0 / 60, "/min min1 1min permin perminute"),
  PER_HOUR(ColumnQuantity.RATE, "1/h", 1.0 / 3600, "/h h1 1/hr"),
  PER_MILLISECOND(ColumnQuantity.RATE, "1/ms", 1e3, "ms1"),
  PASCAL(ColumnQuantity.STRESS, "Pa", 1, "n/m2 nm2 pascal pascals"),
  MICROPASCAL(ColumnQuantity.STRESS, "µPa", 1e-6, "upa"),
  MILLIPASCAL(ColumnQuantity.STRESS, "mPa", 1e-3, "mn/m2 millipascal"),
  HECTOPASCAL(ColumnQuantity.STRESS, "hPa", 100, "mbar"),
  KILOPASCAL(ColumnQuantity.STRESS, "kPa", 1e3, "kn/m2 kilopascal"),
  MEGAPASCAL(ColumnQuantity.STRESS, "MPa", 1e6, "n/mm2 megapascal"),
  DYNE(
      ColumnQuantity.STRESS,
      "dyn/cm²",
      0.1,
      "dyne/cm2 dynes/cm2 d/cm2 dyncm2 dynecm2 dynpercm2 dpa"),
  BAR(ColumnQuantity.STRESS, "bar", 1e5, ""),
  PSI(ColumnQuantity.STRESS, "psi", 6894.757293168, "lbf/in2"),
  POUND_PER_FOOT(ColumnQuantity.STRESS, "lbf/ft²", 47.880258980, "lb/ft2 psf"),
  OILFIELD(ColumnQuantity.STRESS, "lbf/100 ft²", 0.47880258980, "lb/100ft2 lbs/100ft2"),
  PASCAL_SECOND(ColumnQuantity.VISCOSITY, "Pa·s", 1, "pasec paxs ns/m2 kg/ms kg/m/s pascalseconds"),
  MILLIPASCAL_SECOND(ColumnQuantity.VISCOSITY, "mPa·s", 1e-3, "mpasec mpaxs"),
  CENTIPOISE(ColumnQuantity.VISCOSITY, "cP", 1e-3, "cps cpoise centipoise"),
  POISE(ColumnQuantity.VISCOSITY, "P", 0.1, "poise dpas"),
  MICROPASCAL_SECOND(ColumnQuantity.VISCOSITY, "µPa·s", 1e-6, "upas"),
  KILOPASCAL_SECOND(ColumnQuantity.VISCOSITY, "kPa·s", 1e3, ""),
  MEGAPASCAL_SECOND(ColumnQuantity.VISCOSITY, "MPa·s", 1e6, "");

  private static final Pattern SIGNS = Pattern.compile("(?<=.)[^a-z0-9/%]|^[\\s(\\[]");
  private static final Map<String, ColumnUnit> SPELLINGS = new HashMap<>();

  static {
    for (ColumnUnit unit : values()) {
      for (String spelling : (key(unit.symbol) + " " + unit.spellings).split(" ")) {
        SPELLINGS.putIfAbsent(spelling, unit);
      }
    }
  }

  private final ColumnQuantity quantity;
  private final String symbol;
  private final double factor;
  private final String spellings;

  ColumnUnit(ColumnQuantity quantity, String symbol, double factor, String spellings) {
    this.quantity = quantity;
    this.symbol = symbol;
    this.factor = factor;
    this.spellings = spellings;
  }

  /** The units of a quantity, the SI one first. */
  public static List<ColumnUnit> of(ColumnQuantity quantity) {
    return Arrays.stream(values()).filter(unit -> unit.quantity == quantity).toList();
  }

  /** The unit that a text spells. Letter case matters only between mPa and MPa. */
  public static Optional<ColumnUnit> named(String text) {
    ColumnUnit unit = SPELLINGS.get(key(text));
    if (text.contains("MPa") && (unit == MILLIPASCAL || unit == MILLIPASCAL_SECOND)) {
      unit = unit == MILLIPASCAL ? MEGAPASCAL : MEGAPASCAL_SECOND;
    }
    return Optional.ofNullable(unit);
  }

  /** Whether letter case has been lost, so that the text could be either mPa or MPa. */
  static boolean milliOrMega(String text) {
    return key(text).equals("mpa") && !text.contains("mPa") && !text.contains("MPa");
  }

  static String key(String text) {
    String plain =
        Normalizer.normalize(text.strip(), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace("мин", "min")
            .replace("па", "pa")
            .replace("сп", "cp")
            .replace('с', 's')
            .replace('м', 'm')
            .replace('к', 'k')
            .replace("âμ", "u")
            .replace('μ', 'u')
            .replace('⁄', '/')
            .replace('∕', '/');
    return SIGNS.matcher(plain).replaceAll("");
  }

  public ColumnQuantity quantity() {
    return quantity;
  }

  public String symbol() {
    return symbol;
  }

  /** A value in this unit as one in 1/s, Pa or Pa·s. */
  double toSi(double value) {
    return factor == 1 ? value : tidy(value * factor);
  }

  /** Drops the rounding error of one multiplication, so that 419 mPa is 0.419 Pa. */
  static double tidy(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(15)).doubleValue()
        : value;
  }
}
