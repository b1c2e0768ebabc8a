package panta.rheology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import panta.rheology.Parameter.Role;
import panta.text.Numbers;

/**
 * Declares the parameters of a typed formula, with their units, sliders and handles. A parameter p
 * is in Paᵃ·sᵇ. The curve must not change with the units, so Σ a p ∂τ/∂p = τ and Σ b p ∂τ/∂p = γ̇
 * ∂τ/∂γ̇ at every rate (Euler's theorem). Where those have one solution, it gives the units.
 */
final class FormulaParameters {
  private static final int RATES = 40;
  private static final double STEP = 1e-4;

  /** Well above the error of the differences. */
  private static final double CLOSE = 1e-3;

  private final FlowFormula formula;
  private final List<String> names;

  /** Values that have nothing in common, so that no two parameters can be mistaken. */
  private final Map<String, Double> generic = new HashMap<>();

  FormulaParameters(FlowFormula formula) {
    this.formula = formula;
    names = formula.parameters();
    names.forEach(name -> generic.put(name, 1 / Math.sqrt(1.3 + Math.E * names.indexOf(name))));
  }

  List<Parameter> declared(Set<String> negative) {
    List<String> units = names.isEmpty() ? List.of() : units();
    List<Parameter> all = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Parameter parameter = declared(names.get(i), units.get(i), units);
      if (negative.contains(parameter.key())) {
        double reach = parameter.logarithmic() ? 100 : parameter.max();
        parameter = parameter.slider(-reach, reach, -parameter.typical()).as(Role.OTHER);
      }
      Role role = parameter.role();
      all.add(
          all.stream().anyMatch(one -> one.role() == role) ? parameter.as(Role.OTHER) : parameter);
    }
    return all;
  }

  private Parameter declared(String name, String unit, List<String> units) {
    if (unit.isEmpty() && formula.arithmetic().exponents().contains(name)) {
      return named(name, "Exponent", unit).slider(0.05, 3, 0.5).as(Role.SLOPE);
    }
    if (unit.startsWith("Pa·s")) {
      boolean floor =
          unit.equals("Pa·s")
              && units.stream().filter(other -> other.startsWith("Pa·s")).count() > 1
              && share(name, 1e4) > share(name, 1e-4);
      return named(name, unit.equals("Pa·s") ? "Viscosity" : "Consistency", unit)
          .slider(1e-3, 1e6, floor ? 0.1 : 5)
          .as(floor ? Role.HIGH_RATE_PLATEAU : Role.LEVEL);
    }
    return switch (unit) {
      case "Pa" ->
          named(name, "Stress", unit)
              .slider(0.1, 5000, 20)
              .as(share(name, 1e-4) > 0.5 ? Role.YIELD_STRESS : Role.OTHER);
      case "s" -> named(name, "Time", unit).slider(1e-4, 1e3, 1).as(Role.KNEE);
      case "1/s" -> named(name, "Rate", unit).slider(1e-3, 1e4, 1).as(Role.KNEE);
      default -> named(name, "Parameter", unit).slider(1e-3, 1e4, 1);
    };
  }

  private static Parameter named(String key, String name, String unit) {
    return Parameter.of(key, name, key, unit, "The " + key + " of the formula.").orZero();
  }

  private double stress(Map<String, Double> values, double rate) {
    return new FlowFormula.Factory(formula).apply(values).typed(rate);
  }

  /** ∂ ln τ/∂ ln p. */
  private double share(String name, double rate) {
    Map<String, Double> more = new HashMap<>(generic);
    Map<String, Double> less = new HashMap<>(generic);
    more.computeIfPresent(name, (key, value) -> value * Math.exp(STEP));
    less.computeIfPresent(name, (key, value) -> value * Math.exp(-STEP));
    return Math.log(stress(more, rate) / stress(less, rate)) / (2 * STEP);
  }

  /** One for each name; all empty if the formula does not fix them. An exponent has none. */
  private List<String> units() {
    List<String> sized = new ArrayList<>(names);
    sized.removeAll(formula.arithmetic().exponents());
    List<String> none = names.stream().map(name -> "").toList();
    if (sized.isEmpty()) {
      return none;
    }
    RealMatrix shares = new Array2DRowRealMatrix(RATES, sized.size());
    RealVector slopes = new ArrayRealVector(RATES);
    for (int row = 0; row < RATES; row++) {
      double rate = 1e-3 * Math.pow(1.43, row);
      double rise = stress(generic, rate * Math.exp(STEP)) / stress(generic, rate / Math.exp(STEP));
      slopes.setEntry(row, Math.log(rise) / (2 * STEP));
      for (int column = 0; column < sized.size(); column++) {
        shares.setEntry(row, column, share(sized.get(column), rate));
      }
    }
    if (!Double.isFinite(shares.getFrobeniusNorm() + slopes.getNorm())) {
      return none;
    }
    SingularValueDecomposition parts = new SingularValueDecomposition(shares);
    RealVector ones = new ArrayRealVector(RATES, 1);
    RealVector pascals = parts.getSolver().solve(ones);
    RealVector seconds = parts.getSolver().solve(slopes);
    boolean solved =
        parts.getInverseConditionNumber() > CLOSE * CLOSE
            && shares.operate(pascals).getDistance(ones) < CLOSE
            && shares.operate(seconds).getDistance(slopes) < CLOSE;
    return names.stream()
        .map(sized::indexOf)
        .map(i -> solved && i >= 0 ? unit(pascals.getEntry(i), seconds.getEntry(i)) : "")
        .toList();
  }

  private static boolean round(double power) {
    return Math.abs(20 * power - Math.rint(20 * power)) < CLOSE;
  }

  /** A power that follows an exponent of the formula is written as n, as in a consistency's. */
  private static String unit(double pascals, double seconds) {
    String unit = (power("Pa", pascals) + " " + power("s", seconds)).strip().replace(" ", "·");
    return unit.equals("s^-1") ? "1/s" : unit;
  }

  private static String power(String unit, double power) {
    if (!round(power)) {
      return unit + "ⁿ";
    }
    double rounded = Math.rint(20 * power) / 20;
    return rounded == 0 ? "" : rounded == 1 ? unit : unit + "^" + Numbers.format(rounded);
  }
}
