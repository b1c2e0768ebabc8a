package panta.render.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** Draws a plot's marks and their labels. */
final class MarkPainter extends AbstractXYAnnotation {
  private final Plot plot;
  private final ChartStyle style;

  MarkPainter(Plot plot, ChartStyle style) {
    this.plot = plot;
    this.style = style;
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot chart,
      Rectangle2D area,
      ValueAxis across,
      ValueAxis up,
      int renderer,
      PlotRenderingInfo info) {
    graphics.setFont(style.font(0.8, false));
    graphics.setStroke(Series.Style.THIN_DASHED.stroke(0.8 * style.lineScale()));
    double em = style.fontSize();
    for (Mark mark : plot.marks()) {
      graphics.setPaint(ChartStyle.paint(style.muted()));
      if (mark instanceof Mark.Band band) {
        stretch(
            graphics,
            area,
            band.from(),
            band.to(),
            ChartStyle.paint(style.muted(), band.shaded() ? 0.07 : 0));
      } else if (mark instanceof Mark.Caution caution) {
        stretch(
            graphics,
            area,
            caution.from(),
            caution.to(),
            ChartStyle.paint(ChartStyle.ORANGE, 0.12));
      } else if (mark instanceof Mark.Level level && plot.y().contains(level.y())) {
        double y = y(area, level.y());
        graphics.draw(new Line2D.Double(area.getMinX(), y, area.getMaxX(), y));
        label(
            graphics,
            area,
            level.label(),
            plot.clearPlace(area, graphics.getFontMetrics().stringWidth(level.label()), y, em),
            y - area.getMinY() < 1.2 * em ? y + em : y - 0.3 * em);
      } else if (mark instanceof Mark.Moment moment && plot.x().contains(moment.x())) {
        double x = x(area, moment.x());
        graphics.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
        label(graphics, area, moment.label(), x + 0.3 * em, area.getMinY());
      } else if (mark instanceof Mark.Note note
          && plot.x().contains(note.x())
          && plot.y().contains(note.y())) {
        double width = graphics.getFontMetrics().stringWidth(note.label());
        label(
            graphics,
            area,
            note.label(),
            x(area, note.x()) - width / 2,
            y(area, note.y()) - 0.6 * em);
      }
    }
  }

  private void stretch(
      Graphics2D graphics, Rectangle2D area, double from, double to, java.awt.Color shade) {
    double left = x(area, Math.max(from, plot.x().low()));
    double width = x(area, Math.min(to, plot.x().high())) - left;
    if (!(width > 0)) {
      return;
    }
    graphics.setPaint(shade);
    graphics.fill(new Rectangle2D.Double(left, area.getMinY(), width, area.getHeight()));
  }

  /** The rows of names above the plot: one for its bands, and one for its cautions. */
  int headings() {
    return (has(Mark.Band.class) ? 1 : 0) + (has(Mark.Caution.class) ? 1 : 0);
  }

  private boolean has(Class<? extends Mark> kind) {
    return plot.marks().stream().anyMatch(kind::isInstance);
  }

  /** Names the stretches above the plot, where no curve, particle or handle can cover them. */
  void drawHeadings(Graphics2D graphics, Rectangle2D area) {
    double em = style.fontSize();
    graphics.setFont(style.font(0.8, false));
    for (Mark mark : plot.marks()) {
      if (mark instanceof Mark.Band band) {
        graphics.setPaint(ChartStyle.paint(style.muted()));
        heading(graphics, area, band.from(), band.to(), band.label(), area.getMinY() - 0.3 * em);
      } else if (mark instanceof Mark.Caution caution) {
        graphics.setPaint(ChartStyle.paint(style.ink(ChartStyle.ORANGE)));
        heading(
            graphics,
            area,
            caution.from(),
            caution.to(),
            caution.label(),
            area.getMinY() - (headings() - 0.7) * em);
      }
    }
  }

  private void heading(
      Graphics2D graphics, Rectangle2D area, double from, double to, String text, double baseline) {
    double left = x(area, Math.max(from, plot.x().low()));
    double spare =
        x(area, Math.min(to, plot.x().high())) - left - graphics.getFontMetrics().stringWidth(text);
    if (spare > -0.2 * style.fontSize()) {
      graphics.drawString(text, (float) (left + spare / 2), (float) baseline);
    }
  }

  private void label(Graphics2D graphics, Rectangle2D area, String text, double x, double y) {
    double rightmost = area.getMaxX() - graphics.getFontMetrics().stringWidth(text) - 3;
    graphics.drawString(
        text,
        (float) Math.max(area.getMinX() + 3, Math.min(x, rightmost)),
        (float) Math.max(y, area.getMinY() + style.fontSize()));
  }

  private double x(Rectangle2D area, double value) {
    return area.getMinX() + plot.x().fraction(value) * area.getWidth();
  }

  private double y(Rectangle2D area, double value) {
    return area.getMaxY() - plot.y().fraction(value) * area.getHeight();
  }
}
