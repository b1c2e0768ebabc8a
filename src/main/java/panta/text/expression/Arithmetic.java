package panta.text.expression;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import panta.text.BadInputException;
import panta.text.Suggestions;

/**
 * An expression of numbers and names, with + − * / ^, brackets, pi and the functions of {@link
 * MathFunction}. Two are equal if they were typed alike.
 */
public final class Arithmetic {
  private final String text;
  private final Node root;

  private Arithmetic(String text, Node root) {
    this.text = text;
    this.root = root;
  }

  /**
   * Reads an expression in which any name may stand.
   *
   * @throws BadInputException if it is not one; the error names no file
   */
  public static Arithmetic parse(String text) {
    return new Arithmetic(text.strip(), ArithmeticParser.read(text, List.of()));
  }

  /**
   * Reads an expression of known names, which may hold hyphens, as in {@code 2 * drop-speed}.
   *
   * @throws BadInputException if it is not one, or uses another name; the error names no file
   */
  public static Arithmetic parse(String text, Collection<String> known) {
    Arithmetic parsed = new Arithmetic(text.strip(), ArithmeticParser.read(text, known));
    for (String name : parsed.names()) {
      if (!known.contains(name)) {
        throw unknown(name, known);
      }
    }
    return parsed;
  }

  /**
   * Reads an expression in which any name may stand, and in which some that hold hyphens are whole.
   *
   * @throws BadInputException if it is not one; the error names no file
   */
  public static Arithmetic parseAmong(String text, Collection<String> whole) {
    return new Arithmetic(text.strip(), ArithmeticParser.read(text, whole));
  }

  /** As it was typed. */
  public String text() {
    return text;
  }

  /** Its names, each once, in reading order. */
  public List<String> names() {
    return root.names().distinct().toList();
  }

  /**
   * Its value, which is NaN or infinite where the arithmetic is.
   *
   * @throws BadInputException if a name has no value
   */
  public double evaluate(Map<String, Double> values) {
    return function(List.of(), values).applyAsDouble(0);
  }

  /**
   * It as a function of one variable, with everything else worked out once.
   *
   * @param variable the variable's spellings
   * @throws BadInputException if another name has no value
   */
  public DoubleUnaryOperator function(Collection<String> variable, Map<String, Double> values) {
    return bound(variable, values)::at;
  }

  /** The same for the whole and for each part of it that is more than a number or a name. */
  public List<DoubleUnaryOperator> parts(Collection<String> variable, Map<String, Double> values) {
    return parts(bound(variable, values))
        .filter(part -> !operands(part).isEmpty())
        .<DoubleUnaryOperator>map(part -> part::at)
        .toList();
  }

  /** The names that stand in the exponent of a power. */
  public List<String> exponents() {
    return parts(root)
        .flatMap(
            part ->
                part instanceof Node.Binary power && power.operator() == '^'
                    ? power.right().names()
                    : Stream.empty())
        .distinct()
        .toList();
  }

  /** It in LaTeX, with a symbol for the variable in any of its spellings. */
  public String latex(Collection<String> variable, String symbol) {
    return new Latex(variable, symbol).of(root);
  }

  private Node bound(Collection<String> variable, Map<String, Double> values) {
    return root.replace(name -> variable.contains(name.word()) ? name : value(name, values));
  }

  private static Stream<Node> parts(Node node) {
    return Stream.concat(Stream.of(node), operands(node).stream().flatMap(Arithmetic::parts));
  }

  private static List<Node> operands(Node node) {
    if (node instanceof Node.Binary binary) {
      return List.of(binary.left(), binary.right());
    }
    if (node instanceof Node.Negative negative) {
      return List.of(negative.of());
    }
    return node instanceof Node.Call call ? call.arguments() : List.of();
  }

  private static Node value(Node.Name name, Map<String, Double> values) {
    Double value = values.get(name.word());
    if (value == null) {
      throw unknown(name.word(), values.keySet());
    }
    return new Node.Literal(value);
  }

  private static BadInputException unknown(String name, Collection<String> known) {
    return new BadInputException(
        "There is no parameter " + Suggestions.quote(name) + ".", Suggestions.hint(name, known));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Arithmetic arithmetic && text.equals(arithmetic.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
