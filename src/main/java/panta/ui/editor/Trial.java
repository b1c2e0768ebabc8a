package panta.ui.editor;

import java.util.List;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import panta.render.tank.TankStyle;
import panta.scene.Scene;
import panta.scene.document.Adoption;
import panta.scene.document.SceneDocument;
import panta.ui.common.ScreenContext;
import panta.ui.workbench.Experiment;
import panta.ui.workbench.Workbench;
import panta.ui.workbench.WorkbenchPart;
import panta.ui.workbench.WorkbenchView;

/**
 * A drawing at play, with its sliders, plots and instruments. What is changed among those goes back
 * into the drawing.
 */
final class Trial implements AutoCloseable {
  private final EditorModel model;
  private final Workbench bench;
  private final WorkbenchView view;

  /** What the run was started from; null while the user draws. */
  private @Nullable SceneDocument source;

  private boolean played;

  Trial(EditorModel model, Scene first, ScreenContext context) {
    this.model = model;
    bench = new Workbench(Experiment.of(first), Platform::runLater);
    view = new WorkbenchView(bench, context);
    view.shown().addAll(List.of(WorkbenchPart.MATERIAL_PANEL, WorkbenchPart.PLOT_TABS));
    bench.onChanged(this::adopt);
  }

  WorkbenchView view() {
    return view;
  }

  Workbench bench() {
    return bench;
  }

  /** The speed and the view stay as the user left them, unless the file now asks for others. */
  void play(SceneDocument document, Scene scene) {
    source = null;
    Scene last = bench.experiment().scene();
    boolean again =
        played
            && last.name().equals(scene.name())
            && last.dimensions() == scene.dimensions()
            && last.view().equals(scene.view())
            && last.playbackSpeed() == scene.playbackSpeed();
    double speed = bench.playback().speedProperty().get();
    TankStyle style = bench.display().style();
    bench.load(Experiment.of(scene));
    if (again) {
      bench.playback().speedProperty().set(speed);
      bench.display().colouringProperty().set(style.colouring());
      bench.display().particlesProperty().set(style.particles());
      bench.display().cameraProperty().set(style.camera());
    }
    played = true;
    bench.forgetHistory();
    source = document;
    bench.playback().setActive(true);
    bench.playback().play();
  }

  void stop() {
    source = null;
    bench.playback().pause();
    bench.playback().setActive(false);
  }

  private void adopt() {
    SceneDocument document = source;
    if (document != null) {
      model.attempt(() -> Adoption.adopt(document, bench.sceneAsShown()));
    }
  }

  @Override
  public void close() {
    view.close();
    bench.close();
  }
}
