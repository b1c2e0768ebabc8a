package panta.scene.document;

import static panta.scene.document.SceneEdit.group;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.Domain.Side;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.YamlNode;
import panta.text.YamlPath;

/** Makes a 2D scene 3D by turning it about an axis, inside a round wall. */
public final class Revolution extends ThirdDimension {
  /** How far the new tank reaches beyond the round wall's face, as a share of its radius. */
  private static final double RIM = 0.12;

  private static final String WALL_COLOUR = "#c5d3df";

  /** What a drawing is turned about. */
  public enum About {
    LEFT_WALL(Side.LEFT, Side.RIGHT, false),
    UPRIGHT_MIDDLE(Side.LEFT, Side.RIGHT, true),
    FLOOR(Side.BOTTOM, Side.TOP, false),
    LEVEL_MIDDLE(Side.BOTTOM, Side.TOP, true);

    private final Side inner;
    private final Side outer;
    private final boolean middle;

    About(Side inner, Side outer, boolean middle) {
      this.inner = inner;
      this.outer = outer;
      this.middle = middle;
    }

    /** 0 for an axis along x, and 1 for one along y. */
    public int along() {
      return 1 - inner.axis();
    }

    /** The x of an upright axis or the y of a level one, in m. */
    public double place(Box tank) {
      return (middle ? tank.center() : tank.min()).get(inner.axis());
    }
  }

  private final About about;
  private final int along;
  private final int across;
  private final double centre;

  private Revolution(SceneEdit edit, About about) {
    super(edit, 0);
    this.about = about;
    along = about.along();
    across = 1 - along;
    centre = edit.rounded(about.place(edit.sketch().tank()));
  }

  /**
   * @throws BadInputException if the document has no material, or wraps round across the axis
   */
  public static SceneDocument of(SceneDocument flat, About about, String title) {
    if (flat.sketch().domain().periodic().contains(1 - about.along())) {
      throw new BadInputException(
          "The tank wraps round across this axis, so it has no wall to turn about it.",
          "Choose another axis, or give those sides walls.");
    }
    SceneDocument fixed = flat.edit(edit -> fixRadius(edit, 1 - about.along()));
    return coarsened(fixed.edit(edit -> new Revolution(edit, about).convert(title)));
  }

  /** The round wall cannot follow a slider, so those that set the tank's width are taken away. */
  private static void fixRadius(SceneEdit edit, int across) {
    Stream.of("min", "max")
        .flatMap(corner -> edit.find(YamlPath.of("domain", corner).then(across)).stream())
        .flatMap(YamlNode::variablesUsed)
        .distinct()
        .toList()
        .forEach(name -> TypedValues.removeSlider(edit, name));
  }

  @Override
  void tank() {
    Box tank = edit.sketch().tank();
    double radius = edit.rounded(tank.max().get(across) - centre);
    double rim = Numbers.round(Math.max(RIM * radius, 2 * edit.sketch().spacing()), 2);
    double low = tank.min().get(along) - 2 * rim;
    double high = tank.max().get(along) + 2 * rim;
    YamlPath walls = YamlPath.of("domain", "walls");
    Object surface =
        edit.sketch().domain().wall(about.outer).symmetry()
            ? group("slip", true)
            : edit.find(walls.then(YamlNode.word(about.outer)))
                .<Object>map(wall -> wall.without("symmetry"))
                .orElse(group());
    edit.remove(walls.then(YamlNode.word(about.inner)));
    edit.remove(walls.then(YamlNode.word(about.outer)));
    for (int sign : new int[] {-1, 1}) {
      YamlPath corner = YamlPath.of("domain", sign < 0 ? "min" : "max");
      edit.put(corner.then(across), edit.rounded(centre + sign * (radius + rim)));
      extend(corner, edit.rounded(sign * (radius + rim)));
    }
    edit.sketch().parts().stream()
        .filter(part -> part.formKey().equals("flow-meter"))
        .forEach(this::widen);
    // The round wall would hide everything.
    edit.put(YamlPath.of("view", "cut"), 0.5);
    double far = radius + 2 * rim;
    Object block = group("min", at(low, -far, -far), "max", at(high, far, far));
    Object bore = group("from", at(low - rim, 0, 0), "to", at(high + rim, 0, 0), "radius", radius);
    edit.append(
        YamlPath.of("bodies"),
        group(
            "name",
            PartEdits.freeName(edit, "round-wall"),
            "obstacle",
            surface,
            "colour",
            WALL_COLOUR,
            "subtract",
            List.of(group("box", block), group("cylinder", bore))));
  }

  @Override
  Map<String, Object> solid(Map<String, YamlNode> section, boolean free) {
    YamlNode box = section.size() == 1 ? section.get("box") : null;
    if (box != null && !box.has("rounding")) {
      YamlNode low = box.get("min").items().get(across);
      YamlNode high = box.get("max").items().get(across);
      if (low.number() <= centre && centre <= high.number()) {
        boolean higher = high.number() - centre >= centre - low.number() - 1e-12;
        return group(
            "cylinder",
            group(
                "from", onAxis(box.get("min").items().get(along)),
                "to", onAxis(box.get("max").items().get(along)),
                "radius", higher ? beyond(high) : edit.rounded(centre - low.number())));
      }
    }
    Map<String, Object> revolved = group("axis", along == 0 ? "x" : "y", "through", at(0, 0, 0));
    revolved.putAll(section);
    return group("revolve", revolved);
  }

  /** A meter that reaches out from the axis would count only half of the round stream. */
  private void widen(ScenePart meter) {
    for (List<String> ends : List.of(List.of("from", "to"), List.of("to", "from"))) {
      YamlPath inner = meter.detailsPath().then(ends.get(0));
      Vector near = edit.point(inner);
      Vector far = edit.point(meter.detailsPath().then(ends.get(1)));
      if (near.get(across) == centre && near.get(along) == far.get(along)) {
        edit.put(inner.then(across), edit.rounded(2 * centre - far.get(across)));
      }
    }
  }

  /** How far a coordinate is from the axis; as a formula, if it is one. */
  private Object beyond(YamlNode coordinate) {
    if (!coordinate.isFormula()) {
      return edit.rounded(coordinate.number() - centre);
    }
    String sign = centre > 0 ? " - " : " + ";
    return coordinate.text() + (centre == 0 ? "" : sign + Numbers.format(Math.abs(centre)));
  }

  private List<Object> onAxis(Object place) {
    return along == 0 ? List.of(place, centre, 0) : List.of(centre, place, 0);
  }

  private List<Double> at(double onAxis, double offAxis, double z) {
    double off = edit.rounded(centre + offAxis);
    double on = edit.rounded(onAxis);
    return List.of(along == 0 ? on : off, along == 0 ? off : on, edit.rounded(z));
  }
}
