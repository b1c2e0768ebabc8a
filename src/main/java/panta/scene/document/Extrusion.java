package panta.scene.document;

import static panta.scene.document.SceneEdit.group;

import java.util.List;
import java.util.Map;
import java.util.Set;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.text.Numbers;
import panta.text.YamlNode;
import panta.text.YamlPath;

/** Makes a 2D scene 3D by drawing it out from a back wall to a front wall. */
public final class Extrusion extends ThirdDimension {
  /** The share of the depth that is left clear at each end of a free body. */
  private static final double CLEARANCE = 0.15;

  private final double depth;

  private Extrusion(SceneEdit edit, double depth) {
    super(edit, depth / 2);
    this.depth = depth;
  }

  /**
   * @param depth of the new tank, in m
   * @throws panta.text.BadInputException if the document has no material, or the depth is absurd
   */
  public static SceneDocument of(SceneDocument flat, double depth, String title) {
    return coarsened(flat.edit(edit -> new Extrusion(edit, depth).convert(title)));
  }

  /** A depth in m that suits the tank, and that its balls fit in. */
  public static double usualDepth(Sketch sketch) {
    Vector size = sketch.tank().size();
    double depth = Math.min(size.x(), size.y()) / 2;
    for (ScenePart part : sketch.parts()) {
      Shape shape = part.shape();
      if (shape != null && part.kind() == PartKind.FREE_BODY && part.formKey().equals("sphere")) {
        depth = Math.max(depth, 2 * shape.bounds().size().x());
      }
    }
    return Numbers.round(depth, 2);
  }

  @Override
  void tank() {
    extend(YamlPath.of("domain", "min"), 0);
    extend(YamlPath.of("domain", "max"), depth);
  }

  @Override
  Map<String, Object> solid(Map<String, YamlNode> section, boolean free) {
    double back = free ? edit.rounded(CLEARANCE * depth) : 0;
    double front = free ? edit.rounded(depth - back) : depth;
    YamlNode box = section.get("box");
    YamlNode circle = section.get("sphere");
    if (section.size() == 1 && box != null && !box.has("rounding")) {
      return group(
          "box",
          group("min", withDepth(box.get("min"), back), "max", withDepth(box.get("max"), front)));
    } else if (section.size() == 1 && circle != null) {
      YamlNode center = circle.get("center");
      return group(
          "cylinder",
          group(
              "from",
              withDepth(center, back),
              "to",
              withDepth(center, front),
              "radius",
              circle.get("radius")));
    } else if (section.keySet().equals(Set.of("polygon")) && !free) {
      return Map.copyOf(section);
    }
    Map<String, Object> extruded = free ? group("z", List.of(back, front)) : group();
    extruded.putAll(section);
    return group("extrude", extruded);
  }
}
