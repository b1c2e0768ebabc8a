package panta.ui.editor;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import org.jspecify.annotations.Nullable;
import panta.render.RoundNumbers;
import panta.scene.build.ThinPlaces;
import panta.scene.document.PartHandle;
import panta.sph.geometry.Vector;
import panta.text.Numbers;

/** Draws what lies over a sketch: handles, rulers, warnings and the polygon being drawn. */
record DrawingMarks(DrawingPen pen) {
  private static final int WARNING = 0xD29922;

  /** The rulers' thickness, in em. */
  private static final double RULER = 1.7;

  void handles(List<PartHandle> handles) {
    double size = 0.33 * pen.em;
    int accent = pen.theme.accent();
    for (PartHandle handle : handles) {
      pen.stroke(accent, 1.5);
      pen.fill(pen.colours.page, 1);
      double left = pen.left(handle.at());
      double top = pen.top(handle.at());
      switch (handle.role()) {
        case SIZE -> {
          pen.graphics.fillRect(left - size, top - size, 2 * size, 2 * size);
          pen.graphics.strokeRect(left - size, top - size, 2 * size, 2 * size);
        }
        case NEW_CORNER -> pen.disc(handle.at(), 0.7 * size);
        case ARROW -> {
          pen.fill(accent, 0.15);
          pen.disc(handle.at(), 1.6 * size);
        }
        case TURN -> {
          pen.disc(handle.at(), 2 * size);
          pen.text("↻", handle.at(), accent);
        }
      }
    }
  }

  /** The corners of a polygon so far, and the point that a click would give. */
  void pencil(List<Vector> corners, @Nullable Vector next) {
    List<Vector> points = new ArrayList<>(corners);
    if (next != null) {
      points.add(next);
    }
    pen.stroke(pen.theme.accent(), 1.6);
    pen.fill(pen.theme.accent(), 0.15);
    pen.path(points);
    pen.graphics.fill();
    pen.graphics.stroke();
    pen.fill(pen.colours.page, 1);
    corners.stream().limit(1).forEach(first -> pen.disc(first, 0.45 * pen.em));
    points.forEach(point -> pen.disc(point, 0.2 * pen.em));
  }

  void thinPlaces(List<ThinPlaces.ThinPlace> places) {
    pen.stroke(WARNING, 2.5);
    pen.fill(WARNING, 0.2);
    places.forEach(place -> pen.disc(place.middle(), 1.1 * pen.em));
  }

  /** A few words beside the pointer. */
  void caption(String words, Vector pointer) {
    double width = pen.textWidth(words) + pen.em;
    double left = Math.min(pen.left(pointer) + pen.em, pen.width() - width);
    double top = Math.max(0, Math.min(pen.top(pointer) + pen.em, pen.height() - 3.5 * pen.em));
    pen.fill(pen.colours.ink, 0.88);
    pen.graphics.fillRoundRect(left, top, width, 1.6 * pen.em, 0.6 * pen.em, 0.6 * pen.em);
    pen.fill(pen.colours.page, 1);
    pen.graphics.fillText(words, left + width / 2, top + 0.8 * pen.em);
  }

  /** Along the left and the bottom of the picture, with a mark at the pointer. */
  void rulers(@Nullable Vector pointer) {
    GraphicsContext graphics = pen.graphics;
    double thick = RULER * pen.em;
    double bottom = pen.height() - thick;
    pen.fill(pen.colours.page, 0.92);
    graphics.fillRect(0, 0, thick, pen.height());
    graphics.fillRect(0, bottom, pen.width(), thick);
    double step = RoundNumbers.atLeast(pen.view.metres(4.5 * pen.em));
    Vector low = pen.view.point(thick + pen.em, bottom - pen.em);
    Vector high = pen.view.point(pen.width() - pen.em, pen.em);
    pen.stroke(pen.theme.muted(), 1);
    pen.fill(pen.theme.muted(), 1);
    for (int axis = 0; axis < 2; axis++) {
      for (long tick = (long) Math.ceil(low.get(axis) / step);
          tick * step < high.get(axis);
          tick++) {
        graphics.save();
        graphics.translate(
            axis == 0 ? pen.view.left(tick * step) : thick,
            axis == 0 ? bottom : pen.view.top(tick * step));
        graphics.rotate(axis == 0 ? 0 : -90);
        double outward = axis == 0 ? pen.em : -pen.em;
        graphics.strokeLine(0, 0, 0, 0.35 * outward);
        graphics.fillText(Numbers.display(tick * step, 6), 0, outward);
        graphics.restore();
      }
    }
    graphics.fillText("m", thick / 2, bottom + pen.em);
    if (pointer != null) {
      pen.stroke(pen.theme.accent(), 2);
      graphics.strokeLine(pen.left(pointer), bottom, pen.left(pointer), bottom + 0.5 * pen.em);
      graphics.strokeLine(thick, pen.top(pointer), thick - 0.5 * pen.em, pen.top(pointer));
    }
  }
}
