package panta.lesson.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.measure.Dimension;
import panta.measure.Quantity;
import panta.measure.Unit;
import panta.text.BadInputException;

/**
 * A statement that can be tested, such as "at 0.15 s, depth of ball in ketchup > 5 cm".
 *
 * @param text as written
 * @param line in the lesson file
 * @param conditions the "at"s before the comma, which hold for every measurement
 * @param stretch the time all through which it must hold; null for one moment
 * @param terms two or more, with one relation between each pair
 * @param tolerance for "=": a share of the right-hand side if in %, or else a difference
 */
public record Claim(
    String text,
    int line,
    Conditions conditions,
    @Nullable Stretch stretch,
    List<Expression> terms,
    List<Relation> relations,
    @Nullable Quantity tolerance) {

  /** A stretch of simulated time, in s. */
  public record Stretch(double from, double to) {}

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
   * Measures each term and compares them. Over a stretch of time, the verdict is that of the first
   * moment at which it fails, or else of the last.
   *
   * @throws BadInputException if one cannot be measured
   */
  public Verdict test(Instruments instruments) {
    List<Conditions> moments = moments(instruments);
    Verdict verdict = test(instruments, moments.get(0));
    for (int i = 1; i < moments.size() && verdict.holds(); i++) {
      verdict = test(instruments, moments.get(i));
    }
    return verdict;
  }

  /** The conditions at each moment that it speaks of; there is at least one. */
  public List<Conditions> moments(Instruments instruments) {
    if (stretch == null) {
      return List.of(conditions);
    }
    double interval = instruments.interval(this, stretch);
    List<Conditions> moments = new ArrayList<>();
    moments.add(conditions.with(Dimension.TIME, stretch.from()));
    long first = (long) Math.floor(stretch.from() / interval + 1e-6) + 1;
    for (long i = first; (i + 1e-6) * interval < stretch.to(); i++) {
      moments.add(conditions.with(Dimension.TIME, i * interval));
    }
    moments.add(conditions.with(Dimension.TIME, stretch.to()));
    return moments;
  }

  /** Its terms in SI, at one of its {@link #moments}. */
  public List<Double> values(Instruments instruments, Conditions at) {
    return terms.stream().map(term -> term.evaluate(instruments, at)).toList();
  }

  /** The verdict at one of its {@link #moments}. */
  public Verdict test(Instruments instruments, Conditions at) {
    List<Double> values = values(instruments, at);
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
    if (stretch != null) {
      shown
          .append(" at ")
          .append(Quantity.of(at.find(Dimension.TIME).orElseThrow(), Dimension.TIME));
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
  public Unit unit() {
    for (Expression term : terms) {
      if (term instanceof Expression.Constant constant) {
        return constant.quantity().unit();
      }
    }
    return Unit.standard(terms.get(0).dimension());
  }
}
