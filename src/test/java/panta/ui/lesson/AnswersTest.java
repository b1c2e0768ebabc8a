package panta.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import panta.lesson.Course;
import panta.lesson.Lesson;
import panta.lesson.LessonFiles;
import panta.lesson.SampleLessons;
import panta.lesson.Task;
import panta.lesson.progress.Answer;
import panta.lesson.progress.LessonProgress;
import panta.lesson.progress.TypedNumber;
import panta.measure.Unit;
import panta.render.chart.Series;

/** Typed numbers, sketches and the page to hand in, without a window. */
class AnswersTest {
  private static final Unit VISCOSITY = Unit.named("Pa·s").orElseThrow();

  @ParameterizedTest
  @ValueSource(strings = {"2.5", " 2,5 ", "2.5 Pa s", "2500mPa·s", "25e-1", "2500 cP"})
  void numberMayHaveADecimalCommaAndAnyUnitOfItsKind(String typed) {
    assertThat(TypedNumber.parse(typed, VISCOSITY).orElseThrow().value())
        .isCloseTo(2.5, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "thick", "2.5 Pa", "2.5.1", "1e999", "2 3"})
  void anythingElseIsNotTakenForANumber(String typed) {
    assertThat(TypedNumber.parse(typed, VISCOSITY)).isEmpty();
  }

  @Test
  void sketchCanBeDrawnWithTheArrowKeysAlone() {
    SketchPad pad = new SketchPad();
    pad.nudge(0, -10);
    for (int i = 0; i < 8; i++) {
      assertThat(pad.complete()).isEqualTo(i >= 6);
      pad.nudge(1, 0);
      pad.nudge(0, 2);
    }
    assertThat(pad.finished().get(0)).isZero();
    assertThat(pad.finished().get(22)).isCloseTo(0.44, within(1e-9));
    assertThat(pad.finished().get(40)).isCloseTo(0.8, within(1e-9));
  }

  @Test
  void firstArrowKeyDrawsFromTheLeftEdge() {
    SketchPad pad = new SketchPad();
    pad.nudge(1, 0);
    assertThat(pad.heights().get(0)).isEqualTo(0.5);
  }

  @Test
  void rehearsalComputesNoFurtherThanTheLessonRuns() {
    var steps = Course.builtIn().find("golf", Locale.ENGLISH).orElseThrow().steps();
    assertThat(Precomputer.reach(steps, steps.get(0).setup())).isEqualTo(0.15);
  }

  @Test
  void handInHasEveryTryAndItsPlotsAndKeepsTextAsText(@TempDir Path folder) throws IOException {
    String text =
        SampleLessons.lessonWith("Sirop doré", "<b>syrup")
            .replace("## Number", "## <script>x</script>")
            .replace("Is it", "<img src=x onerror=y> ![a](b.png) Is it");
    Lesson lesson = LessonFiles.read(SampleLessons.save(folder, text));
    Answer sketch = Answer.NONE.sketched(Collections.nCopies(Task.Sketch.POINTS, 0.5));
    LessonProgress progress =
        LessonProgress.NONE
            .with(lesson.steps().get(0), Answer.NONE.tried("1", false).tried("2", true).finished())
            .with(lesson.steps().get(2), Answer.NONE.tried("<i>5 Pa", false))
            .with(lesson.steps().get(3), sketch.tried("29 %", false).finished());
    Path page = folder.resolve("answers.html");
    HandIn.write(page, lesson.title(), "<u>Zoë & Co", List.of(new HandIn.Part(lesson, progress)));

    String html = Files.readString(page);
    assertThat(html)
        .contains("&lt;u&gt;Zoë &amp; Co", "&lt;script&gt;", "&lt;i&gt;5 Pa", "Not answered.")
        .contains(
            "No <strong>✗ not right",
            "Yes <strong>✓ right",
            "Predictions made: 1 of 2",
            "counts, though")
        .doesNotContain("<script", "<u>", "<i>", "<b>", "<img src=x", "href");
    assertThat(Pattern.compile("src=\"(?!data:)").matcher(html).find()).isFalse();
    List<String> plots =
        Pattern.compile("svg\\+xml;base64,([^\"]+)")
            .matcher(html)
            .results()
            .map(
                match ->
                    new String(Base64.getDecoder().decode(match.group(1)), StandardCharsets.UTF_8))
            .toList();
    assertThat(plots).hasSize(3).noneMatch(svg -> svg.contains("<b>"));
    assertThat(plots.get(2)).contains("Your sketch");
    assertThat(html).contains("Flow speed (cm/s) against Height (mm)");
  }

  @Test
  void graphThatCannotBeMeasuredDoesNotStopTheHandIn(@TempDir Path folder) throws IOException {
    String text = SampleLessons.lessonWith("run: 0.2 s", "run: until travel > 1 m");
    Lesson lesson = LessonFiles.read(SampleLessons.save(folder, text));
    LessonProgress progress =
        LessonProgress.NONE.with(
            lesson.steps().get(3), Answer.NONE.tried("29 %", false).finished());
    Path page = folder.resolve("answers.html");
    HandIn.write(page, lesson.title(), "", List.of(new HandIn.Part(lesson, progress)));
    assertThat(page).content(StandardCharsets.UTF_8).contains("off by 29 %");
  }

  @Test
  void curveOfNoOneBodyIsNamedInWords(@TempDir Path folder) {
    Lesson lesson =
        LessonFiles.read(
            SampleLessons.save(
                folder,
                SampleLessons.lessonWith("curves: travel", "curves: [travel, travel of layer]")));
    var step = lesson.steps().get(6);
    var plot =
        new GraphPlots(lesson, step, Objects.requireNonNull(step.graph()))
            .plot(Collections.nCopies(2, List.of(0.0, 1.0)), List.of());
    assertThat(plot.series()).extracting(Series::name).containsExactly("all the material", "layer");
  }
}
