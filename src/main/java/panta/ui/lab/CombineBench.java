package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.lab.study.Plan;
import panta.rheology.Material;
import panta.text.Numbers;
import panta.ui.common.Buttons;
import panta.ui.common.Export;
import panta.ui.common.Icon;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;

/**
 * The tests of every file that has been opened, to overlay, to fit as one, or to shift into one.
 */
final class CombineBench extends BorderPane {
  /** The tests of a file, counted from 0, which stay ticked when the file is read again. */
  private record Tick(Object file, int index) {
    static Tick of(DataModel.Choice choice) {
      return new Tick(choice.source().file(), choice.index());
    }
  }

  private final DataModel data;
  private final StudyModel model;
  private final StudyPane pane;
  private final ListView<DataModel.Choice> list = new ListView<>();
  private final List<Tick> ticks = new ArrayList<>();
  private final List<Object> seen = new ArrayList<>();
  private boolean stale = true;

  CombineBench(
      DataModel data,
      Background.Threads threads,
      ScreenContext context,
      Consumer<Material> onPredict) {
    this.data = data;
    model = new StudyModel(threads);
    pane =
        new StudyPane(
            model,
            Buttons.choice(
                TEXTS.get("study.aim"),
                List.of(Plan.Aim.FIT, Plan.Aim.OVERLAY, Plan.Aim.MASTER_CURVE),
                aim -> TEXTS.get("combine." + aim),
                model.aimProperty()),
            () -> ticked().stream().allMatch(one -> one.source().measured()),
            context,
            onPredict);
    list.setId("lab-tests");
    list.setAccessibleText(TEXTS.get("combine.tests"));
    list.setPlaceholder(Parts.paragraph(TEXTS.get("combine.empty"), Styling.HINT));
    list.setCellFactory(view -> new Entry());
    list.setOnKeyPressed(
        event -> {
          DataModel.Choice selected = list.getSelectionModel().getSelectedItem();
          if (event.getCode() == KeyCode.ENTER && selected != null) {
            toggle(selected);
            event.consume();
          }
        });
    VBox.setVgrow(list, Priority.ALWAYS);
    Button open =
        Buttons.text(Icon.OPEN, TEXTS.get("combine.open"), () -> DataPanel.chooseFile(context));
    open.setId("lab-add-file");
    Button alike = Buttons.text(TEXTS.get("combine.alike"), this::tickAlike);
    alike.setId("lab-tick-alike");
    Button none = Buttons.text(TEXTS.get("combine.none"), () -> tick(List.of()));
    VBox content =
        new VBox(
            Parts.wide(open),
            Parts.paragraph(TEXTS.get("combine.hint"), Styling.HINT),
            list,
            Parts.row(Parts.wide(alike), Parts.unbroken(none)));
    content.getStyleClass().addAll(Styling.SIDE_PANEL, "lab-left");
    setLeft(content);
    setCenter(pane);
    data.opened().addListener((Observable changed) -> listTests());
    sceneProperty().addListener((property, before, now) -> refresh());
    listTests();
  }

  /** A new file's first test is ticked. */
  private void listTests() {
    List<DataModel.Choice> all = new ArrayList<>();
    for (Source source : data.opened()) {
      IntStream.range(0, source.reading().tests().size())
          .forEach(i -> all.add(new DataModel.Choice(source, i)));
      if (!seen.contains(source.file())) {
        ticks.add(new Tick(source.file(), 0));
      }
    }
    seen.clear();
    data.opened().forEach(source -> seen.add(source.file()));
    list.getItems().setAll(all);
    tick(ticked());
  }

  private List<DataModel.Choice> ticked() {
    return list.getItems().stream().filter(one -> ticks.contains(Tick.of(one))).toList();
  }

  private void tick(List<DataModel.Choice> chosen) {
    ticks.clear();
    chosen.forEach(one -> ticks.add(Tick.of(one)));
    list.refresh();
    stale = true;
    refresh();
  }

  private void toggle(DataModel.Choice choice) {
    List<DataModel.Choice> chosen = new ArrayList<>(ticked());
    if (!chosen.removeIf(one -> Tick.of(one).equals(Tick.of(choice)))) {
      chosen.add(choice);
    }
    tick(chosen);
  }

  private void tickAlike() {
    List<DataModel.Choice> now = ticked();
    tick(
        list.getItems().stream()
            .filter(
                one ->
                    now.isEmpty()
                        || now.stream()
                            .anyMatch(other -> other.curve().kind() == one.curve().kind()))
            .toList());
  }

  /** Nothing is fitted while the bench is out of sight. */
  private void refresh() {
    if (stale && getScene() != null) {
      stale = false;
      model.study(ticked().stream().map(DataModel.Choice::test).toList());
    }
  }

  List<Export> exports() {
    return pane.exports();
  }

  /** One test, with its box. */
  private final class Entry extends ListCell<DataModel.Choice> {
    private final CheckBox box = new CheckBox();
    private final Label detail = new Label();
    private final VBox both = new VBox(box, detail);
    private final Tooltip tip = new Tooltip();

    Entry() {
      setPrefWidth(0);
      box.setFocusTraversable(false);
      box.setMnemonicParsing(false);
      box.setOnAction(event -> toggle(getItem()));
      detail.getStyleClass().addAll(Styling.HINT, "detail");
    }

    @Override
    protected void updateItem(DataModel.@Nullable Choice choice, boolean empty) {
      super.updateItem(choice, empty);
      setGraphic(choice == null ? null : both);
      setTooltip(choice == null ? null : tip);
      if (choice != null) {
        double degrees = choice.curve().data().temperature();
        String kind = choice.curve().kind().title();
        box.setText(
            Double.isNaN(degrees)
                ? Parts.capitalised(kind)
                : Numbers.display(Math.round(10 * degrees) / 10.0, 4) + " °C " + kind);
        box.setSelected(ticks.contains(Tick.of(choice)));
        detail.setText(
            choice.source().reading().tests().size() == 1
                ? choice.source().title()
                : choice.curve().name() + ", " + choice.source().title());
        tip.setText(detail.getText());
        setAccessibleText(
            TEXTS.get(
                box.isSelected() ? "combine.ticked" : "combine.unticked",
                box.getText(),
                detail.getText()));
      }
    }
  }
}
