package panta.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import panta.sph.Frame;

/** The golf lesson, from the course map to the page that is handed in. */
class GolfLessonTest extends LessonWindowTest {
  private void next() {
    awaitExplanation();
    press("#next");
    hurry();
  }

  private void hurry() {
    interact(() -> player().controller().bench().playback().speedProperty().set(5));
  }

  private static double ballHeight(Frame frame) {
    return frame.body("ball").orElseThrow().position().y();
  }

  @Test
  void learnerTakesItToItsEnd() {
    press("#lesson-03-golf");
    hurry();
    press("#option-1");
    awaitExplanation();
    assertThat(column()).contains("Not what happened");
    assertThat(onFx(() -> ballHeight(tank().frames().get(0)) - ballHeight(tank().frames().get(1))))
        .as("how much deeper it is in ketchup, in m")
        .isGreaterThan(0.02);
    next();
    press("#option-1");
    next();
    enter("#number", "31,7");
    next();
    enter("#number", "160");
    next();
    sketch(0.2, 0.25, 0.3);
    next();
    enter("#field-flow-index", "1.5");
    press("#test");
    next();
    press("#option-2");
    next();

    assertThat(lookup("#ending .label").queryLabeled().getText()).contains("every step");
    Path page = folder.resolve("answers.html");
    context.chosenFiles.add(page);
    press("#hand-in");
    assertThat(page).content().contains("7 of 7 steps done");
    press("#to-map");
    assertThat(lookup("#lesson-03-golf").query().getAccessibleText()).endsWith("Done");
    assertEveryControlIsNamed(screen().view());
    assertThat(context.errors).isEmpty();
  }
}
