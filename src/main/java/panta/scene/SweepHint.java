package panta.scene;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.measure.Measure;
import panta.text.Suggestions;
import panta.text.YamlNode;

/**
 * The sweep that a scene's file suggests.
 *
 * @param variable the name of one of its parameters, or of its main material's
 * @param subject an instrument's or a body's name; null for all the material
 */
public record SweepHint(
    String variable, List<Double> values, Measure measure, @Nullable String subject) {
  private static final int MOST_VALUES = 100;

  /** What it reads, in the words of claims. */
  public String reading() {
    if (subject == null) {
      return measure.word();
    }
    return measure.word() + " of " + (subject.matches("\\p{L}+") ? subject : '"' + subject + '"');
  }

  static SweepHint read(YamlNode node) {
    node.allowOnly("vary", "values", "measure");
    List<YamlNode> values = node.get("values").items();
    if (values.isEmpty() || values.size() > MOST_VALUES) {
      throw node.get("values")
          .error("A scene's sweep has 1 to " + MOST_VALUES + " values.", "Write [2, 5, 9].");
    }
    String[] words = node.get("measure").text().strip().split("\\s+of\\s+", 2);
    List<String> known =
        Arrays.stream(Measure.values())
            .filter(measure -> measure.needs().isEmpty())
            .map(Measure::word)
            .toList();
    if (!known.contains(words[0])) {
      throw node.get("measure")
          .error(
              "A scene's sweep cannot read " + Suggestions.quote(words[0]) + ".",
              "Write it like 'flow-rate of meter'. " + Suggestions.hint(words[0], known));
    }
    return new SweepHint(
        node.get("vary").text().strip(),
        values.stream().map(YamlNode::number).toList(),
        Measure.named(words[0]).orElseThrow(),
        words.length > 1 ? words[1].replace("\"", "") : null);
  }
}
