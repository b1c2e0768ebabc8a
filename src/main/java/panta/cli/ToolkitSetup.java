package panta.cli;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** What the process needs so that JavaFX finds its libraries, and ends without complaints. */
final class ToolkitSetup {
  private static final String CACHE = "javafx.cachedir";
  private static final String SEARCHED = "java.library.path";

  private ToolkitSetup() {}

  /** Call it before JavaFX loads. */
  static void prepare(NativeLibraries libraries) throws IOException {
    // The libraries must be files, and the home folder may be read-only.
    File usual = new File(System.getProperty("user.home"), ".openjfx/cache");
    File cache = new File(System.getProperty(CACHE, usual.getPath()));
    Optional<Path> unpacked;
    try {
      if (!cache.mkdirs() && !cache.canWrite()) {
        throw new AccessDeniedException(cache.getPath());
      }
      unpacked = libraries.unpack(cache.toPath());
    } catch (IOException | InvalidPathException unusable) {
      unpacked = libraries.unpack(temporaryCache());
    }
    // JavaFX reads this property for itself, when the class path has no library of the name.
    unpacked.ifPresent(
        folder ->
            System.setProperty(
                SEARCHED, folder + File.pathSeparator + System.getProperty(SEARCHED, "")));
    // After Ctrl-C, JavaFX stops its renderer but not its pulses, and prints a trace for each.
    atExit(() -> System.setErr(new PrintStream(OutputStream.nullOutputStream())));
  }

  private static Path temporaryCache() throws IOException {
    Path folder = Files.createTempDirectory("panta-");
    System.setProperty(CACHE, folder.toString());
    atExit(() -> delete(folder));
    return folder;
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException gone) {
      // The system clears its temporary folder in time.
    }
  }

  private static void atExit(Runnable action) {
    Runtime.getRuntime().addShutdownHook(new Thread(action, "panta-exit"));
  }
}
