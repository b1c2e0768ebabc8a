package panta.sph.core;

import panta.sph.geometry.Vector;

/**
 * 3×3 matrices, row by row in flat arrays. An {@code at} is the offset of a matrix's first entry.
 */
public final class Matrices {
  private Matrices() {}

  public static void identity(double[] m, int at) {
    for (int k = 0; k < 9; k++) {
      m[at + k] = k % 4 == 0 ? 1 : 0;
    }
  }

  /** out = A B. The result must not overlap a factor. */
  public static void multiply(double[] a, int aAt, double[] b, int bAt, double[] out, int at) {
    for (int row = 0; row < 9; row += 3) {
      double x = a[aAt + row];
      double y = a[aAt + row + 1];
      double z = a[aAt + row + 2];
      out[at + row] = x * b[bAt] + y * b[bAt + 3] + z * b[bAt + 6];
      out[at + row + 1] = x * b[bAt + 1] + y * b[bAt + 4] + z * b[bAt + 7];
      out[at + row + 2] = x * b[bAt + 2] + y * b[bAt + 5] + z * b[bAt + 8];
    }
  }

  /** out = A Bᵀ. The result must not overlap a factor. */
  public static void multiplyByTranspose(
      double[] a, int aAt, double[] b, int bAt, double[] out, int at) {
    for (int row = 0; row < 9; row += 3) {
      double x = a[aAt + row];
      double y = a[aAt + row + 1];
      double z = a[aAt + row + 2];
      out[at + row] = x * b[bAt] + y * b[bAt + 1] + z * b[bAt + 2];
      out[at + row + 1] = x * b[bAt + 3] + y * b[bAt + 4] + z * b[bAt + 5];
      out[at + row + 2] = x * b[bAt + 6] + y * b[bAt + 7] + z * b[bAt + 8];
    }
  }

  /** out = Aᵀ B. The result must not overlap a factor. */
  public static void transposeMultiply(
      double[] a, int aAt, double[] b, int bAt, double[] out, int at) {
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        out[at + 3 * row + column] =
            a[aAt + row] * b[bAt + column]
                + a[aAt + 3 + row] * b[bAt + 3 + column]
                + a[aAt + 6 + row] * b[bAt + 6 + column];
      }
    }
  }

  public static double determinant(double[] m, int at) {
    return m[at] * (m[at + 4] * m[at + 8] - m[at + 5] * m[at + 7])
        - m[at + 1] * (m[at + 3] * m[at + 8] - m[at + 5] * m[at + 6])
        + m[at + 2] * (m[at + 3] * m[at + 7] - m[at + 4] * m[at + 6]);
  }

  /** Inverts the matrix at the start of {@code m}. The result must not overlap it. */
  public static void invert(double[] m, double[] out, int at) {
    double scale = 1 / determinant(m, 0);
    out[at] = scale * (m[4] * m[8] - m[5] * m[7]);
    out[at + 1] = scale * (m[2] * m[7] - m[1] * m[8]);
    out[at + 2] = scale * (m[1] * m[5] - m[2] * m[4]);
    out[at + 3] = scale * (m[5] * m[6] - m[3] * m[8]);
    out[at + 4] = scale * (m[0] * m[8] - m[2] * m[6]);
    out[at + 5] = scale * (m[2] * m[3] - m[0] * m[5]);
    out[at + 6] = scale * (m[3] * m[7] - m[4] * m[6]);
    out[at + 7] = scale * (m[1] * m[6] - m[0] * m[7]);
    out[at + 8] = scale * (m[0] * m[4] - m[1] * m[3]);
  }

  /** The trace over the first two or three axes. */
  public static double trace(double[] m, int at, int dimensions) {
    return m[at] + m[at + 4] + (dimensions == 3 ? m[at + 8] : 0);
  }

  /** Adds a multiple of the identity over the first two or three axes. */
  public static void addToDiagonal(double[] m, int at, int dimensions, double amount) {
    m[at] += amount;
    m[at + 4] += amount;
    if (dimensions == 3) {
      m[at + 8] += amount;
    }
  }

  public static void symmetrise(double[] m) {
    m[1] = (m[1] + m[3]) / 2;
    m[2] = (m[2] + m[6]) / 2;
    m[5] = (m[5] + m[7]) / 2;
    m[3] = m[1];
    m[6] = m[2];
    m[7] = m[5];
  }

  /** |dev sym M|², the deviator being taken over the first two or three axes. */
  public static double squaredDeviator(double[] m, int at, int dimensions) {
    double mean = trace(m, at, dimensions) / dimensions;
    double xx = m[at] - mean;
    double yy = m[at + 4] - mean;
    double zz = dimensions == 3 ? m[at + 8] - mean : 0;
    double xy = m[at + 1] + m[at + 3];
    double xz = m[at + 2] + m[at + 6];
    double yz = m[at + 5] + m[at + 7];
    return xx * xx + yy * yy + zz * zz + (xy * xy + xz * xz + yz * yz) / 2;
  }

  /** The matrix at an offset times a vector. */
  public static Vector times(double[] m, int at, Vector v) {
    return new Vector(
        m[at] * v.x() + m[at + 1] * v.y() + m[at + 2] * v.z(),
        m[at + 3] * v.x() + m[at + 4] * v.y() + m[at + 5] * v.z(),
        m[at + 6] * v.x() + m[at + 7] * v.y() + m[at + 8] * v.z());
  }
}
