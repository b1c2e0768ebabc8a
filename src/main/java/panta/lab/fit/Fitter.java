package panta.lab.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import panta.lab.Messages;
import panta.lab.Point;
import panta.rheology.Flow;
import panta.rheology.InvalidParameterException;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.rheology.Parameter;
import panta.text.BadInputException;
import panta.text.Suggestions;

/**
 * Fits flow models by least squares on log₁₀(stress). It knows a model only by its declared
 * parameters, and the same points always give the same fit.
 */
public final class Fitter {
  /** Scripts and lessons rely on which of these wins, so a new model does not join them. */
  private static final List<String> USUAL =
      List.of(
          "newtonian",
          "power-law",
          "cross",
          "carreau",
          "bingham",
          "casson",
          "herschel-bulkley",
          "wyart-cates");

  private Fitter() {}

  /** The models that a flow curve alone can determine: those without a memory. */
  public static List<ModelType> models() {
    return Models.all().stream().filter(type -> !type.hasMemory()).toList();
  }

  /** Fits each usual model that has fewer parameters than there are points, best first. */
  public static List<Fit> fitAll(List<Point> points) {
    return fitAll(USUAL.stream().map(Models::named).toList(), points, type -> Map.of());
  }

  /** The same for some models, holding some parameters of each at given values. */
  public static List<Fit> fitAll(
      List<ModelType> models, List<Point> points, Function<ModelType, Map<String, Double>> fixed) {
    return models.stream()
        .filter(
            type ->
                Problem.of(type.parameters(), fixed.apply(type), new FlowEvidence(type, points))
                        .free()
                        .size()
                    < points.size())
        .map(type -> fit(type, points, fixed.apply(type)))
        .sorted(Comparator.comparingDouble(Fit::score))
        .toList();
  }

  public static Fit fit(ModelType type, List<Point> points) {
    return fit(type, points, Map.of());
  }

  /**
   * Fits one model. Its optional parameters are left out unless they are among the fixed.
   *
   * @throws BadInputException if there are too few points
   * @throws InvalidParameterException if the model refuses the fixed values
   */
  public static Fit fit(ModelType type, List<Point> points, Map<String, Double> fixed) {
    if (type.formula().isPresent()) {
      return new FormulaFitter(type.formula().get(), points).fit(fixed);
    }
    check(type.name(), type.parameters(), fixed);
    List<Point> own = List.copyOf(points);
    Problem problem = Problem.of(type.parameters(), fixed, new FlowEvidence(type, own));
    checkEnough(type.title(), problem);
    double[] optimum = Search.optimum(problem, problem.allowed());
    List<Estimate> estimates = estimates(problem, type.parameters(), optimum);
    return new Fit(Flow.of(type, problem.values(optimum)), estimates, own);
  }

  static void checkEnough(String title, Problem problem) {
    int free = problem.free().size();
    if (problem.evidence().size() <= free) {
      throw new BadInputException(
          Messages.get("fit.few", title, free + 1, problem.evidence().size()),
          Messages.get("fit.few.fix"));
    }
  }

  /** One for each free or fixed parameter. One that does nothing is set to zero in the optimum. */
  static List<Estimate> estimates(Problem problem, List<Parameter> parameters, double[] optimum) {
    List<Estimate> estimates = new ArrayList<>(Uncertainty.of(problem, problem.allowed(), optimum));
    for (int i = 0; i < optimum.length; i++) {
      Estimate estimate = estimates.get(i);
      if (estimate.status() == Estimate.Status.UNDETERMINED && dropIfIdle(problem, optimum, i)) {
        estimates.set(
            i, new Estimate(estimate.parameter(), 0, 0, estimate.high(), estimate.status()));
      }
    }
    for (Parameter parameter : parameters) {
      Double value = problem.fixed().get(parameter.key());
      if (value != null) {
        estimates.add(new Estimate(parameter, value, value, value, Estimate.Status.FIXED));
      }
    }
    estimates.sort(Comparator.comparingInt(e -> parameters.indexOf(e.parameter())));
    return List.copyOf(estimates);
  }

  /** Sets a parameter to zero where that is valid and fits as well as its leftover value. */
  private static boolean dropIfIdle(Problem problem, double[] optimum, int index) {
    double[] without = optimum.clone();
    without[index] = Double.NEGATIVE_INFINITY;
    boolean idle =
        problem.free().get(index).zeroAllowed()
            && problem.cost(without) <= problem.cost(optimum) * (1 + 1e-6) + 1e-14;
    if (idle) {
      optimum[index] = Double.NEGATIVE_INFINITY;
    }
    return idle;
  }

  /** Refuses a fixed value that is out of bounds, or that is of no parameter of a model. */
  static void check(String model, List<Parameter> parameters, Map<String, Double> fixed) {
    List<String> keys = parameters.stream().map(Parameter::key).toList();
    fixed.forEach(
        (key, value) -> {
          if (!keys.contains(key)) {
            throw new InvalidParameterException(
                key,
                Messages.get(
                    "fit.unknown", model, Suggestions.quote(key), Suggestions.hint(key, keys)));
          }
          parameters.get(keys.indexOf(key)).check(value);
        });
  }
}
