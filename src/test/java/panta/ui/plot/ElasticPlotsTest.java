package panta.ui.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import panta.render.chart.Axis;
import panta.render.chart.ElasticCurves;
import panta.render.chart.ElasticQuantity;
import panta.render.chart.FlowCurves;
import panta.render.chart.Mark;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.scene.MaterialLibrary;
import panta.scene.SceneFiles;
import panta.sph.Frame;
import panta.sph.Solver;

/** What the plots of elasticity hold, with no window. */
class ElasticPlotsTest {
  private static final Axis RATES = FlowCurves.USUAL_RATES;

  private static Material builtIn(String name) {
    return MaterialLibrary.builtIn().get(name).material();
  }

  @Test
  void aMaterialHasOnlyThePlotsThatItCanFill() {
    Map.of("ketchup", 0, "jelly", 1, "putty", 3, "ketchup-elastic", 3)
        .forEach(
            (name, count) ->
                assertThat(ElasticQuantity.values())
                    .filteredOn(quantity -> quantity.appliesTo(builtIn(name)))
                    .hasSize(count));
  }

  @Test
  void theRatesAtWhichAMaxwellFluidHasNoSteadyStretchingAreMarked() {
    Plot plot =
        ElasticCurves.plot(ElasticQuantity.EXTENSION, RATES, List.of(builtIn("boger-fluid")));
    assertThat(((Mark.Caution) plot.marks().get(0)).from())
        .isCloseTo(0.5 / 0.93, withinPercentage(0.1));
  }

  @Test
  void everyHandleFindsTheValueThatPutsItUnderThePointer() {
    for (ModelType type : Models.all()) {
      Flow flow = Flow.typical(type);
      List<Material> alone = List.of(new Material("", 1000, 0, flow, null, null));
      for (ElasticQuantity quantity : ElasticQuantity.values()) {
        for (CurveHandle grip : ElasticHandle.of(flow, quantity)) {
          Plot plot = ElasticCurves.plot(quantity, RATES, alone).fitted();
          double wanted = grip.value(flow) == 0 ? 2 : 1.7 * grip.value(flow);
          Point2D place = grip.place(flow.with(grip.parameter().key(), wanted), RATES);
          Point2D target =
              new Point2D(plot.x().fraction(place.getX()), plot.y().fraction(place.getY()));
          assertThat(grip.value(grip.dragged(flow, plot, target)))
              .as("%s %s %s", type.name(), quantity, grip.parameter().key())
              .isCloseTo(wanted, withinPercentage(2));
        }
      }
    }
  }

  @Test
  void particlesInSteadyShearLieOnTheCurveOfN1AndNoneIsStretched() {
    String couette =
        """
                format: 1
                dimensions: 2
                spacing: 0.001
                duration: 0.3
                gravity: [0, 0]
                domain:
                  {min: [0, 0], max: [0.01, 0.01], periodic: [x], walls: {top: {velocity: [0.3, 0]}}}
                materials:
                  gum:
                    density: 1000
                    flow: {model: maxwell, viscosity: 20, relaxation-time: 0.03, solvent-viscosity: 10}
                bodies:
                  - {name: gum, material: gum, box: {min: [0, 0], max: [0.01, 0.01]}}
                """;
    Frame frame;
    try (Solver solver = new Solver(SceneFiles.parse("test", couette).world(), 1)) {
      solver.advanceTo(0.3);
      frame = solver.frame();
    }
    CurveModel model = new CurveModel();
    model.setMaterials(frame.world().materials());
    model.setFrames(List.of(frame));
    Series cloud = new ElasticPainter(model, ElasticQuantity.NORMAL_STRESS).clouds().get(0);

    assertThat(Arrays.stream(cloud.y()).average().orElseThrow())
        .isCloseTo(2 * 20 * 0.03 * 30 * 30, withinPercentage(3));
    assertThat(new ElasticPainter(model, ElasticQuantity.EXTENSION).clouds()).isEmpty();
  }
}
