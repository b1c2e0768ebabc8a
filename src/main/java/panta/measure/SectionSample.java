package panta.measure;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.Domain;
import panta.sph.world.World;

/**
 * What crosses a flow meter: Q = Σ V (v·n) δ(s) over the particles, where s is a particle's
 * distance from the meter's plane and δ a hat two spacings wide each way. A particle counts by the
 * volume that it carries, so walls and free surfaces need no care of their own.
 *
 * @param flowRate in m³/s; in 2D, for each metre of depth
 * @param area the wetted part of the section, in m²
 * @param width of the stream and its images in planes of symmetry, in m; in 3D, as if it were round
 */
record SectionSample(double flowRate, double area, double width) {
  /** The half-width of δ, in spacings. */
  static final double REACH = 2;

  static SectionSample of(Frame frame, Instrument.FlowMeter meter) {
    World world = frame.world();
    double spacing = world.spacing();
    Vector from = meter.from();
    Vector line = new Vector(meter.to().x() - from.x(), meter.to().y() - from.y(), 0);
    Vector along = line.unit();
    Vector normal = new Vector(along.y(), -along.x(), 0);
    SolidSurfaces solids = new SolidSurfaces(frame);
    // An end that touches a wall loses none of the particles that press against that wall.
    double first = solids.distance(from) < spacing / 4 ? -spacing / 2 : 0;
    double last = line.length() + (solids.distance(meter.to()) < spacing / 4 ? spacing / 2 : 0);
    double back = Math.min(from.z(), meter.to().z());
    double front = Math.max(from.z(), meter.to().z());
    Box tank = world.domain().box();
    back = back == front || back <= tank.min().z() ? Double.NEGATIVE_INFINITY : back;
    front =
        from.z() == meter.to().z() || front >= tank.max().z() ? Double.POSITIVE_INFINITY : front;
    Vector aside = OutletClearance.shift(world, meter, normal);
    double flow = 0;
    double area = 0;
    Set<Domain.Side> mirrors = EnumSet.noneOf(Domain.Side.class);
    for (Vector image : images(world.domain())) {
      Vector start = from.plus(image).plus(aside);
      for (int i = 0; i < frame.size(); i++) {
        double dx = frame.get(Field.X, i) - start.x();
        double dy = frame.get(Field.Y, i) - start.y();
        double hat = 1 - Math.abs(dx * normal.x() + dy * normal.y()) / (REACH * spacing);
        if (hat > 0) {
          double share =
              hat
                  * within(dx * along.x() + dy * along.y(), first, last, spacing)
                  * within(frame.get(Field.Z, i), back, front, spacing);
          area += share;
          if (share > 0) {
            addMirrors(world, frame.position(i), normal, mirrors);
          }
          flow += share * frame.velocity(i).dot(normal);
        }
      }
    }
    double scale = Math.pow(spacing, world.dimensions() - 1) / REACH;
    double whole = Math.scalb(area * scale, mirrors.size());
    return new SectionSample(
        flow * scale,
        area * scale,
        world.dimensions() == 2 ? whole : Math.sqrt(4 * whole / Math.PI));
  }

  /** The share of a particle's width that lies between two places. */
  private static double within(double place, double low, double high, double spacing) {
    double inside = Math.min(high, place + spacing / 2) - Math.max(low, place - spacing / 2);
    return Math.max(0, inside / spacing);
  }

  /** The shifts in x and y under which the tank repeats, and no shift at all. */
  private static List<Vector> images(Domain domain) {
    int across = domain.periodic().contains(0) ? 1 : 0;
    int up = domain.periodic().contains(1) ? 1 : 0;
    Vector size = domain.box().size();
    List<Vector> images = new ArrayList<>();
    for (int x = -across; x <= across; x++) {
      for (int y = -up; y <= up; y++) {
        images.add(new Vector(x * size.x(), y * size.y(), 0));
      }
    }
    return images;
  }

  /** Adds the planes of symmetry that run with the stream and that a point of it lies against. */
  private static void addMirrors(World world, Vector point, Vector normal, Set<Domain.Side> found) {
    Box tank = world.domain().box();
    world
        .domain()
        .walls()
        .forEach(
            (side, wall) -> {
              double plane = (side.high() ? tank.max() : tank.min()).get(side.axis());
              if (wall.symmetry()
                  && normal.get(side.axis()) == 0
                  && Math.abs(point.get(side.axis()) - plane) < world.spacing()) {
                found.add(side);
              }
            });
  }

  /** In m/s; NaN if the meter is dry. */
  double meanVelocity() {
    return flowRate / area;
  }
}
