package panta.ui.instrument;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import panta.measure.FieldSampler;
import panta.measure.Instrument;
import panta.render.tank.Projection;
import panta.render.tank.StyledFrame;
import panta.render.tank.overlay.GridLines;
import panta.sph.BodyState;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;
import panta.text.Numbers;

/** Where instruments stand, and where they may go. Places are in m. */
final class TankPlaces {
  /** A line that is this near to an axis, as a slope, is taken to be meant along it. */
  private static final double STRAIGHT = 0.07;

  private TankPlaces() {}

  /** A probe's point or a line's two ends; none for a gauge. */
  static List<Vector> of(Instrument instrument) {
    if (instrument instanceof Instrument.Line line) {
      return List.of(line.from(), line.to());
    }
    return instrument instanceof Instrument.Probe probe ? List.of(probe.at()) : List.of();
  }

  /** The same instrument at other places. */
  static Instrument with(Instrument instrument, List<Vector> places) {
    String name = instrument.name();
    if (instrument instanceof Instrument.FlowMeter) {
      return new Instrument.FlowMeter(name, places.get(0), places.get(1));
    }
    if (instrument instanceof Instrument.ProfileLine) {
      return new Instrument.ProfileLine(name, places.get(0), places.get(1));
    }
    return instrument instanceof Instrument.Probe
        ? new Instrument.Probe(name, places.get(0))
        : instrument;
  }

  /** How far a key moves an instrument: a round length, of about a hundredth of the tank. */
  static double keyStep(World world) {
    return GridLines.step(world.domain().box()) / 10;
  }

  /** The place in one box that is like a place in another. */
  static Vector stretched(Vector point, Box from, Box to) {
    return inside(
        each(
            axis ->
                from.size().get(axis) == 0
                    ? point.get(axis)
                    : to.min().get(axis)
                        + (point.get(axis) - from.min().get(axis))
                            / from.size().get(axis)
                            * to.size().get(axis)),
        to);
  }

  /** The like place in a world's 2D or 3D twin. A flat place goes half way back. */
  static Vector inTwin(Vector point, World from, World twin) {
    Box tank = twin.domain().box();
    Vector like = stretched(point, from.domain().box(), tank);
    return new Vector(like.x(), like.y(), twin.dimensions() == 2 ? 0 : tank.center().z());
  }

  /** The nearest place in the tank that has few digits. */
  static Vector tidy(Vector point, World world) {
    double step = Math.pow(10, Math.floor(Math.log10(keyStep(world) / 5)));
    Vector round = each(axis -> Numbers.round(step * Math.rint(point.get(axis) / step), 10));
    return inside(
        new Vector(round.x(), round.y(), world.dimensions() == 2 ? 0 : round.z()),
        world.domain().box());
  }

  /** The nearest crossing of the grid, along each axis on which that is close. */
  static Vector onGrid(Vector point, World world) {
    double step = GridLines.step(world.domain().box());
    return each(
        axis -> {
          double line = step * Math.rint(point.get(axis) / step);
          return axis < 2 && Math.abs(line - point.get(axis)) < 0.15 * step
              ? line
              : point.get(axis);
        });
  }

  /** A line's end, put level with its other end along each axis on which it nearly is. */
  static Vector straightened(Vector end, Vector other) {
    double near = STRAIGHT * end.minus(other).length();
    return each(axis -> (Math.abs(end.get(axis) - other.get(axis)) < near ? other : end).get(axis));
  }

  /** Places moved together, as far as the tank lets all of them go. */
  static List<Vector> shifted(List<Vector> places, Vector shift, World world) {
    Box tank = world.domain().box();
    Box taken = Box.around(places, Vector.ZERO);
    Vector allowed = shift.max(tank.min().minus(taken.min())).min(tank.max().minus(taken.max()));
    return places.stream().map(place -> tidy(place.plus(allowed), world)).toList();
  }

