package panta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.lesson.Course;
import panta.rheology.Models;
import panta.scene.Samples;
import panta.scene.Scenes;

/** The list, run and check commands, as a script sees them. */
class MainTest {
  @TempDir Path folder;
  private String out = "";
  private String err = "";

  private int panta(Object... arguments) {
    StringWriter results = new StringWriter();
    StringWriter messages = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(results),
            new PrintWriter(messages),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    out = results.toString();
    err = messages.toString();
    return status;
  }

  private Path scene(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private List<String> column(String file, int index) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .map(row -> row.split(",", -1)[index])
        .toList();
  }

  @Test
  void runWritesItsThreeFiles() throws IOException {
    Path scene = scene("a.yaml", Samples.POOL + "output-interval: 0.1\n");
    assertThat(panta("run", scene, "--out", folder, "--until", "0,35", "--threads", 1)).isZero();
    assertThat(out + err).isEmpty();
    assertThat(Files.readAllLines(folder.resolve("bodies.csv")).get(0))
        .isEqualTo(
            "time,body,x,y,z,vx,vy,vz,min_x,min_y,min_z,max_x,max_y,max_z,max_shear_rate,max_viscosity,mean_temperature,kinetic_energy,"
                + "force_x,force_y,force_z,torque_x,torque_y,torque_z,spin_x,spin_y,spin_z");
    assertThat(column("bodies.csv", 0))
        .containsExactly(
            "time", "0", "0", "0.1", "0.1", "0.2", "0.2", "0.3", "0.3", "0.35", "0.35");
    assertThat(column("bodies.csv", 13)).containsOnly("max_z", "0");
    assertThat(Files.readAllLines(folder.resolve("particles.csv")))
        .hasSize(73)
        .startsWith(
            "body,x,y,z,vx,vy,vz,density,shear_rate,viscosity,temperature,pressure,"
                + "stress_xx,stress_yy,stress_zz,stress_xy,stress_xz,stress_yz");
    JsonObject summary =
        JsonParser.parseString(Files.readString(folder.resolve("summary.json"))).getAsJsonObject();
    assertThat(summary.keySet())
        .contains(
            "steps",
            "wall_seconds",
            "pressure_iterations",
            "viscosity_iterations",
            "max_density_error");
    assertThat(
            Stream.of("format", "particles", "simulated_seconds", "threads")
                .map(key -> summary.get(key).getAsDouble()))
        .containsExactly(1.0, 72.0, 0.35, 1.0);
  }

  @Test
  void aDoubtfulRunWarnsOnStandardErrorAndInItsSummary() throws IOException {
    Path scene =
        scene(
            "gap.yaml",
            """
            spacing: 0.01
            duration: 0.05
            domain: {min: [0, 0], max: [0.2, 0.2]}
            bodies:
              - {name: pool, material: glycerol, box: {min: [0, 0], max: [0.2, 0.1]}}
              - {name: gate, obstacle: {}, box: {min: [0.08, 0.02], max: [0.12, 0.2]}}
            """);
    assertThat(panta("run", scene, "--out", folder)).isZero();
    assertThat(err).contains("warning: The gap in or beside 'gate'");
    assertThat(Files.readString(folder.resolve("summary.json"))).contains("2.0 spacings");
  }

  @Test
  void aSecondRunGivesTheSameBytesThoughItIsFilmed() throws IOException {
    Path scene = scene("a.yaml", Samples.POOL);
    panta("run", scene, "--out", folder.resolve("a"), "--threads", 2);
    assertThat(
            panta(
                "run",
                scene,
                "--out",
                folder.resolve("b"),
                "--threads",
                2,
                "--video",
                folder.resolve("film.gif")))
        .isZero();
    for (String file : List.of("bodies.csv", "particles.csv")) {
      assertThat(folder.resolve("a/" + file)).hasSameBinaryContentAs(folder.resolve("b/" + file));
    }
    assertThat(Files.readAllBytes(folder.resolve("film.gif")))
        .startsWith("GIF89a".getBytes(StandardCharsets.US_ASCII));
  }

  @Test
  void aBodyNamedLikeAFormulaStaysText() throws IOException {
    panta(
        "run",
        scene("a.yaml", Samples.POOL.replace("name: pool", "name: =1+1")),
        "--out",
        folder,
        "--until",
        0);
    assertThat(column("particles.csv", 0)).containsOnly("body", "'=1+1");
  }

