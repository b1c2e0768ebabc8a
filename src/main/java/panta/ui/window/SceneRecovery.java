package panta.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import panta.scene.document.SceneDocument;
import panta.text.BadInputException;
import panta.ui.common.Texts;
import panta.ui.editor.EditorScreen;
import panta.ui.files.Recovery;
import panta.ui.window.Dialogs.Answer;

/** Keeps a copy of an unsaved drawing against a crash, and offers back one that a crash left. */
final class SceneRecovery {
  private static final Texts TEXTS = Texts.of(SceneRecovery.class);

  private final WindowParts window;
  private final Recovery recovery;
  private final Executor disk;

  SceneRecovery(WindowParts window, Recovery recovery, Executor disk) {
    this.window = window;
    this.recovery = recovery;
    this.disk = disk;
  }

  void watch(EditorScreen editor) {
    editor.onChanged(
        unsaved -> disk.execute(() -> unsaved.ifPresentOrElse(recovery::keep, recovery::clear)));
  }

  /** Says whether there was one to offer. */
  boolean offer() {
    List<Path> copies = recovery.leftBehind();
    if (!copies.isEmpty()) {
      window
          .messages()
          .offer(
              TEXTS.get("recover.drawing"),
              new Answer(TEXTS.get("recover.yes"), () -> restore(copies.get(0))),
              new Answer(TEXTS.get("recover.no"), () -> copies.forEach(recovery::discard)));
    }
    return !copies.isEmpty();
  }

  private void restore(Path copy) {
    try {
      SceneDocument drawing = SceneDocument.read(copy);
      window.screens().showEditor().recover(drawing, () -> recovery.discard(copy));
    } catch (BadInputException e) {
      window.messages().error(e.getMessage());
    }
  }

  void close() {
    disk.execute(recovery::clear);
  }
}
