package panta.ui.window;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javafx.application.Platform;
import javafx.stage.Stage;
import javax.swing.JOptionPane;
import org.jspecify.annotations.Nullable;
import panta.text.BadInputException;
import panta.text.UserFolder;
import panta.ui.common.Texts;
import panta.ui.common.ToolkitWarnings;
import panta.ui.files.Document;
import panta.ui.files.SystemChoosers;

/** Opens the window from the command line. */
public final class Launcher {
  private static final Texts TEXTS = Texts.of(Launcher.class);

  private Launcher() {}

  /**
   * Shows the window and waits until it is closed.
   *
   * @param target a file of any kind that Panta reads, or the name of a built-in scene or lesson
   * @param errors takes one sentence if there is no display
   * @return the exit status
   * @throws BadInputException if the target is not fit to open
   */
  public static int open(@Nullable String target, PrintWriter errors) {
    ToolkitWarnings.silenceToolkitWarnings();
    try {
      return run(target == null ? null : Document.named(target), "", errors);
    } catch (BadInputException e) {
      // A double click on a file has no terminal to complain in, so the window does it.
      if (!startedFromDesktop() || run(null, e.getMessage(), errors) != 0) {
        throw e;
      }
      return 0;
    }
  }

  /** Says that JavaFX does not run on a system. */
  public static void refuseSystem(String system, PrintWriter errors) {
    String sentence = TEXTS.get("no-natives", system);
    errors.println(sentence);
    if (startedFromDesktop()) {
      System.setProperty("java.awt.headless", "false");
      JOptionPane.showMessageDialog(
          null, sentence.replace("; ", ";\n"), TEXTS.get("name"), JOptionPane.ERROR_MESSAGE);
    }
  }

  /** Windows starts a jar that is double-clicked with javaw, which has no console. */
  private static boolean startedFromDesktop() {
    String program = ProcessHandle.current().info().command().orElse("").toLowerCase(Locale.ROOT);
    return program.endsWith("javaw.exe")
        || (System.getProperty("jpackage.app-path") != null && System.console() == null);
  }

  private static int run(@Nullable Document first, String complaint, PrintWriter errors) {
    // The warm-up draws with AWT. On macOS, whichever toolkit starts first owns the application.
    CompletableFuture<Boolean> toolkitStarted = new CompletableFuture<>();
    CompletableFuture<Boolean> warm =
        System.getProperty("os.name", "").startsWith("Mac")
            ? toolkitStarted.thenCompose(started -> WarmUp.tank())
            : WarmUp.tank();
    CompletableFuture<Integer> status = new CompletableFuture<>();
    try {
      Platform.startup(
          () -> {
            try {
              toolkitStarted.complete(true);
              MainWindow window = build(() -> status.complete(0));
              warm.join();
              window.startTankFirst(first);
              OpenFileEvents.listen(window.opener()::open);
              if (!complaint.isEmpty()) {
                window.messages().error(complaint);
              }
            } catch (RuntimeException | LinkageError e) {
              status.completeExceptionally(e);
            }
          });
      return status.join();
    } catch (UnsupportedOperationException e) {
      errors.println(
          TEXTS.get(String.valueOf(e.getMessage()).contains("GTK") ? "no-gtk" : "no-display"));
    } catch (RuntimeException | LinkageError e) {
      errors.println(
          TEXTS.get(
              "no-toolkit", e instanceof CompletionException ? String.valueOf(e.getCause()) : e));
    }
    errors.flush();
    return 1;
  }

  private static MainWindow build(Runnable onClosed) {
    Stage stage = new Stage();
    MainWindow window = new MainWindow(stage, new SystemChoosers(stage), UserFolder.path());
    stage.setOnHidden(event -> onClosed.run());
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace();
          Platform.runLater(() -> window.messages().error(TEXTS.get("unexpected", failure)));
        });
    return window;
  }
}
