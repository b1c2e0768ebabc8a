package panta.ui.lesson;

import java.util.List;
import panta.lesson.Lesson;
import panta.lesson.progress.ProgressStore;
import panta.ui.common.FileKind;
import panta.ui.common.ScreenContext;

/** Asks for the learner's name and a file, and has the page of answers written there. */
final class HandInDialog {
  private HandInDialog() {}

  /** Only the lessons that have answers go on the page. */
  static void show(ScreenContext context, List<Lesson> lessons, ProgressStore progress) {
    List<HandIn.Part> parts =
        lessons.stream()
            .map(lesson -> new HandIn.Part(lesson, progress.load(lesson)))
            .filter(
                part ->
                    part.progress().answers().values().stream()
                        .anyMatch(answer -> answer.done() || !answer.tries().isEmpty()))
            .toList();
    if (parts.isEmpty()) {
      context.showNotice(LessonTexts.of("hand-in.nothing"));
      return;
    }
    String title = parts.size() == 1 ? parts.get(0).lesson().title() : LessonTexts.of("map.title");
    context.askText(
        LessonTexts.of("hand-in.name"),
        "",
        name ->
            context.export(
                LessonTexts.of("hand-in"),
                (name + " " + title).strip(),
                file -> HandIn.write(file, title, name, parts),
                FileKind.of(LessonTexts.of("kind.html"), "html")));
  }
}
