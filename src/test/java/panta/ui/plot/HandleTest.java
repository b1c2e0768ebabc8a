package panta.ui.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import panta.render.chart.Axis;
import panta.render.chart.ChartStyle;
import panta.render.chart.CurveQuantity;
import panta.render.chart.Mark;
import panta.render.chart.Plot;
import panta.render.chart.PlotFiles;
import panta.render.chart.Series;
import panta.rheology.Elasticity;
import panta.rheology.Flow;
import panta.rheology.InvalidParameterException;
import panta.rheology.Material;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.rheology.Parameter;
import panta.rheology.Thermal;

/** Handles and axis ranges, without a window. */
class HandleTest {
  private final CurveModel model = new CurveModel();

  private void show(Flow flow) {
    model.setMaterials(List.of(new Material("sauce", 1000, 0, flow, null, null)));
  }

  @Test
  void draggingAnyHandleOfAnyModelToWhereAnotherValuePutsItFindsThatValue() {
    int handles = 0;
    for (boolean log : List.of(true, false)) {
      model.logarithmicProperty().set(log);
      for (ModelType type : Models.all()) {
        Flow flow = Flow.typical(type);
        show(flow);
        for (CurveQuantity quantity : CurveQuantity.values()) {
          Plot plot = CurveFigure.of(model, quantity);
          for (Handle handle : Handle.of(flow, quantity, false)) {
            Flow wanted = flow.with(handle.parameter().key(), 1.2 * handle.value(flow));
            double rate = handle.rate(wanted, plot.x());
            Point2D target =
                new Point2D(
                    plot.x().fraction(rate),
                    plot.y().fraction(quantity.of(rate, handle.stress(wanted, plot.x()))));
            assertThat(handle.value(handle.dragged(flow, plot, target)))
                .as("%s of %s on %s, log %s", handle.parameter().key(), type.name(), quantity, log)
                .isCloseTo(handle.value(wanted), withinPercentage(1));
            handles++;
          }
        }
      }
    }
    assertThat(handles).isGreaterThan(60);
  }

  @Test
  void axesStayStillWhileACurveMovesWithinThemAndGrowWhenItLeaves() {
    Flow flow = Flow.typical(Models.named("bingham"));
    model.logarithmicProperty().set(false);
    show(flow);
    Axis before = CurveFigure.of(model, CurveQuantity.STRESS).y();
    show(flow.with("yield-stress", 2));
    assertThat(CurveFigure.of(model, CurveQuantity.STRESS).y()).isEqualTo(before);
    show(flow.with("yield-stress", 500));
    assertThat(CurveFigure.of(model, CurveQuantity.STRESS).y().high()).isGreaterThan(550);

    Axis held = CurveFigure.of(model, CurveQuantity.STRESS).y();
    Axis other = CurveFigure.of(model, CurveQuantity.VISCOSITY).y();
    model.viewport().hold(CurveQuantity.STRESS);
    show(flow.with("yield-stress", 5000));
    assertThat(CurveFigure.of(model, CurveQuantity.STRESS).y()).isEqualTo(held);
    assertThat(CurveFigure.of(model, CurveQuantity.VISCOSITY).y().high())
        .isGreaterThan(other.high());
  }

  @Test
  void plotsOfExtremeMaterialsCanBeDrawnAtAnyZoom() {
    Random random = new Random(3);
    for (int trial = 0; trial < 60; trial++) {
      Flow flow = Flow.typical(Models.all().get(trial % Models.all().size()));
      for (Parameter parameter : flow.type().parameters()) {
        double[] ends = {0, 1e-25, parameter.min(), parameter.max(), parameter.ceiling()};
        try {
          flow = flow.with(parameter.key(), ends[random.nextInt(ends.length)]);
        } catch (InvalidParameterException refused) {
          assertThat(refused.getMessage()).isNotBlank();
        }
      }
      Material material =
          new Material(
              "odd",
              1000,
              0,
              flow,
              new Elasticity(1e9, 0.49, random.nextInt(2), random.nextInt(2)),
              new Thermal(0, 10 * random.nextInt(2), 20));
      model.setMaterials(List.of(material));
      model.logarithmicProperty().set(random.nextBoolean());
      double left = 6 * random.nextDouble() - 3;
      model.look(
          view -> view.show(CurveQuantity.STRESS, left, left + 4 * random.nextDouble(), 0, 1));
      List<Plot> plots =
          List.of(
              CurveFigure.of(model, CurveQuantity.STRESS),
              CurveFigure.of(model, CurveQuantity.VISCOSITY),
              SolidFigures.strain(List.of(material), material, 0),
              SolidFigures.heat(List.of(material), material, -40, 100));
      assertThat(PlotFiles.svg(plots, ChartStyle.LIGHT, 100 + 10 * trial, 400))
          .as(flow.toString())
          .doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void hiddenCurvesLeaveTheMeasuredPointsAndTheirRange() {
    show(Flow.typical(Models.named("casson")));
    model.setMeasured(new double[] {1, 10}, new double[] {30, 50});
    model.curvesProperty().set(false);
    Plot plot = CurveFigure.of(model, CurveQuantity.VISCOSITY);
    assertThat(plot.series())
        .singleElement()
        .satisfies(points -> assertThat(points.y()).containsExactly(30, 5));
    assertThat(plot.marks())
        .contains(new Mark.Caution(10, Double.POSITIVE_INFINITY, "not measured"));
  }

  @Test
  void solidUnloadsParallelToItsLoadingAndKeepsADent() {
    Elasticity elasticity = new Elasticity(3e5, 0.25, 0.1, 0.4);
    Material solid = new Material("clay", 1000, 0, null, elasticity, null);
    List<Series> paths = SolidFigures.strain(List.of(solid), solid, 0).series();
    double top = Math.sqrt(2) * 1.2e5 * 0.1;
    assertThat(paths.get(0).x()).containsExactly(0, 0.1, 0.5, 0.5);
    assertThat(paths.get(0).y()).containsExactly(new double[] {0, top, top, 0}, within(1e-6));
    assertThat(paths.get(1).x()[0] - paths.get(1).x()[1]).isCloseTo(0.1, within(1e-12));
    assertThat(paths.get(1).x()[1]).isPositive();
  }
}
