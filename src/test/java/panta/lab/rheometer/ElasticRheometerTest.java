package panta.lab.rheometer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.rheology.ReferenceLaw;
import panta.rheology.Thermal;
import panta.rheology.ViscoelasticFlow;

/** The tests of elastic liquids, to 0.5%, against closed forms and a separate integration. */
class ElasticRheometerTest {
  private static final ToDoubleFunction<RealMatrix> SHEAR = stress -> stress.getEntry(0, 1);
  private static final ToDoubleFunction<RealMatrix> NORMAL =
      stress -> stress.getEntry(0, 0) - stress.getEntry(1, 1);
  private static final Material BINGHAM =
      of(Flow.of(Models.named("bingham"), Map.of("yield-stress", 10.0, "plastic-viscosity", 2.0)));

  static List<ReferenceLaw> laws() {
    return ReferenceLaw.ALL;
  }

  private static Material of(Flow flow) {
    return new Material("sample", 1000, 0, flow, null, null);
  }

  /** Each value to 0.5% of itself, or of a hundredth of the peak where it passes through zero. */
  private static void assertSame(
      double[] found, List<RealMatrix> exact, ToDoubleFunction<RealMatrix> part) {
    double peak = exact.stream().mapToDouble(part).map(Math::abs).max().orElseThrow();
    assertThat(found).hasSize(exact.size());
    for (int i = 0; i < found.length; i++) {
      double wanted = part.applyAsDouble(exact.get(i));
      assertThat(found[i])
          .as("row %d", i)
          .isCloseTo(wanted, within(0.005 * Math.max(Math.abs(wanted), 0.01 * peak)));
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void startUpGivesTheShearStressAndN1(ReferenceLaw law) {
    Measurement result = new StartUp(5, 10).run(of(law.flow()));
    List<RealMatrix> exact = law.stresses(false, time -> 5, result.values(Channel.TIME));
    assertSame(result.values(Channel.STRESS), exact, SHEAR);
    assertSame(result.values(Channel.NORMAL_STRESS), exact, NORMAL);
  }

  @ParameterizedTest
  @MethodSource("laws")
  void stretchingGivesTheTensileStressAndTheTroutonRatio(ReferenceLaw law) {
    Measurement result = new Stretching(1, 4).run(of(law.flow()));
    List<RealMatrix> drawn = law.stresses(true, time -> 1, result.values(Channel.TIME));
    assertSame(result.values(Channel.TENSILE_STRESS), drawn, NORMAL);
    double sheared =
        SHEAR.applyAsDouble(law.stresses(false, time -> Math.sqrt(3), new double[] {4}).get(0));
    assertThat(result.values(Channel.TROUTON_RATIO)[result.rows() - 1])
        .isCloseTo(
            NORMAL.applyAsDouble(drawn.get(result.rows() - 1)) * Math.sqrt(3) / sheared,
            withinPercentage(0.5));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void theSteadyExtensionalViscosityIsWhereStretchingEnds(ReferenceLaw law) {
    ViscoelasticFlow flow = (ViscoelasticFlow) law.flow().model();
    for (double rate : law.model().equals("maxwell") ? List.of(0.15) : List.of(0.15, 1.0)) {
      RealMatrix end = law.stresses(true, time -> rate, new double[] {40}).get(0);
      assertThat(flow.extensionalViscosity(rate))
          .isCloseTo(NORMAL.applyAsDouble(end) / rate, withinPercentage(0.5));
    }
  }

  private static List<RealMatrix> twelfthCycle(ReferenceLaw law, double amplitude) {
    double[] times =
        IntStream.rangeClosed(0, Cycle.STEPS)
            .mapToDouble(i -> Math.PI * (11 + i / (double) Cycle.STEPS))
            .toArray();
    return law.stresses(false, time -> 2 * amplitude * Math.cos(2 * time), times);
  }

  @ParameterizedTest
  @MethodSource("laws")
  void aLargeOscillationHasItsTrueWaveAndASweepItsFirstHarmonic(ReferenceLaw law) {
    List<RealMatrix> exact = twelfthCycle(law, 4);
    Measurement wave = new LargeOscillation(4, 2).run(of(law.flow()));
    assertSame(wave.values(Channel.STRESS), exact, SHEAR);
    assertSame(wave.values(Channel.NORMAL_STRESS), exact, NORMAL);
    double storage = 0;
    double loss = 0;
    for (int i = 0; i < Cycle.STEPS; i++) {
      storage +=
          SHEAR.applyAsDouble(exact.get(i))
              * Math.sin(2 * Math.PI * i / Cycle.STEPS)
              / 2
              / Cycle.STEPS;
      loss +=
          SHEAR.applyAsDouble(exact.get(i))
              * Math.cos(2 * Math.PI * i / Cycle.STEPS)
              / 2
              / Cycle.STEPS;
    }
    Measurement sweep = new AmplitudeSweep(2, 1e-3, 4).run(of(law.flow()));
    assertThat(sweep.values(Channel.STORAGE_MODULUS)[sweep.rows() - 1])
        .isCloseTo(storage, withinPercentage(0.5));
    assertThat(sweep.values(Channel.LOSS_MODULUS)[sweep.rows() - 1])
        .isCloseTo(loss, withinPercentage(0.5));
    assertThat(sweep.values(Channel.STORAGE_MODULUS)[0])
        .isCloseTo(law.model().equals("saramito") ? 10 : 160.0 / 17, withinPercentage(0.5));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void creepGivesTheStrain(ReferenceLaw law) {
    Measurement result = new Creep(6, 0.5).run(of(law.flow()));
    double[] times = Arrays.copyOfRange(result.values(Channel.TIME), 2, 202);
    double[] strains = law.creep(6, times);
    for (int i = 0; i < times.length; i++) {
      assertThat(result.values(Channel.STRAIN)[i + 2]).isCloseTo(strains[i], withinPercentage(0.5));
    }
  }

  @Test
  void twoModesGiveTheirComplexViscosityAndLossTangentBesideTheFlowCurve() {
    Flow flow =
        Flow.of(
            Models.named("maxwell").withModes(2),
            Map.of(
                "viscosity",
                20.0,
                "relaxation-time",
                2.0,
                "viscosity-2",
                3.0,
                "relaxation-time-2",
                0.01));
    Measurement result = new CoxMerz(new Oscillation(0.01, 0.01, 1000)).run(of(flow));
    for (int i = 0; i < result.rows(); i++) {
      double w = result.values(Channel.FREQUENCY)[i];
      double real = 20 / (1 + 4 * w * w) + 3 / (1 + 1e-4 * w * w);
      double imaginary = 40 * w / (1 + 4 * w * w) + 0.03 * w / (1 + 1e-4 * w * w);
      assertThat(result.values(Channel.COMPLEX_VISCOSITY)[i])
          .isCloseTo(Math.hypot(real, imaginary), withinPercentage(0.5));
      assertThat(result.values(Channel.LOSS_TANGENT)[i])
          .isCloseTo(real / imaginary, withinPercentage(0.5));
    }
    assertThat(result.values(Channel.VISCOSITY)).containsOnly(23);
  }

  @Test
  void aPasteHasASquareWaveAndATroutonRatioOfThree() {
    double[] wave = new Oscillation(0.01, 0.1, 1).run(BINGHAM).waves().get(0);
    assertThat(wave[Cycle.STEPS / 4 - 1]).isCloseTo(1, within(0.005));
    assertThat(wave[Cycle.STEPS / 4 + 1]).isCloseTo(-1, within(0.005));
    Measurement drawn = new Stretching(2, 1).run(BINGHAM);
    assertThat(drawn.values(Channel.TENSILE_STRESS)[0])
        .isCloseTo(10 * Math.sqrt(3) + 12, within(1e-9));
    assertThat(drawn.values(Channel.TROUTON_RATIO)[0]).isCloseTo(3, within(1e-9));
  }

  @Test
  void warmthScalesAPastesStressAndAPolymersTime() {
    Thermal tenfold = new Thermal(0, 0, 20, 0, 2, 50);
    TemperatureSweep sweep = new TemperatureSweep(5, 20, 70);
    assertThat(sweep.run(BINGHAM.withThermal(tenfold)).values(Channel.VISCOSITY)[24])
        .isCloseTo(0.4, within(1e-9));
    Flow cold = ReferenceLaw.ALL.get(1).flow();
    Flow warm =
        cold.with("viscosity", 2).with("relaxation-time", 0.2).with("solvent-viscosity", 0.05);
    assertThat(sweep.run(of(cold).withThermal(tenfold)).values(Channel.VISCOSITY)[24])
        .isCloseTo(warm.model().viscosity(5), within(1e-9));
    assertThat(sweep.run(BINGHAM).remark()).contains("no law of softening");
  }
}
