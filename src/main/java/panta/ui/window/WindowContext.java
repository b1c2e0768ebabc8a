package panta.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import panta.rheology.Material;
import panta.ui.common.FileKind;
import panta.ui.common.ScreenContext;
import panta.ui.common.Texts;
import panta.ui.explore.ExploreScreen;
import panta.ui.files.Choosers;
import panta.ui.files.FileNames;

/** What a {@link MainWindow} does for its screens. */
final class WindowContext implements ScreenContext {
  private static final Texts TEXTS = Texts.of(WindowContext.class);

  private final MainWindow window;
  private final Choosers choosers;
  private final Exporter exporter;

  WindowContext(MainWindow window, Choosers choosers) {
    this.window = window;
    this.choosers = choosers;
    exporter = new Exporter(window.messages());
  }

  @Override
  public void showError(String message) {
    window.messages().error(message);
  }

  @Override
  public void showNotice(String message) {
    window.messages().notice(message);
  }

  @Override
  public Runnable showDialog(String title, Node content) {
    return window.dialogs().show(title, content);
  }

  @Override
  public void confirm(String question, String yes, Runnable action) {
    window.dialogs().ask(TEXTS.get("dialog.sure"), question, new Dialogs.Answer(yes, action));
  }

  @Override
  public void askText(String question, String initial, Consumer<String> answer) {
    window.dialogs().askText(question, initial, answer);
  }

  @Override
  public void open(Path file) {
    window.opener().open(file);
  }

  @Override
  public void putInTank(Material material, double[] shearRates, double[] stresses) {
    ((ExploreScreen) window.show(Tab.EXPLORE)).putInTank(material, shearRates, stresses);
  }

  @Override
  public Optional<Path> chooseToOpen(String title, FileKind... kinds) {
    return choosers.toOpen(title, List.of(kinds));
  }

  @Override
  public Optional<Path> chooseToSave(String title, String suggestedName, FileKind... kinds) {
    return choosers.toSave(title, FileNames.suggest(suggestedName, List.of(kinds)), List.of(kinds));
  }

  @Override
  public void export(String title, String suggestedName, FileWriter writer, FileKind... kinds) {
    if (exporter.full()) {
      showNotice(TEXTS.get("saving.wait"));
    } else {
      chooseToSave(title, suggestedName, kinds).ifPresent(file -> exporter.write(writer, file));
    }
  }

  @Override
  public void soon(Runnable work) {
    window.opening().soon(work);
  }

  Exporter exporter() {
    return exporter;
  }
}
