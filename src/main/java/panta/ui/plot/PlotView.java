package panta.ui.plot;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.text.FontSmoothingType;
import org.jfree.chart.fx.ChartCanvas;
import org.jspecify.annotations.Nullable;
import panta.render.chart.Axis;
import panta.render.chart.ChartStyle;
import panta.render.chart.Charts;
import panta.render.chart.Mark;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.ui.common.Appearance;

/**
 * A {@link Plot} in the window, in the program's theme. The chart is redrawn only when it has
 * changed, and at most once a pulse; what moves on every frame belongs on the live layer above it.
 */
public final class PlotView extends Region {
  private ChartCanvas chart = newChart();
  private Canvas layer = new Canvas();

  /** The largest area that these canvases have had, in px². */
  private double largest;

  /** It is unmanaged, so asking it for a layout draws in the next pulse and disturbs no parent. */
  private final Pane sheet =
      new Pane() {
        @Override
        protected void layoutChildren() {
          draw();
        }
      };

  private Plot plot = Plot.of("", Axis.linear(""), Axis.linear("")).fitted();
  private @Nullable Supplier<Plot> pending;
  private Consumer<Layer> painter = unused -> {};
  private Rectangle2D area = Rectangle2D.EMPTY;
  private boolean chartStale = true;
  private boolean layerStale;
  private boolean seriesAbove;

  /** All that the chart was last drawn from, while its series lie above it. */
  private List<Object> backdrop = List.of();

  private int chartsDrawn;

  public PlotView() {
    getStyleClass().add("plot-view");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setMinSize(0, 0);
    setPrefSize(320, 240);
    sheet.setManaged(false);
    addCanvases();
    getChildren().add(sheet);
    Appearance.shared().watch(this, this::redraw);
  }

  public void setPlot(Plot changed) {
    update(() -> changed);
  }

  /** What it shows, with the ranges that its axes were given. */
  public Plot plot() {
    Supplier<Plot> source = pending;
    if (source != null) {
      pending = null;
      plot = source.get().fitted();
      setAccessibleText(
          PlotAppearance.TEXTS.get("plot.name", plot.title(), plot.y().title(), plot.x().title()));
    }
    return plot;
  }

  /** Shows series above the chart. They do not move its axes, and may change on every frame. */
  public void setLive(List<Series> series) {
    List<Series> copy = List.copyOf(series);
    setPainter(sheetAbove -> copy.forEach(sheetAbove::draw));
  }

  /** Where a point of the data lies in this node, as of the last pulse. */
  public Point2D toPixel(double x, double y) {
    return new Point2D(
        area.getMinX() + plot().x().fraction(x) * area.getWidth(),
        area.getMaxY() - plot().y().fraction(y) * area.getHeight());
  }

  /** The point of the data at a place in this node, as of the last pulse. */
  public Point2D toData(double x, double y) {
    Point2D fraction = toFraction(x, y);
    return new Point2D(plot().x().value(fraction.getX()), plot().y().value(fraction.getY()));
  }

  /** The rectangle between the axes, in this node; empty until it is first drawn. */
  public Rectangle2D dataArea() {
    return area;
  }

  /** A place in this node as fractions of the two axes. */
  Point2D toFraction(double x, double y) {
    return new Point2D(
        (x - area.getMinX()) / Math.max(1, area.getWidth()),
        (area.getMaxY() - y) / Math.max(1, area.getHeight()));
  }

  /** Shows a plot that is worked out only if no later one replaces it before the next pulse. */
  void update(Supplier<Plot> source) {
    pending = source;
    redraw();
  }

  /**
   * Draws the plot's series on the live layer. The chart then stays as it is while only they
   * change, which is most of the time that a slider is dragged.
   */
  void liftSeries() {
    seriesAbove = true;
  }

  void setPainter(Consumer<Layer> changed) {
    painter = changed;
    repaint();
  }

  /** Runs the painter again in the next pulse. */
  void repaint() {
    layerStale = true;
    sheet.requestLayout();
  }

  /** Adds a node above the chart, for the painter to place. */
  void attach(Node node) {
    node.setManaged(false);
    sheet.getChildren().add(node);
  }

  void detach(Node node) {
    sheet.getChildren().remove(node);
  }

