package panta.ui.window;

import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;

/** Where the window opens: at its remembered size, as far as the screen allows, in the middle. */
record WindowPlacement(Rectangle2D bounds, boolean maximized) {
  /** In px. */
  private static final double LEAST_WIDTH = 900;

  private static final double LEAST_HEIGHT = 600;

  static WindowPlacement of(WindowSettings last, Rectangle2D room) {
    double width = Math.min(room.getWidth(), Math.max(LEAST_WIDTH, last.width()));
    double height = Math.min(room.getHeight(), Math.max(LEAST_HEIGHT, last.height()));
    return new WindowPlacement(
        new Rectangle2D(
            room.getMinX() + (room.getWidth() - width) / 2,
            room.getMinY() + (room.getHeight() - height) / 2,
            width,
            height),
        last.maximized());
  }

  /** Call it before the stage is shown. */
  void apply(Stage stage) {
    stage.setX(bounds.getMinX());
    stage.setY(bounds.getMinY());
    stage.setMinWidth(Math.min(LEAST_WIDTH, bounds.getWidth()));
    stage.setMinHeight(Math.min(LEAST_HEIGHT, bounds.getHeight()));
    if (maximized) {
      resize(stage, 0);
      stage.setMaximized(true);
    } else {
      // Under some window managers, GTK heeds only a size that changes once the window is on show.
      resize(stage, 1);
      stage.setOnShown(event -> resize(stage, 0));
    }
  }

  private void resize(Stage stage, int shortfall) {
    stage.setWidth(bounds.getWidth() - shortfall);
    stage.setHeight(bounds.getHeight() - shortfall);
  }
}
