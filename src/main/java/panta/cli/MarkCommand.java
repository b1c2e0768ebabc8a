package panta.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import panta.lesson.Lesson;
import panta.lesson.LessonFiles;
import panta.lesson.homework.ClassReport;
import panta.lesson.homework.Gradebook;
import panta.lesson.homework.Marker;
import panta.lesson.homework.Marking;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panta mark}: judges a folder of hand-ins, and prints a gradebook. */
@Command(
    name = "mark",
    sortOptions = false,
    description = "Marks a folder of hand-ins, and prints a gradebook as CSV.")
final class MarkCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FOLDER",
      description = "The hand-ins. Folders below it are searched too.")
  private Path folder = Path.of("");

  @Option(
      names = "--lesson",
      required = true,
      paramLabel = "LESSON",
      description = "Your own lesson with its answers, or a built-in lesson's name.")
  private String target = "";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the gradebook to a .csv file instead.")
  private @Nullable Path out;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description =
          "Also write an .html page with the written answers and the commonest wrong ones.")
  private @Nullable Path report;

  @Override
  public Integer call() throws IOException {
    Lesson lesson = LessonFiles.named(target);
    requireWritable(out, ".csv");
    requireWritable(report, ".html");
    PrintWriter err = spec.commandLine().getErr();
    Marking marking;
    try (ProgressBar bar = new ProgressBar(err, Terminal.attached(), 100, "%")) {
      marking =
          Marker.mark(
              folder,
              lesson,
              Runtime.getRuntime().availableProcessors(),
              done -> bar.show(100 * done));
    }
    marking.summary().forEach(err::println);
    if (marking.rows().isEmpty()) {
      throw new BadInputException(
          folder.toString(),
          0,
          "There is no hand-in for this lesson here.",
          "Check the folder and the lesson.");
    }
    if (out == null) {
      spec.commandLine().getOut().print(Gradebook.csv(marking));
      spec.commandLine().getOut().flush();
    } else {
      AtomicFiles.write(out, Gradebook.BYTE_ORDER_MARK + Gradebook.csv(marking));
    }
    if (report != null) {
      AtomicFiles.write(report, ClassReport.html(marking));
    }
    return Main.SUCCESS;
  }

  /** The ending keeps a slip of the hand from overwriting the lesson. */
  private static void requireWritable(@Nullable Path file, String ending) throws IOException {
    if (file != null) {
      if (!FolderSearch.endsWith(file, ending)) {
        throw new BadInputException(
            file.toString(), 0, "This name does not end in " + ending + ".", "Add that ending.");
      }
      AtomicFiles.checkWritable(file);
    }
  }
}
