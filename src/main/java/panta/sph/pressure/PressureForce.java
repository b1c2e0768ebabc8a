package panta.sph.pressure;

import panta.sph.core.Matrices;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;
import panta.sph.surface.FreeSurface;

/**
 * The force of a pressure on the particles: Fp(p) = −Z pᵢ R − Σ w (pⱼ − pᵢ) hⱼLⱼ r. It is the
 * transpose of the divergence, except that inside the liquid a uniform pressure gives exactly none.
 */
final class PressureForce {
  private final Particles particles;
  private final Stencil stencil;
  private final FreeSurface surface;

  PressureForce(Particles particles, Stencil stencil, FreeSurface surface) {
    this.particles = particles;
    this.stencil = stencil;
    this.surface = surface;
  }

  /** Sets a block's forces, in N/m³, and the least-squares gradients within the liquid, in Pa/m. */
  void find(double[] pressure, double[] force, double[] gradient, int from, int to) {
    Pairs pairs = stencil.pairs(from);
    double[] sum = new double[3];
    for (int i = from; i < to; i++) {
      int first = pairs.start[i - from];
      int end = pairs.liquidEnd[i - from];
      double own = particles.liquid(i) ? pressure[i] : 0;
      differences(pressure, own, pairs, first, end, sum);
      Triples.set(
          gradient, i, Matrices.times(stencil.liquidInverseMoment, 9 * i, Triples.get(sum, 0)));
      stencil.sumCorrected(pairs, first, end, pairs.scratch, sum);
      double exposed = surface.exposure(i) * own;
      for (int axis = 0; axis < 3; axis++) {
        force[3 * i + axis] = -sum[axis] - exposed * stencil.unitForce[3 * i + axis];
      }
    }
  }

  /** Puts w (pⱼ − pᵢ) in the scratch space, and its sum with r in three numbers. */
  private void differences(
      double[] pressure, double own, Pairs pairs, int first, int end, double[] sum) {
    boolean space = particles.dimensions == 3;
    double x = 0, y = 0, z = 0;
    for (int k = first; k < end; k++) {
      double difference = pairs.weight[k] * (pressure[pairs.other[k]] - own);
      pairs.scratch[k] = (float) difference;
      x += difference * pairs.x[k];
      y += difference * pairs.y[k];
      if (space) {
        z += difference * pairs.z[k];
      }
    }
    sum[0] = x;
    sum[1] = y;
    sum[2] = z;
  }
}
