package panta.lesson.homework;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import panta.lesson.Step;
import panta.lesson.Task;
import panta.lesson.homework.MarkedAnswer.Outcome;
import panta.text.Csv;

/** The marks as CSV: one line of headings, and one line for each student. */
public final class Gradebook {
  /** Without it, Excel takes a file of UTF-8 for another encoding. */
  public static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  private Gradebook() {}

  /** An answer that could not be judged has an empty cell, and a note. */
  public static String csv(Marking marking) {
    List<Step> questions = marking.lesson().questions();
    List<Object> headings = new ArrayList<>(List.of("ID number", "Name", "Score", "Out of"));
    IntStream.range(0, questions.size()).forEach(i -> headings.add(text(marking.heading(i))));
    headings.addAll(List.of("Made", "File", "Notes"));
    StringBuilder csv = new StringBuilder(Csv.row(headings));
    for (Marking.Row row : marking.rows()) {
      List<Object> cells =
          new ArrayList<>(
              List.of(text(row.id()), text(row.name()), marking.score(row), marking.outOf()));
      IntStream.range(0, questions.size())
          .forEach(i -> cells.add(cell(questions.get(i), row.answers().get(i))));
      cells.add(TIME.format(Instant.ofEpochMilli(row.made()).atZone(ZoneId.systemDefault())));
      cells.add(text(row.file()));
      cells.add(text(String.join(" ", row.notes())));
      csv.append(Csv.row(cells));
    }
    return csv.toString();
  }

  private static Object cell(Step step, MarkedAnswer answer) {
    if (step.task() instanceof Task.Written) {
      return text(answer.given());
    }
    if (answer.earnsPoint(step)) {
      return 1;
    }
    return answer.outcome() == Outcome.UNJUDGED ? "" : (Object) 0;
  }

  /** On one line, and no formula even where a spreadsheet splits the line at semicolons. */
  private static String text(String text) {
    return text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ")
        .replaceAll("(;[ \"]*+)(?=[=+@-])", "$1'");
  }
}
