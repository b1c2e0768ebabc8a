package panta.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The frozen sample lesson, which has every kind of step in one very small scene. */
public final class SampleLessons {
  private SampleLessons() {}

  public static String text(String name) {
    try (InputStream in = Objects.requireNonNull(SampleLessons.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String lesson() {
    return text("format-1.md");
  }

  /** The sample with one piece of text, which must be in it, replaced. */
  public static String lessonWith(String old, String changed) {
    if (!lesson().contains(old)) {
      throw new IllegalArgumentException("The sample has no " + old);
    }
    return lesson().replace(old, changed);
  }

  /** Saves a lesson as sample.md, with the sample's scene beside it. */
  public static Path save(Path folder, String lesson) {
    try {
      Files.writeString(folder.resolve("gap.yaml"), text("gap.yaml"));
      return Files.writeString(folder.resolve("sample.md"), lesson);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The line, from 1, on which a piece of a text starts. */
  public static int lineOf(String text, String piece) {
    return (int) text.substring(0, text.indexOf(piece)).chars().filter(c -> c == '\n').count() + 1;
  }

  /** Saves the frozen sample of causes and homework as rich.md, with pairs of texts replaced. */
  public static Path saveRich(Path folder, String... changes) {
    String lesson = text("rich-1.md");
    for (int i = 0; i < changes.length; i += 2) {
      if (!lesson.contains(changes[i])) {
        throw new IllegalArgumentException("The sample has no " + changes[i]);
      }
      lesson = lesson.replace(changes[i], changes[i + 1]);
    }
    try {
      for (String name : List.of("lid.yaml", "lid.svg")) {
        Files.writeString(folder.resolve(name), text(name));
      }
      return Files.writeString(folder.resolve("rich.md"), lesson);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
