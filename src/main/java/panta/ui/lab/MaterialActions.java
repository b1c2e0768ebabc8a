package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import panta.lab.Datum;
import panta.lab.study.FittedMaterial;
import panta.lab.study.Study;
import panta.rheology.InvalidParameterException;
import panta.rheology.Material;
import panta.rheology.Thermal;
import panta.scene.MaterialEntry;
import panta.scene.MaterialLibrary;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.TextFiles;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.material.UnsavedMaterials;

/** Makes the fit on show into a material, for the tank, the rheometer or the library. */
final class MaterialActions extends VBox {
  /**
   * A material as it was fitted, with no name yet.
   *
   * @param temperature at which it holds, in °C; NaN if that is not known
   * @param measured false if its tests came from a model and not from an instrument
   */
  record Fitted(Study study, Material material, double temperature, boolean measured) {}

  private static final int MOST_POINTS_IN_TANK = 300;

  /** In °C: that of a body whose scene gives it none. */
  private static final double TANK_TEMPERATURE = 20;

  private final Supplier<Optional<Fitted>> fitted;
  private final ScreenContext context;
  private final TextField density = new TextField(Numbers.format(Material.DENSITY.typical()));

  MaterialActions(
      RankedFits fits,
      Supplier<Optional<Fitted>> fitted,
      ScreenContext context,
      Consumer<Material> onPredict) {
    this.fitted = fitted;
    this.context = context;
    getStyleClass().addAll(Styling.SIDE_PANEL, "lab-actions");
    density.setId("lab-density");
    density.setAccessibleText(Material.DENSITY.name() + " " + Material.DENSITY.unit());
    Button tank = Buttons.text(Icon.DROP, TEXTS.get("material.tank"), this::putInTank);
    tank.setId("lab-to-tank");
    tank.getStyleClass().add(Styling.PRIMARY);
    Button save =
        Buttons.icon(
            Icon.SAVE,
            TEXTS.get("material.save"),
            () -> context.askText(TEXTS.get("material.name"), title(), this::save));
    save.setId("lab-save");
    Button predict =
        Buttons.icon(
            Icon.CURVE,
            TEXTS.get("material.predict"),
            () -> announced().ifPresent(entry -> onPredict.accept(entry.material())));
    predict.setId("lab-predict");
    Label unit = new Label(Material.DENSITY.unit());
    unit.getStyleClass().add(Styling.HINT);
    getChildren()
        .addAll(
            Parts.row(Parts.wide(new Label(TEXTS.get("material.density"))), density, unit),
            Parts.row(Parts.wide(tank), predict, save));
    disableProperty().bind(fits.standingProperty().map(now -> now.chosen() == null));
  }

  private String title() {
    return TEXTS.get(
        "material.title",
        fitted.get().map(one -> one.study.title().replaceAll("\\.\\w{2,5}(?=,|$)", "")).orElse(""));
  }

  /** Empty if there is none, and then the user has been told why. */
  private Optional<MaterialEntry> entry(String title) {
    if (Numbers.ambiguous(density.getText())) {
      context.showError(TEXTS.get("material.ambiguous", density.getText().strip()));
      return Optional.empty();
    }
    try {
      double value = Numbers.parse(density.getText()).orElse(Double.NaN);
      Optional<Fitted> now = fitted.get();
      if (now.isEmpty()) {
        context.showNotice(TEXTS.get("material.none"));
      }
      return now.map(
          one ->
              FittedMaterial.of(
                  one.study, one.material, one.temperature, title, value, one.measured));
    } catch (InvalidParameterException refusal) {
      context.showError(String.valueOf(refusal.getMessage()));
      return Optional.empty();
    }
  }

  /** The material, made known to the other screens so that they can say where it came from. */
  private Optional<MaterialEntry> announced() {
    Optional<MaterialEntry> entry = entry(title());
    entry.ifPresent(UnsavedMaterials::add);
    return entry;
  }

  private void putInTank() {
    Material material = announced().map(MaterialEntry::material).orElse(null);
    if (material == null) {
      return;
    }
    List<Datum> all = FittedMaterial.flowReadings(fitted.get().orElseThrow().study);
    int count = Math.min(all.size(), MOST_POINTS_IN_TANK);
    List<Datum> some =
        IntStream.range(0, count)
            .mapToObj(i -> all.get((int) ((all.size() - 1L) * i / Math.max(1, count - 1))))
            .toList();
    context.putInTank(
        material,
        some.stream().mapToDouble(Datum::x).toArray(),
        some.stream().mapToDouble(Datum::y).toArray());
    Thermal thermal = material.thermal();
    if (thermal != null
        && Math.abs(Math.log(thermal.softening(TANK_TEMPERATURE))) > Math.log(1.1)) {
      context.showNotice(
          TEXTS.get(
              "material.colder",
              Numbers.display(thermal.softening(TANK_TEMPERATURE), 2),
              Numbers.display(thermal.referenceTemperature(), 3)));
    }
  }

  private void save(String title) {
    MaterialEntry entry = entry(title).orElse(null);
    if (entry == null) {
      return;
    }
    MaterialLibrary library = MaterialLibrary.standard();
    if (library.titled(title).isPresent()) {
      context.confirm(
          TEXTS.get("material.replace", title),
          TEXTS.get("material.replace.yes"),
          () -> write(library, entry));
    } else {
      write(library, entry);
    }
  }

  private void write(MaterialLibrary library, MaterialEntry entry) {
    try {
      context.showNotice(TEXTS.get("material.saved", library.save(entry).title()));
    } catch (IOException failure) {
      context.showError(TEXTS.get("material.notSaved", TextFiles.reason(failure)));
    } catch (BadInputException refusal) {
      context.showError(String.valueOf(refusal.getMessage()));
    }
  }
}
