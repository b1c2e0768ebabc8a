package panta.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import panta.lesson.prose.Prose;
import panta.measure.Colouring;
import panta.render.formula.Formula;
import panta.rheology.Material;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.text.BadInputException;

/** Reading lesson files: what they mean, how mistakes are reported, and what they cannot reach. */
class LessonFilesTest {
  @TempDir Path folder;

  private Lesson read(String text) {
    return LessonFiles.read(SampleLessons.save(folder, text)).checkFormulas(Formula::of);
  }

  @Test
  void frozenSampleHasEveryKindOfStep() {
    List<Step> steps = read(SampleLessons.lesson()).steps();
    assertThat(steps)
        .extracting(step -> step.task() == null ? "" : step.task().getClass().getSimpleName())
        .containsExactly("Choice", "Choice", "Numeric", "Sketch", "Challenge", "Fit", "", "");
    assertThat(steps)
        .filteredOn(Step::isPrediction)
        .extracting(Step::id)
        .containsExactly("predict", "sketch");
    assertThat(steps.get(1).pointers().bodies()).containsExactly("layer");
    assertThat(steps.get(1).pointers().shearRate()).isEqualTo(2);
    assertThat(steps.get(0).text().spans().map(Prose.Span::kind))
        .contains(Prose.Kind.TERM, Prose.Kind.FORMULA);
  }

