package panta.render.tank;

import java.util.Arrays;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.world.Domain;

/**
 * The particles smeared onto a grid: 1 inside the material, 0 outside, with their colours. The
 * surface is a level of it. Particles are mirrored in the walls, so the material meets them flush,
 * and lone ones are weighted up, so a drop of spray still shows. The arrays are reused.
 */
public final class DensityGrid extends ScalarGrid {
  /** The smearing radius in 2D, in spacings: wide enough to bridge stretched rows of particles. */
  public static final float FLAT_REACH = 2.6f;

  /** The smearing radius in 3D, where more neighbours lie within it and each costs more. */
  private static final float SPATIAL_REACH = 2.1f;

  private static final double MOST_NODES = 3e6;

  /** Red, green and blue at each node, each times the node's value. */
  private float[] tints = new float[0];

  private float[] crowding = new float[0];
  private final double[][] images = new double[3][3];
  private final int[] imageCounts = new int[3];
  private double radius;
  private boolean flat;

  /** Smears the particles over the part of the tank that is shown, on cells of a size in m. */
  public void fill(Frame frame, int[] colours, Box shown, double cellSize) {
    flat = frame.world().dimensions() == 2;
    layOut(frame, shown, cellSize);
    double spacings = radius / frame.world().spacing();
    float weight =
        (float)
            (flat
                ? 4 / (Math.PI * spacings * spacings)
                : 315 / (64 * Math.PI * spacings * spacings * spacings));
    for (int particle = 0; particle < frame.size(); particle++) {
      add(frame, particle, colours[particle], weight);
    }
    if (crowding.length < frame.size()) {
      crowding = new float[frame.size() * 5 / 4];
    }
    for (int particle = 0; particle < frame.size(); particle++) {
      crowding[particle] = valueAt(frame, particle);
    }
    float least = flat ? 0.56f : 0.62f;
    for (int particle = 0; particle < frame.size(); particle++) {
      float value = Math.max(0.8f * weight, crowding[particle]);
      if (value < least) {
        add(frame, particle, colours[particle], weight * (least / value - 1));
      }
    }
  }

  private void layOut(Frame frame, Box shown, double cellSize) {
    double[] low = new double[3];
    double[] high = new double[3];
    double nodes = 1;
    int axes = flat ? 2 : 3;
    double reach = (flat ? FLAT_REACH : SPATIAL_REACH) * frame.world().spacing();
    for (int axis = 0; axis < axes; axis++) {
      Field field = Field.values()[axis];
      float least = (float) shown.max().get(axis);
      float most = (float) shown.min().get(axis);
      for (int particle = 0; particle < frame.size(); particle++) {
        float place = frame.get(field, particle);
        least = place < least ? place : least;
        most = place > most ? place : most;
      }

      boolean wraps = frame.world().domain().periodic().contains(axis);
      low[axis] = Math.max(shown.min().get(axis), wraps ? -Double.MAX_VALUE : least - reach);
      high[axis] = Math.min(shown.max().get(axis), wraps ? Double.MAX_VALUE : most + reach);
      high[axis] = Math.max(low[axis], high[axis]);
      nodes *= (high[axis] - low[axis]) / cellSize + 4;
    }
    double size = cellSize * Math.max(1, Math.pow(nodes / MOST_NODES, 1.0 / axes));
    radius = Math.max(reach, 2 * size);
    int border = flat ? 0 : 1;
    for (int axis = 0; axis < 3; axis++) {
      // Nodes keep their places from frame to frame, or a surface at rest would shimmer.
      double wall = shown.min().get(axis);
      cell[axis] = size;
      origin[axis] = wall + size * (Math.floor((low[axis] - wall) / size) - border);
      counts[axis] = (int) Math.ceil((high[axis] - origin[axis]) / size) + 1 + border;
    }
    if (flat) {
      origin[2] = 0;
      counts[2] = 1;
    }
    allocate();
    if (tints.length < 3 * values.length) {
      tints = new float[3 * values.length];
    }
    Arrays.fill(values, 0, nodes(), 0);
    Arrays.fill(tints, 0, 3 * nodes(), 0);
  }

