package panta.sph.momentum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import panta.sph.boundary.Boundaries;
import panta.sph.boundary.Boundary;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Context;
import panta.sph.geometry.Vector;

/**
 * Finds where a rigid body may touch another boundary within a step. They meet without bouncing,
 * and an overlap is undone gently, over several steps.
 */
final class RigidContacts {
  /** Gaps wider than this, in spacings, cannot close in one step. */
  private static final double REACH = 2;

  /** A contact resists this many times as much as the body's inertia. */
  private static final double FIRMNESS = 1000;

  /**
   * Two bodies that overlap by more than this many spacings part along the line of their centres.
   */
  private static final double ENTANGLED = 1;

  /**
   * A sample is taken to curve away by this much more than it does, so that the nearest point
   * bears.
   */
  private static final double ARC = 1.5;

  /**
   * The search for a nearest point starts this share of the way to the middle, clear of any rim.
   */
  private static final double OFF_THE_EDGE = 0.15;

  private static final int MOST_NEAREST = 6;
  private static final int DESCENT_STEPS = 24;

  private final Boundaries boundaries;
  private final double spacing;
  private final double range;

  /** The speed at which a slight overlap is undone, in m/s. */
  private final double gentle;

  /** A point of the body, and its distance from the other boundary in m. */
  private record Point(int sample, Vector place, double gap) {}

  RigidContacts(Context context, Boundaries boundaries) {
    this.boundaries = boundaries;
    spacing = context.particles.spacing;
    range = REACH * spacing;
    gentle = 0.02 * Math.sqrt(Context.EARTH_GRAVITY * spacing);
  }

  /** Adds the springs between a rigid body and a later boundary. */
  void find(int index, int otherIndex, double step, List<Spring> found) {
    RigidBody body = boundaries.rigid.get(index);
    Boundary other = boundaries.all.get(otherIndex);
    Vector centre = body.state.pose().position();
    double far = body.radius() + range;
    if (body.symmetry.halves(other)
        || other.distance(centre.x(), centre.y(), centre.z(), far) > far) {
      return;
    }
    List<Point> near = new ArrayList<>();
    List<Vector> samples = body.samples();
    for (int k = 0; k < samples.size(); k++) {
      Point point = point(k, body.state.pose().toWorld(samples.get(k)), other);
      if (point.gap < range) {
        near.add(point);
      }
    }
    near.sort(Comparator.comparingDouble(Point::gap));
    int pair = 1024 * index + otherIndex;
    if (!near.isEmpty()
        && other instanceof RigidBody free
        && near.get(0).gap < -ENTANGLED * spacing) {
      found.add(parting(body, free, SpringFinder.key(2, pair, 0), step));
      return;
    }
    List<Point> nearest = nearest(body, other, near);
    for (int k = 0; k < nearest.size(); k++) {
      found.add(spring(body, other, nearest.get(k), 0, SpringFinder.key(3, pair, k), step));
    }
    for (Point point : near) {
      Vector at = point.place;
      Vector normal = other.normal(at.x(), at.y(), at.z());
      // A sample moves on an arc. Taken as straight, its path would trip a rolling ball.
      double lift = ARC * body.turningAt(at, step).dot(normal);
      found.add(spring(body, other, point, lift, SpringFinder.key(4, pair, point.sample), step));
    }
  }

  private Point point(int sample, Vector place, Boundary other) {
    return new Point(sample, place, other.distance(place.x(), place.y(), place.z(), range));
  }

  /** The truly nearest points, so that a round body does not roll as a polygon. */
  private List<Point> nearest(RigidBody body, Boundary other, List<Point> near) {
    List<Point> seeds = new ArrayList<>();
    for (Point point : near) {
      if (point.gap > near.get(0).gap + 0.1 * spacing || seeds.size() == MOST_NEAREST) {
        break;
      }
      if (seeds.stream()
          .allMatch(seed -> seed.place.minus(point.place).length() > body.radius() / 2)) {
        seeds.add(point);
      }
    }
    return seeds.stream().flatMap(seed -> descend(body, other, seed).stream()).toList();
  }

  /**
   * Slides a point over the body's surface toward the other boundary. An edge is left to the
   * samples.
   */
  private Optional<Point> descend(RigidBody body, Boundary other, Point start) {
    Vector place = start.place;
    Vector inward = body.arm(place).times(-OFF_THE_EDGE);
    Vector across = other.normal(place.x(), place.y(), place.z());
    Vector aside = place.plus(inward.minus(across.times(inward.dot(across))));
    Point best = point(start.sample, body.nearest(aside), other);
    double stride = body.radius();
    for (int k = 0; k < DESCENT_STEPS; k++) {
      Vector at = best.place;
      Vector away = other.normal(at.x(), at.y(), at.z());
      Vector own = body.normal(at.x(), at.y(), at.z());
      Vector slope = away.minus(own.times(own.dot(away)));
      if (slope.length() < 1e-4) {
        return Optional.of(best);
      }
      Point tried = point(start.sample, body.nearest(at.minus(slope.times(stride))), other);
      boolean better = tried.gap < best.gap - 0.3 * stride * slope.dot(slope);
      best = better ? tried : best;
      stride *= better ? 1 : 0.6;
    }
    return Optional.empty();
  }

  private Spring spring(
      RigidBody body, Boundary other, Point point, double lift, long key, double step) {
    Vector at = point.place;
    Spring.End end =
        other instanceof RigidBody free
            ? Spring.End.on(free, free.arm(at))
            : Spring.End.scripted(other.velocityAt(at));
    double freeSpeed = Math.max(point.gap / step, -gentle * Math.max(1, -20 * point.gap / spacing));
    return new Spring(
        Spring.End.on(body, at.minus(body.state.pose().position())),
        end,
        other.normal(at.x(), at.y(), at.z()),
        key,
        FIRMNESS * body.mass / step,
        freeSpeed + lift,
        SpringFinder.friction(other));
  }

  /** Deep inside each other, two surfaces' normals point every way and would lock them together. */
  private Spring parting(RigidBody body, RigidBody other, long key, double step) {
    Vector apart = other.arm(body.state.pose().position());
    return new Spring(
        Spring.End.on(body, Vector.ZERO),
        Spring.End.on(other, Vector.ZERO),
        apart.length() > 0 ? apart.unit() : Vector.X,
        key,
        FIRMNESS * body.mass / step,
        -20 * ENTANGLED * gentle,
        0);
  }
}
