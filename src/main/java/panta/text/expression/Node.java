package panta.text.expression;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A part of an arithmetic expression. */
sealed interface Node {
  /** Its value, with every name that is still free standing for {@code x}. */
  double at(double x);

  /** With the names replaced, and what no longer depends on a name worked out. */
  Node replace(Function<Name, Node> names);

  /** The names in it, in reading order. */
  Stream<String> names();

  private static Node folded(Node node, List<Node> parts) {
    return parts.stream().allMatch(Literal.class::isInstance) ? new Literal(node.at(0)) : node;
  }

  /** A number. */
  record Literal(double value) implements Node {
    @Override
    public double at(double x) {
      return value;
    }

    @Override
    public Node replace(Function<Name, Node> names) {
      return this;
    }

    @Override
    public Stream<String> names() {
      return Stream.empty();
    }
  }

  /** A variable or a parameter. */
  record Name(String word) implements Node {
    @Override
    public double at(double x) {
      return x;
    }

    @Override
    public Node replace(Function<Name, Node> names) {
      return names.apply(this);
    }

    @Override
    public Stream<String> names() {
      return Stream.of(word);
    }
  }

  /** A part with a minus before it. */
  record Negative(Node of) implements Node {
    @Override
    public double at(double x) {
      return -of.at(x);
    }

    @Override
    public Node replace(Function<Name, Node> names) {
      Node inner = of.replace(names);
      return folded(new Negative(inner), List.of(inner));
    }

    @Override
    public Stream<String> names() {
      return of.names();
    }
  }

  /** Two parts joined by one of + - * / ^. */
  record Binary(Node left, char operator, Node right) implements Node {
    @Override
    public double at(double x) {
      // 1 − exp(−m x) is common in flow models, and would lose all its digits for a small x.
      if (operator == '-'
          && left instanceof Literal one
          && one.value() == 1
          && right instanceof Call call
          && call.function() == MathFunction.EXP) {
        return -Math.expm1(call.arguments().get(0).at(x));
      }
      double first = left.at(x);
      double second = right.at(x);
      return switch (operator) {
        case '+' -> first + second;
        case '-' -> first - second;
        case '*' -> first * second;
        case '/' -> first / second;
        default -> Math.pow(first, second);
      };
    }

    @Override
    public Node replace(Function<Name, Node> names) {
      Node first = left.replace(names);
      Node second = right.replace(names);
      return folded(new Binary(first, operator, second), List.of(first, second));
    }

    @Override
    public Stream<String> names() {
      return Stream.concat(left.names(), right.names());
    }
  }

  /** A function of its arguments. */
  record Call(MathFunction function, List<Node> arguments) implements Node {
    @Override
    public double at(double x) {
      return function.apply(
          arguments.get(0).at(x), arguments.size() > 1 ? arguments.get(1).at(x) : 0);
    }

    @Override
    public Node replace(Function<Name, Node> names) {
      List<Node> replaced = arguments.stream().map(argument -> argument.replace(names)).toList();
      return folded(new Call(function, replaced), replaced);
    }

    @Override
    public Stream<String> names() {
      return arguments.stream().flatMap(Node::names);
    }
  }
}
