package panta.sph.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The state of all material particles, in flat arrays. Vectors take three numbers a particle in 2D
 * too. All particles have the same volume, so forces are kept per particle volume, in N/m³.
 */
public final class Particles {
  private final List<Column> columns = new ArrayList<>();
  private final List<Column> carried = new ArrayList<>();
  private final List<Rearranged> listeners = new ArrayList<>();
  private final List<int[]> labels = new ArrayList<>();
  private final List<int[]> savedLabels = new ArrayList<>();

  public final int dimensions;
  public final int capacity;

  /** In m. */
  public final double spacing;

  /** Of one particle, in m³ (m² in 2D). */
  public final double volume;

  /** In m. */
  public final double[] position;

  /** In m/s. */
  public final double[] velocity;

  /** The material's density at rest, in kg/m³. */
  public final double[] density;

  /** In Pa, relative to the air's. */
  public final double[] pressure;

  /** In °C. */
  public final double[] temperature;

  /** How far from a solid particle's centre it is touched, in m. A round body so rolls smoothly. */
  public final double[] skin;

  /** The share of a particle that has yet to take up its latent heat, from 0 to 1. */
  public final double[] frozen;

  /** How many particles were made before it. Its index changes when the arrays are rearranged. */
  public final int[] identity;

  /** An index into the world's bodies. */
  public final int[] body;

  /** The paint that it was made with. */
  public final int[] paint;

  /** An index into the world's materials. */
  public final int[] material;

  /** 1 if the particle keeps its velocity whatever acts on it, else 0. */
  public final int[] held;

  /** 1 if the particle is bonded into an elastic solid, 0 if it is fluid. */
  public final int[] solid;

  /** 1 once a solid particle has deformed for good, else 0. */
  public final int[] yielded;

  public int count;
  private int savedCount;

  private record Column(double[] values, double[] saved, int width) {}

  /** Whatever keeps particles' indexes must follow them when they are rearranged. */
  public interface Rearranged {
    /** Takes each particle's new index by its old one, and −1 for one that is gone. */
    void follow(int[] moved);
  }

  public Particles(int dimensions, double spacing, int capacity) {
    this.dimensions = dimensions;
    this.spacing = spacing;
    this.capacity = capacity;
    volume = Math.pow(spacing, dimensions);
    position = column(3);
    velocity = column(3);
    density = column(1);
    pressure = column(1);
    temperature = column(1);
    skin = column(1);
    frozen = carried(1);
    identity = label();
    paint = label();
    body = label();
    material = label();
    held = label();
    solid = label();
    yielded = label();
  }

  /** A new array of numbers that travel with the particles: it is saved, restored and sorted. */
  public double[] column(int width) {
    double[] values = new double[width * capacity];
    columns.add(new Column(values, new double[width * capacity], width));
    return values;
  }

  /** The same for numbers that only an accepted step changes, and that need not be saved. */
  public double[] carried(int width) {
    double[] values = new double[width * capacity];
    carried.add(new Column(values, values, width));
    return values;
  }

  public void onRearranged(Rearranged listener) {
    listeners.add(listener);
  }

  private int[] label() {
    int[] values = new int[capacity];
    labels.add(values);
    savedLabels.add(new int[capacity]);
    return values;
  }

  /** Remembers the state, so that a failed step can be undone. */
  public void save(Workers workers) {
    savedCount = count;
    workers.forEach(count, (from, to) -> copy(from, to, true));
  }

  public void restore(Workers workers) {
    for (Column column : columns) {
      Arrays.fill(column.values, column.width * savedCount, column.width * count, 0);
    }
    count = savedCount;
    workers.forEach(count, (from, to) -> copy(from, to, false));
  }

  private void copy(int from, int to, boolean saving) {
    for (Column column : columns) {
      int start = column.width * from;
      double[] source = saving ? column.values : column.saved;
      double[] target = saving ? column.saved : column.values;
      System.arraycopy(source, start, target, start, column.width * (to - from));
    }
    for (int k = 0; k < labels.size(); k++) {
      int[] source = (saving ? labels : savedLabels).get(k);
      System.arraycopy(source, from, (saving ? savedLabels : labels).get(k), from, to - from);
    }
  }

  /**
   * Puts particle {@code order[i]} at index i, for the first so many, and drops all others. This
   * overwrites the saved state.
   */
  public void rearrange(int[] order, int kept, Workers workers) {
    int before = count;
    save(workers);
    List<Column> all = new ArrayList<>(columns);
    for (Column column : carried) {
      double[] copy = Arrays.copyOf(column.values, column.width * before);
      all.add(new Column(column.values, copy, column.width));
    }
    count = kept;
    savedCount = kept;
    workers.forEach(kept, (from, to) -> gather(all, order, from, to));
    for (Column column : all) {
      Arrays.fill(column.values, column.width * kept, column.width * before, 0);
    }
    int[] moved = new int[before];
    Arrays.fill(moved, -1);
    for (int i = 0; i < kept; i++) {
      moved[order[i]] = i;
    }
    listeners.forEach(listener -> listener.follow(moved));
  }

  private void gather(List<Column> all, int[] order, int from, int to) {
    for (Column column : all) {
      int width = column.width;
      for (int k = 0; k < width; k++) {
        for (int i = from; i < to; i++) {
          column.values[width * i + k] = column.saved[width * order[i] + k];
        }
      }
    }
    for (int k = 0; k < labels.size(); k++) {
      int[] values = labels.get(k);
      int[] saved = savedLabels.get(k);
      for (int i = from; i < to; i++) {
        values[i] = saved[order[i]];
      }
    }
  }

  /** Each particle's place when all are put in order of age, oldest first. */
  public int[] ranks() {
    int[] ranks = Arrays.copyOf(identity, count);
    if (Arrays.stream(ranks).anyMatch(rank -> rank >= count)) {
      int[] sorted = ranks.clone();
      Arrays.sort(sorted);
      Arrays.setAll(ranks, i -> Arrays.binarySearch(sorted, identity[i]));
    }
    return ranks;
  }

  /** What a column held at the last {@link #save}. */
  public double[] saved(double[] values) {
    return columns.stream()
        .filter(column -> column.values == values)
        .findFirst()
        .orElseThrow()
        .saved;
  }

  /** Whether a particle flows. The others are bonded or held, and are a wall to those that do. */
  public boolean liquid(int i) {
    return (solid[i] | held[i]) == 0;
  }
}
