package panta.lesson.homework;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import panta.lesson.Lesson;
import panta.lesson.Step;
import panta.lesson.Task;
import panta.lesson.homework.MarkedAnswer.Outcome;
import panta.text.Numbers;

/**
 * A folder of hand-ins, marked.
 *
 * @param rows in order of name
 * @param skipped the files that have no row
 */
public record Marking(Lesson lesson, List<Row> rows, List<Skipped> skipped) {
  /**
   * One student.
   *
   * @param file below the folder
   * @param made in milliseconds since 1970, by the student's clock
   * @param answers one for each of the lesson's questions
   * @param notes what the instructor should look into, as sentences
   */
  public record Row(
      String id,
      String name,
      String file,
      long made,
      List<MarkedAnswer> answers,
      List<String> notes) {
    /** The name and the ID, as far as they are known. */
    public String student() {
      return name.isEmpty() || id.isEmpty() ? name + id : name + " (" + id + ")";
    }
  }

  /** A file that is damaged, doubled or foreign. */
  public record Skipped(String file, String reason) {}

  /** A wrong answer, and how many gave it. */
  public record Tally(String mistake, long students) {}

  /** A point for each question, but for those in the student's own words. */
  public int outOf() {
    return (int)
        lesson.questions().stream().filter(step -> !(step.task() instanceof Task.Written)).count();
  }

  public int score(Row row) {
    List<Step> questions = lesson.questions();
    return (int)
        IntStream.range(0, questions.size())
            .filter(i -> row.answers().get(i).earnsPoint(questions.get(i)))
            .count();
  }

  /** How many students came to an outcome at a question, counted from 0. */
  public long count(int question, Outcome outcome) {
    return rows.stream().filter(row -> row.answers().get(question).outcome() == outcome).count();
  }

  /** At most some of a question's wrong answers, commonest first. */
  public List<Tally> commonestWrong(int question, int most) {
    return rows.stream()
        .map(row -> row.answers().get(question))
        .filter(answer -> answer.outcome() == Outcome.WRONG)
        .collect(Collectors.groupingBy(MarkedAnswer::mistake, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(entry -> new Tally(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparingLong(Tally::students).reversed())
        .limit(most)
        .toList();
  }

  /** A question's heading with its step's number, as the student saw it. */
  public String heading(int question) {
    Step step = lesson.questions().get(question);
    return (lesson.steps().indexOf(step) + 1) + ". " + step.title();
  }

  /** The class in a few plain lines: its mean, its commonest wrong answers, and what to look at. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    double mean = rows.stream().mapToInt(this::score).average().orElse(0);
    lines.add(
        "Marked: %d, with a mean of %s out of %d. Files left out: %d."
            .formatted(rows.size(), Numbers.fixed(mean, 1), outOf(), skipped.size()));
    for (int i = 0; i < lesson.questions().size(); i++) {
      for (Tally tally : commonestWrong(i, 1)) {
        lines.add(
            "%s: %d wrong; most often (%d) %s"
                .formatted(heading(i), count(i, Outcome.WRONG), tally.students(), tally.mistake()));
      }
    }
    skipped.forEach(one -> lines.add(one.file() + ": left out. " + one.reason()));
    rows.stream()
        .flatMap(row -> row.notes().stream().map(note -> Map.entry(note, row.file())))
        .collect(
            Collectors.groupingBy(
                Map.Entry::getKey,
                TreeMap::new,
                Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
        .forEach(
            (note, files) ->
                lines.add(
                    files.get(0)
                        + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "")
                        + ": "
                        + note));
    return lines.stream().map(line -> line.replaceAll("[\\p{Cc}\\p{Cf}]", " ")).toList();
  }
}
