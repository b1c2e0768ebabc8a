package panta.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static panta.ui.common.WindowTest.onFx;
import static panta.ui.common.WindowTest.waitUntil;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import panta.measure.Colouring;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.sph.geometry.Vector;
import panta.ui.common.FileKind;
import panta.ui.instrument.Trace;

/** Saving a run in the window, and replaying it in another. */
class ReplayTest extends WholeWindow {
  @Override
  public Optional<Path> toSave(String title, String suggestedName, List<FileKind> kinds) {
    return Optional.of(scratch.resolve("lecture.pantarun"));
  }

  @Test
  void aSavedRunReplaysWithItsTimelineAndColoursUntilItIsEdited() {
    Path file = scratch.resolve("lecture.pantarun");
    List<Instrument> placed =
        new ArrayList<>(onFx(() -> bench().instruments().set().instruments()));
    placed.add(new Instrument.Probe("mine", new Vector(0.02, 0.01, 0)));
    waitUntil("it has played", () -> bench().playback().state().time() > 0.05);
    interact(
        () -> {
          bench().playback().pause();
          bench().display().colouringProperty().set(Colouring.SPEED);
          bench().instruments().place(placed);
          window.saver().saveRun(window.screens().currentWorkbench().orElseThrow());
        });
    waitUntil("it is saved", () -> Files.exists(file) && !bench().playback().state().playing());
    double end = onFx(() -> bench().playback().state().recordedUntil());
    double speed = probedAt(end);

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
    assertThat(probedAt(end)).isEqualTo(speed).isNotNaN();
    assertThat(onFx(() -> bench().instruments().set().instruments())).isEqualTo(placed);

    interact(
        () -> bench().materialProperty().set(bench().materialProperty().get().withName("other")));
    waitUntil("it starts afresh", () -> bench().playback().state().recordedUntil() == 0);
  }

  private double probedAt(double time) {
    interact(() -> bench().playback().seek(time));
    waitUntil(
        "it is read to the end",
        () ->
            bench().instruments().logbook().complete()
                && bench().instruments().logbook().time() == time);
    return onFx(() -> bench().instruments().logbook().now(0, new Trace(Measure.SPEED, "mine")));
  }
}
