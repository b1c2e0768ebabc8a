package panta.lesson.progress;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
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
    root.get("steps").entries().forEach((step, node) -> answers.put(step, AnswerFormat.read(node)));
    return new LessonProgress(
        root.text("place", ""),
        AnswerFormat.time(root, "visited"),
        AnswerFormat.time(root, "restarted"),
        answers,
        new LessonProgress.Source(root.text("file", ""), root.text("learner", "")));
  }

  static String write(LessonProgress progress) {
    Map<String, Object> steps = new LinkedHashMap<>();
    progress.answers().forEach((step, answer) -> steps.put(step, AnswerFormat.keys(answer)));
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("format", FORMAT);
    yaml.put("place", progress.place());
    yaml.put("visited", progress.visited());
    yaml.put("restarted", progress.restarted());
    if (!progress.source().file().isEmpty()) {
      yaml.put("file", progress.source().file());
      yaml.put("learner", progress.source().learner());
    }
    yaml.put("steps", new YamlWriter.Lines(steps));
    yaml.put("end", true);
    return YamlWriter.file(yaml);
  }
}
