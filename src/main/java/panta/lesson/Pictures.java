package panta.lesson;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import panta.lesson.prose.LessonPicture;
import panta.lesson.prose.ProseSource;
import panta.text.BadInputException;
import panta.text.Suggestions;

/**
 * Finds the pictures that a lesson names, each once, and gathers what its author should be told.
 */
final class Pictures {
  private static final int MOST = 60;

  /** Of all together, in bytes. */
  private static final int MOST_BYTES = 30 << 20;

  private final Folder folder;
  private final Map<String, Lesson.Illustration> found = new LinkedHashMap<>();
  private final List<Lesson.Warning> warnings = new ArrayList<>();
  private int asked;
  private long bytes;

  Pictures(Folder folder) {
    this.folder = folder;
  }

  List<Lesson.Illustration> all() {
    return List.copyOf(found.values());
  }

  List<Lesson.Warning> warnings() {
    return List.copyOf(warnings);
  }

  /** For reading the text of one file. */
  ProseSource in(String file) {
    return new ProseSource() {
      @Override
      public String file() {
        return file;
      }

      @Override
      public Optional<LessonPicture> picture(String name, int line) {
        try {
          return Optional.of(
              found
                  .computeIfAbsent(name, key -> new Lesson.Illustration(read(key), file, line))
                  .picture());
        } catch (BadInputException e) {
          warn(
              line,
              "The picture "
                  + Suggestions.quote(name)
                  + " is not shown. "
                  + e.problem()
                  + " "
                  + e.fix());
          return Optional.empty();
        }
      }

      @Override
      public void warn(int line, String sentences) {
        warnings.add(new Lesson.Warning(file, line, sentences));
      }
    };
  }

  private LessonPicture read(String name) {
    BadInputException tooMany =
        new BadInputException(
            "A lesson has at most %d pictures, of %d MB in all.".formatted(MOST, MOST_BYTES >> 20),
            "Split it.");
    if (++asked > MOST) {
      throw tooMany;
    }
    // Editors write a space in a picture's name as %20.
    byte[] content = folder.bytes(name.replace("%20", " "), LessonPicture.LIMIT);
    bytes += content.length;
    if (bytes > MOST_BYTES) {
      throw tooMany;
    }
    return LessonPicture.of(name, content);
  }
}
