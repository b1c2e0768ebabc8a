package panta.lesson.progress;

import java.util.Optional;
import java.util.OptionalDouble;
import panta.measure.Quantity;
import panta.measure.Unit;
import panta.text.Numbers;

/** A number as a learner types it: with a decimal point or comma, and with or without a unit. */
public final class TypedNumber {
  private static final int LONGEST = 60;

  private TypedNumber() {}

  /** Empty if it is no number, or has a unit of another kind than the one asked for. */
  public static Optional<Quantity> parse(String typed, Unit asked) {
    String text = typed.strip();
    for (int cut = text.length(); cut > 0 && text.length() <= LONGEST; cut--) {
      String digits = text.substring(0, cut);
      String spelling = text.substring(cut).strip();
      OptionalDouble number = Numbers.parse(digits);
      Optional<Unit> unit = spelling.isEmpty() ? Optional.of(asked) : Unit.named(spelling);
      if (number.isPresent() && unit.isPresent()) {
        return unit.filter(given -> given.dimension().equals(asked.dimension()))
            .map(given -> new Quantity(number.getAsDouble() * given.factor(), given));
      }
    }
    return Optional.empty();
  }

  /** Text that {@link #parse} reads back. */
  public static String text(Quantity value) {
    return (Numbers.format(value.number(), 9) + " " + value.unit().symbol()).strip();
  }
}
