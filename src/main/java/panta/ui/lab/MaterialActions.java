package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import panta.lab.Point;
import panta.rheology.Flow;
import panta.rheology.InvalidParameterException;
import panta.rheology.Material;
import panta.scene.MaterialEntry;
import panta.scene.MaterialLibrary;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.TextFiles;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;

/** Makes the curve on show into a material, for the tank or the library. */
final class MaterialActions extends VBox {
  /** Sky blue, which no colour-blind reader takes for the ball. */
  private static final int COLOUR = 0x56b4e9;

  private static final int MOST_POINTS_IN_TANK = 300;
  private static final double ROOM_TEMPERATURE = 20;

  private final DataModel data;
  private final FitModel fits;
  private final Supplier<Optional<Flow>> flow;
  private final ScreenContext context;
  private final TextField density = new TextField(Numbers.format(Material.DENSITY.typical()));

  MaterialActions(
      DataModel data, FitModel fits, Supplier<Optional<Flow>> flow, ScreenContext context) {
    this.data = data;
    this.fits = fits;
    this.flow = flow;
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
    Label unit = new Label(Material.DENSITY.unit());
    unit.getStyleClass().add(Styling.HINT);
    getChildren()
        .addAll(
            Parts.row(Parts.wide(new Label(TEXTS.get("material.density"))), density, unit),
            Parts.row(Parts.wide(tank), save));
    fits.stateProperty().addListener((property, before, now) -> setDisable(now.fit().isEmpty()));
  }

  private String title() {
    return TEXTS.get("material.title", data.choice().source().title());
  }

  private Optional<Material> material() {
    if (Numbers.ambiguous(density.getText())) {
      context.showError(TEXTS.get("material.ambiguous", density.getText().strip()));
      return Optional.empty();
    }
    try {
      double value = Numbers.parse(density.getText()).orElse(Double.NaN);
      return flow.get().map(one -> new Material(title(), value, COLOUR, one, null, null));
    } catch (InvalidParameterException refusal) {
      context.showError(String.valueOf(refusal.getMessage()));
      return Optional.empty();
    }
  }

  private List<Point> fitted() {
    return fits.state().fit().orElseThrow().points();
  }

  private void putInTank() {
    List<Point> all = fitted();
    int count = Math.min(all.size(), MOST_POINTS_IN_TANK);
    List<Point> some =
        IntStream.range(0, count)
            .mapToObj(i -> all.get((int) ((all.size() - 1L) * i / Math.max(1, count - 1))))
            .toList();
    material()
        .ifPresent(
            material ->
                context.putInTank(
                    material,
                    some.stream().mapToDouble(Point::shearRate).toArray(),
                    some.stream().mapToDouble(Point::stress).toArray()));
  }

  private void save(String title) {
    Material material = material().orElse(null);
    if (material == null) {
      return;
    }
    Source source = data.choice().source();
    DoubleSummaryStatistics rates =
        fitted().stream().mapToDouble(Point::shearRate).summaryStatistics();
    MaterialEntry entry =
        new MaterialEntry(
            material,
            title,
            "",
            ROOM_TEMPERATURE,
            rates.getMax() > rates.getMin()
                ? new MaterialEntry.Rates(rates.getMin(), rates.getMax())
                : null,
            TEXTS.get("material.source", source.title(), data.choice().curve().name()),
            !source.measured(),
            List.of());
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
