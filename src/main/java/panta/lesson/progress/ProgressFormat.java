package panta.lesson.progress;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import panta.scene.MaterialFiles;
import panta.text.Numbers;
import panta.text.YamlNode;
import panta.text.YamlWriter;

/** The text of a progress file, which holds one lesson. */
final class ProgressFormat {
  static final int FORMAT = 1;

  private ProgressFormat() {}

  static LessonProgress read(YamlNode root) {
    // The last key is required, so that a file cut short is never taken for a whole one.
    root.get("end").flag();
    Map<String, Answer> answers = new TreeMap<>();
    root.get("steps").entries().forEach((step, node) -> answers.put(step, answer(node)));
    return new LessonProgress(
        root.text("place", ""), time(root, "visited"), time(root, "restarted"), answers);
  }

  private static Answer answer(YamlNode node) {
    double[] sketch = node.find("sketch").map(YamlNode::numbers).orElse(new double[0]);
    return new Answer(
        node.items("tries").stream().map(YamlNode::text).toList(),
        node.flag("solved", false),
        node.flag("done", false),
        Arrays.stream(sketch).boxed().toList(),
        node.find("material").map(material -> MaterialFiles.material("", material)),
        time(node, "when"));
  }

  private static long time(YamlNode node, String key) {
    return (long) node.get(key).between(0, 1e15);
  }

  static String write(LessonProgress progress) {
    Map<String, Object> steps = new LinkedHashMap<>();
    progress
        .answers()
        .forEach((step, answer) -> steps.put(step, new YamlWriter.OneLine(keys(answer))));
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("format", FORMAT);
    yaml.put("place", progress.place());
    yaml.put("visited", progress.visited());
    yaml.put("restarted", progress.restarted());
    yaml.put("steps", new YamlWriter.Lines(steps));
    yaml.put("end", true);
    return YamlWriter.file(yaml);
  }

  private static Map<String, Object> keys(Answer answer) {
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
    return yaml;
  }
}
