package panta.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import panta.lesson.SampleLessons;
import panta.scene.MaterialNumbers;
import panta.ui.common.Appearance;

/** Each kind of step in the window, and what a classroom needs round them. */
class StepKindsTest extends LessonWindowTest {
  private static final String VISCOSITY = "#field-viscosity";

  private Path openAt(int step) {
    Path file = SampleLessons.save(folder, SampleLessons.lesson());
    interact(() -> screen().open(file));
    waitUntil("the lesson opens", () -> screen().player().isPresent());
    if (step > 1) {
      press("#step-" + step);
    }
    return file;
  }

  private void page(boolean forward) {
    interact(() -> screen().page(forward));
  }

  @Test
  void wrongChoiceGetsItsFeedbackAndATermOpensTheGlossary() {
    openAt(1);
    press("#option-1");
    assertThat(column()).contains("Its line is straight.").doesNotContain("One viscosity");
    press("#option-2");
    assertThat(column()).contains("One viscosity at every rate.");
    assertEveryControlIsNamed(screen().view());
    press(".term");
    assertThat(lookup(".glossary .panta-title").queryLabeled().getText()).isEqualTo("Newtonian");
    assertEveryControlIsNamed(context.dialogs());
  }

  @Test
  void predictionRunsToItsEventAndOnlyThenIsJudged() {
    openAt(2);
    interact(screen()::playOrPause);
    assertThat(onFx(() -> tank().playing() || tank().time() > 0)).isFalse();
    interact(
        () -> {
          lookup("#option-1").queryButton().fire();
          assertThat(model().feedbackShown()).isFalse();
        });
    awaitExplanation();
    assertThat(onFx(() -> tank().time())).isCloseTo(0.11, within(0.04));
    assertThat(onFx(() -> tank().frames())).hasSize(2);
    assertThat(column()).contains("The lid sets the speed.", "Only the stress differs.");
    assertThat(onFx(() -> player().controller().bench().curves().crosshairProperty().get()))
        .isEqualTo(2);
  }

  @Test
  void numberKnowsLikelyMistakesAndTakesOtherUnits() {
    openAt(3);
    enter("#number", "5");
    assertThat(column()).contains("5 Pa is too low.", "Multiply.");
    press("#hint");
    enter("#number", "lots");
    assertThat(column()).contains("Viscosity times rate.", "Type a number");
    enter("#number", "0,0205 kPa");
    assertThat(onFx(() -> model().answer().tries())).containsExactly("5 Pa", "0.0205 kPa");
    assertThat(column()).contains("Right: 20 Pa");
  }

  @Test
  void sketchIsComparedWithTheCurveThatItHid() {
    openAt(4);
    assertThat(onFx(() -> player().graph().orElseThrow().plot().series())).isEmpty();
    sketch(0.02, 0.5, 0.98);
    awaitExplanation();
    assertThat(column()).contains("Your sketch has the right shape.");
    assertThat(onFx(() -> player().graph().orElseThrow().plot().series())).hasSize(2);
  }

  @Test
  void tankJudgesAChallenge() {
    openAt(5);
    press("#test");
    waitUntil("a verdict", () -> !model().verdicts().isEmpty());
    assertThat(column()).contains("Not yet", "Thicker.");
    enter(VISCOSITY, "45");
    press("#test");
    awaitExplanation();
    assertThat(column()).contains("You did it.");
    assertThat(onFx(() -> model().answer().last())).contains("45 Pa·s");
  }

  @Test
  void fitIsCheckedAndItsSolutionIsOfferedButNotCredited() {
    openAt(6);
    press("#test");
    enter(VISCOSITY, "30");
    press("#test");
    press("#reveal");
    assertThat(onFx(() -> model().step().view().data().miss(model().tank().material().get())))
        .isLessThan(0.05);
    assertThat(onFx(() -> model().answer().done() && !model().answer().solved())).isTrue();
  }

  @Test
  void watchingStepWaitsForRunAndALiveOneDoesNot() {
    openAt(7);
    assertThat(column()).doesNotContain("Steady.");
    press("#run");
    waitUntil("the graph", () -> !model().curves().isEmpty());
    assertThat(column()).contains("Steady.");
    press("#next");
    waitUntil("it runs past the scene's end", () -> tank().time() > 0.3);
    interact(screen()::hidden);
    waitUntil("it rests out of view", () -> !tank().playing());
  }

  @Test
  void presenterHidesAnswersComputesAheadAndFollowsTheClicker() {
    openAt(1);
    press("#option-2");
    interact(() -> Appearance.shared().presenterProperty().set(true));
    press("#option-1");
    assertThat(column()).doesNotContain("One viscosity", "Its line is straight.");
    waitUntil(
        "the coming scenes",
        () -> player().controller().precomputerProperty().get().contains("ready"));
    page(true);
    assertThat(column()).contains("One viscosity", "Its line is straight.");
    page(true);
    assertThat(onFx(() -> tank().recordedUntil())).isCloseTo(0.2, within(1e-6));
    assertThat(onFx(() -> tank().time())).isZero();
    page(true);
    waitUntil("the run", () -> model().ran());
    assertThat(column()).doesNotContain("Only the stress differs.");
    page(true);
    assertThat(column()).contains("Only the stress differs.");
    page(false);
    interact(() -> Appearance.shared().presenterProperty().set(false));
    assertThat(onFx(() -> model().answer().tries())).containsExactly("2");
  }

