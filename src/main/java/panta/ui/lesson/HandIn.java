package panta.ui.lesson;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import panta.lesson.Lesson;
import panta.lesson.Step;
import panta.lesson.Task;
import panta.lesson.check.Runs;
import panta.lesson.progress.Answer;
import panta.lesson.progress.LessonProgress;
import panta.render.chart.ChartStyle;
import panta.render.chart.Plot;
import panta.render.chart.PlotFiles;
import panta.text.AtomicFiles;
import panta.text.Markup;

/** A learner's answers and plots as one HTML page, with no script and nothing to fetch. */
final class HandIn {
  private static final int PLOT_WIDTH = 640;
  private static final int PLOT_HEIGHT = 380;
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="%s"><head><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <style>
      body { font: 15px/1.5 "DejaVu Sans", Verdana, sans-serif; color: #24292f; background: #fff; max-width: 44em; margin: 2em auto; padding: 0 1em; }
      section { border-top: 1px solid #d0d7de; break-inside: avoid; }
      .FORMULA { text-align: center; } .HEADING { font-weight: bold; } .CODE { white-space: pre; }
      .small { color: #57606a; } .plot { max-width: 100%%; }
      .answer { background: #f6f8fa; border-left: 4px solid #0969da; padding: 0.3em 1em; }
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
      String language = Markup.escape(parts.get(0).lesson().language());
      handIn.page.append(HEAD.formatted(language, Markup.escape(title)));
      handIn.add("h1", learner.isBlank() ? title : learner);
      handIn.add("p", LessonTexts.of("hand-in.made", LocalDate.now()));
      parts.forEach(handIn::lesson);
      AtomicFiles.write(file, handIn.page.append("</body></html>\n").toString());
    }
  }

  private void lesson(Part part) {
    Lesson lesson = part.lesson();
    List<Step> asked = lesson.steps().stream().filter(step -> step.task() != null).toList();
    List<Answer> answers = asked.stream().map(part.progress()::answer).toList();
    add("h2", lesson.title());
    add(
        "p",
        LessonTexts.of(
            "hand-in.tally",
            part.progress().stepsDone(lesson),
            lesson.steps().size(),
            answers.stream().filter(answer -> !answer.tries().isEmpty()).count(),
            asked.size(),
            answers.stream()
                .filter(answer -> answer.solved() && answer.tries().size() == 1)
                .count()));
    for (Step step : asked) {
      Answer answer = part.progress().answer(step);
      page.append("<section>\n");
      add("h3", (lesson.steps().indexOf(step) + 1) + ". " + step.title());
      page.append(ProseHtml.of(step.text()));
      if (step.task() instanceof Task.Challenge challenge) {
        challenge
            .goals()
            .forEach(goal -> page.append("<p>• " + ProseHtml.inline(goal.text()) + "</p>\n"));
      }
      answer(step, answer);
      if (!answer.tries().isEmpty()) {
        AnswerPlots.of(lesson, step, answer, runs).ifPresent(this::add);
      }
      page.append("</section>\n");
    }
  }

  private void answer(Step step, Answer answer) {
    page.append("<div class=\"answer\">");
    List<String> tries = answer.tries();
    if (tries.isEmpty()) {
      add("p", LessonTexts.of("hand-in.unanswered"));
    }
    for (int i = 0; i < tries.size(); i++) {
      boolean right = answer.solved() && i == tries.size() - 1;
      String kind = step.isPrediction() ? "hand-in.predicted" : "hand-in.try";
      page.append("<p><span class=\"small\">").append(Markup.escape(LessonTexts.of(kind, i + 1)));
      page.append("</span> ").append(given(step, tries.get(i))).append(" <strong>");
      page.append(Markup.escape(LessonTexts.of(right ? "hand-in.right" : "hand-in.wrong")));
      page.append("</strong></p>\n");
    }
    page.append("</div>\n");
  }

  private static String given(Step step, String given) {
    if (step.task() instanceof Task.Choice choice) {
      for (int i = 0; i < choice.options().size(); i++) {
        if (given.equals(String.valueOf(i + 1))) {
          return ProseHtml.inline(choice.options().get(i).text());
        }
      }
    }
    return Markup.escape(
        step.task() instanceof Task.Sketch ? LessonTexts.of("hand-in.sketch", given) : given);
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
