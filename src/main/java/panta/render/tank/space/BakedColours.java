package panta.render.tank.space;

import java.util.Arrays;
import panta.measure.Colouring;
import panta.render.tank.Absorption;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.render.tank.surface.MaterialSurface;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/**
 * The material's look at each vertex, for a graphics card that adds nothing but the highlights:
 * light, shadow and absorption as the software picture has them.
 */
public final class BakedColours {
  /** Along a line of sight, in spacings. */
  private static final double STEP = 1.5;

  private final SeenMesh seen = new SeenMesh();
  private int[] colours = new int[0];

  /** Premultiplied 0xAARRGGBB for each vertex of the material. The next call overwrites them. */
  public int[] bake(TankMeshes model, StyledFrame styled) {
    ColouredMesh mesh = model.material();
    colours = colours.length < mesh.vertices ? new int[mesh.colours.length] : colours;
    if (styled.style().colouring() != Colouring.MATERIAL) {
      Arrays.setAll(
          colours, vertex -> vertex < mesh.vertices ? Rgb.OPAQUE | mesh.colours[vertex] : 0);
      return colours;
    }
    seen.project(mesh, TankMeshes.IN_PLACE, styled.projection());
    seen.light(model.shadows(), styled.projection());
    double unit = Absorption.HALF_THICKNESS * styled.frame().world().domain().box().size().length();
    int air = styled.style().theme().air;
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      int tone = seen.tones[vertex];
      int sheen = (int) (256 * seen.sheens[vertex]);
      float clarity = mesh.clarities[vertex];
      if (clarity > 0) {
        boolean hidden = seen.normals[3 * vertex + 2] < -0.3f;
        float thickness = hidden ? 0 : (float) (thickness(model.surface(), styled, vertex) / unit);
        colours[vertex] =
            translucent(
                Rgb.mix(Absorption.through(tone, clarity, thickness, air), Rgb.WHITE, sheen),
                air,
                0.5f * clarity);
      } else {
        colours[vertex] = Rgb.OPAQUE | Rgb.mix(tone, Rgb.WHITE, sheen);
      }
    }
    return colours;
  }

  /** Of the material behind a vertex, in m. */
  private double thickness(MaterialSurface surface, StyledFrame styled, int vertex) {
    float[] points = seen.mesh.points;
    Vector start = new Vector(points[3 * vertex], points[3 * vertex + 1], points[3 * vertex + 2]);
    Vector ray = start.minus(styled.projection().eye()).unit();
    Box shown = styled.projection().shown();
    double length = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double side = (ray.get(axis) > 0 ? shown.max() : shown.min()).get(axis);
      if (ray.get(axis) != 0) {
        length = Math.min(length, (side - start.get(axis)) / ray.get(axis));
      }
    }
    double sum = 0;
    double step = STEP * styled.frame().world().spacing();
    for (double from = 0; from < length; from += step, step *= 1.15) {
      double part = Math.min(step, length - from);
      double at = from + part / 2;
      float density =
          surface
              .density()
              .sample(start.x() + at * ray.x(), start.y() + at * ray.y(), start.z() + at * ray.z());
      sum += part * Rgb.unit(density);
    }
    return sum;
  }

  /**
   * The card cannot tint what lies behind, only dim it. So it is dimmed as much as the channel that
   * is absorbed most, and the colour is what then makes it right against the air.
   */
  private static int translucent(int overAir, int air, float mostPassed) {
    float passed = mostPassed;
    for (int shift = 0; shift < 24; shift += 8) {
      passed = Math.min(passed, (overAir >> shift & 255) / Math.max(1f, air >> shift & 255));
    }
    int colour = (int) (255 * (1 - passed)) << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      int own = Math.round((overAir >> shift & 255) - passed * (air >> shift & 255));
      colour |= Math.max(0, own) << shift;
    }
    return colour;
  }
}
