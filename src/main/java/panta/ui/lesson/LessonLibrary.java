package panta.ui.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import panta.lesson.Course;
import panta.lesson.Digest;
import panta.lesson.Draw;
import panta.lesson.Lesson;
import panta.lesson.LessonFiles;
import panta.lesson.progress.LessonProgress;
import panta.lesson.progress.ProgressStore;
import panta.text.BadInputException;
import panta.text.TextFiles;

/** Reads lessons as one learner has them: with that learner's numbers. Use it on any thread. */
record LessonLibrary(ProgressStore progress, Locale locale) {
  /** Of the lessons opened from files, how many keep a card. */
  private static final int MOST_OPENED = 12;

  /** A lesson that was opened from a file. */
  record Opened(Path file, Lesson lesson) {}

  List<Lesson> course() {
    return Course.builtIn().lessons(locale).stream().map(this::forPractice).toList();
  }

  /** The draw stays until the learner starts the lesson over. */
  Lesson forPractice(Lesson lesson) {
    long round = lesson.edition().variants() > 0 ? progress.load(lesson).restarted() : 0;
    Draw draw = Draw.of(Digest.of(System.getProperty("user.name", "") + round));
    return lesson.edition().homework() || draw.equals(lesson.edition().draw())
        ? lesson
        : lesson.drawnFor(draw);
  }

  /** The ID is used only if it is homework. */
  Lesson forStudent(Lesson lesson, String id) {
    return lesson.edition().homework() ? lesson.drawnFor(Draw.of(id)) : forPractice(lesson);
  }

  /** The ID that was last typed for any homework; empty if none was. */
  String lastId() {
    return progress.sources().stream()
        .map(LessonProgress.Source::learner)
        .filter(id -> !id.isEmpty())
        .findFirst()
        .orElse("");
  }

  void remember(Path file, Lesson lesson) {
    String id = lesson.edition().homework() ? lesson.edition().draw().learner() : "";
    progress.update(
        lesson,
        before ->
            before.from(
                new LessonProgress.Source(file.toAbsolutePath().normalize().toString(), id)));
  }

  /** Latest first. A file that has gone or no longer reads has no card, and keeps its progress. */
  List<Opened> opened() {
    return progress.sources().stream().flatMap(this::reopen).limit(MOST_OPENED).toList();
  }

  private Stream<Opened> reopen(LessonProgress.Source source) {
    try {
      Path file = TextFiles.path(source.file());
      return Stream.of(
          new Opened(file, forStudent(LessonFiles.read(file, locale), source.learner())));
    } catch (BadInputException gone) {
      return Stream.empty();
    }
  }
}
