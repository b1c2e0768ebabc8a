package panta.scene.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cases of {@code panta validate}, most at twice their spacing, with limits to match. */
class KnownAnswersTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "channel-newtonian, 2, 0.05",
    "channel-thinning, 2, 0.05",
    "channel-thickening, 2, 0.05",
    "channel-cross, 2, 0.05",
    "channel-carreau, 2, 0.05",
    "channel-bingham, 2, 0.10",
    "channel-casson, 2, 0.10",
    "channel-herschel-bulkley, 2, 0.10",
    "channel-wyart-cates, 2, 0.05",
    "channel-thixotropic, 2, 0.05",
    "channel-maxwell, 2, 0.05",
    "channel-3d, 1.6666666666667, 0.10",
    "channel-3d-mixed, 1.6666666666667, 0.10",
    "film, 2, 0.03",
    "start-up, 1, 0.02",
    "start-up, 2, 0.03",
    "puddle, 2.5, 0.10",
    "settling, 2, 0.10",
    "floating, 2, 0.10",
    "column, 1, 0.15",
    "heap, 1.3333333333333, 0.15",
    "standing, 2, 0.02",
    "time-step, 2, 0.02",
    "spin, 2, 0.02",
    "cantilever, 1, 0.15",
    "slab, 2, 0.05",
    "bounce, 1, 0.05"
  })
  void theTankAgreesWithTheTextbook(String name, double coarseness, double limit) {
    Case chosen =
        Cases.all().stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
    assertThat(chosen.trial().error(coarseness, 2)).isLessThan(limit);
  }
}
