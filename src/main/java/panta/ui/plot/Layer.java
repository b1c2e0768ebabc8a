package panta.ui.plot;

import java.awt.geom.Ellipse2D;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Text;
import panta.render.chart.ChartStyle;
import panta.render.chart.Mark;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.render.chart.Swarm;
import panta.ui.common.WindowFonts;

/** Draws on the clear sheet above a chart, which is cheap enough to redraw on every frame. */
record Layer(GraphicsContext graphics, Plot plot, Rectangle2D area, ChartStyle style) {
  /** The pixel column of a value. */
  double x(double value) {
    return area.getMinX() + nearby(plot.x().fraction(value)) * area.getWidth();
  }

  /** The pixel row of a value. */
  double y(double value) {
    return area.getMaxY() - nearby(plot.y().fraction(value)) * area.getHeight();
  }

  private static double nearby(double fraction) {
    return Math.max(-10, Math.min(10, fraction));
  }

  boolean contains(double x, double y) {
    return plot.x().contains(x) && plot.y().contains(y);
  }

  void draw(Series series) {
    Series.Style kind = series.style();
    if (kind == Series.Style.CLOUD) {
      swarm(series, false);
      return;
    }
    double size = kind.size() * style.lineScale();
    Color ink = PlotAppearance.colour(style.ink(series.colour()), kind.opacity());
    graphics.save();
    graphics.beginPath();
    graphics.rect(
        Math.floor(area.getMinX()),
        Math.floor(area.getMinY()),
        Math.ceil(area.getWidth()),
        Math.ceil(area.getHeight()));
    graphics.clip();
    graphics.setStroke(ink);
    graphics.setFill(ink);
    graphics.setLineWidth(kind.joined() ? size : style.lineScale());
    graphics.setLineDashes(kind.dashes(style.lineScale()));
    graphics.setLineCap(StrokeLineCap.ROUND);
    graphics.setLineJoin(StrokeLineJoin.ROUND);
    graphics.beginPath();
    boolean drawing = false;
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (int i = 0; i < series.x().length; i++) {
      boolean shown = plot.x().shows(series.x()[i]) && plot.y().shows(series.y()[i]);
      double x = x(series.x()[i]);
      double y = y(series.y()[i]);
      if (shown && drawing && Math.abs(x - lastX) + Math.abs(y - lastY) < 1) {
        continue;
      }
      lastX = x;
      lastY = y;
      if (shown && kind == Series.Style.POINTS) {
        graphics.fillOval(x - size / 2, y - size / 2, size, size);
      } else if (shown && kind == Series.Style.HOLLOW) {
        graphics.strokeOval(x - size / 2, y - size / 2, size, size);
      } else if (shown && drawing) {
        graphics.lineTo(x, y);
      } else if (shown) {
        graphics.moveTo(x, y);
      }
      drawing = shown;
    }
    graphics.stroke();
    graphics.restore();
  }

