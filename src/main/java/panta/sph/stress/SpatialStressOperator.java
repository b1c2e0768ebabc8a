package panta.sph.stress;

import panta.sph.core.Particles;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;

/** The loops of {@link StressOperator} in three dimensions. */
final class SpatialStressOperator extends StressOperator {
  private static final int STRIDE = 13;

  SpatialStressOperator(Particles particles, Stencil stencil, boolean corotated) {
    super(particles, stencil, corotated, STRIDE);
  }

  @Override
  void sumPairs(Pairs pairs, int first, int end, int i, double[] field, double[] sums) {
    int[] other = pairs.other;
    double[] weight = pairs.weight;
    double xx = 0, xy = 0, xz = 0, yx = 0, yy = 0, yz = 0, zx = 0, zy = 0, zz = 0;
    for (int k = first; k < end; k++) {
      int j = 3 * other[k];
      double x = weight[k] * pairs.x[k];
      double y = weight[k] * pairs.y[k];
      double z = weight[k] * pairs.z[k];
      xx += field[j] * x;
      xy += field[j] * y;
      xz += field[j] * z;
      yx += field[j + 1] * x;
      yy += field[j + 1] * y;
      yz += field[j + 1] * z;
      zx += field[j + 2] * x;
      zy += field[j + 2] * y;
      zz += field[j + 2] * z;
    }
    setRow(sums, 0, i, field[3 * i], xx, xy, xz);
    setRow(sums, 3, i, field[3 * i + 1], yx, yy, yz);
    setRow(sums, 6, i, field[3 * i + 2], zx, zy, zz);
  }

  private void setRow(double[] sums, int at, int i, double own, double x, double y, double z) {
    sums[at] = x - own * stencil.slopeSum[3 * i];
    sums[at + 1] = y - own * stencil.slopeSum[3 * i + 1];
    sums[at + 2] = z - own * stencil.slopeSum[3 * i + 2];
  }

  @Override
  double sumWithSquares(Pairs pairs, int first, int end, int i, double[] field, double[] sums) {
    sumPairs(pairs, first, end, i, field, sums);
    // One loop for both would run out of registers.
    double ownX = field[3 * i];
    double ownY = field[3 * i + 1];
    double ownZ = field[3 * i + 2];
    double sum = 0;
    for (int k = first; k < end; k++) {
      int j = 3 * pairs.other[k];
      double z = field[j + 2] - ownZ;
      double x = field[j] - ownX;
      double y = field[j + 1] - ownY;
      sum += pairs.weight[k] * (x * x + y * y + z * z);
    }
    return sum;
  }

  /** Entry (row, column) of B times the matrix at an offset. */
  private static double product(double[] b, int row, double[] m, int at, int column) {
    return b[3 * row] * m[at + column]
        + b[3 * row + 1] * m[at + 3 + column]
        + b[3 * row + 2] * m[at + 6 + column];
  }

  @Override
  void record(int i, double[] b, double[] field, boolean whole) {
    double[] q = frame;
    int at = 9 * i;
    double xx = product(b, 0, q, at, 0);
    double yy = product(b, 1, q, at, 1);
    double zz = product(b, 2, q, at, 2);
    double swelling = bulk[i] * (xx + yy + zz);
    double modulus = shear[i];
    xx = 2 * modulus * xx + swelling;
    yy = 2 * modulus * yy + swelling;
    zz = 2 * modulus * zz + swelling;
    double xy = modulus * (product(b, 0, q, at, 1) + product(b, 1, q, at, 0));
    double xz = modulus * (product(b, 0, q, at, 2) + product(b, 2, q, at, 0));
    double yz = modulus * (product(b, 1, q, at, 2) + product(b, 2, q, at, 1));
    if (whole) {
      xx += preStress[at];
      xy += preStress[at + 1];
      xz += preStress[at + 2];
      yy += preStress[at + 4];
      yz += preStress[at + 5];
      zz += preStress[at + 8];
    }
    recordRow(i, 0, b, xx, xy, xz);
    recordRow(i, 1, b, xy, yy, yz);
    recordRow(i, 2, b, xz, yz, zz);
    int out = STRIDE * i;
    records[out + 9] = penalty[i];
    records[out + 10] = field[3 * i];
    records[out + 11] = field[3 * i + 1];
    records[out + 12] = field[3 * i + 2];
  }

  private void recordRow(int i, int row, double[] b, double x, double y, double z) {
    double[] q = frame;
    double[] l = stencil.inverseMoment;
    int at = 9 * i;
    int out = STRIDE * i + 3 * row;
    double k = penalty[i];
    double first = x * q[at] + y * q[at + 1] + z * q[at + 2] - k * product(b, row, l, at, 0);
    double second = x * q[at + 3] + y * q[at + 4] + z * q[at + 5] - k * product(b, row, l, at, 1);
    double third = x * q[at + 6] + y * q[at + 7] + z * q[at + 8] - k * product(b, row, l, at, 2);
    records[out] = first;
    records[out + 1] = second;
    records[out + 2] = third;
  }

  @Override
  void subtractPairs(Pairs pairs, int first, int end, int i, double[] out) {
    int[] other = pairs.other;
    double[] weight = pairs.weight;
    double[] t = records;
    int at = STRIDE * i;
    double own = t[at + 9];
    double links = 0, x = 0, y = 0, z = 0;
    for (int k = first; k < end; k++) {
      int j = STRIDE * other[k];
      // Reading a record's two ends first lets the compiler drop the other bounds checks.
      double last = t[j + 12];
      double start = t[j];
      double w = weight[k];
      double link = w * (own + t[j + 9]);
      double slopeX = w * pairs.x[k];
      double slopeY = w * pairs.y[k];
      double slopeZ = w * pairs.z[k];
      links += link;
      x += link * t[j + 10] + start * slopeX + t[j + 1] * slopeY + t[j + 2] * slopeZ;
      y += link * t[j + 11] + t[j + 3] * slopeX + t[j + 4] * slopeY + t[j + 5] * slopeZ;
      z += link * last + t[j + 6] * slopeX + t[j + 7] * slopeY + t[j + 8] * slopeZ;
    }
    double sumX = stencil.slopeSum[3 * i];
    double sumY = stencil.slopeSum[3 * i + 1];
    double sumZ = stencil.slopeSum[3 * i + 2];
    out[3 * i] -= x - links * t[at + 10] + t[at] * sumX + t[at + 1] * sumY + t[at + 2] * sumZ;
    out[3 * i + 1] -=
        y - links * t[at + 11] + t[at + 3] * sumX + t[at + 4] * sumY + t[at + 5] * sumZ;
    out[3 * i + 2] -=
        z - links * t[at + 12] + t[at + 6] * sumX + t[at + 7] * sumY + t[at + 8] * sumZ;
  }
}
