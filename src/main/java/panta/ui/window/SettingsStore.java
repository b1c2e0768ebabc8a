package panta.ui.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import java.util.logging.Logger;

/** Keeps the settings in a file that other windows may change too. */
final class SettingsStore {
  private final Path file;
  private final Executor disk;
  private WindowSettings current;

  /**
   * @param disk runs the saves, one at a time
   */
  SettingsStore(Path file, Executor disk) {
    this.file = file;
    this.disk = disk;
    current = WindowSettings.read(file);
  }

  WindowSettings current() {
    return current;
  }

  /** Makes a change here, and the same change to whatever the file now holds. */
  void update(UnaryOperator<WindowSettings> change) {
    current = change.apply(current);
    disk.execute(
        () -> {
          try {
            change.apply(WindowSettings.read(file)).write(file);
          } catch (IOException e) {
            // With a read-only home, settings last as long as the window.
            Logger.getLogger(SettingsStore.class.getName()).fine(e::toString);
          }
        });
  }
}
