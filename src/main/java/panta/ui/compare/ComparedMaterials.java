package panta.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.scene.Colours;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.ui.workbench.Experiment;
import panta.ui.workbench.Workbench;

/** The list of materials that a workbench compares. It needs no window. */
public final class ComparedMaterials {
  static final int FEWEST = 2;
  private static final int AMBER = 0xe69f00;

  private final Workbench bench;

  public ComparedMaterials(Workbench bench) {
    this.bench = bench;
  }

  /** The golf ball, into the paste and into a syrup that differs only in not thickening. */
  public static Experiment first() {
    Scene scene = Scenes.get(Workbench.FIRST_SCENE);
    Material paste = scene.material();
    double atRest = Objects.requireNonNull(paste.flow()).model().viscosity(0);
    Flow newtonian = Flow.of(Models.named("newtonian"), Map.of("viscosity", atRest));
    return Experiment.of(
        scene, List.of(paste, paste.withName("syrup").withColour(AMBER).withFlow(newtonian)));
  }

  public boolean canAdd() {
    return materials().size() < Experiment.MOST_TANKS;
  }

  public boolean canRemove() {
    return materials().size() > FEWEST;
  }

  /** Gives a material a tank and selects it. If its colour is taken, it gets a free one. */
  public void add(Material material) {
    if (!canAdd()) {
      return;
    }
    List<Material> more = new ArrayList<>(materials());
    List<Integer> taken = more.stream().map(Material::colour).toList();
    more.add(
        material.withColour(
            IntStream.concat(
                    IntStream.of(material.colour()),
                    IntStream.range(0, Experiment.MOST_TANKS).map(Colours::series))
                .filter(colour -> !taken.contains(colour))
                .findFirst()
                .orElse(material.colour())));
    bench.replaceWith(bench.experiment().withMaterials(more));
    bench.selectedProperty().set(more.size() - 1);
  }

  /** Adds a twin of the selected material, so that one slider can be all that differs. */
  public void copySelected() {
    add(bench.materialProperty().get());
  }

  public void removeSelected() {
    if (canRemove()) {
      List<Material> fewer = new ArrayList<>(materials());
      fewer.remove(bench.selected());
      bench.replaceWith(bench.experiment().withMaterials(fewer));
    }
  }

  private List<Material> materials() {
    return bench.experiment().materials();
  }
}
