package panta.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.lesson.claim.Claim;
import panta.lesson.claim.ClaimMeasurement;
import panta.measure.Dimension;
import panta.measure.Instrument;
import panta.rheology.Material;
import panta.scene.InstrumentFormat;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.scene.SceneParameter;
import panta.text.BadInputException;
import panta.text.Suggestions;
import panta.text.Yaml;
import panta.text.YamlNode;

/** Reads a lesson's steps in order, each starting from what the one before it left. */
final class StepReader {
  private static final int MOST_MATERIALS = 8;
  private static final int MOST_CLAIMS = 50;
  private static final double LONGEST_SECONDS = 3600;
  private static final String UNTIL = "until ";
  static final List<String> KEYS =
      Stream.of(
              List.of("scene", "duration", "quality", "material", "run", "graph", "claims"),
              List.of("set", "instruments", "sweep", "causes", "reveal", "unit", "read"),
              ViewReader.KEYS,
              TaskReader.KEYS)
          .flatMap(List::stream)
          .toList();

  private final NameResolver resolver;
  private final Set<String> ids = new HashSet<>();
  private final boolean homework;
  private @Nullable Step previous;

  StepReader(NameResolver resolver, boolean homework) {
    this.homework = homework;
    this.resolver = resolver;
  }

  /** The words may be a translation of the original, or the original again. */
  Step read(StepSource original, StepSource words) {
    YamlNode block =
        original.settings() != null
            ? original.settings().allowOnly(KEYS)
            : Yaml.parse("", original.file(), original.line());
    StepSetup setup = setup(block);
    View view = ViewReader.view(block, previous == null ? View.USUAL : previous.view(), resolver);
    Controls controls = ViewReader.controls(block, setup);
    ClaimReader reader = new ClaimReader(setup, resolver);
    Stop kept = previous != null && previous.setup().equals(setup) ? previous.stop() : Stop.START;
    List<YamlNode> claims = LessonValues.list(block, "claims");
    List<YamlNode> causes = LessonValues.list(block, "causes");
    boolean residuals = view.parts().contains(View.Part.RESIDUALS);
    if (claims.size() + causes.size() > MOST_CLAIMS
        || Stream.of("graph", "sketch", "sweep").filter(block::has).count() > 1) {
      throw original.error(
          "A step has at most " + MOST_CLAIMS + " claims, and one graph, sketch or sweep.",
          "Split it.");
    }
    if (residuals && view.data().points().isEmpty()) {
      throw original.error("Residuals need 'data'.", "Add some, or give this step its own 'show'.");
    }
    if (block.flag("reveal", false)) {
      resolver.reveal(setup.names());
    }
    int mystery =
        IntStream.range(0, setup.names().size())
            .filter(i -> resolver.isSecret(setup.names().get(i)))
            .findFirst()
            .orElse(-1);
    if (mystery == 0 && !(controls.sliders().isEmpty() && controls.locked().isEmpty())) {
      throw original.error(
          "A slider would show the mystery material's value.",
          "Put the learner's own material first, or add 'reveal: true'.");
    }
    String id = id(original.title());
    Task task =
        new TaskReader(original, words, reader, controls, view.data(), homework).read(block);
    Step step =
        new Step(
            id,
            original.line(),
            words.title(),
            words.text(),
            words.hint(),
            words.explanation(),
            setup,
            view,
            controls,
            block.find("run").map(node -> stop(node, reader)).orElse(kept),
            block.has("run"),
            ViewReader.pointers(block, setup, view),
            block
                .find("sketch")
                .map(node -> reader.graph(node, "within", "shape"))
                .or(() -> block.find("graph").map(reader::graph))
                .orElse(null),
            task,
            claims.stream().map(reader::claim).toList(),
            causes.stream().map(new CauseReader(reader)::read).toList(),
            block.find("sweep").map(node -> StepSweep.read(node, reader)).orElse(null),
            LessonValues.list(block, "read").stream().map(reader::readout).toList(),
            mystery,
            Question.of(id, original, words, setup, task));
    previous = step;
    return step;
  }

