package panta.ui.editor;

import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import panta.render.tank.TankTheme;
import panta.render.tank.flat.Outline;
import panta.scene.document.Arrows;
import panta.scene.document.PartKind;
import panta.scene.document.ScenePart;
import panta.scene.document.Sketch;
import panta.scene.shape.Bounds;
import panta.scene.shape.Capsule;
import panta.sph.geometry.Box;
import panta.sph.geometry.Lattice;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Motion;

/** Draws a sketch: the tank, its grid, its walls and its parts. */
final class DrawingPainter {
  private static final int STEEL = 0x9AA5B1;
  private static final int PATH_POINTS = 240;

  /** From the bottom of the picture to its top. */
  private static final List<List<PartKind>> LAYERS =
      List.of(
          List.of(PartKind.FLUID, PartKind.SOLID),
          List.of(PartKind.OUTLET, PartKind.HEATER),
          List.of(PartKind.OBSTACLE, PartKind.FREE_BODY, PartKind.NOZZLE),
          List.of(PartKind.INSTRUMENT));

  /** By shape and region, for this picture and the last. */
  private Map<List<Shape>, List<List<Vector>>> outlines = new HashMap<>();

  private Map<List<Shape>, List<List<Vector>>> earlier = new HashMap<>();

  void paint(DrawingPen pen, Sketch sketch) {
    earlier = outlines;
    outlines = new HashMap<>();
    List<Vector> tank = corners(sketch.tank());
    pen.fill(pen.colours.page, 1);
    pen.graphics.fillRect(0, 0, pen.width(), pen.height());
    pen.fill(pen.colours.air, 1);
    pen.loops(List.of(tank));
    pen.graphics.fill();
    grid(pen, sketch.tank());
    for (List<PartKind> layer : LAYERS) {
      sketch.parts().stream()
          .filter(part -> layer.contains(part.kind()))
          .forEach(part -> paint(pen, sketch, part));
    }
    // What lies outside the tank takes no part in the run.
    Box picture = new Box(pen.view.point(0, pen.height()), pen.view.point(pen.width(), 0));
    pen.fill(pen.colours.page, 0.72);
    pen.loops(List.of(corners(picture), corners(Bounds.overlap(picture, flat(sketch.tank())))));
    pen.graphics.fill();
    DrawingWalls.paint(pen, sketch);
    sketch.parts().forEach(part -> annotate(pen, sketch, part));
  }

  void outlineSelected(DrawingPen pen, Sketch sketch, ScenePart part) {
    pen.stroke(pen.theme.accent(), part.kind() == PartKind.WALL ? 5 : 2);
    part.side().ifPresent(side -> DrawingWalls.trace(pen, sketch.tank(), side));
    pen.loops(outline(sketch, part));
    pen.graphics.stroke();
  }

  private static void grid(DrawingPen pen, Box tank) {
    double step = pen.view.gridStep();
    Box picture = new Box(pen.view.point(0, pen.height()), pen.view.point(pen.width(), 0));
    Box seen = Bounds.overlap(picture, flat(tank));
    pen.stroke(pen.colours.wall, 1);
    pen.graphics.setLineWidth(1);
    for (int axis = 0; axis < 2; axis++) {
      long last = (long) Math.floor(seen.max().get(axis) / step);
      for (long line = (long) Math.ceil(seen.min().get(axis) / step); line <= last; line++) {
        pen.graphics.setStroke(DrawingPen.colour(pen.colours.wall, line % 10 == 0 ? 0.26 : 0.09));
        if (axis == 0) {
          double left = Math.floor(pen.view.left(line * step)) + 0.5;
          pen.graphics.strokeLine(left, pen.top(seen.min()), left, pen.top(seen.max()));
        } else {
          double top = Math.floor(pen.view.top(line * step)) + 0.5;
          pen.graphics.strokeLine(pen.left(seen.min()), top, pen.left(seen.max()), top);
        }
      }
    }
  }

  private void paint(DrawingPen pen, Sketch sketch, ScenePart part) {
    int colour = part.colour();
    pen.fill(colour, part.kind() == PartKind.FLUID ? 0.82 : 1);
    pen.stroke(pen.colours.rim(colour), part.kind() == PartKind.FLUID ? 1 : 1.6);
    if (part.kind() == PartKind.OUTLET || part.kind() == PartKind.HEATER) {
      colour = part.kind() == PartKind.OUTLET ? pen.colours.ink : TankTheme.heat(100);
      pen.fill(colour, 0.16);
      pen.stroke(colour, 1.4, 6, 4);
    } else if (part.body() instanceof Body.Obstacle obstacle) {
      Double temperature = obstacle.surface().temperature();
      if (temperature != null) {
        pen.stroke(TankTheme.heat(temperature), 3);
      }
    } else if (part.kind() == PartKind.NOZZLE) {
      pen.fill(STEEL, 1);
      pen.stroke(pen.colours.rim(STEEL), 1.6);
    } else if (part.shape() instanceof Capsule ends && part.kind() == PartKind.INSTRUMENT) {
      pen.fill(pen.colours.page, 1);
      pen.stroke(pen.colours.accent, 2);
      pen.line(ends.from(), ends.to());
      pen.disc(ends.from(), 0.3 * pen.em);
      pen.disc(ends.to(), 0.3 * pen.em);
      return;
    }
    pen.loops(outline(sketch, part));
    pen.graphics.fill();
    pen.graphics.stroke();
  }

