package panta.render.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Thousands of points as a few dozen dots, each as large as the share of points under it. The
 * window and the exports draw the same dots.
 *
 * @param dots in pixels
 * @param fill the opacity of their insides
 * @param rim the width of their rims in pixels; 0 for none
 */
public record Swarm(List<Ellipse2D> dots, int ink, double fill, double rim) {
  public static final double RIM_OPACITY = 0.85;

  /**
   * Gathers a series on the axes of a plot that fills some pixels.
   *
   * @param crowded among many swarms, for smaller dots with no rim, which is most of a dot's cost
   */
  public static Swarm of(
      Series series, Plot plot, Rectangle2D area, ChartStyle style, boolean crowded) {
    double cell = Math.max(7 * style.lineScale(), area.getWidth() / 60);
    int columns = (int) (Math.max(0, area.getWidth()) / cell) + 1;
    int rows = (int) (Math.max(0, area.getHeight()) / cell) + 1;
    double[][] bins = new double[(rows + 1) * columns][];
    for (int i = 0; i < series.x().length && !area.isEmpty(); i++) {
      if (plot.x().contains(series.x()[i]) && plot.y().contains(series.y()[i])) {
        double x = plot.x().fraction(series.x()[i]) * area.getWidth();
        double y = (1 - plot.y().fraction(series.y()[i])) * area.getHeight();
        int key = (int) (y / cell) * columns + (int) (x / cell);
        if (bins[key] == null) {
          bins[key] = new double[3];
        }
        bins[key][0]++;
        bins[key][1] += x;
        bins[key][2] += y;
      }
    }
    List<Ellipse2D> dots = new ArrayList<>();
    for (double[] bin : bins) {
      if (bin != null) {
        double size = 0.4 + Math.min(1, 2.6 * Math.sqrt(bin[0] / series.x().length));
        double radius = (crowded ? 0.6 : 1) * cell * size;
        double left = area.getMinX() + bin[1] / bin[0] - radius;
        double top = area.getMinY() + bin[2] / bin[0] - radius;
        dots.add(new Ellipse2D.Double(left, top, 2 * radius, 2 * radius));
      }
    }
    return new Swarm(
        dots,
        style.ink(series.colour()),
        crowded ? 0.55 : 0.35,
        crowded ? 0 : 0.8 * style.lineScale());
  }

  void draw(Graphics2D graphics) {
    graphics.setStroke(new BasicStroke((float) rim));
    for (Ellipse2D dot : dots) {
      graphics.setPaint(ChartStyle.paint(ink, fill));
      graphics.fill(dot);
      if (rim > 0) {
        graphics.setPaint(ChartStyle.paint(ink, RIM_OPACITY));
        graphics.draw(dot);
      }
    }
  }
}
