package panta.scene.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import panta.lab.fit.Fitter;
import panta.lab.read.DataFile;
import panta.lab.viscometer.SweptCurve;
import panta.measure.Measure;
import panta.rheology.Flow;
import panta.rheology.Models;
import panta.rheology.Thermal;
import panta.scene.MaterialLibrary;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.scene.Scenes;
import panta.scene.SweepHint;
import panta.scene.known.Prediction;

/** Sweeps, and the known answers that are drawn through them. */
public class SweepTest {
  /** A small slit, whose flow rate is G h³ / 12μ. */
  public static final String SLIT =
      """
      known-answer: channel
      parameters: {drop: 1200}
      spacing: 0.000625
      duration: 0.2
      gravity: [0, 0]
      domain: {min: [0, 0], max: [0.005, 0.01], periodic: [x], pressure-drop: "= drop"}
      materials: {oil: {density: 900, flow: {model: newtonian, viscosity: 1}}}
      bodies: [{name: oil, material: oil, box: {min: [0, 0], max: [0.005, 0.01]}}]
      instruments:
        - {name: meter, flow-meter: {from: [0.003, 0], to: [0.003, 0.01]}}
        - {name: =middle, probe: {at: [0.003, 0.005]}}
        - {name: across, profile: {from: [0.003, 0], to: [0.003, 0.01]}}
      sweep: {vary: drop, values: [600, -2400], measure: flow-rate of meter}
      """;

  private static final Scene SCENE = SceneFiles.parse("slit", SLIT);

  private static Sweep sweep(String name, Double... values) {
    return new Sweep(
        SCENE,
        Variable.named(SCENE, name),
        List.of(values),
        List.of(new Observable.Final(Measure.FLOW_RATE, "meter")));
  }

  private static double known(Scene scene) {
    SweepHint hint = scene.sweepHint().orElseThrow();
    Observable reading = new Observable.Final(hint.measure(), hint.subject());
    return reading.known(scene).map(Prediction::value).orElse(Double.NaN);
  }

  private static Scene newtonian(String name, double viscosity) {
    Scene scene = Scenes.get(name);
    Flow flow = Flow.of(Models.named("newtonian"), Map.of("viscosity", viscosity));
    return scene.withMaterial(scene.material().withFlow(flow));
  }

  @Test
  void givesEachPointOnceAndTheSameOnAnyNumberOfThreads() {
    Sweep sweep = Sweep.suggested(SCENE).orElseThrow();
    List<SweepPoint> heard = new CopyOnWriteArrayList<>();
    try (SweepRun one = sweep.start(1, point -> {});
        SweepRun four = sweep.start(4, heard::add)) {
      List<SweepPoint> points = four.await();
      assertThat(points).isEqualTo(one.await()).containsExactlyInAnyOrderElementsOf(heard);
      assertThat(points.get(0).readings().get(0)).isCloseTo(5e-5, withinPercentage(3));
      assertThat(points.get(1).readings().get(0)).isCloseTo(-2e-4, withinPercentage(3));
      assertThat(points).allMatch(point -> point.warnings().isEmpty());
      assertThat(four.progress()).isEqualTo(1);
    }
  }

  @Test
  void aParameterReachesAnEditedMaterialAndWarnsIfThatIsReplaced() {
    Scene scene =
        SceneFiles.parse(
            "slit",
            SLIT.replace("{drop: 1200}", "{drop: 1200, mu: 1}")
                .replace("viscosity: 1}", "viscosity: = mu}"));
    Variable mu = Variable.named(scene, "mu");
    Scene denser = Variable.set(scene, Map.of("density", 1000.0));
    assertThat(new Sweep(denser, mu, List.of(4.0), List.of()).at(4).material())
        .isEqualTo(Variable.set(denser, Map.of("viscosity", 4.0)).material());

    Scene replaced = scene.withMaterial(scene.material().withName("other"));
    try (SweepRun run =
        new Sweep(replaced, mu, List.of(1.0, 2.0), List.of()).start(1, point -> {})) {
      assertThat(run.await(0).warnings()).singleElement().asString().contains("changes nothing");
    }
  }

  @Test
  void aPressureDropDrivesAnyDensityAlikeAndAFlowThatHasNotSettledSaysSo() {
    try (SweepRun run = sweep("density", 2000.0, 40000.0).start(1, point -> {})) {
      assertThat(run.await(0).readings().get(0)).isCloseTo(1e-4, withinPercentage(3));
      assertThat(run.await(1).warnings()).singleElement().asString().contains("still changing");
    }
  }

