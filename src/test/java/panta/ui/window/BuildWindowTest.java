package panta.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static panta.ui.common.WindowTest.assertEveryControlIsNamed;
import static panta.ui.common.WindowTest.onFx;
import static panta.ui.common.WindowTest.waitUntil;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import panta.measure.Measure;
import panta.scene.Samples;
import panta.scene.SceneFiles;
import panta.ui.editor.EditorProbe;
import panta.ui.editor.EditorScreen;
import panta.ui.instrument.Trace;
import panta.ui.workbench.Workbench;

/** Draws scenes with the mouse, in the whole window. */
class BuildWindowTest extends WholeWindow {
  private EditorScreen editor() {
    return window.screens().currentEditor().orElseThrow();
  }

  private String text() {
    return onFx(() -> editor().text());
  }

  /** Where a point of the scene, in m, is on the screen. */
  private Point2D at(double x, double y) {
    return onFx(() -> EditorProbe.onScreen(lookup("#drawing").query(), x, y));
  }

  private void stroke(double fromX, double fromY, double toX, double toY) {
    moveTo(at(fromX, fromY), Motion.DIRECT).press(MouseButton.PRIMARY);
    moveTo(at(toX, toY), Motion.DIRECT).release(MouseButton.PRIMARY);
  }

  private void typeIn(String id, String value) {
    interact(
        () -> {
          TextField field = lookup(id).query();
          field.requestFocus();
          field.setText(value);
        });
    type(KeyCode.ENTER);
  }

  private void pick(String id, String entry) {
    clickOn(id);
    interact(
        () -> {
          ComboBox<Object> box = lookup(id).queryComboBox();
          Object item =
              box.getItems().stream()
                  .filter(one -> box.getConverter().toString(one).equals(entry))
                  .findFirst()
                  .orElseThrow();
          box.getSelectionModel().select(item);
          box.hide();
        });
  }

  private void newScene() {
    interact(() -> window.context().newScene());
    waitUntil(
        "the drawing has its size",
        () -> lookup("#drawing").query().getLayoutBounds().getWidth() > 0);
  }

  private boolean shows(String query) {
    return lookup(query).tryQuery().isPresent();
  }

  @Test
  void aMudFlowIsDrawnRoundAnObstacleAndItsForceRead() {
    assertThat(onFx(() -> lookup("#tab-build").query().isVisible())).isFalse();
    clickOn("#scene").clickOn("#new-scene");
    pick("#draw-material", "Drilling mud");
    stroke(-0.004, -0.004, 0.081, 0.139);
    clickOn("#draw-obstacle").clickOn("#shape-circle");
    stroke(0.12, 0.04, 0.14, 0.041);
    clickOn("#draw-outlet").clickOn("#shape-rectangle");
    stroke(0.3, 0, 0.4, 0.06);
    assertThat(text())
        .endsWith(
            """
            bodies:
              - name: fluid
                material: drilling-mud
                box: {min: [0, 0], max: [0.08, 0.14]}
              - name: obstacle
                obstacle: {}
                sphere: {center: [0.12, 0.04], radius: 0.02}
              - name: outlet
                outlet: {}
                box: {min: [0.3, 0], max: [0.4, 0.06]}
            """);
    assertEveryControlIsNamed(stage.getScene().getRoot());

    clickOn("#try");
    waitUntil("it plays", () -> editor().workbench().isPresent() && shows("#measure"));
    Workbench bench = onFx(() -> editor().workbench().orElseThrow());
    interact(() -> bench.playback().reset());
    clickOn("#measure").clickOn("#tool-gauge");
    onFx(() -> bench.playback().playTo(0.12)).join();
    waitUntil("the mud pushes the obstacle", () -> force(bench) > 0);
    // The drag on a cylinder is about ½ρv² times its width, with v² = 2gh and h up to 0.14 m.
    assertThat(onFx(() -> force(bench))).isBetween(1.0, 1200 * 9.81 * 0.14 * 0.04);
    assertThat(onFx(() -> lookup(".tag-value.force").queryLabeled().getText())).contains("N/m");
    assertThat(text()).contains("gauge: {body: obstacle}");

    clickOn("#save-scene").clickOn("OK");
    Path file = scratch.resolve("home/scenes/my-scene.yaml");
    assertThat(file).hasContent(text());
    assertThat(onFx(() -> editor().hasUnsavedWork())).isFalse();
    clickOn("#tab-explore").clickOn("#scene");
    waitUntil("the gallery has it", () -> shows("#own-my-scene"));
    clickOn("#own-my-scene");
    waitUntil("Explore plays it", () -> bench().experiment().scene().file().isPresent());
    assertThat(onFx(() -> bench().experiment().scene().world()))
        .isEqualTo(SceneFiles.read(file).world());
  }

