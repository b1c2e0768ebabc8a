package panta.ui.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import panta.rheology.Material;
import panta.scene.Scene;

/**
 * What is simulated: a scene, and the materials that stand in for its own.
 *
 * @param scene with its own materials, at the quality in use
 * @param materials one for each of the scene's, or, side by side, one for each tank; no two have
 *     the same name
 * @param sideBySide whether each material gets a tank, in which it replaces the scene's main one
 */
public record Experiment(Scene scene, List<Material> materials, boolean sideBySide) {
  public static final int MOST_TANKS = 8;

  public Experiment {
    int own = scene.world().materials().size();
    if (sideBySide
        ? materials.isEmpty() || materials.size() > MOST_TANKS
        : materials.size() != own) {
      throw new IllegalArgumentException(
          "materials must number "
              + (sideBySide ? "from 1 to " + MOST_TANKS : own)
              + ", but number "
              + materials.size());
    }
    materials = distinctlyNamed(materials);
  }

  /** A scene as its file has it. */
  public static Experiment of(Scene scene) {
    return new Experiment(scene, scene.world().materials(), false);
  }

  /** With no material, the scene's own; one replaces its main one; more stand side by side. */
  public static Experiment of(Scene scene, List<Material> materials) {
    return switch (materials.size()) {
      case 0 -> of(scene);
      case 1 -> of(scene).withMaterial(0, materials.get(0));
      default -> new Experiment(scene, materials, true);
    };
  }

  /** What runs in each tank. */
  public List<Scene> tanks() {
    if (sideBySide) {
      return materials.stream().map(scene::withMaterial).toList();
    }
    Scene filled = scene;
    for (int index = 0; index < materials.size(); index++) {
      filled = filled.withMaterial(index, materials.get(index));
    }
    return List.of(filled);
  }

  public Experiment withMaterial(int index, Material material) {
    List<Material> changed = new ArrayList<>(materials);
    changed.remove(index);
    changed.add(index, namedApart(material, changed));
    return withMaterials(changed);
  }

  public Experiment withMaterials(List<Material> changed) {
    return new Experiment(scene, changed, sideBySide);
  }

  /** The same materials, as far as they go, in another scene. */
  public Experiment withScene(Scene other) {
    List<Material> own = other.world().materials();
    return new Experiment(
        other,
        sideBySide
            ? materials
            : IntStream.range(0, own.size())
                .mapToObj(index -> index < materials.size() ? materials.get(index) : own.get(index))
                .toList(),
        sideBySide);
  }

  /** Whether one tank holds just what the scene's file says. */
  public boolean asWritten() {
    return !sideBySide && materials.equals(of(scene).materials);
  }

  /** Whether a run of this one can become a run of another by changing materials alone. */
  boolean sameTanks(Experiment other) {
    return sideBySide == other.sideBySide
        && materials.size() == other.materials.size()
        && scene.equals(other.scene);
  }

  private static List<Material> distinctlyNamed(List<Material> materials) {
    List<Material> distinct = new ArrayList<>();
    materials.forEach(material -> distinct.add(namedApart(material, distinct)));
    return List.copyOf(distinct);
  }

  private static Material namedApart(Material material, List<Material> others) {
    List<String> taken = others.stream().map(Material::name).toList();
    String name = material.name();
    for (int copy = 2; taken.contains(name); copy++) {
      name = material.name() + " " + copy;
    }
    return material.withName(name);
  }
}
