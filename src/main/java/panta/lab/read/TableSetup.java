package panta.lab.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A table with what the user has said of it.
 *
 * @param number counted from 1
 */
record TableSetup(Table table, int number, Corrections corrections, DecimalMarks marks) {
  static TableSetup of(Table table, int number, Corrections corrections) {
    return new TableSetup(
        table, number, corrections, new DecimalMarks(table, corrections.decimalMark()));
  }

  Corrections.Choice choice() {
    return corrections.choice(number);
  }

  /**
   * The columns of numbers that hold a quantity, counted from 0: the user's choice, or else those
   * named for it. Any in a strange unit, from a model, or repeated for the step alone, are left
   * aside if there are others.
   */
  List<Integer> columnsOf(ColumnQuantity quantity) {
    Map<ColumnQuantity, Integer> chosen = choice().columns();
    if (chosen.size() >= 2) {
      Integer column = chosen.get(quantity);
      boolean aside = quantity == ColumnQuantity.TEMPERATURE || quantity == ColumnQuantity.TIME;
      if (column != null || !aside) {
        return column == null ? List.of() : List.of(column - 1);
      }
    }
    List<Integer> named =
        IntStream.range(0, table.width())
            .filter(
                i ->
                    names(table.headings().get(i), quantity)
                        && table.numbersIn(i) >= Math.min(2, table.rows().size()))
            .filter(i -> chosen.size() < 2 || !chosen.containsValue(i + 1))
            .boxed()
            .toList();
    return table.preferred(
        table.preferred(named, one -> one.suits(quantity)),
        one -> !one.isModelled() && !one.words().endsWith(" step"));
  }

  private static boolean names(Heading heading, ColumnQuantity quantity) {
    return heading.quantity() == quantity
        || (quantity == ColumnQuantity.SPEED && heading.implied().orElse(null) == quantity)
        || (quantity == ColumnQuantity.STRESS
            && heading.kind() == Heading.Kind.OSCILLATION
            && heading.quantity() == null
            && Vocabulary.STRESS.isIn(heading.words())
            && !heading.words().contains("cmd"));
  }

  /** The first column of a quantity, if it has one whose unit can be settled. */
  Optional<ColumnValues> aside(ColumnQuantity quantity) {
    for (int column :
        table.preferred(columnsOf(quantity), one -> Vocabulary.OWN_CLOCK.isIn(one.words()))) {
      try {
        return Optional.of(new ColumnValues(this, quantity, column, new ArrayList<>()));
      } catch (Unreadable unsettled) {
        continue;
      }
    }
    return Optional.empty();
  }
}
