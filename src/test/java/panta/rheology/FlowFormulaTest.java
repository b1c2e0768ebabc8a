package panta.rheology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.lab.Point;
import panta.lab.fit.Fit;
import panta.lab.fit.Fitter;
import panta.render.formula.Formula;
import panta.scene.MaterialEntry;
import panta.scene.MaterialFiles;

class FlowFormulaTest {
  private static FlowFormula typed(String equation) {
    return FlowFormula.parse(equation, List.of());
  }

  @Test
  void agreesWithTheBuiltInModelThatItSpells() {
    FlowModel builtIn =
        Flow.of(
                Models.named("herschel-bulkley"),
                Map.of("yield-stress", 7.0, "consistency", 3.0, "flow-index", 0.4))
            .model();
    for (String equation : List.of("τ = a + b·γ̇ⁿ", "viscosity = a/rate + b*rate^(n-1)")) {
      FlowModel model = typed(equation).flow(Map.of("a", 7.0, "b", 3.0, "n", 0.4)).model();
      assertThat(model.yieldStress()).isCloseTo(7, withinPercentage(1e-9));
      assertThat(model.stress(0)).isCloseTo(7, withinPercentage(1e-9));
      assertThat(model.stress(12)).isCloseTo(builtIn.stress(12), withinPercentage(1e-9));
      assertThat(model.shearRate(20)).isCloseTo(builtIn.shearRate(20), withinPercentage(1e-6));
    }
    assertThat(typed("stress = 5*rate^0.1").flow(Map.of()).model().yieldStress()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stress = a + b*rate^n | Pa, Pa·sⁿ, ",
        "stress = a + b*sqrt(rate) + c*rate | Pa, Pa·s^0.5, Pa·s",
        "mu = mu_inf + (mu0 - mu_inf)/(1 + (lambda*rate)^m) | Pa·s, Pa·s, s, ",
        "stress = t*(1 - exp(-m*rate)) + η*rate | Pa, s, Pa·s",
        "stress = τ₀*(1 + (rate/c)^0.5) | Pa, 1/s",
        "stress = a*b*rate | , ",
      })
  void unitsFollowFromTheFormula(String equation, String units) {
    ModelType type = typed(equation).type(Set.of());
    assertThat(type.parameters().stream().map(Parameter::unit).collect(Collectors.joining(", ")))
        .isEqualToIgnoringWhitespace(units);
    assertThat(Formula.of(type.equation()).draw(12, 0).image().getWidth()).isGreaterThan(20);
    assertThat(Flow.typical(type).model().stress(1)).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stress = 10 - 2*rate | negative from a shear rate of 5 1/s",
        "stress = rate - 3 | and up to 3 1/s",
        "stress = sqrt(40 - rate) | undefined from a shear rate of 40 1/s",
        "viscosity = 1/(7 - rate) | endless at a shear rate of 7 1/s",
        "stress = rate + 1e-6/(rate - 5.3)^2 | endless at a shear rate of 5.3 1/s",
        "stress = rate + abs(ln(abs(rate - 17))) | endless at a shear rate of 17 1/s",
        "stress = (rate - 5.3)^2 - 1e-4 | negative at a shear rate of 5.",
        "stress = exp(rate) | endless from a shear rate of 230.3 1/s",
        "viscosity = rate^-1.5 | endless as the shear rate falls to 0",
        "stress = 0*rate | zero at every",
        "stress = a + b*x | does not use the shear rate",
        "a + b*rate | starts with",
        "stress = exec(rate) | no function",
      })
  void isRefusedWithTheRate(String equation, String message) {
    assertThatThrownBy(() -> typed(equation).flow(Map.of()))
        .isInstanceOf(InvalidParameterException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stress = rate + sqrt(abs(rate - 5.3))",
        "viscosity = 1 + 50*exp(-(ln(rate/3))^2)",
        "viscosity = min(100, 2*rate^-0.8)",
        "viscosity = 20*(1 - exp(-300*rate))/rate + 1",
        "stress = 3*asinh(2*rate)",
        "viscosity = 2",
      })
  void kinksAndHumpsAreAccepted(String equation) {
    assertThat(typed(equation).flow(Map.of()).model().stress(1e9)).isPositive().isFinite();
  }

  @Test
  void aSliderCannotMakeItNegative() {
    Flow flow = typed("stress = a - b + rate").flow(Map.of("a", 5.0, "b", 2.0));
    assertThatThrownBy(() -> flow.with("b", 9)).hasMessageContaining("up to 4 1/s");
  }

  @Test
  void aFitRecoversItsValuesEvenANegativeExponent() {
    Map<String, Double> truth = Map.of("k", 12.0, "m", -0.6, "floor", 0.05);
    FlowFormula formula = typed("viscosity = floor + k*rate^m");
    FlowModel model = formula.flow(truth).model();
    Random noise = new Random(1);
    List<Point> points =
        IntStream.range(0, 40)
            .mapToDouble(i -> 0.01 * Math.pow(1.5, i))
            .mapToObj(r -> new Point(r, model.stress(r) * (1 + 0.01 * noise.nextGaussian())))
            .toList();
    Fit fit = Fitter.fit(formula.type(Set.of()), points);
    assertThat(fit.estimates())
        .hasSize(3)
        .allSatisfy(
            one -> {
              assertThat(one.value())
                  .isCloseTo(truth.get(one.parameter().key()), withinPercentage(3));
              assertThat(one.value()).isStrictlyBetween(one.low(), one.high());
            });
  }

  @Test
  void isSavedAndReadBackAndFaultsHaveTheirLine(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("paste.yaml");
    String text =
        """
        density: 1000
        flow:
          model: formula
          stress: yield-stress + b * rate^0.5
          parameters: {yield-stress: 7, b: 3}
        """;
    Files.writeString(file, text);
    MaterialEntry entry = MaterialFiles.read(file);
    assertThat(entry.material().flow().model().stress(4)).isEqualTo(13);
    MaterialFiles.write(file, entry);
    assertThat(MaterialFiles.read(file)).isEqualTo(entry);
    Files.writeString(file, text.replace("b: 3", "b: -1"));
    assertThatThrownBy(() -> MaterialFiles.read(file))
        .hasMessageContaining("paste.yaml:4")
        .hasMessageContaining("negative from a shear rate of 49 1/s");
  }
}
