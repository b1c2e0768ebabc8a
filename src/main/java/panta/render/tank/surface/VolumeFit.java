package panta.render.tank.surface;

/**
 * Moves each blob's free faces outward or inward by one distance, found by Newton's method, so that
 * it encloses its true volume. What lies hidden inside a solid is not counted.
 */
final class VolumeFit {
  /** The farthest that a surface is moved, in spacings. More would turn a thread inside out. */
  private static final double FARTHEST = 0.35;

  private static final int ROUNDS = 2;

  private float[] areas = new float[0];

  /**
   * @param surface whose tags are its vertices' blobs
   * @param wanted each blob's volume
   */
  void fit(Surface surface, double[] wanted, SolidGrid solids, double spacing) {
    areas = areas.length < surface.points.length ? new float[surface.points.length] : areas;
    double[] moved = new double[wanted.length];
    for (int round = 0; round < ROUNDS; round++) {
      double[] volumes = new double[wanted.length];
      double[] growth = new double[wanted.length];
      surface.shareAreas(areas, false);
      for (int vertex = 0; vertex < surface.vertices; vertex++) {
        int blob = surface.tags[vertex];
        for (int axis = 0, at = 3 * vertex; axis < 3; axis++, at++) {
          double place = surface.points[at] - surface.points[axis];
          volumes[blob] += place * areas[at] / surface.dimensions;
          if ((surface.sides[vertex] >> axis & 1) == 0) {
            growth[blob] += surface.normals[at] * areas[at];
          }
        }
        volumes[blob] -= solids.empty() ? 0 : hidden(surface, vertex, solids, spacing);
      }
      float[] steps = new float[wanted.length];
      for (int blob = 0; blob < wanted.length; blob++) {
        double step = growth[blob] > 0 ? (wanted[blob] - volumes[blob]) / growth[blob] : 0;
        double total = Math.max(-FARTHEST, Math.min(FARTHEST, (moved[blob] + step) / spacing));
        steps[blob] = (float) (total * spacing - moved[blob]);
        moved[blob] = total * spacing;
      }
      for (int vertex = 0; vertex < surface.vertices; vertex++) {
        surface.move(vertex, steps[surface.tags[vertex]]);
      }
    }
  }

  /** A vertex's part of ∮ d ∇d · dA, the volume at depths d above 0, by the divergence theorem. */
  private double hidden(Surface surface, int vertex, SolidGrid solids, double spacing) {
    int at = 3 * vertex;
    float[] p = surface.points;
    float depth = solids.sample(p[at], p[at + 1], p[at + 2]);
    if (depth <= 0) {
      return 0;
    }
    double x = areas[at];
    double y = areas[at + 1];
    double z = areas[at + 2];
    double area = Math.sqrt(x * x + y * y + z * z);
    double back = 0.3 * spacing / Math.max(area, Double.MIN_NORMAL);
    float behind = solids.sample(p[at] - back * x, p[at + 1] - back * y, p[at + 2] - back * z);
    return area > 0 ? depth * Math.max(-area, Math.min(area, (depth - behind) / back)) : 0;
  }
}
