package panta.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import panta.lesson.check.CheckResult;
import panta.lesson.check.LessonChecker;
import panta.render.formula.Formula;

/** The built-in course. {@code panta check lessons} tests all of it; this is the quick share. */
class CourseTest {
  @Test
  void everyLessonHasGoalsAndKeepsTheLearnerBusy() {
    List<Lesson> lessons = Course.builtIn().lessons(Locale.ENGLISH);
    assertThat(lessons).hasSizeGreaterThanOrEqualTo(13);
    for (Lesson lesson : lessons) {
      lesson.checkFormulas(Formula::of);
      assertThat(lesson.goals()).as(lesson.name()).isNotEmpty();
      assertThat(lesson.minutes()).as(lesson.name()).isBetween(5, 15);
      assertThat(lesson.card().part()).as(lesson.name()).isNotEmpty();
      assertThat(lesson.card().picture()).as(lesson.name()).isNotNull();
      assertThat(lesson.warnings()).as(lesson.name()).isEmpty();
      int last = lesson.steps().size() - 1;
      assertThat(lesson.steps().get(last).title()).isEqualTo("In your kitchen");
      assertThat(lesson.steps().subList(0, last))
          .as(lesson.name())
          .allMatch(step -> step.task() != null || step.runs())
          .anyMatch(step -> !step.causes().isEmpty());
      assertThat(lesson.steps())
          .as("every prediction is borne out by a claim")
          .filteredOn(Step::isPrediction)
          .allMatch(step -> !step.claims().isEmpty() || !step.causes().isEmpty());
    }
  }

  @Test
  void glossaryRefersOnlyToItsOwnTermsAndItsFormulasTypeset() {
    for (String file : List.of("glossary.md", "glossary.de.md")) {
      List<Glossary.Entry> entries =
          LessonFiles.readGlossary(Path.of("lessons", file), Formula::of).entries();
      assertThat(entries).isNotEmpty().noneMatch(entry -> entry.meaning().isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"viscosity", "curves", "channel", "fitting"})
  void lessonIsTrue(String name) {
    List<CheckResult> findings = new ArrayList<>();
    try (LessonChecker checker = new LessonChecker(1, Formula::of)) {
      checker.check(Course.builtIn().find(name, Locale.ENGLISH).orElseThrow(), findings::add);
    }
    assertThat(findings).isNotEmpty().filteredOn(finding -> !finding.passed()).isEmpty();
  }
}
