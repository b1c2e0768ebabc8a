package panta.scene.document;

import static panta.scene.document.SceneEdit.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import panta.rheology.Material;
import panta.scene.build.PartReader;
import panta.sph.geometry.Vector;
import panta.text.YamlNode;
import panta.text.YamlPath;

/** Adds, copies, renames and removes the parts of a scene. */
public final class PartEdits {
  private static final YamlPath BODIES = YamlPath.of("bodies");
  private static final YamlPath SWEPT = YamlPath.of("sweep", "measure");

  /** Of a new nozzle, in spacings. */
  private static final int NOZZLE_WIDTH = 5;

  /** Of a new free body, in kg/m³: it sinks in most fluids. */
  private static final int DENSITY = 2000;

  private PartEdits() {}

  /**
   * Adds a part from the points of a gesture. A nozzle stands at the first, and its arrow ends at
   * the last.
   *
   * @param material unused for a kind that has none
   * @return the path to it
   */
  public static YamlPath add(
      SceneEdit edit, PartKind kind, DrawnShape shape, List<Vector> points, Material material) {
    Sketch sketch = edit.sketch();
    if (kind == PartKind.HEATER) {
      return edit.append(
          YamlPath.of("heat-sources"),
          group("region", shape.keys(edit, points), "rate", 20, "temperature", 80));
    }
    Map<String, Object> body = group("name", freeName(edit, YamlNode.word(kind)));
    body.putAll(marker(edit, kind, material));
    if (kind == PartKind.NOZZLE) {
      Vector center = DrawnShape.atDepth(points.get(0), sketch.tank().center());
      Vector arrow = points.get(points.size() - 1).minus(points.get(0));
      double width = edit.rounded(NOZZLE_WIDTH * sketch.spacing());
      Vector velocity = Arrows.velocityOf(sketch, arrow, true);
      body.put("nozzle", group("center", edit.listed(center), "diameter", width));
      body.put("velocity", List.of(velocity.x(), velocity.y(), 0).subList(0, sketch.dimensions()));
    } else {
      body.putAll(shape.keys(edit, points));
    }
    return edit.append(BODIES, body);
  }

  /** The key that says what kind of body one is. */
  private static Map<String, Object> marker(SceneEdit edit, PartKind kind, Material material) {
    return switch (kind) {
      case OBSTACLE -> group("obstacle", Map.of());
      case OUTLET -> group("outlet", Map.of());
      case FREE_BODY -> group("rigid", Map.of("density", DENSITY));
      default -> group("material", MaterialEdits.declare(edit, material));
    };
  }

  /** Makes a body one of another kind, with the same name and shape. */
  public static void convert(SceneEdit edit, ScenePart part, PartKind kind, Material material) {
    Map<String, Object> body = group("name", part.name());
    body.putAll(marker(edit, kind, material));
    edit.find(part.path()).orElseThrow().without("colour", "paint").entries().entrySet().stream()
        .filter(entry -> PartReader.shapeKeys().contains(entry.getKey()))
        .forEach(entry -> body.put(entry.getKey(), entry.getValue()));
    edit.put(part.path(), body);
    if (!kind.hasMaterial()) {
      removeAll(edit, references(edit, "heat-sources", part.name(), "surface-of"));
    }
  }

  /** Adds a copy of a part at the same place, and returns the path to it. */
  public static YamlPath copy(SceneEdit edit, ScenePart part) {
    YamlPath copy = edit.append(part.path().parent(), edit.find(part.path()).orElseThrow());
    if (edit.has(copy.then("name"))) {
      edit.put(copy.then("name"), freeName(edit, part.name().replaceFirst("-\\d+$", "")));
    }
    return copy;
  }

  /** Removes a part, and the gauges and heat sources that name it. */
  public static void delete(SceneEdit edit, ScenePart part) {
    edit.remove(part.path());
    if (sweptMeasure(edit, part).isPresent()) {
      edit.remove(SWEPT.parent());
    }
    if (part.body() != null) {
      removeAll(edit, references(edit, "heat-sources", part.name(), "surface-of"));
      removeAll(edit, references(edit, "instruments", part.name(), "gauge", "body"));
    }
  }

  /** Renames a part, wherever its name is written. */
  public static void rename(SceneEdit edit, ScenePart part, String name) {
    edit.put(part.path().then("name"), name);
    sweptMeasure(edit, part)
        .ifPresent(
            start -> edit.put(SWEPT, start + (name.contains(" ") ? '"' + name + '"' : name)));
    if (part.body() != null) {
      references(edit, "heat-sources", part.name(), "surface-of")
          .forEach(source -> edit.put(source.then("surface-of"), name));
      references(edit, "instruments", part.name(), "gauge", "body")
          .forEach(gauge -> edit.put(gauge.then("gauge", "body"), name));
    }
  }

  /** Gives an oscillation the frequency that it needs, or removes one that no longer swings. */
  public static void completeOscillation(SceneEdit edit, YamlPath wave) {
    if (!edit.has(wave.then("move")) && !edit.has(wave.then("turn"))) {
      edit.remove(wave);
    } else if (!edit.has(wave.then("frequency"))) {
      edit.put(wave.then("frequency"), 1);
    }
  }

  /** Takes a corner from a polygon that has more than three. */
  public static void removeCorner(SceneEdit edit, ScenePart part, int index) {
    YamlPath corners = part.detailsPath().then("points");
    if (edit.count(corners) > 3) {
      edit.remove(corners.then(index));
    }
  }

  /** The words before a part's name in what the scene's sweep measures, if it ends with that. */
  private static Optional<String> sweptMeasure(SceneEdit edit, ScenePart part) {
    Pattern of = Pattern.compile("(.* of )\"?" + Pattern.quote(part.name()) + "\"?");
    return edit.find(SWEPT)
        .filter(YamlNode::isScalar)
        .map(node -> of.matcher(node.text().strip()))
        .filter(Matcher::matches)
        .map(found -> found.group(1));
  }

  /** The items of a list that have a name under some keys, from the last to the first. */
  private static List<YamlPath> references(
      SceneEdit edit, String list, String name, String... keys) {
    List<YamlPath> found = new ArrayList<>();
    for (int index = edit.count(YamlPath.of(list)) - 1; index >= 0; index--) {
      YamlPath item = YamlPath.of(list).then(index);
      if (edit.find(item.then(keys)).filter(node -> names(edit, node, name)).isPresent()) {
        found.add(item);
      }
    }
    return found;
  }

  /** A name may be written in another letter case, unless that is another body's. */
  private static boolean names(SceneEdit edit, YamlNode node, String name) {
    String written = node.isScalar() ? node.text().strip() : "";
    return written.equals(name)
        || (written.equalsIgnoreCase(name) && edit.sketch().body(written).isEmpty());
  }

  private static void removeAll(SceneEdit edit, List<YamlPath> items) {
    items.forEach(edit::remove);
  }

  static String freeName(SceneEdit edit, String stem) {
    Set<String> taken =
        edit.sketch().parts().stream().map(ScenePart::name).collect(Collectors.toSet());
    String name = stem;
    for (int number = 2; taken.contains(name); number++) {
      name = stem + "-" + number;
    }
    return name;
  }
}
