package panta.scene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import panta.rheology.Capillarity;
import panta.rheology.Elasticity;
import panta.rheology.Finish;
import panta.rheology.Flow;
import panta.rheology.FlowFormula;
import panta.rheology.Material;
import panta.rheology.Parameter;
import panta.rheology.Thermal;
import panta.scene.build.Quantities;
import panta.text.AtomicFiles;
import panta.text.TextFiles;
import panta.text.Yaml;
import panta.text.YamlNode;
import panta.text.YamlWriter;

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
                  "measured",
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
    return FileType.MATERIAL.read(file, () -> read(TextFiles.stem(file), Yaml.read(file)));
  }

  /** Reads the root of a material file. One with no source counts as illustrative. */
  public static MaterialEntry read(String name, YamlNode root) {
    if (root.checkFormat(1).has("bodies")) {
      throw root.error(
          "This is a scene, not a material.", "Copy one of its 'materials' to a file of its own.");
    }
    root.allowOnly(FILE_KEYS);
    String source = root.text("source", "").strip();
    List<YamlNode> measured =
        root.find("measured").stream().flatMap(keys -> keys.oneOrMore().stream()).toList();
    MaterialEntry entry =
        new MaterialEntry(
            MaterialReader.read(name, root, Colours.series(0), Finish.PLAIN),
            root.text("title", name).strip(),
            root.text("description", "").strip(),
            root.find("temperature").map(Quantities::temperature).orElse(Quantities.ROOM),
            root.find("shear-rates").map(MaterialFiles::rates).orElse(null),
            source,
            root.flag("illustrative", false)
                || source.isEmpty()
                || (!measured.isEmpty()
                    && root.has("flow")
                    && measured.stream().noneMatch(key -> key.text().equals("flow"))),
            measured.stream().map(YamlNode::text).distinct().toList(),
            root.find("tags").stream()
                .flatMap(tags -> tags.oneOrMore().stream())
                .map(YamlNode::text)
                .toList());
    for (YamlNode key : measured) {
      if (source.isEmpty()) {
        throw key.error("A measured value needs a source.", "Add 'source'.");
      }
      if (!entry.values().contains(key.text())) {
        throw key.error(
            "'measured' names a value that this material does not state.",
            "Choose from " + String.join(", ", entry.values()) + ".");
      }
    }
    return entry;
  }

  /**
   * Reads what stands under {@code materials.NAME} in a scene. With no colour, it takes that of the
   * built-in material of the same name, or else the one for its place among its fellows. So too
   * with its finish, which is otherwise plain.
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
    return MaterialReader.read(name, node, colour, usualFinish(name));
  }

  private static Finish usualFinish(String name) {
    return MaterialLibrary.builtIn()
        .find(name)
        .map(entry -> entry.material().finish())
        .orElse(Finish.PLAIN);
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
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("format", 1);
    yaml.put("title", entry.title());
    if (!entry.description().isEmpty()) {
      yaml.put("description", entry.description());
    }
    if (!entry.tags().isEmpty()) {
      yaml.put("tags", entry.tags());
    }
    yaml.put("temperature", entry.temperature());
    MaterialEntry.Rates rates = entry.shearRates();
    if (rates != null) {
      yaml.put("shear-rates", List.of(rates.low(), rates.high()));
    }
    if (!entry.source().isEmpty()) {
      yaml.put("source", entry.source());
    }
    if (entry.illustrative()) {
      yaml.put("illustrative", true);
    }
    if (!entry.measured().isEmpty()) {
      yaml.put("measured", entry.measured());
    }
    yaml.putAll(keys(entry.material(), Finish.PLAIN));
    return YamlWriter.file(yaml);
  }

  /** A material as the keys that {@link #material} reads, for a {@link YamlWriter}. */
  public static Map<String, Object> keys(Material material) {
    return keys(material, usualFinish(material.name()));
  }

  /** The finish is left out if it is the one that the reader will assume. */
  static Map<String, Object> keys(Material material, Finish assumed) {
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("density", material.density());
    yaml.put("colour", Colours.hex(material.colour()));
    Finish finish = material.finish();
    if (!finish.equals(assumed)) {
      yaml.put("clarity", finish.clarity());
      yaml.put("gloss", finish.gloss());
    }
    Flow flow = material.flow();
    if (flow != null) {
      yaml.put("flow", keys(flow));
    }
    Elasticity elasticity = material.elasticity();
    if (elasticity != null) {
      yaml.put("elasticity", elasticity.values());
    }
    Thermal thermal = material.thermal();
    if (thermal != null) {
      yaml.put("thermal", thermal.values());
    }
    Map<String, Double> surface = material.capillarity().values();
    surface.entrySet().removeAll(Capillarity.NONE.values().entrySet());
    yaml.putAll(surface);
    return yaml;
  }

  /** Its {@link #keys}, after one that holds its name. */
  public static Map<String, Object> namedKeys(String nameKey, Material material) {
    Map<String, Object> yaml = new LinkedHashMap<>(Map.of(nameKey, material.name()));
    yaml.putAll(keys(material));
    return yaml;
  }

  private static Map<String, Object> keys(Flow flow) {
    Map<String, Object> law = new LinkedHashMap<>(Map.of("model", flow.type().name()));
    FlowFormula formula = flow.type().formula().orElse(null);
    if (formula != null) {
      law.put(formula.key(), formula.text());
      if (!flow.values().isEmpty()) {
        law.put(FormulaReader.PARAMETERS, flow.values());
      }
      return law;
    }
    law.putAll(flow.values());
    List<List<Parameter>> modes = flow.type().modes();
    if (modes.size() > 1) {
      List<Map<String, Object>> items = new ArrayList<>();
      for (List<Parameter> mode : modes) {
        Map<String, Object> own = new LinkedHashMap<>();
        for (int i = 0; i < mode.size(); i++) {
          own.put(modes.get(0).get(i).key(), law.remove(mode.get(i).key()));
        }
        items.add(own);
      }
      law.put(MaterialReader.MODES, items);
    }
    return law;
  }
}
