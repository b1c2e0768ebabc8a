package panta.ui.window;

import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import panta.ui.common.Appearance;

/** Keeps full screen and the size of type in step with the window's size and presenter mode. */
final class Presenter {
  /** What the screens need, in em. Text grows no further than leaves them this. */
  private static final double LEAST_WIDTH = 60;

  private static final double LEAST_HEIGHT = 36;

  private Presenter() {}

  static void install(Stage stage) {
    Appearance appearance = Appearance.shared();
    Scene scene = stage.getScene();
    Runnable resize =
        () -> {
          double width = scene.getWidth();
          double height = scene.getHeight();
          double fits = Math.floor(Math.min(width / LEAST_WIDTH, height / LEAST_HEIGHT));
          appearance.largestFontSizeProperty().set(Math.max(Appearance.BASE_FONT_SIZE, fits));
          appearance
              .windowScaleProperty()
              .set(fontSize(width, height, appearance.presenter()) / Appearance.BASE_FONT_SIZE);
        };
    scene.widthProperty().addListener((property, before, now) -> resize.run());
    scene.heightProperty().addListener((property, before, now) -> resize.run());
    resize.run();

    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    stage.setFullScreenExitHint("");
    appearance.watch(
        scene.getRoot(),
        new Runnable() {
          private boolean presenting;

          @Override
          public void run() {
            if (presenting != appearance.presenter() && stage.getScene() == scene) {
              presenting = appearance.presenter();
              stage.setFullScreen(presenting);
              resize.run();
            }
          }
        });
  }

  /**
   * The size of ordinary text in a window, in px. Presenting makes it as large as three columns
   * allow.
   */
  private static double fontSize(double width, double height, boolean presenting) {
    return presenting
        ? Math.floor(Math.max(15, Math.min(width / 78, height / 44)))
        : Math.floor(
            Math.max(Appearance.BASE_FONT_SIZE, Math.min(18, Math.min(width / 112, height / 62))));
  }
}
