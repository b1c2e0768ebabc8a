package panta.ui.editor;

import panta.scene.build.ShapeForm;
import panta.scene.document.Arrows;
import panta.scene.document.PartKind;
import panta.scene.document.SceneDocument;
import panta.scene.document.ScenePart;
import panta.scene.document.WallKind;
import panta.scene.shape.Capsule;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.text.Numbers;
import panta.text.YamlNode;
import panta.ui.common.Texts;

/** The words for parts and their kinds. */
final class PartTitles {
  private static final Texts TEXTS = Texts.of(PartTitles.class);

  private PartTitles() {}

  static String of(PartKind kind) {
    return TEXTS.get("kind." + YamlNode.word(kind));
  }

  static String of(WallKind kind) {
    return TEXTS.get("wall." + YamlNode.word(kind));
  }

  static String name(ScenePart part) {
    return switch (part.kind()) {
      case WALL -> TEXTS.get("side." + part.name());
      case HEATER -> TEXTS.get("heater", part.name());
      default -> part.name();
    };
  }

  /** Its size, angle and speed, to show while it is dragged. */
  static String measure(SceneDocument document, ScenePart part) {
    ShapeForm form = part.form();
    if (form == null) {
      return size(document.sketch().tank().size());
    } else if (part.body() instanceof Body.Nozzle nozzle) {
      return number(nozzle.diameter()) + " m, " + number(nozzle.velocity().length()) + " m/s";
    }
    if (part.shape() instanceof Capsule bar) {
      Vector way = bar.to().minus(bar.from());
      long slope = Math.round(Math.toDegrees(Math.atan2(way.y(), way.x())));
      return number(way.length()) + " m, " + number(slope) + "°";
    }
    Vector turned = form.pose().rotation().apply(Vector.X);
    long degrees = Math.round(Math.toDegrees(Math.atan2(turned.y(), turned.x())));
    double speed = Arrows.velocity(part).length();
    return size(form.bounds().size().times(form.scale()))
        + (degrees == 0 ? "" : ", " + number(degrees) + "°")
        + (speed == 0 ? "" : ", " + number(speed) + " m/s");
  }

  private static String size(Vector size) {
    return number(size.x()) + " × " + number(size.y()) + " m";
  }

  private static String number(double value) {
    return Numbers.display(value, 3);
  }
}
