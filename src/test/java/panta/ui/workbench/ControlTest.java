package panta.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.scene.Scenes;

/** The Newtonian control that an elastic demonstration opens beside. */
class ControlTest {
  private final Experiment putty = Experiment.opening(Scenes.get("putty"));

  private static Flow flow(Experiment experiment, int index) {
    return Objects.requireNonNull(experiment.materials().get(index).flow());
  }

  private static Experiment withViscosity(Experiment experiment, int index, double viscosity) {
    Material material = experiment.materials().get(index);
    return experiment.withMaterial(
        index, material.withFlow(flow(experiment, index).with("viscosity", viscosity)));
  }

  @Test
  void itIsAsViscousAsTheLiquidBesideItUntilItIsChangedItself() {
    assertThat(putty.tanks()).hasSize(2);
    assertThat(putty.asWritten()).isTrue();
    assertThat(flow(putty, 1).type().name()).isEqualTo("newtonian");
    Experiment thinner = withViscosity(putty, 0, 50);
    assertThat(flow(thinner, 1).model().viscosity(3)).isCloseTo(50, withinPercentage(1e-6));
    Experiment apart = withViscosity(withViscosity(thinner, 1, 7), 0, 80);
    assertThat(flow(apart, 1).model().viscosity(3)).isCloseTo(7, withinPercentage(1e-6));
  }

  @Test
  void itIsLeftBehindWithItsScene() {
    try (Workbench bench = new Workbench(putty, new TestThread())) {
      new WorkbenchActions(bench, words -> {}).chooseScene(SampleSetups.puddle());
      assertThat(bench.experiment().tanks()).hasSize(1);
    }
  }
}
