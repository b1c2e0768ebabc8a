package panta.scene.build;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import panta.rheology.Material;
import panta.scene.MaterialEntry;
import panta.scene.MaterialFiles;
import panta.scene.MaterialLibrary;
import panta.text.Suggestions;
import panta.text.YamlNode;

/**
 * The materials of one scene, its own and the library's, in the order that bodies first use them.
 */
final class SceneMaterials {
  private final Map<String, Material> declared = new LinkedHashMap<>();
  private final List<Material> used = new ArrayList<>();

  SceneMaterials(YamlNode root) {
    root.find("materials")
        .map(YamlNode::entries)
        .orElse(Map.of())
        .forEach(
            (name, node) ->
                declared.put(name, MaterialFiles.material(name, node, declared.size())));
  }

  /** The index of the material that a node names. */
  int indexOf(YamlNode node) {
    String name = node.text();
    Material material =
        Optional.ofNullable(declared.get(name))
            // A slip of case in the file's own name must not silently fetch the library's.
            .or(() -> ownInAnyCase(name))
            .or(() -> MaterialLibrary.builtIn().find(name).map(MaterialEntry::material))
            .orElseThrow(
                () -> {
                  List<String> names = new ArrayList<>(declared.keySet());
                  names.addAll(MaterialLibrary.builtIn().names());
                  return node.error(
                      "There is no material "
                          + Suggestions.quote(name)
                          + " in this file or the library.",
                      Suggestions.nearest(name, names).isPresent()
                          ? Suggestions.hint(name, names)
                          : "Define it under 'materials', or see 'panta list materials'.");
                });
    if (!used.contains(material)) {
      used.add(material);
    }
    return used.indexOf(material);
  }

  private Optional<Material> ownInAnyCase(String name) {
    return declared.values().stream().filter(own -> own.name().equalsIgnoreCase(name)).findFirst();
  }

  List<Material> used() {
    return List.copyOf(used);
  }
}
