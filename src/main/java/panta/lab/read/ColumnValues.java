package panta.lab.read;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import panta.lab.Messages;
import panta.text.Numbers;
import panta.text.Suggestions;

/**
 * One column, with its unit and its decimal mark settled. The unit is the user's, or else that of
 * each row, of the heading, or of the text round the table, in that order.
 */
final class ColumnValues {
  /** Numbers beyond this, or below its inverse, are not measurements. */
  private static final double LARGEST = 1e20;

  private final Table table;
  private final ColumnQuantity quantity;
  private final int index;
  private final Heading heading;
  private final List<String> notes;
  private final DecimalMark mark;
  private final Map<Row, ColumnUnit> rowUnits = new IdentityHashMap<>();
  private ColumnUnit unit;
  private double factor = 1;
  private boolean stated = true;

  /** A lone cell such as "10 Pa" over a column of times, which names it and is no value. */
  private @Nullable Row label;

  /** Adds a sentence to the notes for whatever is unusual. */
  ColumnValues(TableSetup setup, ColumnQuantity quantity, int index, List<String> notes)
      throws Unreadable {
    this.table = setup.table();
    this.quantity = quantity;
    this.index = index;
    this.notes = notes;
    heading = table.headings().get(index);
    ColumnUnit chosen = setup.choice().units().get(quantity);
    unit = chosen != null ? chosen : ColumnUnit.of(quantity).get(0);
    if (chosen == null) {
      settleUnit();
    }
    mark = setup.marks().of(index, notes);
    if (table.rows().stream().anyMatch(row -> cell(row).hasErrorBar())) {
      notes.add(Messages.get("note.errorBars", quantity.title()));
    }
  }

  private void settleUnit() throws Unreadable {
    List<Heading> around = table.surroundings().about(quantity);
    for (Heading statement : around) {
      refuseLooseFactor(statement);
    }
    refuseLooseFactor(heading);
    List<Heading> units = around.stream().filter(one -> !one.unitText().isEmpty()).toList();
    if (!heading.unitText().isEmpty()) {
      take(heading);
    } else if (!units.isEmpty()) {
      take(units.get(0));
      for (Heading other : units) {
        if (known(other.unitText()) != unit || other.stated().factor() != factor) {
          throw conflict(units.get(0).text(), other.text());
        }
      }
      notes.add(
          Messages.get(
              "note.unitAround", quantity.title(), Suggestions.quote(units.get(0).text())));
    } else {
      // A heading may be a unit and nothing else, as "rpm" is.
      ColumnUnit bare =
          heading.text().length() > 2
              ? ColumnUnit.named(heading.text(), quantity).orElse(null)
              : null;
      stated = bare != null;
      unit = bare != null ? known(heading.text()) : unit;
    }
    takeRowUnits();
  }

  private void refuseLooseFactor(Heading text) throws Unreadable {
    if (!text.stated().looseFactor().isEmpty()) {
      throw new Unreadable(
          table.line(),
          "unit.factor",
          Suggestions.quote(text.stated().looseFactor()),
          Suggestions.quote(text.text()),
          quantity.title());
    }
  }

  private void take(Heading text) throws Unreadable {
    unit = known(text.unitText());
    factor = text.stated().factor();
    if (factor != 1) {
      notes.add(
          Messages.get("note.factor", quantity.title(), Numbers.format(factor), unit.symbol()));
    }
  }

  private ColumnUnit known(String written) throws Unreadable {
    if (ColumnUnit.milliOrMega(written)) {
      throw new Unreadable(table.line(), "unit.case", Suggestions.quote(written));
    }
    ColumnUnit found = ColumnUnit.named(written, quantity.unitKind).orElse(null);
    if (found == null) {
      String symbols =
          String.join(", ", ColumnUnit.of(quantity).stream().map(ColumnUnit::symbol).toList());
      throw new Unreadable(
          table.line(), "unit.unknown", Suggestions.quote(written), quantity.title(), symbols);
    }
    if (found == ColumnUnit.MEGAPASCAL_SECOND) {
      notes.add(Messages.get("note.mega"));
    } else if (found == ColumnUnit.MILLIPASCAL_SECOND && written.matches("M[ .]?pa.*|M[ .]Pa.*")) {
      notes.add(Messages.get("note.milli", Suggestions.quote(written)));
    }
    return found;
  }

