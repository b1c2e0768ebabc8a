package panta.render.chart;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a chart shows, whatever its size and theme. The title may be empty. */
public record Plot(
    String title, Axis x, Axis y, List<Series> series, List<Mark> marks, boolean legend) {
  public Plot {
    series = List.copyOf(series);
    marks = List.copyOf(marks);
  }

  public static Plot of(String title, Axis x, Axis y) {
    return new Plot(title, x, y, List.of(), List.of(), true);
  }

  /** With more series, drawn over the earlier ones. */
  public Plot with(Series... more) {
    return withSeries(List.of(more));
  }

  public Plot with(Mark... more) {
    return withMarks(List.of(more));
  }

  /** With more series, drawn over the earlier ones. */
  public Plot withSeries(List<Series> more) {
    return new Plot(
        title, x, y, Stream.concat(series.stream(), more.stream()).toList(), marks, legend);
  }

  public Plot withMarks(List<Mark> more) {
    return new Plot(
        title, x, y, series, Stream.concat(marks.stream(), more.stream()).toList(), legend);
  }

  public Plot withAxes(Axis across, Axis up) {
    return new Plot(title, across, up, series, marks, legend);
  }

  public Plot withoutLegend() {
    return new Plot(title, x, y, series, marks, false);
  }

  /** With a range on both axes: one that has none is fitted to the data. */
  public Plot fitted() {
    Axis across =
        x.fixed() ? x : x.fitted(series.stream().flatMapToDouble(one -> Arrays.stream(one.x())));
    return withAxes(across, y.fixed() ? y : y.fitted(heights(across)));
  }

  /** Whether any of its points is drawn in a box, if the data have an area; both in pixels. */
  public boolean crosses(Rectangle2D box, Rectangle2D area) {
    return series.stream()
        .anyMatch(
            one ->
                IntStream.range(0, one.x().length)
                    .anyMatch(
                        i ->
                            box.contains(
                                area.getMinX() + x.fraction(one.x()[i]) * area.getWidth(),
                                area.getMaxY() - y.fraction(one.y()[i]) * area.getHeight())));
  }

  /**
   * Where text starts on a row: at the right, the left or the middle, whichever no series comes
   * near. All are in pixels.
   */
  public double clearPlace(Rectangle2D area, double width, double row, double em) {
    return DoubleStream.of(area.getMaxX() - width, area.getMinX(), area.getCenterX() - width / 2)
        .filter(
            left ->
                !crosses(
                    new Rectangle2D.Double(left - em, row - 1.6 * em, width + 2 * em, 2.2 * em),
                    area))
        .findFirst()
        .orElse(area.getMaxX() - width);
  }

  /** The y values of the points that lie within a range of x. */
  public DoubleStream heights(Axis across) {
    return series.stream()
        .flatMapToDouble(
            one ->
                IntStream.range(0, one.x().length)
                    .filter(i -> across.contains(one.x()[i]))
                    .mapToDouble(i -> one.y()[i]));
  }
}
