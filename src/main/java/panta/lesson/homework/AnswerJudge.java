package panta.lesson.homework;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import panta.lesson.CurveOutline;
import panta.lesson.CurveShape;
import panta.lesson.Graph;
import panta.lesson.Lesson;
import panta.lesson.Question;
import panta.lesson.Step;
import panta.lesson.StepSetup;
import panta.lesson.Task;
import panta.lesson.check.Runs;
import panta.lesson.check.StepInstruments;
import panta.lesson.homework.MarkedAnswer.Outcome;
import panta.lesson.progress.Answer;
import panta.lesson.progress.TypedNumber;
import panta.measure.Quantity;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;

/**
 * Judges the last try at each question by the instructor's lesson alone. What the student's own
 * Panta thought of it counts for nothing.
 *
 * @param lesson with this student's numbers
 */
record AnswerJudge(Lesson lesson, Runs runs) {
  MarkedAnswer judge(Step step, Answer answer) {
    Task task = step.task();
    if (answer.tries().isEmpty() || task == null) {
      return MarkedAnswer.NONE;
    }
    try {
      if (task instanceof Task.Choice choice) {
        return choice(step, choice, answer);
      } else if (task instanceof Task.Numeric numeric) {
        return number(step, numeric, answer);
      } else if (task instanceof Task.Sketch sketch) {
        return sketch(step, sketch, answer);
      } else if (task instanceof Task.Challenge challenge) {
        return challenge(step, challenge, made(step, answer));
      } else if (task instanceof Task.Fit fit) {
        StepSetup made = made(step, answer);
        boolean fits = step.view().data().miss(made.first()) <= fit.tolerance();
        return marked(fits, step.controls().describe(made), "a curve that misses the points");
      }
      return new MarkedAnswer(Outcome.WRITTEN, answer.last(), "");
    } catch (BadInputException e) {
      return new MarkedAnswer(Outcome.UNJUDGED, e.problem(), "");
    }
  }

  /** If the options have been edited since, the choice is found again by its words. */
  private static MarkedAnswer choice(Step step, Task.Choice choice, Answer answer) {
    Question now = step.question();
    Question then = answer.asked().orElse(now);
    int index =
        then.form().equals(now.form())
            ? now.optionOf(answer.last())
            : now.options().indexOf(then.inWords(answer.last()));
    if (index < 0) {
      throw new BadInputException(
          "The lesson has no option " + Suggestions.quote(then.inWords(answer.last())) + ".", "");
    }
    String words = now.options().get(index);
    String mistake = "option " + (char) ('A' + index) + ": " + words;
    if (choice.identifies()) {
      int right = choice.options().stream().map(Task.Option::ticked).toList().indexOf(true);
      mistake += ", when it was " + (char) ('A' + right);
    }
    return marked(choice.options().get(index).ticked(), words, mistake);
  }

  private MarkedAnswer number(Step step, Task.Numeric numeric, Answer answer) {
    Quantity given =
        TypedNumber.parse(answer.last(), numeric.unit()).orElseThrow(AnswerJudge::otherKind);
    double right = numeric.answer(new StepInstruments(lesson, step, runs));
    if (!Double.isFinite(right)) {
      throw new BadInputException("The right answer cannot be measured.", "");
    }
    // Where each student has other numbers, only the ratio can be shared.
    boolean ratio = lesson.edition().variants() > 0 && right != 0;
    String near =
        ratio
            ? "about " + Numbers.format(given.value() / right, 2) + " times the answer"
            : "about "
                + (Numbers.format(given.value() / numeric.unit().factor(), 2)
                        + " "
                        + numeric.unit().symbol())
                    .strip();
    String mistake =
        numeric
            .mistakeAt(given.value())
            .map(known -> ratio ? foreseen(known) : known.value().toString())
            .orElse(near);
    return marked(numeric.claim().close(given.value(), right), answer.last(), mistake);
  }

  /** With its feedback, unless that has numbers, which may be one student's own. */
  private static String foreseen(Task.Mistake mistake) {
    String feedback = mistake.feedback().plain();
    return "the mistake at line "
        + mistake.line()
        + (feedback.isEmpty() || feedback.matches("(?s).*\\d.*") ? "" : ": " + feedback);
  }

  private MarkedAnswer sketch(Step step, Task.Sketch sketch, Answer answer) {
    Graph graph = Objects.requireNonNull(step.graph());
    if (answer.sketch().size() != Task.Sketch.POINTS) {
      throw otherKind();
    }
    List<Double> truth = new StepInstruments(lesson, step, runs).heights(graph);
    CurveOutline drawn = CurveOutline.on(graph, answer.sketch());
    String shape =
        CurveShape.words(
            sketch.mistakeIn(drawn).map(Task.WrongShape::shape).orElse(drawn.course()));
    return marked(
        sketch.accepts(graph, answer.sketch(), truth),
        CurveShape.words(drawn.course()),
        "the shape: " + shape);
  }

  private MarkedAnswer challenge(Step step, Task.Challenge challenge, StepSetup made) {
    StepInstruments instruments = new StepInstruments(lesson, made, step.stop(), runs);
    OptionalInt unmet =
        IntStream.range(0, challenge.goals().size())
            .filter(i -> !challenge.goals().get(i).claim().test(instruments).holds())
            .findFirst();
    return marked(
        unmet.isEmpty(),
        step.controls().describe(made),
        "goal " + (unmet.orElse(0) + 1) + " not met");
  }

  private static StepSetup made(Step step, Answer answer) {
    return step.controls()
        .applied(
            step.setup(), answer.material().orElseThrow(AnswerJudge::otherKind), answer.settings());
  }

  private static BadInputException otherKind() {
    return new BadInputException("It answers another kind of question.", "");
  }

  private static MarkedAnswer marked(boolean right, String given, String mistake) {
    return new MarkedAnswer(right ? Outcome.RIGHT : Outcome.WRONG, given, right ? "" : mistake);
  }
}
