package panta.ui.window;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import panta.text.Bundled;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** The contents of the Help menu's dialogs. */
final class HelpPages {
  private static final Texts TEXTS = Texts.of(HelpPages.class);

  private HelpPages() {}

  /** What Panta is, and the licences of its libraries. */
  static Node about() {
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
    return page(paragraph(TEXTS.get("about.text")), versions, heading, table(libraries(), 50));
  }

  /** Things to try, and the keys that no menu shows. */
  static Node gettingStarted() {
    List<String> rows =
        IntStream.iterate(1, n -> TEXTS.has("help." + n), n -> n + 1)
            .mapToObj(n -> TEXTS.get("help." + n))
            .toList();
    return page(paragraph(TEXTS.get("help.text")), table(rows, 30));
  }

  /** A line for each library: its name, a tab and its licence. */
  static List<String> libraries() {
    return Bundled.text("licences.txt")
        .orElse("")
        .lines()
        .filter(line -> line.contains("\t"))
        .toList();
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
