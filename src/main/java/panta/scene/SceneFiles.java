package panta.scene;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.scene.build.LayoutChecks;
import panta.scene.build.MeshFiles;
import panta.scene.build.MeshUnits;
import panta.scene.build.Spacings;
import panta.scene.build.WorldReader;
import panta.scene.known.KnownAnswers;
import panta.sph.world.World;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.TextFiles;
import panta.text.Yaml;
import panta.text.YamlNode;

/**
 * Reads scene files. Whatever is wrong with one is a {@link BadInputException} that names the line.
 */
public final class SceneFiles {
  private static final List<String> KEYS =
      List.of(
          "format",
          "title",
          "description",
          "dimensions",
          "spacing",
          "gravity",
          "duration",
          "time-step",
          "output-interval",
          "domain",
          "materials",
          "bodies",
          "heat-sources",
          "playback-speed",
          "quality",
          "view",
          "known-answer",
          "group",
          "order",
          "parameters",
          "instruments",
          "sweep",
          "files");

  private static final double MOST_OUTPUTS = 1e7;

  private SceneFiles() {}

  /** Reads a file, which may name meshes in its own folder. The scene is named after it. */
  public static Scene read(Path file) {
    return FileType.SCENE.read(file, () -> read(file, Yaml.read(file)));
  }

  /** Reads a file that has been parsed already. */
  public static Scene read(Path file, YamlNode root) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    return read(TextFiles.stem(file), root, Attachments.in(folder), false, file.toAbsolutePath());
  }

  /** Reads the text of a scene that has no folder. */
  public static Scene parse(String name, String text) {
    return read(name, Yaml.parse(text, name), Attachments.NONE);
  }

  /** Reads a scene from its root, which may lie inside another file. */
  public static Scene read(String name, YamlNode root, Attachments attachments) {
    return read(name, root, attachments, false, null);
  }

  static Scene read(
      String name, YamlNode root, Attachments attachments, boolean builtIn, @Nullable Path file) {
    MeshFiles meshes = new MeshFiles(checkKeys(root), attachments);
    return build(new SceneSource(name, root, meshes, builtIn, file, SceneParameter.readAll(root)));
  }

  /** Refuses a root that is no scene's, or that has an unknown key. Returns it. */
  public static YamlNode checkKeys(YamlNode root) {
    if (root.entries().isEmpty()) {
      throw root.error(
          "The scene is empty.", "It needs 'spacing', 'duration', 'domain' and 'bodies'.");
    }
    if (MaterialFiles.isMaterial(root.checkFormat(1))) {
      throw root.error("This is a material, not a scene.", "Name it in a scene's 'materials'.");
    }
    return root.allowOnly(KEYS);
  }

  /** The scene that a file gives for some values of its parameters. */
  static Scene build(SceneSource source) {
    String name = source.name();
    YamlNode root = source.evaluated();
    MeshFiles meshes = source.meshes();
    World world = WorldReader.read(root, meshes);
    List<BadInputException> doubts = doubts(root, world);
    try {
      check(world, root.get("spacing"), root);
    } catch (BadInputException e) {
      throw doubts.isEmpty()
          ? e
          : new BadInputException(
              e.file(), e.line(), e.problem(), doubts.get(0).problem() + " " + doubts.get(0).fix());
    }
    Scene.Definition definition =
        new Scene.Definition(
            name,
            root.text("title", name).strip(),
            root.text("description", "").strip(),
            root.text("group", "").strip(),
            root.number("order", 1000),
            root.find("playback-speed").map(speed -> speed.between(1e-5, 1e4)).orElse(1.0),
            outputInterval(root, world),
            root.find("view").map(ViewHints::read).orElse(ViewHints.PLAIN),
            root.find("known-answer").map(word -> word.choice(KnownAnswers.names())).orElse(null),
            spacings(root, world),
            InstrumentFormat.read(root.items("instruments"), world),
            root.find("sweep").map(SweepHint::read).orElse(null),
            source,
            Stream.concat(
                    doubts.stream().map(doubt -> doubt.problem() + " " + doubt.fix()),
                    source.unusedParameters())
                .toList());
    return new Scene(definition, world, world, Quality.NORMAL);
  }

  private static List<BadInputException> doubts(YamlNode root, World world) {
    List<YamlNode> bodies = root.items("bodies");
    return IntStream.range(0, bodies.size())
        .mapToObj(i -> MeshUnits.doubt(bodies.get(i), world.bodies().get(i), world))
        .flatMap(Optional::stream)
        .toList();
  }

  private static void check(World world, YamlNode spacing, YamlNode root) {
    LayoutChecks checks = new LayoutChecks(world);
    checkAt(spacing, () -> Capacity.checkParticles(world));
    checkAt(root.get("domain"), checks::checkTank);
    List<YamlNode> bodies = root.items("bodies");
    for (int i = 0; i < bodies.size(); i++) {
      int index = i;
      checkAt(bodies.get(i), () -> checks.checkBody(index));
    }
  }

  private static void checkAt(YamlNode node, Runnable check) {
    node.blame(
        () -> {
          check.run();
          return node;
        });
  }

  private static double outputInterval(YamlNode root, World world) {
    double interval = root.positive("output-interval", 0.01);
    if (world.duration() / interval > MOST_OUTPUTS) {
      throw root.find("output-interval")
          .orElse(root.get("duration"))
          .error(
              "The results would have more than "
                  + Numbers.count((long) MOST_OUTPUTS)
                  + " rows a body.",
              "Give a longer 'output-interval', or a shorter 'duration'.");
    }
    return interval;
  }

  private static Map<Quality, Double> spacings(YamlNode root, World world) {
    Map<Quality, Double> spacings = new EnumMap<>(Map.of(Quality.NORMAL, world.spacing()));
    for (Quality quality : List.of(Quality.DRAFT, Quality.FINE)) {
      root.find("quality")
          .flatMap(node -> node.allowOnly("draft", "fine").find(YamlNode.word(quality)))
          .ifPresent(
              node -> {
                double spacing = WorldReader.spacing(node);
                try {
                  check(Spacings.with(world, spacing), node, root);
                } catch (BadInputException e) {
                  throw node.error("At this spacing: " + e.problem(), e.fix());
                }
                spacings.put(quality, spacing);
              });
    }
    return Map.copyOf(spacings);
  }
}
