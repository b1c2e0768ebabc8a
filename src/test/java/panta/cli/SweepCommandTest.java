package panta.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.scene.sweep.SweepTest;

/** {@code panta sweep}, and what {@code panta run} sets and reads, as a script would call them. */
class SweepCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir private Path folder;

  @BeforeEach
  void writeScene() throws IOException {
    Files.writeString(folder.resolve("slit.yaml"), SweepTest.SLIT);
  }

  private int panta(String command, String... options) {
    Stream<String> start = Stream.of(command, folder.resolve("slit.yaml").toString());
    String[] arguments = Stream.concat(start, Stream.of(options)).toArray(String[]::new);
    return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
  }

  private static double cell(String row, int column) {
    return Double.parseDouble(row.split(",")[column]);
  }

  @Test
  void printsAColumnForEachReadingAndPlotsThem() {
    Path plot = folder.resolve("sweep.svg");
    String[] options = {
      "--vary",
      "viscosity=2,1",
      "--set",
      "drop=2400",
      "--known",
      "--plot",
      plot.toString(),
      "--measure",
      "flow-rate of meter",
      "--measure",
      "vx of across at 5 mm"
    };
    assertThat(panta("sweep", options)).isZero();
    List<String> rows = out.toString().lines().toList();
    assertThat(rows).hasSize(3);
    assertThat(rows.get(0)).startsWith("viscosity,flow-rate of meter,vx of across at 5 mm,known ");
    assertThat(cell(rows.get(1), 1)).isCloseTo(1e-4, withinPercentage(3));
    assertThat(cell(rows.get(1), 3)).isCloseTo(1e-4, withinPercentage(0.01));
    assertThat(cell(rows.get(2), 2)).isCloseTo(0.03, withinPercentage(3));
    assertThat(plot).content().contains("<svg");
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void aRunAndASweepWarnOfAGapThatTheLiquidHasYetToReach() throws IOException {
    Files.writeString(
        folder.resolve("slit.yaml"),
        """
        parameters: {gap: 0.008}
        spacing: 0.005
        duration: 0.01
        domain: {min: [0, 0], max: [0.2, 0.1]}
        bodies:
          - {material: ketchup, box: {min: [0, 0], max: [0.03, 0.03]}}
          - {name: gate, obstacle: {}, box: {min: [0.1, "= gap"], max: [0.15, 0.1]}}
        """);
    assertThat(panta("run", "--out", folder.resolve("out").toString())).isZero();
    assertThat(err.toString()).contains("'gate' is 0.008 m wide");
    assertThat(folder.resolve("out/summary.json")).content().contains("0.008 m wide");
    assertThat(panta("sweep", "--vary", "gap=0.01,0.04", "--measure", "top", "--known")).isZero();
    assertThat(err.toString())
        .contains("gap=0.01: warning: A gap", "no known answer")
        .doesNotContain("gap=0.04");
  }

  @Test
  void aReadingWithNoValueIsAnEmptyCellAndAFailure() {
    assertThat(panta("sweep", "--vary", "drop=5", "--measure", "vx of across at 5 cm")).isOne();
    assertThat(out.toString().lines()).endsWith("5,");
    assertThat(err.toString()).contains("drop=5", "has no value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dorp=1,2        | top                              | drop
          drop            | top                              | its values
          drop=1,,2       | top                              | must be a number
          drop=1:5        | top                              | FROM:TO:COUNT
          drop=0:5:3:log  | top                              | above 0
          drop=1:5:5000   | top                              | 1 to 1000
          viscosity=1,0   | top                              | must be above 0
          drop=1          | flow-rate                        | flow-rate of meter
          drop=1          | flow-rate of metre               | meter
          drop=1          | viscosity of oil                 | at
          drop=1          | top at 9 s                       | outside the run
          drop=1          | top in honey                     | only a lesson
          drop=1          | top with drop = 3                | only a lesson
          drop=1          | speed of oil at 3 mm             | along a profile
          """)
  void mistakesAreNamedBeforeAnythingRuns(String vary, String measure, String cause) {
    assertThat(panta("sweep", "--vary", vary, "--measure", measure)).isEqualTo(2);
    assertThat(err.toString()).contains(cause);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void runSetsParametersAndWritesItsInstruments() throws IOException {
    assertThat(
            panta("run", "--out", folder.toString(), "--set", "drop=4800", "--set", "viscosity=2"))
        .isZero();
    List<String> rows = Files.readAllLines(folder.resolve("instruments.csv"));
    assertThat(rows).startsWith("time,instrument,quantity,value,unit", "0,meter,flow_rate,0,m²/s");
    assertThat(rows)
        .contains("0.2,'=middle,viscosity,2,Pa·s")
        .filteredOn(row -> row.startsWith("0.2,meter,flow_rate,"))
        .singleElement()
        .satisfies(row -> assertThat(cell(row, 3)).isCloseTo(2e-4, withinPercentage(3)));
    List<String> points = Files.readAllLines(folder.resolve("profiles.csv"));
    assertThat(points).hasSize(1 + 21 * 41);
    int vx = List.of(points.get(0).split(",")).indexOf("vx");
    assertThat(cell(points.get(points.size() - 21), vx)).isCloseTo(0.03, withinPercentage(3));
  }
}
