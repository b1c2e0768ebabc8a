package panta.scene.document;

import java.util.List;
import java.util.Set;
import panta.sph.geometry.Vector;
import panta.sph.world.Domain;
import panta.text.YamlNode;
import panta.text.YamlPath;

/** Moves and turns parts. A plain shape gets new coordinates, and any other a {@code move}. */
public final class Placing {
  private static final List<String> POINTS = List.of("min", "max", "center", "from", "to", "at");

  /** The shapes whose place is in {@link #POINTS} or a polygon's points alone. */
  private static final Set<String> PLAIN =
      Set.of(
          "box sphere ellipsoid capsule cylinder cone torus bowl polygon nozzle probe profile flow-meter"
              .split(" "));

  private Placing() {}

  /** Moves a part in x and y, with whatever holds it and the pivot that it turns about. */
  public static void move(SceneEdit edit, ScenePart part, Vector by) {
    if (part.side().isPresent()) {
      Domain.Side side = part.side().get();
      YamlPath plane = YamlPath.of("domain", side.high() ? "max" : "min").then(side.axis());
      edit.setLength(plane, edit.number(plane, 0) + by.get(side.axis()));
    } else if (part.form() != null) {
      shift(edit, part.shapePath(), by);
      edit.shift(part.path().then("motion", "pivot"), by);
      if (edit.has(part.path().then("hold"))) {
        shift(edit, part.path().then("hold"), by);
      }
    }
  }

  /** Moves the shape that is written in an entry, and nothing else of it. */
  static void shift(SceneEdit edit, YamlPath entry, Vector by) {
    if (edit.listed(by).stream().allMatch(length -> length == 0)) {
      return;
    }
    YamlNode node = edit.find(entry).orElseThrow();
    YamlPath details =
        node.entries().keySet().stream()
            .filter(PLAIN::contains)
            .findFirst()
            .map(entry::then)
            .orElse(entry);
    boolean plain = !details.equals(entry) || node.has("min");
    boolean painted = node.has("paint") && !node.has("nozzle");
    if (plain && !painted && !node.has("move") && !edit.has(entry.then("rotate", "about"))) {
      POINTS.forEach(key -> edit.shift(details.then(key), by));
      for (int index = 0; index < edit.count(details.then("points")); index++) {
        edit.shift(details.then("points").then(index), by);
      }
    } else if (node.has("move")) {
      edit.shift(entry.then("move"), by);
    } else {
      edit.put(entry.then("move"), edit.listed(by));
    }
  }

  /** To the degrees by which a part is turned, which may not be written yet. */
  public static YamlPath anglePath(SceneEdit edit, ScenePart part) {
    YamlPath rotate = part.shapePath().then("rotate");
    return edit.has(rotate.then("degrees")) ? rotate.then("degrees") : rotate;
  }

  /** Turns a part until its {@code rotate} is some degrees. */
  static void turnTo(SceneEdit edit, ScenePart part, double degrees) {
    YamlPath entry = part.shapePath();
    YamlPath angle = anglePath(edit, part);
    boolean plain =
        angle.last().equals("rotate") && edit.find(angle).filter(YamlNode::isFormula).isEmpty();
    if (degrees == 0 && plain) {
      edit.remove(angle);
      return;
    }
    if (edit.has(entry.then("min"))) {
      edit.put(entry, SceneEdit.group("box", edit.find(entry).orElseThrow()));
    }
    edit.setNumber(angle, degrees);
  }
}
