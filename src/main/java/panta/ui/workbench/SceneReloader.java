package panta.ui.workbench;

import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.text.BadInputException;
import panta.ui.common.SaveWatch;
import panta.ui.common.ScreenContext;
import panta.ui.common.Texts;

/** Plays a workbench's scene again whenever its file is saved. */
final class SceneReloader implements AutoCloseable {
  private static final Texts TEXTS = Texts.of(SceneReloader.class);

  private final Workbench bench;
  private final ScreenContext context;
  private Optional<Path> watched = Optional.empty();
  private @Nullable SaveWatch watch;

  SceneReloader(Workbench bench, ScreenContext context) {
    this.bench = bench;
    this.context = context;
    bench.experimentProperty().addListener((property, before, now) -> follow(now.scene().file()));
  }

  private void follow(Optional<Path> file) {
    if (!file.equals(watched)) {
      close();
      watched = file;
      if (file.isPresent()) {
        SaveWatch saves = new SaveWatch();
        saves.add(file.get());
        saves.start(() -> read(saves, file.get()));
        watch = saves;
      }
    }
  }

  /** On the watch's thread. */
  private void read(SaveWatch saves, Path file) {
    Runnable outcome;
    try {
      Scene fresh = SceneFiles.read(file);
      outcome = () -> play(fresh);
    } catch (BadInputException e) {
      outcome = () -> context.showError(TEXTS.get("scene.reload-failed", e.getMessage()));
    }
    Runnable result = outcome;
    Platform.runLater(
        () -> {
          if (watch == saves) {
            result.run();
          }
        });
  }

  /** Materials that the user has put in stay; the sliders go back to the file's values. */
  private void play(Scene fresh) {
    Experiment now = bench.experiment();
    Scene scene = fresh.withQuality(now.scene().quality());
    if (!scene.equals(now.scene())) {
      try {
        bench.load(now.asWritten() ? Experiment.of(scene) : now.withScene(scene));
        bench.playback().play();
        context.showNotice(TEXTS.get("scene.reloaded", scene.title()));
      } catch (BadInputException e) {
        context.showError(TEXTS.get("scene.reload-failed", e.getMessage()));
      }
    }
  }

  @Override
  public void close() {
    if (watch != null) {
      watch.close();
      watch = null;
    }
  }
}
