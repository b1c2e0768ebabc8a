package panta.lab.fit;

import java.util.Comparator;
import java.util.List;
import panta.lab.Point;
import panta.rheology.Flow;
import panta.rheology.FlowModel;

/**
 * The best curve of one model through some points.
 *
 * @param estimates one for each value of the flow, in the model's order
 * @param points those that were fitted
 */
public record Fit(Flow flow, List<Estimate> estimates, List<Point> points) {
  /** Below this error, rounding in the file would decide between models. */
  private static final double EXACT = 1e-5;

  /** How far a point lies above a curve, in log₁₀(stress). */
  public static double residual(FlowModel model, Point point) {
    return Math.log10(point.stress() / model.stress(point.shearRate()));
  }

  /** The root mean square of the residuals of any curve, fitted or not. */
  public static double rmsLog10(FlowModel model, List<Point> points) {
    return Math.sqrt(
        points.stream().mapToDouble(p -> Math.pow(residual(model, p), 2)).average().orElse(0));
  }

  public double rmsLog10() {
    return rmsLog10(flow.model(), points);
  }

  /** An error in log₁₀(stress) as the typical miss in percent. */
  public static double percent(double rmsLog10) {
    return 100 * (Math.pow(10, rmsLog10) - 1);
  }

  /** The number of parameters that the fit could move. */
  public int freeParameters() {
    return (int) estimates.stream().filter(e -> e.status() != Estimate.Status.FIXED).count();
  }

  /** The parameters that the data leave open. */
  public List<Estimate> undetermined() {
    return estimates.stream().filter(e -> e.status() == Estimate.Status.UNDETERMINED).toList();
  }

  /**
   * Lower is better. The penalty for parameters is the Bayesian information criterion's, or that of
   * Akaike's corrected criterion where few points make it the larger.
   */
  public double score() {
    return score(rmsLog10(), points.size(), freeParameters());
  }

  /** The same for n residuals and k free parameters. */
  static double score(double rmsLog10, int n, int k) {
    double fewPoints = 2.0 * k + 2.0 * k * (k + 1) / Math.max(0.5, n - k - 1);
    return 2 * n * Math.log(Math.max(EXACT, rmsLog10)) + Math.max(k * Math.log(n), fewPoints);
  }

  /** Whether its residuals form a wave, so that its intervals are too narrow. */
  public boolean wavy() {
    return Residuals.wavy(
        List.of(
            points.stream()
                .sorted(Comparator.comparingDouble(Point::shearRate))
                .mapToDouble(point -> residual(flow.model(), point))
                .toArray()));
  }
}
