package panta.lesson;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.lesson.prose.Prose;
import panta.text.YamlNode;

/**
 * What a step asked, kept with each answer so that the answer is never taken for that of another
 * question. A question is its heading, the last paragraph of its text, its options and the names of
 * its scene and materials.
 *
 * @param form names the question as it is put, in every translation and with or without its answer
 * @param key names the question together with its right answer; progress is kept under it
 * @param words its last paragraph, in the learner's language
 * @param options of a choice, in the learner's language
 */
public record Question(String form, String key, String title, String words, List<String> options) {
  private static final int LONGEST = 600;

  static Question of(
      String id, StepSource original, StepSource words, StepSetup setup, @Nullable Task task) {
    if (task == null) {
      return new Question("", id + "~", words.title(), "", List.of());
    }
    List<String> put = new ArrayList<>(List.of(task.getClass().getSimpleName(), asked(original)));
    put.add(setup.source().name());
    put.addAll(setup.names());
    String right = "";
    if (task instanceof Task.Choice choice) {
      put.addAll(options(original));
      right = choice.options().stream().map(Task.Option::ticked).toList().toString();
    } else if (task instanceof Task.Numeric numeric) {
      right = numeric.claim().text();
    } else if (task instanceof Task.Challenge challenge) {
      challenge.goals().forEach(goal -> put.add(goal.claim().text()));
    } else if (task instanceof Task.Sketch sketch && original.settings() != null) {
      YamlNode graph = original.settings().get("sketch");
      put.add(graph.get("x").text() + graph.get("y").text() + LessonValues.logAxes(graph));
      right = CurveShape.words(sketch.shape());
    }
    String form = Digest.of(String.join("\n", put).replaceAll("\\s+", " "));
    return new Question(
        form,
        id + "~" + Digest.of(form + right),
        words.title(),
        cut(asked(words)),
        task instanceof Task.Choice
            ? options(words).stream().map(Question::cut).toList()
            : List.of());
  }

  private static String asked(StepSource step) {
    List<Prose.Block> blocks =
        step.text().blocks().stream()
            .filter(block -> block.form() == Prose.Form.PARAGRAPH)
            .toList();
    return blocks.isEmpty() ? "" : new Prose(List.of(blocks.get(blocks.size() - 1))).plain();
  }

  private static List<String> options(StepSource step) {
    return step.options().stream().map(option -> option.text().plain()).toList();
  }

  private static String cut(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "…";
  }

  /** The place among the options, from 0, of a try such as "2"; -1 if it names none. */
  public int optionOf(String given) {
    int index = given.matches("\\d{1,2}") ? Integer.parseInt(given) - 1 : -1;
    return index < options.size() ? index : -1;
  }

  /** A try in words: the option that it chose, or else itself. */
  public String inWords(String given) {
    return optionOf(given) < 0 ? given : options.get(optionOf(given));
  }
}
