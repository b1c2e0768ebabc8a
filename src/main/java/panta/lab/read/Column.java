package panta.lab.read;

import panta.lab.Messages;
import panta.text.Suggestions;

/**
 * A column that a curve was read from.
 *
 * @param number counted from 1
 * @param heading as the file has it; may be empty
 */
public record Column(ColumnQuantity quantity, int number, String heading, ColumnUnit unit) {
  /** Says which column and unit, in a phrase. */
  public String describe() {
    String named = heading.isEmpty() ? "" : " " + Suggestions.quote(heading);
    return Messages.get("column", quantity.title(), number + named, unit.symbol());
  }
}
