package panta.ui.editor;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import panta.scene.document.SceneDocument;

/** Checks each finished step of a drawing on a thread of its own. */
final class Adviser implements AutoCloseable {
  private final EditorModel model;
  private final ReadOnlyObjectWrapper<Optional<Advice>> advice =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread made = new Thread(work, "panta-build-check");
            made.setDaemon(true);
            return made;
          });
  private CompletableFuture<Optional<Advice>> latest = new CompletableFuture<>();

  Adviser(EditorModel model) {
    this.model = model;
    model.settledProperty().addListener((property, before, now) -> check(now));
    check(model.settled());
  }

  private void check(SceneDocument document) {
    if (!thread.isShutdown()) {
      latest.cancel(false);
      latest = CompletableFuture.supplyAsync(() -> Advice.on(document), thread);
      whenChecked(advice::set);
    }
  }

  ReadOnlyObjectProperty<Optional<Advice>> adviceProperty() {
    return advice.getReadOnlyProperty();
  }

  /** Hands on the advice about the present drawing, unless that changes first. */
  void whenChecked(Consumer<Optional<Advice>> use) {
    SceneDocument checked = model.settled();
    CompletableFuture<Optional<Advice>> asked = latest;
    asked.whenComplete(
        (found, failure) ->
            Platform.runLater(
                () -> {
                  if (!asked.isCancelled()
                      && !thread.isShutdown()
                      && checked.equals(model.settled())) {
                    use.accept(asked.join());
                  }
                }));
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
