package panta.sph.source;

import java.util.Arrays;
import panta.sph.core.Context;
import panta.sph.core.Matrices;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;

/**
 * Carries paint with the liquid itself. Particles are shifted to stay even, and paint that they
 * carried would blur. So each particle's paint is a marker that follows the velocity alone, as an
 * offset from the nearest particle of its body. A particle shows the nearest marker's paint.
 */
public final class Dye {
  /** A marker looks for a nearer particle beyond this offset, in spacings. */
  private static final double NEAR = 0.5;

  /** One that finds none stays within this. */
  private static final double FAR = 1;

  private final Context context;
  private final Particles particles;
  private final Stencil stencil;

  /** By marker: the index of the particle that it rides on. */
  private final int[] hosts;

  private final int[] paints;
  private final double[] offsets;
  private int markers;

  /** The particles before this index have been given a marker. */
  private int marked;

  /** How far each particle was shifted in the last step, in m. */
  public final double[] shift;

  public Dye(Context context, Stencil stencil) {
    this.context = context;
    this.stencil = stencil;
    particles = context.particles;
    // Outlets may take more particles than markers, so there is room to spare.
    hosts = new int[2 * particles.capacity];
    paints = new int[hosts.length];
    offsets = new double[3 * hosts.length];
    shift = new double[3 * particles.capacity];
    particles.onRearranged(this::follow);
    markNewParticles();
  }

  /** Gives each particle that has just been made a marker with its paint. */
  public void markNewParticles() {
    for (; marked < particles.count; marked++) {
      if (markers < hosts.length) {
        hosts[markers] = marked;
        paints[markers] = particles.paint[marked];
        Triples.set(offsets, markers++, Vector.ZERO);
      }
    }
  }

  private void follow(int[] moved) {
    int kept = 0;
    for (int marker = 0; marker < markers; marker++) {
      if (moved[hosts[marker]] >= 0) {
        hosts[kept] = moved[hosts[marker]];
        paints[kept] = paints[marker];
        System.arraycopy(offsets, 3 * marker, offsets, 3 * kept++, 3);
      }
    }
    markers = kept;
    marked = particles.count;
  }

  /** Paints what is now inside a region, as 0xRRGGBB. */
  public void paint(Shape region, int colour) {
    for (int marker = 0; marker < markers; marker++) {
      Vector place = Triples.get(particles.position, hosts[marker]);
      if (region.distance(place.plus(Triples.get(offsets, marker))) < 0) {
        paints[marker] = colour;
      }
    }
    for (int i = 0; i < particles.count; i++) {
      if (region.distance(Triples.get(particles.position, i)) < 0) {
        particles.paint[i] = colour;
      }
    }
  }

  /**
   * Moves the markers over a step that has been taken.
   *
   * @param gradient each particle's ∇v at the middle of the step, in 1/s
   */
  public void advance(double step, double[] gradient) {
    context.workers.forEach(
        markers,
        (from, to) -> {
          for (int marker = from; marker < to; marker++) {
            advance(marker, hosts[marker], step, gradient);
          }
        });
  }

  private void advance(int marker, int host, double step, double[] gradient) {
    if (!particles.liquid(host)) {
      return;
    }
    Vector offset = Triples.get(offsets, marker);
    Vector halfway = offset.plus(Matrices.times(gradient, 9 * host, offset).times(step / 2));
    offset =
        offset
            .plus(Matrices.times(gradient, 9 * host, halfway).times(step))
            .minus(Triples.get(shift, host));
    Triples.set(offsets, marker, offset);
    if (offset.length() > NEAR * particles.spacing) {
      rehost(marker, host);
    }
  }

  private void rehost(int marker, int host) {
    Pairs pairs = stencil.pairs(host);
    int local = host % Workers.BLOCK;
    int nearest = -1;
    double gain = 0;
    for (int k = pairs.start[local]; k < pairs.liquidEnd[local]; k++) {
      double closer = 2 * along(marker, pairs, k) - pairs.squaredLength(k);
      if (closer > gain && particles.body[pairs.other[k]] == particles.body[host]) {
        gain = closer;
        nearest = k;
      }
    }
    Vector offset = Triples.get(offsets, marker);
    if (nearest >= 0) {
      hosts[marker] = pairs.other[nearest];
      offset = offset.minus(pairs.offset(nearest));
    }
    Triples.set(
        offsets, marker, offset.times(Math.min(1, FAR * particles.spacing / offset.length())));
  }

  private double along(int marker, Pairs pairs, int k) {
    return offsets[3 * marker] * pairs.x[k]
        + offsets[3 * marker + 1] * pairs.y[k]
        + offsets[3 * marker + 2] * pairs.z[k];
  }

  /** Each particle's paint now. */
  public int[] show() {
    int[] own = new int[particles.count];
    Arrays.fill(own, -1);
    for (int marker = 0; marker < markers; marker++) {
      int host = hosts[marker];
      if (own[host] < 0
          || Triples.squaredLength(offsets, marker) < Triples.squaredLength(offsets, own[host])) {
        own[host] = marker;
      }
    }
    int[] shown = new int[particles.count];
    for (int i = 0; i < particles.count; i++) {
      int marker = own[i] >= 0 ? own[i] : nearestBeside(i, own);
      shown[i] = marker < 0 ? particles.paint[i] : paints[marker];
    }
    return shown;
  }

  private int nearestBeside(int i, int[] own) {
    Pairs pairs = stencil.pairs(i);
    int local = i % Workers.BLOCK;
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = pairs.start[local]; k < pairs.liquidEnd[local]; k++) {
      int j = pairs.other[k];
      if (own[j] >= 0 && particles.body[j] == particles.body[i]) {
        double squared =
            pairs.squaredLength(k)
                + 2 * along(own[j], pairs, k)
                + Triples.squaredLength(offsets, own[j]);
        nearest = squared < least ? own[j] : nearest;
        least = Math.min(least, squared);
      }
    }
    return nearest;
  }
}
