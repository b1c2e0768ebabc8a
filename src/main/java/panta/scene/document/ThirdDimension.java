package panta.scene.document;

import static panta.scene.document.SceneEdit.group;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import panta.scene.build.LayoutChecks;
import panta.scene.build.PartReader;
import panta.scene.build.Spacings;
import panta.sph.Solver;
import panta.sph.world.World;
import panta.text.YamlNode;
import panta.text.YamlPath;

/**
 * Makes a 3D scene from a 2D one. The drawing becomes one plane of the new tank. Nozzles, probes
 * and round free bodies stay in that plane; a subclass says what becomes of the other shapes.
 */
abstract class ThirdDimension {
  /** The spacing is made coarser until about this many particles are left. */
  private static final int PARTICLES = 10_000;

  private static final YamlPath SPACING = YamlPath.of("spacing");

  final SceneEdit edit;

  /** Where the drawing lies, in m. */
  final double plane;

  ThirdDimension(SceneEdit edit, double plane) {
    this.edit = edit;
    this.plane = plane;
  }

  /** Gives the tank its depth. */
  abstract void tank();

  /**
   * The key and the value of the 3D shape that a 2D one becomes.
   *
   * @param section the keys of the 2D shape
   * @param free whether it is a free body's
   */
  abstract Map<String, Object> solid(Map<String, YamlNode> section, boolean free);

  /** Whether a round free body becomes a ball. */
  private static boolean ball(ScenePart part) {
    return part.kind() == PartKind.FREE_BODY && part.formKey().equals("sphere");
  }

  final void convert(String title) {
    for (ScenePart part : edit.sketch().parts()) {
      convert(part);
    }
    extend(YamlPath.of("gravity"), 0);
    tank();
    edit.put(YamlPath.of("dimensions"), 3);
    edit.put(YamlPath.of("title"), title);
    Stream.of("known-answer", "quality").map(YamlPath::of).forEach(edit::remove);
  }

  private void convert(ScenePart part) {
    YamlPath path = part.path();
    YamlPath motion = path.then("motion");
    List<YamlPath> vectors =
        new ArrayList<>(
            List.of(
                path.then("velocity"),
                path.then("obstacle", "velocity"),
                motion.then("velocity"),
                motion.then("oscillate", "move")));
    for (int index = 0; index < edit.count(motion.then("path")); index++) {
      vectors.add(motion.then("path").then(index).then("move"));
    }
    vectors.forEach(vector -> extend(vector, 0));
    extend(motion.then("pivot"), plane);
    if (edit.has(path.then("hold"))) {
      reshape(path.then("hold"), false);
    }
    if (ball(part) || (part.form() != null && !part.placeable())) {
      Stream.of("center", "at", "from", "to")
          .forEach(key -> extend(part.detailsPath().then(key), plane));
      extend(path.then("move"), 0);
      extend(path.then("rotate", "about"), plane);
      repaint(path.then("paint"));
    } else if (part.form() != null) {
      reshape(part.shapePath(), part.kind() == PartKind.FREE_BODY);
    }
  }

  /** The paint of a nozzle's stream: one layer, or a list of them. */
  private void repaint(YamlPath paint) {
    for (int index = 0; index < edit.count(paint); index++) {
      repaint(paint.then(index));
    }
    extend(paint.then("stripes", "direction"), 0);
    extend(paint.then("swirl", "center"), plane);
    if (edit.has(paint.then("swirl"))) {
      edit.put(paint.then("swirl", "axis"), "z");
    } else if (edit.has(paint.then("patch"))) {
      reshape(paint.then("patch"), false);
    }
  }

  private void reshape(YamlPath entry, boolean free) {
    YamlNode node = edit.find(entry).orElseThrow();
    Map<String, YamlNode> section = new LinkedHashMap<>(node.entries());
    section.keySet().removeIf(key -> key.equals("colour") || !PartReader.shapeKeys().contains(key));
    if (node.has("min")) {
      edit.put(entry, solid(Map.of("box", node), free));
      return;
    }
    Map<String, Object> changed = group();
    node.entries()
        .forEach(
            (key, value) -> {
              if (section.containsKey(key)) {
                changed.putAll(solid(section, free));
              } else {
                changed.put(key, value);
              }
            });
    edit.put(entry, changed);
  }

  /** Gives a point or a vector its z, if it is written. */
  final void extend(YamlPath path, double z) {
    if (edit.count(path) == 2) {
      edit.append(path, z);
    }
  }

  static List<Object> withDepth(YamlNode point, double z) {
    return List.of(point.items().get(0), point.items().get(1), z);
  }

  /** At a spacing that plays at a useful pace, as far as its parts can bear one. */
  static SceneDocument coarsened(SceneDocument document) {
    World world = document.world();
    double excess = (double) Solver.estimateParticles(world) / PARTICLES;
    double spacing = Spacings.roundDown(world, world.spacing() * Math.cbrt(Math.max(1, excess)));
    while (spacing > world.spacing() && !new LayoutChecks(Spacings.with(world, spacing)).pass()) {
      spacing = Spacings.roundDown(world, 0.99 * spacing);
    }
    double chosen = spacing;
    return chosen > world.spacing() ? document.edit(edit -> edit.put(SPACING, chosen)) : document;
  }
}