  private static double force(Workbench bench) {
    return bench.instruments().logbook().now(0, new Trace(Measure.FORCE, "gauge"));
  }

  @Test
  void aPartIsMovedResizedTurnedTypedAndDeletedAndEachStepUndone() {
    newScene();
    String empty = text();
    stroke(0.1, 0.1, 0.2, 0.14);
    stroke(0.13, 0.12, 0.18, 0.1);
    assertThat(text()).contains("box: {min: [0.15, 0.08], max: [0.25, 0.12]}");
    stroke(0.25, 0.12, 0.27, 0.16);
    assertThat(text()).contains("box: {min: [0.15, 0.08], max: [0.27, 0.16]}");
    drag(at(0.21, 0.16).subtract(0, 26), MouseButton.PRIMARY).dropTo(at(0.16, 0.17));
    assertThat(text()).contains("rotate: 45");
    typeIn("#field-size-x", "5 cm");
    assertThat(text()).contains("box: {min: [0.15, 0.08], max: [0.2, 0.16]}");
    String typed = text();
    typeIn("#field-size-x", "-3");
    assertThat(text()).isEqualTo(typed);
    clickOn("#delete");
    assertThat(text()).isEqualTo(empty);
    clickOn("#editor-undo");
    assertThat(text()).isEqualTo(typed);
    for (int step = 0; step < 5; step++) {
      interact(() -> editor().undo());
    }
    assertThat(text()).isEqualTo(empty);
  }

  @Test
  void aNarrowGapIsWarnedOfBeforeARunWithASpacingThatWillDo() throws IOException {
    Path file =
        Files.writeString(
            scratch.resolve("gate.yaml"),
            """
            spacing: 0.01
            duration: 0.01
            domain: {min: [0, 0], max: [0.12, 0.1]}
            bodies:
              - {name: pool, material: honey, box: {min: [0, 0], max: [0.03, 0.03]}}
              - {name: gate, obstacle: {}, box: {min: [0.06, 0.018], max: [0.09, 0.1]}}
            """);
    newScene();
    interact(() -> window.opener().open(file));
    clickOn("#try");
    waitUntil("it asks", () -> window.dialogs().open());
    assertThat(onFx(() -> lookup("#advice").queryLabeled().getText()))
        .contains("'gate' is 0.018 m wide", "0.003 m will do");
    clickOn(from(window.dialogs()).lookup("Use 0.003 m").<Node>query());
    waitUntil("it plays", () -> editor().workbench().isPresent());
    assertThat(text()).startsWith("spacing: 0.003\n");
  }

  @Test
  void aFileEditedOutsideReloadsInExploreAndInTheEditor() throws IOException {
    Path file = Files.writeString(scratch.resolve("pool.yaml"), Samples.POOL);
    interact(() -> window.opener().open(file));
    waitUntil("it is open", () -> bench().experiment().scene().file().isPresent());
    Files.writeString(file, "title: Second\n" + Samples.POOL);
    waitUntil("Explore reloads", () -> bench().experiment().scene().title().equals("Second"));

    push(KeyCode.CONTROL, KeyCode.E);
    typeIn("#field-duration", "0.3");
    String mine = text();
    assertThat(mine).contains("duration: 0.3");
    Files.writeString(file, "title: The third\n" + Samples.POOL);
    waitUntil("the editor reloads", () -> editor().text().startsWith("title: The third"));
    interact(() -> editor().undo());
    assertThat(text()).isEqualTo(mine);
  }

  @Test
  void aDrawingThatACrashLeftIsOfferedBack() throws IOException {
    Path folder = Files.createDirectories(scratch.resolve("home/recovery/scenes"));
    Path copy = Files.writeString(folder.resolve("1-1000-a.yaml"), Samples.POOL);
    interact(
        () -> {
          window.close();
          openWindow();
        });
    clickOn("Restore it");
    assertThat(text()).isEqualTo(Samples.POOL);
    assertThat(onFx(() -> editor().hasUnsavedWork())).isTrue();
    assertThat(copy).doesNotExist();
  }
}
