package panta.sph.neighbour;

import java.util.Arrays;
import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.core.Context;
import panta.sph.core.Kernel;
import panta.sph.core.Particles;
import panta.sph.core.Tank;
import panta.sph.core.Triples;
import panta.sph.core.Workers;

/**
 * Finds each particle's neighbours, and how full and how even its surroundings are.
 *
 * <p>To a liquid particle, a bonded or held one is a piece of wall halfway between the two. Their
 * pair has half the offset and four times the weight, so that the liquid's stress alone gives the
 * whole force between them.
 */
public final class Neighbours {
  /** The factor on the weight of a pair of one liquid particle and one that is not. */
  public static final double INTERFACE_WEIGHT = 4;

  private final Context context;
  private final Particles particles;
  private final Kernel kernel;
  private final Contacts contacts;
  private final CellGrid grid;
  private boolean mixed;
  private boolean pinched;

  public final Stencil stencil;

  /** f = Σ W: density over rest density. It is 1 in bulk and less at a free surface. */
  public final double[] fullness;

  /** e = 2 Σ w r − Σ P N, in 1/m. It points to where the neighbours are, if they are uneven. */
  public final double[] unevenness;

  /** z: 1 within about two spacings of a free surface, and 0 deeper. The search only reads it. */
  public final double[] zone;

  /** β for the particle's no-slip contacts. The search only reads it. */
  public final double[] grip;

  public Neighbours(Context context, Contacts contacts) {
    this.context = context;
    this.contacts = contacts;
    particles = context.particles;
    kernel = context.kernel;
    grid = new CellGrid(context);
    stencil = new Stencil(particles, contacts.first);
    fullness = new double[particles.capacity];
    unevenness = new double[3 * particles.capacity];
    zone = particles.column(1);
    grip = particles.column(1);
  }

  /** Stores the particles in the order of the last search, so that neighbours share cache lines. */
  public void sortParticles() {
    particles.rearrange(grid.order, particles.count, context.workers);
  }

  /** Whether the last search met any particle that is not liquid. */
  public boolean mixed() {
    return mixed;
  }

  /**
   * Searches at the present positions, and works out the moments.
   *
   * @param reweigh may change a block's weights before that
   */
  public void update(Workers.Range reweigh) {
    contacts.update();
    grid.update();
    mixed = false;
    pinched = false;
    for (int i = 0; i < particles.count; i++) {
      mixed |= !particles.liquid(i);
      pinched |= contacts.room[i] < 1;
    }
    context.forEach(
        (from, to) -> {
          build(from, to);
          reweigh.run(from, to);
          double[] scratch = new double[9];
          for (int i = from; i < to; i++) {
            if (particles.liquid(i)) {
              stencil.invertMoments(i, false, scratch);
            } else {
              stencil.clear(i);
            }
          }
        });
  }

  private void build(int from, int to) {
    Pairs pairs = stencil.pairs(from);
    CellGrid.Candidates found = new CellGrid.Candidates();
    Mirrors mirrors = new Mirrors(context);
    for (int i = from; i < to; i++) {
      grid.collect(i, found);
      int first = pairs.start[i - from];
      pairs.reserve(first + 2 * found.size);
      int end = addPairs(i, found, pairs, first);
      Contact own = contacts.first[i];
      end = own == null ? end : addImages(own, mirrors, pairs, first, end);
      if (pinched) {
        fade(i, pairs, first, end);
      }
      pairs.start[i - from + 1] = end;
      pairs.liquidEnd[i - from] = mixed ? putLiquidFirst(i, pairs, first, end) : end;
    }
  }

