package panta.lab.fit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import panta.lab.Messages;
import panta.lab.Point;
import panta.rheology.Flow;
import panta.rheology.FlowFormula;
import panta.rheology.InvalidParameterException;
import panta.rheology.ModelType;
import panta.rheology.Parameter;

/**
 * Fits a typed formula. The search is over logarithms, so each parameter keeps one sign: all are
 * positive at first, and then each exponent in turn is tried negative.
 */
final class FormulaFitter {
  /** A change of sign must cut the sum of squares to this share, or it is only another spelling. */
  private static final double CLEARLY_BETTER = 0.9;

  private record Attempt(Set<String> negative, Problem problem, double[] optimum) {
    double cost() {
      return problem.cost(optimum) + 1e-12;
    }
  }

  private final FlowFormula formula;
  private final ModelType positive;
  private final List<Point> points;
  private final Map<String, Double> sizes = new HashMap<>();

  FormulaFitter(FlowFormula formula, List<Point> points) {
    this.formula = formula;
    this.points = List.copyOf(points);
    positive = formula.type(Set.of());
  }

  Fit fit(Map<String, Double> fixed) {
    Set<String> negative = new HashSet<>(fixed.keySet());
    negative.removeIf(key -> fixed.getOrDefault(key, 0.0) >= 0);
    fixed.forEach((key, value) -> sizes.put(key, Math.abs(value)));
    Fitter.check(positive.name(), positive.parameters(), sizes);
    Attempt best = attempt(negative);
    for (Parameter parameter : best.problem.free()) {
      if (parameter.unit().isEmpty() && !parameter.logarithmic()) {
        Set<String> flipped = new HashSet<>(best.negative);
        flipped.add(parameter.key());
        Attempt other = attempt(flipped);
        best = other.cost() < CLEARLY_BETTER * best.cost() && isSound(other) ? other : best;
      }
    }
    return finished(best);
  }

  private boolean isSound(Attempt attempt) {
    try {
      flow(attempt);
      return true;
    } catch (InvalidParameterException unsound) {
      return false;
    }
  }

  private Flow flow(Attempt attempt) {
    return formula.flow(signed(attempt.problem.values(attempt.optimum), attempt.negative));
  }

  private Attempt attempt(Set<String> negative) {
    ModelType mirrored =
        new ModelType(
            positive.name(),
            positive.title(),
            positive.summary(),
            positive.equation(),
            positive.parameters(),
            values -> positive.factory().apply(signed(values, negative)));
    Problem problem = Problem.of(mirrored.parameters(), sizes, new FlowEvidence(mirrored, points));
    Fitter.checkEnough(positive.title(), problem);
    return new Attempt(negative, problem, Search.optimum(problem, problem.allowed()));
  }

  private static Map<String, Double> signed(Map<String, Double> values, Set<String> negative) {
    Map<String, Double> signed = new HashMap<>(values);
    negative.forEach(key -> signed.computeIfPresent(key, (same, size) -> 0 - size));
    return signed;
  }

  private Fit finished(Attempt best) {
    ModelType type = formula.type(best.negative);
    List<Estimate> estimates =
        Fitter.estimates(best.problem, positive.parameters(), best.optimum).stream()
            .map(one -> signed(one, type, best.negative.contains(one.parameter().key())))
            .toList();
    try {
      return new Fit(flow(best), estimates, points);
    } catch (InvalidParameterException unsound) {
      throw new InvalidParameterException(
          unsound.key(), Messages.get("fit.unsound", String.valueOf(unsound.getMessage())));
    }
  }

  private static Estimate signed(Estimate size, ModelType type, boolean negative) {
    Parameter parameter = type.parameter(size.parameter().key()).orElseThrow();
    return negative
        ? new Estimate(parameter, 0 - size.value(), -size.high(), 0 - size.low(), size.status())
        : size;
  }
}
