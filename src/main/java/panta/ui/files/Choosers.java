package panta.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import panta.ui.common.FileKind;

/** Asks the user for a file. Tests put their own in place of the system's dialogs. */
public interface Choosers {
  Optional<Path> toOpen(String title, List<FileKind> kinds);

  Optional<Path> toSave(String title, String suggestedName, List<FileKind> kinds);

  Optional<Path> folder(String title);

  /** Hands a web address to the system's browser. */
  void browse(String address);

  /** As {@link #toSave}, with a file's name made from any text. */
  default Optional<Path> toSaveAs(String title, String name, FileKind... kinds) {
    return toSave(title, FileNames.suggest(name, List.of(kinds)), List.of(kinds));
  }
}
