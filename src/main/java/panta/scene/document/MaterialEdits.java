package panta.scene.document;

import static panta.scene.document.SceneEdit.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import panta.rheology.Material;
import panta.scene.MaterialEntry;
import panta.scene.MaterialFiles;
import panta.scene.MaterialLibrary;
import panta.text.YamlNode;
import panta.text.YamlPath;

/** Changes which materials a scene has, and what they are like. */
public final class MaterialEdits {
  private static final YamlPath MATERIALS = YamlPath.of("materials");

  /** About that of water, in m²/s. */
  private static final double DIFFUSIVITY = 1.4e-7;

  /** In 1/K: a material is half as thick for each 14 degrees. */
  private static final double SOFTENING = 0.05;

  private MaterialEdits() {}

  /** The materials that a file defines for itself, whether or not it uses them. */
  public static List<Material> own(SceneDocument document) {
    return own(document.find(MATERIALS).map(YamlNode::entries).orElse(Map.of()));
  }

  private static List<Material> own(Map<String, YamlNode> entries) {
    List<Material> own = new ArrayList<>();
    entries.forEach((name, node) -> own.add(MaterialFiles.material(name, node, own.size())));
    return own;
  }

  /**
   * The name by which a body can have a material. One that is neither the file's nor built in is
   * written into the file, so that the scene is the same on every computer.
   */
  public static String declare(SceneEdit edit, Material material) {
    List<Material> own = own(edit.find(MATERIALS).map(YamlNode::entries).orElse(Map.of()));
    String name = material.name();
    for (int number = 2; ; number++) {
      String tried = name;
      Material there =
          own.stream()
              .filter(one -> one.name().equalsIgnoreCase(tried))
              .findFirst()
              .or(() -> MaterialLibrary.builtIn().find(tried).map(MaterialEntry::material))
              .orElse(null);
      if (there == null) {
        edit.put(MATERIALS.then(name), MaterialFiles.keys(material.withName(name)));
        return name;
      } else if (there.equals(material.withName(there.name()))) {
        return there.name();
      }
      name = material.name() + "-" + number;
    }
  }

  /** Puts one material in the place of another that the scene uses, in every body that has it. */
  static void replace(SceneEdit edit, Material old, Material now) {
    YamlPath entry = MATERIALS.then(old.name());
    if (old.name().equals(now.name())) {
      if (edit.has(entry) && !edit.has(entry.then("like"))) {
        update(edit, entry, MaterialFiles.keys(old), MaterialFiles.keys(now));
      } else {
        edit.put(entry, MaterialFiles.keys(now));
      }
      return;
    }
    String name = declare(edit, now);
    for (ScenePart part : edit.sketch().parts()) {
      if (part.body() != null && part.body().material() == edit.sketch().materials().indexOf(old)) {
        edit.put(part.path().then("material"), name);
      }
    }
  }

  /** Writes only the values that differ, so that the others keep their formulas and comments. */
  private static void update(SceneEdit edit, YamlPath path, Map<?, ?> old, Map<?, ?> now) {
    now.forEach(
        (key, value) -> {
          YamlPath inner = path.then(key.toString());
          if (value instanceof Map<?, ?> group
              && old.get(key) instanceof Map<?, ?> earlier
              && Objects.equals(earlier.get("model"), group.get("model"))) {
            update(edit, inner, earlier, group);
          } else if (value instanceof Double number && !value.equals(old.get(key))) {
            edit.setNumber(inner, number);
          } else if (!value.equals(old.get(key))) {
            edit.put(inner, value);
          }
        });
    old.keySet().stream()
        .filter(key -> !now.containsKey(key))
        .forEach(key -> edit.remove(path.then(key.toString())));
  }

  /** Gives thermal properties to each material in the tank that has none. */
  public static void letTakeUpHeat(SceneEdit edit) {
    for (Material material : edit.sketch().materials()) {
      YamlPath entry = MATERIALS.then(material.name());
      if (material.thermal() == null) {
        if (!edit.has(entry)) {
          edit.put(entry.then("like"), material.name());
        }
        edit.put(
            entry.then("thermal"),
            group("diffusivity", DIFFUSIVITY, "temperature-sensitivity", SOFTENING));
      }
    }
  }
}
