package panta.ui.editor;

import java.util.ArrayList;
import java.util.List;
import panta.render.tank.TankTheme;
import panta.scene.document.Sketch;
import panta.scene.document.WallKind;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.Domain;
import panta.sph.world.Wall;
import panta.text.Numbers;
import panta.ui.common.Texts;

/** Draws the four sides of a tank, each as what it is, and the way that gravity points. */
final class DrawingWalls {
  private static final Texts TEXTS = Texts.of(DrawingWalls.class);

  private DrawingWalls() {}

  static void paint(DrawingPen pen, Sketch sketch) {
    Box tank = sketch.tank();
    for (Domain.Side side : List.of(Domain.Side.values()).subList(0, 4)) {
      Wall wall = sketch.domain().wall(side);
      WallKind kind = WallKind.of(sketch.domain(), side);
      Double temperature = wall.temperature();
      int colour = temperature == null ? pen.colours.wall : TankTheme.heat(temperature);
      switch (kind) {
        case STICKY -> pen.stroke(colour, 5);
        case SLIPPERY -> pen.stroke(colour, 2);
        case MIRROR -> pen.stroke(colour, 2, 16, 4, 3, 4);
        case WRAPS -> pen.stroke(colour, 2, 5, 5);
      }
      trace(pen, tank, side);
      List<String> words = new ArrayList<>();
      if (kind != WallKind.STICKY) {
        words.add(PartTitles.of(kind));
      }
      if (temperature != null) {
        words.add(Numbers.display(temperature, 3) + " °C");
      }
      double speed = wall.velocity().get(1 - side.axis());
      if (speed != 0) {
        // The words of an upright wall are turned, so that this arrow then points up.
        words.add(Numbers.display(Math.abs(speed), 3) + (speed > 0 ? " m/s →" : " m/s ←"));
      }
      label(pen, tank, side, String.join(", ", words));
    }
    if (Math.hypot(sketch.gravity().x(), sketch.gravity().y()) > 0) {
      Vector way = new Vector(sketch.gravity().x(), sketch.gravity().y(), 0).unit();
      Vector half = way.times(pen.view.metres(0.9 * pen.em));
      Vector at = pen.view.point(pen.width() - 1.7 * pen.em, 1.7 * pen.em);
      pen.stroke(pen.theme.muted(), 1.6);
      pen.arrow(at.minus(half), at.plus(half));
      Vector beside = at.minus(Vector.X.times(pen.view.metres(3 * pen.em)));
      pen.text(TEXTS.get("field.gravity"), beside, pen.theme.muted());
    }
  }

  /** Strokes one side, just outside the tank. */
  static void trace(DrawingPen pen, Box tank, Domain.Side side) {
    if (side.axis() < 2) {
      double out = pen.view.metres(pen.graphics.getLineWidth() / 2);
      Vector along = Vector.AXES.get(1 - side.axis());
      Vector half = along.times(tank.size().dot(along) / 2 + 2 * out);
      pen.line(beside(tank, side, out).minus(half), beside(tank, side, out).plus(half));
    }
  }

  private static void label(DrawingPen pen, Box tank, Domain.Side side, String words) {
    Vector at = beside(tank, side, pen.view.metres(1.05 * pen.em));
    pen.graphics.save();
    pen.graphics.translate(pen.left(at), pen.top(at));
    pen.graphics.rotate(side.axis() == 0 ? -90 : 0);
    pen.fill(pen.theme.muted(), 1);
    pen.graphics.fillText(words, 0, 0);
    pen.graphics.restore();
  }

  /** Some way out, in m, from the middle of a side. */
  private static Vector beside(Box tank, Domain.Side side, double out) {
    double reach = (tank.size().get(side.axis()) / 2 + out) * (side.high() ? 1 : -1);
    return tank.center().plus(Vector.AXES.get(side.axis()).times(reach));
  }
}
