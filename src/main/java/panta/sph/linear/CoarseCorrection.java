package panta.sph.linear;

import java.util.Arrays;
import java.util.function.IntConsumer;
import panta.sph.core.Context;

/**
 * The long-wave half of a two-level preconditioner. It poses the particles' problem again with
 * multilinear finite elements on a {@link CoarseGrid} and solves that directly, so iteration counts
 * hardly depend on the depth of a pool or the stiffness of a body. It changes how fast a solve
 * converges, never what it converges to.
 */
public final class CoarseCorrection {
  private final Context context;
  private final CoarseGrid grid;
  private final Cholesky matrix = new Cholesky();
  private final int dimensions;
  private final int components;
  private final int corners;
  private final int size;

  /** Per cell: Σ anchor · NₐN_b as 27 products of per-axis factors, then Σ shear and Σ bulk. */
  private double[] sums = new double[0];

  /** Per cell and component, eight corner values. */
  private double[] cornerValues = new double[0];

  private double[] nodeValues = new double[0];

  /** For a scalar field if {@code components} is 1, else for a velocity field. */
  public CoarseCorrection(Context context, int components) {
    this.context = context;
    this.components = components;
    dimensions = context.particles.dimensions;
    grid = new CoarseGrid(context, components);
    corners = grid.corners;
    size = corners * components;
  }

  /** Lays the grid over the particles as they now lie. */
  public void place() {
    grid.update();
    if (sums.length < 29 * grid.cells) {
      sums = new double[58 * grid.cells];
      cornerValues = new double[16 * components * grid.cells];
    }
    if (nodeValues.length < grid.nodes * components) {
      nodeValues = new double[2 * grid.nodes * components];
    }
  }

  private void forEachCell(IntConsumer action) {
    int tasks = Math.min(grid.cells, 1 + context.particles.count / 256);
    context.workers.run(
        tasks,
        task -> {
          int end = (int) ((long) grid.cells * (task + 1) / tasks);
          for (int cell = (int) ((long) grid.cells * task / tasks); cell < end; cell++) {
            action.accept(cell);
          }
        });
  }

  /**
   * Takes in the operator whose energy is Σ anchor u² + shear |∇u|² for a scalar field, and Σ
   * anchor |u|² + 2 shear D:D + bulk (tr D)² for a velocity field.
   */
  public void load(double[] anchor, double[] shear, double[] bulk) {
    forEachCell(cell -> sumCell(cell, anchor, shear, bulk));
  }

  /** Builds the matrix from what was loaded, on the calling thread alone. */
  public void assemble() {
    CellMatrices unit = new CellMatrices(dimensions, components, grid.sides);
    matrix.clear(grid.nodes * components, grid.firstColumn);
    for (int cell = 0; cell < grid.cells; cell++) {
      double shearSum = sums[29 * cell + 27];
      double bulkSum = sums[29 * cell + 28];
      for (int a = 0; a < corners; a++) {
        int row = grid.cellNodes[cell * corners + a] * components;
        for (int b = 0; b < corners; b++) {
          int column = grid.cellNodes[cell * corners + b] * components;
          if (column > row) {
            continue;
          }
          int product = (a & 1) + (b & 1) + 3 * ((a >> 1 & 1) + (b >> 1 & 1)) + 9 * (a / 4 + b / 4);
          for (int p = 0; p < components; p++) {
            matrix.add(row + p, column + p, sums[29 * cell + product]);
            for (int q = 0; q < components; q++) {
              int k = (a * components + p) * size + b * components + q;
              matrix.add(row + p, column + q, shearSum * unit.shear[k] + bulkSum * unit.bulk[k]);
            }
          }
        }
      }
    }
  }

  private void sumCell(int cell, double[] anchor, double[] shear, double[] bulk) {
    int at = 29 * cell;
    double[] out = sums;
    Arrays.fill(out, at, at + 29, 0);
    for (int k = grid.cellStart[cell]; k < grid.cellStart[cell + 1]; k++) {
      int i = grid.members[k];
      double x = grid.fraction[3 * i];
      double y = grid.fraction[3 * i + 1];
      double z = grid.fraction[3 * i + 2];
      for (int layer = 0; layer < (dimensions == 3 ? 3 : 1); layer++) {
        for (int row = 0; row < 3; row++) {
          double factor = anchor[i] * product(z, layer) * product(y, row);
          out[at + 9 * layer + 3 * row] += factor * (1 - x) * (1 - x);
          out[at + 9 * layer + 3 * row + 1] += factor * (1 - x) * x;
          out[at + 9 * layer + 3 * row + 2] += factor * x * x;
        }
      }
      // A trace of stiffness ties down the corners of a cell that holds a single particle.
      out[at + 27] += shear[i] + 1e-6 * anchor[i] * grid.sides[0] * grid.sides[0];
      out[at + 28] += bulk[i];
    }
  }

