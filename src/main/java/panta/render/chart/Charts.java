package panta.render.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Turns a {@link Plot} into a JFreeChart, for the window and for files alike. */
public final class Charts {
  private static final int LONGEST_NAME = 44;

  private Charts() {}

  public static JFreeChart build(Plot description, ChartStyle style) {
    Plot plot = description.fitted();
    double em = style.fontSize();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDefaultCreateEntities(false);
    renderer.setLegendLine(new Line2D.Double(-0.8 * em, 0, 0.8 * em, 0));
    renderer.setLegendItemLabelGenerator((data, index) -> label(plot.series().get(index).name()));
    MarkPainter marks = new MarkPainter(plot, style);
    renderer.addAnnotation(marks, Layer.BACKGROUND);
    DefaultXYDataset data = new DefaultXYDataset();
    for (Series series : plot.series()) {
      int index = data.getSeriesCount();
      data.addSeries(
          index, series.style() == Series.Style.CLOUD ? new double[2][0] : showable(series, plot));
      apply(renderer, index, series, style);
    }

    XYPlot area =
        new XYPlot(data, new ChartAxis(plot.x(), style), new ChartAxis(plot.y(), style), renderer) {
          @Override
          public void drawBackground(Graphics2D graphics, Rectangle2D dataArea) {
            super.drawBackground(graphics, dataArea);
            marks.drawHeadings(graphics, dataArea);
          }

          @Override
          public void drawAnnotations(
              Graphics2D graphics, Rectangle2D dataArea, PlotRenderingInfo info) {
            super.drawAnnotations(graphics, dataArea, info);
            List<Series> clouds =
                plot.series().stream().filter(one -> one.style() == Series.Style.CLOUD).toList();
            clouds.forEach(
                cloud -> Swarm.of(cloud, plot, dataArea, style, clouds.size() > 2).draw(graphics));
          }
        };
    area.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    area.setBackgroundPaint(null);
    area.setOutlineVisible(false);
    area.setAxisOffset(RectangleInsets.ZERO_INSETS);
    area.setInsets(
        new RectangleInsets(
            Math.max(0.65, 0.2 + marks.headings()) * em,
            2,
            2,
            em * Math.max(1, 0.3 * longestLabel(plot.x()))));
    area.setFixedRangeAxisSpace(margin(plot.y(), em));
    addGrid(area, style);

    JFreeChart chart = new JFreeChart(null, null, area, false);
    chart.setBackgroundPaint(ChartStyle.paint(style.background()));
    chart.setPadding(RectangleInsets.ZERO_INSETS);
    if (!plot.title().isEmpty()) {
      TextTitle title = new TextTitle(label(plot.title()), style.font(1, true));
      title.setPaint(ChartStyle.paint(style.foreground()));
      title.setHorizontalAlignment(HorizontalAlignment.LEFT);
      title.setPadding(0.2 * em, 0.4 * em, 0, 0);
      chart.setTitle(title);
    }
    if (plot.legend() && plot.series().stream().anyMatch(series -> !series.name().isEmpty())) {
      LegendTitle legend = new LegendTitle(area);
      legend.setPosition(RectangleEdge.BOTTOM);
      legend.setItemFont(style.font(0.88, false));
      legend.setItemPaint(ChartStyle.paint(style.foreground()));
      legend.setItemLabelPadding(new RectangleInsets(0, 3, 0, 0.6 * em));
      legend.setPadding(1, 1, 0.3 * em, 1);
      chart.addLegend(legend);
    }
    return chart;
  }

  /** The same width for all but very long labels, so that stacked plots line up. */
  private static AxisSpace margin(Axis axis, double em) {
    AxisSpace space = new AxisSpace();
    space.setLeft(
        em * ((axis.title().isEmpty() ? 0.5 : 1.75) + 0.58 * Math.max(4.5, longestLabel(axis))));
    return space;
  }

  private static int longestLabel(Axis axis) {
    return Ticks.of(axis, 8).stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
  }

  private static void addGrid(XYPlot area, ChartStyle style) {
    BasicStroke hairline = new BasicStroke(1);
    area.setDomainGridlinePaint(ChartStyle.paint(style.grid()));
    area.setRangeGridlinePaint(ChartStyle.paint(style.grid()));
    area.setDomainMinorGridlinePaint(ChartStyle.paint(style.grid(), 0.5));
    area.setRangeMinorGridlinePaint(ChartStyle.paint(style.grid(), 0.5));
    area.setDomainGridlineStroke(hairline);
    area.setRangeGridlineStroke(hairline);
    area.setDomainMinorGridlineStroke(hairline);
    area.setRangeMinorGridlineStroke(hairline);
    area.setDomainMinorGridlinesVisible(true);
    area.setRangeMinorGridlinesVisible(true);
  }

  private static void apply(
      XYLineAndShapeRenderer renderer, int index, Series series, ChartStyle style) {
    Series.Style kind = series.style();
    double size = kind.size() * style.lineScale();
    renderer.setSeriesPaint(index, ChartStyle.paint(style.ink(series.colour()), kind.opacity()));
    renderer.setSeriesLinesVisible(index, kind.joined());
    renderer.setSeriesShapesVisible(index, !kind.joined());
    renderer.setSeriesShapesFilled(index, kind != Series.Style.HOLLOW);
    renderer.setSeriesShape(index, new Ellipse2D.Double(-size / 2, -size / 2, size, size));
    renderer.setSeriesStroke(index, kind.stroke(style.lineScale()));
    renderer.setSeriesOutlineStroke(index, new BasicStroke((float) style.lineScale()));
    renderer.setSeriesVisibleInLegend(index, !series.name().isEmpty());
  }

  private static double[][] showable(Series series, Plot plot) {
    double[] x = series.x().clone();
    double[] y = series.y().clone();
    for (int i = 0; i < x.length; i++) {
      if (!plot.x().shows(x[i]) || !plot.y().shows(y[i])) {
        x[i] = plot.x().low();
        y[i] = Double.NaN;
      }
    }
    return new double[][] {x, y};
  }

  /** A user's text on one short line, without the characters that an SVG file cannot hold. */
  private static String label(String text) {
    String line = text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    boolean fits = line.codePointCount(0, line.length()) <= LONGEST_NAME;
    return fits ? line : line.substring(0, line.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
  }
}
