package panta.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Starts the program again where GTK would fill the terminal with complaints that it cannot keep
 * its settings, and Mesa that it cannot keep its shaders. Only the environment can tell them not to
 * try, and Java cannot change its own.
 */
final class Relaunch {
  private static final String BACKEND = "GSETTINGS_BACKEND";

  private Relaunch() {}

  /** The exit status of a second process that showed the window; empty if this one should. */
  static OptionalInt ifNeeded() {
    Path commandLine = Path.of("/proc/self/cmdline");
    if (!needed(System.getenv()) || !Files.isReadable(commandLine)) {
      return OptionalInt.empty();
    }
    try {
      Charset charset = Charset.forName(System.getProperty("native.encoding"));
      String[] words = new String(Files.readAllBytes(commandLine), charset).split("\0");
      List<String> command = new ArrayList<>(List.of(words));
      command.set(0, Path.of("/proc/self/exe").toRealPath().toString());
      ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
      builder.environment().put(BACKEND, "memory");
      builder.environment().putIfAbsent("MESA_SHADER_CACHE_DISABLE", "true");
      // With this, the packaged launcher would take its arguments for Java's own.
      builder.environment().remove("_JPACKAGE_LAUNCHER");
      Process second = builder.start();
      Runtime.getRuntime().addShutdownHook(new Thread(second::destroy, "panta-exit"));
      return OptionalInt.of(second.onExit().join().exitValue());
    } catch (IOException | IllegalArgumentException e) {
      return OptionalInt.empty();
    }
  }

  /** Whether there is a display, but the folder that GTK's settings need cannot be written. */
  static boolean needed(Map<String, String> environment) {
    if (!environment.containsKey("DISPLAY") || environment.containsKey(BACKEND)) {
      return false;
    }
    String cache =
        environment.getOrDefault(
            "XDG_CACHE_HOME", environment.getOrDefault("HOME", "") + "/.cache");
    File folder = new File(environment.getOrDefault("XDG_RUNTIME_DIR", cache), "dconf");
    while (folder != null && !folder.exists()) {
      folder = folder.getParentFile();
    }
    return folder == null || !folder.isDirectory() || !folder.canWrite();
  }
}