  /** Draws a series as a {@link Swarm}. */
  void swarm(Series series, boolean crowded) {
    var pixels =
        new java.awt.geom.Rectangle2D.Double(
            area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
    Swarm swarm = Swarm.of(series, plot, pixels, style, crowded);
    graphics.setFill(PlotAppearance.colour(swarm.ink(), swarm.fill()));
    graphics.setStroke(PlotAppearance.colour(swarm.ink(), Swarm.RIM_OPACITY));
    graphics.setLineWidth(swarm.rim());
    for (Ellipse2D dot : swarm.dots()) {
      graphics.fillOval(dot.getX(), dot.getY(), dot.getWidth(), dot.getHeight());
      if (swarm.rim() > 0) {
        graphics.strokeOval(dot.getX(), dot.getY(), dot.getWidth(), dot.getHeight());
      }
    }
  }

  /** A thin line from the top to the bottom. */
  void vertical(double value) {
    if (plot.x().contains(value)) {
      graphics.setFill(PlotAppearance.colour(style.foreground(), 0.55));
      graphics.fillRect(
          Math.round(x(value)),
          area.getMinY(),
          Math.max(1, Math.round(style.lineScale())),
          area.getHeight());
    }
  }

  /** A dot with a rim that sets it off from a line of its own colour. */
  void dot(double x, double y, int colour) {
    if (contains(x, y)) {
      double radius = 4 * style.lineScale();
      graphics.setFill(PlotAppearance.colour(style.background(), 1));
      graphics.fillOval(x(x) - radius - 1.5, y(y) - radius - 1.5, 2 * radius + 3, 2 * radius + 3);
      graphics.setFill(PlotAppearance.colour(style.ink(colour), 1));
      graphics.fillOval(x(x) - radius, y(y) - radius, 2 * radius, 2 * radius);
    }
  }

  /** Rings the particle under the mouse. */
  void markParticle(Point2D point) {
    ring(point.getX(), point.getY(), PlotAppearance.TEXTS.get("marked"), style.foreground());
  }

  /** A ring round a point, with a few words beside it. A point out of view is shown at the edge. */
  void ring(double x, double y, String text, int colour) {
    double left = Math.max(area.getMinX(), Math.min(area.getMaxX(), plot.x().shows(x) ? x(x) : 0));
    double top =
        Math.max(
            area.getMinY(), Math.min(area.getMaxY(), plot.y().shows(y) ? y(y) : area.getMaxY()));
    double radius = 9 * style.lineScale();
    graphics.setStroke(PlotAppearance.colour(style.ink(colour), 1));
    graphics.setLineWidth(2.4 * style.lineScale());
    graphics.strokeOval(left - radius, top - radius, 2 * radius, 2 * radius);
    double offset = radius + 0.8 * style.fontSize();
    label(
        text, left, top - area.getMinY() > 1.6 * offset ? top - offset : top + offset, 0.5, colour);
  }

  /**
   * Text at the left (0) or right (1) edge, in the lowest row that no line crosses and no other
   * text has taken.
   *
   * @param taken the rows in use, to which it adds its own
   */
  void labelClear(String text, int side, int colour, Set<Integer> taken) {
    if (text.isEmpty()) {
      return;
    }
    double em = style.fontSize();
    double width = width(text) + em;
    IntToDoubleFunction middle = row -> area.getMaxY() - (0.7 + 1.2 * row) * em;
    int chosen =
        IntStream.range(0, (int) (area.getHeight() / (1.2 * em)))
            .filter(row -> !taken.contains(row))
            .filter(
                row ->
                    !plot.crosses(
                        new java.awt.geom.Rectangle2D.Double(
                            area.getMinX() + side * (area.getWidth() - width),
                            middle.applyAsDouble(row) - 1.5 * em,
                            width,
                            3 * em),
                        bounds()))
            .findFirst()
            .orElse(taken.size());
    taken.add(chosen);
    label(
        text,
        side == 0 ? area.getMinX() : area.getMaxX(),
        middle.applyAsDouble(chosen),
        side,
        colour);
  }

  /**
   * Text on a patch of background, kept inside the plot.
   *
   * @param anchor 0 to start at the pixel, 0.5 to centre on it and 1 to end there
   */
  void label(String text, double x, double y, double anchor, int colour) {
    if (text.isEmpty()) {
      return;
    }
    double width = Math.min(width(text), area.getWidth());
    double height = 1.15 * style.fontSize();
    double left =
        Math.max(area.getMinX() + 1, Math.min(area.getMaxX() - width, x - anchor * width));
    double top = Math.max(area.getMinY(), Math.min(area.getMaxY() - height, y - height / 2));
    graphics.setFill(PlotAppearance.colour(style.background(), 0.8));
    graphics.fillRoundRect(left, top, width, height, 6, 6);
    graphics.setFill(PlotAppearance.colour(style.ink(colour), 1));
    graphics.setFont(WindowFonts.plain(0.86 * style.fontSize()));
    graphics.setTextBaseline(VPos.CENTER);
    graphics.fillText(text, left + 2, top + height / 2, width - 4);
  }

  /** Writes a level's name just above it, clear of the series. */
  void name(Mark.Level level) {
    if (plot.y().contains(level.y())) {
      double em = style.fontSize();
      label(
          level.label(),
          plot.clearPlace(bounds(), width(level.label()), y(level.y()), em),
          y(level.y()) - 0.7 * em,
          0,
          style.muted());
    }
  }

  private java.awt.geom.Rectangle2D bounds() {
    return new java.awt.geom.Rectangle2D.Double(
        area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
  }

  private double width(String text) {
    Text measure = new Text(text);
    measure.setFont(WindowFonts.plain(0.86 * style.fontSize()));
    return measure.getLayoutBounds().getWidth() + 4;
  }
}
