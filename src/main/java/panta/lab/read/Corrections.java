package panta.lab.read;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import panta.lab.viscometer.Geometry;

/**
 * What the user says of a file, in place of what would be detected.
 *
 * @param everyRow whether to keep holds, and not to cut a step where its rate turns back
 * @param choices by table number, with {@link #EVERY_TABLE} for those not listed
 * @param geometry of the viscometer, for tables that have no shear rate; null if none is named
 * @param held the stress of a creep test in Pa, or the strain of a relaxation, for tables that do
 *     not give it; otherwise NaN
 */
public record Corrections(
    Separator separator,
    DecimalMark decimalMark,
    boolean everyRow,
    Map<Integer, Choice> choices,
    @Nullable Geometry geometry,
    double held) {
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

  public Corrections(
      Separator separator,
      DecimalMark decimalMark,
      boolean everyRow,
      Map<Integer, Choice> choices) {
    this(separator, decimalMark, everyRow, choices, null, Double.NaN);
  }

  public Corrections with(@Nullable Geometry named, double value) {
    return new Corrections(separator, decimalMark, everyRow, choices, named, value);
  }

  public Choice choice(int table) {
    return choices.getOrDefault(table, choices.getOrDefault(EVERY_TABLE, Choice.NONE));
  }

  public Corrections with(int table, Choice choice) {
    Map<Integer, Choice> changed = new HashMap<>(choices);
    changed.put(table, choice);
    return new Corrections(separator, decimalMark, everyRow, Map.copyOf(changed), geometry, held);
  }
}
