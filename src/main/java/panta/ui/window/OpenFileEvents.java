package panta.ui.window;

import com.sun.glass.ui.Application;
import java.io.File;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * On macOS a file that is double-clicked, or dropped on the Dock's icon, comes as an event and not
 * as an argument. JavaFX 21 has no public way to hear it, so this listens to its windowing layer.
 */
final class OpenFileEvents extends Application.EventHandler {
  private final Application.EventHandler toolkit;
  private final Consumer<Path> open;
  private boolean starting = true;

  private OpenFileEvents(Application.EventHandler toolkit, Consumer<Path> open) {
    this.toolkit = toolkit;
    this.open = open;
  }

  /** From now on passes on each file, starting with one that came while the program was loading. */
  static void listen(Consumer<Path> open) {
    Application glass = Application.GetApplication();
    OpenFileEvents events = new OpenFileEvents(glass.getEventHandler(), open);
    glass.setEventHandler(events);
    events.starting = false;
  }

  @Override
  public void handleOpenFilesAction(Application glass, long time, String[] files) {
    // At the start, the words of the command line come this way too. They have been dealt with.
    String started = starting ? System.getProperty("sun.java.command", "") : "";
    Stream.of(files)
        .filter(
            name -> new File(name).isFile() && !started.contains(name) && !name.endsWith(".jar"))
        .findFirst()
        .map(Path::of)
        .ifPresent(open);
  }

  @Override
  public void handleQuitAction(Application glass, long time) {
    toolkit.handleQuitAction(glass, time);
  }

  @Override
  public boolean handleThemeChanged(String theme) {
    return toolkit.handleThemeChanged(theme);
  }
}
