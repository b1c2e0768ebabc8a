package panta.scene.document;

import java.util.Optional;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.text.Numbers;
import panta.text.YamlPath;

/**
 * The arrow that shows how fast a part starts or pours. Its length goes with the root of the speed,
 * so that a trickle and a throw both fit in the tank.
 */
public final class Arrows {
  /** The share of the tank's size that is drawn for the speed of a fall through half of it. */
  private static final double SHARE = 0.22;

  private Arrows() {}

  /** In m/s. */
  public static Vector velocity(ScenePart part) {
    if (part.body() instanceof Body.Nozzle nozzle) {
      return nozzle.velocity();
    } else if (part.body() instanceof Body.Rigid rigid) {
      return rigid.velocity();
    }
    return part.body() instanceof Body.Matter matter ? matter.velocity() : Vector.ZERO;
  }

  /** Where the arrow from a part's middle ends; empty if the part is at rest in x and y. */
  public static Optional<Vector> tip(Sketch sketch, ScenePart part) {
    Vector velocity = new Vector(velocity(part).x(), velocity(part).y(), 0);
    Shape shape = part.shape();
    if (shape == null || velocity.length() == 0) {
      return Optional.empty();
    }
    double length = scale(sketch) * Math.sqrt(velocity.length());
    return Optional.of(shape.bounds().center().plus(velocity.unit().times(length)));
  }

  /** The speed in m/s that an arrow of some length in m stands for, to two digits. */
  static double speed(Sketch sketch, double length) {
    return Numbers.round(Math.max(1e-4, Math.pow(length / scale(sketch), 2)), 2);
  }

  /** The velocity for an arrow, at a whole number of degrees. */
  static Vector velocityOf(Sketch sketch, Vector arrow, boolean snap) {
    double angle = Math.toRadians(PartHandles.degrees(Math.atan2(arrow.y(), arrow.x()), snap));
    double speed = speed(sketch, Math.hypot(arrow.x(), arrow.y()));
    return new Vector(component(speed, Math.cos(angle)), component(speed, Math.sin(angle)), 0);
  }

  private static double component(double speed, double share) {
    return Math.abs(share) < 1e-9 ? 0 : Numbers.round(speed * share, 3);
  }

  private static double scale(Sketch sketch) {
    double size = Math.max(sketch.tank().size().x(), sketch.tank().size().y());
    return SHARE * size / Math.sqrt(Math.sqrt(9.81 * size));
  }

  static Optional<PartHandle> handle(SceneDocument document, ScenePart part) {
    Sketch sketch = document.sketch();
    Vector middle = part.shape() == null ? Vector.ZERO : part.shape().bounds().center();
    YamlPath path = part.path().then("velocity");
    PartHandle.Drag aim =
        (to, snap) ->
            document.edit(
                edit -> {
                  Vector velocity = velocityOf(sketch, to.minus(middle), snap);
                  edit.setNumber(path.then(0), velocity.x());
                  edit.setNumber(path.then(1), velocity.y());
                });
    return tip(sketch, part).map(tip -> new PartHandle(PartHandle.Role.ARROW, tip, aim));
  }
}
