package panta.lab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import panta.lab.Datum;
import panta.lab.TestData;
import panta.lab.TestKind;
import panta.lab.fit.Estimate;
import panta.lab.fit.TestFit;
import panta.lab.read.Corrections;
import panta.lab.read.DataFile;
import panta.lab.rheometer.AmplitudeSweep;
import panta.lab.rheometer.Creep;
import panta.lab.rheometer.FlowSweep;
import panta.lab.rheometer.Oscillation;
import panta.lab.rheometer.RateStep;
import panta.lab.rheometer.Relaxation;
import panta.lab.rheometer.RheometerExperiment;
import panta.rheology.Material;
import panta.rheology.Thermal;
import panta.scene.MaterialFiles;
import panta.text.Yaml;

/** Known values come back from made-up tests with 2% of noise, and with no guess. */
class StudyTest {
  private static final double NOISE = 0.02;
  private static final String TWO_MODES =
      "modes: [{viscosity: 20, relaxation-time: 2}, {viscosity: 1.5, relaxation-time: 0.03}]";
  private static final Map<String, Double> THEIR_VALUES =
      Map.of(
          "viscosity", 20.0, "relaxation-time", 2.0, "viscosity-2", 1.5, "relaxation-time-2", 0.03);

  private final Random random = new Random(Long.getLong("panta.seed", 4));

  /** Through the virtual rheometer's own file, as a student's unknown sample goes. */
  private NamedTest measured(String flow, RheometerExperiment experiment, TestKind kind) {
    Material material =
        MaterialFiles.material("a", Yaml.parse("{density: 1000, flow: {" + flow + "}}", "a"));
    String csv = experiment.run(material).withNoise(NOISE, random.nextLong()).toCsv();
    return NamedTest.of(
        "a.csv", DataFile.of(csv, "a.csv").read(Corrections.NONE).with(kind).of(kind).get(0));
  }

  private NamedTest made(
      TestKind kind, double from, double to, DoubleUnaryOperator y, DoubleUnaryOperator z) {
    List<Datum> values = new ArrayList<>();
    for (int i = 0; i <= 30; i++) {
      double x = from * Math.pow(to / from, i / 30.0);
      values.add(
          new Datum(
              x,
              y.applyAsDouble(x) * Math.exp(NOISE * random.nextGaussian()),
              z.applyAsDouble(x) * Math.exp(NOISE * random.nextGaussian()),
              i + 2));
    }
    return new NamedTest("a.csv", "A", "", TestData.of(kind, values), List.of());
  }

  private static Study study(NamedTest... tests) {
    return Study.of(List.of(tests), Plan.of(Plan.Aim.FIT));
  }

  /** Each true value is near its estimate, and within twice the interval's reach of it. */
  private static void assertRecovers(
      TestFit fit, String model, Map<String, Double> truth, double percent) {
    assertThat(fit.model().name()).isEqualTo(model);
    assertThat(fit.estimates())
        .filteredOn(one -> one.status() != Estimate.Status.FIXED && one.value() > 0)
        .extracting(one -> one.parameter().key())
        .containsExactlyInAnyOrderElementsOf(truth.keySet());
    for (Estimate estimate : fit.estimates()) {
      Double wanted = truth.get(estimate.parameter().key());
      if (wanted != null) {
        assertThat(estimate.value())
            .as(estimate.parameter().key())
            .isCloseTo(wanted, withinPercentage(percent));
        assertThat(Math.abs(Math.log(wanted / estimate.value())))
            .as(estimate.parameter().key())
            .isLessThan(2 * Math.log(estimate.value() / estimate.low()));
      }
    }
  }

