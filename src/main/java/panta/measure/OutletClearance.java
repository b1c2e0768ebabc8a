package panta.measure;

import java.util.List;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;

/**
 * A flow meter at an outlet's mouth would miss the particles that are already gone. So it counts
 * them a little upstream, where the same volume passes.
 */
final class OutletClearance {
  /** The furthest that a meter is moved, in half spacings. */
  private static final int FURTHEST = 5;

  /** The most points that are tried along a meter, and across it in 3D. */
  private static final int MOST_POINTS = 24;

  private OutletClearance() {}

  /** The least shift along a meter's normal that clears the outlets, in m; zero if none does. */
  static Vector shift(World world, Instrument.FlowMeter meter, Vector normal) {
    List<Shape> outlets =
        world.bodies().stream()
            .filter(Body.Outlet.class::isInstance)
            .map(body -> ((Body.Outlet) body).shape())
            .toList();
    Vector step = normal.times(world.spacing() / 2);
    for (int steps = 0; steps <= FURTHEST && !outlets.isEmpty(); steps++) {
      for (int side : new int[] {-steps, steps}) {
        if (clear(world, meter, outlets, step, side)) {
          return step.times(side);
        }
      }
    }
    return Vector.ZERO;
  }

  /** Whether no outlet is in the layer that the meter reads, when it is moved by some steps. */
  private static boolean clear(
      World world, Instrument.FlowMeter meter, List<Shape> outlets, Vector step, int steps) {
    Box tank = world.domain().box();
    boolean through = meter.from().z() == meter.to().z();
    double back = (through ? tank.min() : meter.from()).z();
    double front = (through ? tank.max() : meter.to()).z();
    int depths = world.dimensions() == 2 ? 1 : MOST_POINTS;
    int reach = (int) (2 * SectionSample.REACH) - 1;
    for (int point = 0; point < MOST_POINTS * depths; point++) {
      double along = (point % MOST_POINTS + 0.5) / MOST_POINTS;
      double z = back + (front - back) * (Math.floorDiv(point, MOST_POINTS) + 0.5) / depths;
      Vector on = meter.from().plus(meter.to().minus(meter.from()).times(along));
      for (int layer = -reach; layer <= reach; layer++) {
        Vector at = new Vector(on.x(), on.y(), z).plus(step.times(steps + layer));
        if (outlets.stream().anyMatch(outlet -> outlet.distance(at) < step.length() / 2)) {
          return false;
        }
      }
    }
    return true;
  }
}
