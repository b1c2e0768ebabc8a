package panta.ui.lesson;

import java.util.List;
import panta.lesson.Lesson;
import panta.lesson.LessonPack;
import panta.text.AtomicFiles;
import panta.ui.common.Export;
import panta.ui.common.FileKind;
import panta.ui.common.ScreenContext;

/** What an instructor does with a lesson in the window: share it, and mark what comes back. */
final class Teaching {
  private final ScreenContext context;

  Teaching(ScreenContext context) {
    this.context = context;
  }

  /** For a lesson that is open. Homework has no answers to mark by. */
  List<Export> exports(Lesson lesson) {
    return lesson.edition().homework()
        ? List.of()
        : List.of(
            new Export(LessonTexts.of("share"), () -> share(lesson, false)),
            new Export(LessonTexts.of("share.homework"), () -> share(lesson, true)),
            new Export(LessonTexts.of("mark"), () -> mark(lesson)));
  }

  private void share(Lesson lesson, boolean homework) {
    context.export(
        LessonTexts.of(homework ? "share.homework" : "share"),
        LessonPack.nameFor(lesson, homework),
        file -> AtomicFiles.write(file, LessonPack.of(lesson, homework)),
        FileKind.of(LessonTexts.of("map.kind"), LessonPack.EXTENSION));
  }

  void mark(Lesson lesson) {
    context
        .chooseFolder(LessonTexts.of("mark.folder"))
        .ifPresent(
            folder -> context.showDialog(lesson.title(), new MarkingView(context, lesson, folder)));
  }
}
