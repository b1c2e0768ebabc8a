package panta.render.tank.space;

import panta.render.tank.Pixels;
import panta.render.tank.Projection;
import panta.render.tank.StyledFrame;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Vector;

/** Draws a 3D tank and what is in it, with no graphics card. */
public final class SpacePainter {
  private static final Pose IN_PLACE = new Pose(Vector.ZERO, Vector.ZERO, Rotation.NONE);
  private static final Vector X = new Vector(1, 0, 0);
  private static final Vector Y = new Vector(0, 1, 0);
  private static final Vector Z = new Vector(0, 0, 1);

  private final TankMeshes model = new TankMeshes();
  private final Rasteriser rasteriser = new Rasteriser();
  private float[] projected = new float[3];
  private int[] shades = new int[1];

  public void paint(Pixels pixels, StyledFrame styled) {
    model.update(styled);
    rasteriser.start(pixels);
    Projection projection = styled.projection();
    if (styled.style().particles()) {
      drawParticles(styled);
    }
    draw(model.material(), IN_PLACE, true, projection);
    for (TankMeshes.Part part : model.solids()) {
      draw(part.mesh(), part.pose(), true, projection);
    }
    draw(model.room(), IN_PLACE, false, projection);
    rasteriser.smoothEdges();
  }

  private void draw(ColouredMesh mesh, Pose pose, boolean lit, Projection projection) {
    if (shades.length < mesh.vertices) {
      shades = new int[mesh.colours.length];
      projected = new float[3 * shades.length];
    }
    Rotation undo = pose.rotation().inverse();
    Vector shift = pose.toWorld(Vector.ZERO);
    Vector x = undo.apply(X);
    Vector y = undo.apply(Y);
    Vector z = undo.apply(Z);
    Vector right = undo.apply(projection.fromView(X));
    Vector up = undo.apply(projection.fromView(Y));
    Vector out = undo.apply(projection.fromView(Z));
    for (int vertex = 0, at = 0; vertex < mesh.vertices; vertex++, at += 3) {
      projection.project(
          shift.x() + dot(mesh.points, at, x),
          shift.y() + dot(mesh.points, at, y),
          shift.z() + dot(mesh.points, at, z),
          projected,
          at);
      shades[vertex] =
          lit
              ? Lighting.shade(
                  mesh.colours[vertex],
                  dot(mesh.normals, at, right),
                  dot(mesh.normals, at, up),
                  dot(mesh.normals, at, out))
              : mesh.colours[vertex];
    }
    for (int at = 0; at < 3 * mesh.triangles; at += 3) {
      rasteriser.triangle(
          projected, shades, mesh.corners[at], mesh.corners[at + 1], mesh.corners[at + 2]);
    }
  }

  private static float dot(float[] triples, int at, Vector vector) {
    return (float)
        (triples[at] * vector.x() + triples[at + 1] * vector.y() + triples[at + 2] * vector.z());
  }

  private void drawParticles(StyledFrame styled) {
    Frame frame = styled.frame();
    Projection projection = styled.projection();
    float metres = (float) (0.56 * frame.world().spacing());
    double size = metres * projection.pixelsPerMetre() * projection.distance();
    // Particles are laid out back to front, so in this order most hidden ones are skipped.
    for (int particle = frame.size() - 1; particle >= 0; particle--) {
      float z = frame.get(Field.Z, particle);
      if (z <= projection.shown().max().z()) {
        projection.project(
            frame.get(Field.X, particle), frame.get(Field.Y, particle), z, projected, 0);
        float radius = (float) Math.max(0.8, size / projected[2]);
        rasteriser.ball(projected, radius, metres, styled.colour(particle));
      }
    }
  }
}
