package panta.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people type by mistake is answered with its real cause. */
class MistakesTest {
  private static final String SCENE =
      """
      spacing: 0.01
      duration: 0.02
      domain:
        min: [0, 0]
        max: [0.1, 0.1]
      bodies:
        - name: pool
          material: honey
          box: {min: [0, 0], max: [0.1, 0.05]}
        - name: drop
          material: honey
          box: {min: [0.04, 0.06], max: [0.07, 0.09]}
      """;
  private static final String LESSON = "---\ntitle: T\n---\n## One\nText.\n\n";
  private static final String FALSE_CLAIM = "material: water\nclaims: viscosity at 1 /s > 1 Pa·s\n";

  @TempDir Path folder;
  private String said = "";

  private int panta(Object... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text);
    int status =
        Main.run(writer, writer, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    said = text.toString();
    return status;
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          spacing: 0.01   | My golf scene~spacing: 0.01         | 1  | plain text
          spacing: 0.01   | # a~My scene~by me~~spacing: 0.01   | 2  | plain text
          bodies:         | The bodies~bodies:                  | 6  | no colon
          - name: pool    | – name: pool                        | 7  | starts with '–'
          - name: drop    | • name: drop                        | 10 | starts with '•'
          - name: pool    | * name: pool                        | 7  | starts with '*'
          - name: pool    | 1. name: pool                       | 7  | starts with '1.'
          - name: pool    | -name: pool                         | 7  | no space after its hyphen
          - name: pool    | name: pool                          | 8  | indented under line 7
          spacing: 0.01   | spacing = 0.01                      | 1  | '=' after its key
          spacing: 0.01   | spacing:0.01                        | 1  | no colon and space
          duration: 0.02  | duration：0.02                      | 2  | '：' after its key
          duration: 0.02  | title: Golf: a test                 | 2  | colon is out of place
          """)
  void aSlipInYamlIsFoundOnItsOwnLine(String right, String typed, int line, String cause)
      throws IOException {
    Path scene = file("a.yaml", SCENE.replace(right, typed.replace('~', '\n')));
    assertThat(panta("check", scene)).isEqualTo(2);
    assertThat(said).contains("a.yaml:" + line + ": ", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaml", "", "yml", "pant", "panta yaml"})
  void settingsUnderAnotherFenceFailTheCheck(String fence) throws IOException {
    assertThat(panta("check", file("a.md", LESSON + "```" + fence + "\n" + FALSE_CLAIM + "```\n")))
        .isOne();
    assertThat(said).contains("a.md:7: FAILED", "```panta");
  }

  @Test
  void settingsWithNoFenceOrInsideAListFailTheCheckButAnExampleDoesNot() throws IOException {
    assertThat(panta("check", file("a.md", LESSON + FALSE_CLAIM))).isOne();
    String nested = "- Item\n" + ("```panta\n" + FALSE_CLAIM + "```").indent(2);
    assertThat(panta("check", file("a.md", LESSON + nested))).isOne();
    assertThat(said).contains("a.md:8: FAILED", "inside a list");
    assertThat(panta("check", file("a.md", LESSON + "```text\n" + FALSE_CLAIM + "```\n"))).isZero();
  }

  private int checkStep(String settings) throws IOException {
    return panta(
        "check", file("a.md", LESSON + "```panta\nmaterial: honey\n" + settings + "\n```"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.5 within 5%", "2.5 Pa·s within 0.1 Pa·s", "-3 cm ± 2 mm"})
  void anAnswerMayBeABareValue(String answer) throws IOException {
    assertThat(checkStep("answer: " + answer)).as(said).isZero();
    assertThat(said).contains("nothing to test");
  }

  @Test
  void aListedMistakeMustLieOutsideABareAnswer() throws IOException {
    String step = "- [ ] 2.6\n  > No.\n\n```panta\nanswer: 2.5 within 5%\n```\n";
    assertThat(panta("check", file("a.md", LESSON + step))).isOne();
    assertThat(panta("check", file("a.md", LESSON + step.replace("2.6", "2.7")))).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "answer: 2.5 poise within 5%, poise",
    "claims: stress at 2 rpm > 1 Pa, rpm",
    "claims: stress at 2 /min > 1 Pa, /min",
    "claims: viscosity at 2 /s > 1 Pa·sec, Pa·sec",
    "claims: stress at 2 /s > 1 N/m², N/m²",
    "claims: viscosity at 2 /s at 70 °F > 1 Pa·s, °F",
    "run: 2 sec, sec"
  })
  void anUnknownUnitIsCalledOne(String settings, String unit) throws IOException {
    assertThat(checkStep(settings)).isEqualTo(2);
    assertThat(said).contains("'" + unit + "' is not a unit", "mPa·s");
  }

  @Test
  void aFileOfAnotherKindIsCalledByItsName() throws IOException {
    Path setup = file("a.panta", "setup: explore\nscene: slump\n");
    Path lesson = file("a.md", LESSON);
    assertThat(panta("run", setup, "--out", folder)).isEqualTo(2);
    assertThat(said).contains("a saved setup, not a scene", "panta open");
    assertThat(panta("run", lesson, "--out", folder)).isEqualTo(2);
    assertThat(said).contains("a lesson, not a scene");
    assertThat(panta("run", file("a.csv", "1,2\n"), "--out", folder)).isEqualTo(2);
    assertThat(said).contains("measurements, not a scene", "panta fit");
    assertThat(panta("curve", "--material", setup)).isEqualTo(2);
    assertThat(said).contains("a saved setup, not a material");
    assertThat(panta("fit", file("a.yaml", SCENE))).isEqualTo(2);
    assertThat(said).contains("a scene, not a table");
  }

  @Test
  void aMeshInMillimetresIsOfferedASize() throws IOException {
    file("a.obj", "v 0 0 0\nv 40 0 0\nv 0 40 0\nv 0 0 40\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
    String scene =
        """
        spacing: 0.005
        duration: 1
        domain: {min: [0, 0, 0], max: [0.1, 0.1, 0.1]}
        bodies:
          - {name: m, material: honey, mesh: {file: a.obj, center: [12, 12, 12]}}
        """;
    assertThat(panta("check", file("a.yaml", scene))).isZero();
    assertThat(said).contains("warning", "40 m long", "'size: 0.04'");
    assertThat(panta("run", folder.resolve("a.yaml"), "--until", 0, "--out", folder)).isZero();
    assertThat(said).contains("'size: 0.04'");
    assertThat(panta("check", file("a.yaml", scene.replace("12, 12, 12", "99, 0, 0"))))
        .isEqualTo(2);
    assertThat(said).contains("outside the tank", "'size: 0.04'");
    assertThat(
            panta(
                "check", file("a.yaml", scene.replace("[12, 12, 12]}", "[1, 1, 1]}, scale: 0.04"))))
        .isEqualTo(2);
    assertThat(said).contains("1.6 m long", "'size: 0.0406'");
    String sized = scene.replace("[12, 12, 12]", "[0.05, 0.05, 0.05], size: 0.04");
    assertThat(panta("check", file("a.yaml", sized))).isZero();
    assertThat(said).doesNotContain("warning");
  }

  @Test
  void aResultThatCannotBeWrittenStopsTheRunBeforeItStarts() throws IOException {
    Path scene = file("a.yaml", SCENE);
    Path bodies = file("bodies.csv", "old");
    Files.createDirectory(folder.resolve("particles.csv"));
    assertThat(panta("run", scene, "--until", 1e6, "--out", folder)).isOne();
    assertThat(said).contains("particles.csv");
    assertThat(bodies).hasContent("old");
    assertThat(folder.toFile().list()).containsOnly("a.yaml", "bodies.csv", "particles.csv");
  }

  @Test
  void aReadOnlyResultIsSaidToBeSo() throws IOException {
    Path particles = file("particles.csv", "old");
    assertThat(particles.toFile().setReadOnly()).isTrue();
    assumeFalse(Files.isWritable(particles), "An administrator can write to any file.");
    assertThat(panta("run", file("a.yaml", SCENE), "--until", 1e6, "--out", folder)).isOne();
    assertThat(said).contains("particles.csv", "read-only");
    assertThat(particles.toFile().setWritable(true)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"water,2", "jelly,2", "water,3", "jelly,3"})
  void theSpacingAdvisedForASmallHeapRunsInIt(String material, int dimensions) throws Exception {
    String scene =
        """
        spacing: %s
        duration: 0.00001
        domain: {min: [0, 0, 0], max: [0.2, 0.2, 0.2]}
        bodies:
          - {name: p, material: %s, box: {min: [0, 0, 0], max: [0.2, 0.05, 0.2]}}
        """;
    scene = dimensions == 3 ? scene : scene.replaceAll(", [\\d.]+]", "]");
    Path file = file("a.yaml", scene.formatted(dimensions == 3 ? "0.0015" : "0.0002", material));
    assertThat(runInSmallHeap(file)).isEqualTo(2);
    Matcher advice = Pattern.compile("A spacing of (\\S+) or more").matcher(said);
    assertThat(advice.find()).as(said).isTrue();
    assertThat(runInSmallHeap(file("a.yaml", scene.formatted(advice.group(1), material))))
        .as(said)
        .isZero();
  }

  private int runInSmallHeap(Path scene) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx160m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                scene.toString(),
                "--out",
                folder.toString())
            .redirectErrorStream(true)
            .start();
    said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return process.waitFor();
  }
}
