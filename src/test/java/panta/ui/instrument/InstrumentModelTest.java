package panta.ui.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import panta.measure.Colouring;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.render.chart.Series;
import panta.render.tank.Aid;
import panta.render.tank.FieldRanges;
import panta.render.tank.Pixels;
import panta.render.tank.StyledFrame;
import panta.render.tank.TankPainter;
import panta.render.tank.TankStyle;
import panta.render.tank.overlay.Notes;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.scene.Scenes;
import panta.scene.live.Moment;
import panta.sph.Frame;
import panta.sph.Solver;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.text.BadInputException;
import panta.ui.plot.ProbeMark;
import panta.ui.workbench.Experiment;
import panta.ui.workbench.SampleSetups;
import panta.ui.workbench.TestThread;
import panta.ui.workbench.Variation;
import panta.ui.workbench.Workbench;

/** Instruments on a workbench, with no window. */
class InstrumentModelTest {
  /** Steady flow between walls: u = g y (h − y) / 2ν, and Q = g h³ / 12ν. */
  static final Scene SLIT =
      SceneFiles.parse(
          "slit",
          """
      format: 1
      title: Slit
      dimensions: 2
      parameters:
        push: {value: 4, min: 0, max: 20, unit: m/s2}
        gap: {value: 0.02, min: 0.01, max: 0.04, unit: m}
      spacing: "= gap / 14"
      duration: 0.2
      gravity: ["= push", 0]
      domain: {min: [0, 0], max: ["= gap / 2", "= gap"], periodic: [x]}
      materials:
        oil: {density: 1000, flow: {model: newtonian, viscosity: 10}}
      bodies:
        - {name: oil, material: oil, box: {min: [0, 0], max: ["= gap / 2", "= gap"]}}
      """);

  private static final Instrument METER =
      new Instrument.FlowMeter("meter", new Vector(0.005, 0, 0), new Vector(0.005, 0.02, 0));
  private static final Instrument PROBE =
      new Instrument.Probe("probe", new Vector(0.005, 0.005, 0));
  private static final Trace FLOW = new Trace(Measure.FLOW_RATE, "meter");

  private final TestThread thread = new TestThread();
  private final Workbench bench = new Workbench(Experiment.of(SLIT), thread);
  private final InstrumentModel model = bench.instruments();

  @AfterEach
  void close() {
    bench.close();
  }

  private void run(Experiment experiment) throws InterruptedException {
    bench.load(experiment);
    toTheEnd();
  }

  private void toTheEnd() throws InterruptedException {
    CompletableFuture<Boolean> done = bench.playback().computeAhead(bench.playback().duration());
    thread.runUntil("it is computed", done::isDone);
    show(bench.playback().duration());
  }

  private void show(double time) throws InterruptedException {
    bench.playback().pause();
    bench.playback().seek(time);
    thread.runUntil(
        "it is read",
        () ->
            Math.abs(bench.playback().state().time() - time) < 0.04
                && bench.playback().state().time() <= time
                && model.logbook().time() == bench.playback().state().time()
                && model.logbook().complete()
                && model.traces().stream()
                    .allMatch(trace -> model.logbook().now(0, trace.subject()).isPresent()));
  }

  private static double flowRate(double push, double gap) {
    return push * Math.pow(gap, 3) / (12 * 0.01);
  }

  @Test
  void anInstrumentPlacedAfterTheRunReadsItsPastAndFollowsTheTimeline()
      throws InterruptedException {
    run(Experiment.of(SLIT));
    model.place(List.of(METER, PROBE));
    show(0.2);
    assertThat(model.logbook().now(0, FLOW)).isCloseTo(flowRate(4, 0.02), withinPercentage(3));
    Series line = new ReadingFigures(model).overTime().get(0).series().get(0);
    assertThat(line.x()).startsWith(0).endsWith(0.2).hasSizeGreaterThan(4);
    assertThat(line.y()[line.y().length - 1]).as("in cm²/s").isCloseTo(2.67, withinPercentage(3));
    assertThat(model.readouts(0).apply(bench.playback().state().frames().get(0)).get(0))
        .singleElement()
        .asString()
        .matches("Flow rate 2\\.[67]\\d? cm²/s");
    ProbeMark mark = bench.curves().probes().get(0);
    assertThat(mark.stress()).isCloseTo(1000 * 4 * 0.005, withinPercentage(5));
    assertThat(mark.stress() / mark.shearRate()).isCloseTo(10, withinPercentage(1));

    show(0);
    assertThat(model.logbook().now(0, FLOW)).isZero();
    assertThat(new ReadingFigures(model).overTime().get(0).series().get(0).x()).containsExactly(0);
    bench.undo();
    assertThat(model.set()).isEqualTo(InstrumentSet.NONE);
  }

  @Test
  void oneMeterSpansEveryTankWhateverItsGap() throws InterruptedException {
    bench.load(Experiment.of(SLIT, SLIT.material(), new Variation("gap", List.of(0.02, 0.03))));
    model.place(List.of(METER));
    toTheEnd();
    assertThat(model.logbook().now(0, FLOW)).isCloseTo(flowRate(4, 0.02), withinPercentage(3));
    assertThat(model.logbook().now(1, FLOW)).isCloseTo(flowRate(4, 0.03), withinPercentage(3));
    assertThat(new ReadingFigures(model).overTime().get(0).series())
        .extracting(Series::name)
        .containsExactly("Gap 0.02 m", "Gap 0.03 m");

    bench.materialProperty().set(SampleSetups.oil("thin", 5));
    thread.runUntil(
        "both tanks have it",
        () ->
            bench.playback().state().frames().stream()
                .allMatch(frame -> frame.material(0).name().equals("thin")));
  }

