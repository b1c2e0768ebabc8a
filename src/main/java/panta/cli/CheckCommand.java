package panta.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import panta.lesson.Course;
import panta.lesson.Lesson;
import panta.lesson.LessonPack;
import panta.lesson.check.CheckResult;
import panta.lesson.check.LessonChecker;
import panta.render.PictureFiles;
import panta.render.formula.Formula;
import panta.scene.MaterialFiles;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.scene.Scenes;
import panta.scene.build.ThinPlaces;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;
import panta.text.TextFiles;
import panta.text.Yaml;
import panta.text.YamlNode;
import panta.ui.files.SetupFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panta check}: reads every file given, and goes on after a bad one. */
@Command(
    name = "check",
    description = "Checks scenes and materials, and tests the claims of lessons.")
final class CheckCommand implements Callable<Integer> {
  private static final List<String> DATA_ENDINGS = List.of(".csv", ".tsv", ".xls", ".xlsx");

  /** The width at which a lesson's pictures are drawn, to see that they can be. */
  private static final int TRIAL_PIXELS = 100;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A file, a folder to search, or a built-in scene or lesson.")
  private List<String> targets = new ArrayList<>();

  private int status = Main.SUCCESS;
  private int findings;
  private int failedFindings;

  /** One for all lessons, since they share simulations. */
  private @Nullable LessonChecker lessons;

  @Override
  public Integer call() {
    try {
      checkAll();
    } finally {
      if (lessons != null) {
        lessons.close();
      }
    }
    if (findings > 0) {
      out()
          .println(
              failedFindings == 0
                  ? "All " + findings + " tests of lessons passed."
                  : failedFindings + " of " + findings + " tests of lessons FAILED.");
    }
    return status;
  }

  private void checkAll() {
    for (String target : targets) {
      Path path = TextFiles.path(target);
      if (Files.isDirectory(path)) {
        FolderSearch.filesIn(path, this::refuse).forEach(file -> attempt(() -> checkFile(file)));
      } else {
        attempt(() -> Files.exists(path) ? checkFile(path) : checkBuiltIn(target));
      }
    }
  }

  private void attempt(BooleanSupplier check) {
    try {
      if (!check.getAsBoolean()) {
        status = Math.max(status, Main.FAILURE);
      }
    } catch (BadInputException e) {
      refuse(e);
    }
  }

  private void refuse(BadInputException problem) {
    status = Main.report(problem, spec.commandLine().getErr());
  }

  private boolean checkFile(Path file) {
    if (FolderSearch.endsWith(file, ".md") || LessonPack.isPack(file)) {
      return checkLesson(file.toString(), () -> lessons().check(file, this::print));
    }
    if (DATA_ENDINGS.stream().anyMatch(ending -> FolderSearch.endsWith(file, ending))) {
      throw new BadInputException(
          file.toString(),
          0,
          "This is not a scene, material or lesson.",
          "To read measured data, use 'panta fit'.");
    }
    YamlNode root = Yaml.read(file);
    if (SetupFiles.isSetup(root)) {
      SetupFiles.read(root);
      out().println(file + ": ok, a setup");
      return true;
    }
    if (MaterialFiles.isMaterial(root)) {
      MaterialFiles.read(TextFiles.stem(file), root);
      out().println(file + ": ok, a material");
      return true;
    }
    return describe(file.toString(), SceneFiles.read(file, root));
  }

  private boolean checkBuiltIn(String name) {
    if (TextFiles.meansFile(name) || Scenes.find(name).isPresent()) {
      return describe(name, Scenes.open(name));
    }
    Optional<Lesson> lesson = Course.builtIn().find(name, Locale.ROOT);
    if (lesson.isEmpty()) {
      List<String> names = new ArrayList<>(Scenes.names());
      names.addAll(Course.builtIn().names());
      throw new BadInputException(
          "There is no file, folder, built-in scene or lesson " + Suggestions.quote(name) + ".",
          Suggestions.hint(name, names));
    }
    return checkLesson(name, () -> lessons().check(lesson.get(), this::print));
  }

  private boolean checkLesson(String name, BooleanSupplier check) {
    int before = findings;
    boolean passed = check.getAsBoolean();
    if (findings == before) {
      out().println(name + ": ok, a lesson with nothing to test");
    }
    return passed;
  }

  private LessonChecker lessons() {
    if (lessons == null) {
      lessons =
          new LessonChecker(
              Runtime.getRuntime().availableProcessors(),
              Formula::of,
              picture -> PictureFiles.draw(picture, TRIAL_PIXELS));
    }
    return lessons;
  }

  private void print(CheckResult finding) {
    findings++;
    failedFindings += finding.passed() ? 0 : 1;
    out().println(finding);
  }

  private boolean describe(String name, Scene scene) {
    ThinPlaces.withWarningsOf(scene)
        .forEach(warning -> spec.commandLine().getErr().println(name + ": warning: " + warning));
    out()
        .println(
            name
                + ": ok, a "
                + scene.dimensions()
                + "D scene of about "
                + Numbers.count(scene.particles())
                + " particles");
    return true;
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
