package panta.ui.editor;

import javafx.geometry.Point2D;
import javafx.scene.Node;

/** Lets tests of the whole window aim at the drawing. */
public final class EditorProbe {
  private EditorProbe() {}

  /** Where a point of the scene, in m, is on the screen. */
  public static Point2D onScreen(Node drawing, double x, double y) {
    DrawingScale view = ((DrawingView) drawing).viewport();
    return drawing.localToScreen(view.left(x), view.top(y));
  }
}