  @Test
  void afterARestartItResumesWithItsAnswers() {
    openAt(3);
    enter("#number", "20");
    restart();
    openAt(1);
    assertThat(onFx(() -> player().index())).isEqualTo(2);
    assertThat(column()).contains("Right: 20 Pa");
    assertThat(lookup("#number").queryAs(TextField.class).getText()).isEqualTo("20");
  }

  @Test
  void savingReloadsItAndABadSaveChangesNothing() {
    openAt(3);
    SampleLessons.save(folder, SampleLessons.lessonWith("colour: stress", "color: stress"));
    waitUntil("the error", () -> !context.errors.isEmpty());
    assertThat(context.errors.get(0))
        .contains("sample.md:" + SampleLessons.lineOf(SampleLessons.lesson(), "colour:"));
    assertThat(column()).contains("Number");
    SampleLessons.save(
        folder, SampleLessons.lessonWith("## Number", "## Added\n\n## Number\n\nFresh words."));
    waitUntil("the reload", () -> player().index() == 3);
    assertThat(column()).contains("Fresh words.");
  }

  @Test
  void mendingASceneThatABadSaveFirstNamedReloadsIt() throws IOException {
    openAt(1);
    Path scene = Files.writeString(folder.resolve("new.yaml"), "spacng: 1\n");
    SampleLessons.save(folder, SampleLessons.lessonWith("gap.yaml", "new.yaml"));
    waitUntil("the error", () -> !context.errors.isEmpty());
    Files.writeString(scene, SampleLessons.text("gap.yaml"));
    waitUntil("the reload", () -> model().step().setup().source().name().equals("new"));
  }

  @Test
  void focusStartsOnTheStepAndStaysInTheLessonThroughASketchByKeys() {
    openAt(1);
    assertThat(onFx(() -> player().getScene().getFocusOwner())).isInstanceOf(ScrollPane.class);
    press("#step-4");
    type(KeyCode.RIGHT, 8).type(KeyCode.ENTER);
    waitUntil("a second try", () -> model().answer().tries().size() == 1);
    assertThat(column()).contains("Not that shape.", "reads as: flat.");
    type(KeyCode.ENTER);
    awaitExplanation();
    assertThat(column()).contains("Your sketch differs.");
    page(true);
    assertThat(onFx(() -> player().getScene().getFocusOwner())).isInstanceOf(ScrollPane.class);
  }

  @Test
  void solvedFitHandsTheFocusToNextAndComesBackWithItsCurve() {
    openAt(6);
    enter(VISCOSITY, "40");
    press("#test");
    assertThat(onFx(() -> player().getScene().getFocusOwner().getId())).isEqualTo("next");
    page(false);
    page(true);
    assertThat(lookup(VISCOSITY).queryAs(TextField.class).getText()).isEqualTo("40");
  }

  @Test
  void spaceOnTheStepsTextRunsTheTank() {
    openAt(6);
    page(true);
    type(KeyCode.SPACE);
    awaitExplanation();
    assertThat(column()).contains("Steady.");
  }

  @Test
  void fitThatWasNeverCheckedSurvivesAVisitToTheMap() {
    openAt(6);
    enter(VISCOSITY, "33");
    press("#course-map");
    openAt(1);
    waitUntil("the slider", () -> shown(VISCOSITY));
    assertThat(lookup(VISCOSITY).queryAs(TextField.class).getText()).isEqualTo("33");
  }

  @Test
  void homeworkJudgesNothingKeepsWhatWasTypedAndIsMarkedInTheWindow() throws IOException {
    Path lesson = SampleLessons.saveRich(folder);
    Path pack = folder.resolve("h.panta-lesson");
    Path handIns = Files.createDirectory(folder.resolve("in"));
    interact(() -> screen().open(lesson));
    waitUntil("the lesson opens", () -> screen().player().isPresent());
    export("as homework", pack);
    context.typedTexts.addAll(List.of("s1001", "Zoë"));
    interact(() -> screen().open(pack));
    waitUntil("the homework opens", () -> player().lesson().edition().homework());
    page(true);
    enter("#number", "1");
    enter("#number", "2");
    assertThat(column())
        .contains("at 4 per second", "Saved.")
        .doesNotContain("too low", "Show the answer");
    interact(() -> lookup("#number").queryAs(TextField.class).setText("50.8"));
    export("hand in", handIns.resolve("a.html"));

    interact(() -> screen().open(lesson));
    waitUntil("the lesson opens", () -> !player().lesson().edition().homework());
    export("Mark", handIns);
    waitUntil("the marks", () -> shown("#save-csv"));
    context.chosenFiles.add(folder.resolve("marks.csv"));
    press("#save-csv");
    assertThat(folder.resolve("marks.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("s1001,Zoë,1,6,0,1,0,");
    assertThat(context.errors).isEmpty();
  }

  private void export(String words, Path chosen) {
    context.chosenFiles.add(chosen);
    interact(
        () ->
            screen().exports().stream()
                .filter(one -> one.title().contains(words))
                .findFirst()
                .orElseThrow()
                .action()
                .run());
  }

  @Test
  void fractionMayBeTypedInPercent() {
    Path file =
        SampleLessons.save(
            folder,
            "---\ntitle: Mix\n---\n## Mix\n```panta\n{scene: oobleck, show: rheogram, controls: volume-fraction}\n```\n");
    interact(() -> screen().open(file));
    for (String typed : List.of("45", "52 %", "0.4")) {
      enter("#field-volume-fraction", typed);
      assertThat(
              onFx(() -> MaterialNumbers.value(model().tank().material().get(), "volume-fraction")))
          .contains(Map.of("45", 0.45, "52 %", 0.52, "0.4", 0.4).get(typed));
    }
  }
}
