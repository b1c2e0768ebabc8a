package panta.scene.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The quicker cases of {@code panta validate}, at its own limits. Some run at a coarser spacing,
 * where they must meet those limits too.
 */
class KnownAnswersTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "channel-newtonian, 2",
    "channel-thinning, 2",
    "channel-thixotropic, 1.33333333",
    "channel-plug, 1",
    "film, 2",
    "cup-bingham, 1",
    "torque-thinning, 1",
    "still, 1",
    "ball-sinks, 1",
    "ball-rises, 1",
    "lid, 1",
    "floating, 2",
    "standing, 2",
    "sloshing-period, 1",
    "sloshing-loss, 1",
    "column-centre, 1",
    "drop, 1",
    "beading-60, 1.33333333",
    "heap, 1",
    "filament, 1",
    "time-step, 2",
    "spin, 2",
    "maxwell-shear, 2",
    "cantilever, 1",
    "slab, 2",
    "bounce, 1"
  })
  void theTankAgreesWithTheTextbook(String name, double coarseness) {
    Case chosen =
        Cases.all().stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
    assertThat(chosen.trial().error(new Trials(coarseness, 2))).isLessThan(chosen.limit());
  }
}
