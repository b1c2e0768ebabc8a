package panta.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import panta.rheology.Material;
import panta.scene.Scene;
import panta.ui.common.FileKind;
import panta.ui.common.ScreenContext;
import panta.ui.common.Texts;
import panta.ui.explore.ExploreScreen;
import panta.ui.lab.LabScreen;

/** What a {@link MainWindow} does for its screens. */
final class WindowContext implements ScreenContext {
  private static final Texts TEXTS = Texts.of(WindowContext.class);

  private final WindowParts window;
  private final FileOpener opener;
  private final Exporter exporter;
  private final StagedStart start;

  WindowContext(WindowParts window, FileOpener opener, Exporter exporter, StagedStart start) {
    this.window = window;
    this.opener = opener;
    this.exporter = exporter;
    this.start = start;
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
    opener.open(file);
  }

  @Override
  public void ask(String title, String question, List<Option> options) {
    window
        .dialogs()
        .ask(
            title,
            question,
            options.stream()
                .map(option -> new Dialogs.Answer(option.text(), option.action()))
                .toArray(Dialogs.Answer[]::new));
  }

  @Override
  public List<Path> recentFiles() {
    return window.settings().current().recent();
  }

  @Override
  public void noteRecent(Path file) {
    window.settings().update(settings -> settings.withRecent(file));
  }

  @Override
  public void newScene() {
    window.screens().showEditor().newScene();
  }

  @Override
  public void editScene(Scene scene) {
    window.screens().showEditor().edit(scene);
  }

  @Override
  public void editScene(Path file) {
    window.screens().showEditor().open(file);
  }

  @Override
  public void putInTank(Material material, double[] shearRates, double[] stresses) {
    ((ExploreScreen) window.screens().show(Tab.EXPLORE)).putInTank(material, shearRates, stresses);
  }

  @Override
  public void fitInLab(String title, String csv) {
    ((LabScreen) window.screens().show(Tab.LAB)).take(title, csv);
  }

  @Override
  public Optional<Path> chooseToOpen(String title, FileKind... kinds) {
    return window.choosers().toOpen(title, List.of(kinds));
  }

  @Override
  public Optional<Path> chooseToSave(String title, String suggestedName, FileKind... kinds) {
    return window.choosers().toSaveAs(title, suggestedName, kinds);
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
    start.soon(work);
  }

  @Override
  public Optional<Path> chooseFolder(String title) {
    return window.choosers().folder(title);
  }

  @Override
  public void browse(String address) {
    window.choosers().browse(address);
  }
}
