package panta.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The base of window tests: a styled window round one node, and patient waiting. */
public abstract class WindowTest extends ApplicationTest {
  private static final int PATIENCE_SECONDS = 90;

  static {
    ToolkitWarnings.silenceToolkitWarnings();
  }

  /** Stands in for the window's services, and records what it is asked. */
  protected final RecordingContext context = new RecordingContext();

  /** What the window shows. It is called on the JavaFX thread before each test. */
  protected abstract Node content() throws Exception;

  @Override
  public void start(Stage stage) throws Exception {
    resetAppearance();
    Scene scene = new Scene(new StackPane(content(), context.dialogs()), 1280, 720);
    Styling.install(scene);
    stage.setScene(scene);
    stage.setX(0);
    stage.setY(0);
    stage.setWidth(1280);
    stage.setHeight(720);
    stage.show();
  }

  /** Undoes what an earlier test did to the shared appearance. */
  public static void resetAppearance() {
    Appearance.shared().themeProperty().set(Theme.LIGHT);
    Appearance.shared().textScaleProperty().set(1);
    Appearance.shared().windowScaleProperty().set(1);
    Appearance.shared().largestFontSizeProperty().set(Double.POSITIVE_INFINITY);
    Appearance.shared().presenterProperty().set(false);
  }

  /** Works something out on the JavaFX thread. */
  public static <T> T onFx(Callable<T> query) {
    return WaitForAsyncUtils.waitForAsyncFx(PATIENCE_SECONDS * 1000L, query);
  }

  /** Waits until a condition, tested on the JavaFX thread, holds. */
  public static void waitUntil(String what, Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onFx(condition));
    } catch (TimeoutException e) {
      throw new AssertionError("Never happened: " + what, e);
    }
  }

  /** Fails if a control in or below a node has no name for a screen reader. */
  public static void assertEveryControlIsNamed(Node root) {
    List<String> unnamed = new ArrayList<>();
    onFx(() -> collectUnnamed(root, unnamed));
    assertThat(unnamed).as("controls with no accessible name").isEmpty();
  }

  private static List<String> collectUnnamed(Node node, List<String> unnamed) {
    if (node instanceof ButtonBase
        || node instanceof Slider
        || node instanceof TextInputControl
        || node instanceof ComboBoxBase<?>
        || node instanceof ChoiceBox<?>
        || node instanceof Spinner<?>
        || node instanceof ListView<?>
        || node instanceof TableView<?>) {
      boolean named =
          present(node.getAccessibleText())
              || node instanceof Labeled labeled && present(labeled.getText())
              || node.queryAccessibleAttribute(javafx.scene.AccessibleAttribute.LABELED_BY) != null;
      if (!named) {
        unnamed.add(node + " in " + node.getParent());
      }
    } else if (node instanceof Parent parent) {
      parent.getChildrenUnmodifiable().forEach(child -> collectUnnamed(child, unnamed));
    }
    return unnamed;
  }

  private static boolean present(String text) {
    return text != null && !text.isBlank();
  }
}
