package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What must change nothing. {@code -Dpanta.scenes=300} makes the long run. */
class InvarianceTest {
  @Test
  void noChangeOfViewMovesARandomFlowByOverThreePercent() {
    List<String> faults =
        LongStream.range(0, Integer.getInteger("panta.scenes", Invariance.values().length))
            .parallel()
            .mapToObj(InvarianceTest::fault)
            .flatMap(Optional::stream)
            .toList();
    assertThat(faults).isEmpty();
  }

  @Test
  void aDriftLeavesACreepingFlowsPressureWithItsWalls() {
    assertThat(Invariance.STEADY_DRIFT.error(151)).isLessThan(0.01);
  }

  private static Optional<String> fault(long seed) {
    Invariance change = Invariance.of(seed);
    double error = change.error(seed);
    return error <= 0.03
        ? Optional.empty()
        : Optional.of(
            "seed %d, %s: %.1f%% in %s"
                .formatted(seed, change, 100 * error, change.scene(new SplittableRandom(seed))));
  }
}
