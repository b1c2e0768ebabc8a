package panta.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import panta.lesson.Draw;
import panta.lesson.Lesson;
import panta.lesson.LessonFiles;
import panta.lesson.LessonPack;
import panta.lesson.SampleLessons;
import panta.lesson.Step;
import panta.lesson.Task;
import panta.lesson.homework.ClassReport;
import panta.lesson.homework.Gradebook;
import panta.lesson.homework.Marker;
import panta.lesson.homework.Marking;
import panta.lesson.progress.Answer;
import panta.lesson.progress.LessonProgress;

/** Pages as students' Panta writes them, marked against the instructor's lesson. */
class MarkingTest {
  @TempDir Path folder;
  private Path handIns = Path.of("");

  private Lesson lesson(String... changes) throws IOException {
    handIns = Files.createDirectories(folder.resolve("hand-ins"));
    return LessonFiles.read(SampleLessons.saveRich(folder, changes));
  }

  private Lesson homework(Lesson lesson) throws IOException {
    return LessonFiles.read(
        Files.write(folder.resolve("h.panta-lesson"), LessonPack.of(lesson, true)));
  }

  /** Every answer claims to be solved, which must count for nothing. */
  private Path handIn(Lesson key, Lesson form, String id, String name, boolean right)
      throws IOException {
    Lesson own = form.drawnFor(Draw.of(id));
    List<Step> steps = key.drawnFor(Draw.of(id)).steps();
    double stress =
        ((Task.Numeric) Objects.requireNonNull(steps.get(1).task())).stated().orElseThrow();
    boolean paste =
        ((Task.Choice) Objects.requireNonNull(steps.get(5).task())).options().get(1).ticked();
    List<Double> sketch =
        IntStream.rangeClosed(0, 40).mapToObj(i -> Math.min(i, right ? 40 : 10) / 50.0).toList();
    List<Answer> answers =
        List.of(
            Answer.NONE.tried(right ? "1" : "2", true),
            Answer.NONE.tried("1 Pa", false).tried((right ? stress : 10 * stress) + " Pa", true),
            Answer.NONE.tried(right ? "20 mm/s" : "4 cm/s", true),
            Answer.NONE.sketched(sketch).tried("rises", true),
            Answer.NONE
                .made(steps.get(4).setup().first(), Map.of("lid", right ? 0.09 : 0.05))
                .tried("set", true),
            Answer.NONE.tried(paste == right ? "2" : "1", true),
            Answer.NONE.written("=1+1;=2\n<b>" + name));
    LessonProgress progress = LessonProgress.NONE;
    for (int i = 0; i < answers.size(); i++) {
      progress = progress.with(own.steps().get(i), answers.get(i).finished());
    }
    Path page = handIns.resolve(id + (right ? "-right" : "-wrong") + ".html");
    HandIn.write(page, own.title(), name, List.of(new HandIn.Part(own, progress)));
    return page;
  }

  private Marking mark(Lesson lesson) {
    return Marker.mark(handIns, lesson, 1, done -> {});
  }

  @Test
  void answersAreJudgedAfreshAndPredictionsCountRightOrNot() throws IOException {
    Lesson lesson = lesson();
    Lesson form = homework(lesson);
    Path page = handIn(lesson, form, "s1", "Zoë", true);
    handIn(lesson, form, "s2", "@Bo, \"B\"", false);
    handIn(lesson, form, "s3", "<i>Cy", false);
    assertThat(page)
        .content(StandardCharsets.UTF_8)
        .contains("Student ID: s1", "&lt;b&gt;Zoë")
        .doesNotContain("✓ right", "The answer:");

    Marking marking = mark(lesson);
    assertThat(Gradebook.csv(marking).lines())
        .hasSize(4)
        .anyMatch(
            line ->
                line.startsWith("s1,Zoë,6,6,1,1,1,1,1,1,\"'=1+1;'=2 <b>Zoë\",")
                    && line.endsWith(".html,"))
        .anyMatch(line -> line.startsWith("s2,\"'@Bo, \"\"B\"\"\",2,6,1,0,0,1,0,0,"));
    assertThat(ClassReport.html(marking))
        .contains(
            "2 × about 10 times the answer",
            "2 × option B: Neither",
            "2 × the shape: rises, levels off",
            "&lt;b&gt;&lt;i&gt;Cy")
        .doesNotContain("<b>", "<i>");
  }

