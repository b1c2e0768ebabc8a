package panta.ui.compare;

import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import panta.scene.MaterialLibrary;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.material.MaterialBrowser;
import panta.ui.workbench.Workbench;
import panta.ui.workbench.WorkbenchScreen;

/** Two to eight tanks on one clock, which differ in their material or in one parameter. */
public final class CompareScreen extends WorkbenchScreen {
  private static final Texts TEXTS = Texts.of(CompareScreen.class);

  private final ScreenContext context;
  private final ComparedMaterials comparison;
  private Runnable closeLibrary = () -> {};

  public CompareScreen(ScreenContext context) {
    super(ComparedMaterials.first(), context);
    this.context = context;
    Workbench bench = workbench();
    comparison = new ComparedMaterials(bench);
    Button add = Buttons.text(Icon.PLUS, TEXTS.get("add"), this::chooseAnother);
    add.setId("add-material");
    add.setAccessibleText(TEXTS.get("add.title"));
    Button copy = Buttons.icon(Icon.COPY, TEXTS.get("copy"), comparison::copySelected);
    copy.setId("copy-material");
    Button remove = Buttons.icon(Icon.DELETE, TEXTS.get("remove"), comparison::removeSelected);
    remove.setId("remove-material");
    add.disableProperty().bind(bench.experimentProperty().map(now -> !comparison.canAdd()));
    // A twin of a mystery fluid would show its sliders.
    copy.disableProperty().bind(add.disableProperty().or(bench.concealedProperty()));
    remove.disableProperty().bind(bench.experimentProperty().map(now -> !comparison.canRemove()));
    HBox row = new HBox(add, copy, remove);
    row.getStyleClass().add(Styling.BAR);
    copy.visibleProperty().bind(bench.experimentProperty().map(now -> now.variation() == null));
    copy.managedProperty().bind(copy.visibleProperty());
    addListControls(new VariedSetting(bench, comparison, context::showError), row);
  }

  private void chooseAnother() {
    if (workbench().experiment().variation() != null) {
      comparison.changeValues(variation -> variation.withAnother(workbench().experiment().scene()));
      return;
    }
    closeLibrary =
        context.showDialog(
            TEXTS.get("add.title"),
            new MaterialBrowser(
                context,
                MaterialLibrary.standard(),
                workbench().materialProperty()::get,
                entry -> {
                  closeLibrary.run();
                  comparison.add(entry.material());
                }));
  }
}
