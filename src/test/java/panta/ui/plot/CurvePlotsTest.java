package panta.ui.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import panta.render.chart.Axis;
import panta.render.chart.CurveQuantity;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.text.Numbers;
import panta.ui.common.WindowTest;
import panta.ui.material.MaterialPanel;

/** The linked plots beside the material panel, as a user works them. */
class CurvePlotsTest extends WindowTest {
  private final ObjectProperty<Material> material =
      new SimpleObjectProperty<>(
          new Material(
              "sauce", 1000, 0xc8281e, Flow.typical(Models.named("herschel-bulkley")), null, null));
  private final CurveModel model = new CurveModel();
  private CurvePlots plots;
  private int edits;

  @Override
  protected Node content() {
    model.bind(material);
    model.setOnEditFinished(() -> edits++);
    plots = new CurvePlots(model);
    HBox.setHgrow(plots, Priority.ALWAYS);
    return new HBox(new MaterialPanel(material), plots);
  }

  private PlotView rheogram() {
    waitUntil(
        "the chart is drawn", () -> plots.view(CurveQuantity.STRESS).dataArea().getWidth() > 0);
    return plots.view(CurveQuantity.STRESS);
  }

  private Point2D onScreen(double rate, double stress) {
    PlotView view = rheogram();
    return onFx(() -> view.localToScreen(view.toPixel(rate, stress)));
  }

  private double value(String key) {
    return material.get().flow().value(key).orElseThrow();
  }

  @Test
  void draggingTheYieldHandleMovesTheSliderAndIsOneEdit() {
    rheogram();
    drag("#handle-stress-yield-stress").dropTo(onScreen(0.003, 200));
    waitUntil("the drag ends", () -> edits == 1);
    assertThat(value("yield-stress")).isCloseTo(200, withinPercentage(5));
    assertThat(lookup("#field-yield-stress").queryAs(TextField.class).getText())
        .isEqualTo(Numbers.format(value("yield-stress")));
    double dragged = value("yield-stress");
    type(KeyCode.UP);
    waitUntil("the key raises it", () -> value("yield-stress") > dragged && edits == 2);
    assertEveryControlIsNamed(plots);
  }

  @Test
  void crosshairReadsChordAndTangentWithoutRedrawingTheChart() {
    PlotView view = rheogram();
    moveTo(onScreen(10, 100));
    waitUntil("the crosshair follows", () -> Math.abs(model.readRate() - 10) < 1);
    int drawn = onFx(view::chartsDrawn);
    clickOn(onScreen(100, 1000));
    moveTo("#model");
    waitUntil("the crosshair is parked", () -> Math.abs(model.readRate() - 100) < 10);
    interact(() -> model.crosshairProperty().set(100));
    assertThat(lookup("#readout-stress").queryAs(Label.class).getText()).contains("70 Pa");
    assertThat(lookup("#readout-chord").queryAs(Label.class).getText()).contains("0.7 Pa·s");
    assertThat(lookup("#readout-tangent").queryAs(Label.class).getText()).contains("0.25 Pa·s");
    assertThat(onFx(view::chartsDrawn)).isEqualTo(drawn);
    interact(() -> IntStream.range(1, 50).forEach(i -> model.setRateRange(0.1, 100 * i)));
    waitUntil("one redraw serves all", () -> view.chartsDrawn() == drawn + 1);
  }

  @Test
  void curveMovesWithoutRedrawingTheAxes() {
    PlotView view = rheogram();
    waitUntil("the chart is drawn", () -> view.chartsDrawn() > 0);
    int drawn = onFx(view::chartsDrawn);
    Image before = onFx(() -> view.snapshot(null, null));
    Material now = material.get();
    interact(() -> material.set(now.withFlow(now.flow().with("flow-index", 0.4))));
    Image after = onFx(() -> view.snapshot(null, null));
    Point2D onCurve = onFx(() -> view.toPixel(1e4, material.get().flow().model().stress(1e4)));
    int x = (int) onCurve.getX();
    int y = (int) onCurve.getY();
    assertThat(after.getPixelReader().getColor(x, y).getSaturation())
        .isGreaterThan(before.getPixelReader().getColor(x, y).getSaturation() + 0.2);
    assertThat(onFx(view::chartsDrawn)).isEqualTo(drawn);
  }

  @Test
  void zoomAndPanMoveBothPlotsUntilReset() {
    PlotView other = plots.view(CurveQuantity.VISCOSITY);
    Axis home = onFx(() -> other.plot().x());
    clickOn(onScreen(10, 1000)).type(KeyCode.EQUALS);
    waitUntil(
        "zoomed",
        () -> other.plot().x().high() < home.high() && other.plot().x().low() > home.low());
    double zoomed = onFx(() -> other.plot().x().low());
    drag(onScreen(10, 500)).moveBy(-40, 0).dropBy(-40, 0);
    waitUntil("panned", () -> other.plot().x().low() > zoomed);
    clickOn("#reset-view");
    waitUntil("reset", () -> other.plot().x().equals(home));
  }

  @Test
  void pinnedCurveStaysBehindAndIsExported(@TempDir Path folder) throws IOException {
    clickOn("#pin");
    interact(
        () ->
            material.set(material.get().withFlow(material.get().flow().with("yield-stress", 300))));
    Path file = folder.resolve("curves.csv");
    context.chosenFiles.add(file);
    interact(() -> PlotExports.entries(context, "Curves", plots::plots).get(2).action().run());
    waitUntil("the file is written", () -> Files.exists(file));
    assertThat(Files.readString(file))
        .contains("Sauce (τ₀ = 20 Pa),0.001,20.15", "Sauce,0.001,300.15");
  }
}
