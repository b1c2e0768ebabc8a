package panta.sph.surface;

import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Ramp;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;
import panta.sph.neighbour.Neighbours;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;

/**
 * Where the liquid meets the air. Air gets only to particles that were near it a step ago, or whose
 * pressure fell to its least. Any other gap is disorder, which shifting closes.
 */
public final class FreeSurface {
  /** Emptiness below this is no surface. */
  private static final double FAINT = 0.03;

  /** The share of flagged neighbours that puts a particle wholly in the zone. */
  private static final double NEAR = 0.12;

  /** In 3D, one loose particle is no surface: its neighbours must be this empty too. */
  private static final double SHARED_EMPTINESS = 0.05;

  /**
   * A void that leaves a particle less full than this is no disorder, and collapses under more than
   * the tank's head.
   */
  private static final double CAVITY = 0.7;

  private static final int SMOOTHINGS = 3;

  private final Context context;
  private final Particles particles;
  private final Stencil stencil;
  private final double[] fullness;
  private final double[] unevenness;
  private final double[] scratch;

  /** s: 1 in the outermost layer, and 0 inside. */
  public final double[] flag;

  /** z: 1 within about two spacings of the surface, and 0 deeper. */
  public final double[] zone;

  /** n: the outward unit normal in the zone, and zero elsewhere. */
  public final double[] normal;

  /** y − x: from a particle in the zone to the smooth surface, in m. */
  public final double[] toSurface;

  public FreeSurface(Context context, Neighbours neighbours) {
    this.context = context;
    particles = context.particles;
    stencil = neighbours.stencil;
    fullness = neighbours.fullness;
    unevenness = neighbours.unevenness;
    zone = neighbours.zone;
    flag = new double[particles.capacity];
    normal = new double[3 * particles.capacity];
    toSurface = new double[3 * particles.capacity];
    scratch = new double[3 * particles.capacity];
  }

  /** Z: 1 wherever the air's pressure bears on a particle. */
  public double exposure(int i) {
    return zone[i] > 0.2 ? 1 : 5 * zone[i];
  }

  /** Lets air reach a particle, so that a surface may open there. */
  public void admitAir(int i) {
    zone[i] = Math.max(zone[i], Float.MIN_NORMAL);
  }

  /** Finds the surface after a search. */
  public void update() {
    context.forEach(this::findFlags);
    context.forEach(this::findZone);
    for (int round = 0; round < SMOOTHINGS; round++) {
      boolean back = round % 2 == 1;
      context.forEach(
          (from, to) -> smooth(back ? toSurface : scratch, back ? scratch : toSurface, from, to));
    }
  }

  private void findFlags(int from, int to) {
    double empty = 0.3 * (1 - context.kernel.ownLayer());
    double head = Context.EARTH_GRAVITY * context.tank.size;
    double area = particles.spacing * particles.spacing;
    for (int i = from; i < to; i++) {
      flag[i] = 0;
      boolean cavity = fullness[i] < CAVITY && particles.pressure[i] > head * particles.density[i];
      if (zone[i] > 0 || cavity || !particles.liquid(i)) {
        double loose = Ramp.of(1 - fullness[i], FAINT, empty);
        // A few drops in a corner are made full by their own images, but are not even.
        double lopsided = Ramp.of(0.1 * area * Triples.squaredLength(unevenness, i), FAINT, empty);
        flag[i] =
            Math.max(lopsided, loose > 0 && particles.dimensions == 3 ? loose * shared(i) : loose);
        // A film that lies flat on a wall is made full and even by its image, but has no depth.
        flag[i] = particles.liquid(i) ? Math.max(flag[i], 1 - stencil.support[i]) : flag[i];
      }
    }
  }

  private double shared(int i) {
    Pairs pairs = stencil.pairs(i);
    int local = i % Workers.BLOCK;
    double sum = context.kernel.value(0);
    double emptiness = sum * (1 - fullness[i]);
    for (int k = pairs.start[local]; k < pairs.start[local + 1]; k++) {
      sum += pairs.value[k];
      emptiness += pairs.value[k] * (1 - fullness[pairs.other[k]]);
    }
    return Ramp.of(emptiness / sum, SHARED_EMPTINESS, 2 * SHARED_EMPTINESS);
  }

  private void findZone(int from, int to) {
    Pairs pairs = stencil.pairs(from);
    // Fullness is a half at the surface, and rises by this much for each metre of depth.
    double slope = 0.87 * context.kernel.ownLayer() / particles.spacing;
    for (int i = from; i < to; i++) {
      double near = pairs.smooth(flag, pairs.start[i - from], pairs.liquidEnd[i - from]);
      zone[i] = near > FAINT ? Math.max(flag[i], Ramp.of(near, FAINT, NEAR)) : flag[i];
      if (zone[i] > 0 && particles.liquid(i)) {
        findNormal(i, pairs, pairs.start[i - from], pairs.start[i - from + 1]);
      } else {
        Triples.set(normal, i, Vector.ZERO);
      }
      for (int k = 3 * i; k < 3 * i + 3; k++) {
        scratch[k] = (fullness[i] - 0.5) / slope * normal[k];
      }
    }
  }

  /** Averages the unevenness over the particles on the same face of a sheet. */
  private void findNormal(int i, Pairs pairs, int first, int end) {
    double[] e = unevenness;
    boolean weak = Triples.squaredLength(e, i) * particles.spacing * particles.spacing < 0.04;
    double own = context.kernel.value(0);
    double x = own * e[3 * i];
    double y = own * e[3 * i + 1];
    double z = own * e[3 * i + 2];
    for (int k = first; k < end; k++) {
      int j = pairs.other[k];
      if (weak || Triples.dot(e, i, e, j) > 0) {
        double share = pairs.value[k] * (flag[j] + 0.05);
        x += share * e[3 * j];
        y += share * e[3 * j + 1];
        z += share * e[3 * j + 2];
      }
    }
    double length = Math.sqrt(x * x + y * y + z * z) + 1e-6 / particles.spacing;
    Triples.set(normal, i, new Vector(-x / length, -y / length, -z / length));
  }

  /** What pair k of particle i counts for in an average along the surface. */
  public double share(int i, Pairs pairs, int k) {
    int j = pairs.other[k];
    return flag[j] > 0 && Triples.dot(normal, i, normal, j) > 0 ? pairs.value[k] * flag[j] : 0;
  }

  /** What the particle itself counts for. */
  public double ownShare(int i) {
    return context.kernel.value(0) * flag[i] + 1e-9;
  }

  private void smooth(double[] source, double[] target, int from, int to) {
    Pairs pairs = stencil.pairs(from);
    for (int i = from; i < to; i++) {
      if (zone[i] == 0) {
        Triples.set(target, i, Vector.ZERO);
        continue;
      }
      double sum = ownShare(i);
      double x = sum * source[3 * i];
      double y = sum * source[3 * i + 1];
      double z = sum * source[3 * i + 2];
      for (int k = pairs.start[i - from], end = pairs.liquidEnd[i - from]; k < end; k++) {
        double share = share(i, pairs, k);
        if (share > 0) {
          int j = 3 * pairs.other[k];
          sum += share;
          x += share * (pairs.x[k] + source[j]);
          y += share * (pairs.y[k] + source[j + 1]);
          z += share * (pairs.z[k] + source[j + 2]);
        }
      }
      target[3 * i] = x / sum;
      target[3 * i + 1] = y / sum;
      target[3 * i + 2] = z / sum;
    }
  }
}
