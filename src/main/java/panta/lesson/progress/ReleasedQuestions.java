package panta.lesson.progress;

import java.util.Optional;
import panta.lesson.Question;
import panta.text.Bundled;
import panta.text.Yaml;
import panta.text.YamlNode;

/**
 * The questions of the course as first released. That release stored answers by heading alone, so
 * only this list says what they answered. It never changes.
 */
final class ReleasedQuestions {
  private static final String FILE = "lesson/progress/released-questions.yaml";
  private static final YamlNode LESSONS = Yaml.parse(Bundled.text(FILE).orElseThrow(), FILE);

  private ReleasedQuestions() {}

  static Optional<Question> find(String lesson, String step) {
    return LESSONS.find(lesson).flatMap(steps -> steps.find(step)).map(AnswerFormat::question);
  }
}
