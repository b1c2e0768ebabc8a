package panta.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import panta.lesson.Lesson;
import panta.lesson.LessonFiles;
import panta.lesson.LessonPack;
import panta.render.formula.Formula;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import panta.text.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panta pack}: makes one file of a lesson and all that it needs. */
@Command(
    name = "pack",
    sortOptions = false,
    description = "Packs a lesson with its scenes, data and pictures into one file.")
final class PackCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "LESSON", description = "A lesson's file, or a built-in lesson's name.")
  private String target = "";

  @Option(names = "--homework", description = "Leave out the answers, feedback and explanations.")
  private boolean homework;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write it. Default: the lesson's name, in this folder.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    Lesson lesson = LessonFiles.named(target).checkFormulas(Formula::of);
    Path file =
        out != null
            ? out
            : TextFiles.path(LessonPack.nameFor(lesson, homework) + "." + LessonPack.EXTENSION);
    if (!LessonPack.isPack(file)) {
      throw new BadInputException(
          file.toString(),
          0,
          "Panta would not know this for a lesson.",
          "End its name in ." + LessonPack.EXTENSION + ".");
    }
    Path source = TextFiles.path(target);
    if (Files.exists(file) && Files.exists(source) && Files.isSameFile(file, source)) {
      throw new BadInputException(
          file.toString(), 0, "This is the pack that is being read.", "Give --out another name.");
    }
    lesson
        .warnings()
        .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    AtomicFiles.write(file, LessonPack.of(lesson, homework));
    spec.commandLine()
        .getOut()
        .println(
            file
                + (homework || lesson.edition().homework()
                    ? ": homework, with no answers"
                    : ": for practice, with its answers"));
    return Main.SUCCESS;
  }
}
