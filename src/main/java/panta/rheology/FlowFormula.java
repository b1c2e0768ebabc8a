package panta.rheology;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import panta.text.BadInputException;
import panta.text.expression.Arithmetic;

/**
 * A flow curve typed as arithmetic in {@code rate}, the shear rate in 1/s. Every other name in it
 * is a parameter. It is data, and runs no code. Two are equal if they were typed alike.
 */
public final class FlowFormula {
  /** The name of every such model, in files and on the command line. */
  public static final String MODEL = "formula";

  /** The key of a formula for τ, in Pa. */
  public static final String STRESS = "stress";

  /** The key of a formula for τ/γ̇, in Pa·s. */
  public static final String VISCOSITY = "viscosity";

  static final List<String> RATE = List.of("rate", "γ̇", "shear-rate", "shear_rate");

  private static final int MOST_PARAMETERS = 10;
  private static final String EXAMPLE = "Write one such as 'stress = a + b * rate^n'.";

  /** A material's own keys, and the two sides of the equation. */
  private static final Set<String> TAKEN = Set.of("density", "diffusivity", "model", STRESS);

  private final String key;
  private final Arithmetic arithmetic;

  /** Makes the curves of a formula's {@link ModelType}. It does not check them. */
  record Factory(FlowFormula formula) implements Function<Map<String, Double>, FlowModel> {
    @Override
    public FormulaCurve apply(Map<String, Double> values) {
      return new FormulaCurve(formula.arithmetic.function(RATE, values), formula.givesStress());
    }
  }

  private FlowFormula(String key, Arithmetic arithmetic) {
    this.key = key;
    this.arithmetic = arithmetic;
  }

  /**
   * Reads the formula under a key, {@link #STRESS} or {@link #VISCOSITY}.
   *
   * @param known names of parameters, which are read whole even if they hold hyphens
   * @throws InvalidParameterException for that key, if the text is not a formula of the rate
   */
  public static FlowFormula of(String key, String text, Collection<String> known) {
    if (!key.equals(STRESS) && !key.equals(VISCOSITY)) {
      throw new InvalidParameterException(key, "A formula gives 'stress' or 'viscosity'.");
    }
    FlowFormula formula;
    try {
      List<String> whole = Stream.concat(RATE.stream(), known.stream()).distinct().toList();
      formula = new FlowFormula(key, Arithmetic.parseAmong(text, whole));
    } catch (BadInputException e) {
      throw new InvalidParameterException(key, e.getMessage());
    }
    formula.checkNames();
    return formula;
  }

  /**
   * Reads a whole equation, such as {@code stress = a + b * rate^n} or {@code μ = a / rate + b}.
   *
   * @throws InvalidParameterException if it is not one
   */
  public static FlowFormula parse(String equation, Collection<String> known) {
    String[] sides = equation.split("=", 2);
    String key =
        switch (sides[0].replaceAll("[\\s\\h]|\\((rate|γ̇)\\)", "").toLowerCase(Locale.ROOT)) {
          case STRESS, "τ", "tau", "σ", "sigma" -> STRESS;
          case VISCOSITY, "μ", "µ", "mu", "η", "eta" -> VISCOSITY;
          default -> "";
        };
    if (key.isEmpty() || sides.length < 2) {
      throw new InvalidParameterException(
          MODEL, "A formula starts with 'stress =' or 'viscosity ='. " + EXAMPLE);
    }
    return of(key, sides[1], known);
  }

  private void checkNames() {
    List<String> names = parameters();
    if (names.size() == arithmetic.names().size() && (givesStress() || names.size() > 1)) {
      throw new InvalidParameterException(
          key, "The formula does not use the shear rate, which is called 'rate'. " + EXAMPLE);
    }
    if (names.size() > MOST_PARAMETERS) {
      throw new InvalidParameterException(
          key, "A formula may have " + MOST_PARAMETERS + " parameters, not " + names.size() + ".");
    }
    for (String name : names) {
      if (TAKEN.contains(name)) {
        throw new InvalidParameterException(
            key, "A formula cannot have a parameter called '" + name + "'. Choose another name.");
      }
    }
  }

  /** {@link #STRESS} or {@link #VISCOSITY}. */
  public String key() {
    return key;
  }

  /** Its right side, as it was typed. */
  public String text() {
    return arithmetic.text();
  }

  /** The names of its parameters, in reading order. */
  public List<String> parameters() {
    return arithmetic.names().stream().filter(name -> !RATE.contains(name)).toList();
  }

  /** It as a model, in which some parameters have sliders for negative values. */
  public ModelType type(Set<String> negative) {
    return new ModelType(
        MODEL,
        toString(),
        "A formula of your own, in SI units.",
        (givesStress() ? "\\tau = " : "\\mu = ") + arithmetic.latex(RATE, "\\dot\\gamma "),
        new FormulaParameters(this).declared(negative),
        new Factory(this));
  }

  /**
   * It with a value for each parameter.
   *
   * @throws InvalidParameterException if one is missing or unknown, or if the curve is negative,
   *     undefined or endless at some rate, which the message gives
   */
  public Flow flow(Map<String, Double> values) {
    return Flow.of(
        type(
            values.entrySet().stream()
                .filter(value -> value.getValue() < 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet())),
        values);
  }

  boolean givesStress() {
    return key.equals(STRESS);
  }

  Arithmetic arithmetic() {
    return arithmetic;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FlowFormula formula
        && key.equals(formula.key)
        && arithmetic.equals(formula.arithmetic);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The whole equation, as {@link #parse} reads it. */
  @Override
  public String toString() {
    return key + " = " + text();
  }
}
