package panta.ui.editor;

import panta.render.RoundNumbers;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/**
 * Which part of a scene the drawing shows.
 *
 * @param scale in px/m
 * @param originX where x = 0 is, in px from the left
 * @param originY where y = 0 is, in px from the top
 */
record DrawingScale(double scale, double originX, double originY) {
  /** The least distance between lines of the grid, in px. */
  private static final double GRID = 7;

  /** The whole of a tank, in the middle of a picture and with a margin in px. */
  static DrawingScale fitting(Box tank, double width, double height, double margin) {
    double scale =
        Math.min(
            Math.max(width - 2 * margin, 20) / tank.size().x(),
            Math.max(height - 2 * margin, 20) / tank.size().y());
    return new DrawingScale(
        scale, width / 2 - tank.center().x() * scale, height / 2 + tank.center().y() * scale);
  }

  double left(double x) {
    return originX + x * scale;
  }

  double top(double y) {
    return originY - y * scale;
  }

  /** The point of the scene at a place in the picture. */
  Vector point(double left, double top) {
    return new Vector((left - originX) / scale, (originY - top) / scale, 0);
  }

  /** Some px, in m. */
  double metres(double pixels) {
    return pixels / scale;
  }

  /** The round distance between lines of the grid, in m. */
  double gridStep() {
    return RoundNumbers.atLeast(metres(GRID));
  }

  DrawingScale panned(double right, double down) {
    return new DrawingScale(scale, originX + right, originY + down);
  }

  /** Larger by a factor, about a place in the picture. */
  DrawingScale zoomed(double factor, double left, double top) {
    return new DrawingScale(
        scale * factor, left + (originX - left) * factor, top + (originY - top) * factor);
  }
}
