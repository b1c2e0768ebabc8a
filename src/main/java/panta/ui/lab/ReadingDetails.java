package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import panta.lab.read.Column;
import panta.lab.read.ColumnQuantity;
import panta.lab.read.ColumnUnit;
import panta.lab.read.Corrections;
import panta.lab.read.DecimalMark;
import panta.lab.read.MeasuredCurve;
import panta.lab.read.Reading;
import panta.lab.read.Separator;
import panta.lab.viscometer.Geometries;
import panta.text.BadInputException;
import panta.ui.common.Buttons;
import panta.ui.common.Picker;
import panta.ui.common.Styling;

/** The whole account of how a file was read, and the controls that correct it. */
final class ReadingDetails extends VBox {
  /** A column of the table, counted from 1; 0 for none. */
  private record Offered(int number, String label) {}

  private final DataModel data;
  private final Label problem = Parts.paragraph("", Styling.CALLOUT, Styling.BAD);
  private final Label success = Parts.paragraph("", Styling.CALLOUT, Styling.GOOD);
  private final Picker<Reading.Outline> tables;
  private final Map<ColumnQuantity, Picker<Offered>> columns = new EnumMap<>(ColumnQuantity.class);
  private final Map<ColumnQuantity, Picker<ColumnUnit>> units = new EnumMap<>(ColumnQuantity.class);
  private final Picker<DecimalMark> decimal;
  private final Picker<Separator> separator;
  private final CheckBox everyRow = new CheckBox(TEXTS.get("details.everyRow"));
  private final TextArea account = new TextArea();
  private final Picker<List<ColumnQuantity>> sets =
      new Picker<>("lab-holds", TEXTS.get("details.holds"), ColumnChoices::title, this::chooseSet);
  private final ComboBox<String> geometry = new ComboBox<>();
  private final NumberField held =
      new NumberField("lab-held", TEXTS.get("details.held"), this::hold);

  /** The set of columns on show, and whether the user picked it. */
  private List<ColumnQuantity> quantities = ColumnQuantity.FLOW;

  private boolean setPicked;
  private int table = 1;

  ReadingDetails(DataModel data) {
    this.data = data;
    Styling.addSheet(this, ReadingDetails.class);
    getStyleClass().add("reading-details");
    tables =
        new Picker<>("lab-table", TEXTS.get("details.table"), Reading.Outline::name, this::turnTo);
    decimal =
        new Picker<>(
            "lab-decimal",
            TEXTS.get("details.decimal"),
            m -> TEXTS.get("decimal." + m),
            m -> reread());
    separator =
        new Picker<>(
            "lab-separator",
            TEXTS.get("details.separator"),
            one -> TEXTS.get("separator." + one),
            one -> reread());
    everyRow.setOnAction(event -> reread());
    geometry.setId("lab-geometry");
    geometry.setEditable(true);
    geometry.getItems().setAll(Geometries.EXAMPLES);
    geometry.setAccessibleText(TEXTS.get("details.geometry"));
    geometry.getEditor().setAccessibleText(TEXTS.get("details.geometry"));
    geometry.setPromptText(TEXTS.get("details.geometry.prompt"));
    geometry.setMaxWidth(Double.MAX_VALUE);
    geometry
        .valueProperty()
        .addListener((property, before, now) -> nameGeometry(now == null ? "" : now));
    problem.setId("lab-problem");
    account.setEditable(false);
    account.setWrapText(true);
    account.setAccessibleText(TEXTS.get("details"));
    setVgrow(account, Priority.ALWAYS);
    getChildren().addAll(problem, success, grid(), account);
    data.inspectedProperty()
        .addListener(
            (property, before, now) -> {
              table = before.file() == now.file() ? table : 0;
              setPicked &= table > 0;
              show();
            });
    sceneProperty()
        .addListener(
            (property, before, scene) -> {
              table = 0;
              setPicked = false;
              show();
            });
  }

  private GridPane grid() {
    GridPane grid = new GridPane();
    grid.getStyleClass().add(Styling.BAR);
    ColumnConstraints names = new ColumnConstraints();
    names.setMinWidth(Region.USE_PREF_SIZE);
    ColumnConstraints choices = new ColumnConstraints();
    choices.setHgrow(Priority.ALWAYS);
    grid.getColumnConstraints().addAll(names, choices, names);
    grid.addRow(0, new Label(TEXTS.get("details.table")), tables);
    grid.addRow(1, new Label(TEXTS.get("details.holds")), sets);
    columns.clear();
    units.clear();
    for (ColumnQuantity quantity : quantities) {
      String name = Parts.capitalised(quantity.title());
      Picker<Offered> column =
          new Picker<>(
              "lab-column-" + quantity,
              TEXTS.get("details.column", name),
              Offered::label,
              chosen -> chooseColumns());
      Picker<ColumnUnit> unit =
          new Picker<>(
              "lab-unit-" + quantity,
              TEXTS.get("details.unit", name),
              ColumnUnit::symbol,
              chosen -> chooseUnit(quantity, chosen));
      unit.getStyleClass().add("unit-picker");
      columns.put(quantity, column);
      units.put(quantity, unit);
      grid.addRow(grid.getRowCount(), new Label(name), column, unit);
    }
    if (quantities.contains(ColumnQuantity.SPEED)
        || quantities.contains(ColumnQuantity.FLOW_RATE)) {
      grid.addRow(grid.getRowCount(), new Label(TEXTS.get("details.geometry")), geometry);
    }
    if (quantities.contains(ColumnQuantity.STRAIN) && quantities.contains(ColumnQuantity.TIME)) {
      grid.addRow(grid.getRowCount(), new Label(TEXTS.get("details.held")), held);
    }
    grid.addRow(grid.getRowCount(), new Label(TEXTS.get("details.decimal")), decimal);
    grid.addRow(grid.getRowCount(), new Label(TEXTS.get("details.separator")), separator);
    int last = grid.getRowCount();
    grid.add(everyRow, 1, last);
    grid.add(
        Buttons.text(TEXTS.get("details.reset"), () -> data.correct(Corrections.NONE)), 2, last);
    return grid;
  }

