package panta.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/**
 * A file that is written little by little under a hidden name, and takes its place only when it is
 * whole. Until then an older file of its name stays as it is.
 */
public final class DraftFile implements Closeable {
  private final Path file;
  private final Path path;

  /** Finds out now if the file could not be saved. */
  public DraftFile(Path file) throws IOException {
    this.file = file;
    path =
        Files.createFile(
            AtomicFiles.checkWritable(file)
                .resolveSibling(".panta-" + UUID.randomUUID() + ".part"));
    // The writing may be long, and is often ended with Ctrl-C.
    path.toFile().deleteOnExit();
  }

  /** Where to write. */
  public Path path() {
    return path;
  }

  /** Puts the draft, which must be closed, in the file's place. */
  public void publish() throws IOException {
    AtomicFiles.make(file, place -> Files.move(path, place, StandardCopyOption.REPLACE_EXISTING));
  }

  /** Throws away a draft that was not published. */
  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
