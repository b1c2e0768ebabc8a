package panta.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import panta.text.AtomicFiles;
import panta.text.Bundled;

/** The systems that JavaFX has native libraries for. The jar holds a folder of them for each. */
enum NativeLibraries {
  LINUX("linux"),
  LINUX_ARM("linux-aarch64"),
  MAC("mac"),
  MAC_ARM("mac-aarch64"),
  WINDOWS("win");

  private final String folder;

  NativeLibraries(String folder) {
    this.folder = folder;
  }

  /** Those for a system and a processor, as Java names them. */
  static Optional<NativeLibraries> of(String system, String processor) {
    String name = system.toLowerCase(Locale.ROOT);
    boolean arm = processor.equals("aarch64");
    if (!arm && !List.of("amd64", "x86_64").contains(processor)) {
      return Optional.empty();
    }
    if (name.startsWith("linux")) {
      return Optional.of(arm ? LINUX_ARM : LINUX);
    }
    if (name.startsWith("mac")) {
      return Optional.of(arm ? MAC_ARM : MAC);
    }
    return name.startsWith("windows") && !arm ? Optional.of(WINDOWS) : Optional.empty();
  }

  /**
   * Copies them into a folder of their own below another, unless they are there already.
   *
   * @return that folder; empty if the program was not started from its jar, and so has none
   */
  Optional<Path> unpack(Path cache) throws IOException {
    String bundled = "natives/" + folder;
    List<String> names = Bundled.list(bundled, "");
    Path place = cache.resolve("panta-" + Bundled.version() + "-" + folder);
    for (String name : names) {
      byte[] bytes = Bundled.bytes(bundled + "/" + name).orElseThrow();
      Path file = place.resolve(name);
      if (!Files.isRegularFile(file) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
        AtomicFiles.write(file, bytes);
      }
    }
    return names.isEmpty() ? Optional.empty() : Optional.of(place);
  }
}
