package panta.sph.stabiliser;

import panta.sph.boundary.Contact;
import panta.sph.core.Context;
import panta.sph.core.Matrices;
import panta.sph.core.Particles;
import panta.sph.core.Stabiliser;
import panta.sph.core.Triples;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;
import panta.sph.surface.FreeSurface;

/**
 * Adjusts the pairs' weights until a uniform stress gives no force inside the liquid, R = 0. On
 * uneven particles that force would otherwise grow with depth, and act as a yield stress.
 *
 * <p>Each particle has a multiplier u, which follows its defect h (R − z (R·n) n). A pair's weight
 * is multiplied by E((uⱼ − uᵢ)·r / (r² + 0.1)), with E(a) = 1 + a above zero and 1 / (1 − a) below,
 * so weights stay symmetric and positive. The multipliers' sum is the next step's first guess.
 */
public final class Closure implements Stabiliser {
  private static final double GAIN = 0.6;
  private static final double MOMENTUM = 0.4;

  /** The share of the multipliers that outlasts a step. */
  private static final double KEPT = 0.9;

  /** The root mean square defect that may remain, in 1/spacing, for each dimension but one. */
  private static final double DEFECT = 0.011;

  /** Inertia smooths a defect over, so it counts only this much in a thin liquid. */
  private static final double THIN = 0.1;

  private static final int MOST_SWEEPS = 8;

  private final Context context;
  private final Particles particles;
  private final Stencil stencil;
  private final FreeSurface surface;
  private final double[] total;
  private final double[] sweep;
  private final double[] defect;

  public Closure(Context context, Stencil stencil, FreeSurface surface) {
    this.context = context;
    this.stencil = stencil;
    this.surface = surface;
    particles = context.particles;
    total = particles.column(3);
    sweep = new double[3 * particles.capacity];
    defect = new double[3 * particles.capacity];
  }

  /** Applies the last step's multipliers to a block's fresh weights. */
  public void warmStart(int from, int to) {
    reweigh(total, from, to);
  }

  /**
   * Sweeps until the defect is small. It leaves R up to date.
   *
   * @param thickness each particle's μ Δt / (ρ spacing²)
   */
  public void close(double[] thickness) {
    double allowed = DEFECT * (particles.dimensions - 1);
    for (int round = 0; ; round++) {
      double squares = context.sum((from, to) -> measure(thickness, from, to));
      if (round == MOST_SWEEPS || squares <= allowed * allowed * particles.count) {
        break;
      }
      double kept = round == 0 ? 0 : MOMENTUM;
      context.forEach(
          (from, to) -> {
            for (int k = 3 * from; k < 3 * to; k++) {
              sweep[k] = kept * sweep[k] + GAIN * defect[k];
              total[k] += sweep[k];
            }
          });
      context.forEach(this::sweep);
    }
    context.forEach(
        (from, to) -> {
          for (int k = 3 * from; k < 3 * to; k++) {
            total[k] = particles.liquid(k / 3) ? KEPT * (total[k] + MOMENTUM * defect[k]) : 0;
          }
        });
  }

  private double measure(double[] thickness, int from, int to) {
    stencil.findUnitForces(from, to, particles);
    int dimensions = particles.dimensions;
    double squares = 0;
    for (int i = from; i < to; i++) {
      double mean = Matrices.trace(stencil.inverseMoment, 9 * i, dimensions) / dimensions;
      double scale = particles.spacing * stencil.support[i] / (mean > 1 ? mean : 1);
      double across = surface.zone[i] * Triples.dot(stencil.unitForce, i, surface.normal, i);
      for (int k = 3 * i; k < 3 * i + 3; k++) {
        defect[k] = scale * (stencil.unitForce[k] - across * surface.normal[k]);
      }
      squares += Triples.squaredLength(defect, i) * (THIN + thickness[i]) / (1 + thickness[i]);
    }
    return squares;
  }

  private void sweep(int from, int to) {
    reweigh(sweep, from, to);
    double[] scratch = new double[9];
    for (int i = from; i < to; i++) {
      if (particles.liquid(i)) {
        stencil.invertMoments(i, true, scratch);
      }
    }
  }

  private void reweigh(double[] u, int from, int to) {
    Pairs pairs = stencil.pairs(from);
    double spacing = particles.spacing;
    for (int i = from; i < to; i++) {
      int end = particles.liquid(i) ? pairs.start[i - from + 1] : pairs.liquidEnd[i - from];
      reweigh(u, i, pairs, pairs.start[i - from], end);
      for (Contact contact = stencil.contacts[i]; contact != null; contact = contact.next) {
        double d = contact.distance;
        double along = 2 * d * spacing * Triples.get(u, i).dot(contact.normal);
        contact.push *= factor(along, d * d + 0.1 * spacing * spacing);
      }
    }
  }

  private void reweigh(double[] u, int i, Pairs pairs, int first, int end) {
    boolean space = particles.dimensions == 3;
    double perSpacing = 1 / particles.spacing;
    double core = 0.1 * particles.spacing;
    double ownX = u[3 * i];
    double ownY = u[3 * i + 1];
    double ownZ = u[3 * i + 2];
    for (int k = first; k < end; k++) {
      int j = 3 * pairs.other[k];
      double x = pairs.x[k];
      double y = pairs.y[k];
      double along = (u[j] - ownX) * x + (u[j + 1] - ownY) * y;
      double squared = x * x + y * y;
      if (space) {
        double z = pairs.z[k];
        along += (u[j + 2] - ownZ) * z;
        squared += z * z;
      }
      pairs.weight[k] *= factor(along, squared * perSpacing + core);
    }
  }

  /** E(a) for a = top / bottom, clamped to ±1. It has no branch, since a's sign is random. */
  private static double factor(double top, double bottom) {
    double clamped = Math.abs(top + bottom) - Math.abs(top - bottom);
    double size = Math.abs(clamped);
    return (4 * bottom + size + clamped) / (4 * bottom + size - clamped);
  }
}
