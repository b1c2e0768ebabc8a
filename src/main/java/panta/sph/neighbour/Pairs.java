package panta.sph.neighbour;

import java.util.Arrays;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;

/**
 * The neighbours of one block of particles. For the pair (i, j) it holds the offset r = xⱼ − xᵢ, a
 * symmetric weight w and the kernel's value W, in single precision, because the hot loops stream
 * through them. A particle's liquid neighbours come first.
 */
public final class Pairs {
  /** Particle i's pairs start at {@code start[i % BLOCK]} and end at the next entry. */
  public final int[] start = new int[Workers.BLOCK + 1];

  /** Where its liquid neighbours end. */
  public final int[] liquidEnd = new int[Workers.BLOCK];

  public int[] other = new int[0];

  /** In 1/m². */
  public float[] weight = new float[0];

  public float[] value = new float[0];

  /** The offset, in m. */
  public float[] x = new float[0];

  public float[] y = new float[0];
  public float[] z = new float[0];

  /** A number for each pair, that lasts for one loop. */
  public float[] scratch = new float[0];

  /** Makes room for a number of pairs in all. */
  public void reserve(int pairs) {
    if (pairs > other.length) {
      int length = pairs + pairs / 4 + 512;
      other = Arrays.copyOf(other, length);
      weight = Arrays.copyOf(weight, length);
      value = Arrays.copyOf(value, length);
      scratch = new float[length];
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
    return (double) x[k] * x[k] + (double) y[k] * y[k] + (double) z[k] * z[k];
  }

  /** Gives pair k another weight and offset. */
  public void set(int k, double newWeight, Vector offset) {
    weight[k] = (float) newWeight;
    x[k] = (float) offset.x();
    y[k] = (float) offset.y();
    z[k] = (float) offset.z();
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
