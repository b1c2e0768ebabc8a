package panta.lab.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.random.HaltonSequenceGenerator;
import org.hipparchus.util.Pair;

/**
 * Finds a problem's optimum with no guess from the user: it scatters starts over the data's own
 * scales, descends from the most promising by Levenberg–Marquardt, and polishes the best.
 */
final class Search {
  private static final int SCATTERED_PER_PARAMETER_SQUARED = 20;
  private static final int DESCENTS_PER_PARAMETER = 2;
  private static final int DESCENT_STEPS = 30;
  private static final int NEAR_STEPS = 60;
  private static final int POLISH_STEPS = 200;

  /** The descents see about this many points, so that a long curve is no slower to search. */
  private static final int SKETCHED_POINTS = 40;

  /** Beyond twice this many points, even the polish works on the means of close neighbours. */
  private static final int POLISHED_POINTS = 400;

  private record Candidate(double[] logarithms, double cost) {}

  private static final Comparator<Candidate> BY_COST = Comparator.comparingDouble(Candidate::cost);

  private final Problem problem;
  private final List<Span> allowed;
  private Candidate best = new Candidate(new double[0], Double.POSITIVE_INFINITY);

  private Search(Problem problem, List<Span> allowed) {
    this.problem = problem;
    this.allowed = allowed;
  }

  /** The logarithms of the free parameters at the optimum. */
  static double[] optimum(Problem problem, List<Span> allowed) {
    if (problem.free().isEmpty()) {
      return new double[0];
    }
    Problem sketch = problem.thinned(SKETCHED_POINTS);
    Problem whole = problem.thinned(POLISHED_POINTS);
    List<Candidate> found = new ArrayList<>();
    for (Candidate start : scatter(sketch).subList(0, DESCENTS_PER_PARAMETER * allowed.size())) {
      found.add(new Search(sketch, allowed).descend(start, DESCENT_STEPS));
    }
    // A parameter that has run off to where it does nothing feels no pull back, so each in turn is
    // put back among the data.
    for (int i = 0; i < allowed.size(); i++) {
      Span likely = Span.likely(problem.free().get(i), sketch.evidence().scales());
      for (double share : new double[] {0.15, 0.6}) {
        double[] moved = Collections.min(found, BY_COST).logarithms.clone();
        moved[i] = likely.at(share);
        Candidate start = new Candidate(moved, sketch.cost(moved));
        found.add(new Search(sketch, allowed).descend(start, DESCENT_STEPS));
      }
    }
    return found.stream()
        .map(one -> new Candidate(one.logarithms, whole.cost(one.logarithms)))
        .sorted(BY_COST)
        .limit(2)
        .map(start -> new Search(whole, allowed).descend(start, POLISH_STEPS))
        .min(BY_COST)
        .orElseThrow()
        .logarithms;
  }

  /** The same from a few starts that are known to be near it. */
  static double[] from(Problem problem, List<double[]> starts) {
    List<Span> allowed = problem.allowed();
    if (allowed.isEmpty()) {
      return new double[0];
    }
    return starts.stream()
        .map(start -> new Search(problem, allowed).descend(new Candidate(start, 0), NEAR_STEPS))
        .min(BY_COST)
        .orElseThrow()
        .logarithms;
  }

  private static List<Candidate> scatter(Problem problem) {
    List<Span> spans =
        problem.free().stream().map(p -> Span.likely(p, problem.evidence().scales())).toList();
    HaltonSequenceGenerator shares = new HaltonSequenceGenerator(spans.size());
    List<Candidate> candidates = new ArrayList<>();
    for (int n = 0; n < SCATTERED_PER_PARAMETER_SQUARED * spans.size() * spans.size(); n++) {
      double[] share = shares.nextVector();
      double[] start =
          IntStream.range(0, share.length).mapToDouble(i -> spans.get(i).at(share[i])).toArray();
      candidates.add(levelled(problem, start));
    }
    candidates.sort(BY_COST);
    return candidates;
  }

  /** Scales every parameter in pascals alike, which lifts the curve to the height of the data. */
  private static Candidate levelled(Problem problem, double[] start) {
    double lift = Math.log(10) * Arrays.stream(problem.residuals(start)).average().orElse(0);
    double[] lifted = start.clone();
    for (int i = 0; i < lifted.length; i++) {
      if (problem.free().get(i).unit().startsWith("Pa") && Math.abs(lift) < Span.REACH) {
        lifted[i] += lift;
      }
    }
    return new Candidate(lifted, problem.cost(lifted));
  }

  private Candidate descend(Candidate start, int steps) {
    best = new Candidate(start.logarithms, Double.POSITIVE_INFINITY);
    double[] angles = new double[allowed.size()];
    for (int i = 0; i < angles.length; i++) {
      angles[i] = allowed.get(i).toAngle(start.logarithms[i]);
    }
    try {
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(1)
          .withCostRelativeTolerance(1e-8)
          .optimize(
              new LeastSquaresBuilder()
                  .start(angles)
                  .target(new double[problem.evidence().size()])
                  .model(
                      point -> {
                        double[] at = point.toArray();
                        double[] here = residuals(at);
                        return new Pair<>(
                            new ArrayRealVector(here, false),
                            new Array2DRowRealMatrix(
                                Problem.jacobian(this::residuals, at, here), false));
                      })
                  .maxEvaluations(steps)
                  .maxIterations(steps)
                  .build());
      return best;
    } catch (MathRuntimeException outOfSteps) {
      // Along a flat valley the optimiser never converges, but the lowest point it saw stands.
      return best;
    }
  }

  private double[] residuals(double[] angles) {
    double[] logarithms = new double[angles.length];
    for (int i = 0; i < angles.length; i++) {
      logarithms[i] = allowed.get(i).fromAngle(angles[i]);
    }
    double[] residuals = problem.residuals(logarithms);
    double cost = Problem.sumOfSquares(residuals);
    if (cost < best.cost && !Double.isNaN(Arrays.stream(logarithms).sum())) {
      best = new Candidate(logarithms, cost);
    }
    return residuals;
  }
}
