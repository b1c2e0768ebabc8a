package panta.ui.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import panta.render.chart.FlowCurves;
import panta.rheology.Material;
import panta.scene.Scene;

/**
 * What is simulated: a scene, and the materials that stand in for its own.
 *
 * @param scene with its own materials, at the quality in use
 * @param materials one for each of the scene's, or, side by side, one for each tank; no two have
 *     the same name
 * @param sideBySide whether each material gets a tank, in which it replaces the scene's main one
 * @param variation if there is one, it sets the tanks apart, and one material fills them all
 */
public record Experiment(
    Scene scene, List<Material> materials, boolean sideBySide, @Nullable Variation variation) {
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
    if (variation != null && (!sideBySide || materials.size() != 1)) {
      throw new IllegalArgumentException("a variation takes one material, side by side");
    }
    materials = distinctlyNamed(materials);
  }

  public Experiment(Scene scene, List<Material> materials, boolean sideBySide) {
    this(scene, materials, sideBySide, null);
  }

  /** One material, in tanks that differ in a parameter of the scene. */
  public static Experiment of(Scene scene, Material material, Variation variation) {
    return new Experiment(scene, List.of(material), true, variation);
  }

  /** A scene as its file has it. */
  public static Experiment of(Scene scene) {
    return new Experiment(scene, scene.world().materials(), false);
  }

  /** A scene as it opens: beside a Newtonian control, if it asks for one. */
  public static Experiment opening(Scene scene) {
    return of(scene).withControlIfAsked();
  }

  /** The same, with another material in place of its main one. */
  public static Experiment opening(Scene scene, Material material) {
    return of(scene, List.of(material)).withControlIfAsked();
  }

  private Experiment withControlIfAsked() {
    return NewtonianControl.of(materials.get(0), scene)
        .map(control -> new Experiment(scene, List.of(materials.get(0), control), true))
        .orElse(this);
  }

  /** Whether its second tank is the control that the scene asks for. */
  public boolean hasControl() {
    return sideBySide
        && scene.view().control()
        && materials.size() == 2
        && materials.get(1).name().equals(NewtonianControl.NAME);
  }

  /** Whether its tanks are the user's own choice, which outlasts a change of scene. */
  public boolean comparison() {
    return sideBySide && !hasControl();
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
    if (variation != null) {
      Scene filled = scene.withMaterial(materials.get(0));
      return variation.values().stream()
          .map(value -> filled.withParameter(variation.parameter(), value))
          .toList();
    }
    if (sideBySide) {
      return materials.stream().map(scene::withMaterial).toList();
    }
    Scene filled = scene;
    for (int index = 0; index < materials.size(); index++) {
      filled = filled.withMaterial(index, materials.get(index));
    }
    return List.of(filled);
  }

  public int tankCount() {
    return variation != null ? variation.values().size() : sideBySide ? materials.size() : 1;
  }

  /** What sets a tank apart from the others. */
  public String title(int tank) {
    return variation != null ? variation.title(scene, tank) : FlowCurves.title(materials.get(tank));
  }

  /** A control that the user has not changed keeps the viscosity of the material beside it. */
  public Experiment withMaterial(int index, Material material) {
    List<Material> changed = new ArrayList<>(materials);
    changed.remove(index);
    changed.add(index, namedApart(material, changed));
    if (index == 0
        && hasControl()
        && NewtonianControl.of(materials.get(0), scene).equals(Optional.of(materials.get(1)))) {
      NewtonianControl.of(material, scene).ifPresent(control -> changed.set(1, control));
    }
    return withMaterials(changed);
  }

  public Experiment withMaterials(List<Material> changed) {
    return new Experiment(scene, changed, sideBySide, variation);
  }

  /** The same materials, as far as they go, in another scene. */
  public Experiment withScene(Scene other) {
    if (variation != null) {
      return new Experiment(other, materials, true, variation);
    }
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

  /** The same in a scene that may not have the parameter that is varied, or not those values. */
  Experiment movedTo(Scene other) {
    if (variation == null) {
      return withScene(other);
    }
    return other
        .parameter(variation.parameter())
        .or(() -> other.parameters().stream().findFirst())
        .map(parameter -> of(other, materials.get(0), Variation.of(other, parameter)))
        .orElseGet(() -> of(other, List.of(materials.get(0), other.material())));
  }

  /** Whether it holds just what the scene's file says. */
  public boolean asWritten() {
    return equals(of(scene)) || equals(opening(scene));
  }

  /** Whether a run of this one can become a run of another by changing materials alone. */
  boolean sameTanks(Experiment other) {
    return sideBySide == other.sideBySide
        && materials.size() == other.materials.size()
        && scene.equals(other.scene)
        && Objects.equals(variation, other.variation);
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
