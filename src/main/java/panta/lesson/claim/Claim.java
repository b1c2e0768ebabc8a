package panta.lesson.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.measure.Quantity;
import panta.measure.Unit;
import panta.text.BadInputException;

/**
 * A statement that can be tested, such as "at 0.15 s, depth of ball in ketchup > 5 cm".
 *
 * @param text as written
 * @param line in the lesson file
 * @param conditions the "at"s before the comma, which hold for every measurement
 * @param terms two or more, with one relation between each pair
 * @param tolerance for "=": a share of the right-hand side if in %, or else a difference
 */
public record Claim(
    String text,
    int line,
    Conditions conditions,
    List<Expression> terms,
    List<Relation> relations,
    @Nullable Quantity tolerance) {

  /** How two terms compare. */
  public enum Relation {
    LESS("<"),
    GREATER(">"),
    EQUAL("=");

    private final String sign;

    Relation(String sign) {
      this.sign = sign;
    }
  }

  /**
   * The outcome of a test.
   *
   * @param values the claim with numbers in place of its terms, such as "9.1 cm > 5 cm"
   * @param reading the value of its first term that is not a constant, such as "9.1 cm"
   */
  public record Verdict(boolean holds, String values, String reading) {
    public Verdict(boolean holds, String values) {
      this(holds, values, values);
    }
  }

  /**
   * Measures each term and compares them.
   *
   * @throws BadInputException if one cannot be measured
   */
  public Verdict test(Instruments instruments) {
    List<Double> values = new ArrayList<>();
    terms.forEach(term -> values.add(term.evaluate(instruments, conditions)));
    Unit unit = unit();
    boolean holds = true;
    StringBuilder shown = new StringBuilder(new Quantity(values.get(0), unit).toString());
    for (int i = 0; i < relations.size(); i++) {
      double left = values.get(i);
      double right = values.get(i + 1);
      holds &=
          switch (relations.get(i)) {
            case LESS -> left < right;
            case GREATER -> left > right;
            case EQUAL -> close(left, right);
          };
      shown.append(' ').append(relations.get(i).sign).append(' ').append(new Quantity(right, unit));
    }
    long constants = terms.stream().takeWhile(term -> term instanceof Expression.Constant).count();
    Quantity reading = new Quantity(values.get((int) constants % values.size()), unit);
    return new Verdict(holds, shown.toString(), reading.toString());
  }

  /** Whether a value is within the tolerance of a target; to nine figures if there is none. */
  public boolean close(double value, double target) {
    double allowed = 1e-9 * Math.abs(target);
    if (tolerance != null) {
      boolean relative = tolerance.unit().equals(Unit.PERCENT);
      allowed += tolerance.value() * (relative ? Math.abs(target) : 1);
    }
    return Double.isFinite(target) && Math.abs(value - target) <= allowed;
  }

  public Stream<ClaimMeasurement> measurements() {
    return terms.stream().flatMap(Expression::measurements);
  }

  /** The unit that the author wrote, if any. */
  private Unit unit() {
    for (Expression term : terms) {
      if (term instanceof Expression.Constant constant) {
        return constant.quantity().unit();
      }
    }
    return Unit.standard(terms.get(0).dimension());
  }
}
