package panta.render.tank.flat;

import java.awt.Rectangle;
import panta.measure.Colouring;
import panta.render.tank.DensityGrid;
import panta.render.tank.Pixels;
import panta.render.tank.Projection;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/**
 * Draws 2D material as a smooth, glossy body. Light is worked out on a grid of a few pixels; each
 * pixel only interpolates it, and finds the edge from the density so that the edge stays sharp.
 */
final class FlatSurface {
  /** The density at the edge. A little under a half closes the seam against a solid. */
  private static final float LEVEL = 0.43f;

  /** How fast the density falls across the edge, per spacing. */
  private static final float SLOPE = 1.14f / DensityGrid.FLAT_REACH;

  private final DensityGrid grid = new DensityGrid();
  private float[] depth = new float[0];
  private float[] scratch = new float[0];
  private int[] shades = new int[0];
  private float[] rowDensity = new float[0];
  private int[] rowShade = new int[0];

  void draw(Pixels pixels, Rectangle tank, StyledFrame styled) {
    Frame frame = styled.frame();
    double spacing = frame.world().spacing();
    double perMetre = styled.projection().pixelsPerMetre();
    double cell = Math.max(spacing / 3, Math.min(0.8 * spacing, 3.5 / perMetre));
    grid.fill(frame, styled.colours(), styled.projection().shown(), Math.max(cell, 1 / perMetre));
    if (depth.length < grid.values.length) {
      depth = new float[grid.values.length];
      scratch = new float[depth.length];
      shades = new int[depth.length];
    }
    if (rowShade.length < grid.counts[0]) {
      rowDensity = new float[2 * grid.counts[0]];
      rowShade = new int[rowDensity.length];
    }
    int blur = (int) Math.max(1, Math.round(spacing / grid.cell[0]));
    findDepth(blur);
    shade(blur, styled.style().colouring() == Colouring.MATERIAL ? 1 : 0.25f);
    fillPixels(pixels, tank, styled);
  }

  /** A blurred silhouette: a half at the edge, rising to 1 about two spacings in. */
  private void findDepth(int blur) {
    for (int node = grid.nodes() - 1; node >= 0; node--) {
      float cover = (grid.values[node] - LEVEL) * 2.2f + 0.5f;
      depth[node] = cover < 0 ? 0 : cover > 1 ? 1 : cover;
    }
    int columns = grid.counts[0];
    int rows = grid.counts[1];
    for (int pass = 0; pass < 2; pass++) {
      for (int row = 0; row < rows; row++) {
        average(depth, scratch, row * columns, 1, columns, blur);
      }
      for (int column = 0; column < columns; column++) {
        average(scratch, depth, column, columns, rows, blur);
      }
    }
  }

  /** A running mean along one line of nodes. */
  private static void average(
      float[] from, float[] to, int first, int stride, int count, int reach) {
    float sum = 0;
    for (int step = -reach; step <= reach; step++) {
      sum += from[first + stride * Math.max(0, Math.min(count - 1, step))];
    }
    float share = 1f / (2 * reach + 1);
    for (int step = 0; step < count; step++) {
      to[first + stride * step] = sum * share;
      sum +=
          from[first + stride * Math.min(count - 1, step + reach + 1)]
              - from[first + stride * Math.max(0, step - reach)];
    }
  }

  /** Lights the silhouette as a cushion, from the upper left. */
  private void shade(int blur, float strength) {
    int columns = grid.counts[0];
    int rows = grid.counts[1];
    float steepness = 1.2f * blur + 0.6f;
    for (int row = 0, node = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++, node++) {
        if (grid.values[node] <= 0) {
          shades[node] = 0;
          continue;
        }
        int colour = grid.colour(node);
        float inside = depth[node];
        if (inside < 0.998f) {
          float outX =
              depth[column > 0 ? node - 1 : node] - depth[column < columns - 1 ? node + 1 : node];
          float outY =
              depth[row > 0 ? node - columns : node]
                  - depth[row < rows - 1 ? node + columns : node];
          float facing = steepness * (0.87f * outY - 0.5f * outX);
          float band = Math.max(0, 1 - Math.abs(inside - 0.8f) * 5.5f);
          float toward = Math.max(0, Math.min(1, 1.6f * facing));
          float gloss = 0.55f * band * band * toward * toward;
          float factor = 1 + strength * (0.15f * facing - 0.26f * (1 - inside));
          colour = Rgb.lit(colour, factor, strength * gloss);
        }
        shades[node] = colour;
      }
    }
  }

  private void fillPixels(Pixels pixels, Rectangle tank, StyledFrame styled) {
    Projection projection = styled.projection();
    Vector start = projection.toPicture(new Vector(grid.origin[0], grid.origin[1], 0));
    float cell = (float) (grid.cell[0] * projection.pixelsPerMetre());
    float sharpness =
        (float) Math.max(1, styled.frame().world().spacing() * projection.pixelsPerMetre()) / SLOPE;
    float rimWidth = 1.1f * styled.style().line();
    float solid = LEVEL + (rimWidth + 0.5f) / sharpness;
    int columns = grid.counts[0];
    int left = Math.max(tank.x, (int) Math.ceil(start.x() - 0.5));
    int right = Math.min(tank.x + tank.width, (int) (start.x() + (columns - 1) * cell + 0.5));
    int step = (int) (65536 / cell);
    for (int y = tank.y; y < tank.y + tank.height; y++) {
      float row = (float) (start.y() - y - 0.5) / cell;
      if (row < 0 || row >= grid.counts[1] - 1 || !blendRows((int) row, row - (int) row)) {
        continue;
      }
      int along = (int) (65536 * (left + 0.5 - start.x()) / cell);
      for (int at = y * pixels.width + left, end = at + right - left; at < end; at++) {
        int column = Math.min(columns - 2, along >> 16);
        int weight = along >> 8 & 255;
        along += step;
        float near = rowDensity[column];
        float density = near + (rowDensity[column + 1] - near) * weight * (1f / 256);
        float inside = (density - LEVEL) * sharpness + 0.5f;
        if (inside > 0) {
          int colour = Rgb.mix(rowShade[column], rowShade[column + 1], weight);
          if (density < solid && density < 0.75f) {
            int rim = (int) (256 * Math.min(1, rimWidth + 1 - inside));
            colour = Rgb.mix(colour, styled.style().theme().rim(colour), rim);
            colour = Rgb.mix(pixels.values[at], colour, (int) (256 * Math.min(1, inside)));
          }
          pixels.values[at] = Rgb.OPAQUE | colour;
        }
      }
    }
  }

  /** Interpolates between two rows of nodes, and tells whether anything is there. */
  private boolean blendRows(int row, float share) {
    int columns = grid.counts[0];
    int weight = (int) (256 * share);
    boolean any = false;
    for (int column = 0, node = row * columns; column < columns; column++, node++) {
      float density = grid.values[node] + share * (grid.values[node + columns] - grid.values[node]);
      rowDensity[column] = density;
      if (density > 0) {
        rowShade[column] = Rgb.mix(shades[node], shades[node + columns], weight);
        any = true;
      }
    }
    return any;
  }
}
