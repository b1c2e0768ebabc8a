package panta.lesson;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;
import panta.text.YamlNode;
import panta.text.expression.Arithmetic;

/** The values of a header's "numbers" for one learner, which fill each {{name}} of the lesson. */
final class DrawnNumbers {
  /** LaTeX has double braces too, but round a backslash. */
  static final Pattern HOLE = Pattern.compile("\\{\\{([^{}\\\\\\n]{1,200})}}");

  private static final int MOST = 30;
  private static final int LONGEST_LIST = 20;
  private static final Pattern RANGE = Pattern.compile("(\\S+) +to +(\\S+)");

  private final Map<String, Double> values = new LinkedHashMap<>();
  private int longestList;

  DrawnNumbers(String text, String file, Draw draw) {
    YamlNode header = MarkdownFile.header(HOLE.matcher(text).replaceAll("1"), file);
    for (YamlNode node : header.find("numbers").map(YamlNode::entries).orElse(Map.of()).values()) {
      if (values.size() == MOST
          || !node.key().matches("\\p{L}[\\p{L}\\d_]*")
          || isTaken(node.key())) {
        throw node.error(
            "A lesson has at most " + MOST + " numbers, each named by a word of its own.",
            "Use letters and digits, and not the name of a constant or a function.");
      }
      values.put(node.key(), node.isList() ? fromList(node, draw) : fromRange(node, draw));
    }
  }

  private static boolean isTaken(String name) {
    try {
      return Arithmetic.parse(name, List.of(name)).names().isEmpty();
    } catch (BadInputException e) {
      return true;
    }
  }

  private double fromList(YamlNode node, Draw draw) {
    double[] listed = node.numbers();
    if (listed.length == 0 || listed.length > LONGEST_LIST) {
      throw node.error(
          "A list has from 1 to " + LONGEST_LIST + " numbers.", "Or give a range: '20 to 80'.");
    }
    longestList = Math.max(longestList, listed.length);
    return listed[draw.pick(node.key(), listed.length)];
  }

  /** In round steps, of which the range has from 20 to 200. */
  private double fromRange(YamlNode node, Draw draw) {
    Matcher range = RANGE.matcher(node.text().strip());
    double low = range.matches() ? Numbers.parse(range.group(1)).orElse(Double.NaN) : Double.NaN;
    double high = range.matches() ? Numbers.parse(range.group(2)).orElse(Double.NaN) : Double.NaN;
    if (!(high - low > 1e-15 && high - low < 1e15)) {
      throw node.error(
          "This is not a range or a list of numbers.",
          "Write '20 to 80' or '[1, 2, 5]', with no unit.");
    }
    longestList = Math.max(longestList, 2);
    double step = Math.pow(10, Math.floor(Math.log10((high - low) / 20) + 1e-9));
    int steps = (int) ((high - low) / step + 1e-6);
    return Numbers.round(low + step * draw.pick(node.key(), steps + 1), 12);
  }

  /** How many draws it takes to see both ends of each range and all of each list; 0 with none. */
  int variants() {
    return longestList;
  }

  /** The values in words, such as "tau = 35". */
  List<String> described() {
    return values.entrySet().stream()
        .map(one -> one.getKey() + " = " + Numbers.format(one.getValue()))
        .toList();
  }

  /** A lesson with no numbers is left as it is. */
  String fill(String text, String file) {
    if (values.isEmpty()) {
      return text;
    }
    return HOLE.matcher(text)
        .replaceAll(
            hole -> {
              try {
                return value(hole.group(1).strip());
              } catch (BadInputException e) {
                int line =
                    1 + (int) text.chars().limit(hole.start()).filter(c -> c == '\n').count();
                throw new BadInputException(file, line, e.problem(), e.fix());
              }
            });
  }

  private String value(String formula) {
    Double own = values.get(formula);
    double value = own != null ? own : Arithmetic.parse(formula, values.keySet()).evaluate(values);
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          Suggestions.quote(formula) + " has no value with " + String.join(", ", described()) + ".",
          "Narrow the numbers' ranges.");
    }
    return own != null ? Numbers.format(value) : Numbers.format(value, 4);
  }
}
