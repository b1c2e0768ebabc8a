package panta.ui.window;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.layout.StackPane;
import panta.ui.common.Screen;
import panta.ui.editor.EditorScreen;
import panta.ui.workbench.WorkbenchScreen;

/** Shows one screen at a time, and builds each when it is first needed. */
final class Screens extends StackPane {
  private final Map<Tab, Screen> built = new EnumMap<>(Tab.class);
  private final ReadOnlyObjectWrapper<Tab> tab = new ReadOnlyObjectWrapper<>(Tab.EXPLORE);
  private final Function<Tab, Screen> builder;
  private final Runnable beforeLeaving;
  private final Runnable afterShowing;
  private boolean inView = true;

  /**
   * @param beforeLeaving runs before another screen takes the place of the current one
   * @param afterShowing runs whenever a screen has been asked for
   */
  Screens(Function<Tab, Screen> builder, Runnable beforeLeaving, Runnable afterShowing) {
    this.beforeLeaving = beforeLeaving;
    this.afterShowing = afterShowing;
    this.builder = builder;
    setMinSize(0, 0);
  }

  ReadOnlyObjectProperty<Tab> tabProperty() {
    return tab.getReadOnlyProperty();
  }

  Screen current() {
    return get(tab.get());
  }

  /** The current screen, if it is Explore or Compare. */
  Optional<WorkbenchScreen> currentWorkbench() {
    return built.get(tab.get()) instanceof WorkbenchScreen screen
        ? Optional.of(screen)
        : Optional.empty();
  }

  /** The current screen, if it is Build. */
  Optional<EditorScreen> currentEditor() {
    return built.get(tab.get()) instanceof EditorScreen screen
        ? Optional.of(screen)
        : Optional.empty();
  }

  EditorScreen showEditor() {
    return (EditorScreen) show(Tab.BUILD);
  }

  Screen get(Tab wanted) {
    Screen screen = built.get(wanted);
    if (screen == null) {
      screen = builder.apply(wanted);
      built.put(wanted, screen);
    }
    return screen;
  }

  Screen show(Tab wanted) {
    if (wanted != tab.get()) {
      beforeLeaving.run();
    }
    Screen screen = get(wanted);
    if (!getChildren().contains(screen.view())) {
      if (!getChildren().isEmpty() && inView) {
        current().hidden();
      }
      getChildren().setAll(screen.view());
      tab.set(wanted);
      if (inView) {
        screen.shown();
      }
    }
    afterShowing.run();
    return screen;
  }

  /** Rests the current screen while the window is minimized. */
  void setInView(boolean now) {
    if (now != inView) {
      inView = now;
      if (now) {
        current().shown();
      } else {
        current().hidden();
      }
    }
  }

  /** The first screen with work that closing would lose; the current one comes first. */
  Optional<Tab> withUnsavedWork() {
    return current().hasUnsavedWork()
        ? Optional.of(tab.get())
        : built.keySet().stream().filter(other -> get(other).hasUnsavedWork()).findFirst();
  }

  long countWithUnsavedWork() {
    return built.values().stream().filter(Screen::hasUnsavedWork).count();
  }

  void close() {
    built.values().forEach(Screen::close);
  }
}
