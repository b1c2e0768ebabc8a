package panta.ui.tank;

import java.util.List;
import panta.sph.geometry.Box;
import panta.sph.geometry.Sphere;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Body.Rigid.Kind;
import panta.sph.world.World;

/** The spoon and the ball that a user puts into a tank, sized to suit it. */
final class ToolBodies {
  private static final String SPOON = "spoon";
  private static final String BALL = "dropped ball";

  /** In m. */
  private static final double GOLF_BALL_RADIUS = 0.02135;

  /** In kg/m³. */
  private static final double GOLF_BALL_DENSITY = 1127;

  /** Aluminium, in kg/m³. */
  private static final double SPOON_DENSITY = 2700;

  private ToolBodies() {}

  static Body.Rigid spoon(World world, Vector at) {
    double radius = spoonRadius(world);
    Sphere bowl = new Sphere(within(world, at, radius), radius);
    return new Body.Rigid(
        spoonName(world), bowl, SPOON_DENSITY, Vector.ZERO, Vector.ZERO, 0xAAB4BF, Kind.TOOL);
  }

  /** Where the spoon can go that is nearest to a point. */
  static Vector spoonTarget(World world, Vector at) {
    return within(world, at, spoonRadius(world));
  }

  /** A golf ball at rest, made smaller for a small tank and larger for a coarse one. */
  static Body.Rigid ball(World world, Vector at) {
    double radius = fitted(world, Math.min(GOLF_BALL_RADIUS, 0.12 * narrowest(world)));
    Sphere ball = new Sphere(within(world, at, radius), radius);
    return new Body.Rigid(
        BALL, ball, GOLF_BALL_DENSITY, Vector.ZERO, Vector.ZERO, 0xFAFAFA, Kind.GOLF_BALL);
  }

  /** A name that none of the scene's own bodies has. */
  private static String spoonName(World world) {
    List<String> taken =
        world.bodies().stream()
            .filter(body -> !(body instanceof Body.Rigid rigid && rigid.kind() == Kind.TOOL))
            .map(Body::name)
            .toList();
    String name = SPOON;
    for (int copy = 2; taken.contains(name); copy++) {
      name = SPOON + " " + copy;
    }
    return name;
  }

  private static double spoonRadius(World world) {
    return fitted(world, 0.055 * narrowest(world));
  }

  /** A radius that the particles can resolve and the tank can hold. */
  private static double fitted(World world, double wanted) {
    return Math.min(Math.max(wanted, 2.5 * world.spacing()), 0.3 * narrowest(world));
  }

  private static double narrowest(World world) {
    Vector size = world.domain().box().size();
    double flat = Math.min(size.x(), size.y());
    return world.dimensions() == 2 ? flat : Math.min(flat, size.z());
  }

  private static Vector within(World world, Vector at, double radius) {
    Box tank = world.domain().box();
    double[] place = new double[3];
    for (int axis = 0; axis < world.dimensions(); axis++) {
      double low = tank.min().get(axis) + radius;
      place[axis] = Math.max(low, Math.min(tank.max().get(axis) - radius, at.get(axis)));
    }
    return new Vector(place[0], place[1], place[2]);
  }
}
