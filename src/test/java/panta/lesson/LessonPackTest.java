package panta.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A pack holds all that its lesson needs, and as homework none of its answers. */
class LessonPackTest {
  @TempDir Path folder;

  private Path pack(Lesson lesson, boolean homework) throws IOException {
    Path elsewhere = Files.createDirectories(folder.resolve("elsewhere"));
    return Files.write(elsewhere.resolve("a.panta-lesson"), LessonPack.of(lesson, homework));
  }

  private static Map<String, String> contents(Path pack) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(pack))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return files;
  }

  private static List<String> forms(Lesson lesson) {
    return lesson.steps().stream().map(step -> step.question().form()).toList();
  }

  @Test
  void homeworkHoldsNoAnswerAndNoFileThatOnlyAnExplanationNeeds() throws IOException {
    Files.writeString(folder.resolve("why.svg"), SampleLessons.text("lid.svg"));
    Lesson lesson =
        LessonFiles.read(
            SampleLessons.saveRich(folder, "Each layer", "![Why](why.svg) Each layer"));
    assertThat(contents(pack(lesson, false))).containsKey("why.svg");
    Map<String, String> files = contents(pack(lesson, true));
    assertThat(files).containsOnlyKeys("lid.svg", "lid.yaml", "panta-pack.yaml", "rich.md");
    assertThat(String.join("", files.values()))
        .contains("Viscosity times rate.", "The thick one")
        .doesNotContain(
            "- [x]",
            "Explanation",
            "sets the stress",
            "drags",
            "ultiply",
            "mu * rate",
            "mu / rate",
            "solution",
            "0.08",
            "shape",
            "levels off",
            "causes:",
            "claims",
            "Faster",
            "bingham",
            "reveal");
  }

  @Test
  void eachStudentKeepsTheirOwnNumbersAndMystery() throws IOException {
    Lesson lesson = LessonFiles.read(SampleLessons.saveRich(folder));
    Lesson homework = LessonFiles.read(pack(lesson, true));
    Set<String> draws = new HashSet<>();
    for (int id = 0; id < 12; id++) {
      Lesson own = homework.drawnFor(Draw.of("AB " + id));
      Lesson key = lesson.drawnFor(Draw.of("ab" + id));
      assertThat(forms(own)).isEqualTo(forms(key));
      assertThat(own.steps().get(5).setup().first()).isEqualTo(key.steps().get(5).setup().first());
      assertThat(own.steps().get(6).mystery()).isZero();
      draws.add(own.edition().drawn());
    }
    assertThat(draws)
        .hasSizeGreaterThan(9)
        .anyMatch(one -> one.endsWith("paste"))
        .anyMatch(one -> one.endsWith("thick"));
  }

  @Test
  void everyLessonOfTheCourseAsksTheSameAsHomework() throws IOException {
    for (Lesson lesson : Course.builtIn().lessons(Locale.GERMAN)) {
      Lesson homework = LessonFiles.read(pack(lesson, true), Locale.GERMAN);
      assertThat(forms(homework)).as(lesson.name()).isEqualTo(forms(lesson));
      assertThat(homework.steps())
          .extracting(step -> step.text().plain())
          .isEqualTo(lesson.steps().stream().map(step -> step.text().plain()).toList());
      assertThat(homework.steps()).allMatch(step -> step.explanation().isEmpty());
      assertThat(homework.warnings()).isEmpty();
    }
  }

  @Test
  void frozenSampleOpensWithTheNumbersThatItAlwaysGave() {
    Lesson own =
        LessonFiles.read(Path.of("src/test/resources/panta/lesson/homework-1.panta-lesson"))
            .drawnFor(Draw.of("s1001"));
    assertThat(own.edition().homework()).isTrue();
    assertThat(own.edition().drawn()).isEqualTo("mu = 12.7, rate = 4, x = thick");
    assertThat(own.card().picture()).isNotNull();
  }

  @Test
  void packThatIsCutShortOrTooLargeIsRefused() throws IOException {
    Path pack = pack(LessonFiles.read(SampleLessons.saveRich(folder)), false);
    byte[] whole = Files.readAllBytes(pack);
    Files.write(pack, Arrays.copyOf(whole, whole.length / 2));
    assertThatThrownBy(() -> LessonFiles.read(pack))
        .hasMessageContaining("not a whole lesson pack");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(pack))) {
      for (int i = 0; i < 301; i++) {
        zip.putNextEntry(new ZipEntry("file" + i));
      }
    }
    assertThatThrownBy(() -> LessonFiles.read(pack)).hasMessageContaining("at most 300 files");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<svg><script>1</script></svg> | <script>",
        "<svg><use href=\"other.svg#a\"/></svg> | another file",
        "<svg><style>@import \"other.css\";</style></svg> | another file",
        "<!DOCTYPE svg [<!ENTITY a \"b\">]><svg/> | entities",
        "<svg><g> | not a whole",
        "GIF89a | not a whole"
      })
  void pictureThatIsMoreThanADrawingLeavesItsCaptionAndAWarning(String svg, String reason)
      throws IOException {
    Path file = SampleLessons.saveRich(folder);
    Files.writeString(folder.resolve("lid.svg"), svg);
    Lesson lesson = LessonFiles.read(file);
    assertThat(lesson.warnings())
        .isNotEmpty()
        .allMatch(warning -> warning.sentences().contains(reason));
    assertThat(lesson.steps().get(0).text().plain()).startsWith("A lid over a gap");
  }
}
