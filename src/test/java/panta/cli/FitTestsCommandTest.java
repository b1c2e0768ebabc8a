package panta.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.scene.MaterialEntry;
import panta.scene.MaterialFiles;

/** {@code panta fit} on other tests than one flow curve, as {@code panta rheometer} writes them. */
class FitTestsCommandTest {
  @TempDir static Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeAll
  static void measure() throws IOException {
    String fluid = " --noise 1 --model giesekus --set mobility=0.3 viscosity=%s relaxation-time=%s";
    write("flow.csv", "flow-sweep --point-time 100 --highest-rate 100" + fluid.formatted(20, 2));
    write(
        "rocked-20C.csv",
        "frequency-sweep --lowest-frequency 0.01 --highest-frequency 100" + fluid.formatted(20, 2));
    write(
        "rocked-40C.csv",
        "frequency-sweep --lowest-frequency 0.01 --highest-frequency 100"
            + fluid.formatted(5, 0.5));
    write("creep.csv", "creep --stress 0.1 --duration 5" + fluid.formatted(20, 2));
    Files.writeString(folder.resolve("spindle.csv"), "rpm,Viscosity (cP)\n1,900\n2,900\n5,900\n");
  }

  private static void write(String name, String words) throws IOException {
    StringWriter csv = new StringWriter();
    assertThat(
            Main.run(
                new PrintWriter(csv),
                new PrintWriter(new StringWriter()),
                ("rheometer " + words).split(" ")))
        .isZero();
    Files.writeString(folder.resolve(name), csv.toString());
  }

  /** A word with an ending such as .csv is a file in the folder. */
  private int fit(String words) {
    String[] arguments =
        Stream.of(("fit " + words).split(" "))
            .map(word -> word.matches(".*\\.[a-z]+") ? folder.resolve(word).toString() : word)
            .toArray(String[]::new);
    return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }

  private JsonObject json(String words) {
    assertThat(fit(words + " --json")).as(err.toString()).isZero();
    return JsonParser.parseString(out.toString()).getAsJsonObject();
  }

  private static double best(JsonObject report, String key) {
    return report
        .getAsJsonArray("fits")
        .get(0)
        .getAsJsonObject()
        .getAsJsonObject("parameters")
        .get(key)
        .getAsDouble();
  }

  @Test
  void withNoOptionItFitsTheTestThatTheFileHolds() {
    JsonObject report = json("rocked-20C.csv");
    assertThat(report.get("test").getAsString()).isEqualTo("frequency-sweep");
    assertThat(report.getAsJsonArray("points").get(0).getAsJsonArray()).hasSize(3);
    assertThat(best(report, "relaxation-time")).isCloseTo(2, withinPercentage(2));
    assertThat(report.getAsJsonObject("findings").get("crossover-frequency").getAsDouble())
        .isCloseTo(0.5, withinPercentage(4));
  }

  @Test
  void aFlowModelIsFittedToTheComplexViscosity() {
    assertThat(best(json("rocked-20C.csv --model carreau"), "zero-shear-viscosity"))
        .isCloseTo(20, withinPercentage(2));
    assertThat(err.toString()).contains("Cox and Merz");
  }

  @Test
  void modesAreFittedToAFlowCurveAloneWhenAskedFor() {
    assertThat(json("flow.csv --model giesekus --modes 2").getAsJsonArray("fits").get(0).toString())
        .contains("relaxation-time-2");
  }

  @Test
  void threeTestsGiveOneMaterialAFigureAndATable() throws IOException {
    assertThat(
            best(
                json("flow.csv rocked-20C.csv creep.csv --save m.yaml --plot f.svg --table t.csv"),
                "mobility"))
        .isCloseTo(0.3, withinPercentage(4));
    assertThat(err.toString()).contains("--test thixotropy");
    MaterialEntry saved = MaterialFiles.read(folder.resolve("m.yaml"));
    assertThat(saved.material().flow().type().name()).isEqualTo("giesekus");
    assertThat(saved.illustrative()).isFalse();
    assertThat(folder.resolve("f.svg")).content().contains("flow.csv", "Giesekus", "α = 0.");
    assertThat(folder.resolve("t.csv")).content().contains("flow.csv; rocked-20C.csv; creep.csv");
  }

  @Test
  void aMasterCurveTakesItsTemperaturesFromTheFilesNames() {
    JsonObject warm =
        json("rocked-20C.csv rocked-40C.csv --master")
            .getAsJsonArray("tests")
            .get(1)
            .getAsJsonObject();
    assertThat(warm.getAsJsonObject("findings").get("shift-factor").getAsDouble())
        .isCloseTo(0.25, withinPercentage(2));
  }

  @Test
  void anOverlayIsDrawnAtTheSizeAsked() throws IOException {
    assertThat(fit("flow.csv --overlay --size 12.7x10.16 --plot o.png")).isZero();
    assertThat(ImageIO.read(folder.resolve("o.png").toFile()).getWidth()).isEqualTo(5 * 288);
    assertThat(fit("flow.csv --overlay --size 12.7x10.16 --plot o.pdf")).isZero();
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("o.pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getHeight()).isEqualTo(4 * 72);
    }
  }

  @Test
  void aSpindleIsNamedAndItsConstantsAreShown() {
    assertThat(
            json("spindle.csv --geometry brookfield:SC4-21")
                .getAsJsonArray("points")
                .get(0)
                .toString())
        .isEqualTo("[0.93,0.837]");
    assertThat(err.toString()).contains("0.93 times the rpm", "DV3T manual");
  }

  @ParameterizedTest
  @CsvSource({
    "creep.csv --test flow, The file holds: creep",
    "creep.csv --test crep, creep",
    "creep.csv --model wlf, not a model for these tests",
    "creep.csv --model maxwell --fix colour=2, no parameter 'colour'",
    "spindle.csv, --geometry",
    "flow.csv --modes 2, none was fitted",
    "flow.csv --master, temperature of",
    "flow.csv --plot f.png --size 2x2, from 8 to 60",
    "flow.csv --table flow.csv, would be overwritten"
  })
  void badInputNamesItsCause(String words, String cause) {
    assertThat(fit(words)).isEqualTo(Main.BAD_INPUT);
    assertThat(err.toString()).contains(cause);
  }
}
