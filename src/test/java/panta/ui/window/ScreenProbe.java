package panta.ui.window;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Window;
import panta.cli.Main;
import panta.ui.tank.TankView;

/** Runs the program as a user starts it, and sees when its pictures reach the screen. */
final class ScreenProbe {
  private static final int PATIENCE_SECONDS = 120;

  private final CompletableFuture<Scene> scene = new CompletableFuture<>();

  /** Starts the program in this process. */
  ScreenProbe(String... arguments) throws InterruptedException {
    new Thread(() -> Main.main(arguments), "panta-main").start();
    // Touching JavaFX any sooner would start it, and not as the program does.
    while (!toolkitRuns()) {
      Thread.sleep(50);
    }
    while (!scene.isDone()) {
      Thread.sleep(20);
      try {
        ask(() -> !Window.getWindows().isEmpty() && scene.complete(firstScene()));
      } catch (IllegalStateException notStartedYet) {
        continue;
      }
    }
  }

  private static Scene firstScene() {
    return Window.getWindows().get(0).getScene();
  }

  private static boolean toolkitRuns() {
    Thread[] threads = new Thread[64];
    for (int index = Thread.enumerate(threads) - 1; index >= 0; index--) {
      if (threads[index].getName().equals("JavaFX Application Thread")) {
        return true;
      }
    }
    return false;
  }

  Scene scene() {
    return scene.join();
  }

  /** Runs an action in every pulse, when all that the pulse will draw is settled. */
  void onPulse(Runnable action) {
    Platform.runLater(() -> scene().addPostLayoutPulseListener(action));
  }

  /** Hears, in the pulse that draws it, the simulated time in s of each new picture of the tank. */
  void onPicture(DoubleConsumer listener) {
    double[] last = {Double.NaN};
    TankView[] tank = {null};
    onPulse(
        () -> {
          if (tank[0] == null) {
            tank[0] = (TankView) scene().lookup(".tank-view");
          }
          if (tank[0] != null && tank[0].styled() != null) {
            double time = tank[0].styled().frame().time();
            if (time != last[0]) {
              last[0] = time;
              listener.accept(time);
            }
          }
        });
  }

  /** Called in a pulse, runs an action once that pulse is rendered and copied to the window. */
  static void whenOnScreen(Runnable action) {
    Platform.runLater(
        () -> Toolkit.getToolkit().addRenderJob(new RenderJob(() -> Platform.runLater(action))));
  }

  /** Works something out on the JavaFX thread. */
  static <T> T ask(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    Platform.runLater(task);
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (Exception e) {
      throw new AssertionError("The window did not answer", e);
    }
  }
}
