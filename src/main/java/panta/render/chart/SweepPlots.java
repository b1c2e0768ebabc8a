package panta.render.chart;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.scene.sweep.KnownCurve;
import panta.scene.sweep.Observable;
import panta.scene.sweep.Sweep;
import panta.scene.sweep.SweepPoint;

/** A sweep's points as a plot, with the known answer through them. */
public final class SweepPlots {
  private SweepPlots() {}

  /**
   * The plot of one of a sweep's readings.
   *
   * @param points those that are done, in any order
   * @param known from {@link Sweep#known}; null if there is none
   */
  public static Plot plot(
      Sweep sweep, int reading, List<SweepPoint> points, @Nullable KnownCurve known) {
    Observable read = sweep.readings().get(reading);
    String across = title(sweep.variable().title(), sweep.variable().unit());
    String up = title(read.title(), read.unit(sweep.scene().dimensions()));
    List<SweepPoint> shown =
        points.stream()
            .filter(point -> Double.isFinite(point.readings().get(reading)))
            .sorted(Comparator.comparingDouble(SweepPoint::value))
            .toList();
    double[] x = shown.stream().mapToDouble(SweepPoint::value).toArray();
    double[] y = shown.stream().mapToDouble(point -> point.readings().get(reading)).toArray();
    Axis axis = sweep.logarithmic() ? Axis.log(across) : Axis.linear(across);
    Plot plot =
        Plot.of(
            sweep.scene().title(),
            axis.fitted(sweep.values().stream().mapToDouble(v -> v)),
            Axis.linear(up));
    if (known != null) {
      plot =
          plot.with(
              Series.line(
                  known.label(),
                  array(known.values()),
                  array(known.readings()),
                  ChartStyle.ORANGE));
    }
    return plot.with(Series.points("Simulated", x, y, ChartStyle.BLUE));
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }

  private static String title(String words, String unit) {
    String start = Character.toUpperCase(words.charAt(0)) + words.substring(1);
    return unit.isEmpty() ? start : start + " (" + unit + ")";
  }
}
