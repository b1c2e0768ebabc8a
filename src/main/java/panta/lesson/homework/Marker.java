package panta.lesson.homework;

import java.nio.file.Path;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import panta.lesson.Draw;
import panta.lesson.Lesson;
import panta.lesson.Question;
import panta.lesson.Step;
import panta.lesson.check.Runs;
import panta.lesson.homework.HandInFolder.Found;
import panta.lesson.progress.Answer;
import panta.text.BadInputException;
import panta.text.Suggestions;

/** Marks a folder of hand-ins. Students whose tanks are the same share one simulation. */
public final class Marker {
  private final Lesson lesson;
  private final Runs runs;
  private final List<Found> all;

  private Marker(Lesson lesson, Runs runs, List<Found> all) {
    this.lesson = lesson;
    this.runs = runs;
    this.all = all;
  }

  /**
   * A file that cannot be marked is listed, and stops nothing.
   *
   * @param progress hears the share that is done, from 0 to 1
   * @throws BadInputException if the lesson has no answers, or there is no such folder
   */
  public static Marking mark(Path folder, Lesson lesson, int threads, DoubleConsumer progress) {
    if (lesson.edition().homework() || lesson.questions().isEmpty()) {
      throw new BadInputException(
          lesson.file(),
          0,
          lesson.edition().homework()
              ? "This is the homework form, which holds no answers."
              : "This lesson asks no question.",
          "Mark against your own lesson, from which the homework was packed.");
    }
    HandInFolder found = new HandInFolder(folder, lesson);
    List<Marking.Row> rows = new ArrayList<>();
    List<Marking.Skipped> skipped = new ArrayList<>(found.skipped);
    try (Runs runs = new Runs(threads)) {
      Marker marker = new Marker(lesson, runs, found.handIns());
      for (Found handIn : marker.all) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
        progress.accept((double) rows.size() / marker.all.size());
        try {
          rows.add(marker.row(handIn));
        } catch (BadInputException e) {
          skipped.add(
              new Marking.Skipped(
                  handIn.file(),
                  "The lesson cannot be read with this student's numbers: " + e.getMessage()));
        }
      }
    }
    rows.sort(
        Comparator.comparing(Marking.Row::name, Collator.getInstance(Locale.ROOT))
            .thenComparing(Marking.Row::id));
    return new Marking(lesson, List.copyOf(rows), List.copyOf(skipped));
  }

  private Marking.Row row(Found handIn) {
    Lesson own = lesson.drawnFor(Draw.of(handIn.part().learner()));
    AnswerJudge judge = new AnswerJudge(own, runs);
    List<MarkedAnswer> answers = new ArrayList<>();
    List<String> notes = new ArrayList<>(doubts(handIn));
    Map<String, Answer> left = new LinkedHashMap<>(handIn.part().answers());
    for (Step step : own.questions()) {
      Answer answer = take(left, step);
      MarkedAnswer marked = judge.judge(step, answer);
      answers.add(marked);
      String which = "Step " + (own.steps().indexOf(step) + 1);
      if (marked.outcome() == MarkedAnswer.Outcome.UNJUDGED) {
        notes.add(which + " was not judged. " + marked.given());
      } else if (answer
          .asked()
          .filter(asked -> !asked.form().equals(step.question().form()))
          .isPresent()) {
        notes.add(which + " was put in other words or numbers than in your lesson.");
      }
    }
    left.keySet()
        .forEach(
            id ->
                notes.add(
                    "It answers " + Suggestions.quote(id) + ", which your lesson does not ask."));
    return new Marking.Row(
        handIn.id(),
        handIn.page().name(),
        handIn.file(),
        handIn.page().made(),
        List.copyOf(answers),
        List.copyOf(notes));
  }

  /** By its heading; or, if that has been changed since, by its question. */
  private Answer take(Map<String, Answer> answers, Step step) {
    Optional<String> id =
        Optional.of(step.id())
            .filter(answers::containsKey)
            .or(
                () ->
                    answers.entrySet().stream()
                        .filter(
                            one ->
                                lesson.steps().stream()
                                    .noneMatch(other -> other.id().equals(one.getKey())))
                        .filter(
                            one ->
                                one.getValue()
                                    .asked()
                                    .map(Question::form)
                                    .equals(Optional.of(step.question().form())))
                        .map(Map.Entry::getKey)
                        .findFirst());
    return id.map(answers::remove).orElse(Answer.NONE);
  }

  private List<String> doubts(Found handIn) {
    List<String> doubts = new ArrayList<>();
    if (!handIn.part().homework() && all.stream().anyMatch(other -> other.part().homework())) {
      doubts.add("It was done in the practice form, which shows the answers.");
    }
    HandInFolder.Student student = handIn.student();
    List<Long> times = times(handIn);
    for (Found other : all) {
      if (other == handIn) {
        continue;
      }
      if (!handIn.id().isEmpty() && student.id().equals(other.student().id())) {
        doubts.add("The same ID is on " + other.file() + ", under another name.");
      } else if (!times.isEmpty() && times.equals(times(other))) {
        doubts.add(
            "Its answers were given at the very same moments as those in " + other.file() + ".");
      } else if (!student.name().isEmpty() && student.name().equals(other.student().name())) {
        doubts.add("The same name is on " + other.file() + " too.");
      }
    }
    return doubts.stream().limit(3).toList();
  }

  private static List<Long> times(Found handIn) {
    return handIn.part().answers().values().stream().map(Answer::when).toList();
  }
}
