package panta.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static panta.ui.workbench.SampleSetups.oil;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import panta.measure.Instrument;
import panta.rheology.Elasticity;
import panta.rheology.Material;
import panta.scene.MaterialLibrary;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.scene.Scenes;
import panta.scene.live.RunState;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.ui.instrument.InstrumentSet;

/** The workbench and the choices made on it, with no window. */
class WorkbenchTest {
  private final TestThread thread = new TestThread();
  private final Experiment puddle = Experiment.of(SampleSetups.puddle());
  private final Workbench bench = new Workbench(puddle, thread);
  private final Playback playback = bench.playback();
  private final List<String> said = new ArrayList<>();
  private final WorkbenchActions actions = new WorkbenchActions(bench, said::add);
  private final AtomicLong nanos = new AtomicLong();
  private boolean compiling;
  private final PlaybackTuner tuner =
      new PlaybackTuner(bench, said::add, nanos::get, () -> compiling);

  @BeforeEach
  void load() {
    bench.load(puddle);
  }

  @AfterEach
  void close() {
    bench.close();
  }

  @Test
  void anEditReachesTheCurvesAndTheTankWithoutRestartingIt() throws InterruptedException {
    finish(playback.playTo(0.05));
    Material thicker = withConsistency(9);
    bench.materialProperty().set(thicker);

    thread.runUntil("the tank has it", () -> inTank(0).equals(thicker));
    assertThat(bench.curves().materials()).containsExactly(thicker);
    assertThat(playback.state().time()).isEqualTo(0.05);
  }

  @Test
  void aRunThatIsHiddenWhileItStartsPlaysWhenItComesBack() throws InterruptedException {
    bench.load(puddle);
    playback.play();
    playback.setActive(false);
    playback.setActive(true);

    thread.runUntil("it has played", () -> playback.state().time() > 0.05);
    assertThat(playback.state().failures()).isEmpty();
  }

  @Test
  void aWholeDragIsOneStepToUndoAndRedo() throws InterruptedException {
    List.of(3.0, 4.0, 5.0).forEach(value -> bench.materialProperty().set(withConsistency(value)));
    bench.editFinished();

    bench.undo();
    assertThat(bench.experiment()).isEqualTo(puddle);
    assertThat(bench.canUndoProperty().get()).isFalse();
    bench.redo();
    thread.runUntil("the tank has it again", () -> inTank(0).equals(withConsistency(5)));
    assertThat(bench.materialProperty().get()).isEqualTo(withConsistency(5));
  }

  @Test
  void undoTakesBackAGhostAndASceneButNotAQuality() {
    bench.materialProperty().set(withConsistency(7));
    bench.editFinished();
    bench.curves().pin();
    actions.chooseQuality(Quality.DRAFT);
    actions.chooseScene(Scenes.get("slump"));

    bench.undo();
    assertThat(bench.materialProperty().get()).isEqualTo(withConsistency(7));
    assertThat(bench.curves().ghosts()).hasSize(1);
    bench.undo();
    assertThat(bench.curves().ghosts()).isEmpty();
    assertThat(bench.experiment().scene().quality()).isEqualTo(Quality.DRAFT);
  }

  @Test
  void aNewSceneBringsItsOwnMaterialUnlessTheUsersIsKept() {
    actions.chooseMaterial(oil("oil", 3));
    actions.chooseScene(Scenes.get("slump"));
    assertThat(bench.experiment().asWritten()).isTrue();

    actions.putInTank(oil("gel", 4), MeasuredPoints.of(new double[] {1}, new double[] {4}));
    actions.chooseScene(Scenes.get("dam-break"));
    assertThat(bench.experiment().materials()).containsExactly(oil("gel", 4));
    assertThat(bench.work().measured().stresses()).containsExactly(4.0);
  }

  @Test
  void theSwitchTo3dTakesTheUsersMaterialAlong() {
    actions.chooseQuality(Quality.DRAFT);
    actions.chooseScene(Scenes.get("slump"));
    actions.chooseMaterial(oil("oil", 3));
    actions.switchDimensions();

    assertThat(bench.experiment().scene().name()).isEqualTo("slump-3d");
    assertThat(bench.experiment().materials()).containsExactly(oil("oil", 3));
  }

