package panta.text;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
    return usual(System.getProperty("os.name", ""), System.getenv());
  }

  static Path usual(String systemName, Map<String, String> environment) {
    String system = systemName.toLowerCase(Locale.ROOT);
    Path account = folder(System.getProperty("user.home")).orElse(Path.of("."));
    if (system.startsWith("windows")) {
      return folder(environment.get("APPDATA"))
          .orElse(account.resolve("AppData/Roaming"))
          .resolve("Panta");
    }
    // Java asks the list of accounts, which may not know a network login or a container's user.
    Path home = folder(environment.get("HOME")).orElse(account);
    if (system.startsWith("mac")) {
      return home.resolve("Library/Application Support/Panta");
    }
    return folder(environment.get("XDG_DATA_HOME"))
        .orElse(home.resolve(".local/share"))
        .resolve("panta");
  }

  /** A file or folder in the user's folder. */
  public static Path resolve(String name) {
    return path().resolve(name);
  }

  /** Whether this locale can put a name's letters in a file name. */
  public static boolean canName(String name) {
    return folder(name).isPresent();
  }

  /** Empty if the name is blank, or has letters that this locale cannot put in a file name. */
  private static Optional<Path> folder(@Nullable String name) {
    try {
      return name == null || name.isBlank() ? Optional.empty() : Optional.of(Path.of(name));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
