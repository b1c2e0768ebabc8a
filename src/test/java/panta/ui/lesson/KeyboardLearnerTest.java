package panta.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import panta.lesson.Course;
import panta.lesson.Graph;
import panta.lesson.SampleLessons;
import panta.lesson.Step;
import panta.lesson.StepSetup;
import panta.lesson.Task;
import panta.lesson.View;
import panta.lesson.progress.Answer;
import panta.scene.MaterialNumbers;
import panta.text.Numbers;

/** A learner with no mouse takes lessons to their end, giving a wrong answer first at each step. */
class KeyboardLearnerTest extends LessonWindowTest {
  private static final int MOST_TABS = 60;

  /** The arrow keys set a sketch at this many places across, to a twentieth of its height. */
  private static final int PLACES = 9;

  static Stream<String> course() {
    return Course.builtIn().names().stream()
        .filter(name -> name.matches(System.getProperty("panta.lessons", ".*")));
  }

  @Test
  void sampleOfEveryNewKindGetsACardAndIsHandedInFromTheMap() {
    Path file =
        SampleLessons.saveRich(
            folder, "set: {lid: 0.04}", "set: {lid: 0.04}\nread: travel of layer");
    interact(() -> screen().open(file));
    waitUntil(
        "the picture",
        () ->
            lookup(".step .picture")
                .tryQueryAs(PictureView.class)
                .filter(PictureView::drawn)
                .isPresent());
    assertThat(column()).contains("https://example.org/rheology", "Fluid", "A lid over a gap");
    assertThat(context.browsed).isEmpty();
    tabTo(".address");
    type(KeyCode.ENTER);
    assertThat(context.browsed).containsExactly("https://example.org/rheology");
    takeToTheEnd();

    restart();
    waitUntil("its card", () -> shown("#opened-rich"));
    assertThat(lookup("#opened-rich").query().getAccessibleText()).endsWith("Done");
    assertEveryControlIsNamed(screen().view());
    Path page = folder.resolve("answers.html");
    context.chosenFiles.add(page);
    interact(() -> screen().exports().get(0).action().run());
    waitUntil("the page", () -> Files.exists(page));
    assertThat(page).content(StandardCharsets.UTF_8).contains("Steps done: 7 of 7.");
  }

  @ParameterizedTest
  @MethodSource("course")
  @EnabledIfSystemProperty(named = "panta.lessons", matches = ".+")
  void lessonOfTheCourse(String name) {
    interact(() -> screen().open(name));
    takeToTheEnd();
  }

  private void takeToTheEnd() {
    for (Step step : onFx(() -> player().lesson().steps())) {
      interact(() -> player().controller().bench().playback().speedProperty().set(1000));
      try {
        take(step);
        awaitExplanation();
        awaitReadout(step);
        runControl();
      } catch (AssertionError e) {
        throw new AssertionError(step.title() + ": " + e.getMessage(), e);
      }
      assertThat(context.errors).as(step.title()).isEmpty();
      assertEveryControlIsNamed(screen().view());
      // Page Down, which the main window passes on.
      interact(() -> screen().page(true));
    }
    assertThat(lookup("#ending .label").queryLabeled().getText()).contains("every step");
  }

  private void take(Step step) {
    Task task = step.task();

    if (step.mystery() >= 0) {
      assertThat(onFx(() -> player().controller().bench().concealedProperty().get())).isTrue();
    }
    if (step.sweep() != null && !step.isPrediction()) {
      hit("#sweep");
      waitUntil("the sweep", () -> model().sweep().orElseThrow().finished());
      assertThat(onFx(() -> model().sweep().orElseThrow().readings()))
          .allMatch(point -> point.stream().allMatch(Double::isFinite));
    } else if (task == null && step.runs() && !step.stop().isLive()) {
      hit("#run");
    }
    if (task instanceof Task.Choice choice) {
      choose(step, choice);
    } else if (task instanceof Task.Numeric numeric) {
      waitUntil("the measurement", () -> model().truth().number().isPresent());
      double right = onFx(() -> model().truth().number().orElseThrow()) / numeric.unit().factor();
      typeInto("#number", Numbers.format(10 * Math.abs(right) + 1000, 3));
      assertThat(column()).contains("too high");
      typeInto("#number", Numbers.format(right, 4));
      assertThat(column()).contains("Right: ");
    } else if (task instanceof Task.Sketch) {
      sketch(Objects.requireNonNull(step.graph()), (Task.Sketch) task);
    } else if (task instanceof Task.Challenge challenge) {
      adjust(step, challenge.solution());
    } else if (task instanceof Task.Fit fit) {
      adjust(step, step.setup().withFirst(fit.solution()));
    } else if (task instanceof Task.Written) {
      tabTo("#words");
      write("So.");
      hit("#written-done");
    }
  }

