package panta.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static panta.ui.common.WindowTest.assertEveryControlIsNamed;
import static panta.ui.common.WindowTest.onFx;
import static panta.ui.common.WindowTest.waitUntil;

import com.sun.javafx.text.GlyphLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import panta.measure.Instrument;
import panta.scene.Scenes;
import panta.ui.common.Appearance;
import panta.ui.common.Export;
import panta.ui.common.Theme;
import panta.ui.files.Document;
import panta.ui.files.SetupFiles;
import panta.ui.workbench.SampleSetups;
import panta.ui.workbench.Setup;

/** What the window does round its screens: files, closing, presenting and exporting. */
class MainWindowTest extends WholeWindow {
  @Test
  void aBadFileIsExplainedAndLeavesTheSetupAsItWas() throws IOException {
    Setup before = onFx(() -> bench().setup());
    Path bad =
        Files.writeString(
            scratch.resolve("bad.yaml"), SampleSetups.PUDDLE.replace("power-law", "powr-law"));
    interact(() -> window.opener().open(bad));

    waitUntil("an error shows", () -> lookup("#error").tryQuery().isPresent());
    assertThat(lookup("#error .label").<Label>query().getText())
        .contains("bad.yaml:10:", "power-law");
    assertThat(onFx(() -> bench().setup())).isEqualTo(before);
    assertThat(window.settings().current().recent()).isEmpty();
  }

  @Test
  void aSceneThatPantaIsStartedOnIsAmongTheRecentFiles() throws IOException {
    Path file = Files.writeString(scratch.resolve("mine.yaml"), SampleSetups.PUDDLE);
    interact(() -> window.start(Document.named(file.toString())));
    assertThat(window.settings().current().recent()).containsExactly(file);
  }

  @Test
  void closingWithUnsavedWorkAsksAndWhatIsSavedOpensTheSameInANewWindow() {
    editDensity();
    Setup edited = onFx(() -> bench().setup());
    requestClose();
    clickOn("Cancel");
    assertThat(stage.isShowing()).isTrue();
    requestClose();
    clickOn("Save setup");
    waitUntil("it closes", () -> !stage.isShowing());
    assertThat(scratch.resolve("home/recovery"))
        .satisfiesAnyOf(
            folder -> assertThat(folder).doesNotExist(),
            folder -> assertThat(folder).isEmptyDirectory());

    interact(this::openWindow);
    Path saved = window.settings().current().recent().get(0);
    interact(() -> window.opener().open(saved));
    waitUntil(
        "the setup is back",
        () -> SetupFiles.text(bench().setup()).equals(SetupFiles.text(edited)));
    requestClose();
    assertThat(stage.isShowing()).as("nothing is unsaved").isFalse();
  }

  @Test
  void afterACrashTheLastSetupIsOfferedBack() throws IOException {
    editDensity();
    Path folder = scratch.resolve("home/recovery");
    waitUntil("a copy is kept", () -> copyWith(folder, "1234") != null);
    Path orphan = Files.copy(copyWith(folder, "1234"), folder.resolve("1-1000-a.yaml"));
    interact(window::close);

    interact(this::openWindow);
    clickOn("Restore it");
    waitUntil("it is back", () -> bench().materialProperty().get().density() == 1234);
    assertThat(onFx(() -> window.screens().current().hasUnsavedWork())).isTrue();
    assertThat(orphan).doesNotExist();
  }

  @Test
  void presenterModeFillsTheScreenWithLargeTypeAndObeysAClicker() {
    Appearance appearance = Appearance.shared();
    double font = onFx(appearance::fontSize);
    double line = onFx(appearance::lineScale);
    waitUntil("the scene ends", () -> bench().playback().ended());
    clickOn("#present");
    waitUntil("full screen", () -> stage.isFullScreen() && appearance.fontSize() > font);
    assertThat(onFx(appearance::lineScale)).isGreaterThan(1.4 * line);

    type(KeyCode.PAGE_UP);
    waitUntil("back at the start", () -> bench().playback().state().time() == 0);
    type(KeyCode.PAGE_DOWN);
    waitUntil("played again", () -> bench().playback().ended());
    type(KeyCode.PAGE_DOWN);
    waitUntil(
        "the first of the gallery",
        () -> Scenes.names().contains(bench().experiment().scene().name()));
    type(KeyCode.ESCAPE);
    waitUntil("the usual window", () -> !stage.isFullScreen() && !appearance.presenter());
  }

