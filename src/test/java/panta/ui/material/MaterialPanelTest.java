package panta.ui.material;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import panta.rheology.Capillarity;
import panta.rheology.Elasticity;
import panta.rheology.Material;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.rheology.Thermal;
import panta.scene.MaterialEntry;
import panta.scene.MaterialFiles;
import panta.scene.MaterialLibrary;
import panta.ui.common.WindowTest;

/** The sliders, fields, switches and library, as a user works them. */
class MaterialPanelTest extends WindowTest {
  private final ObjectProperty<Material> material =
      new SimpleObjectProperty<>(MaterialLibrary.builtIn().get("ketchup").material());
  private MaterialPanel panel;
  private int edits;

  @Override
  protected Node content() {
    panel = new MaterialPanel(material);
    panel.setOnEditFinished(() -> edits++);
    VBox column = new VBox(new MaterialChooser(context, material), panel);
    column.setMaxWidth(270);
    return column;
  }

  private double value(String key) {
    return material.get().flow().value(key).orElseThrow();
  }

  private void enter(String key, String text) {
    TextField field = lookup("#field-" + key).queryAs(TextField.class);
    clickOn(field).interact(() -> field.setText(text)).type(KeyCode.ENTER);
  }

  @Test
  void draggingASliderToItsEndIsOneEdit() {
    drag(lookup("#slider-flow-index").query().lookup(".thumb")).dropBy(300, 0);
    waitUntil("the drag ends", () -> edits == 1);
    assertThat(value("flow-index")).isEqualTo(3);
    assertEveryControlIsNamed(panel);
  }

  @Test
  void fieldTakesADecimalCommaAndExplainsABadValueInPlace() {
    enter("consistency", "2,5");
    waitUntil("it is set", () -> value("consistency") == 2.5);
    enter("consistency", "-4");
    Label problem = (Label) lookup("#parameter-consistency").query().lookup(".problem");
    waitUntil("it is refused", () -> problem.getText().contains("must be above 0"));
    assertThat(value("consistency")).isEqualTo(2.5);
    assertThat(edits).isEqualTo(1);
  }

  @Test
  void aTypedFormulaGetsSlidersAndABadOneIsExplained() {
    interact(
        () -> lookup("#model").queryComboBox().getSelectionModel().select(Models.all().size()));
    TextField formula = lookup("#formula").queryAs(TextField.class);
    clickOn(formula).interact(() -> formula.setText("τ = a + c*rate")).type(KeyCode.ENTER);
    enter("c", "2");
    assertThat(material.get().flow().model().stress(3)).isEqualTo(value("a") + 6);
    clickOn(formula).interact(() -> formula.setText("τ = a - c*rate")).type(KeyCode.ENTER);
    assertThat(lookup("#formula-problem").queryLabeled().getText()).contains("negative", "10 1/s");
    assertThat(material.get().flow().model().stress(3)).isEqualTo(value("a") + 6);
  }

  @Test
  void oneLawOfSofteningReplacesAnotherAndALatentHeatBringsItsMeltingPoint() {
    ParameterGroup heat = ParameterGroup.THERMAL;
    Material warm = heat.switchedOn(material.get(), material.get());
    Material arrhenius = heat.using(warm, Thermal.ACTIVATION_ENERGY, true);
    assertThat(arrhenius.thermal()).isEqualTo(new Thermal(1e-4, 0, 20, 5e4, 0, 0));
    assertThat(heat.using(arrhenius, Thermal.WLF_C1, true).thermal())
        .isEqualTo(new Thermal(1e-4, 0, 20, 0, 8.86, 101.6));
    interact(() -> material.set(warm));
    assertThat(panel.control("melting-point").orElseThrow().isVisible()).isFalse();
    interact(() -> lookup("#use-latent-heat").queryAs(CheckBox.class).fire());
    assertThat(panel.control("melting-point").orElseThrow().isVisible()).isTrue();
    interact(() -> lookup("#use-latent-heat").queryAs(CheckBox.class).fire());
    assertThat(material.get()).isEqualTo(warm);
    assertThat(lookup("#field-specific-heat").queryAs(TextField.class).getText()).isEqualTo("4186");
  }

