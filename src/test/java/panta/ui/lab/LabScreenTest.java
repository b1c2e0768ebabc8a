package panta.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import panta.lab.read.DataFile;
import panta.render.chart.Series;
import panta.scene.MaterialEntry;
import panta.scene.MaterialLibrary;
import panta.ui.common.WindowTest;
import panta.ui.plot.PlotView;

/** The Lab screen, used with mouse and keys. */
class LabScreenTest extends WindowTest {
  private LabScreen screen;

  @Override
  protected Node content() {
    screen = new LabScreen(context);
    return screen.view();
  }

  @Override
  public void stop() {
    screen.close();
  }

  private String text(String query) {
    return lookup(query).queryAs(Label.class).getText();
  }

  private PlotView plot() {
    return lookup("#lab-plot").queryAs(PlotView.class);
  }

  private Series measured() {
    return plot().plot().series().get(0);
  }

  private void waitForFit() {
    waitUntil(
        "a fit is drawn",
        () -> !lookup("#lab-to-tank").query().isDisabled() && plot().dataArea().getWidth() > 0);
  }

  private void enter(String query, String value) {
    interact(
        () -> {
          TextField field = lookup(query).queryAs(TextField.class);
          field.requestFocus();
          field.setText(value);
        });
    push(KeyCode.ENTER);
  }

  private void pick(String query, int index) {
    interact(() -> lookup(query).<ComboBox<?>>query().getSelectionModel().select(index));
  }

  @Test
  void pointsAreLeftOutWithTheMouseTheKeysAndTheRangeSlider() {
    waitForFit();
    assertEveryControlIsNamed(screen.view());
    Point2D fifth =
        onFx(() -> plot().localToScreen(plot().toPixel(measured().x()[4], measured().y()[4])));
    clickOn(fifth);
    waitUntil("one point is out", () -> measured().x().length == 30);
    interact(() -> plot().requestFocus());
    push(KeyCode.RIGHT).push(KeyCode.ENTER);
    waitUntil("two points are out", () -> measured().x().length == 29);
    drag(".high-thumb").dropBy(-200, 0);
    waitUntil("the fast points are out", () -> measured().x().length < 25);
    clickOn("#lab-every-point");
    waitUntil("all are back", () -> measured().x().length == 31);
  }

  @Test
  void theRankingAlwaysMarksTheFitOnThePlot() {
    waitForFit();
    Ranking ranking = lookup("#lab-ranking").queryAs(Ranking.class);
    interact(() -> ranking.getSelectionModel().select(2));
    interact(() -> ranking.getSelectionModel().clearSelection());
    waitUntil("the mark is back", () -> ranking.getSelectionModel().getSelectedIndex() == 2);
  }

  @Test
  void aTypedParameterIsHeldAndSavedWithTheMaterial() throws Exception {
    waitForFit();
    enter("#lab-value-flow-index", "0,5");
    waitUntil("it is held", () -> lookup("held at this value").tryQuery().isPresent());
    context.typedTexts.add("Gel of the lab test");
    clickOn("#lab-save");
    waitUntil("it is saved", () -> !context.notices.isEmpty());
    MaterialEntry saved = MaterialLibrary.standard().titled("Gel of the lab test").orElseThrow();
    MaterialLibrary.standard().delete(saved.name());
    assertThat(saved.material().flow().values()).containsEntry("flow-index", 0.5);
    assertThat(saved.illustrative()).isTrue();
  }

  @Test
  void aStudentFitsByHandAndThenRevealsTheBestFit() {
    waitForFit();
    clickOn("Fit it yourself");
    waitUntil("there is work to do", () -> lookup("#field-flow-index").tryQuery().isPresent());
    String before = onFx(() -> text("#lab-own-error"));
    enter("#field-yield-stress", "42");
    enter("#field-consistency", "17");
    enter("#field-flow-index", "0.38");
    assertThat(onFx(() -> text("#lab-own-error"))).isNotEqualTo(before).matches(".* 2(\\.\\d)?%");
    assertThat(onFx(() -> text("#lab-answer"))).isEmpty();
    clickOn("#lab-reveal");
    waitUntil("the answer is shown", () -> text("#lab-answer").contains("τ₀ = 4"));
    assertEveryControlIsNamed(screen.view());
  }

  @Test
  void anAmbiguousPasteIsExplainedAndCanBeCorrected() {
    interact(() -> screen.paste("speed\treading\n10\t20\n100\t200\n1,000\t2,000\n"));
    waitUntil("the cause is named", () -> lookup("#lab-problem").tryQuery().isPresent());
    assertThat(onFx(() -> text("#lab-problem"))).contains("'speed', 'reading'");
    assertThat(onFx(() -> text("#lab-title"))).isEqualTo("Made-up gel");
    assertEveryControlIsNamed(context.dialogs());
    pick("#lab-column-RATE", 1);
    pick("#lab-column-STRESS", 2);
    waitUntil("the next doubt is named", () -> text("#lab-problem").contains("1,000 is ambiguous"));
    pick("#lab-decimal", 1);
    waitUntil("it is read", () -> text("#lab-title").equals("Pasted table"));
    pick("#lab-unit-STRESS", 2);
    waitUntil("the unit is changed", () -> measured().y()[2] == 2);
  }

  @Test
  void theRheometerMovesExportsAndHandsItsSweepToTheFit(@TempDir Path folder) {
    clickOn("Virtual rheometer");
    waitUntil("the plate moves", () -> lookup("#lab-gap").<GapView>query().motion().travel() > 0);
    assertEveryControlIsNamed(screen.view());
    enter("#field-lowest-rate", "2");
    PlotView response = lookup("#lab-response").query();
    waitUntil("it is measured again", () -> response.plot().x().low() > 1);
    context.chosenFiles.add(folder.resolve("unknown.csv"));
    clickOn("#lab-export");
    assertThat(
            DataFile.open(folder.resolve("unknown.csv"))
                .read()
                .curves()
                .get(0)
                .points()
                .get(0)
                .shearRate())
        .isCloseTo(2, withinPercentage(1e-6));
    clickOn("#lab-fit-sweep");
    waitUntil("the sweep is fitted", () -> text("#lab-title").equals("Virtual flow sweep"));
    assertThat(context.errors).isEmpty();
  }

  @Test
  void bothThumbsOfTheRangeWorkFromTheKeyboardAndTabLeadsOn() {
    waitForFit();
    interact(() -> plot().requestFocus());
    push(KeyCode.TAB).push(KeyCode.RIGHT);
    waitUntil("the slowest point is out", () -> measured().x()[0] > 0.011);
    push(KeyCode.TAB).push(KeyCode.LEFT);
    waitUntil("the fastest point is out", () -> measured().x().length == 29);
    push(KeyCode.TAB);
    waitUntil("focus has moved on", () -> lookup("#lab-every-point").query().isFocused());
  }

  @Test
  void densityWithAThousandsCommaIsNotTakenForADecimal() {
    waitForFit();
    enter("#lab-density", "1,200");
    clickOn("#lab-to-tank");
    assertThat(context.errors).singleElement().asString().contains("1,200", "thousands");
  }
}
