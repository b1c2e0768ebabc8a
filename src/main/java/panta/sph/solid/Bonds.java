package panta.sph.solid;

import java.util.Arrays;
import java.util.function.IntPredicate;
import panta.sph.boundary.Contact;
import panta.sph.boundary.Obstacle;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Tank;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;

/** The neighbours that a solid's particles had in its rest shape. A broken bond never heals. */
public final class Bonds {
  /** A particle with less support than this has too few bonds left to have a shape. */
  private static final double LEAST_SUPPORT = 0.01;

  /** A blade parts a bond that passes this close to it, in spacings. */
  private static final double CUTTING_DISTANCE = 0.7;

  private final Context context;
  private final Particles particles;
  private final Stencil current;

  private final boolean[] lost;

  final Stencil stencil;

  Bonds(Context context, Stencil current) {
    this.context = context;
    this.current = current;
    particles = context.particles;
    lost = new boolean[particles.capacity];
    stencil = new Stencil(particles, new Contact[particles.capacity]);
  }

  /** Bonds the chosen particles, which make up whole bodies, as they now lie. */
  void form(IntPredicate chosen) {
    context.forEach((from, to) -> form(chosen, from, to));
    prune(false);
  }

  private void form(IntPredicate chosen, int from, int to) {
    Pairs bonds = stencil.pairs(from);
    Pairs formed = new Pairs();
    for (int i = from; i < to; i++) {
      boolean fresh = chosen.test(i);
      Pairs source = fresh ? current.pairs(from) : bonds;
      int end = formed.start[i - from];
      for (int k = source.start[i - from]; k < source.start[i - from + 1]; k++) {
        int j = source.other[k];
        if (!fresh || chosen.test(j) && particles.body[j] == particles.body[i]) {
          formed.reserve(end + 1);
          formed.copy(source, k, end);
          if (fresh) {
            straighten(i, formed, end);
          }
          end++;
        }
      }
      formed.start[i - from + 1] = end;
    }
    bonds.reserve(formed.other.length);
    for (int k = 0; k < formed.start[to - from]; k++) {
      bonds.copy(formed, k, k);
    }
    System.arraycopy(formed.start, 0, bonds.start, 0, to - from + 1);
    finish(from, to);
  }

  private void finish(int from, int to) {
    Pairs bonds = stencil.pairs(from);
    System.arraycopy(bonds.start, 1, bonds.liquidEnd, 0, to - from);
    double[] scratch = new double[9];
    for (int i = from; i < to; i++) {
      stencil.invertMoments(i, false, scratch);
    }
  }

  /** Follows the particles to their new indexes, and says whether any bond has lost an end. */
  boolean follow(int[] moved) {
    Pairs[] old = new Pairs[Workers.blocks(moved.length)];
    Arrays.setAll(old, block -> stencil.takePairs(block * Workers.BLOCK));
    int[] origins = new int[particles.count];
    for (int i = 0; i < moved.length; i++) {
      if (moved[i] >= 0) {
        origins[moved[i]] = i;
      }
    }
    return context.sum((from, to) -> follow(old, origins, moved, from, to)) > 0;
  }

  private int follow(Pairs[] old, int[] origins, int[] moved, int from, int to) {
    Pairs bonds = stencil.pairs(from);
    int end = 0;
    int dropped = 0;
    for (int i = from; i < to; i++) {
      Pairs source = old[origins[i] / Workers.BLOCK];
      int local = origins[i] % Workers.BLOCK;
      lost[i] = false;
      for (int k = source.start[local];
          particles.solid[i] == 1 && k < source.start[local + 1];
          k++) {
        if (moved[source.other[k]] < 0) {
          lost[i] = true;
          dropped++;
        } else {
          bonds.reserve(end + 1);
          bonds.copy(source, k, end);
          bonds.other[end++] = moved[source.other[k]];
        }
      }
      bonds.start[i - from + 1] = end;
    }
    finish(from, to);
    return dropped;
  }

