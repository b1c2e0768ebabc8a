package panta.ui.common;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Tells, on a thread of its own, when any of some files has been saved. It looks rather than
 * listens, which also works on network drives and with editors that replace the file.
 */
public final class SaveWatch implements AutoCloseable {
  private static final long PERIOD_MILLISECONDS = 300;

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "panta-file-watch");
            thread.setDaemon(true);
            return thread;
          });
  private final Map<Path, String> reported = new ConcurrentHashMap<>();
  private Map<Path, String> seen = Map.of();

  /** Watches one more file, from how it is now. Any thread may call this. */
  public void add(Path file) {
    reported.putIfAbsent(file, stamp(file));
  }

  public void start(Runnable saved) {
    timer.scheduleWithFixedDelay(
        () -> look(saved), PERIOD_MILLISECONDS, PERIOD_MILLISECONDS, TimeUnit.MILLISECONDS);
  }

  /** Waits for the files to stay the same for one look, so as not to read half a save. */
  private void look(Runnable saved) {
    Map<Path, String> now = new HashMap<>();
    reported.keySet().forEach(file -> now.put(file, stamp(file)));
    if (now.equals(seen) && !reported.entrySet().containsAll(now.entrySet())) {
      reported.putAll(now);
      saved.run();
    }
    seen = now;
  }

  private static String stamp(Path file) {
    return file.toFile().lastModified() + ":" + file.toFile().length();
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
