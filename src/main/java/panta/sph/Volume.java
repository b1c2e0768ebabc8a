package panta.sph;

import java.util.Arrays;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Ramp;
import panta.sph.neighbour.Neighbours;
import panta.sph.neighbour.Pairs;
import panta.sph.surface.Geometry;
import panta.sph.surface.Pockets;

/**
 * How well the liquid keeps its volume. Each particle's fullness should be 1, so the mean departure
 * from that is the error in volume. What a free surface lacks does not count.
 */
final class Volume {
  /** The share of an inherited compression that is still excused a step later. */
  private static final double FADING = 0.97;

  /** A particle with the first fullness is at an edge, whether or not air has reached it. */
  private static final double EDGE = 0.7;

  private static final double INSIDE = 0.9;

  private final Context context;
  private final Neighbours neighbours;
  private final Particles particles;
  private final Pockets pockets;
  private final double[] fullness;
  private final double[] room;
  private final double[] zone;

  /** A sealed pocket keeps the fullness that it starts with, which is seldom exactly 1. */
  private final double[] allowance;

  private final double[] inherited;
  private final double[] excess;
  private boolean mixedOnce;

  /** As a share of all the liquid; positive if it is compressed. */
  double error;

  /** The same for the worst sealed pocket that is large enough to judge. */
  double sealedError;

  Volume(Geometry geometry) {
    context = geometry.context();
    particles = context.particles;
    pockets = geometry.pockets();
    fullness = geometry.neighbours().fullness;
    room = geometry.contacts().room;
    zone = geometry.neighbours().zone;
    allowance = particles.column(1);
    neighbours = geometry.neighbours();
    inherited = particles.column(1);
    excess = new double[particles.capacity];
  }

  private double raw;

  /** Measures after a search. */
  void measure() {
    mixedOnce |= neighbours.mixed();
    double sum = context.sum(this::measure);
    raw = sum / Math.max(1, particles.count);
    double excused = mixedOnce ? context.sum(this::inherit) : 0;
    error = (sum > 0 ? Math.max(0, sum - excused) : sum) / Math.max(1, particles.count);
    sealedError = 0;
    double[] means = pockets.means(excess);
    for (int pocket = 0; pocket < means.length; pocket++) {
      if (pockets.size(pocket) > Math.pow(7, particles.dimensions)
          && Math.abs(means[pocket]) > Math.abs(sealedError)) {
        sealedError = means[pocket];
      }
    }
  }

  private double measure(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      double over = fullness[i] - 1 - (pockets.pocket[i] == Pockets.OPEN ? 0 : allowance[i]);
      excess[i] =
          !particles.liquid(i)
              ? 0
              : over * (1 - zone[i]) * Ramp.of(fullness[i], EDGE, INSIDE) * room[i] * room[i];
      sum += excess[i];
    }
    return sum;
  }

  /**
   * A solid may be compressed, and so seems liquid that lies against it or has just torn from it.
   * So does liquid into which a nozzle has just put a layer. That much is excused, while shifting
   * undoes it.
   */
  private double inherit(int from, int to) {
    Pairs pairs = neighbours.stencil.pairs(from);
    double sum = 0;
    for (int i = from; i < to; i++) {
      boolean beside =
          !particles.liquid(i) || pairs.liquidEnd[i - from] < pairs.start[i - from + 1];
      inherited[i] = Math.max(FADING * inherited[i], beside ? fullness[i] - 1 : 0);
      sum += particles.liquid(i) ? inherited[i] : 0;
    }
    return sum;
  }

  /** Takes the sealed pockets as they now are for right. */
  void acceptSealedPockets() {
    double[] means = pockets.means(fullness);
    for (int i = 0; i < particles.count; i++) {
      allowance[i] = pockets.pocket[i] == Pockets.OPEN ? 0 : means[pockets.pocket[i]] - 1;
    }
    measure();
  }

  /** The furthest that any particle away from the surface is from those of its pocket. */
  double roughness() {
    pockets.removeMeans(excess);
    return Arrays.stream(excess, 0, particles.count).map(Math::abs).max().orElse(0);
  }

  boolean nearItsLimit() {
    return Math.abs(error) > 0.7 * context.tolerances.volume();
  }

  /** From 0 while the error is under a third of its limit, to 1 at the limit. */
  double urgency() {
    double limit = context.tolerances.volume();
    return Ramp.of(Math.abs(raw), limit / 3, limit);
  }
}
