package panta.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static panta.ui.workbench.SampleSetups.oil;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import panta.rheology.Material;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.sph.Frame;
import panta.ui.workbench.Experiment;
import panta.ui.workbench.SampleSetups;
import panta.ui.workbench.TestThread;
import panta.ui.workbench.Workbench;
import panta.ui.workbench.WorkbenchActions;

/** Materials side by side, with no window. */
class ComparedMaterialsTest {
  private final TestThread thread = new TestThread();
  private final Experiment two =
      Experiment.of(
          SampleSetups.puddle(), List.of(oil("thin", 0.1), oil("thick", 50).withColour(0xcc0000)));
  private final Workbench bench = new Workbench(two, thread);
  private final ComparedMaterials comparison = new ComparedMaterials(bench);

  @AfterEach
  void close() {
    bench.close();
  }

  @Test
  void thereAreNeverFewerThanTwoNorMoreThanEightAndEachCanBeToldApart() {
    bench.load(two);
    comparison.removeSelected();
    assertThat(bench.experiment().materials()).hasSize(2);
    for (int copy = 0; copy < 10; copy++) {
      comparison.copySelected();
    }
    List<Material> materials = bench.experiment().materials();
    assertThat(materials).hasSize(8).extracting(Material::name).doesNotHaveDuplicates();
    assertThat(materials).extracting(Material::colour).doesNotHaveDuplicates();
    assertThat(bench.curves().materials()).isEqualTo(materials);
  }

  @Test
  void theTanksShareAClockAndAnEditReachesOnlyTheSelectedOne() throws InterruptedException {
    bench.load(two);
    bench.selectedProperty().set(1);
    Material edited = bench.materialProperty().get().withDensity(1200);
    bench.materialProperty().set(edited);
    thread.runUntil("0.05 s", bench.playback().playTo(0.05)::isDone);

    List<Frame> frames = bench.playback().state().frames();
    assertThat(frames).extracting(Frame::time).containsExactly(0.05, 0.05);
    assertThat(frames)
        .extracting(frame -> frame.world().materials().get(0))
        .containsExactly(two.materials().get(0), edited);
  }

  @Test
  void aParameterTakesThePlaceOfTheMaterialsAndGivesItBack() {
    Scene golf = Scenes.get("golf-ketchup").withQuality(Quality.DRAFT);
    Experiment two = Experiment.of(golf, List.of(oil("thin", 1), oil("thick", 9)));
    try (Workbench own = new Workbench(two, new TestThread())) {
      own.load(two);
      ComparedMaterials compared = new ComparedMaterials(own);
      compared.vary(golf.parameter("drop-speed").orElseThrow());
      compared.changeValues(variation -> variation.withAnother(golf));
      assertThat(own.experiment().tanks())
          .allMatch(tank -> tank.material().name().equals("thin"))
          .extracting(tank -> tank.parameter("drop-speed").orElseThrow().value())
          .hasSize(3)
          .doesNotHaveDuplicates();
      new WorkbenchActions(own, news -> {}).chooseScene(SampleSetups.puddle());
      assertThat(own.experiment().tanks()).as("with no parameter to vary").hasSize(2);
      own.undo();
      compared.varyMaterial();
      assertThat(own.experiment()).isEqualTo(two);
    }
  }
}