  /** Units typed after the numbers, or in a column of their own. A blank is as the row above. */
  private void takeRowUnits() throws Unreadable {
    int column = table.unitColumn(index, quantity);
    List<Row> suffixed =
        table.rows().stream().filter(row -> !cell(row).unit().isEmpty()).limit(2).toList();
    if (suffixed.size() == 1
        && ColumnUnit.named(cell(suffixed.get(0)).unit(), quantity).isEmpty()) {
      label = suffixed.get(0);
    }
    String last = "";
    ColumnUnit own = null;
    for (Row row : table.rows()) {
      String written =
          cell(row).unit().isEmpty() && row.cell(column).isWord()
              ? row.cell(column).text()
              : cell(row).unit();
      if (!cell(row).isNumber() || row.numbers() < 2) {
        continue;
      }
      if (!written.isEmpty() && !written.equals(last)) {
        own = known(written);
        last = written;
        if (!heading.unitText().isEmpty() && own.toSi(1) != unit.toSi(1)) {
          throw conflict(heading.text(), written);
        }
      }
      if (own != null) {
        unit = rowUnits.isEmpty() ? own : unit;
        stated = true;
        rowUnits.put(row, own);
      }
    }
    if (rowUnits.values().stream().distinct().count() > 1) {
      notes.add(Messages.get("note.rowUnits", quantity.title()));
    }
  }

  private Unreadable conflict(String one, String other) {
    return new Unreadable(
        table.line(),
        "unit.conflict",
        quantity.title(),
        Suggestions.quote(one),
        Suggestions.quote(other));
  }

  ColumnQuantity quantity() {
    return quantity;
  }

  Heading heading() {
    return heading;
  }

  /** Whether the file or the user gives its unit. */
  boolean stated() {
    return stated;
  }

  /** Notes that its unit was assumed, if it was. */
  ColumnValues noted(List<String> to) {
    if (!stated && quantity != ColumnQuantity.LOSS_TANGENT && quantity != ColumnQuantity.DIAL) {
      to.add(Messages.get("note.noUnit", quantity.title(), unit.symbol()));
    }
    return this;
  }

  /** Takes a unit that the other columns show it to have. */
  void infer(ColumnUnit shown) {
    unit = shown;
    stated = true;
  }

  Column column() {
    return new Column(quantity, index + 1, heading.text(), unit);
  }

  Cell cell(Row row) {
    return row == label ? Cell.text(row.cell(index).text()) : row.cell(index);
  }

  /** In the unit that Panta uses; NaN if the row has no number here. */
  double value(Row row) {
    return Objects.requireNonNullElse(rowUnits.get(row), unit).toSi(cell(row).value(mark), factor);
  }

  /** Why a row has no positive value here; empty if it has one. A temperature may have any sign. */
  String fault(Row row) {
    Cell cell = cell(row);
    if (cell.isEmpty()) {
      return Messages.get("row.missing", quantity.title());
    }
    if (!cell.isNumber()) {
      return Messages.get("row.notNumber", quantity.title(), Suggestions.quote(cell.text()));
    }
    if (quantity == ColumnQuantity.TEMPERATURE) {
      return value(row) > -273 && value(row) < 5000
          ? ""
          : Messages.get("row.absurd", quantity.title());
    }
    if (cell.number() <= 0) {
      return Messages.get("row.notPositive", quantity.title());
    }
    double size = cell.number() * factor;
    // A master curve of a glass may span forty decades of time.
    double largest =
        quantity == ColumnQuantity.FREQUENCY || quantity == ColumnQuantity.TIME
            ? LARGEST * LARGEST
            : LARGEST;
    return size > largest || size < 1 / largest ? Messages.get("row.absurd", quantity.title()) : "";
  }
}
