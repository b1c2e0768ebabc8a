package panta.sph.neighbour;

import java.util.Arrays;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;

/**
 * The neighbours of one block of particles. For the pair (i, j) it holds the offset r = xⱼ − xᵢ, a
 * symmetric weight w and the kernel's value W. A particle's liquid neighbours come first. Single
 * precision would be slower, as every loop would have to convert it.
 */
public final class Pairs {
  /** Particle i's pairs start at {@code start[i % BLOCK]} and end at the next entry. */
  public final int[] start = new int[Workers.BLOCK + 1];

  /** Where its liquid neighbours end. */
  public final int[] liquidEnd = new int[Workers.BLOCK];

  public int[] other = new int[0];

  /** In 1/m². */
  public double[] weight = new double[0];

  public double[] value = new double[0];

  /** The offset, in m. */
  public double[] x = new double[0];

  public double[] y = new double[0];
  public double[] z = new double[0];

  /** Makes room for a number of pairs in all. */
  public void reserve(int pairs) {
    if (pairs > other.length) {
      int length = pairs + pairs / 4 + 512;
      other = Arrays.copyOf(other, length);
      weight = Arrays.copyOf(weight, length);
      value = Arrays.copyOf(value, length);
      x = Arrays.copyOf(x, length);
      y = Arrays.copyOf(y, length);
      z = Arrays.copyOf(z, length);
    }
  }

  /** In m. */
  public Vector offset(int k) {
    return new Vector(x[k], y[k], z[k]);
  }

  /** In m². */
  public double squaredLength(int k) {
    return x[k] * x[k] + y[k] * y[k] + z[k] * z[k];
  }

  /** Gives pair k another weight and offset. */
  public void set(int k, double newWeight, Vector offset) {
    weight[k] = newWeight;
    x[k] = offset.x();
    y[k] = offset.y();
    z[k] = offset.z();
  }

  /** Copies a pair from a list, which may be this one. */
  public void copy(Pairs source, int from, int to) {
    other[to] = source.other[from];
    weight[to] = source.weight[from];
    value[to] = source.value[from];
    x[to] = source.x[from];
    y[to] = source.y[from];
    z[to] = source.z[from];
  }

  /** Σ W uⱼ over some pairs. */
  public double smooth(double[] field, int first, int end) {
    double sum = 0;
    for (int k = first; k < end; k++) {
      sum += value[k] * field[other[k]];
    }
    return sum;
  }
}
