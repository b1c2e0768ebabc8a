package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded random cases. {@code -Dpanta.cases=1000} makes the long run. */
class StabilityTest {
  @Test
  void noRandomMaterialBlowsUpGainsEnergyOrLeavesTheTank() {
    assertThat(faults(Integer.getInteger("panta.cases", 20), false)).isEmpty();
  }

  @Test
  void norDoesAnyRandomElasticLiquid() {
    assertThat(faults(Integer.getInteger("panta.cases", 20) / 4, true)).isEmpty();
  }

  @Test
  void chainsThatSnapTautGainNoEnergy() {
    assertThat(new RandomCase(6965, true).fault()).isEmpty();
  }

  private static List<String> faults(int cases, boolean elastic) {
    return LongStream.range(0, cases)
        .parallel()
        .mapToObj(
            seed ->
                new RandomCase(seed, elastic).fault().map(fault -> "seed " + seed + ": " + fault))
        .flatMap(fault -> fault.stream())
        .toList();
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource({
    "79, two viscosities that are far apart meet",
    "164, a paste yields all at once",
    "229, a thickening fluid jams in an impact",
    "259, a flat face hits a wall",
    "214, liquid is squeezed out from under a ball",
    "42, a crushed solid tears into liquid",
    "148, liquid is torn loose inside a solid",
    "1097, a void opens under a solid",
    "2236, a splash turns very thick at once",
    "883, a stiff solid bounces many times",
    "3092, a ball is wedged between a stiff solid and torn liquid",
    "5699, a layer tears off a solid in a tiny step"
  })
  void aHardCaseStaysSound(long seed, String kind) {
    assertThat(new RandomCase(seed).fault()).as(kind).isEmpty();
  }
}
