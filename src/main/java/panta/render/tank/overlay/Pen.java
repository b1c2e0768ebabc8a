package panta.render.tank.overlay;

import java.awt.BasicStroke;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.render.tank.TankTheme;
import panta.sph.geometry.Vector;

/** Draws marks that show on any colour, in a picture's pixels. */
record Pen(Graphics2D graphics, StyledFrame styled) {
  /** The width of a thin line. */
  float line() {
    return styled.style().line();
  }

  TankTheme theme() {
    return styled.style().theme();
  }

  /** A point of the tank in the picture. */
  Vector at(Vector point) {
    return styled.projection().toPicture(point);
  }

  /** A straight line between two points of the tank. */
  Line2D between(Vector from, Vector to) {
    return new Line2D.Double(at(from).x(), at(from).y(), at(to).x(), at(to).y());
  }

  /** A line through points of the tank. */
  Path2D through(List<Vector> points) {
    Path2D path = new Path2D.Double();
    for (Vector point : points) {
      Vector pixel = at(point);
      if (path.getCurrentPoint() == null) {
        path.moveTo(pixel.x(), pixel.y());
      } else {
        path.lineTo(pixel.x(), pixel.y());
      }
    }
    return path;
  }

  /** Strokes a shape with a halo. Its width is in thin lines. */
  void stroke(java.awt.Shape shape, int colour, double width) {
    graphics.setColor(Rgb.awt(theme().page, 0.85));
    graphics.setStroke(round(2.1 * width));
    graphics.draw(shape);
    graphics.setColor(Rgb.awt(colour));
    graphics.setStroke(round(width));
    graphics.draw(shape);
  }

  /**
   * Writes on a patch of the page's colour, kept inside the picture.
   *
   * @param y of the patch's middle
   */
  void label(String text, double x, double y, int colour) {
    if (!styled.style().labelled()) {
      return;
    }
    FontMetrics metrics = graphics.getFontMetrics();
    double height = 1.1 * metrics.getHeight();
    double width = metrics.stringWidth(text) + 0.5 * height;
    double left = Math.max(0, Math.min(styled.projection().width() - width, x - width / 2));
    double top = Math.max(0, Math.min(styled.projection().height() - height, y - height / 2));
    graphics.setColor(Rgb.awt(theme().page, 0.85));
    graphics.fill(new RoundRectangle2D.Double(left, top, width, height, height / 2, height / 2));
    graphics.setColor(Rgb.awt(colour));
    graphics.drawString(text, (float) (left + 0.25 * height), (float) (top + 0.77 * height));
  }

  /** A line with a head at its end, of a size in pixels unless the line is too short for that. */
  static Path2D arrow(Line2D line, double head) {
    double size = Math.min(head, 0.6 * line.getP1().distance(line.getP2()));
    double angle = Math.atan2(line.getY1() - line.getY2(), line.getX1() - line.getX2());
    Path2D path = new Path2D.Double(line);
    for (double barb : new double[] {angle - 0.5, angle + 0.5}) {
      path.moveTo(line.getX2(), line.getY2());
      path.lineTo(line.getX2() + size * Math.cos(barb), line.getY2() + size * Math.sin(barb));
    }
    return path;
  }

  static Ellipse2D circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  private BasicStroke round(double width) {
    return new BasicStroke((float) (width * line()), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }
}
