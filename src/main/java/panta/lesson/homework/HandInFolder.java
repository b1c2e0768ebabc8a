package panta.lesson.homework;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import panta.lesson.Draw;
import panta.lesson.Lesson;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;

/** Finds the hand-ins for one lesson in a folder and below it, and sets all other files aside. */
final class HandInFolder {
  private static final int MOST_FILES = 10_000;
  private static final int DEEPEST = 6;

  /** What systems leave in folders unasked. */
  private static final Pattern LITTER =
      Pattern.compile("(?si)\\..*|__MACOSX|thumbs\\.db|desktop\\.ini");

  final List<Marking.Skipped> skipped = new ArrayList<>();

  private final Path root;
  private final Lesson lesson;
  private final Map<Student, Found> latest = new LinkedHashMap<>();
  private int files;

  /** One student's answers to the lesson. */
  record Found(String file, HandInData page, HandInData.Part part, Student student) {
    Found(String file, HandInData page, HandInData.Part part) {
      this(
          file,
          page,
          part,
          new Student(
              Draw.of(part.learner()).seed(),
              Draw.of(page.name()).seed(),
              !part.homework() && page.name().isBlank() ? file : ""));
    }

    /** Only homework asks for an ID. */
    String id() {
      return part.homework() ? part.learner() : "";
    }
  }

  /**
   * Who handed in. A name or an ID alone may be another student's too, if only by a slip.
   *
   * @param id in the practice form, what stands for the student's account on the computer
   * @param file tells apart those who gave neither a name nor an ID
   */
  record Student(String id, String name, String file) {}

  /**
   * Reads every file.
   *
   * @throws BadInputException if it is no folder, or has too many files
   */
  HandInFolder(Path root, Lesson lesson) {
    this.root = root;
    this.lesson = lesson;
    if (!Files.isDirectory(root)) {
      throw new BadInputException(
          root.toString(),
          0,
          "This is not a folder.",
          "Put the hand-ins in one. Unpack a ZIP file first.");
    }
    visit(root, 0);
  }

  /** The latest of each student. */
  List<Found> handIns() {
    return List.copyOf(latest.values());
  }

  private void visit(Path folder, int depth) {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(folder)) {
      entries =
          listed
              .filter(entry -> !LITTER.matcher(String.valueOf(entry.getFileName())).matches())
              .sorted()
              .toList();
    } catch (IOException | UncheckedIOException e) {
      skip(folder, "The folder cannot be read.");
      return;
    }
    for (Path entry : entries) {
      if (++files > MOST_FILES) {
        throw new BadInputException(
            root.toString(),
            0,
            "There are more than " + Numbers.count(MOST_FILES) + " files here.",
            "Choose the folder that holds only the hand-ins.");
      }
      if (Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
        read(entry);
      } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && depth < DEEPEST) {
        visit(entry, depth + 1);
      } else {
        skip(entry, "This is a link, or lies more than " + DEEPEST + " folders deep.");
      }
    }
  }

  private void read(Path file) {
    HandInData page;
    try {
      page = HandInData.read(file);
    } catch (BadInputException e) {
      skip(file, (e.problem() + " " + e.fix()).strip());
      return;
    }
    page.parts().stream()
        .filter(this::isOfLesson)
        .max(Comparator.comparing(HandInData.Part::homework))
        .ifPresentOrElse(
            part -> keep(new Found(shown(file), page, part)),
            () ->
                skip(
                    file,
                    "It answers another lesson"
                        + page.parts().stream()
                            .findFirst()
                            .map(part -> ", " + Suggestions.quote(part.title()))
                            .orElse("")
                        + "."));
  }

  /** A file may be renamed or a title mended, but then some of the steps are still the same. */
  private boolean isOfLesson(HandInData.Part part) {
    boolean name = part.lesson().equals(lesson.name());
    boolean title = part.title().equals(lesson.title());
    return (name && title)
        || ((name || title)
            && lesson.questions().stream().anyMatch(step -> part.answers().containsKey(step.id())));
  }

  private void keep(Found found) {
    Found other = latest.putIfAbsent(found.student(), found);
    if (other != null) {
      Found later = found.page().made() > other.page().made() ? found : other;
      Found earlier = later == found ? other : found;
      latest.put(found.student(), later);
      skipped.add(
          new Marking.Skipped(
              earlier.file(),
              (earlier.page().equals(later.page())
                      ? "It is a copy of "
                      : "The same student made a later one, ")
                  + later.file()
                  + "."));
    }
  }

  private void skip(Path file, String reason) {
    skipped.add(new Marking.Skipped(shown(file), reason));
  }

  private String shown(Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }
}
