package panta.render.tank.overlay;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import panta.measure.FieldSampler;
import panta.render.tank.Aid;
import panta.render.tank.StyledFrame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/**
 * Velocity arrows and streamlines. In 3D they lie in the section on show, and leave out the
 * velocity across it.
 */
final class FlowMarks {
  /** Between arrows, and between streamlines, in thin lines. */
  private static final double GAP = 24;

  /** Slower than this share of the top speed, the material counts as standing still. */
  private static final double STILL = 0.002;

  private static final int MOST_STEPS = 400;

  private final Pen pen;
  private final FieldSampler sampler;
  private final Box tank;
  private final double topSpeed;

  /** In m. */
  private final double gap;

  private FlowMarks(Pen pen) {
    this.pen = pen;
    StyledFrame styled = pen.styled();
    sampler = new FieldSampler(styled.frame());
    tank = styled.frame().world().domain().box();
    topSpeed = styled.topSpeed();
    gap =
        Math.max(
            GAP * pen.line() / styled.projection().pixelsPerMetre(),
            Math.max(tank.size().x(), tank.size().y()) / 40);
  }

  static void draw(Pen pen) {
    Set<Aid> aids = pen.styled().style().aids();
    if (aids.contains(Aid.STREAMLINES)) {
      new FlowMarks(pen).streamlines();
    }
    if (aids.contains(Aid.ARROWS)) {
      new FlowMarks(pen).arrows();
    }
  }

  private List<Vector> lattice() {
    int columns = (int) Math.max(1, tank.size().x() / gap);
    int rows = (int) Math.max(1, tank.size().y() / gap);
    List<Vector> points = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        points.add(
            new Vector(
                tank.min().x() + (column + 0.5) * tank.size().x() / columns,
                tank.min().y() + (row + 0.5) * tank.size().y() / rows,
                pen.styled().projection().section()));
      }
    }
    return points;
  }

  private Optional<Vector> velocity(Vector point) {
    boolean inside = tank.distance(point) <= 1e-9;
    return (inside ? sampler.velocity(point) : Optional.<Vector>empty())
        .map(velocity -> new Vector(velocity.x(), velocity.y(), 0))
        .filter(velocity -> velocity.length() > STILL * topSpeed);
  }

  private void arrows() {
    double longest = 1.6 * gap;
    Path2D path = new Path2D.Double();
    for (Vector point : lattice()) {
      velocity(point)
          .ifPresent(
              velocity -> {
                Vector half = velocity.times(longest / topSpeed / 2);
                path.append(
                    Pen.arrow(pen.between(point.minus(half), point.plus(half)), 5 * pen.line()),
                    false);
              });
    }
    double length = longest * pen.styled().projection().pixelsPerMetre();
    Vector corner =
        pen.at(new Vector(tank.min().x(), tank.max().y(), pen.styled().projection().section()));
    double x = corner.x() + 8 * pen.line();
    double y = corner.y() + 14 * pen.line();
    pen.stroke(path, pen.theme().ink, 1.1);
    if (pen.styled().style().labelled()) {
      String key = Labels.number(topSpeed) + " m/s";
      pen.stroke(
          Pen.arrow(new Line2D.Double(x, y, x + length, y), 5 * pen.line()), pen.theme().ink, 1.6);
      double width = pen.graphics().getFontMetrics().stringWidth(key);
      pen.label(key, x + length + width / 2 + 7 * pen.line(), y, pen.theme().ink);
    }
  }

  /** A line starts in each square that none has crossed, and ends where it nears another. */
  private void streamlines() {
    Map<List<Long>, Integer> owners = new HashMap<>();
    Path2D path = new Path2D.Double();
    int number = 0;
    for (Vector seed : lattice()) {
      if (!owners.containsKey(square(seed)) && velocity(seed).isPresent()) {
        List<Vector> line = follow(seed, 1, ++number, owners);
        if (line.size() < 8 || line.get(line.size() - 1).minus(seed).length() > gap) {
          List<Vector> back = follow(seed, -1, number, owners);
          Collections.reverse(back);
          line.addAll(0, back.subList(0, back.size() - 1));
        }
        if (line.size() > 4) {
          path.append(pen.through(line), false);
          int middle = line.size() / 2;
          path.append(
              Pen.arrow(pen.between(line.get(middle), line.get(middle + 1)), 5 * pen.line()),
              false);
        }
      }
    }
    pen.stroke(path, pen.theme().ink, 0.9);
  }

  /** By the midpoint rule, with the flow (1) or against it (−1). A closed line ends on its seed. */
  private List<Vector> follow(Vector seed, int way, int number, Map<List<Long>, Integer> owners) {
    double step = way * gap / 3;
    List<Vector> line = new ArrayList<>(List.of(seed));
    Vector before = Vector.ZERO;
    Map<List<Long>, Integer> entered = new HashMap<>();
    while (line.size() < MOST_STEPS) {
      Vector at = line.get(line.size() - 1);
      Vector direction =
          velocity(at)
              .flatMap(first -> velocity(at.plus(first.unit().times(step / 2))))
              .map(Vector::unit)
              .orElse(null);
      if (owners.computeIfAbsent(square(at), square -> number) != number
          || direction == null
          || direction.dot(before) < 0) {
        break;
      }
      if (line.size() > 4 && at.minus(seed).length() < Math.abs(step)) {
        line.add(seed);
        break;
      }
      if (line.size() - entered.computeIfAbsent(square(at), square -> line.size()) > 6) {
        break;
      }
      before = direction;
      line.add(at.plus(direction.times(step)));
    }
    return line;
  }

  private List<Long> square(Vector point) {
    return List.of(Math.round(2 * point.x() / gap), Math.round(2 * point.y() / gap));
  }
}
