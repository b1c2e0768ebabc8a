package panta.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import panta.rheology.Material;
import panta.scene.Scene;

/**
 * What the window does for a {@link Screen}. Screens open no dialog or chooser of their own. Call
 * it on the JavaFX thread.
 */
public interface ScreenContext {
  /** Says what went wrong, until the user dismisses it. */
  void showError(String message);

  /** Says something briefly, without getting in the way. */
  void showNotice(String message);

  /**
   * Shows content above the screen, with a title and a close button.
   *
   * @return what closes it
   */
  Runnable showDialog(String title, Node content);

  /** Asks before something that cannot be undone. */
  void confirm(String question, String yes, Runnable action);

  /** Asks which of some things to do. The first is the default, and Cancel is added. */
  void ask(String title, String question, List<Option> options);

  /** Asks for a line of text, such as a name. */
  void askText(String question, String initial, Consumer<String> answer);

  /** Opens a scene, setup, material, lesson or data file on the screen where it belongs. */
  void open(Path file);

  /** The files that were last opened or saved, newest first. */
  List<Path> recentFiles();

  /** Makes a file the newest of those. */
  void noteRecent(Path file);

  /** Goes to Build with an empty tank. */
  void newScene();

  /** Goes to Build with a scene, as it has been changed since it was read. */
  void editScene(Scene scene);

  /** Goes to Build with a scene's file, which need not be ready to run. */
  void editScene(Path file);

  /**
   * Goes to Explore with a material in the tank, and the points it was fitted to on its curves.
   *
   * @param shearRates in 1/s; may be empty
   * @param stresses in Pa, one for each shear rate
   */
  void putInTank(Material material, double[] shearRates, double[] stresses);

  /** Goes to the Lab with a table of simulated measurements, and fits it. */
  void fitInLab(String title, String csv);

  /** Does some slow building: at once, unless the window is starting and its tank goes first. */
  default void soon(Runnable work) {
    work.run();
  }

  Optional<Path> chooseToOpen(String title, FileKind... kinds);

  Optional<Path> chooseFolder(String title);

  /** Opens a web address in the system's browser. Call it only when the user has asked for it. */
  void browse(String address);

  Optional<Path> chooseToSave(String title, String suggestedName, FileKind... kinds);

  /**
   * Asks where to save, writes there off the JavaFX thread, and says how it went.
   *
   * @param suggestedName may be any text; it is made safe for a file name
   */
  void export(String title, String suggestedName, FileWriter writer, FileKind... kinds);

  /** One answer to a question. */
  record Option(String text, Runnable action) {}

  /** Writes one file. */
  @FunctionalInterface
  interface FileWriter {
    void write(Path file) throws Exception;
  }
}
