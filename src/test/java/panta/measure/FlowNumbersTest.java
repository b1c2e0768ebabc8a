package panta.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import panta.scene.SceneFiles;
import panta.sph.Solver;

class FlowNumbersTest {
  @Test
  void planeShearHasTheTextbooksNumbers() {
    String text =
        """
        spacing: 0.001
        duration: 2
        gravity: [0, 0]
        domain: {min: [0, 0], max: [0.01, 0.008], periodic: [x], walls: {top: {velocity: [0.04, 0]}}}
        materials:
          melt: {density: 1000, flow: {model: maxwell, viscosity: 30, relaxation-time: 0.4, solvent-viscosity: 10}}
        bodies:
          - {name: melt, material: melt, box: {min: [0, 0], max: [0.01, 0.008]}}
        """;
    try (Solver solver = new Solver(SceneFiles.parse("shear", text).world(), 1)) {
      assertThat(FlowNumbers.of(solver.frame()).orElseThrow().deborah()).isNaN();
      solver.advanceTo(2);
      FlowNumbers numbers = FlowNumbers.of(solver.frame()).orElseThrow();
      assertThat(numbers.weissenberg()).isCloseTo(0.4 * 5, withinPercentage(3));
      assertThat(numbers.deborah()).isCloseTo(0.4 / 2, withinPercentage(0.1));
      // The fastest row is half a spacing from the wall.
      assertThat(numbers.reynolds()).isCloseTo(1000 * 0.0375 * 0.008 / 40, withinPercentage(5));
    }
  }
}
