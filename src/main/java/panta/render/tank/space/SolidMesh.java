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
    ScalarGrid grid = ScalarGrid.inside(solid.shape(), region, detail, MOST_CELLS);
    Surface surface = new Surface();
    new SurfaceNet().build(grid, 0, node -> 0, surface);
    settle(surface, solid.shape(), detail);
    surface.keepWithin(region);
    surface.findNormals();
    mesh.fill(surface, colour);
    return mesh;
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
