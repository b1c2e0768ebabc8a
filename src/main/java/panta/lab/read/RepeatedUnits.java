package panta.lab.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes numbers of cells that repeat their heading's unit, as "30 s" does under "Time (s)".
 * Anywhere else such a cell is a word, since "30 s" or "1%" as often names a sample.
 */
final class RepeatedUnits {
  private RepeatedUnits() {}

  static Sheet stripped(Sheet sheet) {
    Map<Integer, String> units = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    for (Row row : sheet.rows()) {
      List<Cell> cells = new ArrayList<>(row.cells());
      for (int column = 0; column < cells.size(); column++) {
        if (!cells.get(column).isWord()) {
          continue;
        }
        String text = cells.get(column).text();
        String unit = units.get(column);
        int open = Math.max(text.lastIndexOf('('), text.lastIndexOf('['));
        if (open >= 0 && (text.endsWith(")") || text.endsWith("]"))) {
          String inside = text.substring(open + 1, text.length() - 1).strip();
          // A bracket such as (1) or (10) would take a digit for a unit.
          units.put(column, inside.matches("[\\d.,]*") ? "" : inside);
        } else if (unit != null && !unit.isEmpty() && text.endsWith(unit)) {
          Cell value = Cell.of(text.substring(0, text.length() - unit.length()));
          if (value.isNumber() && value.unit().isEmpty()) {
            cells.set(column, value);
          }
        }
      }
      Row plain = new Row(row.line(), cells);
      rows.add(plain.numbers() > Math.max(1, row.numbers()) ? plain : row);
    }
    return new Sheet(sheet.name(), rows, sheet.separator());
  }
}
