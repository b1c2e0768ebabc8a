package panta.ui.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import panta.render.tank.StyledFrame;
import panta.rheology.Material;
import panta.scene.MaterialLibrary;
import panta.scene.Scene;
import panta.scene.live.Moment;
import panta.text.TextFiles;
import panta.ui.common.Export;
import panta.ui.common.Screen;
import panta.ui.common.ScreenContext;

/** A screen that is one whole workbench, whose setup can be saved. */
public abstract class WorkbenchScreen implements Screen {
  /** Set it to false to keep the quality and the playback as they are on any computer. */
  public static final String KEEP_PACE = "panta.keep-pace";

  private final Workbench bench;
  private final WorkbenchView view;
  private final AfterPulses onceDrawn;
  private final SceneReloader reloader;
  private UndoableState saved;
  private @Nullable Path file;
  private Runnable onChanged = () -> {};

  /** The materials that the tank last started with. */
  private List<Material> tried;

  /** Starts playing an experiment. The solver lays it out while the controls are built. */
  protected WorkbenchScreen(Experiment first, ScreenContext context) {
    bench = new Workbench(first, Platform::runLater);
    bench.playback().keepRuns(Runtime.getRuntime().maxMemory() / 3);
    reloader = new SceneReloader(bench, context);
    bench.load(first);
    bench.playback().setActive(false);
    bench.playback().play();
    onceDrawn = new AfterPulses(() -> bench.playback().setActive(true));
    view = new WorkbenchView(bench, context);
    view.shown()
        .addAll(
            List.of(
                WorkbenchPart.SCENE_BAR, WorkbenchPart.MATERIAL_PANEL, WorkbenchPart.PLOT_TABS));
    view.offerMystery();
    view.transport().add(new QualityMenu(bench, view.actions()));
    if (Boolean.parseBoolean(System.getProperty(KEEP_PACE, "true"))) {
      view.actions().keepPace();
    }
    saved = bench.work();
    tried = bench.experiment().materials();
    bench.onChanged(this::changed);
  }

  private void changed() {
    // An edit to a scene that has played out would show nothing, so the scene plays again.
    if (!bench.experiment().materials().equals(tried) && bench.playback().ended()) {
      bench.playback().replay();
    }
    tried = bench.experiment().materials();
    onChanged.run();
  }

  public final Workbench workbench() {
    return bench;
  }

  public final WorkbenchActions actions() {
    return view.actions();
  }

  /** Adds controls above and below the list of materials. */
  protected final void addListControls(Node above, Node below) {
    view.materialColumn().addListControls(above, below);
  }

  @Override
  public final WorkbenchView view() {
    return view;
  }

  public final Setup setup() {
    return bench.setup();
  }

  /**
   * Plays a setup.
   *
   * @param source the file that holds it; null if it is not saved anywhere
   */
  public final void restore(Setup setup, @Nullable Path source) {
    bench.restore(setup);
    bench.playback().play();
    actions().keepMaterialProperty().set(!setup.work().measured().equals(MeasuredPoints.NONE));
    file = source;
    if (source != null) {
      savedAs(source);
    }
  }

  /** Plays a saved run. */
  public final void replay(Setup setup, List<Moment> moments) {
    bench.restore(setup);
    bench.playback().load(moments);
    bench.playback().play();
    file = null;
    saved = bench.work();
    onChanged.run();
  }

  /** Plays a scene from a file. */
  public final void openScene(Scene scene) {
    file = null;
    actions().openScene(scene);
  }

  /** Notes that a file now holds the setup. */
  public final void savedAs(Path target) {
    file = target;
    saved = bench.work();
    onChanged.run();
  }

  /** The file that the setup came from or was saved to, while its scene is still that file's. */
  public final Optional<Path> file() {
    return Optional.ofNullable(file)
        .filter(
            known -> saved.experiment().scene().name().equals(bench.experiment().scene().name()));
  }

  /** The setup's name: its file's, or else its scene's. */
  public final String title() {
    return file().map(TextFiles::stem).orElse(SceneTitles.of(bench.experiment()));
  }

  /** Hears when the setup has been changed or saved. */
  public final void onSetupChanged(Runnable listener) {
    Runnable earlier = onChanged;
    onChanged =
        () -> {
          earlier.run();
          listener.run();
        };
  }

  /** Whether a picture from after the start of the run has reached the tank. */
  public final boolean showsMovement() {
    StyledFrame styled = view.tankViews().get(0).styled();
    return styled != null && styled.frame().time() > 0;
  }

  public final void showGallery() {
    view.sceneBar().showGallery();
  }

  public final void toggleToolbox() {
    view.toggleToolbox();
  }

  public final void togglePanel() {
    if (!view.shown().remove(WorkbenchPart.MATERIAL_PANEL)) {
      view.shown().add(WorkbenchPart.MATERIAL_PANEL);
    }
  }

  public final void togglePlots() {
    List<WorkbenchPart> plots = List.of(WorkbenchPart.CURVES, WorkbenchPart.PLOT_TABS);
    if (!view.shown().removeAll(plots)) {
      view.shown().addAll(plots);
    }
  }

  @Override
  public final boolean hasUnsavedWork() {
    UndoableState now = bench.work();
    return !now.sameAs(saved) && (file().isPresent() || now.original(MaterialLibrary.standard()));
  }

  @Override
  public final void shown() {
    onceDrawn.start();
    view.transport().focusPlay();
  }

  @Override
  public final void hidden() {
    onceDrawn.stop();
    bench.playback().setActive(false);
  }

  @Override
  public final void close() {
    onceDrawn.stop();
    reloader.close();
    view.close();
    bench.close();
  }

  @Override
  public final void page(boolean forward) {
    actions().page(forward);
  }

  @Override
  public final void playOrPause() {
    bench.playback().playOrPause();
  }

  @Override
  public final void undo() {
    bench.undo();
  }

  @Override
  public final void redo() {
    bench.redo();
  }

  @Override
  public final List<Export> exports() {
    return view.exports();
  }
}