  private static double product(double fraction, int highCorners) {
    return (highCorners > 0 ? fraction : 1 - fraction)
        * (highCorners > 1 ? fraction : 1 - fraction);
  }

  /** Anchors one component at one particle, between {@link #assemble} and {@link #factorise}. */
  public void anchor(int particle, int component, double amount) {
    int at = grid.cellOf[particle] * corners;
    for (int a = 0; a < corners; a++) {
      for (int b = 0; b < corners; b++) {
        matrix.add(
            grid.cellNodes[at + a] * components + component,
            grid.cellNodes[at + b] * components + component,
            amount * shape(particle, a) * shape(particle, b));
      }
    }
  }

  private double shape(int particle, int corner) {
    double value = 1;
    for (int axis = 0; axis < dimensions; axis++) {
      double fraction = grid.fraction[3 * particle + axis];
      value *= (corner >> axis & 1) == 1 ? fraction : 1 - fraction;
    }
    return value;
  }

  public void factorise() {
    matrix.factorise();
  }

  /** Solves for a residual, and returns that residual's product with the correction. */
  double solve(double[] residual, int stride) {
    forEachCell(
        cell -> {
          for (int component = 0; component < components; component++) {
            restrict(cell, component, residual, stride);
          }
        });
    Arrays.fill(nodeValues, 0, grid.nodes * components, 0);
    exchange(true);
    double product = matrix.solve(nodeValues);
    exchange(false);
    return product;
  }

  private void exchange(boolean toNodes) {
    for (int cell = 0; cell < grid.cells; cell++) {
      for (int corner = 0; corner < corners; corner++) {
        int node = grid.cellNodes[cell * corners + corner] * components;
        for (int component = 0; component < components; component++) {
          int slot = 8 * (cell * components + component) + corner;
          if (toNodes) {
            nodeValues[node + component] += cornerValues[slot];
          } else {
            cornerValues[slot] = nodeValues[node + component];
          }
        }
      }
    }
  }

  /**
   * Sums the residual times 1, x, y, xy and the same times z, then turns those into corner shares.
   */
  private void restrict(int cell, int component, double[] residual, int stride) {
    double[] fraction = grid.fraction;
    double one = 0;
    double x = 0;
    double y = 0;
    double xy = 0;
    double z = 0;
    double xz = 0;
    double yz = 0;
    double xyz = 0;
    for (int k = grid.cellStart[cell]; k < grid.cellStart[cell + 1]; k++) {
      int i = grid.members[k];
      double value = residual[stride * i + component];
      double byX = value * fraction[3 * i];
      double byY = value * fraction[3 * i + 1];
      double byXy = byX * fraction[3 * i + 1];
      double depth = fraction[3 * i + 2];
      one += value;
      x += byX;
      y += byY;
      xy += byXy;
      z += value * depth;
      xz += byX * depth;
      yz += byY * depth;
      xyz += byXy * depth;
    }
    int at = 8 * (cell * components + component);
    face(at, one - z, x - xz, y - yz, xy - xyz);
    face(at + 4, z, xz, yz, xyz);
  }

  private void face(int at, double one, double x, double y, double xy) {
    cornerValues[at] = one - x - y + xy;
    cornerValues[at + 1] = x - xy;
    cornerValues[at + 2] = y - xy;
    cornerValues[at + 3] = xy;
  }

  /** Adds the last correction to a vector, wherever the mask is not zero. */
  void addTo(double[] vector, double[] mask, int stride, int from, int to) {
    double[] c = cornerValues;
    for (int i = from; i < to; i++) {
      if (mask[stride * i] == 0) {
        continue;
      }
      double x = grid.fraction[3 * i];
      double y = grid.fraction[3 * i + 1];
      int at = 8 * components * grid.cellOf[i];
      for (int component = 0; component < components; component++, at += 8) {
        double value = bilinear(c, at, x, y);
        if (dimensions == 3) {
          value += grid.fraction[3 * i + 2] * (bilinear(c, at + 4, x, y) - value);
        }
        vector[stride * i + component] += value;
      }
    }
  }

  private static double bilinear(double[] c, int at, double x, double y) {
    double low = c[at] + x * (c[at + 1] - c[at]);
    return low + y * (c[at + 2] + x * (c[at + 3] - c[at + 2]) - low);
  }
}
