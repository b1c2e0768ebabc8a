package panta.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import panta.lesson.claim.ClaimMeasurement;
import panta.measure.Instrument;
import panta.rheology.Material;
import panta.scene.MaterialNumbers;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.text.BadInputException;
import panta.text.Suggestions;
import panta.text.YamlNode;

/**
 * What is in the tank.
 *
 * @param source the scene with the values that the lesson has set
 * @param names what the lesson calls the materials
 * @param materials none for the scene's own; each of the others takes the place of its main
 *     material in a tank of its own
 * @param placed the instruments that the lesson adds to the scene's own
 * @param spread at most one of the scene's parameters, with its value in each tank on show
 */
public record StepSetup(
    Scene source,
    Quality quality,
    List<String> names,
    List<Material> materials,
    List<Instrument> placed,
    Map<String, List<Double>> spread) {
  static StepSetup of(Scene scene) {
    return new StepSetup(scene, Quality.NORMAL, List.of(), List.of(), List.of(), Map.of());
  }

  /** The scene of the first tank. */
  public Scene scene() {
    return stage().withMaterial(first());
  }

  /** The scene at its quality and with all its instruments, but with its own materials. */
  public Scene stage() {
    Scene scene = source.withQuality(quality);
    return placed.isEmpty()
        ? scene
        : scene.withInstruments(
            Stream.concat(scene.instruments().stream(), placed.stream()).toList());
  }

  /** With other values of the scene's parameters, in SI. */
  public StepSetup withSettings(Map<String, Double> values) {
    if (values.isEmpty()) {
      return this;
    }
    Scene changed = source.withParameters(values);
    // The scene's own material may be a formula of its parameters.
    List<Material> following = changed.adopt(materials, source);
    return new StepSetup(changed, quality, names, following, placed, spread);
  }

  /**
   * With another value of a parameter of the first material, or else of the scene.
   *
   * @throws BadInputException if neither has it, or the value is out of bounds
   */
  public StepSetup with(String name, double value) {
    if (MaterialNumbers.keys(first()).contains(name)) {
      return withFirst(Edits.changed(first(), Map.of(name, value)));
    }
    if (source.parameter(name).isEmpty()) {
      List<String> known = new ArrayList<>(MaterialNumbers.keys(first()));
      source.parameters().forEach(parameter -> known.add(parameter.name()));
      throw new BadInputException(
          "Neither the material nor the scene has a parameter " + Suggestions.quote(name) + ".",
          Suggestions.hint(name, known));
    }
    return withSettings(Map.of(name, value));
  }

  /** With a material in front of the others, which keep their names. */
  StepSetup testing(Material tested) {
    List<Material> all =
        new ArrayList<>(materials.isEmpty() ? source.world().materials() : materials);
    List<String> called =
        new ArrayList<>(materials.isEmpty() ? all.stream().map(Material::name).toList() : names);
    all.add(0, tested);
    called.add(0, "");
    return new StepSetup(source, quality, List.copyOf(called), List.copyOf(all), placed, spread);
  }

  /** The single tank that a measurement is taken in. */
  public StepSetup tankOf(ClaimMeasurement measurement, Names known) {
    StepSetup tank = in(measurement.places(), known);
    for (Map.Entry<String, Double> change : new TreeMap<>(measurement.changes()).entrySet()) {
      tank = tank.with(change.getKey(), change.getValue());
    }
    return tank;
  }

  /** The material that a measurement outside the tank is taken of. */
  public Material materialOf(ClaimMeasurement measurement, Names known) {
    String name = measurement.subject();
    return Edits.changed(
        name == null ? first() : material(name, known).orElseThrow(), measurement.changes());
  }

  /** The material that the sliders change. */
  public Material first() {
    return materials.isEmpty() ? source.material() : materials.get(0);
  }

  /** With the first material as the learner has changed it. */
  public StepSetup withFirst(Material changed) {
    if (materials.isEmpty()) {
      return new StepSetup(
          source, quality, List.of(source.material().name()), List.of(changed), placed, spread);
    }
    List<Material> all = new ArrayList<>(materials);
    all.set(0, changed);
    return new StepSetup(source, quality, names, List.copyOf(all), placed, spread);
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
    return new StepSetup(
        scene,
        chosen,
        one.stream().map(Material::name).toList(),
        one,
        scene.equals(source) ? placed : List.of(),
        Map.of());
  }

  static Optional<Quality> quality(String word) {
    return Arrays.stream(Quality.values()).filter(q -> YamlNode.word(q).equals(word)).findFirst();
  }
}
