package panta.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.core.Tank;
import panta.sph.geometry.Vector;

/** A frame's particles in cells, to find those near a point. It looks round periodic sides. */
final class ParticleGrid {
  /** A particle near a point, and the way to it from there, in spacings. */
  record Neighbour(int particle, Vector offset) {}

  private static final int MOST_CELLS_ACROSS = 128;

  private final Frame frame;
  private final Tank tank;

  /** In m. */
  private final double reach;

  private final int[] cells = {1, 1, 1};

  /** Each cell's first particle, and each particle's next in its cell, plus one; 0 for none. */
  private final int[] first;

  private final int[] next;

  /** The reach is in spacings. */
  ParticleGrid(Frame frame, double reach) {
    this.frame = frame;
    this.reach = reach * frame.world().spacing();
    int dimensions = frame.world().dimensions();
    tank = new Tank(frame.world().domain(), dimensions);
    for (int axis = 0; axis < dimensions; axis++) {
      double fit = (tank.high[axis] - tank.low[axis]) / this.reach;
      cells[axis] = (int) Math.max(1, Math.min(MOST_CELLS_ACROSS, fit));
    }
    first = new int[cells[0] * cells[1] * cells[2]];
    next = new int[frame.size()];
    for (int i = 0; i < next.length; i++) {
      int cell =
          index(
              cell(frame.get(Field.X, i), 0),
              cell(frame.get(Field.Y, i), 1),
              cell(frame.get(Field.Z, i), 2));
      next[i] = first[cell];
      first[cell] = i + 1;
    }
  }

  private int cell(double coordinate, int axis) {
    double share =
        (tank.wrap(coordinate, axis) - tank.low[axis]) / (tank.high[axis] - tank.low[axis]);
    return Math.max(0, Math.min(cells[axis] - 1, (int) (share * cells[axis])));
  }

  private int index(int x, int y, int z) {
    return (z * cells[1] + y) * cells[0] + x;
  }

  /** The cell of a coordinate and those beside it, each once. */
  private int[] around(double coordinate, int axis) {
    int[] found = new int[Math.min(3, cells[axis])];
    int start = cell(coordinate, axis) - 1 + cells[axis];
    Arrays.setAll(found, k -> (start + k) % cells[axis]);
    return found;
  }

  List<Neighbour> near(Vector point) {
    List<Neighbour> near = new ArrayList<>();
    int[] columns = around(point.x(), 0);
    int[] rows = around(point.y(), 1);
    for (int z : around(point.z(), 2)) {
      for (int y : rows) {
        for (int x : columns) {
          collect(index(x, y, z), point, near);
        }
      }
    }
    return near;
  }

  private void collect(int cell, Vector point, List<Neighbour> near) {
    double spacing = frame.world().spacing();
    for (int i = first[cell] - 1; i >= 0; i = next[i] - 1) {
      double x = tank.shortest(frame.get(Field.X, i) - point.x(), 0);
      double y = tank.shortest(frame.get(Field.Y, i) - point.y(), 1);
      double z = tank.shortest(frame.get(Field.Z, i) - point.z(), 2);
      if (x * x + y * y + z * z < reach * reach) {
        near.add(new Neighbour(i, new Vector(x / spacing, y / spacing, z / spacing)));
      }
    }
  }
}