  @Test
  void checkGoesOnAfterABadFileAndEndsWithStatusTwo() throws IOException {
    scene("a.yaml", Samples.POOL.replace("radius", "radios"));
    scene("b.yml", Samples.POOL);
    scene("c.yaml", "density: 900\nlike: water");
    scene("README.md", "# Notes");
    assertThat(panta("check", folder)).isEqualTo(2);
    assertThat(err)
        .contains("a.yaml:16: Unknown key 'radios' in 'sphere'. Did you mean 'radius'?")
        .hasLineCount(1);
    assertThat(out).contains("b.yml: ok", "c.yaml: ok").hasLineCount(2);
  }

  @Test
  void checkSearchesFoldersBelowButNotHiddenOnes() throws IOException {
    Files.createDirectories(folder.resolve("week 1/.git"));
    scene("week 1/a.yaml", Samples.POOL);
    scene("week 1/.git/b.yaml", "not: [a scene");
    assertThat(panta("check", folder)).isZero();
    assertThat(out).contains("a.yaml: ok").hasLineCount(1);
  }

  @Test
  void aRunProlongedUntilItsNozzleWouldFillTheMemoryIsRefused() throws IOException {
    Path scene =
        scene(
            "a.yaml",
            """
        spacing: 0.001
        duration: 0.01
        domain: {min: [0, 0], max: [90, 90]}
        bodies: [{material: water, nozzle: {center: [1, 1], diameter: 0.1}, velocity: [0, -1]}]
        """);
    assertThat(panta("run", scene, "--out", folder, "--until", 1e5)).isEqualTo(2);
    assertThat(err).contains("particles need", "would fit");
  }

  @Test
  void checkSaysThatALessonWithNoClaimsWasRead() throws IOException {
    assertThat(panta("check", scene("a.md", "---\ntitle: A\n---\n## Look\nHoney."))).isZero();
    assertThat(out).contains("a.md: ok");
  }

  @Test
  void aFileOfTheWrongKindIsCalledThat() throws IOException {
    assertThat(panta("curve", "--material", scene("a.yaml", Samples.POOL))).isEqualTo(2);
    assertThat(err).contains("This is a scene, not a material");
    assertThat(panta("check", scene("gel.csv", "1,2\n3,4"))).isEqualTo(2);
    assertThat(err).contains("panta fit");
  }

  @Test
  void helpAlsoWorksAsACommand() {
    assertThat(panta("help")).isZero();
    assertThat(out).contains("Commands:");
    assertThat(panta("help", "run")).isZero();
    assertThat(out).contains("--until");
  }

  @Test
  void listsPutEachNameFirst() {
    Map.of(
            "scenes",
            Scenes.names(),
            "lessons",
            Course.builtIn().names(),
            "models",
            Stream.concat(Models.all().stream().map(type -> type.name()), Stream.of("formula"))
                .toList())
        .forEach(
            (kind, names) -> {
              assertThat(panta("list", kind)).isZero();
              assertThat(out.lines().map(line -> line.split(" ", 2)[0]))
                  .isNotEmpty()
                  .containsExactlyInAnyOrderElementsOf(names);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "rnu|Did you mean 'run'?",
        "list modles|Did you mean 'models'?",
        "run honey|--out",
        "run honey --out DIR --untl 1|Did you mean '--until'?",
        "run honey --out DIR --until NaN|not a number",
        "run honey --out DIR --until -1|from 0",
        "run honey --out DIR --threads 0|from 1",
        "run honey --out DIR --video DIR/a.avi|mp4",
        "run hony --out DIR|Did you mean 'honey'?",
        "run absent.yaml --out DIR|no such file",
        "run honey --out DIR --until 1,000|Write 1000 or 1.000",
        "run honey --out DIR --material absent.yaml|no such file",
        "run honey --out DIR --material hony|Did you mean 'honey'?",
        "check hony|Did you mean 'honey'?",
        "check 03-glof|Did you mean '03-golf'?",
        "run honey --out DIR --quality fin|Did you mean 'fine'?",
        "check DIR|no scene"
      })
  void misuseGetsAMessageAndStatusTwo(String command, String message) {
    assertThat(
            panta(
                Stream.of(command.split(" ", -1))
                    .map(word -> word.replace("DIR", folder.toString()))
                    .toArray()))
        .isEqualTo(2);
    assertThat(err).contains(message).doesNotContain("Exception");
    assertThat(out).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void resultsThatCannotBeWrittenAreStatusOne() throws IOException {
    Path scene = scene("a.yaml", Samples.POOL);
    assertThat(panta("run", scene, "--out", scene.resolve("below"))).isEqualTo(1);
    assertThat(err).contains("a.yaml").hasLineCount(1);
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(panta("--help")).isZero();
    assertThat(out).contains("open", "list", "run", "check", "Exit status");
    assertThat(panta("run", "--version")).isZero();
    assertThat(out).startsWith("Panta ");
  }
}
