package panta.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import panta.text.AtomicFiles;

/**
 * A spare copy of a window's setup, which closing the window removes. A copy whose process has
 * ended was left by a crash. With a read-only folder there is simply no copy.
 */
public final class Recovery {
  private static final Logger LOG = Logger.getLogger(Recovery.class.getName());

  /** The process, the second at which it started, and something to tell its windows apart. */
  private static final Pattern NAME = Pattern.compile("(\\d{1,18})-(\\d{1,18})-\\w+\\.yaml");

  /** Clocks shift, so a process's start is known only to within some seconds. */
  private static final long START_TOLERANCE = 30;

  private final Path folder;
  private final Path own;

  public Recovery(Path folder) {
    this.folder = folder;
    ProcessHandle self = ProcessHandle.current();
    String unique = Integer.toHexString(ThreadLocalRandom.current().nextInt());
    own = folder.resolve(self.pid() + "-" + start(self) + "-" + unique + ".yaml");
  }

  public void keep(String setup) {
    try {
      AtomicFiles.write(own, setup);
    } catch (IOException e) {
      LOG.fine(e::toString);
    }
  }

  /** Removes this window's copy. */
  public void clear() {
    discard(own);
  }

  public void discard(Path copy) {
    try {
      Files.deleteIfExists(copy);
    } catch (IOException e) {
      LOG.fine(e::toString);
    }
  }

  /** The copies that crashes left, newest first. */
  public List<Path> leftBehind() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(Recovery::orphaned)
          .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  private static boolean orphaned(Path file) {
    Matcher name = NAME.matcher(file.getFileName().toString());
    if (!name.matches()) {
      return false;
    }
    long started = Long.parseLong(name.group(2));
    return ProcessHandle.of(Long.parseLong(name.group(1)))
        .filter(process -> Math.abs(start(process) - started) <= START_TOLERANCE)
        .isEmpty();
  }

  private static long start(ProcessHandle process) {
    return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
  }
}
