package panta.lab.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import panta.lab.Messages;
import panta.lab.read.Heading.Kind;
import panta.text.Suggestions;

/** Decides which columns of a table belong together as rate, stress and viscosity. */
final class ColumnFinder {
  /**
   * The columns of one curve, counted from 0.
   *
   * @param note what was assumed to find them; empty if nothing
   * @param guessed whether nothing in the file says what they are
   */
  record Group(Map<ColumnQuantity, Integer> columns, String note, boolean guessed) {}

  private static final int MOST_LISTED = 8;

  private final Table table;

  /** The columns that hold numbers. */
  private final List<Integer> used;

  private ColumnFinder(Table table) {
    this.table = table;
    int least = Math.min(2, table.rows().size());
    used =
        IntStream.range(0, table.width()).filter(i -> table.numbersIn(i) >= least).boxed().toList();
  }

  static List<Group> find(Table table, Map<ColumnQuantity, Integer> chosen) throws Unreadable {
    ColumnFinder finder = new ColumnFinder(table);
    if (chosen.size() >= 2) {
      return List.of(finder.asChosen(chosen));
    }
    finder.checkWidth();
    List<Group> groups = finder.byHeading();
    return groups.isEmpty() ? finder.byPosition() : groups;
  }

  private Group asChosen(Map<ColumnQuantity, Integer> chosen) throws Unreadable {
    Map<ColumnQuantity, Integer> columns = new EnumMap<>(ColumnQuantity.class);
    for (Map.Entry<ColumnQuantity, Integer> entry : chosen.entrySet()) {
      if (!used.contains(entry.getValue() - 1)) {
        throw new Unreadable(table.line(), "columns.empty", entry.getValue());
      }
      if (columns.containsValue(entry.getValue() - 1)) {
        throw new Unreadable(table.line(), "columns.twice", entry.getValue());
      }
      columns.put(entry.getKey(), entry.getValue() - 1);
    }
    return new Group(columns, "", false);
  }

  /** Commas and spaces inside numbers or headings cut a row into the wrong cells. */
  private void checkWidth() throws Unreadable {
    Separator separator = table.sheet().separator();
    int stated = table.headerWidth();
    if (stated == 0 || (separator != Separator.COMMA && separator != Separator.SPACE)) {
      return;
    }
    for (Row row : table.rows()) {
      int width = row.cells().size();
      boolean spills = IntStream.range(stated, width).anyMatch(i -> row.cell(i).isNumber());
      boolean fallsShort = separator == Separator.SPACE && width < stated && table.names(Kind.FLOW);
      if (row.numbers() >= 2 && row.first().isNumber() && (spills || fallsShort)) {
        throw new Unreadable(row.line(), "width." + separator, width, stated);
      }
    }
  }

  private List<Group> byHeading() {
    Map<ColumnQuantity, List<Integer>> found = new EnumMap<>(ColumnQuantity.class);
    for (ColumnQuantity quantity : ColumnQuantity.values()) {
      found.put(quantity, columnsOf(quantity));
    }
    List<Integer> rates = columnsOf(ColumnQuantity.RATE);
    List<Integer> stresses = columnsOf(ColumnQuantity.STRESS);
    List<Integer> viscosities = columnsOf(ColumnQuantity.VISCOSITY);
    List<Map<ColumnQuantity, Integer>> groups = new ArrayList<>();
    if (rates.size() == 1) {
      for (int i = 0; i < (stresses.isEmpty() ? viscosities : stresses).size(); i++) {
        Map<ColumnQuantity, Integer> group =
            new EnumMap<>(Map.of(ColumnQuantity.RATE, rates.get(0)));
        if (!stresses.isEmpty()) {
          group.put(ColumnQuantity.STRESS, stresses.get(i));
        }
        if (stresses.isEmpty() || stresses.size() == viscosities.size()) {
          group.put(ColumnQuantity.VISCOSITY, viscosities.get(i));
        }
        groups.add(group);
      }
    } else {
      // Each column joins the first group that lacks its quantity.
      found.forEach(
          (quantity, columns) -> {
            for (int i = 0; i < columns.size(); i++) {
              if (groups.size() == i) {
                groups.add(new EnumMap<>(ColumnQuantity.class));
              }
              groups.get(i).put(quantity, columns.get(i));
            }
          });
      if (found.values().stream().filter(c -> !c.isEmpty()).map(List::size).distinct().count()
          > 1) {
        groups.clear();
        groups.addAll(leftToRight(found));
      }
    }
    return groups.stream().filter(group -> group.size() >= 2).map(this::noted).toList();
  }

