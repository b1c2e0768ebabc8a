package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static panta.sph.Tanks.runTo;
import static panta.sph.Tanks.world;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the solver cannot be right, it says so. */
class DoubtsTest {
  private static final String PISTON =
      """
      spacing: 0.004
      duration: 1.5
      domain: {min: [0, 0], max: [0.1, 0.14]}
      bodies:
        - {name: pool, material: honey, box: {min: [0, 0], max: [0.1, 0.04]}}
        - {name: press, obstacle: {}, box: {min: [0, %s], max: [0.1, 0.08]}, motion: {velocity: [0, %s]}}
      """;

  private static final String HOLE =
      """
      spacing: 0.004
      duration: 0.1
      domain: {min: [0, 0], max: [0.16, 0.24]}
      bodies:
        - {name: pool, material: glycerol, box: {min: [0, 0.13], max: [0.16, 0.16]}}
        - name: floor
          obstacle: {}
          subtract:
            - box: {min: [0, 0.11], max: [0.16, 0.13]}
            - box: {min: [0.07, 0], max: [%s, 1]}
      """;

  @Test
  void aPistonDrivenIntoSealedLiquidStopsTheRunWithItsVolumeKept() {
    try (Solver solver = new Solver(world(PISTON, 0.05, -0.02), 1)) {
      assertThatThrownBy(() -> solver.advanceTo(1.5))
          .isInstanceOf(SolverException.class)
          .hasMessageContaining("sealed in");
      assertThat(solver.time()).isBetween(0.5, 0.53);
    }
  }

  @Test
  void aPistonDrawnOutOfSealedLiquidStopsTheRunToo() {
    assertThatThrownBy(() -> runTo(world(PISTON, 0.04, 0.02), 1.5))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("pulled apart");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.02]}, velocity: [0, 0.3]", "0.085]}, velocity: [0, -0.3]"})
  void aNozzlePoursWhileThereIsRoomAndSaysWhenThereIsNone(String place) {
    Frame end =
        runTo(
            world(
                """
                spacing: 0.005
                duration: 1.2
                domain: {min: [0, 0], max: [0.1, 0.1]}
                bodies:
                  - {name: pool, material: olive-oil, box: {min: [0, 0], max: [0.1, 0.05]}}
                  - {name: tap, material: olive-oil, nozzle: {diameter: 0.02, center: [0.05, %s}
                """,
                place),
            1.2);
    assertThat(end.size()).isBetween(380, 400);
    assertThat(end.statistics().warnings()).singleElement().asString().contains("'tap'", "full");
  }

  @Test
  void aNarrowHoleIsNamedWithASpacingThatWouldDo() {
    assertThat(runTo(world(HOLE, 0.076), 0.1).statistics().warnings())
        .singleElement()
        .asString()
        .contains("'floor'", "1.5 spacings", "0.0010 m");
    assertThat(runTo(world(HOLE, 0.094), 0.1).statistics().warnings()).isEmpty();
  }
}
