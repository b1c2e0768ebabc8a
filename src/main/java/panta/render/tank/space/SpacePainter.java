package panta.render.tank.space;

import panta.measure.Colouring;
import panta.render.tank.ColourScale;
import panta.render.tank.Pixels;
import panta.render.tank.Projection;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.sph.Field;
import panta.sph.Frame;

/** Draws a 3D tank and what is in it, with no graphics card. */
public final class SpacePainter {
  private final TankMeshes model = new TankMeshes();
  private final SeenMesh seen = new SeenMesh();
  private final DepthBuffer depth = new DepthBuffer();
  private final LitRasteriser lit = new LitRasteriser(depth);
  private final EdgeSmoothing edges = new EdgeSmoothing();

  /** The far sides of the tank are drawn first, and need no light. */
  private final Rasteriser backdrop =
      new Rasteriser() {
        @Override
        void fill(int from, int to) {
          int[] colours = seen.mesh.colours;
          boolean even = colours[a] == colours[b] && colours[a] == colours[c];
          for (int at = from; at < to; at++) {
            int steps = at - from;
            depth.distances[at] = distance + steps * stepDistance;
            pixels.values[at] =
                Rgb.OPAQUE
                    | (even
                        ? colours[a]
                        : blend(colours, weightB + steps * stepB, weightC + steps * stepC));
          }
        }
      };

  private final Rasteriser field =
      new Rasteriser() {
        @Override
        void fill(int from, int to) {
          for (int at = from; at < to; at++) {
            int steps = at - from;
            float here = distance + steps * stepDistance;
            if (here < depth.distances[at]) {
              depth.distances[at] = here;
              float share =
                  between(seen.mesh.shares, 1, 0, weightB + steps * stepB, weightC + steps * stepC);
              pixels.values[at] = Rgb.OPAQUE | ColourScale.colourAt(share);
            }
          }
        }
      };

  public void paint(Pixels pixels, StyledFrame styled) {
    model.update(styled);
    Projection projection = styled.projection();
    depth.start(pixels, projection.distance());
    seen.project(model.room(), TankMeshes.IN_PLACE, projection);
    backdrop.draw(pixels, seen, false);
    for (TankMeshes.Part part : model.solids()) {
      seen.project(part.mesh(), part.pose(), projection);
      seen.light(model.shadows(), projection);
      lit.drawOpaque(pixels, seen);
    }
    if (styled.style().particles()) {
      drawParticles(pixels, styled);
    } else {
      drawMaterial(pixels, styled);
    }
    edges.smooth(pixels);
  }

  private void drawMaterial(Pixels pixels, StyledFrame styled) {
    Projection projection = styled.projection();
    seen.project(model.opaquePart(), TankMeshes.IN_PLACE, projection);
    seen.light(model.shadows(), projection);
    lit.drawOpaque(pixels, seen);
    seen.project(model.material(), TankMeshes.IN_PLACE, projection);
    if (styled.style().colouring() != Colouring.MATERIAL) {
      depth.keepSolids();
      field.draw(pixels, seen, false);
      depth.outline(pixels, (float) (1 / projection.pixelsPerMetre()));
      return;
    }
    seen.light(model.shadows(), projection);
    if (model.clear()) {
      lit.drawClear(pixels, seen, styled);
    } else {
      lit.drawOpaque(pixels, seen);
    }
  }

  private void drawParticles(Pixels pixels, StyledFrame styled) {
    Frame frame = styled.frame();
    Projection projection = styled.projection();
    float metres = (float) (0.56 * frame.world().spacing());
    double size = metres * projection.pixelsPerMetre() * projection.distance();
    boolean flat = styled.style().colouring() != Colouring.MATERIAL;
    float[] at = new float[3];
    // Particles are laid out back to front, so in this order most hidden ones are skipped.
    for (int particle = frame.size() - 1; particle >= 0; particle--) {
      float z = frame.get(Field.Z, particle);
      if (z <= projection.shown().max().z()) {
        projection.project(frame.get(Field.X, particle), frame.get(Field.Y, particle), z, at, 0);
        drawBall(
            pixels, at, (float) Math.max(0.8, size / at[2]), metres, styled.colour(particle), flat);
      }
    }
  }

  /**
   * Fills a ball, given its centre's pixel and distance, and its radius in pixels and in m.
   *
   * @param flat whether it keeps its exact colour, but for its rim
   */
  private void drawBall(
      Pixels pixels, float[] at, float radius, float metres, int colour, boolean flat) {
    int right = Math.min(pixels.width - 1, (int) (at[0] + radius));
    int bottom = Math.min(pixels.height - 1, (int) (at[1] + radius));
    for (int y = Math.max(0, (int) (at[1] - radius)); y <= bottom; y++) {
      float up = (at[1] - y - 0.5f) / radius;
      for (int x = Math.max(0, (int) (at[0] - radius)); x <= right; x++) {
        int index = y * pixels.width + x;
        float across = (x + 0.5f - at[0]) / radius;
        float left = 1 - across * across - up * up;
        if (at[2] - metres < depth.distances[index] && left > 0) {
          float out = (float) Math.sqrt(left);
          if (at[2] - out * metres < depth.distances[index]) {
            depth.distances[index] = at[2] - out * metres;
            int tone = flat ? colour : Lighting.diffuse(colour, across, up, out, 1, 1);
            float highlight = flat ? 0 : Lighting.highlight(across, up, 0.7f);
            pixels.values[index] =
                Rgb.OPAQUE | Rgb.lit(tone, Rgb.unit(0.6f + 0.65f * out), highlight);
          }
        }
      }
    }
  }
}
