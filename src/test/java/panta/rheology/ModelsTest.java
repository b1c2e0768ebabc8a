package panta.rheology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import panta.rheology.Parameter.Need;

/** Every model against values worked out from its textbook law, and against its own slopes. */
class ModelsTest {
  static Flow flow(String model, String settings) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String setting : settings.split(" ")) {
      values.put(setting.split("=")[0], Double.valueOf(setting.split("=")[1]));
    }
    return Flow.of(Models.named(model), values);
  }

  @ParameterizedTest
  @CsvSource({
    "newtonian, viscosity=2.5, 4, 10",
    "power-law, consistency=3 flow-index=0.5, 16, 12",
    "power-law, consistency=3 flow-index=1.5, 4, 24",
    "cross, zero-shear-viscosity=11 infinite-shear-viscosity=1 time-constant=2, 4, 12",
    "cross, zero-shear-viscosity=11 infinite-shear-viscosity=1 time-constant=2 exponent=1, 2, 6",
    "carreau, zero-shear-viscosity=6 infinite-shear-viscosity=1 time-constant=0.25 flow-index=0, 3, 15",
    "carreau, zero-shear-viscosity=9 infinite-shear-viscosity=1 time-constant=1 flow-index=0.5 transition=1, 15, 45",
    "bingham, yield-stress=10 plastic-viscosity=0.5, 8, 14",
    "bingham, yield-stress=10 plastic-viscosity=1 zero-shear-viscosity=101, 0.05, 5.05",
    "bingham, yield-stress=10 plastic-viscosity=1 zero-shear-viscosity=101, 0.2, 10.2",
    "bingham, critical-shear-rate=0.1 plastic-viscosity=1 zero-shear-viscosity=101, 2, 12",
    "casson, yield-stress=9 plastic-viscosity=2, 8, 49",
    "herschel-bulkley, yield-stress=5 consistency=2 flow-index=0.5, 9, 11",
    "herschel-bulkley, critical-shear-rate=4 zero-shear-viscosity=10 consistency=2 flow-index=0.5, 9, 42",
    "herschel-bulkley, critical-shear-rate=4 zero-shear-viscosity=10 consistency=2 flow-index=0.5, 3, 30",
    "herschel-bulkley, yield-stress=9 zero-shear-viscosity=10 consistency=1 flow-index=2, 0.5, 5",
    "herschel-bulkley, yield-stress=9 zero-shear-viscosity=10 consistency=1 flow-index=2, 2, 13",
    "wyart-cates, solvent-viscosity=1 volume-fraction=0.32 onset-stress=1000, 0.5, 2",
    "wyart-cates, solvent-viscosity=1 volume-fraction=0.28 onset-stress=1e-9, 100, 400",
    "thixotropic, yield-stress=10 consistency=5 flow-index=0.5 rest-time=1 breakdown=0.25, 4, 12",
    "sisko, infinite-shear-viscosity=0.5 consistency=3 flow-index=0.5, 16, 20",
    "ellis, zero-shear-viscosity=10 half-stress=5 stress-exponent=3, 5, 10",
    "fene-p, viscosity=6 relaxation-time=1 extensibility=50, 10, 30",
    "saramito, yield-stress=2 consistency=2 flow-index=1 shear-modulus=2, 1, 3",
    "maxwell, viscosity=7 relaxation-time=1 solvent-viscosity=3, 2, 20"
  })
  void givesItsTextbookStress(String name, String settings, double rate, double stress) {
    FlowModel model = flow(name, settings).model();
    assertThat(model.stress(rate)).isCloseTo(stress, withinPercentage(1e-7));
    assertThat(model.viscosity(rate)).isCloseTo(stress / rate, withinPercentage(1e-7));
    assertThat(model.stress(model.shearRate(stress))).isCloseTo(stress, withinPercentage(1e-6));
  }

  static List<ModelType> models() {
    return Models.all();
  }

  @ParameterizedTest
  @MethodSource("models")
  void differentialViscosityIsTheSlopeOfTheRheogram(ModelType type) {
    FlowModel model = Flow.typical(type).model();
    for (double rate : new double[] {0.003, 0.7, 12, 900}) {
      double slope = (model.stress(rate * 1.0001) - model.stress(rate * 0.9999)) / (0.0002 * rate);
      assertThat(model.differentialViscosity(rate)).isCloseTo(slope, withinPercentage(0.01));
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void stressIsPositiveAndRisesWhereverTheSlidersAre(ModelType type) {
    java.util.Random random = new java.util.Random(7);
    int tried = 0;
    for (int trial = 0; trial < 300; trial++) {
      FlowModel model = anywhere(type, random).map(Flow::model).orElse(null);
      double before = 0;
      for (double rate = 1e-8; model != null && rate < 1e7; rate *= 1.7) {
        double stress =
            model instanceof StructuredFlow set ? set.stress(rate, 0.5) : model.stress(rate);
        assertThat(stress).isFinite().isPositive().isGreaterThanOrEqualTo(before * (1 - 1e-9));
        before = stress;
      }
      tried += model == null ? 0 : 1;
    }
    assertThat(tried).isGreaterThan(80);
  }

  private static Optional<Flow> anywhere(ModelType type, java.util.Random random) {
    Map<String, Double> values = new HashMap<>();
    for (Parameter parameter : type.parameters()) {
      double place = Math.max(0, Math.min(1, 1.4 * random.nextDouble() - 0.2));
      double low = parameter.min();
      if (parameter.replaces().isEmpty()
          && (parameter.need() != Need.OPTIONAL || random.nextBoolean())) {
        values.put(
            parameter.key(),
            parameter.logarithmic()
                ? low * Math.pow(parameter.max() / low, place)
                : low + place * (parameter.max() - low));
      }
    }
    try {
      return Optional.of(Flow.of(type, values));
    } catch (InvalidParameterException refused) {
      return Optional.empty();
    }
  }

  @Test
  void denseSuspensionJumpsAcrossItsSButStaysOnTheTrueCurve() {
    FlowModel model =
        flow("wyart-cates", "solvent-viscosity=0.01 volume-fraction=0.555 onset-stress=20").model();
    assertThat(model.folds()).isTrue();
    assertThat(model.shearRate(200)).isLessThan(model.shearRate(20));
    double largestJump = 1;
    for (double rate = 0.01; rate < 1e4; rate *= 1.01) {
      assertThat(model.shearRate(model.stress(rate))).isCloseTo(rate, withinPercentage(1e-6));
      largestJump = Math.max(largestJump, model.stress(1.01 * rate) / model.stress(rate));
    }
    assertThat(largestJump).isGreaterThan(20);
  }

  @Test
  void jammedSuspensionStopsUnderAHighStressYetHasAFiniteViscosity() {
    FlowModel model =
        flow("wyart-cates", "solvent-viscosity=0.01 volume-fraction=0.6 onset-stress=20").model();
    assertThat(model.shearRate(1e4)).isZero();
    assertThat(model.viscosity(1000)).isCloseTo(1e4, withinPercentage(1e-6));
    assertThat(
            flow("wyart-cates", "solvent-viscosity=0.01 volume-fraction=0.4 onset-stress=20")
                .model()
                .folds())
        .isFalse();
  }

  @Test
  void structureFollowsItsRateEquation() {
    StructuredFlow model =
        (StructuredFlow)
            flow(
                    "thixotropic",
                    "yield-stress=10 consistency=1 flow-index=1 rest-time=2 breakdown=0.3")
                .model();
    double structure = 0.9;
    for (int step = 0; step < 100_000; step++) {
      structure += 1e-5 * ((1 - structure) / 2 - 0.3 * structure * 5);
    }
    assertThat(model.structureAfter(0.9, 5, 1)).isCloseTo(structure, within(1e-5));
    assertThat(model.structureAfter(0, 0, 2)).isCloseTo(1 - Math.exp(-1), within(1e-12));
    assertThat(model.yieldStress(0)).isCloseTo(2, within(1e-12));
  }
}
