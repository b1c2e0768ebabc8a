package panta.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.scene.Colours;
import panta.scene.Scene;
import panta.scene.SceneParameter;
import panta.scene.Scenes;
import panta.ui.workbench.Experiment;
import panta.ui.workbench.Variation;
import panta.ui.workbench.Workbench;

/**
 * What a workbench compares: materials, or values of a parameter of the scene. It needs no window.
 */
public final class ComparedMaterials {
  static final int FEWEST = 2;
  private static final int AMBER = 0xe69f00;

  private final Workbench bench;

  /** Those that were compared before a parameter was. */
  private List<Material> setAside = List.of();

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
    return bench.experiment().tankCount() < Experiment.MOST_TANKS;
  }

  public boolean canRemove() {
    return bench.experiment().tankCount() > FEWEST;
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
    if (canRemove() && bench.experiment().variation() != null) {
      changeValues(
          variation ->
              variation.withValues(variation.values().subList(0, variation.values().size() - 1)));
    } else if (canRemove()) {
      List<Material> fewer = new ArrayList<>(materials());
      fewer.remove(bench.selected());
      bench.replaceWith(bench.experiment().withMaterials(fewer));
    }
  }

  /** Makes the tanks differ in a parameter of the scene, all with the selected material. */
  public void vary(SceneParameter parameter) {
    Scene scene = bench.experiment().scene();
    if (bench.experiment().variation() == null) {
      setAside = materials();
    }
    bench.replaceWith(
        Experiment.of(scene, bench.materialProperty().get(), Variation.of(scene, parameter)));
  }

  /** Makes the tanks differ in their material again, the present one among them. */
  public void varyMaterial() {
    Material present = bench.materialProperty().get();
    List<Material> compared = new ArrayList<>(setAside.isEmpty() ? first().materials() : setAside);
    compared.set(
        Math.max(0, compared.stream().map(Material::name).toList().indexOf(present.name())),
        present);
    bench.replaceWith(Experiment.of(bench.experiment().scene(), compared));
  }

  /**
   * Changes the values of the parameter that is varied.
   *
   * @throws BadInputException if the scene makes no sense with one; nothing changes then
   */
  public void changeValues(UnaryOperator<Variation> change) {
    Experiment now = bench.experiment();
    Variation variation = now.variation();
    if (variation != null) {
      bench.replaceWith(
          Experiment.of(now.scene(), now.materials().get(0), change.apply(variation)));
    }
  }

  private List<Material> materials() {
    return bench.experiment().materials();
  }
}