  @Test
  void anotherModelKeepsSharedValuesAndCanGrowASecondBranch() {
    interact(
        () ->
            lookup("#model")
                .<Optional<ModelType>>queryComboBox()
                .setValue(Optional.of(Models.named("herschel-bulkley"))));
    assertThat(value("consistency")).isEqualTo(5.86);
    assertThat(panel.control("critical-shear-rate").orElseThrow().isVisible()).isFalse();
    clickOn("#use-zero-shear-viscosity");
    waitUntil(
        "the branches meet", () -> panel.control("critical-shear-rate").orElseThrow().isVisible());
    clickOn("#use-elasticity");
    waitUntil("it has a spring", () -> material.get().elasticity() != null);
  }

  @Test
  void surfaceIsFoldedAwayUntilItIsAskedFor() {
    Node tension = panel.control("surface-tension").orElseThrow();
    assertThat(tension.isVisible()).isFalse();
    clickOn("#show-surface");
    waitUntil("it unfolds", tension::isVisible);
    enter("surface-tension", "0.04");
    waitUntil("it is set", () -> material.get().capillarity().equals(new Capillarity(0.04, 90)));
  }

  @Test
  void lessonCanLockAndHideControls() {
    interact(
        () -> {
          panel.showOnly(Set.of("consistency", "flow-index"));
          panel.lockedKeys().add("consistency");
        });
    assertThat(panel.control("consistency").orElseThrow().isDisabled()).isTrue();
    assertThat(panel.control("flow-index").orElseThrow().isDisabled()).isFalse();
    assertThat(panel.control("model").orElseThrow().isVisible()).isFalse();
  }

  @Test
  void searchFindsAMaterialAndShowsItsSource() {
    clickOn("#choose-material");
    clickOn("#material-search").write("blo");
    waitUntil(
        "the source is shown",
        () -> lookup("#material-source").queryAs(Label.class).getText().contains("FEBio"));
    assertEveryControlIsNamed(context.dialogs());
    type(KeyCode.ENTER);
    waitUntil("it is chosen", () -> material.get().name().equals("blood"));
  }

  @Test
  void changedMaterialIsSavedWithoutItsSourceThenRenamedSharedAndDeleted(@TempDir Path folder) {
    MaterialLibrary library = MaterialLibrary.withOwn(folder.resolve("own"));
    Material mine = material.get().withDensity(1234);
    interact(
        () ->
            context.showDialog("", new MaterialBrowser(context, library, () -> mine, entry -> {})));
    context.typedTexts.addAll(List.of("My sauce", "Better sauce"));
    Path shared = folder.resolve("shared.yaml");
    context.chosenFiles.add(shared);
    clickOn("#material-save").clickOn("#material-rename").clickOn("#material-share");
    waitUntil("it is shared", () -> Files.exists(shared));
    MaterialEntry entry = MaterialFiles.read(shared);
    assertThat(entry.title()).isEqualTo("Better sauce");
    assertThat(entry.material().density()).isEqualTo(1234);
    assertThat(entry.source()).isEmpty();
    clickOn("#material-delete");
    waitUntil("it is deleted", () -> library.own().isEmpty());
    assertThat(context.errors).isEmpty();
  }

  @Test
  void everySliderReachesBothEndsAndEachArrowKeyChangesItsValue() {
    Stream.of(
            Models.all().stream().flatMap(type -> type.parameters().stream()),
            Elasticity.PARAMETERS.stream(),
            Thermal.PARAMETERS.stream(),
            Capillarity.PARAMETERS.stream(),
            Stream.of(Material.DENSITY))
        .flatMap(parameters -> parameters)
        .forEach(
            parameter -> {
              SliderScale scale = new SliderScale(parameter);
              assertThat(scale.value(1)).as(parameter.key()).isEqualTo(parameter.max());
              assertThat(parameter.check(scale.value(0))).isIn(0.0, parameter.min());
              assertThat(scale.value(0.5 + scale.keyStep())).isGreaterThan(scale.value(0.5));
            });
  }
}
