package panta.lab.fit;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import panta.lab.fit.Estimate.Status;
import panta.rheology.Parameter;

/**
 * Confidence intervals from the curvature at the optimum. They are symmetric in each parameter's
 * logarithm, so they never reach below zero.
 */
final class Uncertainty {
  /** An interval wider than this factor either way says nothing of use. */
  private static final double WIDEST = Math.log(10);

  /** The scatter, in log₁₀(stress), assumed of perfect data when asking what they determine. */
  private static final double LEAST_SCATTER = 1e-3;

  /** Finite differences cannot tell a smaller singular value from zero. */
  private static final double LEAST_SINGULAR_VALUE = 1e-6;

  private Uncertainty() {}

  /** An estimate for each free parameter. There must be more points than those. */
  static List<Estimate> of(Problem problem, List<Span> allowed, double[] optimum) {
    if (optimum.length == 0) {
      return List.of();
    }
    double[] residuals = problem.residuals(optimum);
    int freedom = residuals.length - optimum.length;
    double scatter = Math.sqrt(Problem.sumOfSquares(residuals) / freedom);
    double student = new TDistribution(freedom).inverseCumulativeProbability(0.975);
    SingularValueDecomposition parts =
        new SingularValueDecomposition(
            new Array2DRowRealMatrix(Problem.jacobian(problem::residuals, optimum, residuals)));
    double[] singular = parts.getSingularValues();
    List<Estimate> estimates = new ArrayList<>();
    for (int i = 0; i < optimum.length; i++) {
      double variance = 0;
      for (int j = 0; j < singular.length; j++) {
        double share = parts.getV().getEntry(i, j) / Math.max(LEAST_SINGULAR_VALUE, singular[j]);
        variance += share * share;
      }
      double sensitivity = student * Math.sqrt(variance);
      Parameter parameter = problem.free().get(i);
      double value = Math.exp(optimum[i]);
      if (sensitivity * Math.max(scatter, LEAST_SCATTER) < WIDEST
          && !allowed.get(i).atEdge(optimum[i])
          && !atOwnLimit(problem, optimum, i)) {
        double factor = Math.exp(sensitivity * scatter);
        double high = Math.min(value * factor, parameter.ceiling());
        estimates.add(new Estimate(parameter, value, value / factor, high, Status.DETERMINED));
      } else {
        estimates.add(
            new Estimate(parameter, value, 0, Double.POSITIVE_INFINITY, Status.UNDETERMINED));
      }
    }
    return estimates;
  }

  /**
   * Whether the model refuses a slightly lower value, as FENE-P does an extensibility of 3. The
   * intervals of a lone flow curve stay as scripts know them.
   */
  private static boolean atOwnLimit(Problem problem, double[] optimum, int index) {
    double[] lower = optimum.clone();
    lower[index] -= 0.01;
    return problem.evidence() instanceof TestEvidence
        && problem.residuals(lower)[0] == Problem.REFUSED;
  }
}
