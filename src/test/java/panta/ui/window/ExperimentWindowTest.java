package panta.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static panta.ui.common.WindowTest.assertEveryControlIsNamed;
import static panta.ui.common.WindowTest.onFx;
import static panta.ui.common.WindowTest.waitUntil;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import panta.lab.Point;
import panta.lab.viscometer.SweptCurve;
import panta.measure.Instrument;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.scene.MaterialEntry;
import panta.scene.Quality;
import panta.scene.Scenes;
import panta.sph.Frame;
import panta.sph.geometry.Vector;
import panta.sph.world.Paint;
import panta.ui.plot.PlotView;
import panta.ui.sweep.SweepResult;
import panta.ui.tank.TankView;
import panta.ui.workbench.WorkbenchActions;
import panta.ui.workbench.WorkbenchScreen;

/** Measuring as a student does. */
class ExperimentWindowTest extends WholeWindow {
  @Test
  void instrumentsAreDraggedOutMovedWithTheKeysSavedAndPutBack() throws IOException {
    waitUntil("the scene ends", () -> bench().playback().ended() && tank().styled() != null);
    clickOn("#measure");
    drag("#tool-probe").dropTo(at(0.06, 0.03));
    Vector dropped = onFx(this::probe);
    assertThat(dropped.minus(new Vector(0.06, 0.03, 0)).length()).isLessThan(0.002);
    clickOn("#tag-probe .tag-choose").clickOn("#read-pressure");
    waitUntil(
        "it reads the pressure",
        () -> text("#tag-probe .tag-value.pressure").matches("[0-9.]+ Pa"));
    waitUntil("it is on the rheogram", () -> bench().curves().probes().size() == 1);
    double low = onFx(() -> lookup("#tag-probe").query().getLayoutY());
    drag("#tag-probe .tag-title").dropBy(0, -60);
    waitUntil(
        "the tag has moved",
        () -> Math.abs(lookup("#tag-probe").query().getLayoutY() - low + 60) < 2);
    clickOn("#grip-probe").type(KeyCode.UP, 3);
    assertThat(onFx(this::probe).y() - dropped.y()).isCloseTo(0.006, within(1e-9));

    Vector ball =
        onFx(
            () -> bench().playback().state().frames().get(0).body("ball").orElseThrow().position());
    drag("#tool-gauge").dropTo(at(ball.x(), ball.y()));
    waitUntil("it reads the ball", () -> text("#tag-gauge .tag-value.force").endsWith(" N/m"));
    assertThat(onFx(() -> bench().playback().state().time())).as("nothing stirred").isEqualTo(0.3);
    assertEveryControlIsNamed(stage.getScene().getRoot());
    clickOn("#show-time-plots");
    waitUntil("the past is read", () -> bench().instruments().logbook().complete());
    clickOn("#save-readings");
    Path table = scratch.resolve("Readings.csv");
    waitUntil("it is saved", () -> Files.exists(table));
    assertThat(Files.readString(table))
        .contains(
            "Time (s)", "Pressure: probe (Pa)", "Force: ball (N/m)", "\nSyrup,0,", "\nSyrup,0.3,");

    drag("#grip-probe").dropTo("#tool-ruler");
    assertThat(onFx(() -> bench().instruments().set().instruments()))
        .containsExactly(new Instrument.Gauge("gauge", "ball"));
    interact(() -> ((WorkbenchScreen) window.screens().current()).togglePlots());
    clickOn("#tool-profile");
    waitUntil("its plot comes with it", () -> lookup("#choose-profiles").tryQuery().isPresent());
    type(KeyCode.DELETE);
    waitUntil("and goes with it", () -> lookup("#choose-profiles").tryQuery().isEmpty());
    clickOn("#tool-dye").drag(at(0.02, 0.02)).dropTo(at(0.1, 0.02));
    waitUntil(
        "there is dye",
        () -> {
          Frame frame = bench().playback().state().frames().get(0);
          return IntStream.range(0, frame.size())
                  .filter(i -> frame.paint(i) != Paint.MATERIAL)
                  .count()
              > 10;
        });
  }

  @Test
  void flowRateIsPlottedAgainstPressureForKetchup() {
    open("pipe");
    clickOn("#choose-material");
    interact(() -> lookup("#material-search").<TextField>query().setText("ketchup"));
    clickOn(
        lookup("#material-list .list-cell")
            .<ListCell<?>>match(
                cell ->
                    cell.getItem() instanceof MaterialEntry entry && entry.name().equals("ketchup"))
            .<Node>query());
    clickOn("#material-use");
    interact(() -> bench().playback().pause());
    clickOn("#open-sweep").clickOn("#sweep-count").clickOn(option("3")).clickOn("#sweep-run");
    assertThat(swept().sweep().scene().material().name()).isEqualTo("ketchup");
    assertEveryControlIsNamed(window.dialogs());

    Plot plot = onFx(() -> lookup("#sweep-plot").<PlotView>query().plot());
    assertThat(plot.x().title()).contains("Pressure");
    assertThat(plot.y().title()).isEqualTo("Flow rate of meter (cm²/s)");
    assertThat(plot.series())
        .extracting(Series::style)
        .containsExactly(Series.Style.LINE, Series.Style.POINTS);
    Series points = plot.series().get(1);
    assertThat(points.y()).hasSize(3).isSorted();
    // A power law in a slit of half-width b: Q = 2 b² (G b / K)^(1/n) / (2 + 1/n).
    double known = 2e-4 * Math.pow(points.x()[2] * 0.01 / 5.86, 1 / 0.26) / (2 + 1 / 0.26);
    assertThat(points.y()[2]).isCloseTo(1e4 * known, withinPercentage(6));
  }