  private void choose(Step step, Task.Choice choice) {
    List<Boolean> ticks = choice.options().stream().map(Task.Option::ticked).toList();
    if (ticks.contains(false)) {
      hit("#option-" + (ticks.indexOf(false) + 1));
      waitUntil("feedback", () -> model().feedbackShown());
      assertThat(column()).contains(step.isPrediction() ? "Not what happened" : "Not quite");
    }
    if (!step.isPrediction() || !ticks.contains(false)) {
      hit("#option-" + (ticks.indexOf(true) + 1));
    }
  }

  /** First level, or a ramp if level is right; then a tracing, as near as the keys allow. */
  private void sketch(Graph graph, Task.Sketch task) {
    assertThat(onFx(() -> player().graph().orElseThrow().isFocused()))
        .as("the pad has the focus")
        .isTrue();
    waitUntil("the true curve", () -> !model().truth().heights().isEmpty());
    List<Double> truth = onFx(() -> model().truth().heights());
    boolean level = task.accepts(graph, Collections.nCopies(Task.Sketch.POINTS, 0.5), truth);
    int[] heights = new int[PLACES];
    Arrays.setAll(heights, place -> level ? 10 + place : 10);
    for (int place = 1; place < PLACES; place++) {
      type(KeyCode.RIGHT).type(KeyCode.UP, level ? 1 : 0);
    }
    type(KeyCode.ENTER);
    assertThat(column()).contains("Not that shape");
    assertThat(onFx(() -> model().curves())).isEmpty();
    for (int place = PLACES - 1; place >= 0; place--) {
      double height = truth.get(place * (Task.Sketch.POINTS - 1) / (PLACES - 1));
      int steps = (int) Math.round(20 * Math.max(0, Math.min(1, height))) - heights[place];
      type(steps > 0 ? KeyCode.UP : KeyCode.DOWN, Math.abs(steps)).type(KeyCode.LEFT);
    }
    type(KeyCode.ENTER);
    assertThat(onFx(() -> model().answer())).as("the tracing").matches(Answer::solved);
  }

  /** Where the model must be chosen too, it fails twice and asks for the solution. */
  private void adjust(Step step, StepSetup solution) {
    test(false);
    if (step.controls().choosesModel()) {
      test(false);
      hit("#reveal");
      return;
    }
    for (String key : step.controls().sliders()) {
      MaterialNumbers.value(solution.first(), key)
          .filter(
              value -> !MaterialNumbers.value(step.setup().first(), key).equals(Optional.of(value)))
          .ifPresent(value -> typeInto("#field-" + key, Numbers.format(value, 4)));
    }
    step.controls()
        .settingsOf(solution.source())
        .forEach((name, value) -> typeInto("#field-scene-" + name, Numbers.format(value)));
    test(true);
  }

  private void test(boolean solves) {
    int tries = onFx(() -> model().answer().tries().size());
    hit("#test");
    waitUntil("a verdict", () -> model().answer().tries().size() > tries);
    assertThat(onFx(() -> model().answer())).matches(answer -> answer.solved() == solves);
  }

  private void awaitReadout(Step step) {
    if (!step.readouts().isEmpty() && step.view().parts().contains(View.Part.TANK)) {
      waitUntil(
          "a read-out",
          () ->
              lookup(".tag-value." + step.readouts().get(0).measure().word()).queryAll().stream()
                  .anyMatch(Node::isVisible));
    }
  }

  private void runControl() {
    if (onFx(() -> shown("#control-1"))) {
      hit("#control-1");
      waitUntil("the experiment beside its control", () -> tank().frames().size() == 2);
      hit("#control-1");
      assertThat(onFx(() -> player().controller().bench().experiment().materials().get(0).name()))
          .isEqualTo(onFx(() -> model().step().setup().first().name()));
    }
  }

  private void hit(String query) {
    tabTo(query);
    type(KeyCode.SPACE);
  }

  private void typeInto(String query, String text) {
    tabTo(query);
    interact(() -> lookup(".step").lookup(query).queryAs(TextField.class).setText(text));
    type(KeyCode.ENTER);
  }

  private void tabTo(String query) {
    waitUntil(query, () -> lookup(".step").lookup(query).tryQuery().isPresent());
    Node wanted = onFx(() -> lookup(".step").lookup(query).query());
    boolean back = onFx(() -> lookup("#next").query().isFocused());
    for (int tabs = 0; !onFx(wanted::isFocused); tabs++) {
      assertThat(tabs).as("Tabs to reach " + query).isLessThan(MOST_TABS);
      if (back) {
        push(KeyCode.SHIFT, KeyCode.TAB);
      } else {
        type(KeyCode.TAB);
      }
    }
  }
}