  /** A part's name, its arrow, and the path that it will take. */
  private static void annotate(DrawingPen pen, Sketch sketch, ScenePart part) {
    Shape shape = part.shape();
    if (shape == null) {
      return;
    }
    Vector middle = shape.bounds().center();
    Motion motion =
        part.body() instanceof Body.Obstacle obstacle
            ? obstacle.motion()
            : part.body() instanceof Body.Nozzle nozzle ? nozzle.motion() : Motion.STILL;
    if (motion != Motion.STILL) {
      pen.stroke(pen.colours.ink, 1.2, 3, 3);
      pen.path(
          IntStream.rangeClosed(0, PATH_POINTS)
              .mapToObj(step -> middle.plus(motion.offset(sketch.duration() * step / PATH_POINTS)))
              .takeWhile(at -> Picking.apart(at, middle) < sketch.tank().size().length())
              .toList());
      pen.graphics.stroke();
    }
    Optional<Vector> tip = Arrows.tip(sketch, part);
    pen.stroke(part.kind() == PartKind.NOZZLE ? part.colour() : pen.colours.ink, 2.5);
    tip.ifPresent(end -> pen.arrow(middle, end));
    String title = PartTitles.name(part);
    Vector half = Vector.X.times(pen.view.metres(pen.textWidth(title) / 2));
    Shape section = Picking.section(shape, sketch);
    boolean fits =
        Stream.of(middle, middle.plus(half), middle.minus(half))
            .map(at -> new Vector(at.x(), at.y(), 0))
            .allMatch(at -> section.distance(at) < -pen.view.metres(0.3 * pen.em));
    if (fits && tip.isEmpty()) {
      boolean clear = part.kind() == PartKind.OUTLET || part.kind() == PartKind.HEATER;
      boolean light = DrawingPen.colour(part.colour(), 1).grayscale().getRed() > 0.52;
      pen.text(title, middle, clear ? pen.colours.ink : light ? 0x1F2933 : 0xFFFFFF);
    }
  }

  private List<List<Vector>> outline(Sketch sketch, ScenePart part) {
    Shape shape = part.shape();
    if (shape == null) {
      return List.of();
    } else if (part.body() instanceof Body.Nozzle nozzle) {
      Vector flow = new Vector(nozzle.velocity().x(), nozzle.velocity().y(), 0);
      Vector back =
          (flow.length() == 0 ? Vector.Y : flow.unit().times(-1)).times(nozzle.diameter());
      Vector side = Vector.Z.cross(back).times(0.5);
      Vector rear = nozzle.center().plus(back.times(0.7));
      return List.of(
          List.of(
              nozzle.center().plus(side),
              rear.plus(side.times(1.35)),
              rear.minus(side.times(1.35)),
              nozzle.center().minus(side)));
    } else if (shape instanceof Capsule ends && part.kind() == PartKind.INSTRUMENT) {
      return List.of(List.of(ends.from(), ends.to()));
    } else if (shape instanceof Box box) {
      return List.of(corners(box));
    }
    Box tank = flat(sketch.tank());
    Box near = new Box(tank.min().minus(tank.size()), tank.max().plus(tank.size()));
    Box region = Bounds.overlap(flat(shape.bounds()), near);
    return outlines.computeIfAbsent(
        List.of(shape, region),
        key ->
            earlier.containsKey(key)
                ? earlier.get(key)
                : trace(Picking.section(shape, sketch), region));
  }

  private static List<List<Vector>> trace(Shape section, Box region) {
    List<List<Vector>> loops = new ArrayList<>();
    if (region.size().x() > 0 && region.size().y() > 0) {
      double[] point = new double[6];
      PathIterator path = Outline.of(section, region).getPathIterator(null);
      for (; !path.isDone(); path.next()) {
        int kind = path.currentSegment(point);
        if (kind == PathIterator.SEG_MOVETO) {
          loops.add(new ArrayList<>());
        }
        if (kind != PathIterator.SEG_CLOSE) {
          loops.get(loops.size() - 1).add(new Vector(point[0], point[1], 0));
        }
      }
    }
    return loops;
  }

  private static Box flat(Box box) {
    return Lattice.bounds(box, 2);
  }

  private static List<Vector> corners(Box box) {
    return List.of(
        box.min(),
        new Vector(box.max().x(), box.min().y(), 0),
        box.max(),
        new Vector(box.min().x(), box.max().y(), 0));
  }
}
