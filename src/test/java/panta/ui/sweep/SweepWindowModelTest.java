package panta.ui.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.scene.Quality;
import panta.scene.Scenes;
import panta.scene.sweep.Variable;
import panta.sph.geometry.Vector;
import panta.ui.instrument.Trace;
import panta.ui.workbench.Experiment;
import panta.ui.workbench.SampleSetups;
import panta.ui.workbench.TestThread;
import panta.ui.workbench.Workbench;

/** Sweeps of a workbench, with no window. */
class SweepWindowModelTest {
  private final TestThread thread = new TestThread();
  private final Experiment pipe =
      Experiment.of(Scenes.get("pipe").withQuality(Quality.DRAFT).withDuration(0.01));
  private final Workbench bench = new Workbench(pipe, thread);
  private final SweepWindowModel model = bench.sweep();

  @BeforeEach
  void load() {
    bench.load(pipe);
  }

  @AfterEach
  void close() {
    bench.close();
  }

  private SweepResult finish() throws InterruptedException {
    model.start();
    thread.runUntil("it ends", () -> !model.runningProperty().get());
    return model.resultProperty().get();
  }

  @Test
  void aMeterThatTheUserPlacedIsReadAndSaidToStayBehind() throws InterruptedException {
    bench
        .instruments()
        .place(
            List.of(
                new Instrument.FlowMeter(
                    "mine", new Vector(0.005, 0, 0), new Vector(0.005, 0.02, 0))));
    model.ask("width", 0.02, 0.03, 2, new Trace(Measure.FLOW_RATE, "mine"));
    SweepResult result = finish();
    assertThat(result.points()).hasSize(2).allMatch(point -> point.readings().get(0) > 0);
    assertThat(result.doubts().get(0)).contains("stays where you put it");
  }

  @Test
  void aRangeThatMakesNoSenseRunsNothingAndKeepsTheLastPoints() throws InterruptedException {
    Trace flow = new Trace(Measure.FLOW_RATE, "meter");
    model.ask("pressure-drop", 4000, 8000, 2, flow);
    SweepResult first = finish();
    model.ask("width", -1, 0.02, 2, flow);
    assertThat(finish()).isSameAs(first);
    assertThat(model.problemProperty().get()).contains("width = -1");
  }

  @Test
  void cancellingStopsARunThatWouldNeverEnd() {
    model.ask(
        new SweepPlan("pressure-drop", List.of(8000.0), new Trace(Measure.FLOW_RATE, "meter"))
            .withStretch(1_000_000));
    model.start();
    assertThat(model.runningProperty().get()).isTrue();
    model.cancel();
    assertThat(model.runningProperty().get()).isFalse();
    assertThat(model.resultProperty().get().complete()).isFalse();
  }

  @Test
  void aMysteryFluidsOwnParametersCannotBeSwept() {
    assertThat(model.variables()).extracting(Variable::name).contains("yield-stress");
    bench.conceal(pipe.materials().get(0));
    assertThat(model.variables())
        .extracting(Variable::name)
        .containsExactly("pressure-drop", "width");
  }

  @Test
  void theHighestSpeedOfABallThatIsStoppedIsNotItsLast() throws InterruptedException {
    bench.load(
        Experiment.of(
            SampleSetups.puddle().withDuration(0.12), List.of(SampleSetups.oil("tar", 500))));
    model.ask(
        new SweepPlan("viscosity", List.of(500.0), new Trace(Measure.SPEED, "ball"))
            .withStatistic(SweepStatistic.HIGHEST));
    assertThat(finish().points().get(0).readings().get(0))
        .as("after a free fall of 2.5 cm")
        .isCloseTo(Math.sqrt(2 * 9.81 * 0.025), withinPercentage(10));
  }
}