  private static double finding(Study study, String key) {
    return study.findings().stream()
        .filter(one -> one.key().equals(key))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @Test
  void aFrequencySweepARelaxationAndACreepEachGiveTheSameTwoModes() {
    String flow = "model: maxwell, " + TWO_MODES;
    assertRecovers(
        study(measured(flow, new Oscillation(0.01, 0.01, 1000), TestKind.FREQUENCY_SWEEP))
            .fits()
            .get(0),
        "maxwell",
        THEIR_VALUES,
        4);
    for (NamedTest test :
        List.of(
            measured(flow, new Relaxation(0.01, 2), TestKind.RELAXATION),
            measured(flow, new Creep(0.1, 2), TestKind.CREEP))) {
      TestFit best = study(test).fits().get(0);
      assertThat(best.model().name()).isEqualTo("burgers");
      THEIR_VALUES.forEach(
          (key, value) ->
              assertThat(best.material().orElseThrow().flow().values().get(key))
                  .isCloseTo(value, withinPercentage(8)));
    }
  }

  @Test
  void fourModesAndASolventAreFoundAndNoMore() {
    DoubleUnaryOperator storage =
        w ->
            List.of(100.0, 5.0, 0.2, 0.01).stream()
                .mapToDouble(time -> 10 / Math.sqrt(time) / (1 + Math.pow(w * time, -2)))
                .sum();
    DoubleUnaryOperator loss =
        w ->
            0.05 * w
                + List.of(100.0, 5.0, 0.2, 0.01).stream()
                    .mapToDouble(time -> 10 / Math.sqrt(time) / (w * time + 1 / (w * time)))
                    .sum();
    TestFit best = study(made(TestKind.FREQUENCY_SWEEP, 1e-3, 1e4, storage, loss)).fits().get(0);
    assertRecovers(
        best,
        "maxwell",
        Map.of(
            "viscosity",
            100.0,
            "relaxation-time",
            100.0,
            "viscosity-2",
            10 * Math.sqrt(5),
            "relaxation-time-2",
            5.0,
            "viscosity-3",
            10 * Math.sqrt(0.2),
            "relaxation-time-3",
            0.2,
            "viscosity-4",
            1.0,
            "relaxation-time-4",
            0.01,
            "solvent-viscosity",
            0.05),
        10);
    assertThat(best.cautions()).isEmpty();
  }

  @Test
  void solidsAndAGelAreToldApart() {
    assertRecovers(
        study(made(TestKind.FREQUENCY_SWEEP, 0.1, 100, w -> 300, w -> 7 * w)).fits().get(0),
        "kelvin-voigt",
        Map.of("shear-modulus", 300.0, "viscosity", 7.0),
        2);
    assertRecovers(
        study(
                made(
                    TestKind.FREQUENCY_SWEEP,
                    0.01,
                    100,
                    w -> 50 + 200 / (1 + 4 / (w * w)),
                    w -> 200 / (w / 2 + 2 / w)))
            .fits()
            .get(0),
        "zener",
        Map.of("equilibrium-modulus", 50.0, "viscosity", 100.0, "relaxation-time", 0.5),
        3);
    // Γ(1/2) cos(π/4) = √(π/2).
    DoubleUnaryOperator critical = w -> 8 * Math.sqrt(Math.PI / 2 * w);
    Map<String, Double> gel = Map.of("gel-strength", 8.0, "exponent", 0.5);
    assertRecovers(
        study(made(TestKind.FREQUENCY_SWEEP, 0.1, 100, critical, critical)).fits().get(0),
        "power-law-gel",
        gel,
        2);
    assertRecovers(
        study(made(TestKind.CREEP, 0.1, 100, t -> 2 * Math.sqrt(t) / 8 / Math.PI, t -> 0))
            .fits()
            .get(0),
        "power-law-gel",
        gel,
        2);
  }

  @Test
  void creepAndRecoveryGiveBurgerssFourValues() {
    DoubleUnaryOperator creep =
        t -> t <= 0 ? 0 : 1 / 500.0 + (1 - Math.exp(-t / 3)) / 200 + t / 4000;
    NamedTest test =
        made(
            TestKind.CREEP,
            0.05,
            60,
            t -> creep.applyAsDouble(t) - creep.applyAsDouble(t - 20),
            t -> 0);
    test = test.with(new TestData(TestKind.CREEP, test.used().values(), Double.NaN, 20));
    assertRecovers(
        study(test).fits().get(0),
        "burgers",
        Map.of(
            "shear-modulus",
            500.0,
            "delayed-modulus",
            200.0,
            "retardation-time",
            3.0,
            "viscosity",
            4000.0),
        10);
  }

  @Test
  void aFlowCurveWithAFrequencySweepGivesAGiesekusFluidOrASaramitoGel() {
    String fluid = "model: giesekus, mobility: 0.2, " + TWO_MODES;
    Map<String, Double> truth = new HashMap<>(THEIR_VALUES);
    truth.put("mobility", 0.2);
    FlowSweep slow = new FlowSweep(0.01, 1000, 100);
    assertRecovers(
        study(
                measured(fluid, slow, TestKind.FLOW),
                measured(fluid, new Oscillation(0.01, 0.01, 100), TestKind.FREQUENCY_SWEEP))
            .fits()
            .get(0),
        "giesekus",
        truth,
        6);
    String gel =
        "model: saramito, yield-stress: 30, consistency: 8, flow-index: 0.4, shear-modulus: 400, solvent-viscosity: 0.05";
    NamedTest flow = measured(gel, slow, TestKind.FLOW);
    assertRecovers(
        study(flow, measured(gel, new Oscillation(0.01, 0.1, 100), TestKind.FREQUENCY_SWEEP))
            .fits()
            .get(0),
        "saramito",
        Map.of(
            "yield-stress",
            30.0,
            "consistency",
            8.0,
            "flow-index",
            0.4,
            "shear-modulus",
            400.0,
            "solvent-viscosity",
            0.05),
        12);
    TestFit real =
        Study.of(
                List.of(flow, made(TestKind.FREQUENCY_SWEEP, 0.1, 100, w -> 400, w -> 40)),
                new Plan(Plan.Aim.FIT, "saramito", Map.of(), 0, Double.NaN, Map.of()))
            .fits()
            .get(0);
    assertThat(real.estimates().get(0).value()).isCloseTo(30, withinPercentage(5));
    assertThat(real.cautions()).singleElement().asString().contains("G″ was left out");
  }

  @Test
  void aLoopAndAStepInRateGiveTheThixotropicModel() {
    String paint =
        "model: thixotropic, yield-stress: 20, consistency: 4, flow-index: 0.5, broken-fraction: 0.3, rest-time: 10, breakdown: 0.05";
    Map<String, Double> truth =
        Map.of(
            "yield-stress",
            20.0,
            "consistency",
            4.0,
            "flow-index",
            0.5,
            "broken-fraction",
            0.3,
            "rest-time",
            10.0,
            "breakdown",
            0.05);
    assertRecovers(
        study(measured(paint, new FlowSweep(0.01, 1000, 0.5), TestKind.THIXOTROPY)).fits().get(0),
        "thixotropic",
        truth,
        20);
    TestFit steps =
        study(measured(paint, new RateStep(0.2, 20, 20), TestKind.THIXOTROPY)).fits().get(0);
    assertThat(steps.estimates().get(4).value()).isCloseTo(10, withinPercentage(10));
    assertThat(steps.estimates().get(2).status())
        .as("two rates cannot give a flow index")
        .isEqualTo(Estimate.Status.UNDETERMINED);
  }

  @Test
  void aTemperatureSweepGivesArrheniusOrWlf() {
    DoubleUnaryOperator arrhenius =
        degrees -> 2 * Math.exp(60_000 / 8.314462618 * (1 / (degrees + 273.15) - 1 / 318.15));
    assertRecovers(
        study(made(TestKind.TEMPERATURE_SWEEP, 10, 80, arrhenius, t -> 0)).fits().get(0),
        "arrhenius",
        Map.of("viscosity", 2.0, "activation-energy", 60_000.0),
        2);
    DoubleUnaryOperator wlf =
        degrees -> 2 * Math.pow(10, -6 * (degrees - 45) / (90 + degrees - 45));
    assertRecovers(
        study(made(TestKind.TEMPERATURE_SWEEP, 10, 80, wlf, t -> 0)).fits().get(0),
        "wlf",
        Map.of("viscosity", 2.0, "wlf-c1", 6.0, "wlf-c2", 90.0),
        3);
  }

  private List<NamedTest> melt(Thermal law) {
    List<NamedTest> tests = new ArrayList<>();
    for (double degrees : new double[] {190, 130, 150, 170, 210}) {
      double time = 0.5 * law.softening(degrees);
      NamedTest test =
          made(
              TestKind.FREQUENCY_SWEEP,
              0.1,
              100,
              w -> 1e4 / (1 + Math.pow(w * time, -2)),
              w -> 1e4 / (w * time + 1 / (w * time)));
      tests.add(test.with(test.used().at(degrees)));
    }
    return tests;
  }

  @Test
  void aMasterCurveFindsItsShiftsAndGivesTheMaterialTheirLaw() {
    Thermal law = new Thermal(0, 0, 170, 0, 5, 120);
    Study study = Study.of(melt(law), Plan.of(Plan.Aim.MASTER_CURVE));
    assertThat(study.master().reference()).isEqualTo(170);
    assertThat(study.master().factors().get(0)).isCloseTo(law.softening(130), withinPercentage(4));
    Material material = study.material(study.fits().get(0)).orElseThrow();
    assertThat(material.flow().values().get("relaxation-time")).isCloseTo(0.5, withinPercentage(2));
    assertThat(material.thermal().wlfC1()).isCloseTo(5, withinPercentage(3));
    assertThat(study.notes()).noneMatch(note -> note.contains("differ"));
    Study byHand =
        Study.of(melt(law), Plan.of(Plan.Aim.MASTER_CURVE).shifting(150, Map.of(130.0, 5.0)));
    assertThat(byHand.master().factors().subList(0, 2))
        .satisfiesExactly(
            cold -> assertThat(cold).isCloseTo(5, withinPercentage(1e-9)),
            own -> assertThat(own).isEqualTo(1));
    assertThat(byHand.notes()).anyMatch(note -> note.contains("still differ"));
  }

  @Test
  void theReferenceOfAMasterCurveIsNoEvidenceForItsLaw() {
    List<NamedTest> tests = melt(new Thermal(0, 0, 170, 0, 5, 120));
    assertThat(Study.of(tests.subList(0, 3), Plan.of(Plan.Aim.MASTER_CURVE)).softening())
        .extracting(law -> law.model().name())
        .containsExactly("arrhenius");
    assertThat(Study.of(tests.subList(0, 2), Plan.of(Plan.Aim.MASTER_CURVE)).softening())
        .singleElement()
        .matches(law -> !law.isDetermined());
  }

  @Test
  void aPlainLiquidsMasterCurveSoftensItsStressAsMeasured() {
    List<NamedTest> tests = new ArrayList<>();
    Thermal stress = new Thermal(0, 0, 40, 20_000, 0, 0);
    for (double degrees : new double[] {20, 40, 60}) {
      NamedTest test =
          made(
              TestKind.FLOW,
              0.1,
              1000,
              rate -> 5 * stress.softening(degrees) * Math.sqrt(rate),
              rate -> 0);
      tests.add(test.with(test.used().at(degrees)));
    }
    Study study = Study.of(tests, Plan.of(Plan.Aim.MASTER_CURVE));
    assertThat(study.material(study.fits().get(0)).orElseThrow().thermal().softening(20))
        .isCloseTo(stress.softening(20), withinPercentage(3));
    assertThatThrownBy(
            () ->
                Study.of(
                    List.of(tests.get(0), made(TestKind.FLOW, 1, 10, x -> x, x -> 0)),
                    Plan.of(Plan.Aim.MASTER_CURVE)))
        .hasMessageContaining("is not known");
  }

  @Test
  void theLandmarksOfSweepsAreReadOff() {
    Study liquid =
        study(
            made(
                TestKind.FREQUENCY_SWEEP,
                0.01,
                100,
                w -> 80 / (1 + 9 / (w * w)),
                w -> 80 / (w / 3 + 3 / w)));
    assertThat(finding(liquid, "crossover-frequency")).isCloseTo(3, withinPercentage(9));
    assertThat(finding(liquid, "crossover-modulus")).isCloseTo(40, withinPercentage(6));
    Study gel =
        study(
            made(
                TestKind.AMPLITUDE_SWEEP,
                1e-4,
                10,
                strain -> 500 / (1 + Math.pow(strain / 0.2, 2)),
                strain -> 50));
    assertThat(gel.fits()).isEmpty();
    assertThat(finding(gel, "linear-limit-strain"))
        .isCloseTo(0.2 / Math.sqrt(19), withinPercentage(35));
    assertThat(finding(gel, "flow-point-strain")).isCloseTo(0.6, withinPercentage(5));
    assertThat(finding(gel, "flow-point-stress"))
        .isCloseTo(0.6 * 50 * Math.sqrt(2), withinPercentage(6));
    assertThat(
            finding(
                study(
                    measured(
                        "model: maxwell, viscosity: 1, relaxation-time: 0.01",
                        new AmplitudeSweep(1, 0.001, 1),
                        TestKind.AMPLITUDE_SWEEP)),
                "flow-point-strain"))
        .isNaN();
  }

  @Test
  void aWaveInTheResidualsIsPointedOut() {
    List<TestFit> fits =
        study(made(TestKind.FLOW, 1, 100, rate -> 3 + 2 * Math.sqrt(rate), rate -> 0)).fits();
    assertThat(fits.get(0).cautions()).isEmpty();
    assertThat(fits)
        .filteredOn(fit -> fit.model().name().equals("bingham"))
        .singleElement()
        .satisfies(fit -> assertThat(fit.cautions()).singleElement().asString().contains("wave"));
  }

  @Test
  void theTableIsRoundedToItsUncertaintyAndKeepsNamesAsText() {
    Estimate exact =
        new Estimate(Material.DENSITY, 1234.5678, 1221.23, 1248.04, Estimate.Status.DETERMINED);
    assertThat(Rounding.phrase(exact)).isEqualTo("ρ = 1235 kg/m³ (1221 to 1248)");
    NamedTest test =
        made(TestKind.FLOW, 1, 100, rate -> 2 * rate, rate -> 0).counting(one -> one.x() < 50);
    String csv =
        StudyTable.csv(study(new NamedTest("=a.csv", "+B", "", test.used(), test.leftOut())));
    assertThat(csv.lines().skip(1).findFirst().orElseThrow())
        .matches(
            "newtonian,0\\.0\\d{1,4},viscosity,Pa·s,([12](\\.\\d{1,3})?,){3}determined,'=a\\.csv,'\\+B,flow,from 1 to 46\\.42 1/s,26,5");
  }
}
