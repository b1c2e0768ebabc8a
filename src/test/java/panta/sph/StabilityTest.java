package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random cases. {@code -Dpanta.cases=1000} makes the long run. */
class StabilityTest {
  @Test
  void noRandomMaterialBlowsUpGainsEnergyOrLeavesTheTank() {
    List<String> faults =
        LongStream.range(0, Integer.getInteger("panta.cases", 20))
            .parallel()
            .mapToObj(
                seed -> new RandomCase(seed).fault().map(fault -> "seed " + seed + ": " + fault))
            .flatMap(fault -> fault.stream())
            .toList();
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {229, 262, 469})
  void aThickeningFluidGainsNoEnergyFromThePressureOfItsImpact(long seed) {
    assertThat(new RandomCase(seed).fault()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {148, 516})
  void fluidTornLooseInsideASolidDoesNotBlowItUp(long seed) {
    assertThat(new RandomCase(seed).fault()).isEmpty();
  }

  @Test
  void aSqueezedSolidDoesNotHideEnergyThatThePressureAdds() {
    assertThat(new RandomCase(335).fault()).isEmpty();
  }

  @Test
  void aStiffSolidGainsNoEnergyOverManyBounces() {
    assertThat(new RandomCase(883).fault()).isEmpty();
  }
}
