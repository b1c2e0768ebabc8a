package panta.ui.window;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import panta.text.BadInputException;
import panta.text.FileInUse;
import panta.text.TextFiles;
import panta.ui.common.ScreenContext.FileWriter;
import panta.ui.common.Texts;

/** Writes files in the background, one at a time, and says how each went. */
final class Exporter {
  private static final Texts TEXTS = Texts.of(Exporter.class);

  /** A waiting film holds its whole recording, so few may wait. */
  private static final int MOST_WAITING = 2;

  private record Job(FileWriter writer, Path file) {}

  private final MessageBar messages;
  private final Queue<Job> waiting = new ArrayDeque<>();
  private @Nullable Thread worker;

  Exporter(MessageBar messages) {
    this.messages = messages;
  }

  boolean busy() {
    return worker != null;
  }

  boolean full() {
    return waiting.size() >= MOST_WAITING;
  }

  void write(FileWriter writer, Path file) {
    waiting.add(new Job(writer, file));
    if (!busy()) {
      startNext();
    }
  }

  private void startNext() {
    Job job = waiting.poll();
    if (job == null) {
      worker = null;
      messages.notBusy();
      return;
    }
    Thread started = Threads.daemon(() -> run(job), "panta-export");
    worker = started;
    messages.busy(
        TEXTS.get("saving", job.file().getFileName()),
        new Dialogs.Answer(TEXTS.get("dialog.cancel"), started::interrupt));
    started.start();
  }

  private void run(Job job) {
    try {
      job.writer().write(job.file());
      Platform.runLater(() -> messages.notice(TEXTS.get("saved", job.file())));
    } catch (IOException | UncheckedIOException | BadInputException e) {
      if (!Thread.interrupted()) {
        Platform.runLater(() -> messages.error(cannotSave(job.file(), e)));
      }
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
    } catch (Exception e) {
      throw new IllegalStateException("Could not write " + job.file(), e);
    } finally {
      Platform.runLater(this::startNext);
    }
  }

  static String cannotSave(Path file, Exception failure) {
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    return cause instanceof IOException problem
        ? TEXTS.get(
            problem instanceof FileInUse ? "not-saved.in-use" : "not-saved",
            file,
            TextFiles.reason(problem))
        : String.valueOf(failure.getMessage());
  }

  /** Abandons every export, and gives the one in hand a moment to remove its draft. */
  void close() {
    waiting.clear();
    if (worker != null) {
      worker.interrupt();
      try {
        worker.join(3000);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
