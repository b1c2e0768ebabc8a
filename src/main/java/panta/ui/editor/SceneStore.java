package panta.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import panta.scene.OwnScenes;
import panta.scene.document.SceneDocument;
import panta.text.BadInputException;
import panta.text.TextFiles;
import panta.text.YamlPath;
import panta.ui.common.FileKind;
import panta.ui.common.SaveWatch;
import panta.ui.common.ScreenContext;
import panta.ui.common.Texts;

/** Keeps a drawing and its file in step: it saves the one, and reloads the other. */
final class SceneStore implements AutoCloseable {
  private static final Texts TEXTS = Texts.of(SceneStore.class);
  private static final FileKind KIND = FileKind.of(TEXTS.get("file.kind"), "yaml", "yml");

  private final EditorModel model;
  private final ScreenContext context;
  private final Runnable onReloaded;

  /** As it was last opened or saved. */
  private final ObjectProperty<SceneDocument> stored;

  private @Nullable Path file;
  private @Nullable SaveWatch watch;

  SceneStore(EditorModel model, ScreenContext context, Runnable onReloaded) {
    this.model = model;
    this.context = context;
    this.onReloaded = onReloaded;
    stored = new SimpleObjectProperty<>(model.settled());
  }

  ObservableValue<SceneDocument> storedProperty() {
    return stored;
  }

  /** Notes what a drawing started from, and its file if it has one. */
  void opened(SceneDocument document, @Nullable Path source) {
    close();
    file = source;
    stored.set(document);
    if (source != null) {
      SaveWatch saves = new SaveWatch();
      saves.add(source);
      saves.start(() -> reload(saves, source));
      watch = saves;
    }
  }

  boolean changed() {
    return !model.settled().equals(stored.get());
  }

  /** A scene that has been made 3D is a new one, and leaves its drawing's file alone. */
  Optional<Path> file() {
    return Optional.ofNullable(file)
        .filter(known -> stored.get().sketch().dimensions() == model.sketch().dimensions());
  }

  /** Saves to its file, or else among the user's scenes under a name that it asks for. */
  void save(Runnable then) {
    file()
        .ifPresentOrElse(
            known -> write(known, then),
            () ->
                context.askText(
                    TEXTS.get("save.name"),
                    model.settled().title(),
                    title -> saveNamed(title.strip(), then)));
  }

  void saveAs() {
    String name = file().map(TextFiles::stem).orElse(OwnScenes.nameFor(model.settled().title()));
    context
        .chooseToSave(TEXTS.get("save.title"), name, KIND)
        .ifPresent(chosen -> write(chosen, () -> {}));
  }

  private void saveNamed(String title, Runnable then) {
    Path target = OwnScenes.fileFor(title);
    Runnable write =
        () -> {
          if (title.isEmpty() || model.edit(edit -> edit.put(YamlPath.of("title"), title))) {
            write(target, then);
          }
        };
    if (Files.exists(target)) {
      context.confirm(TEXTS.get("save.replace", title), TEXTS.get("save.replace.yes"), write);
    } else {
      write.run();
    }
  }

  private void write(Path target, Runnable then) {
    SceneDocument saved;
    try {
      saved = model.settled().save(target);
    } catch (IOException e) {
      context.showError(TEXTS.get("save.failed", target, TextFiles.reason(e)));
      return;
    } catch (BadInputException e) {
      context.showError(TEXTS.get("save.failed", target, e.problem()));
      return;
    }
    model.settle(saved);
    opened(saved, target);
    context.noteRecent(target);
    context.showNotice(TEXTS.get("saved", target));
    then.run();
  }

  /** On the watch's thread. */
  private void reload(SaveWatch saves, Path source) {
    Runnable outcome;
    try {
      SceneDocument fresh = SceneDocument.read(source);
      outcome = () -> take(fresh);
    } catch (BadInputException e) {
      outcome = () -> context.showError(TEXTS.get("reload.failed", e.getMessage()));
    }
    Runnable result = outcome;
    Platform.runLater(
        () -> {
          if (watch == saves) {
            result.run();
          }
        });
  }

  /** As a step to undo, so that changes which were not saved can be had back. */
  private void take(SceneDocument fresh) {
    if (!fresh.equals(stored.get())) {
      context.showNotice(TEXTS.get(changed() ? "reloaded.over" : "reloaded"));
      stored.set(fresh);
      model.select(null);
      model.settle(fresh);
      onReloaded.run();
    }
  }

  @Override
  public void close() {
    if (watch != null) {
      watch.close();
      watch = null;
    }
  }
}
