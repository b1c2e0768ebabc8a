package panta.render.tank.flat;

import java.util.Arrays;
import panta.render.tank.Absorption;
import panta.render.tank.Projection;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.render.tank.surface.TintGrid;
import panta.sph.geometry.Vector;

/**
 * Lights 2D material from the upper left, at the nodes of a {@link DepthGrid}, as a slab whose free
 * edges are rounded. A field is not lit.
 */
final class FlatLighting {
  /** The width of the rounded edge, in diagonals of the tank. */
  private static final float BEVEL = 0.045f;

  /** Toward the light, right and down the picture. */
  private static final float LIGHT_X = -0.55f;

  private static final float LIGHT_Y = -0.835f;

  /** A field's whole scale in {@link #shades}. */
  static final int FULL_SCALE = 1 << 16;

  /** At each node its colour, or for a field its place on the scale. */
  int[] shades = new int[0];

  /** At each node how far the surface tilts from the viewer, from 0 to 1. */
  float[] tilts = new float[0];

  /** At each node how bright a highlight would be there, from 0 to 1. */
  float[] shines = new float[0];

  private final DepthGrid depth;
  private final TintGrid tints;
  private boolean[] lit = new boolean[0];
  private float[] vertices = new float[0];

  /** Where the tank's origin is in the picture. */
  private Vector zero = Vector.ZERO;

  /** The size of a pixel, in m. */
  private double metres;

  /** Of the tank, in pixels. */
  private float diagonal;

  /** What lies behind a section of clear material: a lamp, in any theme. */
  private int air;

  FlatLighting(DepthGrid depth, TintGrid tints) {
    this.depth = depth;
    this.tints = tints;
  }

  /**
   * Starts a picture, once the depths and tints are known.
   *
   * @param places x and y of each of the surface's vertices in the picture
   */
  void start(float[] places, StyledFrame styled) {
    if (shades.length < depth.nodes()) {
      shades = new int[depth.values.length];
      tilts = new float[shades.length];
      shines = new float[shades.length];
      lit = new boolean[shades.length];
    }
    Arrays.fill(lit, 0, depth.nodes(), false);
    vertices = places;
    Projection projection = styled.projection();
    zero = projection.toPicture(Vector.ZERO);
    metres = 1 / projection.pixelsPerMetre();
    diagonal = (float) (projection.shown().size().length() / metres);
    air = Rgb.mix(styled.style().theme().air, Rgb.WHITE, 150);
  }

  /** Lights a node, unless it has been. Most are in the air, and never are. */
  void light(int node) {
    if (!lit[node]) {
      lit[node] = true;
      int vertex = depth.nearest[node];
      int row = node / depth.counts[0];
      boolean outside = depth.values[node] < 0 && vertex >= 0;
      double x = outside ? vertices[2 * vertex] : depth.place(0, node - row * depth.counts[0]);
      double y = outside ? vertices[2 * vertex + 1] : depth.place(1, row);
      tints.moveTo((x - zero.x()) * metres, (zero.y() - y) * metres, 0);
      shines[node] = 0;
      if (tints.field()) {
        shades[node] = (int) (FULL_SCALE * tints.share());
      } else {
        shade(node);
      }
    }
  }

  private void shade(int node) {
    float[] below = depth.values;
    float deep = below[node] > 0 ? below[node] : 0;
    float clarity = tints.clarity();
    // With no colour of its own to speak of, the clearest liquid needs more body at its edge.
    float thickness =
        0.9f * Rgb.unit(6 * clarity - 5) + 3.6f * deep / (Absorption.HALF_THICKNESS * diagonal);
    int colour = Absorption.through(tints.colour(), clarity, thickness, air);
    float edge = 1 - deep / (BEVEL * diagonal);
    tilts[node] = 0;
    if (edge > 0) {
      // The slope is 1 long, except along the ridge of a thin part, which it makes round.
      float outX = (below[node - 1] - below[node + 1]) / (2 * depth.step);
      float outY =
          (below[node - depth.counts[0]] - below[node + depth.counts[0]]) / (2 * depth.step);
      float slope = Rgb.unit((float) Math.sqrt(outX * outX + outY * outY));
      float facing = Math.max(-1, Math.min(1, outX * LIGHT_X + outY * LIGHT_Y));
      float tilt = edge * edge * slope;
      float gloss = tints.gloss();
      // Light that enters a clear material gathers on its far side.
      float diffuse =
          edge * edge * facing * (facing > 0 ? 0.16f * (1 - clarity) : 0.13f - 0.22f * clarity);
      float rounding = tilt * tilt * (0.04f + 0.12f * gloss) * (1 - clarity);
      float sheen = 0.14f * (1 - clarity) * gloss * edge * edge * Rgb.unit(facing);
      colour = Rgb.lit(colour, 1 + diffuse - rounding, sheen);
      tilts[node] = tilt;
      float toward = Rgb.unit(facing / (slope + 0.02f));
      shines[node] = gloss * gloss * toward * toward * (0.35f + 0.55f * toward * toward);
    }
    shades[node] = colour;
  }

  /** The whiteness of the highlight, from 0 to 256: a window's reflection, just within the edge. */
  static int highlight(float tilt, float shine) {
    float off = (tilt - 0.6f) * (1 / 0.14f);
    float band = 1 - off * off;
    return band > 0 ? (int) (256 * shine * band * band) : 0;
  }
}
