package panta.ui.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.application.Platform;
import panta.lab.read.DataFile;
import panta.lesson.LessonPack;
import panta.scene.OwnScenes;
import panta.scene.saved.RunReader;
import panta.text.BadInputException;
import panta.ui.common.FileKind;
import panta.ui.common.Texts;
import panta.ui.files.Document;
import panta.ui.lesson.LessonsScreen;
import panta.ui.workbench.MeasuredPoints;
import panta.ui.workbench.Setup;
import panta.ui.workbench.WorkbenchScreen;

/** Takes each file to the screen where it belongs. A bad one is reported and changes nothing. */
final class FileOpener {
  private static final Texts TEXTS = Texts.of(FileOpener.class);

  private final WindowParts window;
  private final SetupSaver saver;
  private final Executor disk;
  private boolean closed;

  FileOpener(WindowParts window, SetupSaver saver, Executor disk) {
    this.saver = saver;
    this.window = window;
    this.disk = disk;
  }

  /** Asks for a file, and opens it. */
  void choose() {
    List<String> extensions = new ArrayList<>(Document.YAML);
    extensions.add("md");
    extensions.add(LessonPack.EXTENSION);
    extensions.add(RunReader.EXTENSION);
    extensions.addAll(DataFile.EXTENSIONS);
    window
        .choosers()
        .toOpen(
            TEXTS.get("open.title"),
            List.of(
                new FileKind(TEXTS.get("kind.any"), extensions),
                FileKind.of(TEXTS.get("kind.all"), "*")))
        .ifPresent(this::open);
  }

  void open(Path file) {
    if (window.screens().currentEditor().isPresent() && OwnScenes.holdsScene(file)) {
      window.settings().update(settings -> settings.withRecent(file));
      window.dialogs().closeAll();
      window.screens().showEditor().open(file);
      return;
    }
    read(
        file,
        document -> {
          window.settings().update(settings -> settings.withRecent(file));
          show(document);
        });
  }

  /** Opens the copy that a crash left, as a setup that has yet to be saved. */
  void recover(Path copy, Runnable done) {
    read(
        copy,
        document -> {
          if (document instanceof Document.OfSetup recovered) {
            replace(
                tabFor(recovered.setup()),
                screen -> {
                  screen.restore(recovered.setup(), null);
                  done.run();
                });
          }
        });
  }

  private void read(Path file, Consumer<Document> use) {
    disk.execute(
        () -> {
          Runnable outcome;
          try {
            Document document = Document.read(file);
            outcome =
                () -> {
                  window.messages().dismissError();
                  window.dialogs().closeAll();
                  use.accept(document);
                };
          } catch (BadInputException e) {
            outcome = () -> window.messages().error(e.getMessage());
          }
          Runnable result = outcome;
          Platform.runLater(
              () -> {
                if (!closed) {
                  result.run();
                }
              });
        });
  }

  /** Shows what Panta was started on. Its file counts as recent, like one that is opened later. */
  void showFirst(Document document) {
    document
        .source()
        .ifPresent(file -> window.settings().update(settings -> settings.withRecent(file)));
    show(document);
  }

  void show(Document document) {
    boolean comparing = window.screens().tabProperty().get() == Tab.COMPARE;
    Tab bench = comparing ? Tab.COMPARE : Tab.EXPLORE;
    if (document instanceof Document.OfScene opened) {
      opened.scene().warnings().stream().findFirst().ifPresent(window.messages()::error);
      if (comparing) {
        ((WorkbenchScreen) window.screens().show(bench)).openScene(opened.scene());
      } else {
        replace(bench, screen -> screen.openScene(opened.scene()));
      }
    } else if (document instanceof Document.OfSetup opened) {
      replace(tabFor(opened.setup()), screen -> screen.restore(opened.setup(), opened.file()));
    } else if (document instanceof Document.OfRun opened) {
      replace(
          tabFor(opened.setup()),
          screen -> {
            screen.replay(opened.setup(), opened.moments());
            window.messages().notice(TEXTS.get("run-opened"));
          });
    } else if (document instanceof Document.OfMaterial opened) {
      ((WorkbenchScreen) window.screens().show(bench))
          .actions()
          .putInTank(opened.entry().material(), MeasuredPoints.NONE);
      window.messages().notice(TEXTS.get("material-opened", opened.entry().title()));
    } else if (document instanceof Document.OfLesson opened) {
      window.screens().show(Tab.LESSONS).open(opened.file());
    } else if (document instanceof Document.OfCourse opened) {
      ((LessonsScreen) window.screens().show(Tab.LESSONS)).open(opened.name());
    } else if (document instanceof Document.OfData opened) {
      window.screens().show(Tab.LAB).open(opened.file());
    }
  }

  private void replace(Tab tab, Consumer<WorkbenchScreen> change) {
    WorkbenchScreen screen = (WorkbenchScreen) window.screens().show(tab);
    saver.beforeReplacing(screen, () -> change.accept(screen));
  }

  private static Tab tabFor(Setup setup) {
    return setup.experiment().comparison() ? Tab.COMPARE : Tab.EXPLORE;
  }

  /** Drops the files that are still being read. */
  void close() {
    closed = true;
  }
}
