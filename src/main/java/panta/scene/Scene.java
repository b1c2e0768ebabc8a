package panta.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import panta.measure.Instrument;
import panta.rheology.InvalidParameterException;
import panta.rheology.Material;
import panta.scene.build.Spacings;
import panta.scene.known.KnownAnswer;
import panta.scene.known.KnownAnswers;
import panta.sph.Solver;
import panta.sph.world.World;
import panta.text.BadInputException;

/** An immutable experiment: a world for the solver, and how to present it. */
public final class Scene {
  /**
   * What the file says, which no change of material or quality touches.
   *
   * @param spacings those that the file states, in m; normal is always among them
   */
  record Definition(
      String name,
      String title,
      String description,
      String group,
      double order,
      double playbackSpeed,
      double outputInterval,
      ViewHints view,
      @Nullable String knownAnswer,
      Map<Quality, Double> spacings,
      List<Instrument> instruments,
      @Nullable SweepHint sweep,
      SceneSource source,
      List<String> warnings) {}

  private final Definition definition;

  /** As the file has it, before any change of material, duration or quality. */
  private final World written;

  private final World world;
  private final Quality quality;

  /** The instruments that stand in for the file's; null if there are none. */
  private final @Nullable List<Instrument> placed;

  /** Counted when first asked for. */
  private volatile long particles = -1;

  Scene(Definition definition, World written, World world, Quality quality) {
    this(definition, written, world, quality, null);
  }

  private Scene(
      Definition definition,
      World written,
      World world,
      Quality quality,
      @Nullable List<Instrument> placed) {
    this.placed = placed;
    this.written = written;
    this.definition = definition;
    this.world = world;
    this.quality = quality;
  }

  /** Its file's name without the extension. */
  public String name() {
    return definition.name();
  }

  public String title() {
    return definition.title();
  }

  /** One sentence; may be empty. */
  public String description() {
    return definition.description();
  }

  /** Its heading in the gallery; may be empty. */
  public String group() {
    return definition.group();
  }

  /** Its place in the gallery, lowest first. */
  public double order() {
    return definition.order();
  }

  /** Simulated seconds per real second at which it is best watched. */
  public double playbackSpeed() {
    return definition.playbackSpeed();
  }

  /** Between the rows of a run's results, in s. */
  public double outputInterval() {
    return definition.outputInterval();
  }

  public ViewHints view() {
    return definition.view();
  }

  /** Those that its file places in the tank, unless others have been put in their place. */
  public List<Instrument> instruments() {
    return placed == null ? definition.instruments() : placed;
  }

  /** With other instruments, which stay where they are when a parameter changes. */
  public Scene withInstruments(List<Instrument> instruments) {
    return new Scene(definition, written, world, quality, List.copyOf(instruments));
  }

  /** The sweep that its file suggests. */
  public Optional<SweepHint> sweepHint() {
    return Optional.ofNullable(definition.sweep());
  }

  /** The textbook result to draw over it. */
  public Optional<KnownAnswer> knownAnswer() {
    return Optional.ofNullable(definition.knownAnswer()).flatMap(KnownAnswers::named);
  }

  /** Whether {@link Scenes} has it under its name. */
  public boolean builtIn() {
    return definition.source().builtIn();
  }

  /** The file that it was read from, if it has one of its own. */
  public Optional<Path> file() {
    return Optional.ofNullable(definition.source().file());
  }

  /** What is allowed in its file but was probably not meant, as sentences. */
  public List<String> warnings() {
    return definition.warnings();
  }

  public World world() {
    return world;
  }

  public Quality quality() {
    return quality;
  }

  public int dimensions() {
    return world.dimensions();
  }

  /** In s. */
  public double duration() {
    return world.duration();
  }

  /** About how many particles it has. */
  public long particles() {
    if (particles < 0) {
      particles = Solver.estimateParticles(world);
    }
    return particles;
  }

  /** Its main material: that of its first body, which is index 0 among the world's. */
  public Material material() {
    return world.materials().get(0);
  }

