package panta.sph.neighbour;

import panta.sph.boundary.Contact;
import panta.sph.core.Context;
import panta.sph.core.Kernel;
import panta.sph.core.Ramp;
import panta.sph.core.Triples;

/**
 * Boundaries as mirrors. Two particles at distances dᵢ and dⱼ from one see each other's image at
 * √(r² + 4 dᵢ dⱼ). That is exact for a flat wall and needs no wall particles, so it serves any
 * shape. An image's weight joins its pair's, and what is left of it is the contact's push, P = Σ 4
 * w dⱼ. Each thread makes its own.
 */
final class Mirrors {
  /** Normals more opposed than this put two particles on different sides of a thin obstacle. */
  private static final double OPPOSED = -0.5;

  /** Two boundaries whose normals agree this well continue each other. */
  private static final double FLUSH = 0.9;

  /**
   * A free surface starts to touch a wall at the first distance, in spacings; fully at the next.
   */
  private static final double DRY = 0.75;

  private static final double WET = 0.5;

  private static final int MOST_SHARED = 4;

  private final Kernel kernel;
  private final double spacing;
  private final Contact[] mine = new Contact[MOST_SHARED];
  private final Contact[] theirs = new Contact[MOST_SHARED];

  /** What the images of the last neighbour add to the pair's weight, in 1/m². */
  double weight;

  /** What they add to its kernel value. */
  double value;

  /** What all images so far add to the particle's unevenness, in 1/m. */
  final double[] unevenness = new double[3];

  Mirrors(Context context) {
    kernel = context.kernel;
    spacing = context.particles.spacing;
  }

  /** Whether a thin obstacle stands between two particles. */
  static boolean parted(Contact own, Contact others) {
    for (Contact one = own; one != null; one = one.next) {
      for (Contact other = others; other != null; other = other.next) {
        if (one.boundary == other.boundary
            && one.normal.dot(other.normal) < OPPOSED
            && one.convexWith(other)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean sameMirror(Contact one, Contact other) {
    double agreement = one.normal.dot(other.normal);
    return agreement > FLUSH
        || one.boundary == other.boundary && (agreement > 0.5 || one.convexWith(other));
  }

  /**
   * Finds a neighbour's images: in each mirror, and in the edges and corners where mirrors meet.
   *
   * @param exposure 1 if both particles are at a free surface, where air may lie in a gap
   */
  void reflect(Contact own, Contact others, double x, double y, double z, double exposure) {
    double squared = x * x + y * y + z * z;
    double room = kernel.reach() * kernel.reach() - squared;
    int shared = 0;
    for (Contact one = own; one != null; one = one.next) {
      for (Contact other = others; other != null; other = other.next) {
        if (4 * (one.distance * other.distance) < room
            && shared < MOST_SHARED
            && !one.dry
            && !other.dry
            && sameMirror(one, other)) {
          mine[shared] = one;
          theirs[shared++] = other;
        }
      }
    }
    weight = 0;
    value = 0;
    for (int set = 1; set < 1 << shared; set++) {
      double twice = 2 * addImage(set, squared, exposure);
      Triples.add(unevenness, 0, twice * x, twice * y, twice * z);
    }
  }

  /** Adds the image in a set of mirrors, and returns its weight as if they were all wet. */
  private double addImage(int set, double direct, double exposure) {
    double squared = direct;
    double room = 1;
    double nearest = 0;
    for (int k = 0; set >> k != 0; k++) {
      if ((set >> k & 1) == 1) {
        Contact one = mine[k];
        Contact other = theirs[k];
        if (!square(set, k)) {
          return 0;
        }
        squared += 4 * (one.distance * other.distance);
        // Behind a convex mirror there is less room than in front of it.
        room *=
            Math.max(
                0, 1 - (one.curvature + other.curvature) * (one.distance + other.distance) / 4);
        nearest = Math.max(nearest, Math.min(one.distance, other.distance));
      }
    }
    if (squared >= kernel.reach() * kernel.reach()) {
      return 0;
    }
    double distance = Math.sqrt(squared);
    double whole = room * kernel.weight(distance);
    double wetted = whole * (1 - exposure * Ramp.of(nearest / spacing, WET, DRY));
    weight += wetted;
    value += room * kernel.value(distance);
    for (int k = 0; set >> k != 0; k++) {
      if ((set >> k & 1) == 1) {
        mine[k].push += 4 * wetted * theirs[k].distance;
        Triples.add(unevenness, 0, mine[k].normal.times(-4 * whole * theirs[k].distance));
      }
    }
    return whole;
  }

  /** Whether a mirror is at right angles to those before it in a set. */
  private boolean square(int set, int k) {
    for (int before = 0; before < k; before++) {
      if ((set >> before & 1) == 1
          && (Math.abs(mine[k].normal.dot(mine[before].normal)) > 0.2
              || Math.abs(theirs[k].normal.dot(theirs[before].normal)) > 0.2)) {
        return false;
      }
    }
    return true;
  }
}
