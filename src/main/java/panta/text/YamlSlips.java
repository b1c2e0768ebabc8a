package panta.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds slips of typing that the YAML parser stumbles over only on a later line. */
final class YamlSlips {
  /** What word processors and other notations put where YAML wants "- ". */
  private static final Pattern BULLET = Pattern.compile(" *+([–—−‐‑•·◦▪●*+]|\\d++[.)])[ \\t].*");

  private static final Pattern TIGHT_DASH = Pattern.compile(" *+-[\\p{L}{].*");
  private static final Pattern WRONG_SIGN =
      Pattern.compile(" *+(?:- )?([\\p{L}][\\p{L}\\d_-]*+) *+([=;：]|:(?=[^ /])).*");
  private static final Pattern KEY = Pattern.compile("( *+(?:- ++)*+)[^:]*+:(?: ++([^#].*)?.*)?");

  private final List<String> lines;
  private final String file;
  private final int linesBefore;

  YamlSlips(String text, String file, int linesBefore) {
    this.lines = text.lines().toList();
    this.file = file;
    this.linesBefore = linesBefore;
  }

  /**
   * The slip behind a complaint about some lines, which are counted from 0.
   *
   * @param colon whether the complaint is of a colon in what the parser took for running text
   */
  Optional<BadInputException> near(int failed, boolean colon) {
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    int last = Math.min(failed, lines.size() - 1);
    int first = last;
    int above = previous(last);
    while (above >= 0 && !KEY.matcher(lines.get(above)).matches()) {
      first = above;
      above = previous(above);
    }
    // Further lines of a text stand deeper than its key, and may hold anything.
    boolean inText = above >= 0 && hasValue(above) && indent(first) > keyColumn(above);
    Optional<BadInputException> slip = above < 0 ? Optional.empty() : bullet(above);
    for (int line = first; line <= last && slip.isEmpty() && (!inText || first == last); line++) {
      int at = line;
      slip = bullet(at).or(() -> sign(at));
    }
    if (slip.isPresent() || !colon) {
      return slip;
    }
    if (first < last && !inText) {
      return error(
          first,
          "This line is plain text, where a 'key: value' should stand.",
          "Start it with # to make it a comment, or give it a key, as in 'title: …'.");
    }
    if (first == last && inText && lines.get(last).matches(" *+[\\p{L}\\d_-]++:( .*)?")) {
      return error(
          last,
          "This line is indented under line "
              + (linesBefore + above + 1)
              + ", which already has a value.",
          "Line the two up, or start each item of a list with '- '. If it is text, put it in quotes.");
    }
    return Optional.empty();
  }

  /** The slip of a line that starts with another mark than YAML's for the item of a list. */
  private Optional<BadInputException> bullet(int line) {
    String text = line < lines.size() ? lines.get(line) : "";
    Matcher bullet = BULLET.matcher(text);
    if (bullet.matches()) {
      return error(
          line,
          "This item starts with '"
              + bullet.group(1)
              + "', which is not the hyphen that a list needs.",
          "Type '- ' in its place.");
    }
    return TIGHT_DASH.matcher(text).matches()
        ? error(line, "This item has no space after its hyphen.", "Start it with '- '.")
        : Optional.empty();
  }

  private Optional<BadInputException> sign(int line) {
    Matcher sign = WRONG_SIGN.matcher(lines.get(line));
    if (!sign.matches()) {
      return Optional.empty();
    }
    return error(
        line,
        sign.group(2).equals(":")
            ? "This line has no colon and space after its key."
            : "This line has '" + sign.group(2) + "' after its key, in place of a plain colon.",
        "Write it as " + Suggestions.quote(sign.group(1) + ": …") + ".");
  }

  /** The nearest line above that says something; −1 if there is none. */
  private int previous(int line) {
    int above = line - 1;
    while (above >= 0 && lines.get(above).matches(" *+(#.*|---)?")) {
      above--;
    }
    return above;
  }

  private boolean hasValue(int line) {
    Matcher key = KEY.matcher(lines.get(line));
    return key.matches() && key.group(2) != null;
  }

  private int keyColumn(int line) {
    Matcher key = KEY.matcher(lines.get(line));
    return key.matches() ? key.end(1) : 0;
  }

  private int indent(int line) {
    return lines.get(line).length() - lines.get(line).stripLeading().length();
  }

  private Optional<BadInputException> error(int line, String problem, String fix) {
    return Optional.of(new BadInputException(file, linesBefore + line + 1, problem, fix));
  }
}
