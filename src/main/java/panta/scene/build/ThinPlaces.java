package panta.scene.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import panta.scene.Scene;
import panta.scene.shape.Bounds;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.surface.NarrowGaps;
import panta.sph.world.Body;
import panta.sph.world.Domain;
import panta.sph.world.World;
import panta.text.Numbers;
import panta.text.Suggestions;

/**
 * Finds, before a run, the walls and gaps of a world that are too thin for its spacing. From points
 * all over each obstacle it walks straight in and straight out, to the face opposite.
 */
public final class ThinPlaces {
  /** In spacings: through a thinner wall, particles feel those on its other side. */
  private static final double WALL = 2;

  /** Two faces make a wall or a gap, and not a wedge, if their normals are this opposed. */
  private static final double FACING = -0.98;

  /** In radians: faces at a smaller angle than this do not close in on each other. */
  private static final double PARALLEL = 0.05;

  /** The stride of a walk, in spacings. */
  private static final double STRIDE = 0.1;

  /** The most points that are walked from. A larger surface is sampled more thinly. */
  private static final double MOST_POINTS = 20_000;

  /** What is too thin. */
  public enum Kind {
    WALL,
    GAP
  }

  /**
   * The thinnest place of one kind at one obstacle.
   *
   * @param width in m
   */
  public record ThinPlace(Kind kind, String obstacle, Vector middle, double width) {
    /** The coarsest spacing that resolves it, in m. */
    public double spacingNeeded() {
      return width / (kind == Kind.WALL ? WALL : NarrowGaps.RESOLVED);
    }

    /** What is wrong with it at a spacing in m, as a sentence. */
    public String describe(double spacing) {
      String form =
          kind == Kind.WALL
              ? "%s is %s m thick, which is only %s spacings, so material may feel what is behind it."
              : "A gap in or beside %s is %s m wide, which is only %s spacings, so the flow through it will be wrong.";
      return form.formatted(
          Suggestions.quote(obstacle),
          Numbers.format(width, 2),
          Numbers.format(width / spacing, 2));
    }
  }

  private final World world;
  private final double spacing;
  private final List<Body.Obstacle> obstacles = new ArrayList<>();
  private final Map<List<Object>, ThinPlace> thinnest = new HashMap<>();

  private ThinPlaces(World world) {
    this.world = world;
    spacing = world.spacing();
    for (Body body : world.bodies()) {
      if (body instanceof Body.Obstacle obstacle && !obstacle.cuts()) {
        obstacles.add(obstacle);
      }
    }
  }

  /** With the one that needs the finest spacing first. Obstacles are taken where they start. */
  public static List<ThinPlace> of(World world) {
    ThinPlaces places = new ThinPlaces(world);
    for (Body.Obstacle obstacle : places.obstacles) {
      Box region = Bounds.overlap(obstacle.shape().bounds(), world.domain().box());
      double size = region.size().length();
      double points = MOST_POINTS / places.obstacles.size();
      double cell = world.dimensions() == 2 ? 4 * size / points : 2 * size / Math.sqrt(points);
      places.search(obstacle, region.center(), size / 2, Math.max(cell, world.spacing()) / 2);
    }
    return places.thinnest.values().stream()
        .sorted(
            Comparator.comparingDouble(ThinPlace::spacingNeeded).thenComparing(ThinPlace::obstacle))
        .toList();
  }

  /**
   * The coarsest round spacing, in m, at which a world has no thin place. Empty if the world would
   * have too many particles there.
   */
  public static Optional<Double> spacingThatWillDo(World world) {
    World finer = world;
    for (List<ThinPlace> places = of(world); !places.isEmpty(); places = of(finer)) {
      double most = Math.min(places.get(0).spacingNeeded() * 1.001, finer.spacing() * 0.99);
      finer = Spacings.with(world, Spacings.roundDown(world, most));
      if (!new LayoutChecks(finer).pass()) {
        return Optional.empty();
      }
    }
    return Optional.of(finer.spacing());
  }

  /** A world's worst place and a spacing that will do, as sentences; empty if it has none. */
  public static Optional<String> warning(World world) {
    return of(world).stream()
        .findFirst()
        .map(
            worst ->
                worst.describe(world.spacing())
                    + spacingThatWillDo(world)
                        .map(spacing -> " A spacing of " + Numbers.format(spacing) + " m will do.")
                        .orElse(" Make it wider."));
  }

  /** All that is doubtful before a scene runs: its file's warnings, and its worst thin place. */
  public static List<String> withWarningsOf(Scene scene) {
    return Stream.concat(scene.warnings().stream(), warning(scene.world()).stream()).toList();
  }

