package panta.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Saves a file whole or not at all: a full disk or a kill in mid-save leaves the old one. */
public final class AtomicFiles {
  /** Writes a file's content to a stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes a file's content to a path, for libraries that need to seek. */
  public interface Maker {
    void make(Path file) throws IOException;
  }

  /** Writes the contents of several files, each to its own path. */
  public interface SetMaker {
    void make(List<Path> files) throws IOException;
  }

  private AtomicFiles() {}

  /** Saves text as UTF-8, making the folder if need be. */
  public static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) throws IOException {
    write(file, out -> out.write(bytes));
  }

  public static void write(Path file, Content content) throws IOException {
    make(
        file,
        draft -> {
          FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE);
          try (OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel))) {
            content.writeTo(out);
          }
        });
  }

  /** Lets a maker fill an empty draft beside the file, then puts the draft in the file's place. */
  public static void make(Path file, Maker maker) throws IOException {
    makeAll(List.of(file), drafts -> maker.make(drafts.get(0)));
  }

  /**
   * Like {@link #make}, for files that belong together: all are replaced, or none is. One that
   * cannot be written is found before the maker starts.
   */
  public static void makeAll(List<Path> files, SetMaker maker) throws IOException {
    List<Path> targets = new ArrayList<>();
    List<Path> drafts = new ArrayList<>();
    try {
      for (Path file : files) {
        Path target = checkWritable(file);
        targets.add(target);
        drafts.add(Files.createFile(hidden(target, ".part")));
      }
      maker.make(List.copyOf(drafts));
      for (int i = 0; i < drafts.size(); i++) {
        try (FileChannel channel = FileChannel.open(drafts.get(i), StandardOpenOption.WRITE)) {
          channel.force(true);
        }
        if (Files.exists(targets.get(i))) {
          keepPermissions(targets.get(i), drafts.get(i));
        }
      }
      replace(targets, drafts);
    } finally {
      for (Path draft : drafts) {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** Refuses a file that could not be saved, makes its folder, and returns its real place. */
  public static Path checkWritable(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "a folder has that name");
    }
    if (!Files.exists(file)) {
      Path folder = file.toAbsolutePath().resolveSibling("").toAbsolutePath();
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      return file.toAbsolutePath();
    }
    Path target = file.toRealPath();
    if (!Files.isRegularFile(target)) {
      throw new FileSystemException(file.toString(), null, "it is not an ordinary file");
    }
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString(), null, "the file is read-only");
    }
    FileInUse.retry(file, () -> FileChannel.open(target, StandardOpenOption.WRITE).close());
    return target;
  }

  /** All but the last of the old files are moved aside, so that a failure can put them back. */
  private static void replace(List<Path> targets, List<Path> drafts) throws IOException {
    Path target = targets.get(0);
    if (targets.size() == 1) {
      move(drafts.get(0), target, target);
      return;
    }
    Path old = hidden(target, ".old");
    boolean existed = Files.isRegularFile(target);
    if (existed) {
      move(target, old, target);
    }
    try {
      move(drafts.get(0), target, target);
      replace(targets.subList(1, targets.size()), drafts.subList(1, drafts.size()));
    } catch (IOException e) {
      if (existed) {
        move(old, target, target);
      } else if (Files.isRegularFile(target)) {
        Files.delete(target);
      }
      throw e;
    }
    Files.deleteIfExists(old);
  }

  private static void move(Path from, Path to, Path blamed) throws IOException {
    FileInUse.retry(blamed, () -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  private static Path hidden(Path beside, String ending) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return beside.resolveSibling(".panta-" + unique + ending);
  }

  private static void keepPermissions(Path old, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null) {
      var permissions = Files.getPosixFilePermissions(old);
      // Memory sticks refuse any change, and give every file the same permissions.
      if (!permissions.equals(view.readAttributes().permissions())) {
        view.setPermissions(permissions);
      }
    }
  }

  /** Renames a damaged file so that no save overwrites it, and returns its new path. */
  public static Path setAside(Path file) throws IOException {
    Path aside = file.resolveSibling(file.getFileName() + ".damaged");
    for (int n = 2; Files.exists(aside); n++) {
      aside = file.resolveSibling(file.getFileName() + ".damaged-" + n);
    }
    return Files.move(file, aside);
  }
}