  private void add(Frame frame, int particle, int colour, float weight) {
    Domain domain = frame.world().domain();
    findImages(domain, 0, frame.get(Field.X, particle));
    findImages(domain, 1, frame.get(Field.Y, particle));
    findImages(domain, 2, frame.get(Field.Z, particle));
    for (int i = 0; i < imageCounts[0]; i++) {
      for (int j = 0; j < imageCounts[1]; j++) {
        for (int k = 0; k < imageCounts[2]; k++) {
          smear(images[0][i], images[1][j], images[2][k], colour, weight);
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

  /** Adds weight × (1 − r²/R²)³ round a point. In 3D the outermost nodes stay empty. */
  private void smear(double x, double y, double z, int colour, float weight) {
    float reach = (float) (radius / cell[0]);
    float inverse = 1 / (reach * reach);
    float atX = (float) ((x - origin[0]) / cell[0]);
    float atY = (float) ((y - origin[1]) / cell[0]);
    float atZ = flat ? 0 : (float) ((z - origin[2]) / cell[0]);
    int border = flat ? 0 : 1;
    float red = colour >> 16 & 255;
    float green = colour >> 8 & 255;
    float blue = colour & 255;
    int lastLayer = Math.min(counts[2] - 1 - border, (int) (atZ + reach));
    int lastRow = Math.min(counts[1] - 1 - border, (int) (atY + reach));
    int firstRow = Math.max(border, (int) (atY - reach + 1));
    for (int k = Math.max(border, (int) (atZ - reach + 1)); k <= lastLayer; k++) {
      for (int j = firstRow; j <= lastRow; j++) {
        float left = 1 - ((k - atZ) * (k - atZ) + (j - atY) * (j - atY)) * inverse;
        if (left <= 0) {
          continue;
        }
        float half = reach * (float) Math.sqrt(left);
        int last = Math.min(counts[0] - 1 - border, (int) (atX + half));
        int first = Math.max(border, (int) (atX - half + 1));
        int node = index(first, j, k);
        for (float dx = first - atX; first <= last; first++, node++, dx++) {
          float closeness = left - dx * dx * inverse;
          float share = closeness > 0 ? weight * closeness * closeness * closeness : 0;
          values[node] += share;
          tints[3 * node] += share * red;
          tints[3 * node + 1] += share * green;
          tints[3 * node + 2] += share * blue;
        }
      }
    }
  }

  /** The value where a particle is; 1 if it is off the grid. */
  public float valueAt(Frame frame, int particle) {
    float x = (float) ((frame.get(Field.X, particle) - origin[0]) / cell[0]);
    float y = (float) ((frame.get(Field.Y, particle) - origin[1]) / cell[0]);
    float z = flat ? 0 : (float) ((frame.get(Field.Z, particle) - origin[2]) / cell[0]);
    int border = flat ? 1 : 2;
    boolean inside = x >= 0 && y >= 0 && x < counts[0] - border && y < counts[1] - border;
    if (!inside || (!flat && !(z >= 0 && z < counts[2] - border))) {
      return 1;
    }
    int node = index((int) x, (int) y, (int) z);
    float near = inLayer(node, x - (int) x, y - (int) y);
    if (flat) {
      return near;
    }
    float far = inLayer(node + counts[0] * counts[1], x - (int) x, y - (int) y);
    return near + (z - (int) z) * (far - near);
  }

  private float inLayer(int node, float x, float y) {
    int above = node + counts[0];
    float low = values[node] + x * (values[node + 1] - values[node]);
    float high = values[above] + x * (values[above + 1] - values[above]);
    return low + y * (high - low);
  }

  /** The mean colour of the particles round a node that is not empty. */
  public int colour(int node) {
    float inverse = 1 / values[node];
    return Rgb.pack(
        tints[3 * node] * inverse, tints[3 * node + 1] * inverse, tints[3 * node + 2] * inverse);
  }

  /** The mean colour of the particles round a cell that is not empty, given its lowest node. */
  public int cellColour(int node) {
    float red = 0;
    float green = 0;
    float blue = 0;
    float total = 0;
    for (int corner = 0; corner < 8; corner++) {
      int at = node + index(corner & 1, corner >> 1 & 1, corner >> 2);
      total += values[at];
      red += tints[3 * at];
      green += tints[3 * at + 1];
      blue += tints[3 * at + 2];
    }
    return Rgb.pack(red / total, green / total, blue / total);
  }
}
