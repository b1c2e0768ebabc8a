package panta.lab.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import panta.lab.Messages;
import panta.lab.read.Heading.Kind;
import panta.text.Suggestions;

/** Decides which columns of a table belong together as rate, stress and viscosity. */
final class ColumnFinder {
  /**
   * The columns of one curve, counted from 0.
   *
   * @param notes what was assumed to find them
   * @param guessed whether nothing in the file says what they are
   * @param viscometer null unless they are raw readings
   */
  record Group(
      Map<ColumnQuantity, Integer> columns,
      List<String> notes,
      boolean guessed,
      @Nullable ViscometerColumns viscometer) {}

  private static final int MOST_LISTED = 8;

  private final TableSetup setup;
  private final Table table;

  /** The columns that hold numbers. */
  private final List<Integer> used;

  private ColumnFinder(TableSetup setup) {
    this.setup = setup;
    table = setup.table();
    int least = Math.min(2, table.rows().size());
    used =
        IntStream.range(0, table.width())
            .filter(i -> table.numbersIn(i) >= least && !isErrorBar(i))
            .boxed()
            .toList();
  }

  /** One group or more. */
  static List<Group> find(TableSetup setup) throws Unreadable {
    ColumnFinder finder = new ColumnFinder(setup);
    boolean chosen = setup.choice().columns().size() >= 2;
    if (!chosen) {
      finder.checkWidth();
    }
    List<Group> groups = chosen ? finder.asChosen() : finder.byHeading();
    if (groups.isEmpty()) {
      groups = ViscometerColumns.find(setup, finder.headings());
    }
    if (groups.isEmpty() && chosen) {
      throw new Unreadable(finder.table.line(), "columns.unknown", finder.headings());
    }
    return groups.isEmpty() ? finder.byPosition() : groups;
  }

  /** Refuses a user's choice of a column that holds no numbers, or of one column twice. */
  static void checkChosen(TableSetup setup) throws Unreadable {
    Set<Integer> seen = new HashSet<>();
    Table table = setup.table();
    for (int number :
        setup.choice().columns().size() < 2
            ? List.<Integer>of()
            : new TreeMap<>(setup.choice().columns()).values()) {
      if (table.numbersIn(number - 1) < Math.min(2, table.rows().size())) {
        throw new Unreadable(table.line(), "columns.empty", number);
      }
      if (!seen.add(number)) {
        throw new Unreadable(table.line(), "columns.twice", number);
      }
    }
  }

  private boolean isErrorBar(int column) {
    return table.rows().stream()
        .filter(row -> row.numbers() >= 2)
        .limit(1)
        .anyMatch(row -> row.cell(column - 1).text().matches("±|\\+/?-"));
  }

  private List<Group> asChosen() {
    Map<ColumnQuantity, Integer> columns = new EnumMap<>(ColumnQuantity.class);
    ColumnQuantity.FLOW.forEach(
        quantity -> setup.columnsOf(quantity).forEach(column -> columns.put(quantity, column)));
    return columns.size() < 2 ? List.of() : List.of(new Group(columns, List.of(), false, null));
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
      boolean fallsShort =
          separator == Separator.SPACE
              && width < stated
              && table.headings().stream().anyMatch(one -> one.quantity() != null);
      if (row.numbers() >= 2 && row.first().isNumber() && (spills || fallsShort)) {
        throw new Unreadable(row.line(), "width." + separator, width, stated);
      }
    }
  }

  private List<Group> byHeading() {
    Map<ColumnQuantity, List<Integer>> found = new EnumMap<>(ColumnQuantity.class);
    for (ColumnQuantity quantity : ColumnQuantity.FLOW) {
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
    return groups.stream()
        .filter(group -> group.size() >= 2 && !straddles(group))
        .map(group -> noted(group, found))
        .toList();
  }

  /** Whether a second clock stands among its columns, so that they are of two experiments. */
  private boolean straddles(Map<ColumnQuantity, Integer> group) {
    int first = Collections.min(group.values());
    return IntStream.range(first, Collections.max(group.values()))
        .filter(i -> heading(i).kind() == Kind.TIME)
        .anyMatch(i -> table.headings().subList(0, first).contains(heading(i)));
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

  /** Those named for a quantity, or else those that have its unit and no known name. */
  private List<Integer> columnsOf(ColumnQuantity quantity) {
    List<Integer> named =
        setup.columnsOf(quantity).stream()
            .filter(i -> used.contains(i) && heading(i).named() == quantity)
            .toList();
    if (!named.isEmpty()) {
      return named;
    }
    long otherNames =
        used.stream().map(i -> heading(i).named()).filter(q -> q != null).distinct().count();
    return otherNames >= 2 || table.names(Kind.OSCILLATION)
        ? List.of()
        : table.preferred(implying(quantity), heading -> !heading.isModelled());
  }

  private List<Integer> implying(ColumnQuantity quantity) {
    return used.stream().filter(i -> heading(i).implied().orElse(null) == quantity).toList();
  }

  private Group noted(
      Map<ColumnQuantity, Integer> columns, Map<ColumnQuantity, List<Integer>> found) {
    List<String> notes = new ArrayList<>();
    if (columns.values().stream().anyMatch(i -> heading(i).named() == null)) {
      notes.add(Messages.get("note.byUnit"));
    }
    for (ColumnQuantity quantity : ColumnQuantity.FLOW) {
      List<Integer> taken = found.getOrDefault(quantity, List.of());
      for (int i : used) {
        boolean alike =
            heading(i).named() == quantity || heading(i).implied().orElse(null) == quantity;
        if (alike && heading(i).isModelled() && !taken.contains(i)) {
          notes.add(Messages.get("note.modelled", i + 1, Suggestions.quote(heading(i).text())));
        } else if (alike && taken.isEmpty()) {
          notes.add(
              Messages.get(
                  "note.passedOver",
                  i + 1,
                  Suggestions.quote(heading(i).text()),
                  quantity.title()));
        }
      }
    }
    return new Group(columns, notes.stream().limit(MOST_LISTED).toList(), false, null);
  }

  private String headings() {
    return used.stream()
        .limit(MOST_LISTED)
        .map(i -> Suggestions.quote(heading(i).text()))
        .collect(Collectors.joining(", ", "", used.size() > MOST_LISTED ? ", …" : ""));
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
      throw new Unreadable(table.line(), "columns.unknown", headings());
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
              List.of(Messages.get("note.unnamed")),
              true,
              null));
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
