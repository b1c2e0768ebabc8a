package panta.ui.lesson;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import panta.lesson.CurveShape;
import panta.lesson.Lesson;
import panta.lesson.Question;
import panta.lesson.Step;
import panta.lesson.Task;
import panta.lesson.check.Runs;
import panta.lesson.check.StepInstruments;
import panta.lesson.homework.HandInData;
import panta.lesson.progress.Answer;
import panta.lesson.progress.LessonProgress;
import panta.measure.Quantity;
import panta.render.chart.ChartStyle;
import panta.render.chart.Plot;
import panta.render.chart.PlotFiles;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import panta.text.Markup;

/**
 * A learner's answers and plots as one HTML page, with no script and nothing to fetch. It carries
 * the same answers as data, for marking.
 */
final class HandIn {
  private static final int PLOT_WIDTH = 640;
  private static final int PLOT_HEIGHT = 380;
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="%s"><head><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="panta-answers" content="%s">
      <title>%s</title>
      <style>
      body { font: 15px/1.5 "DejaVu Sans", Verdana, sans-serif; color: #24292f; background: #fff; max-width: 44em; margin: 2em auto; padding: 0 1em; }
      section { border-top: 1px solid #d0d7de; break-inside: avoid; }
      .FORMULA { text-align: center; } .HEADING { font-weight: bold; } .CODE { white-space: pre; }
      .small { color: #57606a; } .plot { max-width: 100%%; }
      .answer { background: #f6f8fa; border-left: 4px solid #0969da; padding: 0.3em 1em; }
      .revise { border-left: 4px solid #1a7f37; padding: 0.1em 1em; } .words { white-space: pre-wrap; overflow-wrap: break-word; }
      .picture { max-width: 24em; max-height: 16em; } .PICTURE { color: #57606a; }
      table { border-collapse: collapse; } td { border-top: 1px solid #d0d7de; padding: 0.2em 1em 0.2em 0; } tr:first-child { font-weight: bold; }
      </style></head><body>
      """;

  private final StringBuilder page = new StringBuilder();
  private final Runs runs;

  /** One lesson, and what was done in it. */
  record Part(Lesson lesson, LessonProgress progress) {}

  private HandIn(Runs runs) {
    this.runs = runs;
  }

  /** This may simulate, to draw the true curve beside a sketch. */
  static void write(Path file, String title, String learner, List<Part> parts) throws IOException {
    try (Runs runs = new Runs(1)) {
      HandIn handIn = new HandIn(runs);
      HandInData data =
          new HandInData(
              learner.strip(),
              System.currentTimeMillis(),
              parts.stream()
                  .map(part -> HandInData.Part.of(part.lesson(), part.progress()))
                  .toList());
      String language = Markup.escape(parts.get(0).lesson().language());
      handIn.page.append(HEAD.formatted(language, data.encoded(), Markup.escape(title)));
      handIn.add("h1", learner.isBlank() ? title : learner);
      handIn.add("p", LessonTexts.of("hand-in.made", LocalDate.now()));
      parts.forEach(handIn::lesson);
      AtomicFiles.write(file, handIn.page.append("</body></html>\n").toString());
    }
  }

  private void lesson(Part part) {
    Lesson lesson = part.lesson();
    add("h2", lesson.title());
    if (lesson.edition().homework()) {
      add("p", LessonTexts.of("hand-in.homework", lesson.edition().draw().learner()));
    }
    add("p", tally(part));
    for (Step step : lesson.questions()) {
      Answer answer = part.progress().answer(step);
      page.append("<section>\n");
      add("h3", (lesson.steps().indexOf(step) + 1) + ". " + step.title());
      page.append(ProseHtml.of(step.text()));
      if (step.task() instanceof Task.Challenge challenge) {
        challenge
            .goals()
            .forEach(goal -> page.append("<p>• " + ProseHtml.inline(goal.text()) + "</p>\n"));
      }
      answer(lesson, step, answer);
      if (!answer.tries().isEmpty()) {
        AnswerPlots.of(lesson, step, answer, runs).ifPresent(this::add);
      }
      if (!lesson.edition().homework()
          && (answer.done()
              || (!answer.tries().isEmpty() && !(step.task() instanceof Task.Written)))) {
        revise(lesson, step);
      }
      page.append("</section>\n");
    }
    earlier(part.progress().earlier(lesson));
  }

  /** A prediction counts by being made, and only what can be right is counted as right or not. */
  private static String tally(Part part) {
    Lesson lesson = part.lesson();
    Predicate<Step> answered = step -> !part.progress().answer(step).tries().isEmpty();
    List<Step> predictions = lesson.questions().stream().filter(Step::isPrediction).toList();
    List<Step> others = lesson.questions().stream().filter(step -> !step.isPrediction()).toList();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        LessonTexts.of("hand-in.steps", part.progress().stepsDone(lesson), lesson.steps().size()));
    if (!predictions.isEmpty()) {
      sentences.add(
          LessonTexts.of(
              "hand-in.predictions",
              predictions.stream().filter(answered).count(),
              predictions.size()));
    }
    if (!others.isEmpty()) {
      sentences.add(
          LessonTexts.of(
              "hand-in.answers", others.stream().filter(answered).count(), others.size()));
    }
    List<Answer> judged =
        others.stream()
            .filter(step -> !(step.task() instanceof Task.Written))
            .map(part.progress()::answer)
            .toList();
    if (!lesson.edition().homework() && !judged.isEmpty()) {
      sentences.add(
          LessonTexts.of(
              "hand-in.solved",
              judged.stream().filter(Answer::solved).count(),
              judged.stream()
                  .filter(answer -> answer.solved() && answer.tries().size() == 1)
                  .count()));
    }
    return String.join(" ", sentences);
  }

  private void answer(Lesson lesson, Step step, Answer answer) {
    page.append("<div class=\"answer\">");
    List<String> tries = answer.tries();
    if (tries.isEmpty()) {
      add("p", LessonTexts.of("hand-in.unanswered"));
    } else if (step.task() instanceof Task.Written) {
      page.append("<p class=\"words\">").append(Markup.escape(answer.last())).append("</p>\n");
    } else if (lesson.edition().homework()) {
      line(
          LessonTexts.of(step.isPrediction() ? "hand-in.predicted" : "hand-in.answered"),
          given(step, answer.last()),
          step.isPrediction() ? LessonTexts.of("hand-in.credited") : "");
    } else {
      for (int i = 0; i < tries.size(); i++) {
        boolean right = answer.solved() && i == tries.size() - 1;
        String kind = step.isPrediction() ? "hand-in.predicted" : "hand-in.try";
        line(
            LessonTexts.of(kind, i + 1),
            given(step, tries.get(i)),
            LessonTexts.of(kind + (right ? ".right" : ".wrong")));
      }
    }
    page.append("</div>\n");
  }

  private void line(String label, String html, String verdict) {
    page.append("<p><span class=\"small\">")
        .append(Markup.escape(label))
        .append("</span> ")
        .append(html);
    page.append(" <strong>").append(Markup.escape(verdict)).append("</strong></p>\n");
  }

  /** The right answer and the explanation. */
  private void revise(Lesson lesson, Step step) {
    page.append("<div class=\"revise\">");
    String right = rightAnswer(lesson, step);
    if (!right.isEmpty()) {
      boolean oneWay = step.task() instanceof Task.Challenge || step.task() instanceof Task.Fit;
      line(LessonTexts.of(oneWay ? "hand-in.solution" : "hand-in.answer"), right, "");
    }
    page.append(ProseHtml.of(step.explanation())).append("</div>\n");
  }

  /** As HTML; empty if the explanation or the plot is the answer. */
  private String rightAnswer(Lesson lesson, Step step) {
    Task task = step.task();
    if (task instanceof Task.Choice choice) {
      return choice.options().stream()
          .filter(Task.Option::ticked)
          .map(option -> ProseHtml.inline(option.text()))
          .collect(Collectors.joining("; "));
    }
    try {
      return Markup.escape(
          task instanceof Task.Numeric numeric
              ? new Quantity(
                      numeric.answer(new StepInstruments(lesson, step, runs)), numeric.unit())
                  .toString()
              : task instanceof Task.Challenge challenge
                  ? step.controls().describe(challenge.solution())
                  : task instanceof Task.Fit fit
                      ? step.controls().describe(step.setup().withFirst(fit.solution()))
                      : task instanceof Task.Sketch sketch ? CurveShape.words(sketch.shape()) : "");
    } catch (BadInputException unmeasurable) {
      // A fault in the lesson must not keep the learner from handing in.
      return "";
    }
  }

  /** Each with the question that it answered. */
  private void earlier(List<Answer> answers) {
    if (!answers.isEmpty()) {
      add("h3", LessonTexts.of("hand-in.earlier"));
    }
    for (Answer answer : answers) {
      Question question = answer.asked().orElse(new Question("", "", "", "", List.of()));
      page.append("<section>\n");
      add("h4", question.title().isEmpty() ? LessonTexts.of("hand-in.unknown") : question.title());
      add("p", question.words());
      page.append("<div class=\"answer\">");
      for (int i = 0; i < answer.tries().size(); i++) {
        String given = answer.tries().get(i);
        boolean right = answer.solved() && i == answer.tries().size() - 1;
        line(
            LessonTexts.of("hand-in.try", i + 1),
            Markup.escape(answer.sketch().isEmpty() ? question.inWords(given) : sketched(given)),
            right ? LessonTexts.of("hand-in.try.right") : "");
      }
      page.append("</div></section>\n");
    }
  }

  /** The first release recorded how far a sketch was off, and not its shape. */
  private static String sketched(String given) {
    return LessonTexts.of(given.endsWith("%") ? "hand-in.sketch.off" : "hand-in.sketch", given);
  }

  private static String given(Step step, String given) {
    if (step.task() instanceof Task.Choice choice) {
      for (int i = 0; i < choice.options().size(); i++) {
        if (given.equals(String.valueOf(i + 1))) {
          return ProseHtml.inline(choice.options().get(i).text());
        }
      }
    }
    return Markup.escape(step.task() instanceof Task.Sketch ? sketched(given) : given);
  }

  /** As a picture, in which a browser runs nothing. */
  private void add(Plot plot) {
    String svg = PlotFiles.svg(List.of(plot), ChartStyle.LIGHT, PLOT_WIDTH, PLOT_HEIGHT);
    page.append("<p><img class=\"plot\" alt=\"");
    page.append(Markup.escape(LessonTexts.of("hand-in.plot", plot.y().title(), plot.x().title())));
    page.append("\" src=\"data:image/svg+xml;base64,");
    page.append(Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)));
    page.append("\"></p>\n");
  }

  private void add(String tag, String text) {
    page.append("<" + tag + ">" + Markup.escape(text) + "</" + tag + ">\n");
  }
}
