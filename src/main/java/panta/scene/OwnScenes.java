package panta.scene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import panta.text.BadInputException;
import panta.text.UserFolder;
import panta.text.Yaml;
import panta.text.YamlNode;

/** The user's own scenes: the files in the {@code scenes} folder of the user's folder. */
public final class OwnScenes {
  private static final int MOST = 200;

  private OwnScenes() {}

  /** A title as a name that is safe for a file on any system. Letters of every alphabet stay. */
  public static String nameFor(String title) {
    String name =
        title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
    name =
        name.substring(
            0, name.offsetByCodePoints(0, Math.min(60, name.codePointCount(0, name.length()))));
    if (name.isEmpty() || !UserFolder.canName(name)) {
      return "scene-" + Integer.toHexString(title.hashCode());
    }
    return name.matches("con|prn|aux|nul|com\\d|lpt\\d") ? name + "-scene" : name;
  }

  /** Where a scene of some title is kept. */
  public static Path fileFor(String title) {
    return folder().resolve(nameFor(title) + Catalog.EXTENSION);
  }

  /** Their files by name, and then those among some other files that hold a scene. */
  public static List<Path> files(List<Path> others) {
    List<Path> own;
    try (Stream<Path> files = Files.list(folder())) {
      own = files.filter(OwnScenes::isYaml).sorted().limit(MOST).toList();
    } catch (IOException missing) {
      own = List.of();
    }
    return Stream.concat(own.stream(), others.stream().filter(OwnScenes::holdsScene))
        .map(file -> file.toAbsolutePath().normalize())
        .distinct()
        .toList();
  }

  private static Path folder() {
    return UserFolder.resolve("scenes");
  }

  private static boolean isYaml(Path file) {
    return Files.isRegularFile(file)
        && String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.ya?ml");
  }

  /** Whether a file is a scene's, even one that is not ready to run. */
  public static boolean holdsScene(Path file) {
    try {
      YamlNode root = isYaml(file) ? Yaml.read(file) : null;
      return root != null && root.has("bodies");
    } catch (BadInputException unreadable) {
      return false;
    }
  }
}
