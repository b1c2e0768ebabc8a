package panta.lesson.claim;

import java.util.stream.Stream;
import panta.measure.Dimension;
import panta.measure.Quantity;

/** Arithmetic over quantities and measurements. */
public sealed interface Expression
    permits Expression.Constant, Expression.Operation, ClaimMeasurement {
  Dimension dimension();

  /** Its value in SI. */
  double evaluate(Instruments instruments, Conditions at);

  /** The measurements in it, in reading order. */
  Stream<ClaimMeasurement> measurements();

  /** A quantity as written. */
  record Constant(Quantity quantity) implements Expression {
    @Override
    public Dimension dimension() {
      return quantity.dimension();
    }

    @Override
    public double evaluate(Instruments instruments, Conditions at) {
      return quantity.value();
    }

    @Override
    public Stream<ClaimMeasurement> measurements() {
      return Stream.empty();
    }
  }

  /** A sum, difference, product or quotient. */
  record Operation(Expression left, char operator, Expression right) implements Expression {
    @Override
    public Dimension dimension() {
      return switch (operator) {
        case '*' -> left.dimension().times(right.dimension(), 1);
        case '/' -> left.dimension().times(right.dimension(), -1);
        default -> left.dimension();
      };
    }

    @Override
    public double evaluate(Instruments instruments, Conditions at) {
      double first = left.evaluate(instruments, at);
      double second = right.evaluate(instruments, at);
      return switch (operator) {
        case '*' -> first * second;
        case '/' -> first / second;
        case '+' -> first + second;
        default -> first - second;
      };
    }

    @Override
    public Stream<ClaimMeasurement> measurements() {
      return Stream.concat(left.measurements(), right.measurements());
    }
  }
}
