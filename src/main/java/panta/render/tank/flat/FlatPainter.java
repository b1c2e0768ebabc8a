package panta.render.tank.flat;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Arrays;
import panta.render.tank.Pixels;
import panta.render.tank.Projection;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/** Draws a 2D tank and what is in it. */
public final class FlatPainter {
  private final FlatSurface surface = new FlatSurface();
  private final FlatSolids solids = new FlatSolids();
  private final FlatOutlets outlets = new FlatOutlets();

  public void paint(Pixels pixels, StyledFrame styled) {
    Rectangle tank = tank(styled.projection());
    int air = Rgb.OPAQUE | styled.style().theme().air;
    for (int y = tank.y; y < tank.y + tank.height; y++) {
      int start = y * pixels.width + tank.x;
      Arrays.fill(pixels.values, start, start + tank.width, air);
    }
    if (styled.style().particles()) {
      drawParticles(pixels, tank, styled);
    } else if (styled.frame().size() > 0) {
      surface.draw(pixels, tank, styled);
    }
    Graphics2D graphics = pixels.graphics();
    FlatWalls.draw(graphics, tank, styled);
    graphics.clip(tank);
    outlets.draw(graphics, styled);
    solids.draw(graphics, styled);
    graphics.dispose();
  }

  private static Rectangle tank(Projection projection) {
    Vector low = projection.toPicture(projection.shown().min());
    Vector high = projection.toPicture(projection.shown().max());
    int left = (int) Math.round(low.x());
    int top = (int) Math.round(high.y());
    return new Rectangle(
        left, top, (int) Math.round(high.x()) - left, (int) Math.round(low.y()) - top);
  }

  private static void drawParticles(Pixels pixels, Rectangle tank, StyledFrame styled) {
    Frame frame = styled.frame();
    Projection projection = styled.projection();
    float radius =
        (float) Math.max(0.8, 0.48 * frame.world().spacing() * projection.pixelsPerMetre());
    float rimWidth = Math.min(1.2f, 0.22f * radius);
    float[] at = new float[3];
    for (int particle = 0; particle < frame.size(); particle++) {
      projection.project(frame.get(Field.X, particle), frame.get(Field.Y, particle), 0, at, 0);
      int colour = styled.colour(particle);
      int rim = styled.style().theme().rim(colour);
      int right = Math.min(tank.x + tank.width - 1, (int) (at[0] + radius + 0.5f));
      int bottom = Math.min(tank.y + tank.height - 1, (int) (at[1] + radius + 0.5f));
      for (int y = Math.max(tank.y, (int) (at[1] - radius - 0.5f)); y <= bottom; y++) {
        for (int x = Math.max(tank.x, (int) (at[0] - radius - 0.5f)); x <= right; x++) {
          float dx = x + 0.5f - at[0];
          float dy = y + 0.5f - at[1];
          float inside = radius + 0.5f - (float) Math.sqrt(dx * dx + dy * dy);
          int index = y * pixels.width + x;
          if (inside >= 1 + rimWidth) {
            pixels.values[index] = Rgb.OPAQUE | colour;
          } else if (inside > 0) {
            float cover = inside < 1 ? inside : 1;
            float core = inside > rimWidth ? inside - rimWidth : 0;
            int tone = Rgb.mix(rim, colour, (int) (256 * core / cover));
            pixels.values[index] =
                Rgb.OPAQUE | Rgb.mix(pixels.values[index], tone, (int) (256 * cover));
          }
        }
      }
    }
  }
}
