package panta.ui.material;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.render.chart.FlowCurves;
import panta.rheology.Material;
import panta.scene.MaterialEntry;
import panta.scene.MaterialLibrary;
import panta.ui.common.Icon;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;

/** A material's name and whether its values have a source, on a button that opens the library. */
public final class MaterialChooser extends VBox {
  private final ScreenContext context;
  private final ObjectProperty<Material> material;
  private final MaterialLibrary library = MaterialLibrary.standard();
  private final Button button = new Button();

  private final HBox row = new HBox();
  private Runnable onEditFinished = () -> {};
  private Consumer<MaterialEntry> onChosen = entry -> {};
  private Predicate<Material> scenesOwn = any -> false;
  private Runnable closeLibrary = () -> {};
  private @Nullable String knownName;
  private @Nullable MaterialEntry known;
  private List<Object> shown = List.of();

  public MaterialChooser(ScreenContext context, ObjectProperty<Material> material) {
    this.context = context;
    this.material = material;
    Styling.addSheet(this, MaterialChooser.class);
    getStyleClass().add("material-chooser");
    row.getStyleClass().add("chooser-row");
    button.setId("choose-material");
    button.setGraphic(row);
    button.setMinWidth(0);
    button.setMaxWidth(Double.MAX_VALUE);
    button.setOnAction(event -> openLibrary());
    row.setMinWidth(0);
    getChildren().add(button);
    material.addListener((property, before, now) -> refresh());
    refresh();
  }

  /** Hears when the material has been replaced, so that it can be one step to undo. */
  public void setOnEditFinished(Runnable listener) {
    onEditFinished = listener;
  }

  /** Hears which entry was chosen, after the material has been set to it. */
  public void setOnChosen(Consumer<MaterialEntry> listener) {
    onChosen = listener;
  }

  /** Says which materials are just as a scene has them, and so have not been changed. */
  public void setScenesOwn(Predicate<Material> test) {
    scenesOwn = test;
    refresh();
  }

  /** Shows the library, as a press on the button does. */
  public void openLibrary() {
    closeLibrary =
        context.showDialog(
            MaterialTexts.TEXTS.get("library"),
            new MaterialBrowser(context, library, material::get, this::choose));
  }

  private void choose(MaterialEntry entry) {
    closeLibrary.run();
    knownName = entry.name();
    known = entry;
    material.set(entry.material());
    refresh();
    onChosen.accept(entry);
    onEditFinished.run();
  }

  private void refresh() {
    Material now = material.get();
    if (!now.name().equals(knownName)) {
      knownName = now.name();
      known = library.find(now.name()).orElse(null);
    }
    MaterialEntry entry = known != null ? known : UnsavedMaterials.find(now.name()).orElse(null);
    String title = entry != null ? entry.title() : FlowCurves.title(now);
    boolean asListed = entry != null && Provenance.sameValues(entry.material(), now);
    boolean own = !asListed && scenesOwn.test(now);
    List<Object> wanted = List.of(title, own, now.colour(), asListed, Optional.ofNullable(entry));
    if (wanted.equals(shown)) {
      return;
    }
    shown = wanted;
    Label badge =
        entry == null || own
            ? Provenance.badge("badge.illustrative", MaterialTexts.TEXTS.get("scene.help"))
            : asListed
                ? Provenance.badge(entry)
                : Provenance.badge("badge.changed", MaterialTexts.TEXTS.get("changed.help"));
    Label name = new Label(title);
    name.getStyleClass().add(Styling.HEADING);

    name.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(name, Priority.ALWAYS);
    row.getChildren().setAll(Provenance.swatch(now.colour()), name, Icon.DOWN.node());
    getChildren().remove(1, getChildren().size());
    getChildren().add(badge);
    button.setAccessibleText(MaterialTexts.TEXTS.get("choose", title + ", " + badge.getText()));
  }
}
