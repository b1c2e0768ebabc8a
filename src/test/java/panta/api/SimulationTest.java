package panta.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import panta.scene.sweep.SweepTest;

/** The public way to run a scene from Java. */
class SimulationTest {
  private static final String FLOW = "flow-rate of meter";

  @Test
  void readsAScenesInstrumentsAndStartsAgainAfterAChange(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("slit.yaml"), SweepTest.SLIT);
    try (Simulation slit = Simulation.open(file.toString())) {
      assertThat(slit.read(FLOW)).isCloseTo(1e-4, withinPercentage(3));
      assertThat(slit.read(FLOW + " at 0 s")).isZero();
      assertThat(slit.unit(FLOW)).isEqualTo("m²/s");
      assertThatIllegalArgumentException().isThrownBy(() -> slit.set("viscosity", -1));
      assertThatIllegalArgumentException().isThrownBy(() -> slit.read("torque of meter"));
      slit.setMaterial("honey").set("drop", 2400);
      assertThat(slit.known(FLOW).orElseThrow()).isCloseTo(2e-5, withinPercentage(0.01));
      assertThat(slit.read(FLOW)).isCloseTo(2e-5, withinPercentage(3));
    }
  }

  @Test
  void warnsOfAReadingThatHasNotSettled(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("slit.yaml"), SweepTest.SLIT);
    try (Simulation slit = Simulation.open(file.toString()).setDuration(0.01)) {
      slit.read(FLOW);
      assertThat(slit.warnings()).singleElement().asString().contains("still changing");
      slit.setDuration(0.1).read(FLOW);
      assertThat(slit.warnings()).isEmpty();
    }
  }

  @Test
  void theManualsExampleCompiles(@TempDir Path folder) throws IOException {
    String example =
        Files.readString(Path.of("docs/measuring.md")).split("```java\n")[1].split("```")[0];
    assertThat(example.lines()).hasSize(10);
    Path file = Files.writeString(folder.resolve("Ketchup.java"), example);
    String path = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", path, file.toString()))
        .isZero();
  }
}
