package panta.sph;

import java.util.Arrays;
import java.util.Objects;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;

/**
 * Watches how abruptly the solids' accelerations change. Holding that down gives an impact a few
 * dozen steps however stiff the solid is, and spends none on a solid at rest or in flight.
 */
final class Impacts {
  /** How far a solid's velocity may miss its forecast in one step, as a share of its speed. */
  private static final double SURPRISE = 0.008;

  /** The share of its recent top speed that a solid is still measured by a step later. */
  private static final double MEMORY = 0.99;

  private final Scheme scheme;
  private final Particles particles;
  private final double slowest;
  private final double[] speeds;
  private final Vector[] accelerations;
  private final Vector[] proposed;

  Impacts(Scheme scheme, int bodies, double longestStep) {
    this.scheme = scheme;
    particles = scheme.particles;
    slowest = 0.002 * particles.spacing / longestStep;
    speeds = new double[bodies];
    accelerations = new Vector[bodies];
    proposed = new Vector[bodies];
    Arrays.fill(accelerations, Vector.ZERO);
    Arrays.fill(proposed, Vector.ZERO);
  }

  /** The worst miss in a step just solved, over the miss allowed. */
  double roughness(double step, double topSpeed) {
    double[] sums = new double[3 * speeds.length];
    double[] changes = new double[3 * speeds.length];
    int[] counts = new int[speeds.length];
    double[] after = Objects.requireNonNull(scheme.solidity.ever()).solved;
    double[] before = particles.saved(particles.velocity);
    for (int i = 0; i < particles.count; i++) {
      if (particles.solid[i] == 1) {
        Triples.add(sums, particles.body[i], Triples.get(before, i));
        Triples.add(
            changes, particles.body[i], Triples.get(after, i).minus(Triples.get(before, i)));
        counts[particles.body[i]]++;
      }
    }
    double resting = 1.5 * scheme.context.gravity.length() * step + slowest;
    double worst = 0;
    for (int body = 0; body < speeds.length; body++) {
      // A few crumbs left of a torn solid are not worth short steps.
      if (counts[body] > Math.pow(3, particles.dimensions)) {
        speeds[body] = Math.max(speeds[body], Triples.get(sums, body).length() / counts[body]);
        proposed[body] = Triples.get(changes, body).times(1 / (counts[body] * step));
        double allowed = SURPRISE * Math.max(speeds[body], 0.5 * topSpeed) + resting;
        worst =
            Math.max(worst, proposed[body].minus(accelerations[body]).length() * step / allowed);
      }
    }
    return worst;
  }

  /** The step last measured has been taken. */
  void accept() {
    for (int body = 0; body < speeds.length; body++) {
      accelerations[body] = proposed[body];
      speeds[body] *= MEMORY;
    }
  }
}
