package panta.lab.rheometer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import panta.lab.fit.Fit;
import panta.lab.fit.Fitter;
import panta.lab.read.DataFile;
import panta.lab.read.Reading;
import panta.rheology.Elasticity;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.text.BadInputException;

/** Each experiment against its closed form. */
class RheometerTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** μ = 200 Pa·s and λ = 2 s, so G = 100 Pa. */
  private static final Material MAXWELL =
      fluid("maxwell", Map.of("viscosity", 200.0, "relaxation-time", 2.0));

  /** G = 100 Pa beside μ = 200 Pa·s. */
  private static final Material KELVIN =
      fluid("newtonian", Map.of("viscosity", 200.0))
          .withElasticity(new Elasticity(250, 0.25, NEVER, NEVER));

  private static final Material BINGHAM =
      fluid("bingham", Map.of("yield-stress", 10.0, "plastic-viscosity", 2.0));

  private static final Material THIXOTROPIC =
      fluid(
          "thixotropic",
          Map.of(
              "yield-stress", 10.0,
              "consistency", 2.0,
              "flow-index", 1.0,
              "broken-fraction", 0.2,
              "rest-time", 10.0,
              "breakdown", 0.1));

  private static final List<RheometerExperiment> TRANSIENTS =
      List.of(
          new RateStep(1, 100, 5),
          new Creep(60, 5),
          new Relaxation(0.1, 5),
          new Oscillation(0.1, 0.1, 100));

  private static Material fluid(String model, Map<String, Double> values) {
    return new Material("sample", 1000, 0, Flow.of(Models.named(model), values), null, null);
  }

  /** G = 100 Pa, yielding at a shear strain of 0.1√2. */
  private static Material solid(double plasticLimit) {
    return KELVIN.withFlow(null).withElasticity(new Elasticity(250, 0.25, 0.1, plasticLimit));
  }

  /** Checks the first rows of a column to 0.3% of the largest value expected. */
  private static void assertFollows(
      Measurement result, Channel x, Channel y, int rows, DoubleUnaryOperator exact) {
    double[] across = result.values(x);
    double[] up = result.values(y);
    double largest = 0;
    for (int i = 1; i < rows; i++) {
      largest = Math.max(largest, Math.abs(exact.applyAsDouble(across[i])));
    }
    for (int i = 1; i < rows; i++) {
      assertThat(up[i])
          .as("%s at %s", y, across[i])
          .isCloseTo(exact.applyAsDouble(across[i]), within(0.003 * largest));
    }
  }

  static Stream<ModelType> models() {
    return Models.all().stream();
  }

  @ParameterizedTest
  @MethodSource("models")
  void aSlowSweepTracesTheSteadyCurveOfAnyModel(ModelType type) {
    Flow flow = Flow.typical(type);
    Material material = MAXWELL.withFlow(flow);
    assertThat(new FlowSweep(0.01, 1000, 1e5).run(material).flowCurve())
        .hasSize(FlowSweep.POINTS)
        .allMatch(
            point ->
                Math.abs(Fit.residual(flow.model(), point)) < (type.hasMemory() ? 1e-4 : 1e-6));
    for (RheometerExperiment experiment : TRANSIENTS) {
      for (Material sample : List.of(material, solid(1).withFlow(flow))) {
        assertThat(experiment.run(sample).columns())
            .allSatisfy(
                (channel, column) ->
                    assertThat(column)
                        .allMatch(
                            value -> Double.isFinite(value) || channel == Channel.LOSS_TANGENT));
      }
    }
  }

  @Test
  void aQuickSweepOfAThixotropicFluidComesDownBelowItsWayUp() {
    double[] stress = new FlowSweep(0.01, 100, 0.5).run(THIXOTROPIC).values(Channel.STRESS);
    assertThat(stress[2 * FlowSweep.POINTS - 1 - 15]).isLessThan(0.7 * stress[15]);
  }

  @Test
  void aMaxwellFluidBuildsUpItsStressExponentially() {
    assertFollows(
        new RateStep(3, 1, 8).run(MAXWELL),
        Channel.TIME,
        Channel.STRESS,
        ExperimentSettings.ROWS,
        t -> 600 * (1 - Math.exp(-t / 2)));
  }

  @Test
  void aThixotropicFluidBreaksDownExponentially() {
    assertFollows(
        new RateStep(4, 1, 8).run(THIXOTROPIC),
        Channel.TIME,
        Channel.STRESS,
        ExperimentSettings.ROWS,
        t -> (0.2 + 0.8 * (0.2 + 0.8 * Math.exp(-0.5 * t))) * 18);
  }

  @Test
  void aSolidLoadsThenYieldsThenTears() {
    Measurement result = new RateStep(0.1, 0.1, 2).run(solid(0.2));
    assertFollows(
        result,
        Channel.STRAIN,
        Channel.STRESS,
        result.rows(),
        strain -> strain > 0.3 * Math.sqrt(2) ? 0 : 100 * Math.min(strain, 0.1 * Math.sqrt(2)));
    assertThat(result.remark()).contains("tore");
  }

  @Test
  void aMaxwellFluidJumpsCreepsAndGivesBackOnlyItsJump() {
    Measurement result = new Creep(10, 6).run(MAXWELL);
    assertFollows(
        result, Channel.TIME, Channel.STRAIN, ExperimentSettings.ROWS + 2, t -> 0.1 + t / 20);
    assertThat(result.values(Channel.STRAIN)[result.rows() - 1])
        .isCloseTo(0.3, withinPercentage(0.1));
  }

  @Test
  void aKelvinVoigtSolidCreepsToALimitAndRecovers() {
    Measurement result = new Creep(10, 6).run(KELVIN);
    assertFollows(
        result,
        Channel.TIME,
        Channel.STRAIN,
        result.rows(),
        t -> 0.1 * (1 - Math.exp(-Math.min(t, 6) / 2)) * Math.exp(-Math.max(0, t - 6) / 2));
  }

  @Test
  void aBinghamFluidCreepsOnlyAboveItsYieldStress() {
    assertThat(new Creep(9, 5).run(BINGHAM).values(Channel.STRAIN)).containsOnly(0);
    Measurement result = new Creep(16, 5).run(BINGHAM);
    assertFollows(result, Channel.TIME, Channel.STRAIN, result.rows(), t -> 3 * Math.min(t, 5));
  }

  @Test
  void aStressThatASolidCannotCarryEndsTheExperiment() {
    assertThat(new Creep(20, 5).run(solid(NEVER)).remark()).contains("spins free");
  }

  @Test
  void stressRelaxesInAFluidAndStaysInASolid() {
    Relaxation step = new Relaxation(0.5, 8);
    assertFollows(
        step.run(MAXWELL),
        Channel.TIME,
        Channel.STRESS,
        ExperimentSettings.ROWS,
        t -> 50 * Math.exp(-t / 2));
    assertFollows(step.run(KELVIN), Channel.TIME, Channel.STRESS, ExperimentSettings.ROWS, t -> 50);
    assertThat(step.run(BINGHAM).values(Channel.STRESS)).containsOnly(0);
  }

  @Test
  void theModuliOfAMaxwellFluidAreRightOverSixDecades() {
    Measurement result = new Oscillation(0.01, 1e-3, 1e3).run(MAXWELL);
    for (int i = 0; i < result.rows(); i++) {
      double deborah = 2 * result.values(Channel.FREQUENCY)[i];
      double loss = 100 * deborah / (1 + deborah * deborah);
      assertThat(result.values(Channel.LOSS_MODULUS)[i]).isCloseTo(loss, withinPercentage(0.5));
      assertThat(result.values(Channel.STORAGE_MODULUS)[i])
          .isCloseTo(loss * deborah, withinPercentage(0.5));
    }
  }

  @Test
  void theModuliOfKelvinVoigtAndBinghamMaterialsAreRight() {
    Oscillation rocking = new Oscillation(0.1, 0.1, 100);
    Measurement solid = rocking.run(KELVIN);
    assertFollows(solid, Channel.FREQUENCY, Channel.STORAGE_MODULUS, solid.rows(), w -> 100);
    assertFollows(solid, Channel.FREQUENCY, Channel.LOSS_MODULUS, solid.rows(), w -> 200 * w);
    Measurement paste = rocking.run(BINGHAM);
    assertThat(paste.values(Channel.STORAGE_MODULUS)).containsOnly(0);
    assertFollows(
        paste, Channel.FREQUENCY, Channel.LOSS_MODULUS, paste.rows(), w -> 400 / Math.PI + 2 * w);
  }

  @Test
  void aNoisySweepReadsBackAndGivesAwayItsModelButNotItsName() {
    String csv = new FlowSweep(0.01, 1000, 10).run(BINGHAM).withNoise(0.02, 5).toCsv();
    assertThat(csv).doesNotContain("sample", "bingham");
    Reading reading = DataFile.of(csv, "unknown.csv").read();
    assertThat(reading.curves()).hasSize(2).allMatch(curve -> curve.notes().isEmpty());
    Fit best = Fitter.fitAll(reading.curves().get(0).points()).get(0);
    assertThat(best.flow().type().name()).isEqualTo("bingham");
    assertThat(best.flow().values().get("yield-stress")).isCloseTo(10, withinPercentage(3));
    assertThat(Fit.percent(best.rmsLog10())).isBetween(1.3, 2.7);
  }

  @Test
  void theOtherExperimentsAreNotMistakenForFlowCurves() {
    for (RheometerExperiment experiment : TRANSIENTS) {
      String csv = experiment.run(KELVIN).withNoise(0.02, 1).toCsv();
      assertThatThrownBy(() -> DataFile.of(csv, "a.csv").read())
          .isInstanceOf(BadInputException.class);
    }
  }
}