  /** A bond has the plain offset and weight, whatever mirrors and closure made of its pair. */
  private void straighten(int i, Pairs pairs, int k) {
    Vector offset = offset(i, pairs.other[k]);
    pairs.set(k, context.kernel.weight(offset.length()), offset);
  }

  private Vector offset(int i, int j) {
    Vector apart = Triples.get(particles.position, j).minus(Triples.get(particles.position, i));
    Tank tank = context.tank;
    return new Vector(
        tank.shortest(apart.x(), 0), tank.shortest(apart.y(), 1), tank.shortest(apart.z(), 2));
  }

  /** A particle's share of its solid's surface, 2 Σ w r, in 1/m. It points inward. */
  public Vector area(int i) {
    Pairs bonds = stencil.pairs(i);
    int local = i % Workers.BLOCK;
    double[] x = particles.position;
    double[] sum = new double[3];
    for (int k = bonds.start[local]; k < bonds.start[local + 1]; k++) {
      for (int axis = 0; axis < particles.dimensions; axis++) {
        double apart = x[3 * bonds.other[k] + axis] - x[3 * i + axis];
        sum[axis] += 2 * bonds.weight[k] * context.tank.shortest(apart, axis);
      }
    }
    return Triples.get(sum, 0);
  }

  /** Drops bonds to particles that are no longer solid, frees loose ones, and lets blades cut. */
  public void prune(boolean blades) {
    boolean cutting = blades;
    boolean loosened = true;
    while (loosened) {
      boolean cut = cutting;
      context.forEach((from, to) -> dropBroken(cut, from, to));
      cutting = false;
      loosened = false;
      for (int i = 0; i < particles.count; i++) {
        if (particles.solid[i] == 1 && stencil.support[i] < LEAST_SUPPORT) {
          particles.solid[i] = 0;
          loosened = true;
        }
      }
    }
  }

  private void dropBroken(boolean blades, int from, int to) {
    Pairs bonds = stencil.pairs(from);
    int read = 0;
    int kept = 0;
    int dropped = 0;
    for (int i = from; i < to; i++) {
      for (int end = bonds.start[i - from + 1]; read < end; read++) {
        int j = bonds.other[read];
        boolean whole = particles.solid[i] == 1 && particles.solid[j] == 1;
        if (whole && !(blades && severed(Math.min(i, j), Math.max(i, j)))) {
          bonds.copy(bonds, read, kept++);
        }
      }
      lost[i] |= read - kept > dropped;
      dropped = read - kept;
      bonds.start[i - from + 1] = kept;
    }
    if (kept < read) {
      finish(from, to);
    }
  }

  /** Whether a blade is close to the bond, and closer to its middle than to either end. */
  private boolean severed(int i, int j) {
    double range = context.kernel.reach();
    for (Contact contact = current.contacts[i]; contact != null; contact = contact.next) {
      if (contact.boundary instanceof Obstacle blade && blade.cuts()) {
        Vector start = Triples.get(particles.position, i);
        Vector end = Triples.get(particles.position, j);
        double ends = Math.min(contact.distance, blade.distance(end.x(), end.y(), end.z(), range));
        double limit = Math.min(0.97 * ends, CUTTING_DISTANCE * particles.spacing);
        for (double share = 0.2; share < 0.9; share += 0.15) {
          Vector point = start.plus(end.minus(start).times(share));
          if (blade.distance(point.x(), point.y(), point.z(), range) < limit) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether a particle has lost a bond since this was last asked. */
  boolean takeLoss(int i) {
    boolean result = lost[i];
    lost[i] = false;
    return result;
  }

  /** Whether a particle is on its solid's surface, where it can touch another. */
  public boolean exposed(int i) {
    return Triples.squaredLength(stencil.slopeSum, i) * particles.spacing * particles.spacing
        > 0.01;
  }

  public boolean joins(int i, int j) {
    Pairs bonds = stencil.pairs(i);
    int local = i % Workers.BLOCK;
    for (int k = bonds.start[local]; k < bonds.start[local + 1]; k++) {
      if (bonds.other[k] == j) {
        return true;
      }
    }
    return false;
  }
}