  @Test
  void damagedDoubledAndForeignFilesAreListedAndStopNothing() throws IOException {
    Lesson lesson = lesson();
    Lesson form = homework(lesson);
    handIn(lesson, form, "s1", "Al", false);
    Path good = handIn(lesson, form, "S 1", "al", true);
    String page = Files.readString(good);
    int data = page.indexOf("PANTA-ANSWERS") + 200;
    Files.writeString(
        Files.createDirectory(handIns.resolve("moodle")).resolve("copy.htm"),
        page.replace("\n", "\r\n"),
        StandardCharsets.UTF_16);
    Files.writeString(handIns.resolve("cut.html"), page.substring(0, data));
    Files.writeString(
        handIns.resolve("flipped.html"),
        page.substring(0, data)
            + (page.charAt(data) == 'A' ? 'B' : 'A')
            + page.substring(data + 1));
    Files.writeString(handIns.resolve("essay.pdf"), "%PDF");
    Files.writeString(handIns.resolve(".DS_Store"), "");
    Lesson other = LessonFiles.read(SampleLessons.save(folder, SampleLessons.lesson()));
    HandIn.write(
        handIns.resolve("other.html"),
        "",
        "Di",
        List.of(new HandIn.Part(other, LessonProgress.NONE)));

    Marking marking = mark(lesson);
    assertThat(marking.rows()).singleElement().extracting(marking::score).isEqualTo(6);
    assertThat(String.join("\n", marking.summary()))
        .contains(
            "Files left out: 6",
            "cut.html: left out. The data in this page is damaged",
            "flipped.html: left out. The data in this page is damaged",
            "essay.pdf: left out. This is not a hand-in",
            "moodle/copy.htm: left out. It is a copy",
            "other.html: left out. It answers another lesson",
            "s1-wrong.html: left out. The same student made a later one");
  }

  @Test
  void instructorMayMendTheLessonAfterwards() throws IOException {
    Lesson lesson = lesson();
    handIn(lesson, homework(lesson), "s1", "Al", true);
    Marking marking =
        mark(
            lesson(
                "- [x] The thick one\n- [ ] Neither\n  > Stress is viscosity times rate.",
                "- [ ] Neither\n  > No.\n- [x] The thick one",
                "## Measure",
                "## Measure it",
                "= {{mu * rate}} Pa",
                "= {{2 * mu * rate}} Pa"));
    assertThat(marking.rows().get(0).answers())
        .extracting(answer -> answer.outcome().name())
        .startsWith("RIGHT", "WRONG", "RIGHT");
    assertThat(marking.rows().get(0).notes())
        .singleElement()
        .asString()
        .contains("Step 1 was put in other words");
  }

  @Test
  void practicePageGivesTheAnswersToReviseFrom() throws IOException {
    Lesson lesson = lesson();
    assertThat(handIn(lesson, lesson, "s1", "Al", false))
        .content(StandardCharsets.UTF_8)
        .contains(
            "Predictions made: 2 of 2",
            "The answer:</span> The thick one",
            "Viscosity sets the stress.",
            "The answer:</span> 2 cm/s",
            "Lid speed = 0.08 m/s",
            "<table>");
  }

  @Test
  void frozenSampleIsMarkedAndTheHomeworkFormIsNoKey() throws IOException {
    Lesson lesson = lesson();
    Files.writeString(handIns.resolve("a.html"), SampleLessons.text("hand-in-1.html"));
    assertThat(Gradebook.csv(mark(lesson))).contains("\ns1001,Zoë,6,6,");
    assertThatThrownBy(() -> mark(homework(lesson))).hasMessageContaining("holds no answers");
  }
}
