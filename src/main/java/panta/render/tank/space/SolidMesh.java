package panta.render.tank.space;

import panta.render.tank.Dimples;
import panta.render.tank.Rgb;
import panta.render.tank.ScalarGrid;
import panta.render.tank.Solid;
import panta.render.tank.TankTheme;
import panta.render.tank.surface.Surface;
import panta.render.tank.surface.SurfaceNet;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Sphere;
import panta.sph.geometry.Vector;

/** Makes the mesh of a rigid body, obstacle or nozzle, in the shape's own coordinates. */
final class SolidMesh {
  private static final int MOST_CELLS = 64;
  private static final int SECTION = 32;

  private SolidMesh() {}

  static ColouredMesh of(Solid solid, Box region, double spacing) {
    Double temperature = solid.temperature();
    int colour =
        temperature == null
            ? solid.colour()
            : Rgb.mix(solid.colour(), TankTheme.heat(temperature), 170);
    if (solid.free() && solid.shape() instanceof Sphere sphere) {
      return ball(sphere, colour, solid.golfBall());
    }
    ColouredMesh mesh = new ColouredMesh();
    double detail = Math.min(0.6 * spacing, region.size().length() / 40);
    ScalarGrid grid =
        ScalarGrid.inside(
            solid.shape(), widened(solid.shape(), region, detail), detail, MOST_CELLS);
    Surface surface = new Surface();
    new SurfaceNet().build(grid, 0, node -> 0, surface);
    settle(surface, solid.shape(), detail);
    surface.keepWithin(region);
    surface.findNormals();
    mesh.fill(surface, colour);
    return mesh;
  }

  /**
   * A mesh is cut off flat at its region's sides. That suits a flat face or a cut, so the region is
   * widened only at the sides that the shape merely touches.
   */
  private static Box widened(Shape shape, Box region, double detail) {
    double[][] ends = new double[2][3];
    for (int side = 0; side < 6; side++) {
      int axis = side / 2;
      double cell = Math.max(detail, region.size().get(axis) / MOST_CELLS);
      double inward = side % 2 == 0 ? cell : -cell;
      double end = (side % 2 == 0 ? region.min() : region.max()).get(axis);
      boolean flat =
          section(shape, region, axis, end + 0.02 * inward)
              > 0.75 * section(shape, region, axis, end + 0.5 * inward);
      ends[side % 2][axis] = flat ? end : end - inward;
    }
    return new Box(
        new Vector(ends[0][0], ends[0][1], ends[0][2]),
        new Vector(ends[1][0], ends[1][1], ends[1][2]));
  }

  /** How many points of a lattice across a region, at one coordinate, are inside a shape. */
  private static int section(Shape shape, Box region, int axis, double coordinate) {
    int inside = 0;
    double[] at = new double[3];
    at[axis] = coordinate;
    for (int point = 0; point < SECTION * SECTION; point++) {
      for (int turn = 1, step = point; turn < 3; turn++, step /= SECTION) {
        int along = (axis + turn) % 3;
        at[along] =
            region.min().get(along) + region.size().get(along) * (step % SECTION + 0.5) / SECTION;
      }
      inside += shape.distance(at[0], at[1], at[2]) < 0 ? 1 : 0;
    }
    return inside;
  }

  /** Moves each vertex onto the true surface, which straightens the edges. */
  private static void settle(Surface mesh, Shape shape, double detail) {
    double step = 0.05 * detail;
    for (int at = 0; at < 3 * mesh.vertices(); at += 3) {
      double x = mesh.points[at];
      double y = mesh.points[at + 1];
      double z = mesh.points[at + 2];
      double distance = shape.distance(x, y, z);
      if (!mesh.onSide(at / 3)
          && Math.abs(distance) > 0.01 * detail
          && Math.abs(distance) < detail) {
        Vector out =
            new Vector(
                    shape.distance(x + step, y, z) - distance,
                    shape.distance(x, y + step, z) - distance,
                    shape.distance(x, y, z + step) - distance)
                .unit();
        for (int axis = 0; axis < 3; axis++) {
          mesh.points[at + axis] -= (float) (distance * out.get(axis));
        }
      }
    }
  }

  /** A globe with a short line on its equator that shows how it has turned. */
  private static ColouredMesh ball(Sphere sphere, int colour, boolean dimpled) {
    ColouredMesh mesh = new ColouredMesh();
    int rings = dimpled ? 56 : 28;
    int around = 2 * rings;
    int line = Rgb.mix(colour, Rgb.brightness(colour) > 110 ? 0 : Rgb.WHITE, 190);
    for (int ring = 0; ring <= rings; ring++) {
      double down = Math.PI * ring / rings;
      for (int step = 0; step < around; step++) {
        double turn = 2 * Math.PI * step / around;
        Vector out =
            new Vector(
                Math.sin(down) * Math.sin(turn), Math.cos(down), Math.sin(down) * Math.cos(turn));
        Vector point = sphere.center().plus(out.times(sphere.radius()));
        boolean marked = 2 * ring == rings && Math.abs(out.z()) > 0.85;
        int vertex = mesh.addVertex(point.x(), point.y(), point.z(), marked ? line : colour);
        Vector normal = dimpled ? Dimples.normal(out) : out;
        for (int axis = 0; axis < 3; axis++) {
          mesh.normals[3 * vertex + axis] = (float) normal.get(axis);
        }
        if (ring > 0) {
          int next = ring * around + (step + 1) % around;
          mesh.addQuad(vertex, next, next - around, vertex - around);
        }
      }
    }
    return mesh;
  }
}