  @Test
  void aFlowSoSlowThatTheViscosityCapSetsItSaysSo() {
    Scene ketchup = SCENE.withMaterial(MaterialLibrary.builtIn().get("ketchup").material());
    Sweep slow = sweep("drop", 300.0);
    try (SweepRun run =
        new Sweep(ketchup, slow.variable(), slow.values(), slow.readings()).start(1, p -> {})) {
      assertThat(run.await(0).warnings()).singleElement().asString().contains("viscosity cap");
    }
  }

  @Test
  void cancellingEndsRunsThatWouldGoOnForEver() {
    Sweep brief = sweep("drop", 1000.0, 2000.0, 3000.0);
    SweepRun run =
        new Sweep(SCENE, brief.variable(), brief.values(), brief.readings(), 1e6).start(2, p -> {});
    run.close();
    assertThatThrownBy(() -> run.await(2)).isInstanceOf(CancellationException.class);
    assertThat(run.done(0)).isTrue();
  }

  @Test
  void aValueThatMakesNoSenseIsRefusedBeforeAnythingRuns() {
    assertThatThrownBy(() -> sweep("viscosity", 1.0, -1.0).start(1, point -> {}))
        .hasMessageContaining("viscosity must be above 0");
  }

  @Test
  void knownAnswersAreTheTextbooks() {
    assertThat(sweep("viscosity", 1.0, 4.0).known(0).orElseThrow().readings().get(40))
        .isCloseTo(2.5e-5, withinPercentage(0.01));
    double plug = 30 / (16000 * 0.005);
    double buckingham = Math.PI * 1e-8 * 16000 / 16 * (1 - 4 * plug / 3 + Math.pow(plug, 4) / 3);
    assertThat(known(Scenes.get("pipe-3d"))).isCloseTo(buckingham, withinPercentage(0.01));
    assertThat(known(Scenes.get("pipe").withParameter("pressure-drop", 2990))).isZero();
    double margules =
        4 * Math.PI * 5 * 3 * 0.008 / (1 / Math.pow(0.014, 2) - 1 / Math.pow(0.02, 2));
    assertThat(known(newtonian("cup-and-bob-3d", 5))).isCloseTo(margules, withinPercentage(0.01));
    assertThat(known(Scenes.get("ball-in-gel").withParameter("ball-density", 3300))).isZero();
  }

  @Test
  void theoryTakesTheFluidAtTheTemperatureThatItHas() {
    Scene cold = SCENE.withMaterial(SCENE.material().withThermal(new Thermal(1e-7, 0.1, 30)));
    assertThat(known(cold)).isCloseTo(1e-4 / Math.E, withinPercentage(0.01));
  }

  @Test
  void theoryKeepsSilentWhereItDoesNotHold() {
    assertThat(known(newtonian("falling-ball-3d", 0.001))).isNaN();
    assertThat(known(Scenes.get("ball-in-gel").withParameter("ball-density", 3350))).isNaN();
    assertThat(known(newtonian("slump-cone", 10))).isNaN();
    assertThat(known(Variable.set(Scenes.get("bostwick"), Map.of("yield-stress", 0.1)))).isNaN();
  }

  @Test
  void everyBuiltInSweepCanRun() {
    assertThat(Scenes.all())
        .filteredOn(scene -> scene.sweepHint().isPresent())
        .hasSizeGreaterThan(10)
        .allSatisfy(
            scene -> {
              Sweep sweep = Sweep.suggested(scene).orElseThrow();
              assertThat(sweep.at(sweep.values().get(0)).warnings()).isEmpty();
            });
  }

  @Test
  void aBobsTorquesGiveThePastesParametersBackInTheLab() {
    Sweep sweep = Sweep.suggested(Scenes.get("cup-and-bob")).orElseThrow();
    List<SweepPoint> points =
        sweep.values().stream()
            .map(spin -> new SweepPoint(0, spin, List.of(known(sweep.at(spin))), List.of(), null))
            .toList();
    var curve = DataFile.of(SweptCurve.csv(sweep, points), "cup.csv").read().curves().get(0);
    Map<String, Double> fitted =
        Fitter.fit(Models.named("bingham"), curve.points()).flow().values();
    assertThat(fitted.get("yield-stress")).isCloseTo(30, withinPercentage(0.5));
    assertThat(fitted.get("plastic-viscosity")).isCloseTo(2, withinPercentage(0.5));
    assertThat(SweptCurve.suits(sweep)).isTrue();
    Variable gap = Variable.named(sweep.scene(), "gap");
    assertThat(
            SweptCurve.suits(
                new Sweep(sweep.scene(), gap, List.of(0.005, 0.008), sweep.readings())))
        .isFalse();
  }
}
