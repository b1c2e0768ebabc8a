package panta.sph.stress;

import panta.sph.core.Particles;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;

/** The loops of {@link StressOperator} in two dimensions. */
final class PlaneStressOperator extends StressOperator {
  private static final int STRIDE = 8;

  PlaneStressOperator(Particles particles, Stencil stencil, boolean corotated) {
    super(particles, stencil, corotated, STRIDE);
  }

  @Override
  void sumPairs(Pairs pairs, int first, int end, int i, double[] field, double[] sums) {
    int[] other = pairs.other;
    double[] offsetX = pairs.x;
    double[] offsetY = pairs.y;
    double ownX = field[3 * i];
    double ownY = field[3 * i + 1];
    double xx = 0, xy = 0, yx = 0, yy = 0;
    for (int k = first; k < end; k++) {
      int j = 3 * other[k];
      double x = pairs.weight[k] * (field[j] - ownX);
      double y = pairs.weight[k] * (field[j + 1] - ownY);
      xx += x * offsetX[k];
      xy += x * offsetY[k];
      yx += y * offsetX[k];
      yy += y * offsetY[k];
    }
    sums[0] = xx;
    sums[1] = xy;
    sums[3] = yx;
    sums[4] = yy;
  }

  @Override
  double sumWithSquares(Pairs pairs, int first, int end, int i, double[] field, double[] sums) {
    double ownX = field[3 * i];
    double ownY = field[3 * i + 1];
    double squares = 0, xx = 0, xy = 0, yx = 0, yy = 0;
    for (int k = first; k < end; k++) {
      int j = 3 * pairs.other[k];
      double u = field[j] - ownX;
      double v = field[j + 1] - ownY;
      double x = pairs.weight[k] * u;
      double y = pairs.weight[k] * v;
      squares += x * u + y * v;
      xx += x * pairs.x[k];
      xy += x * pairs.y[k];
      yx += y * pairs.x[k];
      yy += y * pairs.y[k];
    }
    sums[0] = xx;
    sums[1] = xy;
    sums[3] = yx;
    sums[4] = yy;
    return squares;
  }

  @Override
  void record(int i, double[] b, double[] field, boolean whole) {
    double[] q = frame;
    double[] l = stencil.inverseMoment;
    int at = 9 * i;
    double xx = b[0] * q[at] + b[1] * q[at + 3];
    double yy = b[3] * q[at + 1] + b[4] * q[at + 4];
    double xy = b[0] * q[at + 1] + b[1] * q[at + 4] + b[3] * q[at] + b[4] * q[at + 3];
    double swelling = bulk[i] * (xx + yy);
    xx = 2 * shear[i] * xx + swelling;
    yy = 2 * shear[i] * yy + swelling;
    xy *= shear[i];
    if (whole) {
      xx += preStress[at];
      xy += preStress[at + 1];
      yy += preStress[at + 4];
    }
    double k = penalty[i];
    int out = STRIDE * i;
    records[out] = xx * q[at] + xy * q[at + 1] - k * (b[0] * l[at] + b[1] * l[at + 3]);
    records[out + 1] = xx * q[at + 3] + xy * q[at + 4] - k * (b[0] * l[at + 1] + b[1] * l[at + 4]);
    records[out + 2] = xy * q[at] + yy * q[at + 1] - k * (b[3] * l[at] + b[4] * l[at + 3]);
    records[out + 3] = xy * q[at + 3] + yy * q[at + 4] - k * (b[3] * l[at + 1] + b[4] * l[at + 4]);
    records[out + 4] = k;
    records[out + 5] = field[3 * i];
    records[out + 6] = field[3 * i + 1];
  }

  @Override
  void subtractPairs(Pairs pairs, int first, int end, int i, double[] out) {
    int[] other = pairs.other;
    double[] weight = pairs.weight;
    double[] offsetX = pairs.x;
    double[] offsetY = pairs.y;
    double[] t = records;
    int at = STRIDE * i;
    double own = t[at + 4];
    double ownX = t[at + 5];
    double ownY = t[at + 6];
    double sumX = stencil.slopeSum[3 * i];
    double sumY = stencil.slopeSum[3 * i + 1];
    double x = t[at] * sumX + t[at + 1] * sumY;
    double y = t[at + 2] * sumX + t[at + 3] * sumY;
    for (int k = first; k < end; k++) {
      int j = STRIDE * other[k];
      double last = t[j + 6];
      double start = t[j];
      double link = own + t[j + 4];
      x += weight[k] * (link * (t[j + 5] - ownX) + start * offsetX[k] + t[j + 1] * offsetY[k]);
      y += weight[k] * (link * (last - ownY) + t[j + 2] * offsetX[k] + t[j + 3] * offsetY[k]);
    }
    out[3 * i] -= x;
    out[3 * i + 1] -= y;
  }
}
