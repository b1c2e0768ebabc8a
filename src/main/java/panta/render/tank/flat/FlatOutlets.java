package panta.render.tank.flat;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import panta.render.tank.DrawingCache;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Lattice;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;

/** Hatches the outlets of a 2D tank, like the grating of a drain. */
final class FlatOutlets {
  private final DrawingCache<Path2D> outlines = new DrawingCache<>();

  void draw(Graphics2D graphics, StyledFrame styled) {
    outlines.nextPicture();
    Box tank = Lattice.bounds(styled.projection().shown(), 2);
    Vector zero = styled.projection().toPicture(Vector.ZERO);
    double scale = styled.projection().pixelsPerMetre();
    AffineTransform toPicture = new AffineTransform(scale, 0, 0, -scale, zero.x(), zero.y());
    for (Body body : styled.frame().world().bodies()) {
      if (body instanceof Body.Outlet outlet) {
        Path2D outline =
            outlines.get(List.of(outlet.shape(), tank), () -> Outline.of(outlet.shape(), tank));
        hatch((Graphics2D) graphics.create(), toPicture.createTransformedShape(outline), styled);
      }
    }
  }

  private static void hatch(Graphics2D graphics, java.awt.Shape region, StyledFrame styled) {
    float line = styled.style().line();
    graphics.setColor(Rgb.awt(styled.style().theme().wall, 0.55));
    graphics.setStroke(new BasicStroke(line));
    graphics.draw(region);
    graphics.clip(region);
    Rectangle2D box = region.getBounds2D();
    Path2D bars = new Path2D.Double();
    for (double x = box.getMinX(); x < box.getMaxX() + box.getHeight(); x += 8 * line) {
      bars.append(new Line2D.Double(x, box.getMinY(), x - box.getHeight(), box.getMaxY()), false);
    }
    graphics.draw(bars);
    graphics.dispose();
  }
}
