package panta.lesson.progress;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import panta.lesson.Lesson;
import panta.lesson.Step;

/**
 * What a learner has done in one lesson. Times are in milliseconds since 1970.
 *
 * @param place the id of the step last shown; empty if the lesson was never opened
 * @param visited when that step was shown
 * @param restarted when the learner last started over, which voids all earlier answers
 * @param answers by the key of their question; or, from the first release, by the id of their step
 */
public record LessonProgress(
    String place, long visited, long restarted, Map<String, Answer> answers, Source source) {
  public static final LessonProgress NONE = new LessonProgress("", 0, 0, Map.of(), Source.NONE);

  /**
   * Where a lesson that is not of the course was last opened from.
   *
   * @param learner the student's ID if it is homework, and else empty
   */
  public record Source(String file, String learner) {
    public static final Source NONE = new Source("", "");
  }

  /** The answer to the question that a step asks now, and never one to an earlier question. */
  public Answer answer(Step step) {
    Answer own = answers.get(step.question().key());
    Answer old = answers.getOrDefault(step.id(), Answer.NONE);
    return own != null ? own : old.answers(step.question()) ? old : Answer.NONE;
  }

  /** The answers to questions that a lesson no longer asks, oldest first. */
  public List<Answer> earlier(Lesson lesson) {
    return answers.values().stream()
        .filter(answer -> !answer.tries().isEmpty())
        .filter(
            answer -> lesson.steps().stream().noneMatch(step -> answer.answers(step.question())))
        .sorted(Comparator.comparingLong(Answer::when))
        .toList();
  }

  /** How many of a lesson's present steps are done. */
  public int stepsDone(Lesson lesson) {
    return (int) lesson.steps().stream().filter(step -> answer(step).done()).count();
  }

  public LessonProgress at(String step) {
    return new LessonProgress(step, now(), restarted, answers, source);
  }

  public LessonProgress from(Source opened) {
    return new LessonProgress(place, now(), restarted, answers, opened);
  }

  public LessonProgress with(Step step, Answer answer) {
    return with(step.question().key(), answer.to(step.question()));
  }

  LessonProgress with(String key, Answer answer) {
    Map<String, Answer> all = new TreeMap<>(answers);
    all.put(key, answer.at(now()));
    return new LessonProgress(place, visited, restarted, all, source);
  }

  /** With nothing done. */
  public LessonProgress startedOver() {
    long now = now();
    return new LessonProgress("", now, now, Map.of(), source);
  }

  /**
   * Gives each answer that does not say what it answers its question: the one that the first
   * release asked there, or else, in someone's own lesson, the one under that heading now.
   */
  LessonProgress identified(Lesson lesson) {
    Map<String, Answer> all = new TreeMap<>(answers);
    all.replaceAll(
        (id, answer) ->
            answer.asked().isPresent()
                ? answer
                : ReleasedQuestions.find(lesson.name(), id)
                    .or(
                        () ->
                            lesson.steps().stream()
                                .filter(
                                    step ->
                                        step.id().equals(id) || step.question().key().equals(id))
                                .map(Step::question)
                                .findFirst())
                    .map(answer::to)
                    .orElse(answer));
    return new LessonProgress(place, visited, restarted, all, source);
  }

  LessonProgress merge(LessonProgress other) {
    long latestRestart = Math.max(restarted, other.restarted);
    Map<String, Answer> all = new TreeMap<>();
    for (LessonProgress side : new LessonProgress[] {this, other}) {
      side.answers.forEach(
          (step, answer) -> {
            if (answer.when() > latestRestart) {
              all.merge(step, answer, Answer::merge);
            }
          });
    }
    LessonProgress later = other.visited > visited ? other : this;
    return new LessonProgress(later.place, later.visited, latestRestart, all, later.source);
  }

  /** Later than all that is recorded here, even if the computer's clock was set back. */
  private long now() {
    long latest = answers.values().stream().mapToLong(Answer::when).max().orElse(0);
    return Math.max(System.currentTimeMillis(), Math.max(latest, Math.max(visited, restarted)) + 1);
  }
}
