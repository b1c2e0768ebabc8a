package panta.render.tank.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;

/** The connected pieces of material in a density grid, and the volume that each truly has. */
final class Blobs {
  /** Each node's blob, counted from 1; 0 outside the material. */
  private int[] labels = new int[0];

  private int[] queue = new int[0];
  private int[] owners = new int[0];
  private int[] members = new int[0];
  private double[] volumes = new double[0];
  private int count;
  private final List<Integer> drops = new ArrayList<>();

  /** Finds them. A blob of one particle is too small for the grid, and is taken off it. */
  void find(DensityGrid grid, Frame frame, Box shown) {
    label(grid);
    members = new int[count + 1];
    volumes = new double[count + 1];
    owners = owners.length < frame.size() ? new int[frame.size() * 5 / 4] : owners;
    double spacing = frame.world().spacing();
    double each = Math.pow(spacing, grid.dimensions());
    boolean cut = shown.max().z() < frame.world().domain().box().max().z() - 1e-3 * spacing;
    for (int particle = 0; particle < frame.size(); particle++) {
      double behind = cut ? (shown.max().z() - frame.get(Field.Z, particle)) / spacing : 1;
      int blob = behind > -0.5 ? around(grid, frame, particle) : 0;
      owners[particle] = behind > 0 ? blob : -1;
      members[blob]++;
      volumes[blob] += each * Math.min(1, behind + 0.5);
    }
    drops.clear();
    for (int particle = 0; particle < frame.size(); particle++) {
      if (owners[particle] == 0 || (owners[particle] > 0 && members[owners[particle]] == 1)) {
        drops.add(particle);
      }
    }
    for (int node = grid.nodes() - 1; node >= 0; node--) {
      if (labels[node] > 0 && members[labels[node]] <= 1) {
        grid.values[node] = 0;
      }
    }
  }

  private void label(DensityGrid grid) {
    if (labels.length < grid.nodes()) {
      labels = new int[grid.values.length];
      queue = new int[labels.length];
    }
    Arrays.fill(labels, 0, grid.nodes(), 0);
    int row = grid.counts[0];
    int layer = row * grid.counts[1];
    int[] steps = Arrays.copyOf(new int[] {1, -1, row, -row, layer, -layer}, 2 * grid.dimensions());
    float[] values = grid.values;
    count = 0;
    for (int seed = grid.nodes() - 1; seed >= 0; seed--) {
      if (values[seed] > DensityGrid.LEVEL && labels[seed] == 0) {
        labels[seed] = ++count;
        queue[0] = seed;
        for (int waiting = 1; waiting > 0; ) {
          int node = queue[--waiting];
          for (int step : steps) {
            if (labels[node + step] == 0 && values[node + step] > DensityGrid.LEVEL) {
              labels[node + step] = count;
              queue[waiting++] = node + step;
            }
          }
        }
      }
    }
  }

  private int around(DensityGrid grid, Frame frame, int particle) {
    return ofCell(
        grid,
        grid.index(
            grid.cellOf(0, frame.get(Field.X, particle)),
            grid.cellOf(1, frame.get(Field.Y, particle)),
            grid.cellOf(2, frame.get(Field.Z, particle))));
  }

  /** The blob at the densest corner of a cell, given its lowest node; 0 for none. */
  int ofCell(DensityGrid grid, int node) {
    int best = node;
    for (int corner = (1 << grid.dimensions()) - 1; corner > 0; corner--) {
      int at = node + grid.index(corner & 1, corner >> 1 & 1, corner >> 2);
      best = grid.values[at] > grid.values[best] ? at : best;
    }
    return labels[best];
  }

  /** By blob, in m³, or m² in 2D: that of its particles, as far as they are not cut away. */
  double[] volumes() {
    return volumes;
  }

  /** The particles that are in no blob. */
  List<Integer> drops() {
    return drops;
  }
}
