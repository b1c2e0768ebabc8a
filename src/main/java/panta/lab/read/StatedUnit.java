package panta.lab.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text parted into a name and a unit.
 *
 * @param unit as written, known or not, without its factor; empty if none is stated
 * @param factor the power of ten that is part of the unit
 * @param looseFactor one that stands apart from the unit, as written; empty if none
 */
record StatedUnit(String name, String unit, double factor, String looseFactor) {
  private static final int MOST_WORDS_IN_A_UNIT = 4;
  private static final Pattern BRACKETS =
      Pattern.compile("\\[[^\\[\\]]*+]|\\((?:[^()]++|\\([^()]*+\\))*+\\)|\\{[^{}]*+}");
  private static final Pattern WORD = Pattern.compile("[^\\s_,;:=/.]++|/");
  private static final Pattern FOREIGN_UNIT =
      Pattern.compile(
          "c?st|m{1,2}2/s|rpm|rps|rad/s|rad/sec|u/min|tr/min|ob/min|%|au|pa/s|1/[km]?pa|[mu]nm|c/min");

  /** Where people put a unit without brackets. */
  private static final Pattern UNIT_PLACE =
      Pattern.compile("(?<=\\S\\S)(?: ?/ ?| in )(\\p{L}[^\\s/]{1,9}(?:/\\S{1,6}| s)?) *$");

  /** Whether a text is a unit and nothing else, of a flow curve or often seen beside one. */
  static boolean isFlowUnit(String text) {
    String key = ColumnUnit.key(text);
    return ColumnUnit.isOfFlow(key) || FOREIGN_UNIT.matcher(key).matches();
  }

  static StatedUnit in(String text, Predicate<String> isUnit) {
    List<MatchResult> brackets = BRACKETS.matcher(text).results().toList();
    for (int i = brackets.size() - 1; i >= 0; i--) {
      MatchResult bracket = brackets.get(i);
      String inside = inside(bracket).replaceFirst("^in ", "");
      String name = text.substring(0, bracket.start()) + " " + text.substring(bracket.end());
      Optional<Factor> factor = Factor.inUnit(inside).filter(one -> isUnit.test(one.rest()));
      if (factor.isPresent()) {
        return of(name, factor.get().rest(), factor.get().value());
      }
      if (isUnit.test(inside)) {
        return of(name, inside, 1);
      }
    }
    String outside = BRACKETS.matcher(text).replaceAll(" ");
    String aside = String.join(" ", brackets.stream().map(MatchResult::group).toList());
    String unit = bareUnit(outside, isUnit);
    if (!unit.isEmpty()) {
      int at = outside.lastIndexOf(unit);
      String before = outside.substring(0, at);
      Factor factor =
          Factor.beforeUnit(before).orElse(new Factor(1, before.replaceFirst("\\sin\\s$", "")));
      String name = factor.rest() + " " + outside.substring(at + unit.length());
      return new StatedUnit(name, unit, factor.value(), Factor.loose(name + aside));
    }
    if (brackets.isEmpty()) {
      Matcher place = UNIT_PLACE.matcher(text);
      boolean unknown =
          place.find()
              && Heading.flowQuantity(Vocabulary.fold(text.substring(0, place.start()))) != null
              && Heading.flowQuantity(Vocabulary.fold(place.group(1))) == null;
      return of(text, unknown ? place.group(1) : "", 1);
    }
    String last = inside(brackets.get(brackets.size() - 1));
    boolean argument = last.matches("[twωfδ]|delta|omega") && !outside.isBlank();
    unit = argument || Heading.flowQuantity(Vocabulary.fold(last)) != null ? "" : last;
    String name = argument || unit.length() > 3 || outside.isBlank() ? text : outside;
    return new StatedUnit(name, unit, 1, Factor.loose(text));
  }

  private static StatedUnit of(String name, String unit, double factor) {
    return new StatedUnit(name, unit, factor, Factor.loose(name));
  }

  private static String inside(MatchResult bracket) {
    return bracket.group().substring(1, bracket.group().length() - 1).strip();
  }

  /** The longest run of words after the first that spells a unit, as in viscosity_mPa_s. */
  private static String bareUnit(String text, Predicate<String> isUnit) {
    List<MatchResult> words = WORD.matcher(text).results().toList();
    for (int length = MOST_WORDS_IN_A_UNIT + 1; length > 0; length--) {
      for (int first = words.size() - length; first > 0; first--) {
        int last = first + length - 1;
        String run = text.substring(words.get(first).start(), words.get(last).end());
        boolean divided = last + 1 < words.size() && words.get(last + 1).group().equals("/");
        if (!divided && !run.startsWith("/ ") && isUnit.test(run)) {
          return run;
        }
      }
    }
    return "";
  }
}