  /** The loop that every pair goes through. It makes no calls, so that it stays in registers. */
  private int addPairs(int i, CellGrid.Candidates found, Pairs pairs, int first) {
    Tank tank = context.tank;
    boolean wraps = tank.period[0] + tank.period[1] + tank.period[2] > 0;
    double[] at = grid.sorted;
    double x = particles.position[3 * i];
    double y = particles.position[3 * i + 1];
    double z = particles.position[3 * i + 2];
    double sum = 0, leanX = 0, leanY = 0, leanZ = 0;
    int end = first;
    for (int n = 0; n < found.size; n++) {
      int place = found.place[n];
      double dx = at[3 * place] - x;
      double dy = at[3 * place + 1] - y;
      double dz = at[3 * place + 2] - z;
      if (wraps) {
        dx = tank.shortest(dx, 0);
        dy = tank.shortest(dy, 1);
        dz = tank.shortest(dz, 2);
      }
      double distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
      double weight = kernel.weight(distance);
      double value = kernel.value(distance);
      int j = grid.order[place];
      sum += value;
      leanX += weight * dx;
      leanY += weight * dy;
      leanZ += weight * dz;
      pairs.other[end] = j;
      pairs.weight[end] = weight;
      pairs.value[end] = value;
      pairs.x[end] = dx;
      pairs.y[end] = dy;
      pairs.z[end] = dz;
      // 1 unless j is i itself, without a branch.
      end += (j - i | i - j) >>> 31;
    }
    fullness[i] = sum;
    unevenness[3 * i] = 2 * leanX;
    unevenness[3 * i + 1] = 2 * leanY;
    unevenness[3 * i + 2] = 2 * leanZ;
    return end;
  }

  /** Adds mirror images to a particle's pairs, drops those that are parted, and gives their end. */
  private int addImages(Contact own, Mirrors mirrors, Pairs pairs, int first, int end) {
    int i = own.particle;
    Arrays.fill(mirrors.unevenness, 0);
    mirrors.reflect(own, own, 0, 0, 0, zone[i]);
    fullness[i] += mirrors.value;
    int kept = first;
    for (int k = first; k < end; k++) {
      int j = pairs.other[k];
      Contact theirs = contacts.first[j];
      if (theirs != null) {
        if (Mirrors.parted(own, theirs)) {
          fullness[i] -= pairs.value[k];
          Triples.add(unevenness, i, pairs.offset(k).times(-2 * pairs.weight[k]));
          continue;
        }
        double exposure = zone[i] < zone[j] ? zone[i] : zone[j];
        mirrors.reflect(own, theirs, pairs.x[k], pairs.y[k], pairs.z[k], exposure);
        pairs.weight[k] += mirrors.weight;
        pairs.value[k] += mirrors.value;
        fullness[i] += mirrors.value;
      }
      if (kept < k) {
        pairs.copy(pairs, k, kept);
      }
      kept++;
    }
    Triples.add(unevenness, i, Triples.get(mirrors.unevenness, 0));
    for (Contact contact = own; contact != null; contact = contact.next) {
      contact.grip = contact.boundary.surface().slip() ? 0 : grip[i];
    }
    return kept;
  }

  /** Takes pinched particles out of the liquid, as far as they are pinched. */
  private void fade(int i, Pairs pairs, int first, int end) {
    double[] room = contacts.room;
    for (int k = first; k < end; k++) {
      double kept = room[i] * room[pairs.other[k]];
      if (kept < 1 && particles.solid[i] + particles.solid[pairs.other[k]] == 0) {
        pairs.weight[k] *= kept;
      }
    }
    for (Contact contact = contacts.first[i]; contact != null; contact = contact.next) {
      contact.push *= room[i] * room[i];
    }
  }

  /**
   * Orders a particle's pairs, halves those across an interface, and gives the liquid ones' end.
   */
  private int putLiquidFirst(int i, Pairs pairs, int first, int end) {
    boolean liquid = particles.liquid(i);
    int front = first;
    int parked = end;
    for (int k = first; k < end; k++) {
      boolean flowing = particles.liquid(pairs.other[k]);
      if (flowing != liquid) {
        pairs.set(k, INTERFACE_WEIGHT * pairs.weight[k], pairs.offset(k).times(0.5));
      }
      pairs.copy(pairs, k, flowing ? front++ : parked++);
    }
    for (int k = end; k < parked; k++) {
      pairs.copy(pairs, k, front + k - end);
    }
    return front;
  }
}
