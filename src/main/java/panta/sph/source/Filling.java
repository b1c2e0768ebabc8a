package panta.sph.source;

import java.util.ArrayList;
import java.util.List;
import panta.sph.core.Tank;
import panta.sph.geometry.Box;
import panta.sph.geometry.Lattice;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;

/** Where a world's particles start. */
public final class Filling {
  /** An estimate looks at no more than about this many points of a body. */
  private static final double ESTIMATE_POINTS = 40_000;

  /**
   * A solid starts this clear of everything, in spacings, or its contact springs would throw it.
   */
  private static final double SOLID_CLEARANCE = 0.499;

  private Filling() {}

  /** About how many particles the world will have, nozzles included. */
  public static long estimate(World world) {
    double points = ESTIMATE_POINTS / Math.max(1.0, world.bodies().size() / 8.0);
    double total = 0;
    for (int index = 0; index < world.bodies().size(); index++) {
      Body body = world.bodies().get(index);
      if (body instanceof Body.Matter matter) {
        double size = lattice(world, matter, world.spacing()).size();
        double coarser = Math.max(1, Math.pow(size / points, 1.0 / world.dimensions()));
        Lattice sample = lattice(world, matter, coarser * world.spacing());
        boolean thin = sample.size() == 0 || sample.size() > 4 * points;
        total += thin ? size : size * points(world, index, matter, sample).size() / sample.size();
      } else if (body instanceof Body.Nozzle nozzle) {
        total += Nozzle.mostParticles(world, nozzle);
      }
    }
    return Math.round(total);
  }

  /** About how many particles fit in the tank, beside its rigid bodies and obstacles. */
  static double room(World world) {
    int dimensions = world.dimensions();
    Box tank = Lattice.bounds(world.domain().box(), dimensions);
    Vector size = tank.size().times(1 / world.spacing());
    double whole = size.x() * size.y() * (dimensions == 3 ? size.z() : 1);
    double coarser = Math.max(0.5, Math.pow(whole / (5 * ESTIMATE_POINTS), 1.0 / dimensions));
    Lattice sample = Lattice.centred(tank, coarser * world.spacing(), dimensions);
    long[] free = {0};
    sample.forEach(point -> free[0] += clear(world, world.bodies().size(), point, 0) ? 1 : 0);
    return sample.size() == 0 ? whole : whole * free[0] / sample.size();
  }

  /**
   * Whether there is air within about a spacing of a point, as the scene was drawn. The gaps that a
   * lattice leaves along a curved wall are not air.
   */
  public static boolean besideAir(World world, Tank tank, Vector point) {
    double margin = 0.05 * world.spacing();
    int directions = world.dimensions() == 3 ? 27 : 9;
    for (int k = 0; k < 2 * directions; k++) {
      Vector toward = new Vector(k % 3 - 1, k / 3 % 3 - 1, directions == 9 ? 0 : k / 9 % 3 - 1);
      Vector at = point.plus(toward.unit().times((k < directions ? 0.7 : 1.3) * world.spacing()));
      Vector probe = new Vector(tank.wrap(at.x(), 0), tank.wrap(at.y(), 1), tank.wrap(at.z(), 2));
      boolean empty =
          clear(world, Outlets.inside(world, probe) ? world.bodies().size() : -1, probe, margin);
      if (inside(tank, world, probe, margin) && empty) {
        return true;
      }
    }
    return false;
  }

  /** The particles of the body at an index. */
  static List<Vector> points(World world, int index, Body.Matter matter) {
    return points(world, index, matter, lattice(world, matter, world.spacing()));
  }

  /** A box is filled from its low faces; any other shape evenly about its middle. */
  private static Lattice lattice(World world, Body.Matter matter, double step) {
    int dimensions = world.dimensions();
    Box tank = Lattice.bounds(world.domain().box(), dimensions);
    Box bounds = Lattice.bounds(matter.shape(), dimensions);
    Box within = new Box(bounds.min().max(tank.min()), bounds.max().min(tank.max()));
    return matter.shape() instanceof Box
        ? Lattice.inside(within, step, dimensions)
        : Lattice.centred(within, step, dimensions);
  }

  private static List<Vector> points(World world, int index, Body.Matter matter, Lattice lattice) {
    boolean solid = world.materials().get(matter.material()).elasticity() != null;
    double margin = solid ? SOLID_CLEARANCE * world.spacing() : 0;
    Tank tank = new Tank(world.domain(), world.dimensions());
    List<Vector> points = new ArrayList<>();
    lattice.forEach(
        point -> {
          if (matter.shape().distance(point) < 0
              && clear(world, index, point, margin)
              && !Outlets.inside(world, point)
              && inside(tank, world, point, margin)) {
            points.add(point);
          }
        });
    return points;
  }

  private static boolean inside(Tank tank, World world, Vector point, double margin) {
    for (int axis = 0; axis < world.dimensions(); axis++) {
      double gap = Math.min(point.get(axis) - tank.low[axis], tank.high[axis] - point.get(axis));
      if (tank.period[axis] == 0 && gap < margin) {
        return false;
      }
    }
    return true;
  }

  private static boolean clear(World world, int index, Vector point, double margin) {
    for (int k = 0; k < world.bodies().size(); k++) {
      Body other = world.bodies().get(k);
      double distance = Double.POSITIVE_INFINITY;
      if (other instanceof Body.Matter later && k > index) {
        distance = later.shape().distance(point);
      } else if (other instanceof Body.Rigid rigid) {
        distance = rigid.shape().distance(point);
      } else if (other instanceof Body.Obstacle obstacle) {
        distance = obstacle.shape().distance(obstacle.poseAt(0, world.dimensions()).toLocal(point));
      }
      if (distance <= margin) {
        return false;
      }
    }
    return true;
  }
}
