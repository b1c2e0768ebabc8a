package panta.render.tank.space;

import panta.render.tank.Projection;
import panta.render.tank.Rgb;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Vector;

/** A mesh's vertices as the camera sees them, and as they are lit. The arrays are reused. */
final class SeenMesh {
  private static final Vector X = new Vector(1, 0, 0);
  private static final Vector Y = new Vector(0, 1, 0);
  private static final Vector Z = new Vector(0, 0, 1);

  ColouredMesh mesh = new ColouredMesh();

  /** Pixel x, pixel y and distance in m. */
  float[] places = new float[0];

  /** Normals as right, up and toward the eye. */
  float[] normals = new float[0];

  /** Colours as lit, with no highlight. */
  int[] tones = new int[0];

  /** From 0 to 1. */
  float[] sheens = new float[0];

  /** The share of the lamp's light that is not blocked. */
  float[] direct = new float[0];

  private float[] world = new float[0];
  private float[] turned = new float[0];

  /** Takes a mesh in a pose, and finds its places. */
  void project(ColouredMesh source, Pose pose, Projection projection) {
    mesh = source;
    if (tones.length < mesh.vertices) {
      tones = new int[mesh.colours.length];
      sheens = new float[tones.length];
      direct = new float[tones.length];
      places = new float[3 * tones.length];
      normals = new float[places.length];
      world = new float[places.length];
      turned = new float[places.length];
    }
    Rotation undo = pose.rotation().inverse();
    transform(
        mesh.points, undo.apply(X), undo.apply(Y), undo.apply(Z), pose.toWorld(Vector.ZERO), world);
    transform(mesh.normals, undo.apply(X), undo.apply(Y), undo.apply(Z), Vector.ZERO, turned);
    for (int at = 0; at < 3 * mesh.vertices; at += 3) {
      projection.project(world[at], world[at + 1], world[at + 2], places, at);
    }
  }

  /** A vertex inside a solid has none. */
  boolean hasNormal(int vertex) {
    return turned[3 * vertex] != 0 || turned[3 * vertex + 1] != 0 || turned[3 * vertex + 2] != 0;
  }

  private void transform(float[] from, Vector x, Vector y, Vector z, Vector shift, float[] to) {
    for (int at = 0; at < 3 * mesh.vertices; at += 3) {
      to[at] = (float) (shift.x() + from[at] * x.x() + from[at + 1] * x.y() + from[at + 2] * x.z());
      to[at + 1] =
          (float) (shift.y() + from[at] * y.x() + from[at + 1] * y.y() + from[at + 2] * y.z());
      to[at + 2] =
          (float) (shift.z() + from[at] * z.x() + from[at + 1] * z.y() + from[at + 2] * z.z());
    }
  }

  /**
   * Lights the mesh that was last projected. Its flat sides, against the glass, are in no shadow.
   */
  void light(LightVolume shadows, Projection projection) {
    transform(
        turned,
        projection.fromView(X),
        projection.fromView(Y),
        projection.fromView(Z),
        Vector.ZERO,
        normals);
    float perPixel = (float) (1 / (projection.pixelsPerMetre() * projection.distance()));
    Box tank = projection.shown();
    double clearance = shadows.clearance();
    for (int vertex = 0, at = 0; vertex < mesh.vertices; vertex++, at += 3) {
      float right = normals[at];
      float up = normals[at + 1];
      float out = normals[at + 2];
      // Away from the picture's centre the eye looks at a slant, which moves the reflections.
      float slantX = (places[at] - projection.width() / 2f) * perPixel;
      float slantY = (projection.height() / 2f - places[at + 1]) * perPixel;
      normals[at] = right + 0.5f * slantX * out;
      normals[at + 1] = up + 0.5f * slantY * out;
      normals[at + 2] = out - slantX * right - slantY * up;
      float ambient = vertex < mesh.flatVertices ? 1 : 1 - 0.42f * mesh.creases[vertex];
      direct[vertex] = 1;
      if (vertex >= mesh.flatVertices
          && normals[at + 2] > -0.45f
          && tank.distance(world[at], world[at + 1], world[at + 2]) < 0.1 * clearance) {
        double x = world[at] + clearance * turned[at];
        double y = world[at + 1] + clearance * turned[at + 1];
        double z = world[at + 2] + clearance * turned[at + 2];
        direct[vertex] = shadows.direct(x, y, z);
        ambient *= 0.8f + 0.2f * shadows.sky(x, y, z);
      }
      int colour = mesh.colours[vertex];
      int tone = Lighting.diffuse(colour, right, up, out, direct[vertex], ambient);
      // Light passes through a clear material, so that has little shade but at its glancing edges.
      tones[vertex] =
          Rgb.mix(tone, colour, (int) (215 * mesh.clarities[vertex] * Rgb.unit(0.3f + 1.3f * out)));
      sheens[vertex] = ambient * Lighting.sheen(up, normals[at + 2], mesh.glosses[vertex]);
    }
  }
}
