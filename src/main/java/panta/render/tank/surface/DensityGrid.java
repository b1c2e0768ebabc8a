package panta.render.tank.surface;

import java.util.Arrays;
import panta.render.tank.ScalarGrid;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.world.Domain;

/**
 * The particles smeared onto a grid with the kernel (1 − r²/R²)³: 1 inside the material and 0
 * outside. They are mirrored in the walls, so the material meets those flush. Each wall lies midway
 * between two layers of nodes, and the outermost layers stay empty. The arrays are reused.
 */
public final class DensityGrid extends ScalarGrid {
  /** The value at the surface. */
  static final float LEVEL = 0.5f;

  /** R in spacings. In 2D it bridges stretched rows; in 3D more neighbours lie within it. */
  private static final double FLAT_REACH = 2.4;

  private static final double SPATIAL_REACH = 2.1;

  /** The value that a particle in a thread or in spray is weighted up to, so that it shows. */
  private static final float FLAT_LEAST = 0.6f;

  private static final float SPATIAL_LEAST = 0.68f;
  private static final double MOST_NODES = 3e6;
  private static final Field[] AXES = {Field.X, Field.Y, Field.Z};

  private final double[][] images = new double[3][3];
  private final int[] imageCounts = new int[3];
  private final Footprint footprint = new Footprint();
  private float[] crowding = new float[0];
  private boolean flat;

  /** R, in m. */
  private double radius;

  /** What one particle adds at its own centre. */
  private float weight;

  /**
   * Smears the particles over the part of the tank that is shown, on cells of about a size in m.
   */
  void fill(Frame frame, Box shown, double cellSize) {
    flat = frame.world().dimensions() == 2;
    layOut(frame, shown, cellSize);
    double spacings = radius / frame.world().spacing();
    weight =
        (float)
            (flat
                ? 4 / (Math.PI * spacings * spacings)
                : 315 / (64 * Math.PI * spacings * spacings * spacings));
    for (int particle = 0; particle < frame.size(); particle++) {
      add(frame, particle, weight);
    }
  }

  /** The kernel's standard deviation along an axis, in m. */
  double spread() {
    return radius / Math.sqrt(flat ? 10 : 11);
  }

  /** Weights up the particles that have few neighbours, which keeps a thin thread whole. */
  void keepThinParts(Frame frame, Box shown) {
    if (crowding.length < frame.size()) {
      crowding = new float[frame.size() * 5 / 4];
    }
    for (int particle = 0; particle < frame.size(); particle++) {
      boolean cutAway = frame.get(Field.Z, particle) > shown.max().z() && !flat;
      crowding[particle] = cutAway ? 1 : valueAt(frame, particle);
    }
    float least = flat ? FLAT_LEAST : SPATIAL_LEAST;
    for (int particle = 0; particle < frame.size(); particle++) {
      float value = Math.max(0.8f * weight, crowding[particle]);
      if (value < least) {
        add(frame, particle, weight * (least / value - 1));
      }
    }
  }

  /** The value where a particle is. */
  public float valueAt(Frame frame, int particle) {
    return sample(
        frame.get(Field.X, particle), frame.get(Field.Y, particle), frame.get(Field.Z, particle));
  }

  private void layOut(Frame frame, Box shown, double cellSize) {
    double[] low = new double[3];
    double[] high = new double[3];
    double nodes = 1;
    int axes = flat ? 2 : 3;
    double reach = (flat ? FLAT_REACH : SPATIAL_REACH) * frame.world().spacing();
    for (int axis = 0; axis < axes; axis++) {
      float least = (float) shown.max().get(axis);
      float most = (float) shown.min().get(axis);
      for (int particle = 0; particle < frame.size(); particle++) {
        float place = frame.get(AXES[axis], particle);
        least = place < least ? place : least;
        most = place > most ? place : most;
      }
      boolean wraps = frame.world().domain().periodic().contains(axis);
      low[axis] = wraps ? shown.min().get(axis) : least;
      high[axis] = wraps ? shown.max().get(axis) : Math.max(least, most);
      nodes *= (high[axis] - low[axis] + 2 * reach) / cellSize + 4;
    }
    double size = cellSize * Math.max(1, Math.pow(nodes / MOST_NODES, 1.0 / axes));
    radius = Math.max(reach, 2 * size);
    origin[2] = 0;
    cell[2] = size;
    counts[2] = 1;
    for (int axis = 0; axis < axes; axis++) {
      // Nodes keep their places from frame to frame, or a surface at rest would shimmer.
      double wall = shown.min().get(axis);
      double cells = Math.max(2, Math.rint(shown.size().get(axis) / size));
      cell[axis] = shown.size().get(axis) / cells;
      double first = Math.max(0, Math.floor((low[axis] - radius - wall) / cell[axis]));
      double last = Math.min(cells, Math.ceil((high[axis] + radius - wall) / cell[axis]));
      first = Math.min(first, cells - 2);
      origin[axis] = wall + (first - 0.5) * cell[axis];
      counts[axis] = (int) Math.max(2, last - first) + 2;
    }
    allocate();
    Arrays.fill(values, 0, nodes(), 0);
  }

  private void add(Frame frame, int particle, float amount) {
    Domain domain = frame.world().domain();
    for (int axis = 0; axis < 3; axis++) {
      findImages(domain, axis, frame.get(AXES[axis], particle));
    }
    for (int i = 0; i < imageCounts[0]; i++) {
      for (int j = 0; j < imageCounts[1]; j++) {
        for (int k = 0; k < imageCounts[2]; k++) {
          if (footprint.place(this, images[0][i], images[1][j], images[2][k], radius, 1)) {
            smear(amount);
          }
        }
      }
    }
  }

  private void findImages(Domain domain, int axis, double place) {
    int count = 0;
    images[axis][count++] = place;
    if (axis < 2 || !flat) {
      double low = domain.box().min().get(axis);
      double high = domain.box().max().get(axis);
      if (place - low < radius) {
        images[axis][count++] =
            domain.periodic().contains(axis) ? place + high - low : 2 * low - place;
      }
      if (high - place < radius) {
        images[axis][count++] =
            domain.periodic().contains(axis) ? place - high + low : 2 * high - place;
      }
    }
    imageCounts[axis] = count;
  }

  private void smear(float amount) {
    float[] sums = values;
    float[] alongX = footprint.squares[0];
    int width = footprint.counts[0];
    for (int k = 0; k < footprint.counts[2]; k++) {
      for (int j = 0; j < footprint.counts[1]; j++) {
        float left = 1 - footprint.squares[2][k] - footprint.squares[1][j];
        int node = footprint.first + index(0, j, k);
        for (int i = 0; i < width && left > 0; i++) {
          float closeness = Footprint.positive(left - alongX[i]);
          sums[node + i] += amount * closeness * closeness * closeness;
        }
      }
    }
  }
}
