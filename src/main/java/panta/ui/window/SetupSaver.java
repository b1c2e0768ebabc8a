package panta.ui.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import panta.scene.live.Moment;
import panta.scene.saved.RunReader;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import panta.ui.common.FileKind;
import panta.ui.common.Texts;
import panta.ui.editor.EditorScreen;
import panta.ui.files.Recovery;
import panta.ui.files.SavedRuns;
import panta.ui.files.SetupFiles;
import panta.ui.window.Dialogs.Answer;
import panta.ui.workbench.Playback;
import panta.ui.workbench.Setup;
import panta.ui.workbench.WorkbenchScreen;

/** Sees that no setup is lost: it saves, asks before closing, and keeps a copy against a crash. */
final class SetupSaver {
  private static final Texts TEXTS = Texts.of(SetupSaver.class);

  private final WindowParts window;
  private final Exporter exporter;
  private final Runnable closeWindow;
  private final Recovery recovery;
  private final Executor disk;
  private final PauseTransition delay = new PauseTransition(Duration.seconds(1));
  private @Nullable WorkbenchScreen changed;

  SetupSaver(
      WindowParts window,
      Recovery recovery,
      Exporter exporter,
      Executor disk,
      Runnable closeWindow) {
    this.exporter = exporter;
    this.closeWindow = closeWindow;
    this.window = window;
    this.recovery = recovery;
    this.disk = disk;
    delay.setOnFinished(event -> keepCopy());
  }

  /** Keeps a copy of a screen's setup soon after each change to it. */
  void watch(WorkbenchScreen screen) {
    screen.onSetupChanged(
        () -> {
          // Unsaved edits on one screen are worth more than a mere look at the other.
          if (changed == null || screen.hasUnsavedWork() || !changed.hasUnsavedWork()) {
            changed = screen;
            delay.play();
          }
        });
  }

  private void keepCopy() {
    if (changed != null) {
      var setup = changed.setup();
      disk.execute(
          () -> {
            try {
              recovery.keep(SetupFiles.text(setup));
            } catch (BadInputException tooLarge) {
              recovery.clear();
            }
          });
    }
  }

  /** Offers back the setup that a crash left, if there is one. */
  void offerRecovery(BiConsumer<Path, Runnable> recover) {
    List<Path> copies = recovery.leftBehind();
    if (!copies.isEmpty()) {
      Path last = copies.get(0);
      Runnable restore = () -> recover.accept(last, () -> recovery.discard(last));
      window
          .messages()
          .offer(
              TEXTS.get("recover"),
              new Answer(TEXTS.get("recover.yes"), restore),
              new Answer(TEXTS.get("recover.no"), () -> copies.forEach(recovery::discard)));
    }
  }

  /**
   * Saves a screen's setup, and says whether it did.
   *
   * @param askWhere whether to ask for a file even if the setup already has one
   */
  boolean save(WorkbenchScreen screen, boolean askWhere) {
    Optional<Path> chosen =
        screen
            .file()
            .filter(known -> !askWhere)
            .or(
                () ->
                    window
                        .choosers()
                        .toSaveAs(
                            TEXTS.get("save.title"),
                            screen.title(),
                            FileKind.of(TEXTS.get("kind.setup"), SetupFiles.EXTENSION)));
    if (chosen.isEmpty()) {
      return false;
    }
    Path file = chosen.get();
    try {
      AtomicFiles.write(file, SetupFiles.text(screen.setup()));
    } catch (IOException | BadInputException e) {
      window.messages().error(Exporter.cannotSave(file, e));
      return false;
    }
    screen.savedAs(file);
    window.settings().update(settings -> settings.withRecent(file));
    window.messages().notice(TEXTS.get("saved", file));
    return true;
  }

  /** Saves all that a screen's timeline holds, to replay another day. */
  void saveRun(WorkbenchScreen screen) {
    Playback playback = screen.workbench().playback();
    if (playback.state().recordedUntil() == 0 || exporter.full()) {
      window.messages().notice(TEXTS.get(exporter.full() ? "saving.wait" : "save-run.nothing"));
      return;
    }
    Setup setup = screen.setup();
    FileKind kind = FileKind.of(TEXTS.get("kind.run"), RunReader.EXTENSION);
    window
        .choosers()
        .toSaveAs(TEXTS.get("save-run.title"), screen.title(), kind)
        .ifPresent(
            chosen -> {
              Future<List<Moment>> moments = playback.moments();
              exporter.write(file -> SavedRuns.write(file, setup, moments.get()), chosen);
            });
  }

  /** Does something that replaces a screen's setup, after asking if that would lose work. */
  void beforeReplacing(WorkbenchScreen screen, Runnable action) {
    if (!screen.hasUnsavedWork()) {
      action.run();
      return;
    }
    window
        .dialogs()
        .ask(
            TEXTS.get("unsaved.title"),
            TEXTS.get("unsaved.replace"),
            saveThen(screen, action),
            new Answer(TEXTS.get("unsaved.open"), action));
  }

  /** Closes the window, after asking if that would lose work. */
  void requestClose() {
    window.dialogs().closeAll();
    Answer discard = new Answer(TEXTS.get("unsaved.close"), closeWindow);
    Optional<Tab> unsaved = window.screens().withUnsavedWork();
    if (unsaved.isEmpty()) {
      if (exporter.busy()) {
        window.dialogs().ask(TEXTS.get("dialog.sure"), TEXTS.get("unsaved.export"), discard);
      } else {
        closeWindow.run();
      }
      return;
    }
    String question =
        TEXTS.get(
            window.screens().countWithUnsavedWork() > 1 ? "unsaved.several" : "unsaved.one",
            unsaved.get().title());
    if (window.screens().show(unsaved.get()) instanceof WorkbenchScreen screen) {
      window
          .dialogs()
          .ask(TEXTS.get("unsaved.title"), question, saveThen(screen, this::requestClose), discard);
    } else if (window.screens().current() instanceof EditorScreen editor) {
      Answer save =
          new Answer(TEXTS.get("menu.save.scene"), () -> editor.save(false, this::requestClose));
      window.dialogs().ask(TEXTS.get("unsaved.title"), question, save, discard);
    } else {
      window.dialogs().ask(TEXTS.get("unsaved.title"), question, discard);
    }
  }

  private Answer saveThen(WorkbenchScreen screen, Runnable next) {
    return new Answer(
        TEXTS.get("unsaved.save"),
        () -> {
          if (save(screen, false)) {
            next.run();
          }
        });
  }

  void close() {
    delay.stop();
    disk.execute(recovery::clear);
  }
}