  private Source source() {
    return data.inspectedProperty().getValue();
  }

  private void turnTo(Reading.Outline outline) {
    table = outline.number();
    setPicked = false;
    show();
  }

  private void reread() {
    Corrections now = source().corrections();
    data.correct(
        new Corrections(
            separator.getValue(),
            decimal.getValue(),
            everyRow.isSelected(),
            separator.getValue() == now.separator() ? now.choices() : Map.of(),
            now.geometry(),
            now.held()));
  }

  private void chooseSet(List<ColumnQuantity> set) {
    setPicked = true;
    layOut(set);
    show();
  }

  private void layOut(List<ColumnQuantity> set) {
    if (!set.equals(quantities)) {
      quantities = set;
      getChildren().set(2, grid());
    }
  }

  private void nameGeometry(String text) {
    Corrections now = source().corrections();
    try {
      data.correct(now.with(text.isBlank() ? null : Geometries.parse(text), now.held()));
    } catch (BadInputException refusal) {
      problem.setText(String.valueOf(refusal.getMessage()));
    }
  }

  private void hold(double value) {
    Corrections now = source().corrections();
    data.correct(now.with(now.geometry(), value > 0 ? value : Double.NaN));
  }

  private void chooseColumns() {
    Map<ColumnQuantity, Integer> chosen = new EnumMap<>(ColumnQuantity.class);
    columns.forEach((quantity, picker) -> chosen.put(quantity, picker.getValue().number));
    chosen.values().removeIf(number -> number == 0);
    Corrections now = source().corrections();
    data.correct(now.with(table, new Corrections.Choice(chosen, now.choice(table).units())));
  }

  private void chooseUnit(ColumnQuantity quantity, ColumnUnit unit) {
    Corrections now = source().corrections();
    Map<ColumnQuantity, ColumnUnit> chosen = new EnumMap<>(ColumnQuantity.class);
    chosen.putAll(now.choice(table).units());
    chosen.put(quantity, unit);
    data.correct(now.with(table, new Corrections.Choice(now.choice(table).columns(), chosen)));
  }

  private void show() {
    Reading reading = source().reading();
    Corrections corrections = source().corrections();
    BadInputException fault = reading.problem();
    problem.setText(fault == null ? "" : Parts.withoutOptions(String.valueOf(fault.getMessage())));
    success.setText(
        fault == null ? TEXTS.get("details.found", source().title(), reading.tests().size()) : "");
    if (table < 1 || table > reading.tables().size()) {
      table = data.choice().source() == source() ? data.choice().curve().table() : 1;
    }
    Reading.Outline outline = reading.tables().isEmpty() ? null : reading.tables().get(table - 1);
    tables.offer(reading.tables(), outline);
    showColumns(
        outline == null ? List.of() : outline.headings(),
        outline == null ? Map.of() : outline.named());
    held.show(corrections.held());
    decimal.offer(List.of(DecimalMark.values()), corrections.decimalMark());
    separator.offer(List.of(Separator.values()), corrections.separator());
    everyRow.setSelected(corrections.everyRow());
    account.setText(ReadingAccount.of(reading));
  }

  private void showColumns(List<String> headings, Map<ColumnQuantity, Integer> named) {
    Corrections.Choice choice = source().corrections().choice(table);
    List<Column> found =
        data.choice().source() == source() && data.choice().curve().table() == table
            ? data.choice().curve().columns()
            : source().reading().tests().stream()
                .filter(curve -> curve.table() == table)
                .findFirst()
                .map(MeasuredCurve::columns)
                .orElse(List.of());
    Map<ColumnQuantity, Integer> numbers = new EnumMap<>(ColumnQuantity.class);
    Map<ColumnQuantity, ColumnUnit> symbols = new EnumMap<>(ColumnQuantity.class);
    for (Column column : found) {
      numbers.put(column.quantity(), column.number());
      symbols.put(column.quantity(), column.unit());
    }
    symbols.putAll(choice.units());
    numbers.putAll(found.isEmpty() ? named : Map.of());
    Map<ColumnQuantity, Integer> shown = choice.columns().isEmpty() ? numbers : choice.columns();
    if (!setPicked) {
      layOut(ColumnChoices.nearest(shown.keySet()));
    }
    sets.offer(ColumnChoices.ALL, quantities);
    List<Offered> offered = new ArrayList<>(List.of(new Offered(0, TEXTS.get("details.unused"))));
    IntStream.range(0, headings.size())
        .forEach(i -> offered.add(new Offered(i + 1, (i + 1) + ": " + headings.get(i))));
    columns.forEach(
        (quantity, picker) ->
            picker.offer(
                offered, offered.get(Math.min(headings.size(), shown.getOrDefault(quantity, 0)))));
    units.forEach(
        (quantity, picker) -> picker.offer(ColumnUnit.of(quantity), symbols.get(quantity)));
  }
}
