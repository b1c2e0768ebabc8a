package panta.lesson.homework;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import panta.lesson.Step;
import panta.lesson.Task;
import panta.lesson.homework.MarkedAnswer.Outcome;
import panta.text.Markup;

/** A marked class as one page: its commonest wrong answers, and its written ones side by side. */
public final class ClassReport {
  private static final int MOST_MISTAKES = 3;
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <style>
      body { font: 15px/1.5 "DejaVu Sans", Verdana, sans-serif; color: #24292f; background: #fff; max-width: 64em; margin: 2em auto; padding: 0 1em; }
      table { border-collapse: collapse; width: 100%%; } th { text-align: left; }
      td, th { border-top: 1px solid #d0d7de; padding: 0.3em 0.8em 0.3em 0; vertical-align: top; white-space: pre-wrap; overflow-wrap: break-word; }
      td { max-width: 44em; unicode-bidi: isolate; } tr { break-inside: avoid; }
      </style></head><body>
      """;

  private final Marking marking;
  private final StringBuilder page = new StringBuilder();

  private ClassReport(Marking marking) {
    this.marking = marking;
  }

  /** It has no script and fetches nothing, and all that students wrote stays text. */
  public static String html(Marking marking) {
    ClassReport report = new ClassReport(marking);
    report.page.append(HEAD.formatted(Markup.escape(marking.lesson().title())));
    report.add("h1", marking.lesson().title());
    report.add("p", marking.summary().get(0));
    report.questions();
    report.attention();
    report.written();
    return report.page.append("</body></html>\n").toString();
  }

  private void questions() {
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < marking.lesson().questions().size(); i++) {
      Step step = marking.lesson().questions().get(i);
      if (!(step.task() instanceof Task.Written)) {
        rows.add(
            List.of(
                marking.heading(i) + (step.isPrediction() ? " (a prediction)" : ""),
                marking.count(i, Outcome.RIGHT),
                marking.count(i, Outcome.WRONG),
                marking.count(i, Outcome.UNANSWERED),
                marking.commonestWrong(i, MOST_MISTAKES).stream()
                    .map(tally -> tally.students() + " × " + tally.mistake())
                    .collect(Collectors.joining("\n"))));
      }
    }
    table(
        "The questions",
        "",
        List.of("Question", "Right", "Wrong", "Unanswered", "Commonest wrong answers"),
        rows);
  }

  private void attention() {
    table(
        "Files left out",
        "",
        List.of("File", "Why"),
        marking.skipped().stream().map(one -> List.<Object>of(one.file(), one.reason())).toList());
    table(
        "To look into",
        "",
        List.of("Student", "Note"),
        marking.rows().stream()
            .filter(row -> !row.notes().isEmpty())
            .map(row -> List.<Object>of(row.student(), String.join("\n", row.notes())))
            .toList());
  }

  private void written() {
    List<Step> questions = marking.lesson().questions();
    for (int i = 0; i < questions.size(); i++) {
      int index = i;
      if (questions.get(i).task() instanceof Task.Written) {
        table(
            marking.heading(i),
            questions.get(i).question().words(),
            List.of("Student", "In their own words"),
            marking.rows().stream()
                .map(row -> List.<Object>of(row.student(), row.answers().get(index).given()))
                .toList());
      }
    }
  }

  private void table(String title, String words, List<String> headings, List<List<Object>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    add("h2", title);
    if (!words.isEmpty()) {
      add("p", words);
    }
    page.append("<table><tr>");
    headings.forEach(heading -> add("th", heading));
    for (List<Object> row : rows) {
      page.append("</tr><tr>");
      row.forEach(cell -> add("td", cell.toString()));
    }
    page.append("</tr></table>\n");
  }

  private void add(String tag, String text) {
    page.append("<" + tag + ">" + Markup.escape(text) + "</" + tag + ">\n");
  }
}
