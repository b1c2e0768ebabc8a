package panta.render.tank.flat;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.render.tank.TankTheme;
import panta.sph.world.Domain;
import panta.sph.world.Domain.Side;
import panta.sph.world.Wall;

/**
 * Draws the four sides of a 2D tank: solid if no-slip, thin if slippery, dashed if periodic,
 * dash-dotted if a mirror, orange or blue if held hot or cold, and with arrowheads that travel with
 * a wall that slides.
 */
final class FlatWalls {
  private FlatWalls() {}

  static void draw(Graphics2D graphics, Rectangle tank, StyledFrame styled) {
    Domain domain = styled.frame().world().domain();
    float line = styled.style().line();
    for (Side side : List.of(Side.LEFT, Side.RIGHT, Side.TOP, Side.BOTTOM)) {
      Wall wall = domain.wall(side);
      boolean periodic = domain.periodic().contains(side.axis());
      Double temperature = periodic ? null : wall.temperature();
      double speed = periodic ? 0 : wall.velocity().get(1 - side.axis());
      boolean thick = temperature != null || speed != 0;
      float width = line * (thick ? 7 : periodic || wall.slip() ? 1 : 2.5f);
      Line2D edge = edge(tank, side, width / 2, 2.5f * line);
      int colour = temperature == null ? styled.style().theme().wall : TankTheme.heat(temperature);
      graphics.setColor(Rgb.awt(colour));
      float[] dashes = periodic ? new float[] {5 * line, 4 * line} : null;
      if (wall.symmetry()) {
        dashes = new float[] {12 * line, 3 * line, 2 * line, 3 * line};
      }
      graphics.setStroke(
          new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, dashes, 0));
      graphics.draw(edge);
      if (speed != 0) {
        drawTravel(graphics, edge, speed, styled);
      }
    }
  }

  /** A side's line, running the way that its other axis grows. */
  private static Line2D edge(Rectangle tank, Side side, double outward, double overhang) {
    if (side.axis() == 0) {
      double x = side.high() ? tank.getMaxX() + outward : tank.getMinX() - outward;
      return new Line2D.Double(x, tank.getMaxY(), x, tank.getMinY());
    }
    double y = side.high() ? tank.getMinY() - outward : tank.getMaxY() + outward;
    return new Line2D.Double(tank.getMinX() - overhang, y, tank.getMaxX() + overhang, y);
  }

  private static void drawTravel(Graphics2D whole, Line2D edge, double speed, StyledFrame styled) {
    float line = styled.style().line();
    double gap = 28 * line;
    double travelled = speed * styled.frame().time() * styled.projection().pixelsPerMetre();
    double tip = 2.5 * line * Math.signum(speed);
    Path2D arrows = new Path2D.Double();
    double length = edge.getP1().distance(edge.getP2());
    for (double at = travelled - gap * Math.floor(travelled / gap); at < length; at += gap) {
      arrows.moveTo(at - tip, -2.5 * line);
      arrows.lineTo(at + tip, 0);
      arrows.lineTo(at - tip, 2.5 * line);
    }
    Graphics2D graphics = (Graphics2D) whole.create();
    graphics.translate(edge.getX1(), edge.getY1());
    graphics.rotate(Math.atan2(edge.getY2() - edge.getY1(), edge.getX2() - edge.getX1()));
    graphics.setColor(Rgb.awt(styled.style().theme().page));
    graphics.setStroke(new BasicStroke(1.5f * line));
    graphics.draw(arrows);
    graphics.dispose();
  }
}
