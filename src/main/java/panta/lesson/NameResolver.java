package panta.lesson;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import panta.rheology.Finish;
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

  private static final int MOST_CANDIDATES = 12;

  /** The same for every candidate, so that the colour gives nothing away. */
  private static final int MYSTERY_COLOUR = 0x8a6fc7;

  private final Folder folder;
  private final Map<String, Material> materials = new LinkedHashMap<>();
  private final Map<String, Scene> scenes = new LinkedHashMap<>();
  private final Map<String, Data> data = new LinkedHashMap<>();

  /** For each mystery that is one of several materials: their names. */
  private final Map<String, List<String>> candidates = new LinkedHashMap<>();

  private final Set<String> secrets = new HashSet<>();
  private final Draw draw;

  NameResolver(Folder folder, Draw draw) {
    this.draw = draw;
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
    secrets.remove(name);
    YamlNode mystery = node.find("mystery").orElse(null);
    if (mystery == null) {
      return plain(name, node);
    }
    if (mystery.isScalar() && !mystery.flag()) {
      return plain(name, node.without("mystery"));
    }
    secrets.add(name);
    Material material =
        mystery.isScalar()
            ? plain(name, node.without("mystery"))
            : drawn(name, node.allowOnly("mystery", "colour").get("mystery"));
    return material
        .withFinish(Finish.PLAIN)
        .withColour(node.find("colour").map(Colours::read).orElse(MYSTERY_COLOUR));
  }

  private Material drawn(String name, YamlNode list) {
    List<Material> all =
        list.items().stream().map(item -> item.blame(() -> lookUp(item.text()))).toList();
    if (all.size() < 2 || all.size() > MOST_CANDIDATES) {
      throw list.error(
          "A mystery is one of 2 to " + MOST_CANDIDATES + " materials.",
          "List them, or write 'mystery: true'.");
    }
    candidates.put(name, list.items().stream().map(YamlNode::text).toList());
    return all.get(draw.pick(name, all.size()));
  }

  /** Which of its candidates a mystery is, from 0, for a question that lists some options. */
  int drawnFor(String name, int options) {
    if (candidates.getOrDefault(name, List.of()).size() != options || options == 0) {
      throw new BadInputException(
          Suggestions.quote(name)
              + " is not a mystery with as many candidates as this step has options.",
          "Give it 'mystery: [a, b]' in the header, and list an option for each, in that order.");
    }
    return draw.pick(name, options);
  }

  /** How many draws it takes to see every candidate; 0 if nothing is drawn. */
  int variants() {
    return candidates.values().stream().mapToInt(List::size).max().orElse(0);
  }

  /** What was drawn, such as "x = honey". */
  List<String> described() {
    return candidates.entrySet().stream()
        .map(
            one ->
                one.getKey()
                    + " = "
                    + one.getValue().get(draw.pick(one.getKey(), one.getValue().size())))
        .toList();
  }

  boolean isSecret(String name) {
    return secrets.contains(name);
  }

  /** From now on these materials are shown like any others. */
  void reveal(List<String> names) {
    names.forEach(secrets::remove);
  }

  private Material plain(String name, YamlNode node) {
    YamlNode like = node.find("like").orElse(null);
    if (like != null && secrets.contains(like.text())) {
      secrets.add(name);
    }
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
