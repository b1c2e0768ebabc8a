package panta.render.tank.space;

import panta.render.tank.Absorption;
import panta.render.tank.Pixels;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.render.tank.TankTheme;

/** Fills a lit mesh, with highlights found at each pixel, and absorption if it is clear. */
final class LitRasteriser extends Rasteriser {
  private final DepthBuffer depth;
  private TankTheme theme = TankTheme.LIGHT;
  private SeenMesh seen = new SeenMesh();

  /** One over the thickness in m that gives half of the deepest colour; 0 for an opaque mesh. */
  private float perMetre;

  /** Of the triangle in hand. A flat side has no highlight, which would fill all of it. */
  private float gloss;

  private float clarity;
  private boolean even;
  private int sheen;

  LitRasteriser(DepthBuffer depth) {
    this.depth = depth;
  }

  void drawOpaque(Pixels target, SeenMesh mesh) {
    seen = mesh;
    perMetre = 0;
    draw(target, mesh, false);
  }

  /** Draws a closed mesh over everything that shows through it. */
  void drawClear(Pixels target, SeenMesh mesh, StyledFrame styled) {
    double diagonal = styled.frame().world().domain().box().size().length();
    theme = styled.style().theme();
    seen = mesh;
    perMetre = (float) (1 / (Absorption.HALF_THICKNESS * diagonal));
    depth.measure(target, mesh, 10 / perMetre);
    draw(target, mesh, false);
  }

  @Override
  void startTriangle() {
    ColouredMesh mesh = seen.mesh;
    gloss = a < mesh.flatVertices ? 0 : between(mesh.glosses, 1, 0, 1 / 3f, 1 / 3f);
    clarity = perMetre == 0 ? 0 : between(mesh.clarities, 1, 0, 1 / 3f, 1 / 3f);
    even = seen.tones[a] == seen.tones[b] && seen.tones[a] == seen.tones[c];
    sheen = (int) (256 * between(seen.sheens, 1, 0, 1 / 3f, 1 / 3f));
  }

  @Override
  void fill(int from, int to) {
    float[] distances = depth.distances;
    int[] values = pixels.values;
    float here = distance;
    float ofB = weightB;
    float ofC = weightC;
    for (int at = from; at < to; at++, here += stepDistance, ofB += stepB, ofC += stepC) {
      if (here <= distances[at]) {
        distances[at] = here;
        int colour = even ? seen.tones[a] : blend(seen.tones, ofB, ofC);
        if (clarity > 0) {
          colour =
              Absorption.through(
                  colour, clarity, perMetre * depth.thicknesses[at], theme.backlit(values[at]));
        }
        values[at] =
            Rgb.OPAQUE | Rgb.mix(colour, Rgb.WHITE, gloss > 0 ? reflection(ofB, ofC) : sheen);
      }
    }
  }

  /** Out of 256. */
  private int reflection(float ofB, float ofC) {
    float white = between(seen.sheens, 1, 0, ofB, ofC);
    float highlight =
        Lighting.highlight(
            between(seen.normals, 3, 0, ofB, ofC), between(seen.normals, 3, 1, ofB, ofC), gloss);
    if (highlight > 0) {
      white += highlight * (0.25f + 0.75f * between(seen.direct, 1, 0, ofB, ofC));
    }
    return Math.max(0, Math.min(256, (int) (256 * white)));
  }
}