  @Test
  void aScenesSliderReachesTheMaterialThatIsAFormulaOfIt() {
    String text =
        """
        parameters: {mu: 1}
        spacing: 0.01
        duration: 0.1
        domain: {min: [0, 0], max: [0.1, 0.1]}
        materials: {oil: {density: 900, flow: {model: newtonian, viscosity: = mu}}}
        bodies: [{material: oil, box: {min: [0, 0], max: [0.1, 0.04]}}]
        """;
    Scene scene = SceneFiles.parse("oil", text);
    bench.load(Experiment.of(scene));
    bench.setParameter("mu", 3);
    assertThat(bench.tanks().get(0).material())
        .isEqualTo(scene.withParameter("mu", 3).material())
        .isNotEqualTo(scene.material());
  }

  @Test
  void theUsersInstrumentsGoTo3dAndBack() {
    actions.chooseQuality(Quality.DRAFT);
    Scene slump = Scenes.get("slump").withQuality(Quality.DRAFT);
    Box flat = slump.world().domain().box();
    List<Instrument> placed =
        List.of(
            new Instrument.Probe("probe", flat.center()),
            new Instrument.FlowMeter("meter", flat.min(), flat.max()),
            Instrument.Gauge.on("block"));
    InstrumentSet set = InstrumentSet.of(placed, slump.world());
    bench.load(Experiment.of(slump), MeasuredPoints.NONE, set);

    actions.switchDimensions();
    Vector middle = bench.experiment().scene().world().domain().box().center();
    Instrument.Probe probe =
        (Instrument.Probe) bench.work().instruments().named("probe").orElseThrow();
    assertThat(probe.at().minus(middle).length()).isLessThan(1e-9);
    actions.switchDimensions();
    assertThat(bench.work().instruments()).isEqualTo(set);
  }

  @Test
  void theSolidsPlotsComeAndGoWithElasticity() {
    Material fluid = bench.materialProperty().get();
    bench.materialProperty().set(fluid.withElasticity(new Elasticity(1e4, 0.3, 0.1, 1)));
    assertThat(bench.plotsProperty().get()).isEqualTo(WorkbenchPart.SOLID_PLOTS);
    bench.materialProperty().set(fluid);
    assertThat(bench.plotsProperty().get()).isEqualTo(WorkbenchPart.CURVES);
  }

  @Test
  void onlyWhatTheUserMadeCountsAsWork() {
    MaterialLibrary library = MaterialLibrary.builtIn();
    actions.chooseMaterial(library.get("honey").material());
    assertThat(bench.work().original(library)).isFalse();
    bench.materialProperty().set(bench.materialProperty().get().withDensity(1234));
    assertThat(bench.work().original(library)).isTrue();
  }

  @Test
  void anInactiveRunRestsAndThenPlaysOn() throws InterruptedException {
    playback.speedProperty().set(0.001);
    playback.play();
    thread.runUntil("it plays", () -> playback.state().playing());
    playback.setActive(false);
    thread.runUntil("it rests", () -> playback.state().phase() == RunState.Phase.PAUSED);
    playback.setActive(true);
    thread.runUntil("it plays on", () -> playback.state().playing());
    assertThat(playback.state().time()).isLessThan(0.3);
  }

  @Test
  void computingAheadRecordsTheWholeSceneThenPlaysIt() throws InterruptedException {
    playback.speedProperty().set(0.1);
    playback.computeAll();
    thread.runUntil("it plays", () -> playback.state().playing() || playback.ended());
    assertThat(playback.state().recordedUntil()).isEqualTo(0.3);
  }

  @Test
  void startingAgainKeepsWhatWasComputedAheadUntilItIsEdited() throws InterruptedException {
    finish(playback.computeAhead(0.1));
    playback.reset();
    finish(playback.playTo(0));
    assertThat(playback.state().recordedUntil()).isEqualTo(0.1);

    bench.materialProperty().set(withConsistency(9));
    playback.reset();
    finish(playback.playTo(0));
    assertThat(playback.state().recordedUntil()).isZero();
  }

