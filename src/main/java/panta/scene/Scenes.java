package panta.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import panta.text.BadInputException;
import panta.text.Suggestions;
import panta.text.TextFiles;

/** The built-in scenes: the files in {@code assets/scenes}. NAME-3d is the 3D twin of NAME. */
public final class Scenes {
  private static final String FOLDER = "assets/scenes";
  private static final String SUFFIX = "-3d";
  private static final Catalog<Scene> BUILT_IN =
      new Catalog<>(FOLDER, (name, root) -> SceneFiles.read(name, root, attachments(), true, null));

  private Scenes() {}

  /** In alphabetical order. This reads no file. */
  public static List<String> names() {
    return BUILT_IN.names();
  }

  /** In the gallery's order. */
  public static List<Scene> all() {
    return BUILT_IN.all().stream().sorted(Comparator.comparingDouble(Scene::order)).toList();
  }

  public static Optional<Scene> find(String name) {
    return BUILT_IN.find(name);
  }

  /** Like {@link #find}, but refuses an unknown name with the nearest right one. */
  public static Scene get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no built-in scene " + Suggestions.quote(name) + ".",
                    Suggestions.hint(name, names())));
  }

  /** The text of a built-in scene's file. */
  public static String text(String name) {
    return attachments().text(name + Catalog.EXTENSION);
  }

  /** The files beside the built-in scenes. */
  public static Attachments attachments() {
    return Attachments.bundled(FOLDER);
  }

  /** The scene in a file, or else the built-in one of that name. */
  public static Scene open(String fileOrName) {
    return TextFiles.meansFile(fileOrName)
        ? SceneFiles.read(TextFiles.path(fileOrName))
        : get(fileOrName);
  }

  /** The same built-in scene in the other number of dimensions, as its own file has it. */
  public static Optional<Scene> twin(Scene scene) {
    String name = scene.name();
    if (!scene.builtIn()) {
      return Optional.empty();
    }
    return find(
        name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name + SUFFIX);
  }
}
