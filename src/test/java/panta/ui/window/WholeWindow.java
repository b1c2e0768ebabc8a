package panta.ui.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.Stage;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import panta.scene.Scene;
import panta.ui.common.FileKind;
import panta.ui.common.ToolkitWarnings;
import panta.ui.common.WindowTest;
import panta.ui.files.Choosers;
import panta.ui.files.Document;
import panta.ui.workbench.SampleSetups;
import panta.ui.workbench.Workbench;
import panta.ui.workbench.WorkbenchScreen;

/**
 * The base of tests of the whole window, which opens on a small scene and saves only to scratch.
 */
abstract class WholeWindow extends ApplicationTest implements Choosers {
  private static final String HOME = "panta.home";

  static {
    ToolkitWarnings.silenceToolkitWarnings();
  }

  @TempDir Path scratch;
  Stage stage;
  MainWindow window;
  private String usualHome;

  @Override
  public void start(Stage unused) throws IOException {
    usualHome = System.setProperty(HOME, scratch.resolve("home").toString());
    System.setProperty(WorkbenchScreen.KEEP_PACE, String.valueOf(keepsPace()));
    Files.createDirectories(scratch.resolve("home"));
    Files.writeString(scratch.resolve("home/window.yaml"), "width: 1024\nheight: 768\n");
    openWindow();
  }

  void openWindow() {
    WindowTest.resetAppearance();
    stage = new Stage();
    window = new MainWindow(stage, this, scratch.resolve("home"));
    window.start(new Document.OfScene(firstScene()));
    stage.requestFocus();
  }

  Scene firstScene() {
    return SampleSetups.puddle();
  }

  /** Whether a slow computer may lower the quality. */
  boolean keepsPace() {
    return false;
  }

  @Override
  public void stop() {
    window.close();
    WindowTest.resetAppearance();
    System.clearProperty(WorkbenchScreen.KEEP_PACE);
    if (usualHome == null) {
      System.clearProperty(HOME);
    } else {
      System.setProperty(HOME, usualHome);
    }
  }

  Workbench bench() {
    return window.screens().currentWorkbench().orElseThrow().workbench();
  }

  @Override
  public Optional<Path> toOpen(String title, List<FileKind> kinds) {
    return Optional.empty();
  }

  @Override
  public Optional<Path> toSave(String title, String suggestedName, List<FileKind> kinds) {
    return Optional.of(scratch.resolve(suggestedName));
  }

  @Override
  public Optional<Path> folder(String title) {
    return toOpen(title, List.of());
  }

  @Override
  public void browse(String address) {}
}
