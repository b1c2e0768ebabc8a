package panta.rheology;

import panta.text.Numbers;

/**
 * One number of a model, declared once. Sliders, file keys, fits and listings follow from it.
 *
 * @param key its name in files and on the command line
 * @param name its name in everyday words
 * @param symbol its symbol in plain Unicode
 * @param unit its SI unit, empty if it has none
 * @param meaning one sentence on what it does
 * @param min the low end of its slider; a typed value may lie beyond it
 * @param max the high end of its slider
 * @param typical where the slider starts, and the value of a {@link Need#DEFAULTED} parameter
 * @param need whether a file must give it
 * @param zeroAllowed whether 0 is valid; negative values are valid only if the slider reaches them
 * @param role what it does to the curve, which decides its handle on the plots
 * @param ceiling the highest valid value
 * @param replaces the key of a parameter that this one may stand in for; empty if none
 */
public record Parameter(
    String key,
    String name,
    String symbol,
    String unit,
    String meaning,
    double min,
    double max,
    double typical,
    Need need,
    boolean zeroAllowed,
    Role role,
    double ceiling,
    String replaces) {
  /** In °C. */
  private static final double ABSOLUTE_ZERO = -273.15;

  /** Whether a file must give a parameter. */
  public enum Need {
    REQUIRED,
    /** Takes its typical value when absent. */
    DEFAULTED,
    /** The model changes form when it is absent. */
    OPTIONAL
  }

  /** The feature of the curve that a parameter moves. */
  public enum Role {
    YIELD_STRESS,
    /** Raises or lowers the flowing part of the curve. */
    LEVEL,
    /** Tilts the curve on logarithmic axes. */
    SLOPE,
    LOW_RATE_PLATEAU,
    HIGH_RATE_PLATEAU,
    /** Moves the bend along the shear-rate axis. */
    KNEE,
    OTHER
  }

  /** Whether its range is wide enough to need a logarithmic slider. */
  public boolean logarithmic() {
    return min > 0 && max / min >= 100;
  }

  /** A required, positive parameter with no handle, whose slider runs from 0 to 1. */
  static Parameter of(String key, String name, String symbol, String unit, String meaning) {
    return new Parameter(
        key, name, symbol, unit, meaning, 0, 1, 1, Need.REQUIRED, false, Role.OTHER, 1e30, "");
  }

  Parameter slider(double low, double high, double start) {
    return new Parameter(
        key,
        name,
        symbol,
        unit,
        meaning,
        low,
        high,
        start,
        need,
        zeroAllowed,
        role,
        ceiling,
        replaces);
  }

  Parameter startingAt(double start) {
    return slider(min, max, start);
  }

  Parameter as(Need changed) {
    return new Parameter(
        key,
        name,
        symbol,
        unit,
        meaning,
        min,
        max,
        typical,
        changed,
        zeroAllowed,
        role,
        ceiling,
        replaces);
  }

  Parameter as(Role changed) {
    return new Parameter(
        key,
        name,
        symbol,
        unit,
        meaning,
        min,
        max,
        typical,
        need,
        zeroAllowed,
        changed,
        ceiling,
        replaces);
  }

  Parameter orZero() {
    return new Parameter(
        key, name, symbol, unit, meaning, min, max, typical, need, true, role, ceiling, replaces);
  }

  Parameter atMost(double highest) {
    return new Parameter(
        key,
        name,
        symbol,
        unit,
        meaning,
        min,
        max,
        typical,
        need,
        zeroAllowed,
        role,
        highest,
        replaces);
  }

  /** The same parameter of a later mode, with no handle. */
  Parameter numbered(int mode) {
    StringBuilder subscript = new StringBuilder();
    Integer.toString(mode).chars().forEach(digit -> subscript.append((char) ('₀' + digit - '0')));
    return new Parameter(
        key + "-" + mode,
        name + " " + mode,
        symbol + subscript,
        unit,
        meaning,
        min,
        max,
        typical,
        need,
        zeroAllowed,
        Role.OTHER,
        ceiling,
        replaces);
  }

  Parameter insteadOf(Parameter other) {
    return new Parameter(
        key,
        name,
        symbol,
        unit,
        meaning,
        min,
        max,
        typical,
        Need.OPTIONAL,
        zeroAllowed,
        role,
        ceiling,
        other.key);
  }

  /**
   * Returns the value if it is valid.
   *
   * @throws InvalidParameterException if it is out of bounds or not a number
   */
  public double check(double value) {
    if (!Double.isFinite(value)) {
      throw refusal("must be a finite number", value);
    }
    if (unit.equals("°C") && value < ABSOLUTE_ZERO) {
      throw refusal("must be at least " + withUnit(ABSOLUTE_ZERO), value);
    }
    if (min >= 0 && (value < 0 || (value == 0 && !zeroAllowed))) {
      throw refusal(zeroAllowed ? "must be 0 or more" : "must be above 0", value);
    }
    if (value > ceiling) {
      throw refusal("must be at most " + withUnit(ceiling), value);
    }
    return value;
  }

  private InvalidParameterException refusal(String rule, double value) {
    return new InvalidParameterException(
        key, key + " " + rule + ", but is " + Numbers.format(value, 5) + ". " + advice());
  }

  /** The range to try, as a sentence. */
  String advice() {
    return "Try a value from " + Numbers.format(min, 5) + " to " + withUnit(max) + ".";
  }

  String withUnit(double value) {
    return (Numbers.format(value, 5) + " " + unit).strip();
  }
}
