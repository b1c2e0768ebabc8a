package panta.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static panta.ui.common.WindowTest.onFx;
import static panta.ui.common.WindowTest.waitUntil;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import panta.measure.Colouring;
import panta.scene.live.Sample;
import panta.ui.common.FileKind;

/** Saving a run in the window, and replaying it in another. */
class ReplayTest extends WholeWindow {
  @Override
  public Optional<Path> toSave(String title, String suggestedName, List<FileKind> kinds) {
    return Optional.of(scratch.resolve("lecture.pantarun"));
  }

  @Test
  void aSavedRunReplaysWithItsTimelineAndColoursUntilItIsEdited() {
    Path file = scratch.resolve("lecture.pantarun");
    waitUntil("it has played", () -> bench().playback().state().time() > 0.05);
    interact(
        () -> {
          bench().playback().pause();
          bench().display().colouringProperty().set(Colouring.SPEED);
          window.saver().saveRun(window.screens().currentWorkbench().orElseThrow());
        });
    waitUntil("it is saved", () -> Files.exists(file) && !bench().playback().state().playing());
    double end = onFx(() -> bench().playback().state().recordedUntil());
    List<Sample> samples = onFx(() -> bench().playback().samples(0));

    interact(
        () -> {
          window.close();
          openWindow();
          window.opener().open(file);
        });
    waitUntil(
        "it has replayed",
        () ->
            bench().display().style().colouring() == Colouring.SPEED && bench().playback().ended());
    assertThat(onFx(() -> bench().playback().state().time())).isEqualTo(end);
    assertThat(onFx(() -> bench().playback().samples(0))).isEqualTo(samples);

    interact(
        () -> bench().materialProperty().set(bench().materialProperty().get().withName("other")));
    waitUntil("it starts afresh", () -> bench().playback().state().recordedUntil() == 0);
  }
}