  int chartsDrawn() {
    return chartsDrawn;
  }

  private void addCanvases() {
    for (Canvas canvas : List.of(layer, chart)) {
      canvas.setManaged(false);
      canvas.setMouseTransparent(true);
      sheet.getChildren().add(0, canvas);
    }
  }

  /** A canvas never gives back its pixels, so those that have shrunk a lot are replaced. */
  private void shedSparePixels() {
    double needed = getWidth() * getHeight();
    if (needed < 0.7 * largest) {
      sheet.getChildren().removeAll(chart, layer);
      chart = newChart();
      layer = new Canvas();
      addCanvases();
      backdrop = List.of();
      largest = 0;
    }
    largest = Math.max(largest, needed);
  }

  private void redraw() {
    chartStale = true;
    repaint();
  }

  @Override
  protected void layoutChildren() {
    if (getWidth() != sheet.getWidth() || getHeight() != sheet.getHeight()) {
      shedSparePixels();
      sheet.resize(getWidth(), getHeight());
      redraw();
    }
  }

  private void draw() {
    ChartStyle style = PlotAppearance.style();
    if (chartStale && sheet.getWidth() > 0 && sheet.getHeight() > 0) {
      Plot whole = plot();
      if (!seriesAbove) {
        drawChart(whole, style);
      } else if (backdropChanges(whole, style)) {
        drawChart(withoutPoints(whole), style);
      }
      chartStale = false;
    }
    if (layerStale) {
      layerStale = false;
      layer.getGraphicsContext2D().clearRect(0, 0, layer.getWidth(), layer.getHeight());
      if (area.getWidth() > 0) {
        Layer above = new Layer(layer.getGraphicsContext2D(), plot(), area, style);
        if (seriesAbove) {
          plot().series().forEach(above::draw);
          plot().marks().stream()
              .filter(Mark.Level.class::isInstance)
              .map(Mark.Level.class::cast)
              .forEach(above::name);
        }
        painter.accept(above);
      }
    }
  }

  private boolean backdropChanges(Plot whole, ChartStyle style) {
    List<Object> before = backdrop;
    backdrop =
        List.of(
            List.of(sheet.getWidth(), sheet.getHeight(), style),
            List.of(whole.title(), whole.x(), whole.y(), whole.marks(), whole.legend()),
            whole.series().stream()
                .map(series -> List.of(series.name(), series.colour(), series.style()))
                .toList());
    return !backdrop.equals(before);
  }

  /** The axes, the marks and the legend. */
  private static Plot withoutPoints(Plot whole) {
    double[] none = {};
    List<Series> keys =
        whole.series().stream()
            .map(series -> new Series(series.name(), none, none, series.colour(), series.style()))
            .toList();
    // A level's name keeps clear of the series, so it is written with them.
    List<Mark> marks =
        whole.marks().stream()
            .map(mark -> mark instanceof Mark.Level level ? new Mark.Level(level.y(), "") : mark)
            .toList();
    return new Plot(whole.title(), whole.x(), whole.y(), keys, marks, whole.legend());
  }

  private void drawChart(Plot shown, ChartStyle style) {
    if (chart.getWidth() != sheet.getWidth() || chart.getHeight() != sheet.getHeight()) {
      // The canvas would draw the old chart once for each side that changes.
      chart.setChart(null);
      for (Canvas canvas : List.of(chart, layer)) {
        canvas.setWidth(sheet.getWidth());
        canvas.setHeight(sheet.getHeight());
      }
    }
    chart.setChart(Charts.build(shown, style));
    chartsDrawn++;
    java.awt.geom.Rectangle2D drawn = chart.getRenderingInfo().getPlotInfo().getDataArea();
    area =
        drawn.isEmpty()
            ? Rectangle2D.EMPTY
            : new Rectangle2D(drawn.getX(), drawn.getY(), drawn.getWidth(), drawn.getHeight());
  }

  /** JFreeChart asks for LCD text, which came out white under Wine, with no graphics card. */
  private static ChartCanvas newChart() {
    ChartCanvas canvas = new ChartCanvas(null);
    canvas.getGraphicsContext2D().setFontSmoothingType(FontSmoothingType.GRAY);
    return canvas;
  }
}
