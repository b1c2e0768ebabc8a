package panta.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import panta.rheology.Material;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.text.YamlNode;

/**
 * What is in the tank.
 *
 * @param source the scene as its file has it
 * @param names what the lesson calls the materials
 * @param materials none for the scene's own; each of the others takes the place of its main
 *     material in a tank of its own
 */
public record StepSetup(
    Scene source, Quality quality, List<String> names, List<Material> materials) {
  static StepSetup of(Scene scene) {
    return new StepSetup(scene, Quality.NORMAL, List.of(), List.of());
  }

  /** The scene of the first tank. */
  public Scene scene() {
    return source.withQuality(quality).withMaterial(first());
  }

  /** The material that the sliders change. */
  public Material first() {
    return materials.isEmpty() ? source.material() : materials.get(0);
  }

  /** With the first material as the learner has changed it. */
  public StepSetup withFirst(Material changed) {
    if (materials.isEmpty()) {
      return new StepSetup(source, quality, List.of(source.material().name()), List.of(changed));
    }
    List<Material> all = new ArrayList<>(materials);
    all.set(0, changed);
    return new StepSetup(source, quality, names, List.copyOf(all));
  }

  /** One of its own materials; or, if it has none, one of its scene's. */
  Optional<Material> material(String name) {
    if (materials.isEmpty()) {
      return source.world().materials().stream().filter(m -> m.name().equals(name)).findFirst();
    }
    return names.contains(name)
        ? Optional.of(materials.get(names.indexOf(name)))
        : Optional.empty();
  }

  /** The material that a claim means by a name. */
  public Optional<Material> material(String name, Names known) {
    return material(name).or(() -> Optional.ofNullable(known.materials().get(name)));
  }

  /** The single tank that a claim means by the materials, qualities and scenes after its "in"s. */
  public StepSetup in(List<String> places, Names known) {
    Scene scene = source;
    Quality chosen = quality;
    List<Material> one = materials.isEmpty() ? materials : materials.subList(0, 1);
    for (String place : places) {
      Optional<Material> material = material(place, known);
      if (material.isPresent()) {
        one = List.of(material.get());
      } else {
        chosen = quality(place).orElse(chosen);
        scene = known.scenes().getOrDefault(place, scene);
      }
    }
    return new StepSetup(scene, chosen, one.stream().map(Material::name).toList(), one);
  }

  static Optional<Quality> quality(String word) {
    return Arrays.stream(Quality.values()).filter(q -> YamlNode.word(q).equals(word)).findFirst();
  }
}
