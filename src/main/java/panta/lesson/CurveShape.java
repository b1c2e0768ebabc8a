package panta.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import panta.text.BadInputException;
import panta.text.Suggestions;

/** The words for what a curve does. Heights and thresholds are shares of the graph's height. */
public enum CurveShape {
  FLAT,
  WAITS,
  RISES,
  FALLS,
  OVERSHOOTS,
  DIPS,
  OSCILLATES,
  FLAT_TOP,
  ROUND_TOP,
  LEVELS_OFF,
  KEEPS_RISING,
  KEEPS_FALLING,
  STRAIGHT,
  STEEPENS,
  FLATTENS,
  STARTS_AT_ZERO,
  STARTS_ABOVE_ZERO,
  ENDS_AT_ZERO;

  /** A change that a hand does not make by accident. */
  private static final double MEANT = 0.06;

  /** A drift that still looks level. */
  private static final double LEVEL = 0.03;

  /** As lessons write it. */
  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /**
   * Reads a list such as "rises, levels off".
   *
   * @throws BadInputException at an unknown word
   */
  static List<CurveShape> parse(String text) {
    List<String> known = Arrays.stream(values()).map(CurveShape::words).toList();
    List<CurveShape> shapes = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      String word = part.toLowerCase(Locale.ROOT).replaceAll("[\\s-]+", " ").strip();
      int index = known.indexOf(word.equals("peaks") ? OVERSHOOTS.words() : word);
      if (index < 0) {
        throw new BadInputException(
            "There is no shape " + Suggestions.quote(word) + ".", Suggestions.hint(word, known));
      }
      shapes.add(values()[index]);
    }
    return List.copyOf(shapes);
  }

  /** Some shapes as lessons write them. */
  public static String words(List<CurveShape> shapes) {
    return shapes.stream().map(shape -> shape.words()).collect(Collectors.joining(", "));
  }

  /** Whether it is a turn, which a sketch must not have unless the true curve does. */
  boolean isTurn() {
    return this == OVERSHOOTS || this == DIPS || this == OSCILLATES;
  }

  /** Whether it is about how the curve runs, and not about its level or its details. */
  boolean isCourse() {
    return !EnumSet.of(WAITS, FLAT_TOP, ROUND_TOP, STARTS_AT_ZERO, STARTS_ABOVE_ZERO, ENDS_AT_ZERO)
        .contains(this);
  }

  /** Whether a curve has this shape, with every threshold multiplied by a scale. */
  boolean fits(CurveOutline curve, double scale) {
    double meant = MEANT * scale;
    double level = LEVEL * scale;
    double rise = curve.end() - curve.start();
    boolean moves = curve.range(0, 1) > meant;
    boolean peaks = curve.highest() - Math.max(curve.start(), curve.end()) > meant;
    boolean oneWay = Math.abs(rise) > meant && curve.turns(meant) == 0;
    double bend = Math.max(level, 0.07 * scale * Math.abs(rise));
    return switch (this) {
      case FLAT -> !moves;
      case WAITS -> moves && curve.range(0, 0.15) <= level;
      case RISES -> rise > meant;
      case FALLS -> rise < -meant;
      case OVERSHOOTS -> peaks;
      case DIPS -> Math.min(curve.start(), curve.end()) - curve.lowest() > meant;
      case OSCILLATES -> curve.turns(meant) >= 3;
      case FLAT_TOP -> peaks && curve.shareAtTop() >= 0.3 * scale;
      case ROUND_TOP -> peaks && curve.shareAtTop() < 0.3 * scale;
      case LEVELS_OFF ->
          moves && curve.range(2.0 / 3, 1) <= Math.max(level, 0.1 * scale * curve.range(0, 1));
      case KEEPS_RISING -> curve.end() - curve.at(2.0 / 3) > level;
      case KEEPS_FALLING -> curve.at(2.0 / 3) - curve.end() > level;
      case STRAIGHT -> Math.abs(curve.bow()) <= bend;
      case STEEPENS -> oneWay && curve.bow() * Math.signum(rise) < -bend;
      case FLATTENS -> oneWay && curve.bow() * Math.signum(rise) > bend;
      case STARTS_AT_ZERO -> Math.abs(curve.start() - curve.zero()) <= meant;
      case STARTS_ABOVE_ZERO -> curve.start() - curve.zero() > meant;
      case ENDS_AT_ZERO -> Math.abs(curve.end() - curve.zero()) <= meant;
    };
  }
}
