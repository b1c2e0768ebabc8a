package panta.render.tank.overlay;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import panta.render.RoundNumbers;
import panta.render.tank.Aid;
import panta.render.tank.Rgb;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/** Squared paper over the tank, numbered in the tank's own coordinates. */
public final class GridLines {
  private static final int MOST_SQUARES = 14;

  private GridLines() {}

  /** The side of a square in a tank, in m. */
  public static double step(Box tank) {
    return RoundNumbers.atLeast(Math.max(tank.size().x(), tank.size().y()) / MOST_SQUARES);
  }

  static void draw(Pen pen) {
    if (!pen.styled().style().aids().contains(Aid.GRID)) {
      return;
    }
    Box tank = pen.styled().frame().world().domain().box();
    double step = step(tank);
    double z = pen.styled().projection().section();
    Vector low = new Vector(tank.min().x(), tank.min().y(), z);
    Graphics2D graphics = pen.graphics();
    double gap = step * pen.styled().projection().pixelsPerMetre();
    for (int axis = 0; axis < 2; axis++) {
      Vector across = Vector.AXES.get(1 - axis).times(tank.size().get(1 - axis));
      long last = (long) Math.floor(tank.max().get(axis) / step + 1e-6);
      long every = (long) Math.ceil((axis == 0 ? 48 : 22) * pen.line() / gap);
      for (long count = (long) Math.ceil(low.get(axis) / step - 1e-6); count <= last; count++) {
        Vector start = low.plus(Vector.AXES.get(axis).times(count * step - low.get(axis)));
        Line2D line = pen.between(start, start.plus(across));
        graphics.setColor(Rgb.awt(pen.theme().page, 0.35));
        graphics.setStroke(new BasicStroke(2.4f * pen.line()));
        graphics.draw(line);
        graphics.setColor(Rgb.awt(pen.theme().ink, 0.4));
        graphics.setStroke(new BasicStroke(0.8f * pen.line()));
        graphics.draw(line);
        if (count % every == 0 && count != 0) {
          pen.label(
              Labels.length(count * step, step),
              line.getX1() - (axis == 0 ? 0 : 24 * pen.line()),
              line.getY1() + (axis == 0 ? 9 * pen.line() : 0),
              pen.theme().ink);
        }
      }
    }
  }
}
