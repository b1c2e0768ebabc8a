package panta.lab.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the text above a column says of it.
 *
 * @param text as written, with the unit from a row below in brackets
 * @param words the folded name, without its unit
 * @param named the quantity that the name gives, if any
 * @param unitText the unit as written, known or not; empty if none is stated
 */
record Heading(
    String text, String words, Kind kind, @Nullable ColumnQuantity named, String unitText) {
  /** What a name is the name of. */
  enum Kind {
    FLOW,
    OSCILLATION,
    TIME,
    OTHER,
    /** Empty, or a placeholder such as x. */
    UNNAMED,
    UNKNOWN
  }

  private static final int MOST_WORDS_IN_A_UNIT = 4;
  private static final Pattern BRACKETS =
      Pattern.compile("\\[[^\\[\\]]*+]|\\((?:[^()]++|\\([^()]*+\\))*+\\)");
  private static final Pattern WORD = Pattern.compile("[^\\s_,;:/.]++|/");
  private static final Pattern FOREIGN_UNIT =
      Pattern.compile("c?st|m{1,2}2/s|rpm|rps|rad/s|u/min|tr/min|%|au|pa/s|[mu]nm|c/min");

  static Heading of(String text) {
    String name = text;
    String unit = "";
    List<MatchResult> brackets = BRACKETS.matcher(text).results().toList();
    for (MatchResult bracket : brackets) {
      if (isUnit(inside(bracket))) {
        unit = inside(bracket);
        name = text.substring(0, bracket.start()) + " " + text.substring(bracket.end());
      }
    }
    if (unit.isEmpty()) {
      String outside = BRACKETS.matcher(text).replaceAll(" ");
      unit = bareUnit(outside);
      int at = outside.lastIndexOf(unit);
      if (!unit.isEmpty()) {
        name = outside.substring(0, at).replaceFirst("\\sin\\s$", "");
        name += " " + outside.substring(at + unit.length());
      } else if (!brackets.isEmpty()) {
        String last = inside(brackets.get(brackets.size() - 1));
        unit = quantity(Vocabulary.fold(last)) == null ? last : "";
        name = unit.length() > 3 || outside.isBlank() ? text : outside;
      }
    }
    String words = Vocabulary.fold(name);
    ColumnQuantity quantity = quantity(words);
    Kind kind = kind(words, quantity);
    return new Heading(text, words, kind, kind == Kind.FLOW ? quantity : null, unit);
  }

  /** Whether a text is a unit and nothing else, be it of a flow curve or not. */
  static boolean isUnit(String text) {
    return ColumnUnit.named(text).isPresent()
        || FOREIGN_UNIT.matcher(ColumnUnit.key(text)).matches();
  }

  private static String inside(MatchResult bracket) {
    return bracket.group().substring(1, bracket.group().length() - 1).strip();
  }

  /** The longest run of words after the first that spells a unit, as in viscosity_mPa_s. */
  private static String bareUnit(String text) {
    List<MatchResult> words = new ArrayList<>(WORD.matcher(text).results().toList());
    for (int length = MOST_WORDS_IN_A_UNIT + 1; length > 0; length--) {
      for (int first = words.size() - length; first > 0; first--) {
        int last = first + length - 1;
        String run = text.substring(words.get(first).start(), words.get(last).end());
        boolean divided = last + 1 < words.size() && words.get(last + 1).group().equals("/");
        if (!divided && isUnit(run)) {
          return run;
        }
      }
    }
    return "";
  }

  private static @Nullable ColumnQuantity quantity(String words) {
    if (Vocabulary.VISCOSITY.isIn(words)) {
      return ColumnQuantity.VISCOSITY;
    }
    if (Vocabulary.STRESS.isIn(words)) {
      return ColumnQuantity.STRESS;
    }
    return Vocabulary.RATE.isIn(words) ? ColumnQuantity.RATE : null;
  }

  private static Kind kind(String words, @Nullable ColumnQuantity quantity) {
    if (Vocabulary.OSCILLATION.isIn(words)) {
      return Kind.OSCILLATION;
    }
    if (Vocabulary.OTHER_KIND.isIn(words)) {
      return Kind.OTHER;
    }
    if (quantity != null) {
      return Kind.FLOW;
    }
    if (Vocabulary.TIME.isIn(words)) {
      return Kind.TIME;
    }
    if (Vocabulary.RECORDED.isIn(words)) {
      return Kind.OTHER;
    }
    return words.isEmpty() || Vocabulary.PLACEHOLDER.isIn(words) ? Kind.UNNAMED : Kind.UNKNOWN;
  }

  Optional<ColumnUnit> unit() {
    return ColumnUnit.named(unitText);
  }

  boolean isRecognised() {
    return kind != Kind.UNKNOWN && kind != Kind.UNNAMED;
  }

  /** The quantity that its unit alone gives, where its name says nothing. */
  Optional<ColumnQuantity> implied() {
    boolean frequency = ColumnUnit.key(unitText).equals("hz");
    return isRecognised() || frequency ? Optional.empty() : unit().map(ColumnUnit::quantity);
  }
}
