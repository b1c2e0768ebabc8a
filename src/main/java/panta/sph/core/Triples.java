package panta.sph.core;

import panta.sph.geometry.Vector;

/** Reads and writes vectors in flat arrays, outside the hot loops. Indexes count vectors. */
public final class Triples {
  private Triples() {}

  public static Vector get(double[] values, int i) {
    return new Vector(values[3 * i], values[3 * i + 1], values[3 * i + 2]);
  }

  public static void set(double[] values, int i, Vector vector) {
    values[3 * i] = vector.x();
    values[3 * i + 1] = vector.y();
    values[3 * i + 2] = vector.z();
  }

  public static void add(double[] values, int i, Vector vector) {
    add(values, i, vector.x(), vector.y(), vector.z());
  }

  public static void add(double[] values, int i, double x, double y, double z) {
    values[3 * i] += x;
    values[3 * i + 1] += y;
    values[3 * i + 2] += z;
  }

  public static double squaredLength(double[] values, int i) {
    double x = values[3 * i];
    double y = values[3 * i + 1];
    double z = values[3 * i + 2];
    return x * x + y * y + z * z;
  }

  public static double dot(double[] values, int i, double[] others, int j) {
    return values[3 * i] * others[3 * j]
        + values[3 * i + 1] * others[3 * j + 1]
        + values[3 * i + 2] * others[3 * j + 2];
  }
}
