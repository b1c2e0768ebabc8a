package panta.lab.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import panta.lab.Point;
import panta.rheology.InvalidParameterException;
import panta.rheology.Parameter;

/** One model against some evidence, as a function of the logarithms of its free parameters. */
record Problem(Map<String, Double> fixed, List<Parameter> free, Evidence evidence) {
  /** The residual given to values that the model refuses. */
  static final double REFUSED = 1e3;

  /** Optional parameters are left out unless they are among the fixed. */
  static Problem of(List<Parameter> parameters, Map<String, Double> fixed, Evidence evidence) {
    List<String> replaced =
        parameters.stream()
            .filter(parameter -> fixed.containsKey(parameter.key()))
            .map(Parameter::replaces)
            .toList();
    List<Parameter> free =
        parameters.stream()
            .filter(p -> p.need() != Parameter.Need.OPTIONAL)
            .filter(p -> !fixed.containsKey(p.key()) && !replaced.contains(p.key()))
            .toList();
    return new Problem(fixed, free, evidence);
  }

  Problem thinned(int count) {
    return new Problem(fixed, free, evidence.thinned(count));
  }

  /** Where each free parameter may end. */
  List<Span> allowed() {
    List<Point> scales = evidence.scales();
    return free.stream().map(parameter -> Span.allowed(parameter, scales)).toList();
  }

  /** The logarithms of the free parameters among some values. */
  double[] logarithms(Map<String, Double> values) {
    return free.stream()
        .mapToDouble(one -> Math.log(values.getOrDefault(one.key(), one.typical())))
        .toArray();
  }

  Map<String, Double> values(double[] logarithms) {
    Map<String, Double> values = new HashMap<>(fixed);
    for (int i = 0; i < logarithms.length; i++) {
      values.put(free.get(i).key(), Math.exp(logarithms[i]));
    }
    return values;
  }

  double[] residuals(double[] logarithms) {
    double[] residuals;
    try {
      residuals = evidence.residuals(values(logarithms));
    } catch (InvalidParameterException e) {
      residuals = new double[evidence.size()];
      Arrays.fill(residuals, REFUSED);
    }
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] = Double.isFinite(residuals[i]) ? residuals[i] : REFUSED;
    }
    return residuals;
  }

  double cost(double[] logarithms) {
    return sumOfSquares(residuals(logarithms));
  }

  static double sumOfSquares(double[] residuals) {
    double sum = 0;
    for (double residual : residuals) {
      sum += residual * residual;
    }
    return sum;
  }

  /** Derivatives by finite differences, taken backwards where a step forwards is refused. */
  static double[][] jacobian(UnaryOperator<double[]> function, double[] at, double[] here) {
    double[][] jacobian = new double[here.length][at.length];
    for (int column = 0; column < at.length; column++) {
      for (double step : new double[] {1e-6, -1e-6}) {
        double[] moved = at.clone();
        moved[column] += step;
        double[] there = function.apply(moved);
        if (there[0] != REFUSED) {
          for (int row = 0; row < here.length; row++) {
            jacobian[row][column] = (there[row] - here[row]) / step;
          }
          break;
        }
      }
    }
    return jacobian;
  }
}