  /** Its parameters with their present values, in its file's order. */
  public List<SceneParameter> parameters() {
    return definition.source().parameters();
  }

  public Optional<SceneParameter> parameter(String name) {
    return parameters().stream().filter(one -> one.name().equals(name)).findFirst();
  }

  /** The values, by name, of the parameters that are no longer as its file has them. */
  public Map<String, Double> changedParameters() {
    return definition.source().changedValues();
  }

  /** As {@link #withParameters}, for one. */
  public Scene withParameter(String name, double value) {
    return withParameters(Map.of(name, value));
  }

  /**
   * With other values of some parameters, which may lie beyond their sliders. It keeps its quality,
   * and whichever materials and duration have been put in place of its file's.
   *
   * @throws BadInputException if a name is unknown, or the scene makes no sense with these values
   */
  public Scene withParameters(Map<String, Double> values) {
    SceneSource source = definition.source().withValues(values);
    if (source.parameters().equals(parameters())) {
      return this;
    }
    Scene fresh;
    try {
      fresh = SceneFiles.build(source).withQuality(quality);
    } catch (BadInputException e) {
      throw new BadInputException(
          e.file(), e.line(), "With " + source.describe(values) + ": " + e.problem(), e.fix());
    }
    List<Material> materials = fresh.adopt(world.materials(), this);
    fresh = placed == null ? fresh : fresh.withInstruments(placed);
    return fresh.with(materials, duration() == written.duration() ? fresh.duration() : duration());
  }

  /**
   * Materials that were in this scene at other values of its parameters, as they are at these. One
   * of the scene's own follows its formulas, and keeps whatever else has been edited in it.
   *
   * @throws BadInputException if an edited material makes no sense with these values
   */
  public List<Material> adopt(List<Material> materials, Scene before) {
    List<Material> old = before.written.materials();
    List<String> names = old.stream().map(Material::name).toList();
    try {
      return materials.stream()
          .map(
              material -> {
                int index = names.indexOf(material.name());
                return index < 0
                    ? material
                    : MaterialNumbers.following(
                        material, old.get(index), written.materials().get(index));
              })
          .toList();
    } catch (InvalidParameterException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), "");
    }
  }

  /** With another main material. */
  public Scene withMaterial(Material material) {
    return withMaterial(0, material);
  }

  /** With another material at an index of the world's. */
  public Scene withMaterial(int index, Material material) {
    List<Material> materials = new ArrayList<>(world.materials());
    materials.set(index, material);
    return with(materials, world.duration());
  }

  /** With another duration in s, from which the solver also sets its viscosity cap. */
  public Scene withDuration(double duration) {
    return with(world.materials(), duration);
  }

  /** With the spacing of a quality. */
  public Scene withQuality(Quality chosen) {
    if (chosen == quality) {
      return this;
    }
    World normal =
        Spacings.with(world, definition.spacings().getOrDefault(Quality.NORMAL, world.spacing()));
    Double stated = definition.spacings().get(chosen);
    double spacing = stated != null ? stated : Spacings.choose(normal, chosen);
    return new Scene(definition, written, Spacings.with(world, spacing), chosen, placed);
  }

  /**
   * Its file as one line of YAML with its meshes inside, for embedding in another file. It has the
   * parameters' present values, but no change of material or quality.
   *
   * @throws BadInputException if its meshes are too large for that
   */
  public String toYaml() {
    return definition.source().selfContained();
  }

  private Scene with(List<Material> materials, double duration) {
    World changed =
        new World(
            world.dimensions(),
            world.spacing(),
            world.gravity(),
            duration,
            world.longestStep(),
            world.domain(),
            List.copyOf(materials),
            world.bodies(),
            world.heatSources());
    return new Scene(definition, written, changed, quality, placed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scene scene
        && definition.equals(scene.definition)
        && quality == scene.quality
        && instruments().equals(scene.instruments())
        && world.equals(scene.world);
  }

  @Override
  public int hashCode() {
    return definition.name().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