  @Test
  void theThemeAndTheSizeAreRemembered() {
    clickOn("#theme");
    interact(() -> stage.setWidth(1100));
    interact(window::close);
    interact(this::openWindow);
    assertThat(Appearance.shared().theme()).isEqualTo(Theme.DARK);
    assertThat(stage.getWidth()).isEqualTo(1100);
  }

  @Test
  void theThemeChangesUnderAnOpenMenuWithoutComplaint() {
    List<Throwable> heard = new CopyOnWriteArrayList<>();
    Complaints complaints = new Complaints(heard::add);
    try (complaints) {
      for (Theme theme : List.of(Theme.DARK, Theme.LIGHT, Theme.HIGH_CONTRAST, Theme.LIGHT)) {
        interact(() -> lookup("#menu-view").queryAs(MenuButton.class).show());
        interact(() -> Appearance.shared().themeProperty().set(theme));
        WaitForAsyncUtils.waitForFxEvents();
      }
    }
    assertThat(heard).isEmpty();
  }

  @Test
  void noTwoTextsShareAGlyphLayout() {
    GlyphLayout first = GlyphLayout.getInstance();
    first.dispose();
    GlyphLayout second = GlyphLayout.getInstance();
    second.dispose();
    assertThat(second).isNotSameAs(first);
  }

  @Test
  void everyControlOfEveryScreenHasANameAndExploreFitsASmallScreen() {
    Bounds room = stage.getScene().getRoot().getLayoutBounds();
    for (String id : List.of("#present", "#quality", "#dimensions", "#clock", "#pin", "#keep")) {
      Node node = lookup(id).query();
      assertThat(room.contains(onFx(() -> node.localToScene(node.getLayoutBounds()))))
          .as(id)
          .isTrue();
    }
    assertThat(area("#tanks"))
        .isGreaterThan(area(".plot-column"))
        .isGreaterThan(area(".material-column"));
    for (Tab tab : Tab.values()) {
      interact(() -> window.show(tab));
      waitUntil(
          "the course is read",
          () ->
              lookup("#carry-on").queryAllAs(Button.class).stream()
                  .noneMatch(button -> button.getText().isEmpty()));
      assertEveryControlIsNamed(stage.getScene().getRoot());
    }
  }

  @Test
  void everyExportWritesItsFile() throws IOException {
    waitUntil("the scene ends", () -> bench().playback().ended());
    interact(() -> bench().playback().speedProperty().set(5));
    interact(() -> bench().instruments().place(List.of(new Instrument.Gauge("gauge", "ball"))));
    for (Export export : onFx(() -> window.screens().current().exports())) {
      interact(export.action());
      lookup("#export-save").tryQueryAs(Button.class).ifPresent(save -> interact(save::fire));
      waitUntil(export.title(), () -> !window.exporter().busy());
    }
    assertThat(lookup("#error").tryQuery()).isEmpty();
    assertThat(ImageIO.read(scratch.resolve("puddle.png").toFile()).getWidth()).isEqualTo(1920);
    assertThat(ImageIO.read(scratch.resolve("puddle.gif").toFile())).isNotNull();
    assertThat(scratch.resolve("puddle.mp4")).isNotEmptyFile();
    assertThat(Files.readAllLines(scratch.resolve("puddle.csv"))).hasSize(241);
    assertThat(scratch.resolve("Flow-curves.svg")).content().contains("<svg");
    assertThat(scratch.resolve("Time-plots.csv")).content().containsIgnoringCase("syrup");
  }

  private double area(String selector) {
    Bounds bounds = lookup(selector).query().getLayoutBounds();
    return bounds.getWidth() * bounds.getHeight();
  }

  private void editDensity() {
    interact(
        () -> {
          bench().materialProperty().set(bench().materialProperty().get().withDensity(1234));
          bench().editFinished();
        });
  }

  private void requestClose() {
    interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
  }

  private static Path copyWith(Path folder, String text) throws IOException {
    if (!Files.isDirectory(folder)) {
      return null;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(name -> name.toString().endsWith(".yaml")).toList()) {
        if (Files.readString(file).contains(text)) {
          return file;
        }
      }
    }
    return null;
  }
}
