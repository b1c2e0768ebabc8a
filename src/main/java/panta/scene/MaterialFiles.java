package panta.scene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import panta.rheology.Capillarity;
import panta.rheology.Elasticity;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Thermal;
import panta.text.AtomicFiles;
import panta.text.Numbers;
import panta.text.TextFiles;
import panta.text.Yaml;
import panta.text.YamlNode;

/** Reads and writes materials: as files of their own, and as parts of other YAML. */
public final class MaterialFiles {
  private static final List<String> FILE_KEYS =
      Stream.concat(
              MaterialReader.KEYS.stream(),
              Stream.of(
                  "format",
                  "title",
                  "description",
                  "temperature",
                  "shear-rates",
                  "source",
                  "illustrative",
                  "tags"))
          .toList();

  private MaterialFiles() {}

  /** Whether a YAML file's root looks like a material rather than a scene or a setup. */
  public static boolean isMaterial(YamlNode root) {
    return root.isMap()
        && !root.has("bodies")
        && !root.has("domain")
        && MaterialReader.KEYS.stream().anyMatch(root::has);
  }

  /** Reads a material file. The material is named after the file. */
  public static MaterialEntry read(Path file) {
    return read(TextFiles.stem(file), Yaml.read(file));
  }

  /** Reads the root of a material file. One with no source counts as illustrative. */
  public static MaterialEntry read(String name, YamlNode root) {
    if (root.checkFormat(1).has("bodies")) {
      throw root.error(
          "This is a scene, not a material.", "Copy one of its 'materials' to a file of its own.");
    }
    root.allowOnly(FILE_KEYS);
    String source = root.text("source", "").strip();
    return new MaterialEntry(
        MaterialReader.read(name, root, Colours.series(0)),
        root.text("title", name).strip(),
        root.text("description", "").strip(),
        root.find("temperature").map(Quantities::temperature).orElse(Quantities.ROOM),
        root.find("shear-rates").map(MaterialFiles::rates).orElse(null),
        source,
        root.flag("illustrative", false) || source.isEmpty(),
        root.find("tags").stream()
            .flatMap(tags -> tags.oneOrMore().stream())
            .map(YamlNode::text)
            .toList());
  }

  /**
   * Reads what stands under {@code materials.NAME} in a scene. With no colour, it takes that of the
   * built-in material of the same name, or else the one for its place among its fellows.
   */
  public static Material material(String name, YamlNode node, int place) {
    node.allowOnly(MaterialReader.KEYS);
    int colour =
        node.has("colour")
            ? 0
            : MaterialLibrary.builtIn()
                .find(name)
                .map(entry -> entry.material().colour())
                .orElse(Colours.series(place));
    return MaterialReader.read(name, node, colour);
  }

  /** Reads what stands under {@code materials.NAME} in a scene. */
  public static Material material(String name, YamlNode node) {
    return material(name, node, 0);
  }

  /** Reads a {@code flow} block. */
  public static Flow flow(YamlNode node) {
    return MaterialReader.flow(node);
  }

  private static MaterialEntry.Rates rates(YamlNode node) {
    double[] ends = node.numbers();
    if (ends.length != 2 || ends[0] <= 0 || ends[1] < ends[0]) {
      throw node.error(
          "'shear-rates' must be a low and a high rate, both above 0.", "Write [0.1, 100].");
    }
    return new MaterialEntry.Rates(ends[0], ends[1]);
  }

  /** Saves a material file, whole or not at all. */
  public static void write(Path file, MaterialEntry entry) throws IOException {
    AtomicFiles.write(file, text(entry));
  }

  /** The text of a material file. */
  public static String text(MaterialEntry entry) {
    List<String> lines =
        new ArrayList<>(List.of("format: 1", "title: " + Yaml.quote(entry.title())));
    if (!entry.description().isEmpty()) {
      lines.add("description: " + Yaml.quote(entry.description()));
    }
    if (!entry.tags().isEmpty()) {
      lines.add("tags: " + entry.tags().stream().map(Yaml::quote).toList());
    }
    lines.add(pair("temperature", entry.temperature()));
    MaterialEntry.Rates rates = entry.shearRates();
    if (rates != null) {
      lines.add(
          "shear-rates: " + List.of(Numbers.format(rates.low()), Numbers.format(rates.high())));
    }
    if (!entry.source().isEmpty()) {
      lines.add("source: " + Yaml.quote(entry.source()));
    }
    if (entry.illustrative()) {
      lines.add("illustrative: true");
    }
    lines.addAll(lines(entry.material()));
    return String.join("\n", lines) + "\n";
  }

  /** A material as the lines that {@link #material} reads, not indented and without its name. */
  public static List<String> lines(Material material) {
    List<String> lines = new ArrayList<>();
    lines.add(pair("density", material.density()));
    lines.add("colour: \"" + Colours.hex(material.colour()) + "\"");
    Flow flow = material.flow();
    if (flow != null) {
      lines.add("flow: {model: " + flow.type().name() + ", " + pairs(flow.values()) + "}");
    }
    Elasticity elasticity = material.elasticity();
    if (elasticity != null) {
      lines.add("elasticity: {" + pairs(elasticity.values()) + "}");
    }
    Thermal thermal = material.thermal();
    if (thermal != null) {
      lines.add("thermal: {" + pairs(thermal.values()) + "}");
    }
    Map<String, Double> surface = material.capillarity().values();
    surface.entrySet().removeAll(Capillarity.NONE.values().entrySet());
    surface.forEach((key, value) -> lines.add(pair(key, value)));
    return lines;
  }

  private static String pair(String key, double value) {
    return key + ": " + Numbers.format(value);
  }

  private static String pairs(Map<String, Double> values) {
    return values.entrySet().stream()
        .map(entry -> pair(entry.getKey(), entry.getValue()))
        .collect(Collectors.joining(", "));
  }
}
