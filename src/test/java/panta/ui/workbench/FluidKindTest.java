package panta.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The mystery fluids. */
class FluidKindTest {
  @Test
  void everyKindIsDrawnAndIsJudgedAsTheModelThatItWasMadeFrom() {
    Random random = new Random(1);
    Map<FluidKind, Set<String>> models =
        Stream.generate(() -> FluidKind.draw(random).flow())
            .limit(200)
            .collect(
                Collectors.groupingBy(
                    flow -> FluidKind.of(flow.model()),
                    Collectors.mapping(flow -> flow.type().name(), Collectors.toSet())));
    assertThat(models)
        .isEqualTo(
            Map.of(
                FluidKind.NEWTONIAN,
                Set.of("newtonian"),
                FluidKind.THINNING,
                Set.of("power-law"),
                FluidKind.THICKENING,
                Set.of("power-law"),
                FluidKind.YIELDING,
                Set.of("bingham")));
  }
}
