package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static panta.sph.Tanks.mean;
import static panta.sph.Tanks.world;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import panta.lab.rheometer.Channel;
import panta.lab.rheometer.Measurement;
import panta.lab.rheometer.StartUp;
import panta.sph.world.World;

/** Elastic liquids in the tank. */
class PolymerTest {
  private static final String SHEAR =
      """
      spacing: 0.001
      duration: 4
      gravity: [0, 0]
      domain: {min: [0, 0], max: [0.007, 0.008], periodic: [x], walls: {top: {velocity: [%s, 0]}}}
      materials:
        melt: {density: 1000, flow: {model: %s}}
      bodies:
        - {name: melt, material: melt, box: {min: [0, 0], max: [0.007, 0.008]}}
      """;

  /** The slowest relaxation time is 1 s, so the rate is the Weissenberg number. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "maxwell, viscosity: 900, relaxation-time: 1",
        "giesekus, viscosity: 900, relaxation-time: 1, mobility: 0.3, solvent-viscosity: 50",
        "ptt, viscosity: 900, relaxation-time: 1, epsilon: 0.2",
        "fene-p, viscosity: 900, relaxation-time: 1, extensibility: 20",
        "giesekus, modes: [{viscosity: 200, relaxation-time: 0.01, mobility: 0.4},"
            + " {viscosity: 700, relaxation-time: 1, mobility: 0.1}]",
        "saramito, yield-stress: 200, consistency: 700, flow-index: 0.6, shear-modulus: 900"
      })
  void shearFromRestGivesTheRheometersStresses(String flow) {
    for (double rate : new double[] {0.5, 5}) {
      World world = world(SHEAR, 0.008 * rate, flow);
      Measurement known = new StartUp(rate, 4).run(world.materials().get(0));
      try (Solver solver = new Solver(world, 1)) {
        int quarter = known.rows() / 4;
        for (int row = quarter; row < known.rows(); row += quarter) {
          solver.advanceTo(known.values(Channel.TIME)[row]);
          Frame frame = solver.frame();
          assertThat(mean(frame, Field.STRESS_XY))
              .isCloseTo(known.values(Channel.STRESS)[row], withinPercentage(3));
          assertThat(mean(frame, Field.NORMAL_STRESS))
              .isCloseTo(known.values(Channel.NORMAL_STRESS)[row], withinPercentage(3));
        }
      }
    }
  }
}
