package panta.lesson;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import panta.rheology.Material;
import panta.scene.Colours;
import panta.scene.MaterialEntry;
import panta.scene.MaterialFiles;
import panta.scene.MaterialLibrary;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.text.BadInputException;
import panta.text.Suggestions;
import panta.text.YamlNode;

/** Finds the materials, scenes and data that a lesson names while it is read, each once. */
final class NameResolver {
  /** The scene of a lesson that has not named one yet. */
  static final String FIRST_SCENE = "stir";

  private static final int MOST_MATERIALS = 100;
  private static final int MOST_FILES = 30;

  private final Folder folder;
  private final Map<String, Material> materials = new LinkedHashMap<>();
  private final Map<String, Scene> scenes = new LinkedHashMap<>();
  private final Map<String, Data> data = new LinkedHashMap<>();

  NameResolver(Folder folder) {
    this.folder = folder;
  }

  /** Reads the header's materials. A translation gives them other titles. */
  void define(Optional<YamlNode> defined, Optional<YamlNode> titles) {
    Map<String, YamlNode> nodes = defined.map(YamlNode::entries).orElse(Map.of());
    titles.ifPresent(node -> node.allowOnly(nodes.keySet()));
    nodes.forEach(
        (name, node) -> {
          String title =
              titles
                  .flatMap(all -> all.find(name))
                  .map(YamlNode::text)
                  .orElseGet(() -> node.text("title", name));
          materials.put(name, read(name, node.without("title")).withName(title));
        });
  }

  /** Reads a material written out in a step, and returns the name that its title gives it. */
  String defineInStep(YamlNode node) {
    String title = node.get("title").text();
    String name = MaterialEntry.nameFor(title);
    materials.put(name, read(name, node.without("title")).withName(title));
    return name;
  }

  private Material read(String name, YamlNode node) {
    if (materials.size() >= MOST_MATERIALS) {
      throw node.error("A lesson has at most " + MOST_MATERIALS + " materials.", "Split it.");
    }
    YamlNode like = node.find("like").orElse(null);
    if (like == null || node.has("flow") || node.has("elasticity") || node.has("thermal")) {
      return MaterialFiles.material(name, node, materials.size());
    }
    Material base = like.blame(() -> lookUp(like.text()));
    return Edits.apply(base, node.without("like", "colour"))
        .withColour(node.find("colour").map(Colours::read).orElse(base.colour()));
  }

  /** One of the lesson's own, or else one of the built-in library. */
  Material material(String name) {
    Material material = lookUp(name);
    materials.put(name, material);
    return material;
  }

  private Material lookUp(String name) {
    return findMaterial(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no material " + Suggestions.quote(name) + " here or in the library.",
                    Suggestions.hint(name, materialNames())));
  }

  private Optional<Material> findMaterial(String name) {
    return Optional.ofNullable(materials.get(name))
        .or(() -> MaterialLibrary.builtIn().find(name).map(NameResolver::titled));
  }

  private static Material titled(MaterialEntry entry) {
    return entry.material().withName(entry.title());
  }

  private List<String> materialNames() {
    List<String> names = new ArrayList<>(materials.keySet());
    names.addAll(MaterialLibrary.builtIn().names());
    return names;
  }

  /** A file in the lesson's folder if the name has a dot, and else a built-in scene. */
  Scene scene(String name) {
    limit(scenes, name);
    return scenes.computeIfAbsent(name, key -> isFile(key) ? folder.scene(key) : Scenes.get(key));
  }

  /** The first flow curve of a measurement file in the lesson's folder. */
  Data data(String name) {
    limit(data, name);
    return data.computeIfAbsent(name, key -> Data.read(folder.data(key)));
  }

  /** Makes sure that what follows an "in" is a material, a quality or a scene. */
  void place(String name, StepSetup setup) {
    if (setup.material(name).isPresent() || StepSetup.quality(name).isPresent()) {
      return;
    }
    if (findMaterial(name).isPresent()) {
      material(name);
    } else if (isFile(name) || Scenes.names().contains(name)) {
      scene(name);
    } else {
      List<String> names = materialNames();
      names.addAll(Scenes.names());
      names.addAll(List.of("draft", "normal", "fine"));
      throw new BadInputException(
          Suggestions.quote(name) + " is not a material, a scene or a quality.",
          Suggestions.hint(name, names));
    }
  }

  Names names() {
    return new Names(Map.copyOf(materials), Map.copyOf(scenes));
  }

  private static boolean isFile(String name) {
    return name.contains(".") || name.contains("/") || name.contains("\\");
  }

  private static void limit(Map<String, ?> loaded, String name) {
    if (loaded.size() == MOST_FILES && !loaded.containsKey(name)) {
      throw new BadInputException(
          "A lesson names at most " + MOST_FILES + " scenes, and as many data files.", "Split it.");
    }
  }
}
