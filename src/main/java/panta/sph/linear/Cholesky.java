package panta.sph.linear;

import java.util.Arrays;

/** A symmetric positive semi-definite matrix in skyline storage, and its Cholesky factor. */
public final class Cholesky {
  private int size;
  private int[] firstColumn = new int[0];

  /** Entry (row, column) is at {@code rowOffset[row] + column}. */
  private int[] rowOffset = new int[0];

  private double[] entries = new double[0];
  private double[] inversePivot = new double[0];

  /** Starts a zero matrix whose row r may have entries from {@code first[r]} to the diagonal. */
  public void clear(int rows, int[] first) {
    size = rows;
    firstColumn = first;
    if (rowOffset.length < rows) {
      rowOffset = new int[2 * rows];
      inversePivot = new double[2 * rows];
    }
    int total = 0;
    for (int row = 0; row < rows; row++) {
      rowOffset[row] = total - first[row];
      total += row - first[row] + 1;
    }
    if (entries.length < total) {
      entries = new double[total + total / 2];
    }
    Arrays.fill(entries, 0, total, 0);
  }

  /** Adds to an entry. Those above the diagonal are implied, and ignored. */
  public void add(int row, int column, double value) {
    if (column <= row) {
      entries[rowOffset[row] + column] += value;
    }
  }

  /** Factorises in place. An unknown that the matrix does not determine is held at zero. */
  public void factorise() {
    double[] a = entries;
    for (int row = 0; row < size; row++) {
      int offset = rowOffset[row];
      int first = firstColumn[row];
      for (int column = first; column < row; column++) {
        int from = Math.max(first, firstColumn[column]);
        double sum = dot(a, offset + from, a, rowOffset[column] + from, column - from);
        a[offset + column] = (a[offset + column] - sum) * inversePivot[column];
      }
      double pivot = a[offset + row] - dot(a, offset + first, a, offset + first, row - first);
      inversePivot[row] = pivot > 1e-12 * a[offset + row] ? 1 / Math.sqrt(pivot) : 0;
    }
  }

  /** Replaces b by A⁻¹ b, and returns bᵀ A⁻¹ b. */
  public double solve(double[] b) {
    double[] a = entries;
    for (int row = 0; row < size; row++) {
      int first = firstColumn[row];
      b[row] = (b[row] - dot(a, rowOffset[row] + first, b, first, row - first)) * inversePivot[row];
    }
    double product = dot(b, 0, b, 0, size);
    for (int row = size - 1; row >= 0; row--) {
      double value = b[row] * inversePivot[row];
      b[row] = value;
      int offset = rowOffset[row];
      for (int column = firstColumn[row]; column < row; column++) {
        b[column] -= value * a[offset + column];
      }
    }
    return product;
  }

  /** Four sums at once, so that each addition need not wait for the last. */
  private static double dot(double[] a, int aAt, double[] b, int bAt, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int k = 0;
    for (; k + 3 < length; k += 4) {
      first += a[aAt + k] * b[bAt + k];
      second += a[aAt + k + 1] * b[bAt + k + 1];
      third += a[aAt + k + 2] * b[bAt + k + 2];
      fourth += a[aAt + k + 3] * b[bAt + k + 3];
    }
    for (; k < length; k++) {
      first += a[aAt + k] * b[bAt + k];
    }
    return first + second + third + fourth;
  }
}
