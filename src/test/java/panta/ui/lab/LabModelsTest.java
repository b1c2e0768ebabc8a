package panta.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import panta.lab.Point;
import panta.lab.fit.Fit;
import panta.lab.fit.Fitter;
import panta.lab.rheometer.Procedure;
import panta.render.chart.PlotFiles;
import panta.render.lab.MeasurementPlots;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.scene.MaterialLibrary;

/** The lab's view models, without a window. */
class LabModelsTest {
  private static final Background.Threads AT_ONCE =
      new Background.Threads(Runnable::run, Runnable::run);

  private static final List<Point> OIL =
      IntStream.rangeClosed(1, 9).mapToObj(i -> new Point(i, i == 9 ? 90 : 2 * i)).toList();

  private final List<String> errors = new ArrayList<>();
  private final DataModel data = new DataModel(AT_ONCE, errors::add);
  private final FitModel fits = new FitModel(AT_ONCE, errors::add);

  private Fit shown() {
    return fits.state().fit().orElseThrow();
  }

  @Test
  void aBadFileIsReportedAndChangesNothing() {
    DataModel.Choice before = data.choice();
    data.open(Path.of("no such file.csv"));
    data.paste("no numbers here");
    assertThat(errors).hasSize(2);
    assertThat(data.choice()).isSameAs(before);
  }

  @Test
  void anOutlierCanBeLeftOutByItselfOrByTheRange() {
    fits.setPoints(OIL);
    assertThat(shown().flow().type().name()).isNotEqualTo("newtonian");
    fits.toggle(8);
    assertThat(shown().flow().values().get("viscosity")).isCloseTo(2, withinPercentage(1e-3));
    fits.useEveryPoint();
    fits.setRange(2, 8);
    assertThat(shown().points()).hasSize(7);
    assertThat(shown().flow().type().name()).isEqualTo("newtonian");
    fits.setRange(2.1, 2.2);
    assertThat(fits.state().fit()).isEmpty();
  }

  @Test
  void heldValuesThatAModelRefusesAreExplainedAndTakenBack() {
    ModelType grains = Models.named("wyart-cates");
    fits.setPoints(OIL);
    fits.fix(grains, "frictionless-jamming", OptionalDouble.of(0.6));
    fits.fix(grains, "volume-fraction", OptionalDouble.of(0.7));
    assertThat(errors).singleElement().asString().contains("volume-fraction");
    assertThat(shown().freeParameters()).isEqualTo(5);
  }

  @Test
  void aTypedFormulaJoinsTheRankingAndOneThatCannotBeUsedLeavesIt() {
    List<String> errors = new ArrayList<>();
    FitModel fits = new FitModel(AT_ONCE, errors::add);
    fits.setPoints(OIL);
    fits.setFormula("stress = k * rate");
    assertThat(fits.state().fit().orElseThrow().flow().type().title())
        .isEqualTo("stress = k * rate");
    fits.setFormula("stress = k * rate * (5000 - rate)");
    assertThat(errors).singleElement().asString().contains("negative from a shear rate of 5000");
    assertThat(fits.state().fits())
        .isNotEmpty()
        .allMatch(fit -> fit.flow().type().formula().isEmpty());
  }

  @Test
  void onlyTheLatestRequestIsAnswered() {
    Queue<Runnable> waiting = new ArrayDeque<>();
    Background background = new Background(new Background.Threads(Runnable::run, waiting::add));
    List<Integer> answers = new ArrayList<>();
    background.run(() -> 1, answers::add, failure -> {});
    background.run(() -> 2, answers::add, failure -> {});
    waiting.forEach(Runnable::run);
    assertThat(answers).containsExactly(2);
  }

  @Test
  void anAttemptStartsWorseThanTheBestFitAndItsSlidersReachIt() {
    List<Point> points = data.choice().curve().points();
    for (Fit best : Fitter.fitAll(points)) {
      Attempt attempt = Attempt.at(best);
      assertThat(Fit.rmsLog10(attempt.flow().model(), points))
          .isStrictlyBetween(best.rmsLog10(), best.rmsLog10() + 0.4);
    }
    Fit best = Fitter.fitAll(points).get(0);
    assertThat(Attempt.at(best).sliders())
        .allSatisfy(s -> assertThat(best.flow().values().get(s.key())).isBetween(s.min(), s.max()));
  }

  @Test
  void theGapShowsTheMeasurementItself() {
    Flow flow = Flow.typical(Models.named("maxwell")).with("relaxation-time", 0.2);
    RheometerModel model =
        new RheometerModel(new Material("putty", 1000, 0, flow, null, null), AT_ONCE, errors::add);
    model.procedureProperty().set(Procedure.RELAXATION);
    GapMotion end = GapMotion.at(model.resultProperty().getValue(), 1);
    assertThat(end.pull()).isCloseTo(Math.exp(-1), within(1e-3));
    model.procedureProperty().set(Procedure.CREEP);
    RheometerModel.Result creep = model.resultProperty().getValue();
    assertThat(GapMotion.at(creep, 1).travel() / GapMotion.at(creep, 0.5).travel())
        .isCloseTo(0.5, within(0.01));
  }

  @Test
  void everyExperimentsPlotsExportTheirNumbers() {
    Material ketchup = MaterialLibrary.builtIn().get("ketchup").material();
    for (Procedure procedure : Procedure.values()) {
      var measurement = procedure.experiment(Map.of()).run(ketchup);
      assertThat(PlotFiles.csv(new MeasurementPlots(procedure, measurement).all()).lines())
          .as(procedure.title())
          .hasSizeGreaterThan(measurement.rows());
    }
  }
}
