package panta.sph.pressure;

import panta.sph.core.Particles;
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
    double[] inverse = stencil.liquidInverseMoment;
    double[] sums = new double[6];
    for (int i = from; i < to; i++) {
      double own = particles.liquid(i) ? pressure[i] : 0;
      if (particles.dimensions == 2) {
        sumInPlane(pressure, own, pairs, pairs.start[i - from], pairs.liquidEnd[i - from], sums);
      } else {
        sumInSpace(pressure, own, pairs, pairs.start[i - from], pairs.liquidEnd[i - from], sums);
      }
      double exposed = surface.exposure(i) * own;
      for (int axis = 0; axis < 3; axis++) {
        int row = 9 * i + 3 * axis;
        gradient[3 * i + axis] =
            inverse[row] * sums[0] + inverse[row + 1] * sums[1] + inverse[row + 2] * sums[2];
        force[3 * i + axis] = -sums[3 + axis] - exposed * stencil.unitForce[3 * i + axis];
      }
    }
  }

  /** Sets three numbers to Σ w (pⱼ − pᵢ) r, and three more to Σ w (pⱼ − pᵢ) hⱼLⱼ r. */
  private void sumInSpace(
      double[] pressure, double own, Pairs pairs, int first, int end, double[] sums) {
    double[] c = stencil.correction;
    double plainX = 0, plainY = 0, plainZ = 0, sumX = 0, sumY = 0, sumZ = 0;
    for (int k = first; k < end; k++) {
      int j = 6 * pairs.other[k];
      double difference = pairs.weight[k] * (pressure[pairs.other[k]] - own);
      double x = difference * pairs.x[k];
      double y = difference * pairs.y[k];
      double z = difference * pairs.z[k];
      plainX += x;
      plainY += y;
      plainZ += z;
      sumZ += c[j + 5] * z + c[j + 3] * x + c[j + 4] * y;
      sumX += c[j] * x + c[j + 1] * y + c[j + 3] * z;
      sumY += c[j + 1] * x + c[j + 2] * y + c[j + 4] * z;
    }
    sums[0] = plainX;
    sums[1] = plainY;
    sums[2] = plainZ;
    sums[3] = sumX;
    sums[4] = sumY;
    sums[5] = sumZ;
  }

  private void sumInPlane(
      double[] pressure, double own, Pairs pairs, int first, int end, double[] sums) {
    double[] c = stencil.correction;
    double plainX = 0, plainY = 0, sumX = 0, sumY = 0;
    for (int k = first; k < end; k++) {
      int j = 3 * pairs.other[k];
      double difference = pairs.weight[k] * (pressure[pairs.other[k]] - own);
      double x = difference * pairs.x[k];
      double y = difference * pairs.y[k];
      plainX += x;
      plainY += y;
      sumY += c[j + 2] * y + c[j + 1] * x;
      sumX += c[j] * x + c[j + 1] * y;
    }
    sums[0] = plainX;
    sums[1] = plainY;
    sums[3] = sumX;
    sums[4] = sumY;
  }
}
