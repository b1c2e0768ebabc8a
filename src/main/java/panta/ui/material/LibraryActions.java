package panta.ui.material;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import panta.rheology.Material;
import panta.scene.MaterialEntry;
import panta.scene.MaterialFiles;
import panta.scene.MaterialLibrary;
import panta.text.BadInputException;
import panta.text.TextFiles;
import panta.ui.common.FileKind;
import panta.ui.common.ScreenContext;

/** Saving, renaming, deleting, sharing and adding materials, with the questions that each needs. */
record LibraryActions(ScreenContext context, MaterialLibrary library) {
  /** A change to the library that yields the entry to show next. */
  private interface Change {
    MaterialEntry make() throws IOException;
  }

  /**
   * Saves a material as the user's own. It keeps its source only while its values are unchanged.
   */
  void save(Material material, Consumer<MaterialEntry> then) {
    Optional<MaterialEntry> known = library.find(material.name());
    MaterialEntry entry =
        known
            .filter(listed -> listed.material().equals(material))
            .orElse(MaterialEntry.of(material));
    context.askText(
        MaterialTexts.TEXTS.get("save.ask"),
        known.map(MaterialEntry::title).orElse(material.name()),
        title -> {
          Runnable save =
              () ->
                  attempt(
                      () -> library.save(entry.titled(title)),
                      then.andThen(
                          saved ->
                              context.showNotice(MaterialTexts.TEXTS.get("saved", saved.title()))));
          if (library.titled(title).isPresent()) {
            context.confirm(
                MaterialTexts.TEXTS.get("save.replace", title),
                MaterialTexts.TEXTS.get("save.replace.yes"),
                save);
          } else {
            save.run();
          }
        });
  }

  void rename(MaterialEntry entry, Consumer<MaterialEntry> then) {
    context.askText(
        MaterialTexts.TEXTS.get("rename.ask"),
        entry.title(),
        title -> attempt(() -> library.rename(entry.name(), title), then));
  }

  void delete(MaterialEntry entry, Consumer<MaterialEntry> then) {
    Change deletion =
        () -> {
          library.delete(entry.name());
          return entry;
        };
    context.confirm(
        MaterialTexts.TEXTS.get("delete.ask", entry.title()),
        MaterialTexts.TEXTS.get("delete"),
        () -> attempt(deletion, then));
  }

  void share(MaterialEntry entry) {
    context.export(
        MaterialTexts.TEXTS.get("share.title"),
        entry.name(),
        file -> MaterialFiles.write(file, entry),
        kind());
  }

  void add(Consumer<MaterialEntry> then) {
    context
        .chooseToOpen(MaterialTexts.TEXTS.get("add.title"), kind())
        .ifPresent(file -> attempt(() -> library.add(file), then));
  }

  private static FileKind kind() {
    return FileKind.of(MaterialTexts.TEXTS.get("kind"), "yaml", "yml");
  }

  private void attempt(Change change, Consumer<MaterialEntry> then) {
    try {
      then.accept(change.make());
    } catch (BadInputException e) {
      context.showError(e.getMessage());
    } catch (IOException e) {
      context.showError(MaterialTexts.TEXTS.get("failed", TextFiles.reason(e)));
    }
  }
}
