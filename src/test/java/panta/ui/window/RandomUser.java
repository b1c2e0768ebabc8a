package panta.ui.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Cell;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.Window;
import panta.ui.plot.PlotView;
import panta.ui.tank.TankView;

/** Thinks up clicks, drags and keys. Use it on the JavaFX thread. */
final class RandomUser {
  /** A gesture, in parts between which the window gets to answer. */
  record Action(String description, List<Runnable> parts) {}

  private static final List<KeyCode> KEYS =
      keys(
          "TAB TAB TAB SPACE ENTER ESCAPE UP DOWN LEFT RIGHT HOME END PAGE_UP PAGE_DOWN PAGE_DOWN"
              + " BACK_SPACE DELETE F1 F5 F7 F8 DIGIT1 DIGIT7 E MINUS COMMA");
  private static final List<KeyCode> SHORTCUTS =
      keys("Z Z Z S O P R K G V C A D E N PERIOD EQUALS MINUS DIGIT0");
  private static final List<String> TYPED =
      List.of(
          "0", "-1", "1e9", "1e-9", "0,5", "3", "250", "NaN", "1e400", "", "ketchup", "<b>=1+1",
          "é ∞");
  private static final List<String> PASTED =
      List.of(
          "shear rate (1/s)\tstress (Pa)\n1\t12\n3\t17\n10\t26\n30\t41\n100\t70\n",
          "no\ntable",
          "");

  private final Random random;
  private final Robot robot = new Robot();
  private final Stage stage;
  private final MainWindow window;
  private final List<Path> files;

  RandomUser(long seed, Stage stage, MainWindow window, List<Path> files) {
    this.random = new Random(seed);
    this.stage = stage;
    this.window = window;
    this.files = files;
  }

  Action next() {
    List<Node> targets = targets();
    int dice = random.nextInt(100);
    if (dice < 46 && !targets.isEmpty()) {
      return click(any(targets), dice < 4 ? 2 : 1);
    } else if (dice < 62 && !targets.isEmpty()) {
      List<Node> draggable = targets.stream().filter(RandomUser::draggable).toList();
      return drag(any(draggable.isEmpty() || dice < 49 ? targets : draggable));
    } else if (dice < 66) {
      Point2D place = within(stage.getScene().getRoot());
      int notches = random.nextInt(13) - 6;
      return action(
          "scroll at " + place, () -> robot.mouseMove(place), () -> robot.mouseWheel(notches));
    } else if (dice < 80) {
      return press(any(KEYS), random.nextInt(8) == 0 ? List.of(KeyCode.SHIFT) : List.of());
    } else if (dice < 87) {
      return shortcut();
    } else if (dice < 92) {
      return type(targets);
    } else if (dice < 96) {
      return press(any(keys("DIGIT1 DIGIT2 DIGIT3 DIGIT4 DIGIT5")), List.of(KeyCode.CONTROL));
    } else if (dice < 99) {
      Path file = any(files);
      return action("drop " + file.getFileName(), () -> window.opener().open(file));
    }
    return resize();
  }

  /** A gesture with the toolbox, an instrument or the timeline, or a key for what has the focus. */
  Action nextWithInstruments() {
    List<Node> targets =
        targets().stream()
            .filter(
                node ->
                    instrumental(node)
                        || node.getStyleClass().contains("menu-item")
                        || "timeline".equals(node.getId()))
            .toList();
    List<Node> tiles =
        targets.stream().filter(node -> node.getStyleClass().contains("source")).toList();
    int dice = random.nextInt(100);
    if (targets.isEmpty() || dice < 25) {
      return targets.isEmpty()
          ? press(KeyCode.ESCAPE, List.of())
          : dice < 5
              ? press(KeyCode.Z, List.of(KeyCode.CONTROL))
              : press(any(keys("LEFT RIGHT UP DOWN ENTER DELETE TAB ESCAPE")), List.of());
    }
    if (dice < 50 && !tiles.isEmpty()) {
      Node tile = any(tiles);
      Point2D to = within(stage.getScene().lookup("#tanks"));
      return action(
          "carry " + tile,
          () -> robot.mouseMove(within(tile)),
          () -> robot.mousePress(MouseButton.PRIMARY),
          () -> robot.mouseMove(to),
          () -> robot.mouseRelease(MouseButton.PRIMARY));
    }
    return dice < 75 ? drag(any(targets)) : click(any(targets), 1);
  }

  private static boolean instrumental(Node node) {
    return node.getStyleClass().stream()
        .anyMatch(style -> style.matches("tool-tile|grip-.*|tag-(choose|remove)|plot-tab"));
  }

