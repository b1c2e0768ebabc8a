package panta.ui.workbench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import panta.measure.Colouring;
import panta.rheology.Material;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.text.BadInputException;
import panta.ui.plot.SolidPlots;

/** What a user's choices of scene, material and quality do to a workbench. It needs no window. */
public final class WorkbenchActions {
  private final Workbench bench;
  private final PlaybackTuner tuner;
  private final BooleanProperty keepMaterial = new SimpleBooleanProperty();
  private final Random lots = new Random();

  /**
   * @param say takes news of what was done to keep playback smooth
   */
  public WorkbenchActions(Workbench bench, Consumer<String> say) {
    this.bench = bench;
    TimeLapses.follow(bench);
    tuner = new PlaybackTuner(bench, say, System::nanoTime, new CompilerWatch());
    bench.experimentProperty().addListener((property, before, now) -> choosePlots(before, now));
  }

  /** From now on, lowers the quality or computes ahead when the computer cannot keep up. */
  public void keepPace() {
    bench.playback().stateProperty().addListener((property, before, now) -> tuner.observe(now));
  }

  /** Whether a new scene gets the selected material in place of its own. */
  public BooleanProperty keepMaterialProperty() {
    return keepMaterial;
  }

  /** Plays a scene. */
  public void chooseScene(Scene chosen) {
    Scene scene = tuner.atStartingQuality(chosen);
    if (bench.experiment().comparison()) {
      bench.load(bench.experiment().movedTo(scene));
    } else if (bench.concealedProperty().get()) {
      bench.load(
          Experiment.of(scene, List.of(bench.materialProperty().get())), bench.work().measured());
    } else if (keepMaterial.get()) {
      bench.load(Experiment.opening(scene, keptMaterial()), bench.work().measured());
    } else {
      bench.load(Experiment.opening(scene));
    }
    bench.playback().play();
  }

  private Material keptMaterial() {
    Experiment now = bench.experiment();
    return now.hasControl() ? now.materials().get(0) : bench.materialProperty().get();
  }

  /** Plays a scene from a file, with the file's own materials unless tanks are being compared. */
  public void openScene(Scene scene) {
    keepMaterial.set(false);
    chooseScene(scene);
  }

  /** The scene some places on in the gallery, among those of the same number of dimensions. */
  public Scene neighbour(int places) {
    Scene now = bench.experiment().scene();
    List<Scene> scenes =
        Scenes.all().stream().filter(scene -> scene.dimensions() == now.dimensions()).toList();
    int place = scenes.stream().map(Scene::name).toList().indexOf(now.name());
    return scenes.isEmpty() ? now : scenes.get(Math.floorMod(place + places, scenes.size()));
  }

  /** Moves between 2D and 3D, with the materials, settings and instruments that the user put in. */
  public void switchDimensions() {
    Experiment now = bench.experiment();
    Scenes.twin(now.scene())
        .map(twin -> withSettingsOf(now.scene(), twin))
        .map(tuner::atStartingQuality)
        .ifPresent(
            twin -> {
              bench.load(
                  now.asWritten() ? Experiment.opening(twin) : now.movedTo(twin),
                  bench.work().measured(),
                  bench.work().instruments().inTwin(now.scene(), twin));
              bench.playback().play();
            });
  }

  private static Scene withSettingsOf(Scene adjusted, Scene twin) {
    Map<String, Double> shared = new HashMap<>(adjusted.changedParameters());
    shared
        .entrySet()
        .removeIf(
            entry ->
                twin.parameter(entry.getKey())
                    .filter(own -> entry.getValue() >= own.min() && entry.getValue() <= own.max())
                    .isEmpty());
    try {
      return twin.withParameters(shared);
    } catch (BadInputException e) {
      return twin;
    }
  }

  /** Starts the scene again with another material in place of the selected one. */
  public void chooseMaterial(Material material) {
    bench.replaceWith(
        bench.experiment().withMaterial(bench.selected(), material), MeasuredPoints.NONE);
  }

  /** Puts in a material that is the user's own, and keeps it when the scene changes. */
  public void putInTank(Material material, MeasuredPoints points) {
    keepMaterial.set(true);
    bench.replaceWith(bench.experiment().withMaterial(bench.selected(), material), points);
    bench
        .plotsProperty()
        .set(material.flow() == null ? WorkbenchPart.SOLID_PLOTS : WorkbenchPart.CURVES);
  }

  /** Makes the mystery fluids that follow the same on every run. */
  public void seedMysteries(long seed) {
    lots.setSeed(seed);
  }

  /** Starts the scene again with a fluid that is drawn by lot, and keeps it for other scenes. */
  public void pourMystery() {
    keepMaterial.set(true);
    bench.sweep().clear();
    bench.pourMystery(FluidKind.draw(lots));
    bench.plotsProperty().set(WorkbenchPart.TIME_PLOTS);
  }

  /** Puts the scene's own materials back. */
  public void restoreMaterials() {
    keepMaterial.set(false);
    bench.replaceWith(Experiment.opening(bench.experiment().scene()), MeasuredPoints.NONE);
  }

  /** Sets the quality; null leaves it to the computer. */
  public void chooseQuality(@Nullable Quality quality) {
    tuner.forget();
    bench.automaticQualityProperty().set(quality == null);
    bench.setQuality(Optional.ofNullable(quality).orElse(Quality.NORMAL));
  }

  /** A clicker's buttons: play, pause and reset, and from either end, the neighbouring scene. */
  public void page(boolean forward) {
    Playback playback = bench.playback();
    if (forward && !playback.ended()) {
      playback.playOrPause();
    } else if (!forward && playback.state().time() > 0) {
      playback.cancel();
      playback.seek(0);
    } else {
      chooseScene(neighbour(forward ? 1 : -1));
      playback.pause();
    }
  }

  /**
   * Shows the solid's plots when there is newly a solid or heat to see, and only while there is.
   */
  private void choosePlots(Experiment before, Experiment now) {
    Material old =
        before.materials().get(Math.min(bench.selected(), before.materials().size() - 1));
    Material selected = now.materials().get(bench.selected());
    boolean fresh =
        !before.scene().name().equals(now.scene().name()) || !old.name().equals(selected.name());
    boolean elastic = selected.elasticity() != null && (fresh || old.elasticity() == null);
    boolean heated =
        selected.thermal() != null
            && (fresh
                ? now.scene().view().colouring() == Colouring.TEMPERATURE
                : old.thermal() == null);
    if (elastic || heated) {
      bench.plotsProperty().set(WorkbenchPart.SOLID_PLOTS);
    } else if (bench.plotsProperty().get() == WorkbenchPart.SOLID_PLOTS
        && (fresh || !SolidPlots.applies(now.materials()))) {
      bench.plotsProperty().set(WorkbenchPart.CURVES);
    }
  }
}