  /** Starts a new group wherever a quantity comes round again. */
  private List<Map<ColumnQuantity, Integer>> leftToRight(Map<ColumnQuantity, List<Integer>> found) {
    List<Map<ColumnQuantity, Integer>> groups = new ArrayList<>();
    for (int column : used) {
      found.forEach(
          (quantity, columns) -> {
            if (columns.contains(column)) {
              if (groups.isEmpty() || groups.get(groups.size() - 1).containsKey(quantity)) {
                groups.add(new EnumMap<>(ColumnQuantity.class));
              }
              groups.get(groups.size() - 1).put(quantity, column);
            }
          });
    }
    return groups;
  }

  /** Those named for a quantity, leaving aside any in a strange unit if there are others. */
  private List<Integer> columnsOf(ColumnQuantity quantity) {
    List<Integer> named = used.stream().filter(i -> heading(i).named() == quantity).toList();
    List<Integer> sound =
        named.stream()
            .filter(
                i ->
                    heading(i).unitText().isEmpty()
                        || heading(i).unit().filter(u -> u.quantity() == quantity).isPresent())
            .toList();
    if (!named.isEmpty()) {
      return sound.isEmpty() ? named : sound;
    }
    long otherNames =
        used.stream().map(i -> heading(i).named()).filter(q -> q != null).distinct().count();
    return otherNames >= 2 || table.names(Kind.OSCILLATION)
        ? List.of()
        : used.stream().filter(i -> heading(i).implied().orElse(null) == quantity).toList();
  }

  private Group noted(Map<ColumnQuantity, Integer> columns) {
    boolean byUnit = columns.values().stream().anyMatch(i -> heading(i).named() == null);
    return new Group(columns, byUnit ? Messages.get("note.byUnit") : "", false);
  }

  private List<Group> byPosition() throws Unreadable {
    if (used.stream().anyMatch(i -> heading(i).kind() == Kind.OSCILLATION)) {
      throw new Unreadable(table.line(), "columns.oscillation");
    }
    List<Integer> values = new ArrayList<>(used);
    if (values.size() % 2 == 1 && countsRows(values.get(0)) && !isProduct(values)) {
      values.remove(0);
    }
    if (values.stream().anyMatch(i -> heading(i).kind() != Kind.UNNAMED)) {
      String names =
          used.stream()
              .limit(MOST_LISTED)
              .map(i -> Suggestions.quote(heading(i).text()))
              .collect(Collectors.joining(", ", "", used.size() > MOST_LISTED ? ", …" : ""));
      throw new Unreadable(table.line(), "columns.unknown", names);
    }
    if (values.size() > 2 && table.sheet().separator() == Separator.COMMA && allWhole()) {
      throw new Unreadable(table.line(), "columns.commas");
    }
    if (isProduct(values)) {
      values.remove(2);
    }
    if (values.size() % 2 == 1 || values.isEmpty() || !startAlike(values)) {
      throw new Unreadable(table.line(), "columns.unnamed", values.size());
    }
    List<Group> groups = new ArrayList<>();
    for (int i = 0; i < values.size(); i += 2) {
      groups.add(
          new Group(
              Map.of(ColumnQuantity.RATE, values.get(i), ColumnQuantity.STRESS, values.get(i + 1)),
              Messages.get("note.unnamed"),
              true));
    }
    return groups;
  }

  /** Whether several pairs are plausibly curves: labelled so, or each with a rate that varies. */
  private boolean startAlike(List<Integer> values) {
    if (values.size() == 2 || table.headerWidth() > 0 || table.labels().filled().size() > 1) {
      return true;
    }
    return !isProduct(values.subList(0, 3)) && !isProduct(values.subList(1, 4));
  }

  /** Whether three columns are rate, stress and their quotient. */
  private boolean isProduct(List<Integer> three) {
    return three.size() == 3
        && table.rows().stream()
                .mapToDouble(
                    row ->
                        row.cell(three.get(0)).number()
                            * row.cell(three.get(2)).number()
                            / row.cell(three.get(1)).number())
                .filter(ratio -> Math.abs(ratio - 1) < 0.03)
                .count()
            > 0.8 * table.numbersIn(three.get(0));
  }

  private boolean countsRows(int column) {
    double[] numbers =
        table.rows().stream().mapToDouble(row -> row.cell(column).number()).toArray();
    return IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[i - 1] + 1);
  }

  private boolean allWhole() {
    return table.rows().stream()
        .flatMap(row -> row.cells().stream())
        .allMatch(cell -> cell.mark() == DecimalMark.DETECT);
  }

  private Heading heading(int column) {
    return table.headings().get(column);
  }
}
