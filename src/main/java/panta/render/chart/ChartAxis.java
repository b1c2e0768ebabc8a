package panta.render.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/**
 * A JFreeChart axis that takes its mapping from an {@link Axis} and its labels from {@link Ticks}.
 */
final class ChartAxis extends NumberAxis {
  private static final long serialVersionUID = 1;

  /** Lines are cut short this many axis lengths away, since a dashed line costs by its length. */
  private static final double REACH = 10;

  private final transient Axis axis;
  private final double fontSize;

  ChartAxis(Axis axis, ChartStyle style) {
    super(axis.title().isEmpty() ? null : axis.title());
    this.axis = axis;
    fontSize = style.fontSize();
    setRange(axis.low(), axis.high());
    setLabelFont(style.font(0.95, false));
    setLabelPaint(ChartStyle.paint(style.foreground()));
    setLabelInsets(new RectangleInsets(1, 1, 1, 1));
    setTickLabelFont(style.font(0.9, false));
    setTickLabelPaint(ChartStyle.paint(style.muted()));
    // The first labels of the two axes meet at the corner, and need this room not to touch.
    setTickLabelInsets(new RectangleInsets(0.35 * fontSize, 0.2 * fontSize, 1, 0.2 * fontSize));
    setAxisLinePaint(ChartStyle.paint(style.muted()));
    setAxisLineStroke(Series.Style.THIN.stroke(0.7 * style.lineScale()));
    setTickMarksVisible(false);
  }

  @Override
  public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
    double fraction = Math.max(-REACH, Math.min(REACH, axis.fraction(value)));
    return RectangleEdge.isTopOrBottom(edge)
        ? area.getMinX() + fraction * area.getWidth()
        : area.getMaxY() - fraction * area.getHeight();
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double room =
        (across
                ? area.getWidth() / (axis.log() ? 2.6 : 3.8)
                : area.getHeight() / (axis.log() ? 1.5 : 2))
            / fontSize;
    TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<NumberTick> ticks = new ArrayList<>();
    for (Ticks.Tick tick : Ticks.of(axis, room)) {
      TickType type = tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR;
      ticks.add(new NumberTick(type, tick.value(), tick.label(), anchor, anchor, 0));
    }
    return ticks;
  }
}
