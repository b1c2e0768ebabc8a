package panta.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code panta rheometer}. */
class RheometerCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String words, String... more) {
    String[] arguments =
        Stream.concat(Stream.of(("rheometer " + words).split(" ")), Stream.of(more))
            .toArray(String[]::new);
    return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }

  @Test
  void startUpPrintsItsThreeColumnsAndDrawsThem(@TempDir Path folder) {
    Path plot = folder.resolve("start.svg");
    assertThat(
            run(
                "start-up --model maxwell --set viscosity=20 relaxation-time=2 --rate 3 --duration 2 --plot",
                plot.toString()))
        .isZero();
    List<String> lines = out.toString().lines().toList();
    assertThat(lines).startsWith("time,shear_stress,first_normal_stress_difference", "0,0,0");
    String[] last = lines.get(lines.size() - 1).split(",");
    assertThat(last[0]).isEqualTo("2");
    assertThat(Double.valueOf(last[1])).isCloseTo(60 * (1 - 1 / Math.E), withinPercentage(0.01));
    assertThat(Double.valueOf(last[2])).isCloseTo(720 * (1 - 2 / Math.E), withinPercentage(0.01));
    assertThat(plot).isNotEmptyFile();
  }

  @Test
  void aPasteWithNoSpringIsSaidToDifferFromARealOne() {
    assertThat(run("frequency-sweep --material ketchup-thixotropic")).isZero();
    assertThat(err.toString()).contains("stores next to nothing", "ketchup-elastic");
  }

  @ParameterizedTest
  @CsvSource({
    "startup --material water, start-up",
    "creep --material water --rate 2, creep has no option --rate",
    "start-up --material water --rate -2, rate must be above 0",
    "start-up --material water --set surface-tension=-1, surface-tension must be 0 or more",
    "start-up, --model or --material"
  })
  void badInputNamesItsCause(String words, String cause) {
    assertThat(run(words)).isEqualTo(Main.BAD_INPUT);
    assertThat(err.toString()).contains(cause);
    assertThat(out.toString()).isEmpty();
  }
}