  /** Halves a square or a cube, as long as the obstacle's surface may pass through it. */
  private void search(Body.Obstacle obstacle, Vector centre, double half, double smallest) {
    Shape shape = obstacle.shape();
    int dimensions = world.dimensions();
    if (Math.abs(shape.distance(centre)) > half * Math.sqrt(dimensions)) {
      return;
    }
    if (half > smallest) {
      for (int corner = 0; corner < 1 << dimensions; corner++) {
        double z = dimensions == 2 ? 0 : (corner >> 2) - 0.5;
        Vector way = new Vector((corner & 1) - 0.5, (corner >> 1 & 1) - 0.5, z);
        search(obstacle, centre.plus(way.times(half)), half / 2, smallest);
      }
      return;
    }
    Vector foot = onSurface(shape, centre);
    if (Math.abs(solid(foot)) < 1e-3 * spacing && !shut(shape, foot)) {
      Vector outward = normal(shape::distance, foot);
      walk(Kind.GAP, obstacle, foot, outward);
      walk(Kind.WALL, obstacle, foot, outward.times(-1));
    }
  }

  private Vector onSurface(Shape shape, Vector point) {
    Vector foot = point;
    for (int round = 0; round < 2; round++) {
      foot = foot.minus(normal(shape::distance, foot).times(shape.distance(foot)));
    }
    return foot;
  }

  /** Whether something solid lies against a shape at a point of its surface. */
  private boolean shut(Shape shape, Vector foot) {
    return solid(foot.plus(normal(shape::distance, foot).times(NarrowGaps.SHUT * spacing))) <= 0;
  }

  /**
   * Beside the place where a round thing touches a wall is a crevice, which leads nowhere. At a
   * width w and an angle θ between its faces, that place is 2w/θ away.
   */
  private boolean crevice(Shape shape, Vector foot, Vector far) {
    Vector opening = normal(shape::distance, foot).plus(normal(this::solid, far));
    double angle = opening.length();
    double away = 2 * far.minus(foot).length() / angle;
    return angle > PARALLEL
        && shut(shape, onSurface(shape, foot.minus(opening.unit().times(away))));
  }

  private void walk(Kind kind, Body.Obstacle obstacle, Vector foot, Vector way) {
    double sign = kind == Kind.GAP ? 1 : -1;
    double limit = (kind == Kind.GAP ? NarrowGaps.NARROW : 0.99 * WALL) * spacing;
    double walked = 2e-3 * spacing;
    double clear = sign * solid(foot.plus(way.times(walked)));
    while (clear > 0 && walked < limit) {
      walked += Math.max(clear, STRIDE * spacing);
      clear = sign * solid(foot.plus(way.times(walked)));
    }
    double width = walked + clear;
    Vector far = foot.plus(way.times(width));
    Vector beyond = far.plus(way.times(NarrowGaps.SHUT * spacing));
    if (clear <= 0
        && width < limit
        && width > 5e-3 * spacing
        && sign * normal(this::solid, far).dot(way) < FACING
        && (kind == Kind.WALL
            ? solid(beyond) > 0
            : lasts(foot, far) && !crevice(obstacle.shape(), foot, far))) {
      thinnest.merge(
          List.of(kind, obstacle.name()),
          new ThinPlace(kind, obstacle.name(), foot.plus(far).times(0.5), width),
          (old, found) -> found.width() < 0.999 * old.width() ? found : old);
    }
  }

  /** A gap that opens or closes, as under a plunger, is no channel. */
  private boolean lasts(Vector foot, Vector far) {
    for (Body.Obstacle obstacle : obstacles) {
      Shape shape = obstacle.shape();
      if (Math.min(shape.distance(foot), shape.distance(far)) < STRIDE * spacing) {
        Vector middle = foot.plus(far).times(0.5);
        for (int moment = 1; moment <= 7; moment++) {
          double time = world.duration() * moment / 7;
          Vector then = obstacle.poseAt(time, world.dimensions()).toLocal(middle);
          if (Math.abs(shape.distance(then) - shape.distance(middle)) > spacing) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The signed distance to the obstacles and the tank's walls together. */
  private double solid(Vector point) {
    Domain domain = world.domain();
    double distance = Double.POSITIVE_INFINITY;
    double[] at = {point.x(), point.y(), point.z()};
    for (int axis = 0; axis < world.dimensions(); axis++) {
      double low = domain.box().min().get(axis);
      double high = domain.box().max().get(axis);
      if (domain.periodic().contains(axis)) {
        at[axis] -= (high - low) * Math.floor((at[axis] - low) / (high - low));
      } else {
        distance = Math.min(distance, Math.min(at[axis] - low, high - at[axis]));
      }
    }
    for (Body.Obstacle obstacle : obstacles) {
      distance = Math.min(distance, obstacle.shape().distance(at[0], at[1], at[2]));
    }
    return distance;
  }

  private Vector normal(ToDoubleFunction<Vector> distance, Vector point) {
    Vector slope = Vector.ZERO;
    for (Vector axis : Vector.AXES.subList(0, world.dimensions())) {
      Vector step = axis.times(1e-3 * spacing);
      double rise =
          distance.applyAsDouble(point.plus(step)) - distance.applyAsDouble(point.minus(step));
      slope = slope.plus(axis.times(rise));
    }
    return slope.unit();
  }
}
