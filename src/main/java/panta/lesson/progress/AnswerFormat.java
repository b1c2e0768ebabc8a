package panta.lesson.progress;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import panta.lesson.Question;
import panta.scene.MaterialFiles;
import panta.text.Numbers;
import panta.text.YamlNode;
import panta.text.YamlWriter;

/** One answer as YAML, in a progress file and in a hand-in. */
public final class AnswerFormat {
  private AnswerFormat() {}

  /**
   * Reads what {@link #keys(Answer)} wrote.
   *
   * @throws BadInputException if it is damaged
   */
  public static Answer read(YamlNode node) {
    double[] sketch = node.find("sketch").map(YamlNode::numbers).orElse(new double[0]);
    Map<String, Double> settings = new HashMap<>();
    node.find("settings")
        .ifPresent(
            set -> set.entries().forEach((name, value) -> settings.put(name, value.number())));
    return new Answer(
        texts(node, "tries"),
        node.flag("solved", false),
        node.flag("done", false),
        Arrays.stream(sketch).boxed().toList(),
        node.find("material").map(material -> MaterialFiles.material("", material)),
        Map.copyOf(settings),
        node.find("asked").map(AnswerFormat::question),
        time(node, "when"));
  }

  static Question question(YamlNode node) {
    return new Question(
        node.text("form", ""),
        node.get("key").text(),
        node.text("title", ""),
        node.text("words", ""),
        texts(node, "options"));
  }

  private static List<String> texts(YamlNode node, String key) {
    return node.items(key).stream().map(YamlNode::text).toList();
  }

  /** In milliseconds since 1970. */
  public static long time(YamlNode node, String key) {
    return (long) node.get(key).between(0, 1e15);
  }

  /** For {@link YamlWriter}. */
  public static YamlWriter.OneLine keys(Answer answer) {
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("when", answer.when());
    yaml.put("done", answer.done());
    yaml.put("solved", answer.solved());
    if (!answer.tries().isEmpty()) {
      yaml.put("tries", answer.tries());
    }
    if (!answer.sketch().isEmpty()) {
      yaml.put(
          "sketch",
          answer.sketch().stream().map(y -> new BigDecimal(Numbers.fixed(y, 3))).toList());
    }
    answer.material().ifPresent(material -> yaml.put("material", MaterialFiles.keys(material)));
    if (!answer.settings().isEmpty()) {
      yaml.put("settings", new TreeMap<>(answer.settings()));
    }
    answer.asked().ifPresent(question -> yaml.put("asked", keys(question)));
    return new YamlWriter.OneLine(yaml);
  }

  static YamlWriter.OneLine keys(Question question) {
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("key", question.key());
    if (!question.form().isEmpty()) {
      yaml.put("form", question.form());
      yaml.put("title", question.title());
      yaml.put("words", question.words());
    }
    if (!question.options().isEmpty()) {
      yaml.put("options", question.options());
    }
    return new YamlWriter.OneLine(yaml);
  }
}
