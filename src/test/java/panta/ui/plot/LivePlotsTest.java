package panta.ui.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.junit.jupiter.api.Test;
import panta.render.chart.CurveQuantity;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.scene.SceneFiles;
import panta.sph.Frame;
import panta.sph.Solver;
import panta.sph.world.World;
import panta.ui.common.WindowTest;

/** A small running tank, seen on the flow curves and the plots of a solid. */
class LivePlotsTest extends WindowTest {
  private static final String TANK =
      """
      format: 1
      title: Two blocks and a ball
      dimensions: 2
      spacing: 0.005
      duration: 1
      domain: {min: [0, 0], max: [0.2, 0.15]}
      materials:
        sauce:
          density: 1000
          flow: {model: bingham, yield-stress: 20, plastic-viscosity: 1}
        clay:
          density: 1000
          elasticity: {youngs-modulus: 20000, poisson-ratio: 0.3, elastic-limit: 0.02}
          thermal: {diffusivity: 1e-5, temperature-sensitivity: 0.05}
      bodies:
        - {name: heap, material: sauce, box: {min: [0, 0], max: [0.06, 0.05]}}
        - {name: lump, material: clay, box: {min: [0.14, 0], max: [0.18, 0.04]}, velocity: [0, -0.3]}
        - {name: ball, rigid: {density: 2000}, sphere: {center: [0.1, 0.12], radius: 0.012}}
      """;

  private final CurveModel model = new CurveModel();
  private final List<Frame> frames = new ArrayList<>();

  private CurvePlots curves;
  private SolidPlots solids;

  @Override
  protected Node content() {
    curves = new CurvePlots(model);
    solids = new SolidPlots(model);

    return new HBox(curves, solids);
  }

  private void run() {
    World world = SceneFiles.parse("tank", TANK).world();

    try (Solver solver = new Solver(world, 1)) {
      for (int step = 0; step <= 4; step++) {
        solver.advanceTo(0.01 * step);
        frames.add(solver.frame());
      }
    }
    interact(() -> model.setMaterials(world.materials()));
    show(4);
  }

  private void show(int step) {
    interact(
        () -> {
          model.setFrames(List.of(frames.get(step)));
          model.mark(0, 5);
        });
  }

  private static Series cloud(Plot plot) {
    return plot.series().stream()
        .filter(series -> series.style() == Series.Style.CLOUD)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void particlesLieOnTheirOwnMaterialsCurves() {
    run();
    Series fluid = cloud(onFx(curves::plots).get(0));
    assertThat(fluid.x()).hasSize(120);
    double[] errors =
        IntStream.range(0, 120)
            .filter(i -> fluid.x()[i] > 1)
            .mapToDouble(i -> Math.abs(fluid.y()[i] / (20 + fluid.x()[i]) - 1))
            .sorted()
            .toArray();
    assertThat(errors).hasSizeGreaterThan(30);
    assertThat(errors[errors.length / 2]).isLessThan(0.1);

    List<Plot> plots = onFx(solids::plots);
    double plateau = plots.get(0).series().get(0).y()[1];
    assertThat(Arrays.stream(cloud(plots.get(0)).y()).max().orElseThrow())
        .isBetween(0.05 * plateau, 1.02 * plateau);
    assertThat(cloud(plots.get(1)).y()).hasSize(64).containsOnly(20000);
    waitUntil(
        "the diagram is drawn",
        () ->
            String.valueOf(solids.lookup("#diagram").getAccessibleText())
                .contains("slips at 0.02"));
  }

  @Test
  void newFramesRedrawNoChart() {
    run();
    PlotView view = curves.view(CurveQuantity.STRESS);
    waitUntil(
        "the chart is drawn", () -> view.plot().series().size() > 1 && view.chartsDrawn() > 0);
    int drawn = onFx(view::chartsDrawn);
    show(2);

    assertThat(onFx(view::chartsDrawn)).isEqualTo(drawn);
  }

  @Test
  void endLabelsStandApartAndInsideThePlot() {
    assertThat(LivePlots.apart(new double[] {-5, 40, 41, 99, 99}, 10, 0, 100))
        .containsExactly(0, 40, 50, 90, 100);
  }
}