  @Test
  void aSlowComputerGetsALowerQualityAndIsToldSo() {
    report(0.35, 1);
    assertThat(bench.experiment().scene().quality()).isEqualTo(Quality.NORMAL);
    report(0.35, 3);
    assertThat(bench.experiment().scene().quality()).isEqualTo(Quality.DRAFT);
    assertThat(said).singleElement().asString().contains("draft");
  }

  @Test
  void theSpeedIsNotJudgedWhileJavaWarmsUp() {
    compiling = true;
    report(0.35, 10);
    compiling = false;
    report(2, 5);
    assertThat(said).isEmpty();
  }

  @Test
  void aComputedRunIsThereOnComingBackIfMemoryAllows() throws InterruptedException {
    Experiment other = puddle.withMaterial(0, oil("oil", 3));
    for (long budget : new long[] {100 << 20, 1 << 20}) {
      playback.keepRuns(budget);
      finish(playback.playTo(0.05));
      bench.load(other);
      bench.load(puddle);
      thread.runUntil("it is back", () -> !playback.state().frames().isEmpty());
      assertThat(playback.state().time()).isZero();
      assertThat(playback.state().recordedUntil()).isEqualTo(budget > 1 << 20 ? 0.05 : 0);
    }
  }

  @Test
  void aTitleNamesWhatIsInTheTanks() {
    Scene golf = Scenes.get("golf-cornstarch");
    assertThat(SceneTitles.of(Experiment.of(golf))).isEqualTo(golf.title());
    assertThat(SceneTitles.of(Experiment.of(golf, List.of(golf.material(), oil("oil", 1)))))
        .isEqualTo("Golf ball into cornstarch and oil");
    assertThat(SceneTitles.of(Experiment.of(golf, List.of(oil("olive-oil", 1)))))
        .isEqualTo("Golf ball into olive oil");
  }

  @Test
  void aChosenQualityThatIsTooHeavyIsKeptAndComputedAhead() throws InterruptedException {
    actions.chooseQuality(Quality.NORMAL);
    report(0.01, 5);
    thread.runUntil("all is computed", () -> playback.state().recordedUntil() == 0.3);
    assertThat(bench.experiment().scene().quality()).isEqualTo(Quality.NORMAL);
    assertThat(said).singleElement().asString().contains("computed first");
  }

  @Test
  void aRunThatKeepsUpOrHasBeenTouchedIsLeftAlone() {
    report(2, 5);
    bench.materialProperty().set(withConsistency(3));
    report(0.01, 5);
    assertThat(said).isEmpty();
  }

  @Test
  void theStatusOwnsUpToSlowPlaybackAndToFailure() {
    RunState slow = playing(0.25);
    assertThat(RunStatus.describe(slow, false)).contains("only 0.25×");
    RunState failed =
        new RunState(RunState.Phase.PAUSED, List.of(), 0, 0, 1, 0, 1, 0, Map.of(1, "Too stiff."));
    Experiment two = Experiment.of(SampleSetups.puddle(), List.of(oil("thin", 1), oil("thick", 9)));
    assertThat(RunStatus.failures(failed, two))
        .contains("Thick", "Too stiff.")
        .doesNotContain("Thin");
  }

  /** Tells the pacer, once a second, of a solver that manages some share of real time. */
  private void report(double speed, int seconds) {
    for (int second = 0; second < seconds; second++) {
      nanos.addAndGet(1_000_000_000L);
      tuner.observe(playing(speed));
    }
  }

  private static RunState playing(double speed) {
    return new RunState(RunState.Phase.PLAYING, List.of(), 0.1, 0.1, 1, speed, speed, 0, Map.of());
  }

  private Material withConsistency(double value) {
    Material syrup = puddle.materials().get(0);
    return syrup.withFlow(syrup.flow().with("consistency", value));
  }

  private Object inTank(int tank) {
    List<Frame> frames = playback.state().frames();
    return frames.isEmpty() ? "nothing yet" : frames.get(tank).world().materials().get(0);
  }

  private void finish(CompletableFuture<Boolean> goal) throws InterruptedException {
    thread.runUntil("the errand ends", goal::isDone);
    assertThat(goal.join()).isTrue();
  }
}