  @Test
  void settingsLastButControlsAndRunsDoNot() {
    List<Step> steps = read(SampleLessons.lesson()).steps();
    assertThat(steps.get(4).view().colour()).isEqualTo(Colouring.STRESS);
    assertThat(steps.get(2).stop()).as("a new setup").isEqualTo(Stop.START);
    assertThat(steps.get(5).stop().seconds()).as("the same setup").isEqualTo(0.1);
    assertThat(steps.get(5).runs()).isFalse();
    assertThat(steps.get(6).controls().sliders()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          format: 1            | format: 2              | newer Panta
          colour: stress       | color: stress          | Did you mean 'colour'?
          scene: gap.yaml      | scene: slmup           | Did you mean 'slump'?
          [syrup, thick]       | [syrup, thikc]         | Did you mean 'thick'?
          travel of layer      | travel of lair         | no body 'lair'
          mean-stress > 60 Pa  | mean-stres > 60 Pa     | Did you mean 'mean-stress'?
          mean-stress > 60 Pa  | mean-stress > 60 cm    | units do not match
          mean-stress > 60 Pa  | mean-stress > 60,5 Pa  | decimal point
          stress at 2 /s = 20  | stress = 20            | needs an 'at'
          mean-stress > 60 Pa  | highest top from 0.2 s to 0.1 s > 1 m | ends before it starts
          run: 0.2 s           | run: 3 s               | lasts from 0 to 0.2 s
          run: 0.2 s           | run: 0.2               | with its unit
          [[Newtonian]]        | [[Newtonain]]          | Did you mean 'newtonian'?
          \\mu                 | \\includegraphics{x}   | includegraphics
          - [ ] 5 Pa           | - [ ] five             | wrong number with its unit
          solution: {viscosity | solution: {density     | which the learner cannot
          like: syrup, viscosity: 40 | like: syrup, viscosity: -4 | viscosity
          """)
  void mistakeIsReportedAtItsLineWithAFix(String old, String changed, String message) {
    assertThatThrownBy(() -> read(SampleLessons.lessonWith(old, changed)))
        .hasMessageContaining(
            "sample.md:" + SampleLessons.lineOf(SampleLessons.lesson(), old) + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void wrongOptionNeedsFeedback() {
    assertThatThrownBy(() -> read(SampleLessons.lessonWith("  > Its line is straight.\n", "")))
        .hasMessageContaining(":" + SampleLessons.lineOf(SampleLessons.lesson(), "- [ ] No") + ": ")
        .hasMessageContaining("feedback");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void encodingAndLineEndingsMakeNoDifference(String encoding) throws IOException {
    Lesson clean = read(SampleLessons.lesson());
    String text = SampleLessons.lesson().replace("\n", "\r\n");
    Path file = folder.resolve("sample.md");
    Files.write(
        file,
        (encoding.equals("UTF-8") ? "\uFEFF" + text : text).getBytes(Charset.forName(encoding)));
    Lesson saved = LessonFiles.read(file);
    assertThat(saved.steps())
        .extracting(Step::text)
        .isEqualTo(clean.steps().stream().map(Step::text).toList());
    assertThat(saved.steps())
        .extracting(Step::task)
        .isEqualTo(clean.steps().stream().map(Step::task).toList());
    assertThat(saved.steps().get(0).setup().first().name()).isEqualTo("Sirop doré");
  }

  @Test
  void noBreakSpacesAndACapitalExtensionAreRead() throws IOException {
    String text = "---\ntitle: T\n---\n##~S\n-~[x]~a\n-~[~]~b\n~~>~no".replace('~', '\u00A0');
    Lesson lesson = LessonFiles.read(Files.writeString(folder.resolve("A.MD"), text));
    assertThat(lesson.steps().get(0).task()).isInstanceOf(Task.Choice.class);
  }

  @Test
  void linksPicturesAndHtmlAreOnlyText() {
    String text = "<b>x</b> [a](b.html) ![c](d.png) costs $5 or $6";
    assertThat(read("---\ntitle: T\n---\n## S\n" + text).steps().get(0).text().plain())
        .isEqualTo("<b>x</b> a (b.html) c costs $5 or $6");
  }

  @Test
  void dataComeFromARheometerFileBesideIt() throws IOException {
    Files.writeString(
        folder.resolve("gel.csv"),
        "Shear rate (1/s),Stress (Pa)\n1,40\n2,80\n4,160\n8,320\n16,640\n");
    String sample = "{sample: thick, rates: 1 to 100 /s, noise: 2%}";
    Step fit = read(SampleLessons.lessonWith(sample, "gel.csv")).steps().get(5);
    assertThat(fit.view().data().points()).hasSize(5);
    assertThat(fit.task())
        .isInstanceOfSatisfying(
            Task.Fit.class,
            task -> assertThat(fit.view().data().miss(task.solution())).isLessThan(1e-3));
  }

  @Test
  void filesPastTheLimitsAreRefused() {
    String head = "---\ntitle: T\n---\n## S\n";
    for (String body :
        List.of(
            "## S\n".repeat(301),
            "> ".repeat(2000) + "x",
            "*a ".repeat(800) + "b" + "*".repeat(800),
            "x".repeat(6000),
            "x\n\n".repeat(400_000),
            "```panta\nclaims: " + "(".repeat(200) + "1" + ")".repeat(200) + " > 0\n```")) {
      assertThatThrownBy(() -> read(head + body)).isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void translationChangesTheWordsAndNothingElse() {
    Lesson english = Course.builtIn().find("golf", Locale.ENGLISH).orElseThrow();
    Lesson german = Course.builtIn().find("golf", Locale.GERMANY).orElseThrow();
    assertThat(german.title()).startsWith("Ein Golfball");
    assertThat(german.steps().get(0).setup().first().name()).isEqualTo("Verdünnende Soße");
    assertThat(german.glossary().find("scherrate")).isPresent();
    assertThat(german.steps())
        .extracting(Step::id)
        .isEqualTo(english.steps().stream().map(Step::id).toList());
    assertThat(german.steps())
        .extracting(Step::claims)
        .isEqualTo(english.steps().stream().map(Step::claims).toList());
    assertThat(Course.builtIn().find("golf", Locale.FRENCH).orElseThrow().language())
        .isEqualTo("en");
  }

  @Test
  void translationThatTicksAnotherOptionIsRefused() throws IOException {
    Path file = SampleLessons.save(folder, "---\ntitle: T\n---\n## S\n- [x] a\n- [ ] b\n  > no");
    Files.writeString(
        folder.resolve("sample.de.md"), "---\ntitle: T\n---\n## S\n- [ ] a\n  > nein\n- [x] b");
    assertThatThrownBy(() -> LessonFiles.read(file, Locale.GERMAN))
        .hasMessageContaining("sample.de.md:4: This step does not match");
  }

  @Test
  void frozenTranslationCanUseItsFoldersGlossaryAndTheTermsOfBothLanguages() throws IOException {
    Path file = SampleLessons.save(folder, SampleLessons.lesson());
    Files.writeString(folder.resolve("sample.de.md"), SampleLessons.text("translation-1.md"));
    Files.writeString(folder.resolve("glossary.md"), SampleLessons.text("glossary-1.md"));
    Lesson german = LessonFiles.read(file, Locale.GERMAN);
    assertThat(german.steps().get(0).setup().first().name()).isEqualTo("Sirup");
    assertThat(german.steps().get(0).text().spans().map(Prose.Span::term))
        .contains("lid", "Scherrate", "Newtonian");
    assertThat(german.glossary().find("lid").orElseThrow().meaning().plain())
        .startsWith("The plate");
  }

  @Test
  void glossaryIsCheckedAgainstItsOwnLanguageAndForItsFormulas() throws IOException {
    Path file = folder.resolve("glossary.de.md");
    String text = SampleLessons.text("glossary-1.md").replace("shear rate", "Scherrate");
    Files.writeString(file, text);
    assertThat(LessonFiles.readGlossary(file, Formula::of).entries()).hasSize(1);
    Files.writeString(file, text.replace("gamma", "gama"));
    assertThatThrownBy(() -> LessonFiles.readGlossary(file, Formula::of))
        .hasMessageContaining("glossary.de.md:7: ");
  }

  @Test
  void copiedSetupReadsBackTheSame() {
    Scene scene = Scenes.get("slump").withQuality(Quality.DRAFT);
    List<Material> materials =
        List.of(
            scene.material().withName("=1+1: \"<b>\""), Scenes.get("tomatoes-elastic").material());
    Step step =
        read("---\ntitle: T\n---\n" + StepText.of(scene, materials, View.USUAL, 0.25))
            .steps()
            .get(0);
    assertThat(step.setup().materials()).isEqualTo(materials);
    assertThat(step.setup().scene().world().spacing()).isEqualTo(scene.world().spacing());
    assertThat(step.view()).isEqualTo(View.USUAL);
    assertThat(step.stop().seconds()).isEqualTo(0.25);
  }
}
