package panta.ui.common;

import java.lang.reflect.Method;
import java.util.logging.Logger;

/** Keeps two warnings about how JavaFX is built, which no user can act on, off the terminal. */
public final class ToolkitWarnings {
  /** Held here because the logging system forgets a logger that nobody holds. */
  private static final Logger TOOLKIT = Logger.getLogger("javafx");

  private static final int FIRST_JAVA_THAT_WARNS = 24;

  private ToolkitWarnings() {}

  /** Call it before JavaFX starts. */
  public static void silenceToolkitWarnings() {
    TOOLKIT.setFilter(entry -> !String.valueOf(entry.getMessage()).contains("unnamed module"));
    if (Runtime.version().feature() >= FIRST_JAVA_THAT_WARNS) {
      // The rasterizer of JavaFX 21 uses sun.misc.Unsafe, which says so once. A jar's manifest
      // cannot hold the flag that allows it, so the warning is marked as already given.
      try {
        Method mark =
            Class.forName("sun.misc.Unsafe").getDeclaredMethod("trySetMemoryAccessWarned");
        mark.setAccessible(true);
        mark.invoke(null);
      } catch (ReflectiveOperationException | RuntimeException e) {
        TOOLKIT.fine(() -> "This Java will warn about sun.misc.Unsafe: " + e);
      }
    }
  }
}
