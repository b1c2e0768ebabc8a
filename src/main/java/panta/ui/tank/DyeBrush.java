package panta.ui.tank;

import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import panta.render.tank.Projection;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.scene.shape.Capsule;
import panta.scene.shape.Union;
import panta.sph.Frame;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.World;

/** Where a stroke of the pointer puts dye, and in which colour. */
final class DyeBrush {
  private static final int DARK = 0x1439C8;
  private static final int LIGHT = 0xFFF3A8;

  private DyeBrush() {}

  /** The region under a stroke between two pixels. In 3D it goes through the tank, as if seen. */
  static Shape stroke(StyledFrame styled, Point2D from, Point2D to) {
    Projection projection = styled.projection();
    World world = styled.frame().world();
    double radius = Math.max(1.1 * world.spacing(), 4 / projection.pixelsPerMetre());
    Vector start = projection.toTank(from.getX(), from.getY());
    Vector way = projection.toTank(to.getX(), to.getY()).minus(start);
    if (world.dimensions() == 2) {
      return new Capsule(start, start.plus(way), radius);
    }
    int steps = (int) Math.min(200, 1 + way.length() / radius);
    return new Union(
        IntStream.rangeClosed(0, steps)
            .mapToObj(step -> start.plus(way.times((double) step / steps)).minus(projection.eye()))
            .<Shape>map(
                ray -> new Capsule(projection.eye(), projection.eye().plus(ray.times(2)), radius))
            .toList());
  }

  /** One that shows in a frame's main material, as 0xRRGGBB. */
  static int colour(Frame frame) {
    return Rgb.brightness(frame.world().materials().get(0).colour()) < 125 ? LIGHT : DARK;
  }
}
