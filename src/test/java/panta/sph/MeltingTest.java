package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import panta.sph.world.HeatSource;
import panta.sph.world.World;

class MeltingTest {
  private static final String BLOCK =
      """
      dimensions: 2
      spacing: %s
      duration: 2
      gravity: [0, %s]
      domain: {min: [0, 0], max: [0.08, 0.06], walls: {bottom: {temperature: %s}}}
      materials:
        wax:
          density: 1000
          flow: {model: newtonian, viscosity: 1}
          thermal: {diffusivity: 1e-4, specific-heat: 2000, latent-heat: 1e5, melting-point: 40}
      bodies:
        - {name: block, material: wax, temperature: %s, %s}
      """;

  /** Neumann's front is at 2λ√(αt), where √π λ exp(λ²) erf λ = cΔT/L; for 1, λ is 0.6201. */
  @Test
  void aFrontAdvancesFromAHotWallAsNeumannFound() {
    World world = Tanks.world(BLOCK, 0.002, 0, 90, 40, "box: {min: [0, 0], max: [0.08, 0.04]}");
    Frame frame = Tanks.runTo(world, 2);
    double molten =
        IntStream.range(0, frame.size())
            .mapToDouble(i -> 1 - frame.get(Field.FROZEN, i))
            .average()
            .orElseThrow();

    assertThat(0.04 * molten).isCloseTo(2 * 0.6201 * Math.sqrt(1e-4 * 2), withinPercentage(3));
  }

  @Test
  void aFrozenBlockStandsAndAMoltenOneSpreads() {
    String block = "box: {min: [0.03, 0], max: [0.05, 0.04]}";
    Frame frozen = Tanks.runTo(Tanks.world(BLOCK, 0.002, -9.81, 39, 39, block), 1);
    Frame molten = Tanks.runTo(Tanks.world(BLOCK, 0.002, -9.81, 41, 41, block), 0.3);

    assertThat(Tanks.body(frozen, "block").position().y()).isCloseTo(0.02, withinPercentage(0.5));
    assertThat(Tanks.body(molten, "block").position().y()).isLessThan(0.008);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.002, 0.001})
  void airMeltsADiscByItsSurfaceWhateverTheSpacing(double spacing) {
    World cold =
        Tanks.world(BLOCK, spacing, 0, 40, 40, "sphere: {center: [0.04, 0.03], radius: 0.02}");
    HeatSource air = new HeatSource(null, null, 0, 1000, 90, 0, Double.POSITIVE_INFINITY);
    World warmed =
        new World(
            2,
            spacing,
            cold.gravity(),
            2,
            cold.longestStep(),
            cold.domain(),
            cold.materials(),
            cold.bodies(),
            List.of(air));
    Frame frame = Tanks.runTo(warmed, 0.4);
    double molten =
        IntStream.range(0, frame.size())
            .mapToDouble(i -> 1 - frame.get(Field.FROZEN, i))
            .average()
            .orElseThrow();

    assertThat(Tanks.body(frame, "block").meanTemperature()).isCloseTo(40, within(0.01));
    assertThat(molten).isCloseTo(1000 * 50 * 0.4 * (2 / 0.02) / (1000 * 1e5), withinPercentage(5));
  }
}