  /**
   * The ends of a line through a point, from one solid to the next: upright or level, whichever
   * better crosses the passage and the flow. What moves right or down counts as positive.
   */
  static List<Vector> across(Frame frame, Vector point) {
    Vector flow = new FieldSampler(frame).velocity(point).orElse(Vector.ZERO).unit();
    Function<Vector, List<Vector>> ends =
        way -> List.of(reach(frame, point, way.times(-1)), reach(frame, point, way));
    ToDoubleFunction<Vector> cost =
        way ->
            frame.world().domain().periodic().contains(Vector.AXES.indexOf(way))
                ? Double.POSITIVE_INFINITY
                : ends.apply(way).get(1).minus(ends.apply(way).get(0)).length()
                    * (1 + Math.pow(flow.dot(way), 2));
    return ends.apply(
        cost.applyAsDouble(Vector.X) < 0.75 * cost.applyAsDouble(Vector.Y) ? Vector.X : Vector.Y);
  }

  private static Vector reach(Frame frame, Vector start, Vector way) {
    World world = frame.world();
    Vector step = way.times(world.spacing() / 4);
    Vector end = start.plus(step.times(4));
    while (world.domain().box().distance(end) < 0 && !inFixedSolid(frame, end)) {
      end = end.plus(step);
    }
    return tidy(end, world);
  }

  private static boolean inFixedSolid(Frame frame, Vector point) {
    return frame.bodies().stream()
        .anyMatch(state -> state.body() instanceof Body.Obstacle && depth(state, point) <= 0);
  }

  /** The signed distance from a solid body; infinite from any other. */
  private static double depth(BodyState state, Vector point) {
    Pose pose = state.pose();
    Shape shape =
        state.body() instanceof Body.Rigid rigid
            ? rigid.shape()
            : state.body() instanceof Body.Obstacle obstacle ? obstacle.shape() : null;
    return pose == null || shape == null
        ? Double.POSITIVE_INFINITY
        : shape.distance(pose.toLocal(point));
  }

  /** The bodies that a gauge can go on, free ones first and obstacles next. */
  static List<String> bodies(World world) {
    return world.bodies().stream()
        .filter(
            body ->
                !(body instanceof Body.Outlet)
                    && !(body instanceof Body.Rigid rigid && rigid.kind() == Body.Rigid.Kind.TOOL))
        .sorted(
            Comparator.comparingInt(
                body -> body instanceof Body.Rigid ? 0 : body instanceof Body.Obstacle ? 1 : 2))
        .map(Body::name)
        .toList();
  }

  /** The body at a pixel, or else the nearest. A solid is seen through the material. */
  static Optional<String> bodyAt(StyledFrame styled, double x, double y) {
    Frame frame = styled.frame();
    Projection projection = styled.projection();
    List<String> bodies = bodies(frame.world());
    Map<String, Double> misses = new LinkedHashMap<>();
    for (BodyState state : frame.bodies()) {
      if (state.pose() != null) {
        double miss =
            depth(state, projection.toTank(x, y, state.position())) * projection.pixelsPerMetre();
        misses.put(state.name(), miss - 8);
      }
    }
    for (int particle = 0; particle < frame.size(); particle++) {
      Vector at = projection.toPicture(frame.position(particle));
      misses.merge(
          frame.bodies().get(frame.bodyIndex(particle)).name(),
          Math.hypot(at.x() - x, at.y() - y),
          Math::min);
    }
    return misses.entrySet().stream()
        .filter(miss -> bodies.contains(miss.getKey()))
        .min(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** A particle near the middle of the material, or else the middle of the tank. */
  static Vector inMaterial(Frame frame) {
    List<Vector> places = IntStream.range(0, frame.size()).mapToObj(frame::position).toList();
    Vector middle = Box.around(places, frame.world().domain().box().center()).center();
    Vector nearest =
        places.stream()
            .min(Comparator.comparingDouble(place -> place.minus(middle).length()))
            .orElse(middle);
    return tidy(
        nearest.minus(middle).length() < frame.world().spacing() ? middle : nearest, frame.world());
  }

  private static Vector inside(Vector point, Box box) {
    return point.max(box.min()).min(box.max());
  }

  private static Vector each(IntToDoubleFunction part) {
    return new Vector(part.applyAsDouble(0), part.applyAsDouble(1), part.applyAsDouble(2));
  }
}
