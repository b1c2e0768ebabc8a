package panta.scene.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import panta.scene.build.ShapeForm;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.text.Numbers;
import panta.text.YamlPath;

/** The handles of one part, which resize, turn and aim it. */
public final class PartHandles {
  private static final double ANGLE_STEP = 15;

  /** No length is dragged below this share of a spacing. */
  private static final double SMALLEST = 0.2;

  /** A polygon with more corners than this gets no handles between them. */
  private static final int MOST_CORNERS = 40;

  private final SceneDocument document;
  private final ScenePart part;
  private final ShapeForm form;
  private final YamlPath details;
  private final double least;
  private final List<PartHandle> handles = new ArrayList<>();

  private PartHandles(SceneDocument document, ScenePart part, ShapeForm form) {
    this.document = document;
    this.part = part;
    this.form = form;
    details = part.detailsPath();
    least = SMALLEST * document.sketch().spacing() / form.scale();
  }

  /**
   * @param reach how far the handle that turns the part stands off from it, in m
   */
  public static List<PartHandle> of(SceneDocument document, ScenePart part, double reach) {
    ShapeForm form = part.form();
    if (form == null) {
      return List.of();
    }
    PartHandles handles = new PartHandles(document, part, form);
    Arrows.handle(document, part).ifPresent(handles.handles::add);
    // A shape that is turned out of the plane has no edge that the mouse could follow.
    if (document.find(part.shapePath().then("rotate", "axis")).isEmpty()) {
      handles.addSizes();
      if (part.placeable() && !form.key().equals("sphere")) {
        handles.addTurn(reach);
      }
    }
    return List.copyOf(handles.handles);
  }

  private void addSizes() {
    switch (form.key()) {
      case "", "box" -> addBox();
      case "sphere", "bowl", "torus" -> addRound();
      case "ellipsoid" -> addRadii();
      case "capsule", "cylinder", "cone", "profile", "flow-meter" -> addRod();
      case "polygon" -> addCorners();
      case "nozzle" -> addOpening();
      case "probe" -> {}
      default -> addScale();
    }
  }

  private void addBox() {
    Box box = new Box(point("min"), point("max"));
    for (int place = 0; place < 9; place++) {
      int[] sides = {place % 3 - 1, place / 3 - 1};
      Vector arm = new Vector(sides[0] * box.size().x(), sides[1] * box.size().y(), 0).times(0.5);
      if (place != 4) {
        add(
            box.center().plus(arm),
            (edit, to) -> {
              for (int axis = 0; axis < 2; axis++) {
                if (sides[axis] < 0) {
                  double most = box.max().get(axis) - least;
                  edit.setLength(details.then("min").then(axis), Math.min(to.get(axis), most));
                } else if (sides[axis] > 0) {
                  double fewest = box.min().get(axis) + least;
                  edit.setLength(details.then("max").then(axis), Math.max(to.get(axis), fewest));
                }
              }
            });
      }
    }
  }

  private void addRound() {
    for (Vector way : List.of(Vector.X, Vector.Y, Vector.X.times(-1), Vector.Y.times(-1))) {
      addLength(details.then("radius"), point("center"), way, 1);
    }
  }

  private void addRadii() {
    for (int sign : new int[] {1, -1}) {
      addLength(details.then("radii").then(0), point("center"), Vector.X.times(sign), 1);
      addLength(details.then("radii").then(1), point("center"), Vector.Y.times(sign), 1);
    }
  }

  private void addRod() {
    Vector from = point("from");
    Vector to = point("to");
    Vector across = Vector.Z.cross(to.minus(from));
    if (across.length() == 0) {
      addLength(details.then("radius"), from, Vector.X, 1);
      return;
    }
    add(from, (edit, place) -> edit.setPoint(details.then("from"), place));
    add(to, (edit, place) -> edit.setPoint(details.then("to"), place));
    boolean cone = form.key().equals("cone");
    addLength(details.then("radius"), cone ? from : from.plus(to).times(0.5), across.unit(), 1);
    addLength(details.then("end-radius"), to, across.unit(), 1);
  }

  private void addOpening() {
    Vector across = Vector.Z.cross(Arrows.velocity(part));
    Vector way = across.length() == 0 ? Vector.X : across.unit();
    addLength(details.then("diameter"), point("center"), way, 2);
    addLength(details.then("diameter"), point("center"), way.times(-1), 2);
  }