  private Action click(Node target, int times) {
    Point2D place = within(target);
    List<Runnable> parts = new ArrayList<>(List.of(() -> robot.mouseMove(place)));
    for (int click = 0; click < times; click++) {
      parts.add(() -> robot.mouseClick(MouseButton.PRIMARY));
    }
    return new Action("click " + target, parts);
  }

  private Action drag(Node target) {
    Point2D from = within(target);
    MouseButton button = random.nextInt(8) == 0 ? MouseButton.SECONDARY : MouseButton.PRIMARY;
    List<Runnable> parts =
        new ArrayList<>(List.of(() -> robot.mouseMove(from), () -> robot.mousePress(button)));
    for (int leg = random.nextInt(4); leg >= 0; leg--) {
      Point2D to = within(random.nextInt(3) == 0 ? stage.getScene().getRoot() : target);
      parts.add(() -> robot.mouseMove(to));
    }
    parts.add(() -> robot.mouseRelease(button));
    return new Action("drag " + target, parts);
  }

  private Action shortcut() {
    ClipboardContent content = new ClipboardContent();
    content.putString(any(PASTED));
    Clipboard.getSystemClipboard().setContent(content);
    return press(
        any(SHORTCUTS),
        random.nextInt(4) == 0
            ? List.of(KeyCode.CONTROL, KeyCode.SHIFT)
            : List.of(KeyCode.CONTROL));
  }

  private Action press(KeyCode key, List<KeyCode> held) {
    return action(
        "press " + held + " " + key,
        () -> {
          held.forEach(robot::keyPress);
          robot.keyType(key);
          held.forEach(robot::keyRelease);
        });
  }

  private Action type(List<Node> targets) {
    List<Node> fields =
        targets.stream()
            .filter(node -> node instanceof TextInputControl field && field.isEditable())
            .toList();
    if (fields.isEmpty()) {
      return press(KeyCode.TAB, List.of());
    }
    TextInputControl field = (TextInputControl) any(fields);
    String text = any(TYPED);
    return action(
        "type '" + text + "' in " + field,
        field::requestFocus,
        () -> field.setText(text),
        () -> robot.keyType(KeyCode.ENTER));
  }

  private Action resize() {
    int width = 900 + random.nextInt(700);
    int height = 600 + random.nextInt(400);
    return action(
        "resize to " + width + " by " + height,
        () -> {
          stage.setX(0);
          stage.setY(0);
          stage.setWidth(width);
          stage.setHeight(height);
        });
  }

  /** What a user could aim at: an open menu's items, an open dialog's controls, or else any. */
  private List<Node> targets() {
    List<Node> found = new ArrayList<>();
    for (Window open : Window.getWindows()) {
      if (open != stage && !(open instanceof Tooltip) && !(open instanceof Stage)) {
        collect(open.getScene().getRoot(), found);
      }
    }
    if (found.isEmpty()) {
      collect(window.dialogs().open() ? window.dialogs() : stage.getScene().getRoot(), found);
    }
    return found;
  }

  private static void collect(Node node, List<Node> found) {
    if (!node.isVisible() || node.isDisabled()) {
      return;
    }
    Bounds bounds = node.localToScene(node.getLayoutBounds());
    boolean inView =
        bounds.intersects(0, 0, node.getScene().getWidth(), node.getScene().getHeight());
    if (inView
        && (node.isFocusTraversable()
            || draggable(node)
            || node instanceof MenuButton
            || node instanceof Cell<?> cell && !cell.isEmpty()
            || node.getStyleClass().contains("menu-item"))) {
      found.add(node);
    }
    if (node instanceof Parent parent) {
      parent.getChildrenUnmodifiable().forEach(child -> collect(child, found));
    }
  }

  private static boolean draggable(Node node) {
    return node instanceof TankView
        || node instanceof PlotView
        || node.getStyleClass().contains("drawing")
        || node instanceof Slider
        || node.getStyleClass().stream().anyMatch(style -> style.matches("source|grip-.*"))
        || node.getStyleClass().contains("curve-handle");
  }

  private Point2D within(Node node) {
    Bounds bounds = node.localToScreen(node.getLayoutBounds());
    return new Point2D(
        Math.max(0, bounds.getMinX() + random.nextDouble() * bounds.getWidth()),
        Math.max(0, bounds.getMinY() + random.nextDouble() * bounds.getHeight()));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Action action(String description, Runnable... parts) {
    return new Action(description, List.of(parts));
  }

  private static List<KeyCode> keys(String names) {
    return List.of(names.split(" ")).stream().map(KeyCode::valueOf).toList();
  }
}
