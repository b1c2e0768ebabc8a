package panta.ui.window;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import panta.text.Bundled;
import panta.text.Licences;
import panta.text.Licences.Library;
import panta.ui.common.Buttons;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** The contents of the Help menu's dialogs. */
final class HelpPages {
  private static final Texts TEXTS = Texts.of(HelpPages.class);

  private HelpPages() {}

  /** What Panta is, and the licences of its libraries. */
  static Node about(Runnable showNotices) {
    Label versions =
        paragraph(
            TEXTS.get(
                "about.versions",
                Bundled.version(),
                System.getProperty("java.version"),
                System.getProperty("javafx.version", "")));
    versions.getStyleClass().add(Styling.HINT);
    Label heading = new Label(TEXTS.get("about.libraries"));
    heading.getStyleClass().add(Styling.HEADING);
    List<String> libraries =
        Licences.libraries().stream()
            .collect(
                Collectors.groupingBy(
                    Library::licence,
                    TreeMap::new,
                    Collectors.mapping(Library::name, Collectors.joining(", "))))
            .entrySet()
            .stream()
            .map(entry -> entry.getKey() + "\t" + entry.getValue())
            .toList();
    return page(
        paragraph(TEXTS.get("about.text")),
        paragraph(TEXTS.get("about.licence")),
        versions,
        Buttons.text(TEXTS.get("about.notices"), showNotices),
        heading,
        table(libraries, 30));
  }

  /** Every licence and notice in full. A list lays out only the lines that are in view. */
  static Node notices() {
    ListView<String> lines =
        new ListView<>(FXCollections.observableList(Licences.text().lines().toList()));
    lines.setAccessibleText(TEXTS.get("about.notices"));
    lines.getStyleClass().addAll("help-page", "notices");
    return lines;
  }

  /** Things to try, and the keys that no menu shows. */
  static Node gettingStarted() {
    List<String> rows =
        IntStream.iterate(1, n -> TEXTS.has("help." + n), n -> n + 1)
            .mapToObj(n -> TEXTS.get("help." + n))
            .toList();
    return page(paragraph(TEXTS.get("help.text")), table(rows, 30));
  }

  private static Node table(List<String> rows, double firstPercent) {
    GridPane grid = new GridPane();
    for (double percent : new double[] {firstPercent, 100 - firstPercent}) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(percent);
      grid.getColumnConstraints().add(column);
    }
    grid.getStyleClass().add("help-table");
    for (int row = 0; row < rows.size(); row++) {
      String[] cells = rows.get(row).split("\t", 2);
      Label first = paragraph(cells[0]);
      first.getStyleClass().add("first");

      grid.addRow(row, first, paragraph(cells[1]));
    }
    return grid;
  }

  private static Label paragraph(String text) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  private static Node page(Node... parts) {
    VBox column = new VBox(parts);
    column.getStyleClass().add("help-column");
    ScrollPane scroll = new ScrollPane(column);
    scroll.setFitToWidth(true);
    scroll.setFocusTraversable(true);
    scroll.getStyleClass().add("help-page");
    return scroll;
  }
}
