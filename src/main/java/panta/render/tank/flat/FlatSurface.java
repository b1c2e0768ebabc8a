package panta.render.tank.flat;

import java.awt.Rectangle;
import panta.render.tank.ColourScale;
import panta.render.tank.Pixels;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.render.tank.TankTheme;
import panta.render.tank.surface.MaterialSurface;
import panta.render.tank.surface.Surface;
import panta.render.tank.surface.TintGrid;
import panta.sph.geometry.Vector;

/**
 * Draws 2D material as a smooth body with a thin rim. Light is worked out on a grid of a few
 * pixels. Each pixel only interpolates it, and takes its edge from the outline itself.
 */
final class FlatSurface {
  /** The light's grid has about this many cells along the tank's diagonal. */
  private static final double LIGHT_CELLS = 240;

  private final MaterialSurface material = new MaterialSurface();
  private final TintGrid tints = new TintGrid();
  private final DepthGrid depth = new DepthGrid();
  private final FlatLighting lighting = new FlatLighting(depth, tints);
  private final Coverage whole = new Coverage();
  private final Coverage withinRim = new Coverage();

  /** x and y of each vertex in the picture. */
  private float[] places = new float[0];

  void draw(Pixels pixels, Rectangle tank, StyledFrame styled) {
    Surface surface = material.find(styled.frame(), styled.projection().shown());
    Rectangle area = project(surface, tank, styled).intersection(tank);
    if (area.isEmpty()) {
      return;
    }
    trace(surface, area, 0, whole);
    trace(surface, area, 0.9f * styled.style().line(), withinRim);
    tints.fill(styled, material.density());
    int step = (int) Math.max(2, Math.ceil(Math.hypot(tank.width, tank.height) / LIGHT_CELLS));
    depth.fill(
        surface,
        places,
        area,
        step,
        (float) (styled.frame().world().spacing() * styled.projection().pixelsPerMetre()));
    lighting.start(places, styled);
    for (int y = area.y; y < area.y + area.height; y++) {
      fillRow(pixels, area, y, styled.style().theme());
    }
  }

  /** Finds the vertices' places, and the pixels round them. The walls are at whole pixels. */
  private Rectangle project(Surface surface, Rectangle tank, StyledFrame styled) {
    places = places.length < 2 * surface.vertices() ? new float[surface.points.length] : places;
    Vector low = styled.projection().shown().min();
    Vector size = styled.projection().shown().size();
    Rectangle area = new Rectangle(0, 0, -1, -1);
    for (int vertex = 0; vertex < surface.vertices(); vertex++) {
      float x = (float) (tank.x + tank.width * (surface.points[3 * vertex] - low.x()) / size.x());
      float y =
          (float)
              (tank.getMaxY()
                  - tank.height * (surface.points[3 * vertex + 1] - low.y()) / size.y());
      places[2 * vertex] = x;
      places[2 * vertex + 1] = y;
      area.add((int) x, (int) y);
    }
    area.grow(2, 2);
    return area;
  }

  /** Traces the outline, with its free part some pixels within itself. */
  private void trace(Surface surface, Rectangle area, float inset, Coverage coverage) {
    coverage.start(area);
    float[] normals = surface.normals;
    for (int face = 0; face < surface.faces(); face++) {
      int from = surface.corner(face, 0);
      int to = surface.corner(face, 1);
      float x0 = places[2 * from] - inset * normals[3 * from];
      float y0 = places[2 * from + 1] + inset * normals[3 * from + 1];
      float x1 = places[2 * to] - inset * normals[3 * to];
      float y1 = places[2 * to + 1] + inset * normals[3 * to + 1];
      coverage.add(x0, y0, x1, y1);
    }
  }

  private void fillRow(Pixels pixels, Rectangle area, int y, TankTheme theme) {
    int step = depth.step;
    int row = (y - (int) Math.floor(depth.origin[1])) / step;
    int down = 256 * (y % step) / step;
    int left = (int) Math.floor(depth.origin[0]);
    int change = (y - area.y) * whole.stride - area.x;
    float cover = 0;
    float core = 0;
    int end = area.x + area.width;
    for (int x = area.x, node = depth.index((x - left) / step, row, 0); x < end; node++) {
      boolean read = false;
      int near = 0;
      int far = 0;
      boolean shiny = false;
      for (int offset = x % step; offset < step && x < end; offset++, x++) {
        cover += whole.changes[change + x];
        core += withinRim.changes[change + x];
        if (cover < 0.004f) {
          continue;
        }
        if (!read) {
          read = true;
          near = shade(node, down);
          far = shade(node + 1, down);
          shiny = between(lighting.shines, node, 128, 128) > 0;
        }
        int across = 256 * offset / step;
        int colour =
            tints.field()
                ? ColourScale.colourAt(
                    (near + (far - near) * across / 256.0) / FlatLighting.FULL_SCALE)
                : Rgb.mix(near, far, across);
        int rim = core < 0.996f ? (int) (235 * Rgb.unit(1 - core / cover)) : 0;
        if (rim > 0) {
          colour = Rgb.mix(colour, theme.rim(colour), rim);
        } else if (shiny) {
          float tilt = between(lighting.tilts, node, across, down);
          float shine = between(lighting.shines, node, across, down);
          colour = Rgb.mix(colour, Rgb.WHITE, FlatLighting.highlight(tilt, shine));
        }
        int at = y * pixels.width + x;
        pixels.values[at] =
            Rgb.OPAQUE
                | (cover > 0.996f
                    ? colour
                    : Rgb.mix(pixels.values[at], colour, (int) (256 * cover)));
      }
    }
  }

  /** Between a node and the one below it, at a weight out of 256. */
  private int shade(int node, int down) {
    lighting.light(node);
    lighting.light(node + depth.counts[0]);
    int above = lighting.shades[node];
    int below = lighting.shades[node + depth.counts[0]];
    return tints.field() ? above + (below - above) * down / 256 : Rgb.mix(above, below, down);
  }

  private float between(float[] values, int node, int across, int down) {
    int below = node + depth.counts[0];
    float top = values[node] * (256 - across) + values[node + 1] * across;
    float bottom = values[below] * (256 - across) + values[below + 1] * across;
    return (top * (256 - down) + bottom * down) * (1f / 65536);
  }
}