  /** A new scene comes with its own materials and at normal quality. */
  private StepSetup setup(YamlNode block) {
    YamlNode named = block.find("scene").orElse(null);
    StepSetup setup =
        named != null
            ? StepSetup.of(named.blame(() -> resolver.scene(named.text())))
            : previous != null
                ? previous.setup()
                : StepSetup.of(resolver.scene(NameResolver.FIRST_SCENE));
    Quality quality =
        block.find("quality").map(node -> node.choice(Quality.class)).orElse(setup.quality());
    List<String> names = setup.names();
    List<Material> materials = setup.materials();
    if (block.has("material")) {
      names = new ArrayList<>();
      materials = new ArrayList<>();
      for (YamlNode node : block.get("material").oneOrMore()) {
        if (names.size() == MOST_MATERIALS) {
          throw node.error("A step shows at most " + MOST_MATERIALS + " materials.", "Drop one.");
        }
        String name = node.isMap() ? resolver.defineInStep(node) : node.text();
        names.add(name);
        materials.add(node.blame(() -> resolver.material(name)));
      }
    }
    Scene scene = block.has("set") ? set(setup.source(), block.get("set")) : setup.source();
    if (block.has("duration")) {
      YamlNode node = block.get("duration");
      double duration = LessonValues.quantity(node, Dimension.TIME);
      if (duration > LONGEST_SECONDS) {
        throw node.error("A step's scene lasts an hour at most.", "Give a shorter duration.");
      }
      scene = scene.withDuration(duration);
    }
    List<Instrument> placed =
        block.has("instruments") ? placed(scene, block.get("instruments")) : setup.placed();
    Map<String, List<Double>> spread =
        block.has("set") ? spread(scene, block.get("set")) : setup.spread();
    if (!spread.isEmpty() && materials.size() > 1) {
      throw block
          .get(block.has("set") ? "set" : "material")
          .error(
              "Tanks side by side differ in their material or in a parameter, and not in both.",
              "Name one material, or 'set' one value.");
    }
    return new StepSetup(
        scene, quality, List.copyOf(names), List.copyOf(materials), placed, spread);
  }

  private static Scene set(Scene scene, YamlNode node) {
    if (scene.parameters().isEmpty()) {
      throw node.error(
          "This scene has no parameters.", "Declare them under 'parameters' in its file.");
    }
    node.allowOnly(scene.parameters().stream().map(SceneParameter::name).toList());
    Map<String, Double> values = new HashMap<>();
    node.entries()
        .forEach(
            (name, value) ->
                values.put(name, value.oneOrMore().stream().findFirst().orElse(value).number()));
    return changed(scene, values, node);
  }

  private static Scene changed(Scene scene, Map<String, Double> values, YamlNode node) {
    try {
      return scene.withParameters(values);
    } catch (BadInputException e) {
      throw node.error(e.problem(), e.fix());
    }
  }

  private static Map<String, List<Double>> spread(Scene scene, YamlNode set) {
    List<YamlNode> lists =
        set.entries().values().stream().filter(node -> node.oneOrMore().size() > 1).toList();
    if (lists.isEmpty()) {
      return Map.of();
    }
    YamlNode list = lists.get(0);
    if (lists.size() > 1 || list.items().size() > MOST_MATERIALS) {
      throw set.error(
          "Up to " + MOST_MATERIALS + " tanks can differ in one parameter.",
          "Give the others one value each.");
    }
    List<Double> values = list.items().stream().map(YamlNode::number).toList();
    values.forEach(value -> changed(scene, Map.of(list.key(), value), list));
    return Map.of(list.key(), values);
  }

  private static List<Instrument> placed(Scene scene, YamlNode node) {
    List<Instrument> placed = InstrumentFormat.read(node.oneOrMore(), scene.world());
    for (Instrument own : scene.instruments()) {
      if (placed.stream().anyMatch(added -> added.name().equals(own.name()))) {
        throw node.error(
            "The scene already has an instrument " + Suggestions.quote(own.name()) + ".",
            "Choose another name.");
      }
    }
    return placed;
  }

  private static Stop stop(YamlNode node, ClaimReader reader) {
    String text = node.text().strip();
    double duration = reader.setup().scene().world().duration();
    if (text.equals("live")) {
      return Stop.LIVE;
    }
    if (text.equals("end")) {
      return new Stop(duration, null);
    }
    if (text.startsWith(UNTIL)) {
      Claim event = reader.claim(node, text.substring(UNTIL.length()));
      if (event.stretch() != null
          || event.conditions().find(Dimension.TIME).isPresent()
          || event
              .measurements()
              .anyMatch(
                  m ->
                      m.ofTank()
                          && (m.pick() != ClaimMeasurement.Pick.MOMENT
                              || m.conditions().find(Dimension.TIME).isPresent()
                              || !m.changes().isEmpty()
                              || !reader.setup().names().containsAll(m.places())))) {
        throw node.error(
            "An event can look only at the tanks on show, as they are at that moment.",
            "Write it like 'until depth of ball > 2 cm'.");
      }
      return new Stop(duration, event);
    }
    if (!text.matches("[\\d.].*")) {
      throw node.error(
          "'run' does not say when to pause.",
          "Give a time such as '0.5 s', or 'end', 'live' or 'until depth of ball > 2 cm'.");
    }
    double seconds = LessonValues.quantity(node, Dimension.TIME);
    return node.blame(
        () -> {
          ClaimReader.requireWithin(seconds, duration);
          return new Stop(seconds, null);
        });
  }

  private String id(String title) {
    String stem = title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    stem =
        stem.codePoints()
            .limit(60)
            .mapToObj(Character::toString)
            .collect(Collectors.joining())
            .replace(' ', '-');
    String id = stem;
    for (int copy = 2; !ids.add(id); copy++) {
      id = stem + "-" + copy;
    }
    return id;
  }
}
