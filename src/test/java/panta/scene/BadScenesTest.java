package panta.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.scene.build.Spacings;
import panta.sph.world.World;
import panta.text.BadInputException;

/** A bad scene gets its line, its cause and a fix. */
class BadScenesTest {
  private static BadInputException refusal(String text) {
    return catchThrowableOfType(BadInputException.class, () -> SceneFiles.parse("a.yaml", text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "format: 1|format: 2|1|newer Panta",
        "dimensions: 2|dimensions: 4|2|2 or 3",
        "dimensions: 2|dimensions: 3|5|list of 3 numbers",
        "spacing: 0.01|spaceing: 0.01|3|Did you mean 'spacing'?",
        "spacing: 0.01|spacing: -1|3|above 0",
        "spacing: 0.01|spacing: 10 mm|3|without its unit",
        "duration: 0.2|duration: .inf|4|must be a number",
        "max: [0.12, 0.2]}|max: [0.12, -0.2]}|5|along y",
        "max: [0.12, 0.2]}|max: [0.05, 0.2], periodic: [x]}|5|periodic axis needs 6",
        "max: [0.12, 0.2]}|max: [0.12, 0.2], walls: {left: {velocity: [1, 0]}}}|5|slide along itself",
        "max: [0.12, 0.2]}|max: [9000, 0.2]}|5|limit of 100,000",
        "max: [0.12, 0.2]}|max: [0.12, 0.2], walls: {left: {symmetry: true, slip: true}}}|5|cannot have 'slip'",
        "rigid: {density: 2000}|outlet: {}|17|An outlet cannot have 'velocity'",
        "density: 1000|density: 0|8|density",
        "density: 1000|colour: #ff0000|7|'density' is missing",
        "newtonian|newtonain|9|Did you mean 'newtonian'?",
        "viscosity: 2|viscosty: 2|9|Did you mean 'viscosity'?",
        "viscosity: 2|viscosity: -2|9|viscosity",
        "material: syrup|material: sirup|12|Did you mean 'syrup'?",
        "min: [0, 0], max: [0.12, 0.06]|min: [1, 0], max: [2, 0.06]|11|outside the tank",
        "max: [0.12, 0.06]|max: [0.12, 0.003]|11|too small to hold a particle",
        "min: [0, 0], max: [0.12, 0.06]|min: [0.05, 0.08], max: [0.07, 0.1]|11|other bodies take all its space",
        "name: ball|name: pool|14|line 11 is also named 'pool'",
        "center: [0.06, 0.09]|center: [0.12, 0.09]|14|through a wall",
        "velocity: [0, -0.5]|velocity: [0, -0,5]|17|decimal points",
        "velocity: [0, -0.5]|material: syrup|17|cannot have 'material'",
        "velocity: [0, -0.5]|colour: #ff0000|17|Put it in quotes",
        "velocity: [0, -0.5]|box: {min: [0, 0], max: [1, 1]}|17|two shapes"
      })
  void aMistakeIsNamedAtItsLine(String right, String wrong, int line, String cause) {
    assertThat(refusal(Samples.POOL.replace(right, wrong)))
        .hasMessageStartingWith("a.yaml:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void tooManyParticlesAreCountedAndTheSpacingOfferedFits() {
    BadInputException refusal = refusal(Samples.POOL.replace("spacing: 0.01", "spacing: 1e-5"));
    assertThat(refusal).hasMessageMatching("a.yaml:3: .* about \\d\\d,\\d{3},\\d{3} particles.*");
    Matcher offer = Pattern.compile("spacing of (\\S+)").matcher(refusal.fix());
    assertThat(offer.find()).isTrue();
    Scene scene =
        SceneFiles.parse("a", Samples.POOL.replace("spacing: 0.01", "spacing: " + offer.group(1)));
    assertThat(scene.particles()).isBetween(700_000L, Capacity.MOST_PARTICLES);
  }

  @Test
  void tooManyParticlesForASmallHeapAreOfferedASpacingThatItHolds() {
    World world = Spacings.with(SceneFiles.parse("a", Samples.POOL).world(), 1e-5);
    long heap = 512 << 20;
    assertThatThrownBy(() -> Capacity.checkParticles(world, heap))
        .satisfies(
            refusal -> {
              Matcher offer =
                  Pattern.compile("512 MB .* takes (\\S+)").matcher(refusal.getMessage());
              assertThat(offer.find()).isTrue();
              Capacity.checkMemory(
                  Spacings.with(world, Double.parseDouble(offer.group(1))), 1, heap);
            });
  }

  @Test
  void threeHundredThousandParticlesFitTwoGigabytesButNotHalfOfOne() {
    World world =
        SceneFiles.parse(
                "a",
                """
        spacing: 0.01
        duration: 1
        domain: {min: [0, 0, 0], max: [1, 1, 1]}
        bodies: [{material: water, box: {min: [0, 0, 0], max: [1, 0.3, 1]}}]
        """)
            .world();
    Capacity.checkMemory(world, 1, 2048L << 20);
    assertThatThrownBy(() -> Capacity.checkMemory(world, 1, 512 << 20))
        .hasMessageContaining("Java has 512 MB")
        .hasMessageContaining("-Xmx2g");
  }
}
