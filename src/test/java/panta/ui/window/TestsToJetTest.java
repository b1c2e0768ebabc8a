package panta.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static panta.ui.common.WindowTest.onFx;
import static panta.ui.common.WindowTest.waitUntil;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.sph.Frame;
import panta.ui.common.FileKind;

/** A flow curve and a frequency sweep become an elastic liquid, whose jet swells. */
class TestsToJetTest extends WholeWindow {
  private static final double SPACING = 0.002;
  private static final double SLIT = 0.012;
  private static final double MOUTH = 0.02;
  private static final double STRETCH = 0.008;
  private static final double DURATION = 0.5;

  /** A creeping plane jet of a Newtonian liquid swells by 19%. */
  private static final double NEWTONIAN_SWELL = 1.19;

  private static final String DIE =
      """
      format: 1
      title: Die
      dimensions: 2
      spacing: 0.002
      duration: 0.5
      gravity: [0, 0]
      domain: {min: [0, -0.02], max: [0.07, 0.02]}
      materials:
        syrup: {density: 1000, flow: {model: newtonian, viscosity: 100}}
      bodies:
        - name: jet
          material: syrup
          nozzle: {center: [0.004, 0], diameter: 0.012}
          velocity: [0.08, 0]
        - {name: upper, obstacle: {}, box: {min: [0, 0.006], max: [0.02, 0.012]}}
        - {name: lower, obstacle: {}, box: {min: [0, -0.012], max: [0.02, -0.006]}}
      """;

  private String next = "";

  @Override
  Scene firstScene() {
    return SceneFiles.parse("die", DIE);
  }

  @Override
  public Optional<Path> toOpen(String title, List<FileKind> kinds) {
    return Optional.of(scratch.resolve(next));
  }

  private void writeTests() throws IOException {
    Flow melt =
        Flow.of(
            Models.named("giesekus"),
            Map.of(
                "viscosity",
                90.0,
                "relaxation-time",
                0.1,
                "mobility",
                0.02,
                "solvent-viscosity",
                10.0));
    StringBuilder flow = new StringBuilder("Shear rate (1/s),Shear stress (Pa)\n");
    StringBuilder sweep = new StringBuilder("Angular frequency (rad/s),G' (Pa),G'' (Pa)\n");
    for (int i = 0; i <= 16; i++) {
      double rate = Math.pow(10, i / 4.0 - 1);
      double turns = 0.1 * rate;
      double loss = 900 * turns / (1 + turns * turns);
      flow.append(rate + "," + melt.model().stress(rate) + "\n");
      sweep.append(rate + "," + loss * turns + "," + (loss + 10 * rate) + "\n");
    }
    Files.writeString(scratch.resolve("flow.csv"), flow);
    Files.writeString(scratch.resolve("sweep.csv"), sweep);
  }

  private Frame lastFrame() {
    List<Frame> frames = bench().playback().stateProperty().getValue().frames();
    return frames.get(frames.size() - 1);
  }

  @Test
  void aSweepAndAFlowCurveBecomeAJetThatSwells() throws IOException {
    writeTests();
    next = "sweep.csv";
    clickOn("Lab");
    clickOn("#lab-open");
    waitUntil(
        "the sweep is read",
        () -> lookup("#lab-title").queryAs(Label.class).getText().equals("sweep"));
    clickOn("Combine tests");
    next = "flow.csv";
    clickOn("#lab-add-file");
    waitUntil(
        "both are fitted",
        () ->
            lookup("Giesekus").tryQuery().isPresent()
                && !lookup("#lab-to-tank").query().isDisabled());
    clickOn("#lab-to-tank");
    waitUntil("the tank is on show", () -> window.screens().tabProperty().get() == Tab.EXPLORE);
    Material melt = onFx(() -> bench().materialProperty().get());
    assertThat(melt.flow().type().name()).isEqualTo("giesekus");
    assertThat(melt.flow().values().get("relaxation-time")).isCloseTo(0.1, withinPercentage(1));
    for (double share = 0.25; share <= 1; share += 0.25) {
      double time = 0.99 * share * DURATION;
      waitUntil(
          "the jet has run for " + time + " s",
          () ->
              !bench().playback().stateProperty().getValue().frames().isEmpty()
                  && lastFrame().time() >= time
                  && lastFrame().material(0).equals(melt));
    }
    Frame frame = onFx(this::lastFrame);
    long beyondTheMouth =
        IntStream.range(0, frame.size())
            .mapToDouble(particle -> frame.position(particle).x() - MOUTH)
            .filter(beyond -> beyond > 0 && beyond <= STRETCH)
            .count();
    double meanWidth = beyondTheMouth * SPACING * SPACING / STRETCH;
    assertThat(meanWidth / SLIT).isGreaterThan(1.15 * NEWTONIAN_SWELL);
  }
}
