package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SofteningTest {
  private static final String SLIT =
      """
      dimensions: 2
      spacing: 0.001
      duration: 0.2
      gravity: [10, 0]
      domain: {min: [0, 0], max: [0.01, 0.016], periodic: [x]}
      materials:
        syrup:
          density: 1000
          flow: {model: newtonian, viscosity: 40}
          thermal: {diffusivity: 1e-7, reference-temperature: 30, %s}
      bodies:
        - {name: syrup, material: syrup, temperature: 50, box: {min: [0, 0], max: [0.01, 0.016]}}
      """;

  /** The mean speed in a slit is ρgH²/12μ. The factors at 50 °C are worked out by hand. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"activation-energy: 60000 | 0.2292", "wlf-c1: 4, wlf-c2: 60 | 0.1"})
  void aWarmLiquidRunsFasterByItsLaw(String law, double factor) {
    Frame frame = Tanks.runTo(Tanks.world(SLIT, law), 0.2);

    assertThat(Tanks.mean(frame, Field.VX))
        .isCloseTo(1000 * 10 * 0.016 * 0.016 / (12 * 40 * factor), withinPercentage(3));
  }
}
