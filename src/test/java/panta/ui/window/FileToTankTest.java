package panta.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static panta.ui.common.WindowTest.onFx;
import static panta.ui.common.WindowTest.waitUntil;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import panta.rheology.Material;
import panta.sph.Frame;
import panta.ui.common.FileKind;

/** The lab's whole purpose, in the whole window. */
class FileToTankTest extends WholeWindow {
  @Override
  public Optional<Path> toOpen(String title, List<FileKind> kinds) {
    return Optional.of(scratch.resolve("hair gel.csv"));
  }

  @Test
  void aRheometerFileBecomesAMaterialThatMovesInTheTank() throws IOException {
    Files.writeString(
        scratch.resolve("hair gel.csv"),
        """
        Scherrate\tViskosität
        [1/s]\t[mPa·s]
        0,01\t1020000
        0,25\t44000
        1\t12000
        4\t3500
        25\t800
        100\t300
        400\t125
        """,
        StandardCharsets.UTF_16);
    clickOn("Lab");
    clickOn("#lab-open");
    waitUntil(
        "the file is fitted",
        () ->
            lookup("#lab-title").queryAs(Label.class).getText().equals("hair gel")
                && !lookup("#lab-to-tank").query().isDisabled());
    clickOn("#lab-to-tank");
    waitUntil("the tank is on show", () -> window.screens().tabProperty().get() == Tab.EXPLORE);
    Material gel = onFx(() -> bench().materialProperty().get());
    assertThat(gel.name()).isEqualTo("hair gel (fit)");
    assertThat(gel.flow().model().stress(9)).isCloseTo(16, withinPercentage(0.1));
    waitUntil(
        "the gel moves",
        () -> {
          List<Frame> frames = bench().playback().stateProperty().getValue().frames();
          return !frames.isEmpty()
              && frames.get(0).time() > 0
              && frames.get(0).material(0).equals(gel)
              && frames.get(0).bodies().stream().anyMatch(body -> body.velocity().length() > 1e-4);
        });
  }
}
