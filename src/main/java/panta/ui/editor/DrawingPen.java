package panta.ui.editor;

import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import panta.render.tank.TankTheme;
import panta.sph.geometry.Vector;
import panta.ui.common.Appearance;
import panta.ui.common.Theme;

/** Draws lines, arrows and words at places in a scene, in the window's theme. Widths are in px. */
final class DrawingPen {
  final GraphicsContext graphics;
  final DrawingScale view;
  final Theme theme = Appearance.shared().theme();
  final TankTheme colours = TankTheme.valueOf(theme.name());
  final double em = Appearance.shared().fontSize();
  private final double lineScale = Appearance.shared().lineScale();

  DrawingPen(GraphicsContext graphics, DrawingScale view) {
    this.graphics = graphics;
    this.view = view;
    graphics.setFont(Font.font("DejaVu Sans", 0.85 * em));
    graphics.setTextAlign(TextAlignment.CENTER);
    graphics.setTextBaseline(VPos.CENTER);
    graphics.setLineJoin(StrokeLineJoin.ROUND);
    graphics.setLineCap(StrokeLineCap.BUTT);
    graphics.setFillRule(FillRule.EVEN_ODD);
  }

  double width() {
    return graphics.getCanvas().getWidth();
  }

  double height() {
    return graphics.getCanvas().getHeight();
  }

  /** From 0xRRGGBB. */
  static Color colour(int rgb, double opacity) {
    return Color.rgb(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255, opacity);
  }

  /** Sets how lines are drawn from now on. */
  void stroke(int rgb, double width, double... dashes) {
    graphics.setStroke(colour(rgb, 1));
    graphics.setLineWidth(width * lineScale);
    graphics.setLineDashes(dashes);
  }

  void fill(int rgb, double opacity) {
    graphics.setFill(colour(rgb, opacity));
  }

  /** In px, and never so far off the picture that a dashed line to it would take for ever. */
  double left(Vector point) {
    return Math.max(-3e4, Math.min(3e4, view.left(point.x())));
  }

  double top(Vector point) {
    return Math.max(-3e4, Math.min(3e4, view.top(point.y())));
  }

  void line(Vector from, Vector to) {
    graphics.strokeLine(left(from), top(from), left(to), top(to));
  }

  /** Starts a path through some points. */
  void path(List<Vector> points) {
    graphics.beginPath();
    add(points);
  }

  /** Starts a path of closed loops. */
  void loops(List<List<Vector>> loops) {
    graphics.beginPath();
    for (List<Vector> loop : loops) {
      add(loop);
      graphics.closePath();
    }
  }

  private void add(List<Vector> points) {
    points.stream().limit(1).forEach(point -> graphics.moveTo(left(point), top(point)));
    points.stream().skip(1).forEach(point -> graphics.lineTo(left(point), top(point)));
  }

  void arrow(Vector from, Vector to) {
    Vector back =
        new Vector(from.x() - to.x(), from.y() - to.y(), 0).unit().times(view.metres(0.6 * em));
    Vector side = Vector.Z.cross(back).times(0.55);
    line(from, to);
    path(List.of(to.plus(back).plus(side), to, to.plus(back).minus(side)));
    graphics.stroke();
  }

  /** Filled and stroked, with a radius in px. */
  void disc(Vector centre, double radius) {
    graphics.fillOval(left(centre) - radius, top(centre) - radius, 2 * radius, 2 * radius);
    graphics.strokeOval(left(centre) - radius, top(centre) - radius, 2 * radius, 2 * radius);
  }

  /** About how wide a text is, in px. */
  double textWidth(String text) {
    return 0.53 * em * text.length();
  }

  void text(String text, Vector centre, int rgb) {
    fill(rgb, 1);
    graphics.fillText(text, left(centre), top(centre));
  }
}
