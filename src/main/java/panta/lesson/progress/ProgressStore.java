package panta.lesson.progress;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import panta.lesson.Lesson;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import panta.text.TextFiles;
import panta.text.Yaml;
import panta.text.YamlNode;

/**
 * Keeps progress in a folder, a file for each lesson. Every save merges with what is on disk, under
 * a lock, so that two windows add up. Where nothing can be saved, progress lasts in memory.
 */
public final class ProgressStore {
  /** A file lock keeps other programs out, but not other threads. */
  private static final Object DISK = new Object();

  private final Path folder;
  private final Consumer<Trouble> troubles;
  private final Map<String, LessonProgress> known = new HashMap<>();
  private boolean warned;

  /**
   * Something that the learner should be told.
   *
   * @param detail where the damaged file now is, or why saving failed
   */
  public record Trouble(boolean damaged, String detail) {}

  public ProgressStore(Path folder, Consumer<Trouble> troubles) {
    this.folder = folder;
    this.troubles = troubles;
  }

  /** A lesson's progress, with whatever another window has added. */
  public LessonProgress load(Lesson lesson) {
    return load(nameOf(lesson)).identified(lesson);
  }

  /** Changes a lesson's progress and saves it. */
  public LessonProgress update(Lesson lesson, UnaryOperator<LessonProgress> change) {
    return update(nameOf(lesson), before -> change.apply(before.identified(lesson)));
  }

  /** Students who share a computer each have their own homework. */
  private static String nameOf(Lesson lesson) {
    Lesson.Edition edition = lesson.edition();
    return edition.homework() ? lesson.name() + "-for-" + edition.draw().seed() : lesson.name();
  }

  /** Where the lessons that are not of the course were opened from, latest first, each once. */
  public List<LessonProgress.Source> sources() {
    List<LessonProgress> all = new ArrayList<>();
    synchronized (DISK) {
      all.addAll(known.values());
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file :
            files
                .filter(one -> String.valueOf(one.getFileName()).matches("lesson-[\\w-]+\\.yaml"))
                .toList()) {
          peek(file).ifPresent(all::add);
        }
      } catch (IOException noFolder) {
        // Nothing has been saved yet, or saving will say why it cannot be.
      }
    }
    Set<String> seen = new HashSet<>(Set.of(""));
    return all.stream()
        .sorted(Comparator.comparingLong(LessonProgress::visited).reversed())
        .map(LessonProgress::source)
        .filter(source -> seen.add(source.file()))
        .toList();
  }

  /** A damaged file is dealt with when its lesson is opened. */
  private static Optional<LessonProgress> peek(Path file) {
    try {
      return Optional.of(ProgressFormat.read(Yaml.read(file)));
    } catch (BadInputException damaged) {
      return Optional.empty();
    }
  }

  LessonProgress load(String lesson) {
    synchronized (DISK) {
      try {
        known.merge(lesson, read(file(lesson)), LessonProgress::merge);
      } catch (IOException e) {
        warn(e);
      }
      return known.getOrDefault(lesson, LessonProgress.NONE);
    }
  }

  LessonProgress update(String lesson, UnaryOperator<LessonProgress> change) {
    synchronized (DISK) {
      LessonProgress changed = change.apply(load(lesson));
      try {
        Files.createDirectories(folder);
        try (FileChannel lock =
            FileChannel.open(
                folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
          lock.lock();
          changed = changed.merge(read(file(lesson)));
          AtomicFiles.write(file(lesson), ProgressFormat.write(changed));
        }
      } catch (IOException e) {
        warn(e);
      }
      known.put(lesson, changed);
      return changed;
    }
  }

  /** Sets a damaged file aside. One that cannot be opened, or is newer, is left alone. */
  private LessonProgress read(Path file) throws IOException {
    if (!Files.exists(file)) {
      return LessonProgress.NONE;
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(TextFiles.USUAL_LIMIT);
    }
    try {
      YamlNode root = Yaml.parse(TextFiles.decode(bytes, file.toString()), file.toString());
      if (root.get("format").integer() > ProgressFormat.FORMAT) {
        throw new IOException(file + " is from a newer Panta");
      }
      return ProgressFormat.read(root);
    } catch (BadInputException damaged) {
      troubles.accept(new Trouble(true, AtomicFiles.setAside(file).toString()));
      return LessonProgress.NONE;
    }
  }

  private Path file(String lesson) {
    String safe = lesson.replaceAll("[^A-Za-z0-9_-]", "_");
    boolean kept = safe.equals(lesson) && safe.length() <= 80;
    String name =
        kept
            ? safe
            : safe.substring(0, Math.min(80, safe.length()))
                + "-"
                + Integer.toHexString(lesson.hashCode());
    return folder.resolve("lesson-" + name + ".yaml");
  }

  private void warn(IOException failure) {
    if (!warned) {
      warned = true;
      troubles.accept(new Trouble(false, TextFiles.reason(failure)));
    }
  }
}
