package panta.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import panta.rheology.Material;
import panta.scene.Scene;

/** A screen's context that records what it is asked, and answers yes at once. */
public final class RecordingContext implements ScreenContext {
  public final List<String> errors = new CopyOnWriteArrayList<>();
  public final List<String> notices = new CopyOnWriteArrayList<>();
  public final List<String> browsed = new CopyOnWriteArrayList<>();
  public final List<Path> opened = new CopyOnWriteArrayList<>();
  public final List<Material> inTank = new CopyOnWriteArrayList<>();

  public final List<String> inLab = new CopyOnWriteArrayList<>();

  /** What the next choosers answer; they are cancelled when it is empty. */
  public final Queue<Path> chosenFiles = new ConcurrentLinkedQueue<>();

  /** What the next questions for text are answered with; their initial text when it is empty. */
  public final Queue<String> typedTexts = new ConcurrentLinkedQueue<>();

  private final StackPane dialogs = new StackPane();

  /** The layer that holds open dialogs. */
  public Node dialogs() {
    dialogs.setPickOnBounds(false);
    return dialogs;
  }

  @Override
  public void showError(String message) {
    errors.add(message);
  }

  @Override
  public void showNotice(String message) {
    notices.add(message);
  }

  @Override
  public Runnable showDialog(String title, Node content) {
    dialogs.getChildren().add(content);
    return () -> dialogs.getChildren().remove(content);
  }

  @Override
  public void confirm(String question, String yes, Runnable action) {
    action.run();
  }

  @Override
  public void ask(String title, String question, List<Option> options) {
    options.get(0).action().run();
  }

  @Override
  public List<Path> recentFiles() {
    return opened;
  }

  @Override
  public void noteRecent(Path file) {
    opened.add(0, file);
  }

  @Override
  public void newScene() {
    throw new UnsupportedOperationException("Only the whole window has an editor.");
  }

  @Override
  public void editScene(Scene scene) {
    newScene();
  }

  @Override
  public void editScene(Path file) {
    newScene();
  }

  @Override
  public void askText(String question, String initial, Consumer<String> answer) {
    answer.accept(Optional.ofNullable(typedTexts.poll()).orElse(initial));
  }

  @Override
  public void open(Path file) {
    opened.add(file);
  }

  @Override
  public void putInTank(Material material, double[] shearRates, double[] stresses) {
    inTank.add(material);
  }

  @Override
  public void fitInLab(String title, String csv) {
    inLab.add(csv);
  }

  @Override
  public Optional<Path> chooseToOpen(String title, FileKind... kinds) {
    return Optional.ofNullable(chosenFiles.poll());
  }

  @Override
  public Optional<Path> chooseToSave(String title, String suggestedName, FileKind... kinds) {
    return Optional.ofNullable(chosenFiles.poll());
  }

  @Override
  public void export(String title, String suggestedName, FileWriter writer, FileKind... kinds) {
    Path file = chosenFiles.poll();
    if (file != null) {
      try {
        writer.write(file);
      } catch (Exception e) {
        errors.add(e.toString());
      }
    }
  }

  @Override
  public Optional<Path> chooseFolder(String title) {
    return Optional.ofNullable(chosenFiles.poll());
  }

  @Override
  public void browse(String address) {
    browsed.add(address);
  }
}