  @Test
  void aMysteryFluidIsIdentifiedWithTheCupAndBob() {
    interact(
        () -> {
          WorkbenchActions actions = ((WorkbenchScreen) window.screens().current()).actions();
          actions.chooseQuality(Quality.DRAFT);
          actions.seedMysteries(1);
        });
    clickOn("#measure").clickOn("#tool-mystery").clickOn("#try-cup-and-bob");
    interact(() -> bench().playback().pause());
    assertThat(lookup(".known-material").<Node>query().isVisible()).isFalse();
    assertThat(onFx(() -> bench().curves().materials())).isEmpty();
    clickOn("#tool-sweep").clickOn("#sweep-count").clickOn(option("5")).clickOn("#sweep-run");

    SweepResult result = swept();
    assertThat(onFx(() -> lookup("#sweep-plot").<PlotView>query().plot().series()))
        .as("no known answer")
        .hasSize(1);
    clickOn("#sweep-lab");
    waitUntil(
        "the lab fits it",
        () ->
            window.screens().tabProperty().get() == Tab.LAB
                && lookup("Mystery fluid").tryQuery().isPresent());

    List<Point> curve = SweptCurve.points(result.sweep(), result.points());
    double slow = slope(curve.get(0), curve.get(1));
    double fast = slope(curve.get(3), curve.get(4));
    String kind =
        fast - slow > 0.2
            ? "yielding"
            : fast < 0.8 ? "thinning" : fast > 1.2 ? "thickening" : "newtonian";
    int below =
        (int)
            Math.max(
                0, curve.stream().limit(4).filter(point -> point.shearRate() < 10).count() - 1);
    Point near = curve.get(below);
    double viscosity =
        near.stress() * Math.pow(10 / near.shearRate(), slope(near, curve.get(below + 1))) / 10;
    clickOn("#tab-explore").clickOn("#kind-" + kind);
    Bounds track = onFx(() -> screenBounds(lookup("#slider-guess .track").query()));
    drag("#slider-guess .thumb")
        .dropTo(
            track.getMinX() + track.getWidth() * Math.log10(viscosity / 0.3) / 2,
            track.getCenterY());
    clickOn("#commit");
    assertThat(onFx(() -> text("#verdict")))
        .as(result.sweep().scene().material().toString())
        .startsWith("Right")
        .endsWith("is close.");
    assertThat(onFx(() -> bench().curves().materials())).hasSize(1);
  }

  private void open(String name) {
    interact(
        () -> {
          WorkbenchActions actions = ((WorkbenchScreen) window.screens().current()).actions();
          actions.chooseQuality(Quality.DRAFT);
          actions.chooseScene(Scenes.get(name));
          bench().playback().pause();
        });
  }

  private Node option(String text) {
    return lookup(".combo-box-popup .list-cell")
        .<ListCell<?>>match(cell -> text.equals(cell.getText()))
        .query();
  }

  private SweepResult swept() {
    waitUntil(
        "the sweep ends",
        () ->
            bench().sweep().resultProperty().get() != null
                && !bench().sweep().runningProperty().get());
    return onFx(() -> bench().sweep().resultProperty().get());
  }

  private static double slope(Point first, Point second) {
    return Math.log(second.stress() / first.stress())
        / Math.log(second.shearRate() / first.shearRate());
  }

  private String text(String query) {
    return lookup(query).<Label>tryQuery().map(Label::getText).orElse("");
  }

  private Vector probe() {
    return ((Instrument.Probe) bench().instruments().set().named("probe").orElseThrow()).at();
  }

  private TankView tank() {
    return lookup(".tank-view").query();
  }

  private static Bounds screenBounds(Node node) {
    return node.localToScreen(node.getLayoutBounds());
  }

  /** A place in the tank, in m, on the screen. */
  private Point2D at(double x, double y) {
    waitUntil(
        "the picture fits",
        () -> tank().styled().projection().height() == Math.round(tank().getHeight()));
    return onFx(
        () -> {
          Vector pixel = tank().styled().projection().toPicture(new Vector(x, y, 0));
          return tank().localToScreen(pixel.x(), pixel.y());
        });
  }
}
