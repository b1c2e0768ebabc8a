package panta.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Where a user's settings, progress and own materials live. The folder may be missing or read-only:
 * readers then find nothing, and saves throw an {@link IOException} that the caller reports.
 */
public final class UserFolder {
  private UserFolder() {}

  /** The {@code panta.home} property, or else the platform's usual place. It is not created. */
  public static Path path() {
    String chosen = System.getProperty("panta.home", "");
    if (!chosen.isBlank()) {
      return Path.of(chosen);
    }
    Path home = Path.of(System.getProperty("user.home", "."));
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    if (system.startsWith("windows")) {
      return fromEnvironment("APPDATA", home.resolve("AppData/Roaming")).resolve("Panta");
    }
    if (system.startsWith("mac")) {
      return home.resolve("Library/Application Support/Panta");
    }
    return fromEnvironment("XDG_DATA_HOME", home.resolve(".local/share")).resolve("panta");
  }

  /** A file or folder in the user's folder. */
  public static Path resolve(String name) {
    return path().resolve(name);
  }

  private static Path fromEnvironment(String variable, Path otherwise) {
    String value = System.getenv(variable);
    return value == null || value.isBlank() ? otherwise : Path.of(value);
  }
}