  @Test
  void aParameterRestartsTheSceneWithItsInstrumentsAndABadOneChangesNothing()
      throws InterruptedException {
    bench.load(Experiment.of(SLIT));
    model.place(List.of(METER));
    assertThatThrownBy(() -> bench.setParameter("gap", -1)).isInstanceOf(BadInputException.class);
    assertThat(bench.experiment().scene()).isEqualTo(SLIT);
    bench.setParameter("gap", 0.01);
    toTheEnd();
    assertThat(model.logbook().now(0, FLOW)).isCloseTo(flowRate(4, 0.01), withinPercentage(3));
    bench.undo();
    assertThat(model.set().instruments()).containsExactly(METER);
  }

  @Test
  void aMysteryFluidShowsNoCurveStressOrViscosityUntilItIsRevealed() {
    bench.load(Experiment.of(SLIT));
    model.place(List.of(PROBE));
    bench.display().colouringProperty().set(Colouring.VISCOSITY);
    bench.conceal(SLIT.material());
    assertThat(bench.curves().materials()).isEmpty();
    assertThat(bench.display().style().colouring()).isEqualTo(Colouring.MATERIAL);
    assertThat(model.subjects().stream().flatMap(subject -> model.choices(subject).stream()))
        .extracting(trace -> trace.measure().word())
        .contains("speed", "pressure")
        .noneMatch(word -> word.matches(".*(viscosity|stress|yielded).*"));
    assertThat(model.traces())
        .extracting(Trace::measure)
        .containsExactly(Measure.SPEED, Measure.SHEAR_RATE);
    bench.reveal();
    assertThat(bench.curves().materials()).containsExactly(SLIT.material());
  }

  @Test
  void theBallsDepthCountsFromTheSurfaceAndAnEditDropsWhatWasReadAfterIt()
      throws InterruptedException {
    run(Experiment.of(SampleSetups.puddle()));
    Series depth = new ReadingFigures(model).overTime().get(0).series().get(0);
    assertThat(depth.y()[0]).as("in cm").isCloseTo(-2.5, within(0.1));
    show(0.05);
    bench.materialProperty().set(SampleSetups.oil("tar", 500));
    toTheEnd();
    Series stopped = new ReadingFigures(model).overTime().get(0).series().get(0);
    assertThat(Arrays.stream(stopped.y()).max().orElseThrow())
        .isLessThan(Arrays.stream(depth.y()).max().orElseThrow() / 2);
  }

  @Test
  void aLongLogIsThinnedButKeepsItsPeak() {
    try (Solver solver = new Solver(SLIT.world(), 1)) {
      Frame still = solver.frame();
      solver.advanceTo(0.01);
      Frame moving = solver.frame();
      List<Moment> moments =
          IntStream.range(0, ReadingLog.MOST + 30)
              .mapToObj(
                  time ->
                      new Moment(time - (time == 7 ? 0.9 : 0), List.of(time == 6 ? moving : still)))
              .toList();
      ReadingLog log = new ReadingLog(METER, 0);
      log.catchUp(moments, List.of(Measure.FLOW_RATE), () -> false);
      assertThat(log.upTo(moments.get(moments.size() - 1)))
          .hasSize(ReadingLog.MOST)
          .anyMatch(entry -> entry.readings().get(Measure.FLOW_RATE) > 0);
    }
  }

  @Test
  void aReadingOfTheTanksOwnCanBeTakenOffBesideAProfileLine() {
    bench.load(Experiment.of(SLIT));
    model.place(List.of(new Instrument.ProfileLine("line", Vector.ZERO, new Vector(0, 0.02, 0))));
    Trace peak = new Trace(Measure.PEAK_SHEAR_RATE, "");
    assertThat(model.traces()).contains(peak);
    model.toggle(peak);
    assertThat(model.traces())
        .doesNotContain(peak)
        .contains(new Trace(Measure.SPEED, ""), new Trace(Measure.SPEED, "line"));
  }

  @Test
  void aNewLineCrossesThePassageThatItIsDroppedIn() {
    try (Solver slit = new Solver(SLIT.world(), 1);
        Solver bottle =
            new Solver(Scenes.get("ketchup-bottle").withQuality(Quality.DRAFT).world(), 1)) {
      assertThat(TankPlaces.across(slit.frame(), new Vector(0.005, 0.007, 0)))
          .isEqualTo(TankPlaces.of(METER));
      Box ketchup = bottle.frame().body("rested").orElseThrow().extent();
      List<Vector> neck =
          TankPlaces.across(bottle.frame(), new Vector(ketchup.center().x(), ketchup.min().y(), 0));
      assertThat(neck.get(1).y()).isEqualTo(neck.get(0).y());
      assertThat(neck.get(1).x() - neck.get(0).x()).isBetween(0.01, ketchup.size().x());
    }
  }

  @Test
  void arrowsAndStreamlinesAreDrawnOnlyWhereSomethingMoves() {
    try (Solver solver = new Solver(SLIT.world(), 1)) {
      Frame still = solver.frame();
      solver.advanceTo(0.02);
      for (Aid aid : List.of(Aid.ARROWS, Aid.STREAMLINES)) {
        assertThat(overlaid(still, aid)).isZero();
        assertThat(overlaid(solver.frame(), aid)).isGreaterThan(500);
      }
    }
  }

  /** How many pixels an aid covers. */
  private static long overlaid(Frame frame, Aid aid) {
    Pixels pixels = new Pixels(200, 300);
    TankPainter.paintOverlay(
        pixels,
        new StyledFrame(
            frame,
            TankStyle.PLAIN.withScale(0).withAids(Set.of(aid)),
            Notes.NONE,
            new FieldRanges(),
            200,
            300));
    return Arrays.stream(pixels.values()).filter(pixel -> pixel != 0).count();
  }
}
