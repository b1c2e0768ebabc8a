package panta.scene.shape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.text.BadInputException;

/**
 * The solid inside a triangle mesh. Its distances are sampled once, 80 cells along its longest
 * side, so a look-up costs the same however many triangles it has.
 */
public final class Mesh implements Shape {
  private final Box bounds;
  private final Grid grid;
  private final float[] distances;

  private Mesh(Triangles triangles) {
    bounds = triangles.bounds();
    Vector size = bounds.size();
    if (Math.min(size.x(), Math.min(size.y(), size.z())) < 1e-5) {
      throw new BadInputException(
          triangles.file(), 0, "The mesh is flat.", "Give it depth, or use a polygon.");
    }
    grid = new Grid(bounds);
    distances = new MeshSampler(triangles, grid).sample();
  }

  /**
   * Reads the text of a Wavefront OBJ file.
   *
   * @throws BadInputException if it is damaged, too large or encloses nothing
   */
  public static Mesh parse(String text, String file) {
    return new Mesh(Triangles.parse(text, file));
  }

  @Override
  public double distance(double x, double y, double z) {
    double u = grid.inCells(0, x);
    double v = grid.inCells(1, y);
    double w = grid.inCells(2, z);
    double nearU = Math.max(0, Math.min(grid.counts[0] - 1.001, u));
    double nearV = Math.max(0, Math.min(grid.counts[1] - 1.001, v));
    double nearW = Math.max(0, Math.min(grid.counts[2] - 1.001, w));
    int node = (int) nearU + (int) nearV * grid.strides[1] + (int) nearW * grid.strides[2];
    double shareU = nearU - (int) nearU;
    double shareV = nearV - (int) nearV;
    double back = inPlane(node, shareU, shareV);
    double front = inPlane(node + grid.strides[2], shareU, shareV);
    double inside = back + (nearW - (int) nearW) * (front - back);
    if (u == nearU && v == nearV && w == nearW) {
      return inside;
    }
    return Distances.length(inside, grid.cell * Distances.length(u - nearU, v - nearV, w - nearW));
  }

  private double inPlane(int node, double shareU, double shareV) {
    int above = node + grid.strides[1];
    double low = distances[node] + shareU * (distances[node + 1] - distances[node]);
    double high = distances[above] + shareU * (distances[above + 1] - distances[above]);
    return low + shareV * (high - low);
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mesh that
        && bounds.equals(that.bounds)
        && Arrays.equals(distances, that.distances);
  }

  @Override
  public int hashCode() {
    return bounds.hashCode();
  }
}
