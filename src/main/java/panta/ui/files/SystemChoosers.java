package panta.ui.files;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import panta.ui.common.FileKind;

/** The system's own file dialogs, which open in the folder last used. */
public final class SystemChoosers implements Choosers {
  private final Window owner;
  private @Nullable File folder;

  public SystemChoosers(Window owner) {
    this.owner = owner;
  }

  @Override
  public Optional<Path> toOpen(String title, List<FileKind> kinds) {
    return remember(chooser(title, kinds).showOpenDialog(owner));
  }

  @Override
  public Optional<Path> toSave(String title, String suggestedName, List<FileKind> kinds) {
    FileChooser chooser = chooser(title, kinds);
    chooser.setInitialFileName(suggestedName);
    Optional<Path> chosen = remember(chooser.showSaveDialog(owner));
    int kind = chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter());
    return chosen.map(file -> FileNames.withExtension(file, kinds, Math.max(0, kind)));
  }

  @Override
  public Optional<Path> folder(String title) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    if (folder != null && folder.isDirectory()) {
      chooser.setInitialDirectory(folder);
    }
    return remember(chooser.showDialog(owner));
  }

  @Override
  public void browse(String address) {
    // JavaFX lends the browser only to an Application, which Panta does not otherwise have.
    new Application() {
      @Override
      public void start(Stage stage) {}
    }.getHostServices().showDocument(address);
  }

  private FileChooser chooser(String title, List<FileKind> kinds) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    if (folder != null && folder.isDirectory()) {
      chooser.setInitialDirectory(folder);
    }
    for (FileKind kind : kinds) {
      List<String> patterns =
          kind.extensions().stream()
              .flatMap(end -> Stream.of(end, end.toUpperCase(Locale.ROOT)))
              .distinct()
              .map(end -> end.equals("*") ? "*" : "*." + end)
              .toList();
      chooser.getExtensionFilters().add(new ExtensionFilter(kind.description(), patterns));
    }
    return chooser;
  }

  private Optional<Path> remember(@Nullable File file) {
    if (file == null) {
      return Optional.empty();
    }
    folder = file.getParentFile();
    return Optional.of(file.toPath());
  }
}
