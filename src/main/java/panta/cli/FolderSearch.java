package panta.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import panta.lesson.LessonFiles;
import panta.text.BadInputException;
import panta.text.TextFiles;
import panta.ui.files.SetupFiles;

/** Finds the scenes, materials, setups and lessons in a folder and below it. */
final class FolderSearch {
  private final List<Path> found = new ArrayList<>();
  private final List<BadInputException> problems = new ArrayList<>();

  private FolderSearch() {}

  /**
   * The files in order of name, without what is hidden or lies behind a link to a folder.
   *
   * @param complaints hears of each folder that cannot be read, or else of finding nothing
   */
  static List<Path> filesIn(Path folder, Consumer<BadInputException> complaints) {
    FolderSearch search = new FolderSearch();
    search.visit(folder);
    search.problems.forEach(complaints);
    if (search.found.isEmpty() && search.problems.isEmpty()) {
      complaints.accept(
          new BadInputException(
              folder.toString(),
              0,
              "There is no scene, material or lesson here.",
              "Name a folder with .yaml or .md files."));
    }
    return search.found;
  }

  private void visit(Path folder) {
    for (Path entry : visibleEntries(folder)) {
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        visit(entry);
      } else if (Files.isRegularFile(entry) && isWanted(entry)) {
        found.add(entry);
      }
    }
  }

  private List<Path> visibleEntries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      problems.add(
          new BadInputException(
              folder.toString(),
              0,
              "The folder cannot be read: " + TextFiles.reason(e) + ".",
              "Check its permissions."));
      return List.of();
    }
  }

  private static boolean isWanted(Path file) {
    return endsWith(file, ".yaml")
        || endsWith(file, ".yml")
        || endsWith(file, "." + SetupFiles.EXTENSION)
        || LessonFiles.isLessonFile(file);
  }

  static boolean endsWith(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
