package panta.text.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import panta.text.BadInputException;
import panta.text.Suggestions;

/**
 * Reads plain arithmetic. A power binds more tightly than a sign, so −2^2 is −4.
 *
 * <pre>
 * factor = ("-" | "+") factor | atom ["^" factor]
 * atom   = number | name | function "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
final class ArithmeticParser extends ExpressionParser<Node> {
  private static final String LETTER = "[\\p{L}\\p{M}\\p{N}_∞]";

  private final ExpressionScanner words;

  private ArithmeticParser(ExpressionScanner words) {
    super(words);
    this.words = words;
  }

  /** Of the known names, those with hyphens are read whole, and not as differences. */
  static Node read(String text, Collection<String> known) {
    String hyphenated =
        known.stream()
            .filter(name -> name.contains("-"))
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(name -> Pattern.quote(name) + "(?!" + LETTER + ")|")
            .collect(Collectors.joining());
    ExpressionScanner words =
        new ExpressionScanner(
            plainSigns(text),
            Pattern.compile(hyphenated + "[\\p{L}_]" + LETTER + "*+"),
            "Write arithmetic like 'a + 2 * b^0.5', with a * in every product.",
            "Write it more simply.");
    Node whole = new ArithmeticParser(words).sum();
    words.expectEnd();
    return whole;
  }

  private static String plainSigns(String text) {
    return text.replace("**", "^")
        .replaceAll("[×·⋅]", "*")
        .replaceAll("[−–]", "-")
        .replace("²", "^2")
        .replace("³", "^3")
        .replace("ⁿ", "^n");
  }

  @Override
  protected Node combine(Node left, char operator, Node right) {
    return new Node.Binary(left, operator, right);
  }

  @Override
  protected Node factor() {
    if (words.take("-")) {
      return new Node.Negative(factor());
    }
    if (words.take("+")) {
      return factor();
    }
    Node base = atom();
    return words.take("^") ? combine(base, '^', factor()) : base;
  }

  private Node atom() {
    if (words.atNumber()) {
      return new Node.Literal(words.number());
    }
    if (words.take("(")) {
      Node inner = innerSum();
      words.expect(")");
      return inner;
    }
    String name = words.name("a number or a name");
    if (words.take("(")) {
      return call(name);
    }
    if (MathFunction.named(name).isPresent()) {
      throw words.unexpected("'(' after " + name);
    }
    return name.equals("pi") || name.equals("π") ? new Node.Literal(Math.PI) : new Node.Name(name);
  }

  private Node call(String name) {
    MathFunction function = MathFunction.named(name).orElseThrow(() -> noFunction(name));
    List<Node> arguments = new ArrayList<>(List.of(innerSum()));
    while (arguments.size() < function.arguments()) {
      words.expect(",");
      arguments.add(innerSum());
    }
    words.expect(")");
    return function == MathFunction.POW
        ? combine(arguments.get(0), '^', arguments.get(1))
        : new Node.Call(function, List.copyOf(arguments));
  }

  private static BadInputException noFunction(String name) {
    return new BadInputException(
        "There is no function " + Suggestions.quote(name) + ".",
        name.equals("log")
            ? "Write ln for the natural logarithm, or log10."
            : "For a product, put a * before the bracket. "
                + Suggestions.hint(name, MathFunction.words()));
  }
}
