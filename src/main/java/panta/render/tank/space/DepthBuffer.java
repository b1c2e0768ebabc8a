package panta.render.tank.space;

import java.util.Arrays;
import panta.render.tank.Pixels;
import panta.render.tank.Rgb;

/** What each pixel of a 3D picture knows of the line of sight through it. All are in m. */
final class DepthBuffer {
  /** To the nearest thing drawn. */
  float[] distances = new float[0];

  /** Of the clear material in front of the nearest solid. */
  float[] thicknesses = new float[0];

  private float[] solids = new float[0];

  /** For each vertex, the thickness that is added because its face is seen nearly edge on. */
  private float[] edgeOn = new float[0];

  /** The camera's distance. Sums are taken about it, to keep their precision. */
  private float middle;

  /** Each face adds its distance if the line of sight leaves there, or takes it if it enters. */
  private final Rasteriser summing =
      new Rasteriser() {
        private boolean glancing;

        @Override
        void startTriangle() {
          glancing = edgeOn[a] + edgeOn[b] + edgeOn[c] > 0;
        }

        @Override
        void fill(int from, int to) {
          float here = distance;
          for (int at = from; at < to && glancing && here < solids[at]; at++) {
            thicknesses[at] +=
                between(edgeOn, 1, 0, weightB + (at - from) * stepB, weightC + (at - from) * stepC);
          }
          for (int at = from; at < to; at++, here += stepDistance) {
            float reached = (here < solids[at] ? here : solids[at]) - middle;
            thicknesses[at] += front ? -reached : reached;
            if (front && here < distances[at]) {
              distances[at] = here;
            }
          }
        }
      };

  void start(Pixels pixels, double cameraDistance) {
    middle = (float) cameraDistance;
    if (distances.length != pixels.values.length) {
      distances = new float[pixels.values.length];
    }
    Arrays.fill(distances, 2 * middle);
  }

  /** Notes what has been drawn so far, which the material is then told from. */
  void keepSolids() {
    solids = solids.length == distances.length ? solids : new float[distances.length];
    System.arraycopy(distances, 0, solids, 0, solids.length);
  }

  /**
   * Finds a closed mesh's thickness and its nearest face, among what has been drawn so far. A free
   * face that is seen edge on bends light the long way round, so it counts as extra thickness. That
   * is what shows a bubble or a cavity in water. So does the brim of a flat side, where the
   * meniscus is.
   *
   * @param detour that extra thickness at its greatest, in m
   */
  void measure(Pixels pixels, SeenMesh seen, float detour) {
    ColouredMesh mesh = seen.mesh;
    edgeOn = edgeOn.length < mesh.vertices ? new float[mesh.colours.length] : edgeOn;
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      float slant = Rgb.unit(1 - 1.5f * Math.abs(seen.normals[3 * vertex + 2]));
      float clear = Rgb.unit(6 * mesh.clarities[vertex] - 5);
      float free = seen.hasNormal(vertex) ? slant * slant : 0;
      edgeOn[vertex] =
          detour * clear * (vertex < mesh.flatVertices ? 0.35f * mesh.creases[vertex] : free);
    }
    thicknesses =
        thicknesses.length == distances.length ? thicknesses : new float[distances.length];
    Arrays.fill(thicknesses, 0);
    keepSolids();
    summing.draw(pixels, seen, true);
  }

  /**
   * Draws a thin line along the material's outlines and sharp edges, which shows a shape that is
   * not lit.
   *
   * @param pixelSize in m
   */
  void outline(Pixels pixels, float pixelSize) {
    int width = pixels.width;
    for (int at = width; at < distances.length - width; at++) {
      if (distances[at] < solids[at]) {
        float bend = Math.max(bend(at, 1, pixelSize), bend(at, width, pixelSize));
        if (bend > 0.25f) {
          pixels.values[at] =
              Rgb.OPAQUE | Rgb.mix(pixels.values[at], 0, (int) (90 * Rgb.unit(2 * bend - 0.5f)));
        }
      }
    }
  }

  /** About the angle by which the surface turns away at a pixel, in radians. */
  private float bend(int at, int stride, float pixelSize) {
    float before = distances[at] - distances[at - stride];
    float after = distances[at + stride] - distances[at];
    return (after - before) * pixelSize / (pixelSize * pixelSize + Math.abs(before * after));
  }
}
