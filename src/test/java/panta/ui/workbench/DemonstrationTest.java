package panta.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Objects;
import javafx.beans.property.DoubleProperty;
import org.junit.jupiter.api.Test;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.scene.Scenes;

/** How an elastic demonstration is shown: beside a Newtonian control, and at its own pace. */
class DemonstrationTest {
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
  void theControlIsAsViscousAsTheLiquidBesideItUntilItIsChangedItself() {
    assertThat(putty.tanks()).hasSize(2);
    assertThat(putty.asWritten()).isTrue();
    assertThat(flow(putty, 1).type().name()).isEqualTo("newtonian");
    Experiment thinner = withViscosity(putty, 0, 50);
    assertThat(flow(thinner, 1).model().viscosity(3)).isCloseTo(50, withinPercentage(1e-6));
    Experiment apart = withViscosity(withViscosity(thinner, 1, 7), 0, 80);
    assertThat(flow(apart, 1).model().viscosity(3)).isCloseTo(7, withinPercentage(1e-6));
  }

  @Test
  void puttySpeedsUpAfterItsBouncesUnlessTheUserChoseASpeed() {
    try (Workbench bench = new Workbench(putty, new TestThread())) {
      DoubleProperty speed = bench.playback().speedProperty();
      speed.set(putty.scene().playbackSpeed());
      TimeLapses.pass(bench, 0.9, 1.1);
      assertThat(speed.get()).isGreaterThan(1);
      TimeLapses.pass(bench, 30, 0);
      assertThat(speed.get()).isEqualTo(putty.scene().playbackSpeed());
      speed.set(0.5);
      TimeLapses.pass(bench, 0.9, 1.1);
      assertThat(speed.get()).isEqualTo(0.5);
    }
  }

  @Test
  void theControlIsLeftBehindWithItsScene() {
    try (Workbench bench = new Workbench(putty, new TestThread())) {
      new WorkbenchActions(bench, words -> {}).chooseScene(SampleSetups.puddle());
      assertThat(bench.experiment().tanks()).hasSize(1);
    }
  }
}
