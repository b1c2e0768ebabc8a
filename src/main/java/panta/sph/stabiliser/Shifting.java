package panta.sph.stabiliser;

import panta.sph.boundary.Contact;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Stabiliser;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.neighbour.Neighbours;
import panta.sph.neighbour.Pairs;
import panta.sph.surface.FreeSurface;
import panta.sph.surface.Geometry;
import panta.sph.term.Loads;

/**
 * Keeps particles evenly spread as the flow strains them, by moving them without changing their
 * velocities. With ε the step's strain, the shift is −min(cap, 3ε) h ℓ² (e − s (e·n) n), toward the
 * emptier side but never out through a surface. Pairs closer than a spacing, which e hardly sees,
 * are also pushed apart and askew, so that a crowded row buckles.
 */
public final class Shifting implements Stabiliser {
  /** Shares of the shift for each unit of strain. */
  private static final double RATE = 3;

  /** In 3D a thin liquid under its own weight needs this much more, or waves grow. */
  private static final double POOL_RATE = 17;

  /** Over the dimensions less one. Much more, and particles would jump to and fro. */
  private static final double CAP = 0.3;

  private static final double REPULSION_RATE = 10;

  /** The sideways push over the straight one. */
  private static final double ASKEW = 0.5;

  /** How far a pinched particle moves out of its wedge in a step, in spacings. */
  private static final double EXPULSION = 0.25;

  private final Particles particles;
  private final Neighbours neighbours;
  private final FreeSurface surface;
  private final double[] supported;
  private final double[] room;

  /** The kernel's value at the distance within which pairs repel. */
  private final double close;

  public Shifting(Geometry geometry, Loads loads) {
    Context context = geometry.context();
    neighbours = geometry.neighbours();
    surface = geometry.surface();
    room = geometry.contacts().room;
    particles = context.particles;
    supported = loads.supported;
    close = context.kernel.value((1 - 1e-7) * particles.spacing);
  }

  /** Adds to a block's shifts, in m, given its strains. */
  public void add(double[] strain, double[] shift, int from, int to) {
    Pairs pairs = neighbours.stencil.pairs(from);
    double[] e = neighbours.unevenness;
    double[] normal = surface.normal;
    int extra = particles.dimensions - 2;
    for (int i = from; i < to; i++) {
      if (!particles.liquid(i)) {
        continue;
      }
      double thinness = 1 - neighbours.grip[i] * neighbours.grip[i];
      double rate = RATE + extra * POOL_RATE * supported[i] * thinness;
      double share = Math.min(CAP / (1 + extra), rate * strain[i]) * neighbours.stencil.support[i];
      double outward = surface.flag[i] * Triples.dot(e, i, normal, i);
      for (int k = 3 * i; k < 3 * i + 3; k++) {
        shift[k] -= share * particles.spacing * particles.spacing * (e[k] - outward * normal[k]);
      }
      repel(i, pairs, Math.min(0.5, REPULSION_RATE * strain[i]), shift);
      Contact.Wedge wedge = room[i] < 1 ? Contact.wedge(neighbours.stencil.contacts[i]) : null;
      if (wedge != null) {
        Triples.add(shift, i, wedge.opening().times(EXPULSION * (1 - room[i]) * particles.spacing));
      }
    }
  }

  private void repel(int i, Pairs pairs, double share, double[] shift) {
    int local = i % Workers.BLOCK;
    double spacing = particles.spacing;
    // The close pairs are marked first, 64 at a time, as a branch on each could not be predicted.
    for (int first = pairs.start[local]; first < pairs.start[local + 1]; first += Long.SIZE) {
      long marks = 0;
      for (int k = Math.min(pairs.start[local + 1], first + Long.SIZE) - 1; k >= first; k--) {
        marks = marks << 1 | Double.doubleToRawLongBits(close - pairs.value[k]) >>> 63;
      }
      for (; marks != 0; marks &= marks - 1) {
        int k = first + Long.numberOfTrailingZeros(marks);
        repelPair(i, pairs, k, k < pairs.liquidEnd[local] ? 1 : 2, share, shift);
      }
    }
    for (Contact contact = neighbours.stencil.contacts[i];
        contact != null;
        contact = contact.next) {
      if (contact.distance < spacing / 2) {
        Triples.add(shift, i, contact.normal.times(share * (spacing / 2 - contact.distance)));
      }
    }
  }

  /** The sideways part is across the pair, in a direction that a hash of the pair picks. */
  private void repelPair(int i, Pairs pairs, int k, int stretch, double share, double[] shift) {
    double length = Math.sqrt(pairs.squaredLength(k));
    double overlap = particles.spacing - stretch * length;
    if (overlap <= 0) {
      return;
    }
    int own = particles.identity[i];
    int other = particles.identity[pairs.other[k]];
    int hash = (Math.min(own, other) * 0x9E3779B1 + Math.max(own, other)) * 0x85EBCA6B;
    hash = (hash ^ hash >>> 15) * 0xC2B2AE35;
    int depth = particles.dimensions - 2;
    double ax = depth * ((byte) (hash >> 8) + 0.5);
    double ay = depth * ((byte) (hash >> 16) + 0.5);
    double az = (byte) (hash >> 24) + 0.5;
    boolean merged = length < 1e-6 * particles.spacing;
    double perLength = merged ? 0 : 1 / length;
    double x = merged ? Integer.signum(other - own) : pairs.x[k] * perLength;
    double y = pairs.y[k] * perLength;
    double z = pairs.z[k] * perLength;
    double sideX = y * az - z * ay;
    double sideY = z * ax - x * az;
    double sideZ = x * ay - y * ax;
    double squared = sideX * sideX + sideY * sideY + sideZ * sideZ + 1e-9;
    double side = ASKEW / (depth == 0 ? Math.abs(az) : Math.sqrt(squared));
    double push = -share * overlap / 2;
    Triples.add(
        shift, i, push * (x + side * sideX), push * (y + side * sideY), push * (z + side * sideZ));
  }
}
