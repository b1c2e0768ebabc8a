package panta.ui.window;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import panta.text.Bundled;
import panta.ui.common.Appearance;
import panta.ui.common.Screen;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.common.Theme;
import panta.ui.editor.EditorScreen;
import panta.ui.files.Choosers;
import panta.ui.files.Document;
import panta.ui.files.Recovery;
import panta.ui.workbench.WorkbenchScreen;

/** The window: its parts, put together. */
final class MainWindow {
  private static final Texts TEXTS = Texts.of(MainWindow.class);

  private final Stage stage;
  private final ExecutorService disk =
      Executors.newSingleThreadExecutor(task -> Threads.daemon(task, "panta-disk"));
  private final Dialogs dialogs = new Dialogs();
  private final MessageBar messages = new MessageBar();
  private final Screens screens = new Screens(this::build, dialogs::closeAll, this::showTitle);
  private final Exporter exporter = new Exporter(messages);
  private final StagedStart stagedStart = new StagedStart();
  private final SettingsStore settings;
  private final WindowContext context;
  private final FileOpener opener;
  private final SetupSaver saver;
  private final SceneRecovery drawings;
  private boolean closed;

  /**
   * @param home the folder for settings and for the copy kept against a crash
   */
  MainWindow(Stage stage, Choosers choosers, Path home) {
    TextShaping.unshare();
    this.stage = stage;
    settings = new SettingsStore(home.resolve("window.yaml"), disk);
    WindowParts parts = new WindowParts(screens, dialogs, messages, settings, choosers);
    saver =
        new SetupSaver(parts, new Recovery(home.resolve("recovery")), exporter, disk, this::close);
    drawings = new SceneRecovery(parts, new Recovery(home.resolve("recovery/scenes")), disk);
    opener = new FileOpener(parts, saver, disk);
    context = new WindowContext(parts, opener, exporter, stagedStart);

    BorderPane frame = new BorderPane(screens);
    frame.setBottom(messages);
    frame.setMinSize(0, 0);
    StackPane root = new StackPane(frame, dialogs);
    WindowPlacement place =
        WindowPlacement.of(settings.current(), javafx.stage.Screen.getPrimary().getVisualBounds());
    Scene scene = new Scene(root, place.bounds().getWidth(), place.bounds().getHeight());
    stage.setScene(scene);
    place.apply(stage);
    stage.setTitle(TEXTS.get("name"));

    rememberLook(root);
    Presenter.install(stage);
    Styling.install(scene);
    Styling.addSheet(root, MainWindow.class);
    frame.setTop(
        new TopBar(new Menus(parts, opener, saver).bar(), screens.tabProperty(), this::show));
    new Keys(parts).install(scene);
    acceptDrops(scene);
    stage.iconifiedProperty().addListener((property, before, now) -> screens.setInView(!now));
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          saver.requestClose();
        });
  }

  /** Opens the window on a document, or else on Explore. */
  void start(@Nullable Document first) {
    if (first == null) {
      show(Tab.EXPLORE);
    } else {
      opener.showFirst(first);
    }
    stage.show();
    stagedStart.soon(this::showIcon);
    if (!drawings.offer()) {
      saver.offerRecovery(opener::recover);
    }
  }

  /** Like {@link #start}, but a tank does not wait for the sliders and plots beside it. */
  void startTankFirst(@Nullable Document first) {
    if (first == null || first instanceof Document.OfScene || first instanceof Document.OfSetup) {
      stagedStart.begin(() -> start(first), this::tankMoves);
    } else {
      start(first);
    }
  }

  private boolean tankMoves() {
    return screens.currentWorkbench().map(WorkbenchScreen::showsMovement).orElse(true);
  }

  private void showIcon() {
    Bundled.url("assets/icons/panta.png")
        .ifPresent(url -> stage.getIcons().setAll(new Image(url.toExternalForm())));
  }

  private Screen build(Tab tab) {
    Screen screen = tab.build(context);
    if (screen instanceof WorkbenchScreen bench) {
      saver.watch(bench);
      bench.onSetupChanged(this::showTitle);
    } else if (screen instanceof EditorScreen editor) {
      drawings.watch(editor);
    }
    return screen;
  }

  private void rememberLook(StackPane root) {
    Appearance appearance = Appearance.shared();
    appearance.themeProperty().set(settings.current().theme());
    appearance.textScaleProperty().set(settings.current().textScale());
    appearance.watch(root, this::saveLook);
  }

  private void saveLook() {
    Theme theme = Appearance.shared().theme();
    double scale = Appearance.shared().textScaleProperty().get();
    if (!closed && !settings.current().equals(settings.current().withLook(theme, scale))) {
      settings.update(old -> old.withLook(theme, scale));
    }
  }

  private void acceptDrops(Scene scene) {
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          List<File> files = event.getDragboard().getFiles();
          event.setDropCompleted(!files.isEmpty());
          if (!files.isEmpty()) {
            opener.open(files.get(0).toPath());
          }
          if (files.size() > 1) {
            messages.notice(TEXTS.get("one-file", files.get(0).getName()));
          }
        });
  }

  Screen show(Tab tab) {
    return screens.show(tab);
  }

  private void showTitle() {
    stage.setTitle(
        screens
            .currentWorkbench()
            .map(
                bench ->
                    TEXTS.get(bench.hasUnsavedWork() ? "title.unsaved" : "title", bench.title()))
            .orElse(TEXTS.get("title", screens.tabProperty().get().title())));
  }

  /** Closes without asking. */
  void close() {
    if (closed) {
      return;
    }
    saveLook();
    closed = true;
    boolean maximized = stage.isMaximized();
    boolean ownSize = !maximized && !stage.isFullScreen();
    double width = ownSize ? stage.getWidth() : settings.current().width();
    double height = ownSize ? stage.getHeight() : settings.current().height();
    settings.update(old -> old.withSize(width, height, maximized));
    stagedStart.stop();
    screens.close();
    opener.close();
    exporter.close();
    saver.close();
    drawings.close();
    disk.shutdown();
    try {
      disk.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    stage.hide();
  }

  boolean closed() {
    return closed;
  }

  Screens screens() {
    return screens;
  }

  Dialogs dialogs() {
    return dialogs;
  }

  MessageBar messages() {
    return messages;
  }

  SettingsStore settings() {
    return settings;
  }

  WindowContext context() {
    return context;
  }

  FileOpener opener() {
    return opener;
  }

  SetupSaver saver() {
    return saver;
  }

  Exporter exporter() {
    return exporter;
  }
}
