package panta.lab.read;

import java.util.HashMap;
import java.util.Map;

/**
 * What the user says of a file, in place of what would be detected.
 *
 * @param everyRow whether to keep holds, and not to cut a step where its rate turns back
 * @param choices by table number, with {@link #EVERY_TABLE} for those not listed
 */
public record Corrections(
    Separator separator, DecimalMark decimalMark, boolean everyRow, Map<Integer, Choice> choices) {
  public static final Corrections NONE =
      new Corrections(Separator.DETECT, DecimalMark.DETECT, false, Map.of());
  public static final int EVERY_TABLE = 0;

  /**
   * The columns and units of one table. Whatever is not given is detected.
   *
   * @param columns counted from 1
   */
  public record Choice(
      Map<ColumnQuantity, Integer> columns, Map<ColumnQuantity, ColumnUnit> units) {
    public static final Choice NONE = new Choice(Map.of(), Map.of());
  }

  public Choice choice(int table) {
    return choices.getOrDefault(table, choices.getOrDefault(EVERY_TABLE, Choice.NONE));
  }

  public Corrections with(int table, Choice choice) {
    Map<Integer, Choice> changed = new HashMap<>(choices);
    changed.put(table, choice);
    return new Corrections(separator, decimalMark, everyRow, Map.copyOf(changed));
  }
}
