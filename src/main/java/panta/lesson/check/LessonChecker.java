package panta.lesson.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import panta.lesson.Lesson;
import panta.lesson.LessonFiles;
import panta.lesson.LessonPack;
import panta.lesson.Step;
import panta.lesson.StraySettings;
import panta.lesson.prose.LessonPicture;
import panta.text.BadInputException;

/** Runs lessons without a window and tests all that they say. Lessons share its simulations. */
public final class LessonChecker implements AutoCloseable {
  private final Runs runs;

  private final Consumer<String> typesetter;
  private final Consumer<LessonPicture> painter;

  /** The typesetter throws a {@link BadInputException} at a formula that it cannot draw. */
  public LessonChecker(int threads, Consumer<String> typesetter) {
    this(threads, typesetter, picture -> {});
  }

  /** The painter does the same at a picture. */
  public LessonChecker(int threads, Consumer<String> typesetter, Consumer<LessonPicture> painter) {
    this.painter = painter;
    this.runs = new Runs(threads);
    this.typesetter = typesetter;
  }

  /**
   * Checks a file. A glossary or a translation is only read, since it makes no claims of its own.
   *
   * @return whether every test passed
   * @throws BadInputException if it cannot be read
   */
  public boolean check(Path file, Consumer<CheckResult> findings) {
    String name = file.toString();
    if (LessonFiles.isGlossary(file)) {
      int terms = LessonFiles.readGlossary(file, typesetter).entries().size();
      findings.accept(
          new CheckResult(name, 1, true, "glossary", terms + (terms == 1 ? " term" : " terms")));
      return true;
    }
    Lesson lesson = LessonFiles.read(file).checkFormulas(typesetter);
    if (LessonPack.isPack(file)) {
      return check(lesson, findings);
    }
    if (!String.valueOf(file.getFileName()).equalsIgnoreCase(lesson.name() + ".md")) {
      findings.accept(new CheckResult(name, 1, true, "translation of " + lesson.file(), ""));
      return warnings(lesson, findings);
    }
    List<StraySettings> strays = StraySettings.in(file);
    for (StraySettings stray : strays) {
      findings.accept(
          new CheckResult(
              name, stray.line(), false, "these settings are ignored. " + stray.cause(), ""));
    }
    return check(lesson, findings) && strays.isEmpty();
  }

  /** Checks every step of every variant, and says whether all passed. */
  public boolean check(Lesson lesson, Consumer<CheckResult> findings) {
    boolean passed = warnings(lesson, findings);
    for (Lesson variant : lesson.variants()) {
      for (Step step : variant.steps()) {
        passed &= new StepChecker(variant, step, runs, findings).check();
      }
    }
    return passed;
  }

  private boolean warnings(Lesson lesson, Consumer<CheckResult> findings) {
    List<Lesson.Warning> warnings = new ArrayList<>(lesson.warnings());
    for (Lesson.Illustration one : lesson.pictures()) {
      try {
        painter.accept(one.picture());
      } catch (BadInputException e) {
        warnings.add(new Lesson.Warning(one.file(), one.line(), e.problem() + " " + e.fix()));
      }
    }
    warnings.forEach(
        one ->
            findings.accept(new CheckResult(one.file(), one.line(), false, one.sentences(), "")));
    return warnings.isEmpty();
  }

  /** How many simulations it has needed so far. */
  int simulations() {
    return runs.started();
  }

  @Override
  public void close() {
    runs.close();
  }
}
