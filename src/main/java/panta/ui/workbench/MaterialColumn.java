package panta.ui.workbench;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.material.MaterialChooser;
import panta.ui.material.MaterialPanel;

/** Beside the tank: the choice of material, its equation and its sliders. */
final class MaterialColumn extends ScrollPane {
  private static final Texts TEXTS = Texts.of(MaterialColumn.class);

  private final VBox column;

  MaterialColumn(
      Workbench bench, WorkbenchActions actions, ScreenContext context, Runnable showSweep) {
    MaterialChooser chooser = new MaterialChooser(context, bench.materialProperty());
    chooser.setOnEditFinished(bench::editFinished);
    chooser.setScenesOwn(one -> bench.experiment().scene().world().materials().contains(one));
    chooser.setOnChosen(entry -> actions.chooseMaterial(entry.material()));
    MaterialPanel panel = new MaterialPanel(bench.materialProperty());
    panel.setOnEditFinished(bench::editFinished);

    CheckBox keep = new CheckBox(TEXTS.get("keep"));
    keep.setId("keep");
    keep.setWrapText(true);
    keep.setMinHeight(USE_PREF_SIZE);
    keep.selectedProperty().bindBidirectional(actions.keepMaterialProperty());
    Button restore = Buttons.text(Icon.RESET, TEXTS.get("restore"), actions::restoreMaterials);
    restore.setId("restore");
    restore.setMinWidth(0);
    restore.visibleProperty().bind(bench.experimentProperty().map(now -> !now.asWritten()));
    restore.managedProperty().bind(restore.visibleProperty());
    VBox alone = new VBox(keep, restore);
    alone.getStyleClass().add("material-extras");
    alone.visibleProperty().bind(bench.experimentProperty().map(now -> !now.comparison()));
    alone.managedProperty().bind(alone.visibleProperty());

    column =
        new VBox(
            history(bench), new SceneFold(bench, context, showSweep), new MaterialChips(bench));
    VBox known = new VBox(chooser, panel, new FlowNumbersFold(bench), alone);
    known.getStyleClass().add("known-material");
    MysteryPanel mystery = new MysteryPanel(bench, actions);
    known.visibleProperty().bind(mystery.askingProperty().not());
    known.managedProperty().bind(known.visibleProperty());
    column.getChildren().addAll(mystery, known);
    column.getStyleClass().add(Styling.SIDE_PANEL);
    column.setMinWidth(0);
    column.setMinHeight(USE_PREF_SIZE);
    setContent(column);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    getStyleClass().add("material-column");
  }

  /** Adds controls above and below the list of materials. */
  void addListControls(Node above, Node below) {
    column.getChildren().add(3, below);
    column.getChildren().add(2, above);
  }

  private static Node history(Workbench bench) {
    Button undo = Buttons.text(Icon.UNDO, TEXTS.get("undo"), bench::undo);
    undo.setId("undo");
    undo.disableProperty().bind(bench.canUndoProperty().not());
    Button redo = Buttons.text(Icon.REDO, TEXTS.get("redo"), bench::redo);
    redo.setId("redo");
    redo.visibleProperty().bind(bench.canRedoProperty());
    undo.getStyleClass().add(Styling.FLAT);
    redo.getStyleClass().add(Styling.FLAT);
    HBox row = new HBox(undo, redo);
    row.getStyleClass().add("history");
    return row;
  }
}
