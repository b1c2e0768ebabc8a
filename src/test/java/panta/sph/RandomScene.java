package panta.sph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.sph.geometry.Box;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Sphere;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Domain;
import panta.sph.world.Motion;
import panta.sph.world.Paint;
import panta.sph.world.Wall;
import panta.sph.world.World;

/**
 * A smooth random flow of two fluids, with a curved wall, a moving paddle and a free ball. It is
 * drawn in units of the spacing and of the paddle's speed, and can be built as seen in any {@link
 * View}.
 */
final class RandomScene {
  /** What holds the fluids. */
  enum Vessel {
    /** A round cup, sealed and full. */
    SEALED,
    /** The same, two thirds full, under gravity. */
    OPEN,
    /** A channel that wraps round, whose lid slides. */
    CHANNEL
  }

  /**
   * A way to build the scene that must not change its flow.
   *
   * @param length of a spacing, in m
   * @param speed of the paddle, in m/s
   * @param density in kg/m³, with every stress in proportion
   * @param lightness a further factor on the densities alone
   * @param angle by which everything is turned, in radians
   * @param drift along x, in paddle speeds
   * @param weight the gravity in a full vessel, in m/s²
   */
  record View(
      double length,
      double speed,
      double density,
      double lightness,
      double angle,
      double drift,
      double weight) {
    static final View PLAIN = new View(0.002, 0.1, 1000, 1, 0, 0, 0);

    Vector turned(Vector vector) {
      return Rotation.about(Vector.Z.times(angle)).apply(vector);
    }

    Vector place(Vector drawn) {
      return turned(drawn).times(length);
    }

    /** The unit of time, in s. */
    double time() {
      return length / speed;
    }
  }

  /** In spacings, at the paddle's speed. */
  private static final double TRAVEL = 24;

  private final Vessel vessel;
  private final int dimensions;
  private final double radius;

  /** Kinematic, at the paddle's own shear rate. */
  private final double viscosity;

  private final double[] thickness = new double[2];
  private final double[] flowIndex = new double[2];
  private final double[] heaviness = {1, 1, 1};
  private final double elongation;
  private final double turning;
  private final Vector paddle;
  private final Vector ball;

  /** The second fluid lies on this side of a line through the middle. */
  private final Vector side;

  /** A creeping flow has a Reynolds number of 0.02 on the radius, and any other from 1 to 20. */
  RandomScene(SplittableRandom random, Vessel vessel, boolean creeping) {
    this.vessel = vessel;
    dimensions = random.nextInt(10) == 0 ? 3 : 2;
    radius = random.nextDouble(19, 23);
    viscosity = radius / (creeping ? 0.02 : Math.pow(20, random.nextDouble()));
    for (int k = 0; k < 2; k++) {
      thickness[k] = k == 0 ? 1 : Math.pow(3, random.nextDouble(-1, 1));
      flowIndex[k] = random.nextBoolean() ? 1 : random.nextDouble(0.5, 1.5);
    }
    if (vessel == Vessel.OPEN) {
      heaviness[1] = random.nextDouble(0.9, 1.1);
      heaviness[2] = random.nextDouble(0.95, 1.1);
    }
    elongation = random.nextDouble(0, 0.08) * radius;
    turning = random.nextBoolean() ? 1 : -1;
    double hand = random.nextBoolean() ? 1 : -1;
    paddle =
        new Vector(-hand * random.nextDouble(0.2, 0.28), -random.nextDouble(0.2, 0.3), 0)
            .times(radius);
    ball =
        new Vector(hand * random.nextDouble(0.46, 0.52), -random.nextDouble(0.1, 0.3), 0)
            .times(radius);
    side = Rotation.about(Vector.Z.times(random.nextDouble(-2, 2))).apply(Vector.Y.times(-1));
  }

  World world(View view) {
    double length = view.length;
    double half =
        (vessel == Vessel.CHANNEL ? Math.round(0.9 * radius) : Math.ceil(radius) + 3) * length;
    // In 3D the section is drawn out along an axis that wraps round.
    Vector corner = new Vector(half, half, dimensions == 3 ? 3 * length : 0);
    Box tank = new Box(corner.times(-1), corner);
    Vector drift = Vector.X.times(view.drift * view.speed);
    Map<Domain.Side, Wall> walls =
        Map.of(
            Domain.Side.BOTTOM,
            new Wall(false, drift, null, null),
            Domain.Side.TOP,
            new Wall(
                false,
                drift.plus(Vector.X.times(vessel == Vessel.CHANNEL ? 0.3 * view.speed : 0)),
                null,
                null));
    Set<Integer> periodic = new HashSet<>();
    if (vessel == Vessel.CHANNEL) {
      periodic.add(0);
    }
    if (dimensions == 3) {
      periodic.add(2);
    }
    double gravity =
        vessel == Vessel.OPEN
            ? Math.max(0.3, viscosity / 10) * view.speed / view.time()
            : view.weight;
    return new World(
        dimensions,
        length,
        view.turned(Vector.Y.times(-gravity)),
        TRAVEL * view.time(),
        Double.POSITIVE_INFINITY,
        new Domain(tank, periodic, walls),
        List.of(material(0, view), material(1, view)),
        bodies(view, tank, drift),
        List.of());
  }