  /** For a length that is some times the handle's distance from a point, if it is written. */
  private void addLength(YamlPath path, Vector from, Vector way, int times) {
    ToDoubleFunction<Vector> length = to -> Math.max(least, times * to.minus(from).dot(way));
    document
        .find(path)
        .ifPresent(
            node ->
                add(
                    from.plus(way.times(node.number() / times)),
                    (edit, to) -> edit.setLength(path, length.applyAsDouble(to))));
  }

  private void addCorners() {
    YamlPath list = details.then("points");
    int count = document.find(list).orElseThrow().items().size();
    for (int index = 0; index < count; index++) {
      YamlPath corner = list.then(index);
      add(point(corner), (edit, to) -> edit.setPoint(corner, to));
    }
    for (int index = 0; index < count && count <= MOST_CORNERS; index++) {
      int place = index + 1;
      add(
          PartHandle.Role.NEW_CORNER,
          point(list.then(index)).plus(point(list.then(place % count))).times(0.5),
          (edit, to) -> {
            List<Object> corners = new ArrayList<>(edit.find(list).orElseThrow().items());
            corners.add(place, edit.listed(to).subList(0, 2));
            edit.put(list, corners);
          });
    }
  }

  /** A shape of many pieces grows evenly, away from its opposite corner. */
  private void addScale() {
    Box box = form.bounds();
    for (int corner = 0; corner < 4; corner++) {
      Vector arm =
          new Vector(
              (corner % 2 - 0.5) * box.size().x(), ((corner >> 1) - 0.5) * box.size().y(), 0);
      Vector fixed = box.center().minus(arm);
      handles.add(
          new PartHandle(
              PartHandle.Role.SIZE,
              form.toTank(box.center().plus(arm)),
              (to, snap) -> {
                double share = form.toWritten(to).minus(fixed).dot(arm) / (2 * arm.dot(arm));
                double scale = Numbers.round(form.scale() * Math.max(0.05, share), snap ? 2 : 4);
                YamlPath path = part.shapePath().then("scale");
                return holding(fixed, document.edit(edit -> edit.setNumber(path, scale)));
              }));
    }
  }

  private void addTurn(double reach) {
    Vector middle = form.bounds().center();
    Vector arm = Vector.Y.times(form.bounds().size().y() / 2 + reach / form.scale());
    handles.add(
        new PartHandle(
            PartHandle.Role.TURN,
            form.toTank(middle.plus(arm)),
            (to, snap) -> {
              Vector way = to.minus(form.toTank(middle));
              double degrees = degrees(Math.atan2(-way.x(), way.y()), snap);
              return holding(middle, document.edit(edit -> Placing.turnTo(edit, part, degrees)));
            }));
  }

  /** An angle in radians, as whole degrees or a multiple of 15°. */
  static double degrees(double radians, boolean snap) {
    double step = snap ? ANGLE_STEP : 1;
    return step * Math.round(Math.toDegrees(radians) / step);
  }

  private void add(Vector written, BiConsumer<SceneEdit, Vector> change) {
    add(PartHandle.Role.SIZE, written, change);
  }

  /** The change is given the handle's new place in the shape's own coordinates. */
  private void add(PartHandle.Role role, Vector written, BiConsumer<SceneEdit, Vector> change) {
    handles.add(
        new PartHandle(
            role,
            form.toTank(written),
            (to, snap) ->
                holding(written, document.edit(edit -> change.accept(edit, form.toWritten(to))))));
  }

  /**
   * A shape turns about its middle, so a change to one end would swing the other. This moves it
   * back, until a point of its own coordinates is where it was.
   */
  private SceneDocument holding(Vector written, SceneDocument changed) {
    ShapeForm now = changed.sketch().part(part.path()).map(ScenePart::form).orElse(form);
    Vector back = form.toTank(written).minus(now.toTank(written));
    return changed.edit(
        edit -> Placing.shift(edit, part.shapePath(), new Vector(back.x(), back.y(), 0)));
  }

  private Vector point(String key) {
    return point(details.then(key));
  }

  private Vector point(YamlPath path) {
    double[] numbers = document.find(path).orElseThrow().numbers();
    return new Vector(numbers[0], numbers[1], numbers.length > 2 ? numbers[2] : 0);
  }
}
