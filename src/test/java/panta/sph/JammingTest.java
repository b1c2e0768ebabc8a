package panta.sph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static panta.sph.Tanks.runTo;
import static panta.sph.Tanks.world;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import panta.rheology.FlowModel;
import panta.sph.world.World;

/** A suspension whose curve is an S: it folds back at 19/s, and on again at 11/s. */
class JammingTest {
  private static final String MATERIALS =
      """
      materials:
        mix: {density: 1000, flow: {model: wyart-cates, solvent-viscosity: 0.03, volume-fraction: 0.555, onset-stress: 70}}
      """;

  private static FlowModel model(World world) {
    return Objects.requireNonNull(world.materials().get(0).flow()).model();
  }

  /** In a film that is pushed along, the stress at each depth is set by the weight above. */
  @Test
  void aSetStressReachesTheBackwardBranch() {
    World world =
        world(
            MATERIALS
                + """
                spacing: 0.0001
                duration: 0.3
                gravity: [200, 0]
                domain: {min: [0, 0], max: [0.0008, 0.003], periodic: [x]}
                bodies:
                  - {name: film, material: mix, box: {min: [0, 0], max: [0.0008, 0.0024]}}
                """);
    Frame end = runTo(world, 0.3);
    FlowModel model = model(world);
    int backward = 0;
    for (int i = 0; i < end.size(); i++) {
      double stress = 1000 * 200 * (0.0024 - end.get(Field.Y, i));
      // The row on the wall reads its gradient from one side only.
      if (end.get(Field.Y, i) > 0.0001
          && model.shearRate(1.01 * stress) < model.shearRate(stress)) {
        backward++;
        assertThat((double) end.get(Field.SHEAR_RATE, i))
            .isCloseTo(model.shearRate(stress), withinPercentage(5));
        assertThat((double) end.get(Field.STRESS_XY, i)).isCloseTo(stress, withinPercentage(10));
      }
    }
    assertThat(backward).isGreaterThan(end.size() / 2);
  }

  @Test
  void ratesUpAndDownGiveALoop() {
    World world =
        world(
            MATERIALS
                + """
                spacing: 0.0001
                duration: 0.9
                gravity: [0, 0]
                domain: {min: [0, 0], max: [0.0008, 0.0012], periodic: [x]}
                bodies:
                  - {name: sample, material: mix, box: {min: [0, 0], max: [0.0008, 0.0008]}}
                  - name: plate
                    obstacle: {}
                    box: {min: [-0.02, 0.0008], max: [0.002, 0.0012]}
                    motion: {path: [{time: 0.3, move: [0.0036, 0]}, {time: 0.6, move: [0.0108, 0]}, {time: 0.9, move: [0.0144, 0]}]}
                """);
    FlowModel model = model(world);
    try (Solver solver = new Solver(world, 1)) {
      double[] stresses = new double[3];
      for (int leg = 0; leg < 3; leg++) {
        solver.advanceTo(0.3 * leg + 0.29);
        stresses[leg] = Tanks.mean(solver.frame(), Field.STRESS_XY);
        assertThat(model.shearRate(stresses[leg]))
            .isCloseTo(leg == 1 ? 30 : 15, withinPercentage(3));
      }
      assertThat(stresses[2]).as("at 15/s, down and up").isGreaterThan(20 * stresses[0]);
    }
  }
}