  private Material material(int which, View view) {
    double rate = 1 / (0.3 * radius * view.time());
    double consistency =
        view.density
            * view.length
            * view.speed
            * viscosity
            * thickness[which]
            * Math.pow(rate, 1 - flowIndex[which]);
    Flow flow =
        Flow.of(
            Models.named("power-law"),
            Map.of("consistency", consistency, "flow-index", flowIndex[which]));
    return new Material("fluid " + which, density(which, view), 0, flow, null, null);
  }

  private double density(int which, View view) {
    return heaviness[which] * view.density * view.lightness;
  }

  private List<Body> bodies(View view, Box tank, Vector drift) {
    double depth = tank.max().z();
    double rim = radius * view.length;
    Vector up = view.turned(Vector.Y);
    double level = vessel == Vessel.OPEN ? Math.round(0.55 * radius) * view.length : 2 * rim;
    Shape pool =
        vessel == Vessel.CHANNEL
            ? tank
            : new Drawn(tank, p -> Math.max(Math.hypot(p.x(), p.y()) - rim, p.dot(up) - level));
    List<Body> bodies = new ArrayList<>();
    bodies.add(new Body.Matter("pool", pool, 0, drift, Vector.ZERO, 20, null, Paint.NONE));
    Vector toward = view.turned(side);
    Shape part = new Drawn(tank, p -> Math.max(pool.distance(p), -p.dot(toward)));
    bodies.add(new Body.Matter("part", part, 1, drift, Vector.ZERO, 20, null, Paint.NONE));
    Shape round =
        dimensions == 2
            ? new Sphere(view.place(ball), 0.2 * rim)
            : rod(view, ball, 0.2 * radius, 0, depth);
    bodies.add(new Body.Rigid("ball", round, density(2, view), drift, Vector.ZERO, 0));
    double spin = turning / ((0.3 * radius + elongation) * view.time());
    bodies.add(
        new Body.Obstacle(
            "paddle",
            rod(view, paddle, 0.3 * radius, elongation, 2 * depth),
            new Spinning(drift, spin),
            Wall.PLAIN,
            false,
            0));
    if (vessel != Vessel.CHANNEL) {
      Shape cup =
          new Drawn(
              new Box(tank.min().times(2), tank.max().times(2)),
              p -> rim - Math.hypot(p.x(), p.y()));
      bodies.add(new Body.Obstacle("cup", cup, Motion.STILL, Wall.PLAIN, false, 0));
    }
    return bodies;
  }

  /** A circle drawn out along x by a half length on each side, and along z. */
  private static Shape rod(
      View view, Vector centre, double radius, double halfLength, double depth) {
    Vector middle = view.place(centre);
    Vector along = view.turned(Vector.X);
    double reach = (radius + halfLength) * view.length;
    Vector half = new Vector(reach, reach, depth);
    return new Drawn(
        new Box(middle.minus(half), middle.plus(half)),
        p -> {
          Vector arm = new Vector(p.x() - middle.x(), p.y() - middle.y(), 0);
          double share = Math.max(-halfLength, Math.min(halfLength, arm.dot(along) / view.length));
          return arm.minus(along.times(share * view.length)).length() - radius * view.length;
        });
  }

  private record Drawn(Box bounds, ToDoubleFunction<Vector> distanceTo) implements Shape {
    @Override
    public double distance(double x, double y, double z) {
      return distanceTo.applyAsDouble(new Vector(x, y, z));
    }
  }

  private record Spinning(Vector velocity, double spin) implements Motion {
    @Override
    public Vector offset(double time) {
      return velocity.times(time);
    }

    @Override
    public Vector turn(double time) {
      return Vector.Z.times(spin * time);
    }
  }

  @Override
  public String toString() {
    return "%s, %dD, Re %.2g, indices %s"
        .formatted(vessel, dimensions, radius / viscosity, Arrays.toString(flowIndex));
  }
}
